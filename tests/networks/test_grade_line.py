import math
import random
from itertools import pairwise

import pytest
from swmm.toolkit import shared_enum, solver


def head(flow, diameter=0.3):
    return (flow / (math.pi * diameter**2 / 4)) ** 2 / 19.62


@pytest.fixture
def chain(check, sewer, rest):
    """Sewers of 50 m and 300 mm with no drops, from node 0 down to an outfall whose invert is at 100 m."""

    def chain(flow, tailwater, count=5, fall=0.2, ground=120, **others):
        inverts = [100 + fall * n for n in range(count, -1, -1)]
        sewers = [sewer(f"s{n}", f"{n}>{n + 1}", *ends, **others) for n, ends in enumerate(pairwise(inverts))]
        nodes = [{"id": str(n), "ground": f"{ground} m"} for n in range(count) if ground]
        outfall = {"id": str(count), "type": "outfall", "tailwater": f"{tailwater:.4f} m"}
        return check(*sewers, tail=rest(*nodes, outfall, flow=f"{flow:.6f} m3/s"))

    return chain


def levels(checked, count=5, name="water_level"):
    return [checked.result.node(str(n)).values[name] for n in range(count)]


def swmm_levels(folder, flow, tailwater, count=5, fall=0.2):
    """The steady levels of the same chain, with the manual's entrance and exit losses."""
    sections = {
        "OPTIONS": [
            "FLOW_UNITS CMS",
            "FLOW_ROUTING DYNWAVE",
            "END_TIME 03:00",
            "ROUTING_STEP 1",
            "START_DATE 1/1/2020",
            "END_DATE 1/1/2020",
        ],
        "JUNCTIONS": [f"{n} {100 + fall * (count - n)} 15" for n in range(count)],
        "OUTFALLS": [f"{count} 100 FIXED {tailwater}"],
        "CONDUITS": [f"s{n} {n} {n + 1} 50 0.013 0 0" for n in range(count)],
        "XSECTIONS": [f"s{n} CIRCULAR 0.3 0 0 0" for n in range(count)],
        "LOSSES": [f"s{n} 0.2 0.4 0" for n in range(count)],
        "DWF": [f"0 FLOW {flow}"],
    }
    (path := folder / "a.inp").write_text(
        "".join(f"[{name}]\n" + "\n".join(lines) + "\n" for name, lines in sections.items())
    )
    solver.swmm_open(*(str(path.with_suffix(suffix)) for suffix in (".inp", ".rpt", ".out")))
    solver.swmm_start(0)
    while solver.swmm_step():
        heads = [solver.node_get_result(n, shared_enum.NodeResult.HEAD) for n in range(count)]
    solver.swmm_end()
    solver.swmm_close()
    return heads


@pytest.mark.parametrize(
    ("flow", "tailwater"), [(0.02, 100.1), (0.045, 100.2), (0.03, 100.6), (0.03, 101.5), (0.08, 100.5)]
)
def test_levels_agree_with_the_swmm_engine_but_for_the_velocity_head(chain, tmp_path, flow, tailwater):
    # The engine's level is the piezometric one, and ours that of still water. It also loses no head at the outfall.
    checked = chain(flow, tailwater)
    for n, (ours, theirs) in enumerate(zip(levels(checked), swmm_levels(tmp_path, flow, tailwater), strict=True)):
        velocity_head = checked.values(f"s{n}")["velocity"] ** 2 / 19.62
        assert -0.01 <= ours - theirs <= 1.5 * velocity_head + 0.03


def inlet_control(flow, diameter=0.3):
    """Return the head that an entrance needs, by eqs. 9.16 to 9.18 of HEC-22."""
    intensity = flow / (math.pi * diameter**2 / 4) / math.sqrt(9.81 * diameter)
    return diameter * max(intensity**2, 1.6 * intensity**0.67)


@pytest.mark.parametrize(("flow", "fall"), [(0.03, 1.5), (0.06, 3), (0.1, 6), (0.02, 6)])
def test_steep_chains_agree_with_the_swmm_engine_but_for_inlet_control(chain, tmp_path, flow, fall):
    # The engine has no inlet control, so its nodes stay at the uniform depth.
    ours, theirs = levels(chain(flow, 99, fall=fall, ground=0)), swmm_levels(tmp_path, flow, 99, fall=fall)
    for node, (level, engine_level) in enumerate(zip(ours, theirs, strict=True)):
        assert 0 <= level - engine_level <= inlet_control(flow)
        assert level - (100 + fall * (5 - node)) == pytest.approx(inlet_control(flow), abs=0.02)


