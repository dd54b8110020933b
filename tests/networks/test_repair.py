import random

import pytest

import hidrocheck
from hidrocheck.advice.suggestion.proposal import suggest
from hidrocheck.readers.interface import CommandOptions


@pytest.fixture
def repaired(design, tmp_path):
    def repaired(*sewers, **others):
        suggestions = suggest(design(*sewers, **others), CommandOptions(), output=tmp_path / "repaired.yaml")
        return suggestions, hidrocheck.check(tmp_path / "repaired.yaml")

    return repaired


def test_lowering_an_outlet_lowers_the_sewers_below_until_a_drop_absorbs_it(repaired, sewer, rest):
    sewers = (
        sewer("a", "1>2", 100, 100),
        sewer("b", "2>3", 100, 99.8),
        sewer("c", "3>4", 99.8, 99.6),
        sewer("d", "4>5", 98.5, 98.2),
    )
    suggestions, after = repaired(*sewers, rules="es-sewer-practice", tail=rest(flow="40 l/s"))
    assert (after.ok, suggestions.exit_code) == (True, 0)
    assert {change.element for change in suggestions.advice[0].options[0]} == {"a", "b", "c"}


def test_an_existing_sewer_is_not_changed_even_if_that_prevents_a_repair(repaired, sewer, rest):
    sewers = sewer("a", "1>2", 100, 100), sewer("b", "2>3", 100, 99.8, existing=True)
    suggestions, after = repaired(*sewers, tail=rest(flow="40 l/s"))
    assert (suggestions.exit_code, after.element("b").values["upstream_invert"]) == (1, 100)
    assert after.element("a").values["downstream_invert"] == 100


def test_a_larger_size_is_commercial_keeps_its_crown_and_goes_on_downstream(repaired, sewer, rest):
    pvc = {
        "material": "pvc",
        "manning_n": 0.01,
        "diameter": None,
        "nominal_diameter": "200 mm",
    }
    sewers = sewer("a", "1>2", 100, 99.75, **pvc), sewer("b", "2>3", 99.75, 97, **pvc)
    _, after = repaired(*sewers, tail=rest(flow="90 l/s"))
    first, second = (after.element(name).values for name in "ab")
    assert after.summary["fail"] == 0
    assert first["nominal_diameter"] in {0.25, 0.315, 0.4}
    assert second["nominal_diameter"] >= first["nominal_diameter"]
    assert first["upstream_invert"] + first["diameter"] <= 100 + 0.1882


@pytest.mark.parametrize("seed", range(3))
def test_every_failure_of_an_overloaded_tree_is_repaired(repaired, sewer, rest, seed):
    draw, inverts, sewers = random.Random(seed), [100.0], []
    for n in range(1, 12):
        below = draw.randrange(max(0, n - 3), n)
        inverts.append(inverts[below] + draw.uniform(0.05, 0.6))
        sewers.append(
            sewer(f"s{n}", f"{n}>{below}", inverts[n], inverts[below], local_flow=f"{draw.randint(15, 40)} l/s")
        )
    suggestions, after = repaired(*sewers, rules="es-sewer-practice", tail=rest() + 'decimal: "."')
    assert suggestions.result.summary["fail"] > 0
    assert after.summary["fail"] == 0


@pytest.mark.parametrize(("tailwater", "code"), [("101.7 m", 0), ("102.1 m", 1)])
def test_a_flood_is_cleared_by_the_sewers_below_it_if_they_can(repaired, sewer, rest, tailwater, code, monkeypatch):
    monkeypatch.setattr(hidrocheck.Result, "likely_errors", [])  # So high a tailwater looks like a typing error.
    nodes = (
        {"id": "1", "ground": "102 m"},
        {"id": "2", "ground": "102.3 m"},
        {"id": "3", "type": "outfall", "tailwater": tailwater},
    )
    sewers = (sewer(*arguments, deflection="0 deg") for arguments in [("a", "1>2", 100, 99.5), ("b", "2>3", 99.5, 99)])
    suggestions, after = repaired(*sewers, tail=rest(*nodes, flow="70 l/s"))
    assert (suggestions.result.exit_code, suggestions.exit_code, after.exit_code) == (1, code, code)


def test_a_likely_typing_error_is_corrected_in_place_of_relaying_the_network(root, write, cli, tmp_path):
    text = (root / "examples" / "town.yaml").read_text(encoding="utf-8")
    mistyped = write("town.yaml", text.replace("upstream_invert: 1507.03 m", "upstream_invert: 1570.03 m"))
    done = cli("suggest", mistyped, "--output", tmp_path / "corrected.yaml")
    assert (done.exit_code, done.output.startswith("First correct a likely typing error in T16")) == (1, True)
    assert (tmp_path / "corrected.yaml").read_text(encoding="utf-8") == text


def test_a_suggestion_passes_even_if_the_diameter_turns_out_to_be_nominal(repaired, sewer, rest, write, tmp_path):
    pvc = {"material": "pvc", "manning_n": 0.01, "diameter": "250 mm", "deflection": "0 deg"}
    sewers = sewer("a", "1>2", 100, 99.95, **pvc), sewer("b", "2>3", 99, 98.5, **pvc)
    suggestions, _ = repaired(*sewers, tail=rest(flow="30 l/s"))
    text = (tmp_path / "repaired.yaml").read_text(encoding="utf-8")
    assert suggestions.exit_code == 0
    assert hidrocheck.check(write("nominal.yaml", text.replace('"diameter": "250', '"nominal_diameter": "250'))).ok


def test_a_search_that_runs_out_of_time_says_so(design, sewer, rest, cli):
    path = design(sewer("a", "1>2", 100, 99.99), sewer("b", "2>3", 99.99, 99.8), tail=rest(flow="40 l/s"))
    done = cli("suggest", path, "--time-limit", 0)
    assert (done.exit_code, "stopped at its time limit of 0 s" in done.output) == (1, True)
