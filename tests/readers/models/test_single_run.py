"""These tests check that an engine runs once for the same model, and that a broken library is not blamed on a model."""

import json

import pytest

from hidrocheck.readers.models import engines
from hidrocheck.readers.models.run_cache import RunCache, RunOutput


@pytest.fixture
def runs(monkeypatch):
    """Start with no remembered runs, and return a list that gains an entry whenever an engine is started."""
    started, start_driver = [], engines.Engine._start_driver
    monkeypatch.setattr(engines, "_RECENT_RUNS", RunCache())
    monkeypatch.setattr(engines.Engine, "_start_driver", lambda *args: started.append(1) or start_driver(*args))
    return started


@pytest.fixture
def model(write):
    """Return the path of a SWMM model whose inflow is in a data file."""
    write("flow.dat", "0:00 0\n0:10 50\n0:20 0\n")
    return write(
        "a.inp",
        "[OPTIONS]\nFLOW_UNITS LPS\nEND_TIME 01:00\nROUTING_STEP 2\n[JUNCTIONS]\nJ 101 2\n[OUTFALLS]\nO 100 FREE\n"
        "[CONDUITS]\nC J O 50 0.013 0 0\n[XSECTIONS]\nC CIRCULAR 0.4 0 0 0 1\n"
        "[INFLOWS]\nJ FLOW T\n[TIMESERIES]\nT FILE flow.dat\n",
    )


def test_only_a_change_that_the_engine_reads_runs_it_again(model, write, check_file, runs):
    def flow(rules):
        return check_file(model, rules=rules, simulate=True).values("C")["flow"]

    assert (flow("physics"), len(runs)) == (flow("co-ras-2017"), 1)
    write("flow.dat", "0:00 0\n0:10 90\n0:20 0\n")
    assert (flow("physics"), len(runs)) == (pytest.approx(0.09, rel=0.05), 2)


def test_several_reports_come_from_one_run(model, cli, runs, tmp_path):
    cli("check", model, "--simulate", "--rules", "physics", "-o", tmp_path / "r.json", "-o", tmp_path / "r.html")
    assert json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))["results"]
    assert ("<html" in (tmp_path / "r.html").read_text(encoding="utf-8"), len(runs)) == (True, 1)


def test_the_least_recently_used_run_is_forgotten_first():
    cache, output = RunCache(capacity=8), RunOutput("{}", "ok")
    for key in "abac":
        cache.keep(key, output)
    assert [cache.get(key) for key in "abc"] == [output, None, output]


@pytest.mark.usefixtures("runs")
def test_a_library_that_cannot_load_is_not_blamed_on_the_model(model, write, check_file, monkeypatch, tmp_path):
    write("broken/swmm/__init__.py", "")
    write("broken/swmm/toolkit.py", 'raise ImportError("DLL load failed while importing _solver")')
    monkeypatch.syspath_prepend(tmp_path / "broken")
    message = check_file(model, rules="physics", simulate=True).errors[0][1]
    assert all(words in message for words in ("could not be loaded", "DLL load failed", "Visual C++"))
