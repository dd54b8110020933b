import json

import pytest

FLOW = {"flow": "30 l/s"}


@pytest.mark.parametrize(
    ("second", "failed"),
    [
        ({}, set()),
        ({"upstream_invert": "99.6 m"}, {("2", "step-up")}),
        ({"upstream_invert": "99.6 m", "role": "force_main"}, set()),
        ({"upstream_ground": "103 m"}, {("2", "one-ground")}),
        ({"downstream_ground": "99.2 m"}, {("b", "buried")}),
        ({"downstream_node": "1"}, {("a", "loop"), ("b", "loop"), ("1", "step-up")}),
    ],
)
def test_physically_impossible_networks_fail(check, sewer, rest, failures, second, failed):
    sewers = sewer("a", "1>2", 100, 99.5, downstream_ground="102 m"), sewer("b", "2>3", 99.5, 99) | second
    assert failures(check(*sewers, tail=rest(**FLOW))) - {("3", "flooding")} == failed


def test_nodes_are_reported_separately_and_share_ground_levels_with_their_sewers(cli, check, design, sewer, rest):
    parts = sewer("1", "1>2", 100, 99.5, upstream_ground="102 m"), sewer("b", "2>V", 99.4, 99)
    tail = rest({"id": "v", "type": "vertido"}, {"id": "2", "ground": "101.5 m"}, **FLOW)
    result = check(*parts, tail=tail).result
    assert {node.id: node.type for node in result.nodes} == {"1": "manhole", "2": "manhole", "v": "outfall"}
    assert (result.element("1").type, result.node("1").values["depth"]) == ("sewer", pytest.approx(2))
    assert result.element("1").values["cover"] == pytest.approx(1.7)
    report = json.loads(cli("check", design(*parts, tail=tail), "--format", "json").stdout)
    assert [len(report[key]) for key in ("elements", "nodes")] == [2, 3]
    assert "separate networks: 1; outfalls: 1 (v)" in report["remarks"][0]["message"]


@pytest.mark.parametrize(
    ("end", "start", "asked"),
    [
        ("P-2", "P2", True),
        ("P 02", "p2", True),
        ("Cámara 2", "Camara-2", True),
        ("PO2", "P02", True),
        ("2.10", "2.1", True),
        ("P1-1", "P11", False),
        ("P20", "P2", False),
    ],
)
def test_two_spellings_that_break_a_network_are_a_doubt(check, sewer, rest, end, start, asked):
    checked = check(sewer("a", f"A>{end}", 100, 99.5), sewer("b", f"{start}>B", 101, 100.5), tail=rest(**FLOW))
    assert checked.result.ok is not asked


def test_a_network_that_misses_its_listed_outfall_does_not_pass(check, sewer, rest):
    checked = check(
        sewer("a", "1>rio", 100, 99.5), tail=rest({"id": "river", "type": "outfall", "tailwater": "105 m"}, **FLOW)
    )
    assert (checked.verdict("loose-end", "rio"), checked.verdict("unused-node", "river")) == ("unknown", "unknown")


@pytest.mark.parametrize(("fall", "verdict"), [(0.23, "fail"), (0.25, "pass")])
def test_a_siphon_has_local_losses(check, sewer, fall, verdict):
    # At 1.273 m/s, friction takes (0.013 · 1.273)² · 20 / 0.1^(4/3) = 0.118 m, and 1.5 velocity heads 0.124 m.
    siphon = sewer("a", "1>2", 100 + fall, 100, role="siphon", diameter="400 mm", length="20 m", flow="160 l/s")
    assert check(siphon).verdict("siphon-head") == verdict


def test_a_user_s_pack_judges_a_kind_of_node(cli, check, sewer, rest, write):
    pack = write(
        "kb/own.yaml",
        """
        id: own
        version: 1.0.0
        title: {en: Own, es: Propio}
        status: practice
        status_checked: 2026-01-01
        inputs:
          manhole: {landing: {title: {en: landing, es: rellano}, kind: flag}}
        rules:
          - id: depth
            title: {en: Depth, es: Profundidad}
            applies_to: manhole
            value: depth
            max: 9 m if landing else 4 m
            source: {title: Manual}
            examples: [{given: {depth: 4 m}, expect: pass}, {given: {depth: 5 m, landing: no}, expect: fail}]
        """,
    )
    nodes = {"id": "1", "type": "inlet", "ground": "105 m"}, {"id": "2", "ground": "105 m"}
    tail = rest(*nodes, **FLOW).replace('"sewer"', '"manhole": {"landing": false}, "sewer"')
    checked = check(sewer("a", "1>2", 100, 99.5), rules=str(pack), tail=tail)
    assert [checked.verdict("own/depth", node_id) for node_id in "12"] == ["not_applicable", "fail"]
    assert cli("kb", "check", pack.parent).exit_code == 0


def test_a_listed_manhole_s_diameter_is_judged_by_its_largest_sewer(check, sewer, rest):
    tail = rest({"id": "2", "diameter": "1.2 m"}, **FLOW, system="sanitary")
    checked = check(sewer("a", "1>2", 100, 99.5, diameter="600 mm"), rules="co-ras-2017", tail=tail)
    assert (checked.verdict("manhole-diameter", "2"), checked.finding("manhole-diameter", "2").min) == ("fail", 1.5)


def test_a_sewer_that_leads_nowhere_is_asked_about_unless_it_is_the_last(check, sewer, rest):
    lost = sewer("a", "1>2", downstream_node=None)
    assert check(lost, sewer("b", "2>3"), tail=rest(**FLOW)).verdict("loose-end") == "unknown"
    assert check(sewer("b", "0>1"), lost, tail=rest(**FLOW)).result.ok


def test_a_tailwater_that_may_be_a_depth_is_judged_both_ways(check, sewer, rest):
    tail = rest({"id": "2", "type": "outfall", "tailwater": "3 m"}, {"id": "1", "ground": "102 m"}, **FLOW)
    assert check(sewer("a", "1>2", 100, 99.5), tail=tail).verdict("flooding", "1") == "unknown"
