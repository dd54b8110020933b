"""These tests check that what the engine opens is opened, and that other files get a message that helps."""

import pytest


@pytest.mark.parametrize(
    "more",
    ["[END]\n" + "\0" * 5000, "[END]\0\0old\0\n", "\0" * 50, '[ENERGY]\nGLOBAL PATTERN ""'],
    ids=["padded", "leftovers", "no end", "empty name"],
)
def test_a_model_that_the_engine_opens_gives_the_same_results(check_mains, more):
    assert check_mains(more=more).values("B") == check_mains().values("B")


@pytest.mark.parametrize("name", ["town.net", "town.inp"])
def test_a_binary_project_must_be_exported(tmp_path, check_file, name):
    (tmp_path / name).write_bytes(b"\x06\x09<EPANET2>\x030N\0\0\x02\x05")
    assert "Export" in check_file(tmp_path / name, rules="physics").errors[0][1]


def test_an_error_of_the_engine_comes_with_a_hint(check_mains):
    assert "does not define" in check_mains(("P2 A B", "P2 A Z")).errors[0][1]


def test_diameters_in_metres_are_named_as_such(check_mains, problems):
    assert ("red.inp", "size-unit", "unknown") in problems(check_mains(("500 100 130", "500 0.1 130")))


@pytest.mark.parametrize("level", [105, 190], ids=["alone", "with negative pressures"])
def test_an_unstable_step_is_reported_whatever_else_the_engine_warns_of(check_mains, problems, level):
    checked = check_mains(("B 105", f"B {level}"), more="Trials 1\nUnbalanced Continue 10")
    assert ("red.inp", "simulation", "warn") in problems(checked)


@pytest.mark.parametrize(("neighbour", "warns"), [(100, True), (3, False), (0, False)])
def test_a_junction_at_zero_among_high_ones_is_a_warning(check_mains, problems, neighbour, warns):
    checked = check_mains(("A 100 5", f"A {neighbour} 5"), ("B 105", "B 0"))
    assert (("B", "zero-elevation", "warn") in problems(checked)) == warns
