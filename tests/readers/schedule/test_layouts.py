"""One network in many layouts: the result is the clean one, or a question; never another answer."""

import runpy
from collections import Counter
from pathlib import Path

import pytest

import hidrocheck

LAYOUTS = runpy.run_path(Path(__file__).parents[2] / "benchmarks" / "layouts.py")


def test_no_layout_is_misread_and_most_need_no_answer(tmp_path):
    found = {seed: LAYOUTS["outcome"](seed, tmp_path) for seed in range(40)}
    assert {seed: said for seed, (kind, said) in found.items() if kind == "misread"} == {}
    assert Counter(kind for kind, _ in found.values())["clean"] > 24


@pytest.mark.parametrize("seed", range(50, 56))
def test_the_design_that_init_writes_reads_as_its_files_do(cli, tmp_path, seed):
    files = LAYOUTS["Layout"](seed).write(tmp_path)
    assert cli("init", *files, "--rules", "physics", "-o", tmp_path / "d.yaml").exit_code == 0
    direct, through = hidrocheck.check(files, rules="physics"), hidrocheck.check(tmp_path / "d.yaml")
    assert [element.values for element in through.elements] == [element.values for element in direct.elements]
    assert (through.summary, through.exit_code) == (direct.summary, direct.exit_code)