@pytest.mark.parametrize("seed", range(8))
def test_a_steeper_free_outlet_never_raises_a_level_upstream(check, sewer, rest, seed):
    draw = random.Random(seed)
    flow, fall, drop = draw.uniform(0.005, 0.11), draw.choice([0.2, 0.5, 2]), draw.choice([0, 0.03, 0.8])
    outlet_falls, sewers = (0.05, 0.15, 0.25, 0.35, 0.5, 0.8, 1.5, 3, 6, 12), []
    for n, outlet_fall in enumerate(outlet_falls):
        sewers += [
            sewer(f"in{n}", f"head{n}>node{n}", 100 + drop + fall, 100 + drop),
            sewer(f"out{n}", f"node{n}>end{n}", 100, 100 - outlet_fall),
        ]
    result = check(*sewers, tail=rest(flow=f"{flow:.6f} m3/s", deflection=f"{draw.choice([0, 45, 90])} deg")).result
    for node, name in (("node", "water_level"), ("head", "water_level"), ("head", "energy_level")):
        found = [result.node(f"{node}{n}").values[name] for n in range(len(outlet_falls))]
        assert all(steeper <= flatter + 0.001 for flatter, steeper in pairwise(found))


def test_a_node_above_a_steep_outlet_has_only_the_energy_that_its_entrance_needs(check, sewer, rest):
    checked = check(sewer("a", "1>2", 100.25, 100), sewer("b", "2>3", 100, 94), tail=rest(flow="60 l/s"))
    assert checked.result.node("2").values["energy_level"] == pytest.approx(100 + inlet_control(0.06), abs=0.002)


def test_a_drowned_chain_adds_friction_and_the_manual_s_losses(chain):
    friction = 50 * (0.03 * 0.013 / (math.pi * 0.15**2 * 0.075 ** (2 / 3))) ** 2
    expected = [103 + (1 + 0.2) * head(0.03) + friction + n * (0.6 * head(0.03) + friction) for n in range(4, -1, -1)]
    assert levels(chain(0.03, 103), name="energy_level") == pytest.approx(expected)


def test_manhole_losses_do_not_fill_a_long_sewer_of_ample_capacity(chain):
    result = chain(0.035, 99, count=60, ground=0).result
    assert (result.ok, result.summary["warn"]) == (True, 0)


@pytest.mark.parametrize("seed", range(4))
def test_a_higher_tailwater_never_lowers_a_level(chain, seed):
    draw = random.Random(seed)
    flow, fall = draw.uniform(0.005, 0.08), draw.choice([0.1, 0.2, 0.5, 1.5])
    for lower, higher in pairwise(
        levels(chain(flow, tailwater, fall=fall)) for tailwater in (99, 100.15, 100.3, 100.8, 102, 104)
    ):
        assert all(after >= before - 0.005 for before, after in zip(lower, higher, strict=True))


@pytest.mark.parametrize(
    ("tailwater", "ground", "verdicts"),
    [
        (100, 0, ("pass", "pass")),
        (101.5, 103, ("warn", "pass")),
        (103, 103, ("warn", "fail")),
        (101.5, 0, ("warn", "unknown")),
    ],
)
def test_surcharge_warns_and_flooding_fails(chain, tailwater, ground, verdicts):
    checked = chain(0.03, tailwater, ground=ground)
    assert (checked.verdict("surcharge", "3"), checked.verdict("flooding", "3")) == verdicts


def test_the_deflection_is_computed_from_the_coordinates(check, sewer, rest):
    places = {"1": (0, 0), "2": (50, 0), "3": (50 + 25, 43.3)}
    nodes = [{"id": name, "x": f"{x} m", "y": f"{y} m"} for name, (x, y) in places.items()]
    assert check(sewer("a", "1>2"), sewer("b", "2>3"), tail=rest(*nodes)).values()["deflection"] == pytest.approx(
        60, abs=0.01
    )


@pytest.mark.parametrize(
    ("second", "message"),
    [([("2>3",)], "invert` of `b`"), ([("2>3", 99.5, 99), ("2>3", 99.5, 99)], "where the flow splits")],
)
def test_an_unknown_grade_line_reports_the_missing_invert_or_the_split(check, sewer, rest, second, message):
    below = [sewer(name, *arguments) for name, arguments in zip("bc", second, strict=False)]
    checked = check(
        sewer("a", "1>2", 100, 99.5),
        *below,
        tail=rest({"id": "3", "type": "outfall", "tailwater": "99 m"}, flow="9 l/s"),
    )
    assert message in checked.finding("flooding", "1").message()
    assert not checked.result.ok


def test_explain_walks_a_level_back_to_the_outfall(cli, design, sewer, rest):
    tail = rest({"id": "3", "type": "outfall", "tailwater": "103 m"}, flow="30 l/s")
    output = cli(
        "explain", design(sewer("a", "1>2", 100, 99.5), sewer("b", "2>3", 99.5, 99), tail=tail), "1", "energy_level"
    ).stdout
    assert output.count("submerged (case A)") == 2
    assert "typed as `103 m`" in output
