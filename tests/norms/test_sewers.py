"""Test whole designs under each norm, for what a rule's examples cannot show: nodes, lines and loads."""

import pytest

SEWER = {"type": "sewer", "system": "sanitary", "material": "concrete", "manning_n": 0.013, "length": "25 m"}
SEWER |= {"diameter": "300 mm", "flow": "30 l/s", "initial_flow": "20 l/s", "cover": "1.5 m"}
CURVE = [["0 l/s", "30 m"], ["40 l/s", "20 m"], ["80 l/s", "2 m"]]


def reach(name, ends, inverts, **more):
    (start, end), (top, bottom) = ends, inverts
    places = {"upstream_node": start, "downstream_node": end}
    return SEWER | {"id": name, "upstream_invert": f"{top} m", "downstream_invert": f"{bottom} m"} | places | more


def below(outlet, **more):
    """`a` leaves at that invert from the node that a 300 mm sewer reaches at 100 m."""
    return reach("up", "AB", (100.25, 100)), reach("a", "BC", (outlet, outlet - 0.25), **more)


@pytest.mark.parametrize("pack", ["pt-dr-23-95", "us-il-370", "in-cpheeo-2013"])
def test_a_sound_network_gets_a_plain_pass(check, pack):
    assert check(*below(99.95), rules=pack, strict=True).result.ok


@pytest.mark.parametrize(
    ("pack", "rule", "sound", "unsound", "more"),
    [
        ("pt-dr-23-95", "crown-level", 99.9, 99.91, {"diameter": "400 mm"}),
        ("pt-dr-23-95", "drop-chamber", 99.5, 99.49, {}),
        ("us-il-370", "drop-chamber", 99.4, 99.39, {}),  # 24 in is 0.6096 m
        ("in-cpheeo-2013", "crown-level", 99.9, 99.91, {"diameter": "400 mm"}),
        ("in-cpheeo-2013", "drop-chamber", 99.4, 99.39, {}),
    ],
)
def test_levels_at_a_manhole(check, pack, rule, sound, unsound, more):
    verdicts = [check(*below(invert, **more), rules=pack).verdict(f"{pack}/{rule}") for invert in (sound, unsound)]
    assert verdicts == ["pass", "fail"]


@pytest.mark.parametrize("pack", ["pt-dr-23-95", "in-cpheeo-2013"])
def test_a_sanitary_sewer_may_not_shrink(check, pack):
    assert check(*below(100, diameter="299 mm"), rules=pack).verdict("no-smaller-downstream") == "fail"


def test_a_ras_force_main_arrives_under_the_outlet_and_is_no_step_up(check):
    def checked(invert):
        main = reach("main", "AB", (95, invert), role="force_main", diameter="150 mm")
        return check(main, below(100, surface="road")[1], rules="co-ras-2017")

    sound = checked(99.8)
    assert sound.finding("velocity-min", "main").value == pytest.approx(1.6977, rel=1e-4)  # 0.03 / (π · 0.075²)
    assert (sound.verdict("force-main-outlet", "main"), sound.result.ok) == ("pass", True)
    assert checked(99.81).verdict("force-main-outlet", "main") == "fail"


def rising_main(suction, delivery):
    pump = {"pump": CURVE, "efficiency": "75 %", "npsh_required": "3 m"}
    line = [{"pipe": "4 m", "diameter": suction, "end_elevation": "98 m"}, pump]
    line += [{"pipe": "200 m", "diameter": delivery, "end_elevation": "109 m"}]
    levels = {"upstream_level": "100 m", "downstream_level": "110 m", "start_elevation": "98 m"}
    pipeline = {"id": "a", "type": "pipeline", "role": "other", "system": "sanitary", "material": "ductile_iron"}
    return pipeline | levels | {"roughness": "0.1 mm", "flow": "30 l/s", "line": line, "motor_efficiency": "90 %"}


def test_the_ras_judges_suction_and_delivery_apart(check):
    rules = ("suction-velocity", "velocity-min", "submergence", "co-ras-2017/npsh", "pump-efficiency")
    sound = check(rising_main("200 mm", "150 mm"), rules="co-ras-2017")  # 0.95 and 1.70 m/s
    assert {sound.verdict(rule) for rule in rules} == {"pass"}
    assert sound.finding("pump-efficiency").value == pytest.approx(0.675)
    swapped = check(rising_main("150 mm", "200 mm"), rules="co-ras-2017")
    assert [swapped.verdict(rule) for rule in rules[:2]] == ["fail", "fail"]


@pytest.mark.parametrize(
    ("friction", "verdict"),
    [
        ({"hazen_williams_c": 100}, "pass"),
        ({"hazen_williams_c": 120}, "fail"),
        ({"manning_n": 0.013}, "not_applicable"),
    ],
)
def test_illinois_limits_the_hazen_williams_c_only_where_it_is_used(check, friction, verdict):
    main = {key: value for key, value in rising_main("200 mm", "150 mm").items() if key != "roughness"}
    assert check(main | friction | {"lined": False}, rules="us-il-370").verdict("hazen-williams") == verdict


@pytest.mark.parametrize("pack", ["co-ras-2017", "pt-dr-23-95", "us-il-370", "in-cpheeo-2013", "us-wi-nr-811"])
def test_every_rule_can_be_explained(design, cli, pack):
    path = design(*below(99.9, diameter="400 mm"), rising_main("200 mm", "150 mm") | {"id": "p"}, rules=pack)
    assert cli("check", path, "--format", "html").stdout.rstrip().endswith("</html>")


def connection(invert):
    return reach("house", "HB", (invert + 0.5, invert), role="service_connection", diameter="150 mm", flow="1 l/s")


@pytest.mark.parametrize("pack", ["co-ras-2017", "in-cpheeo-2013"])
def test_a_house_connection_needs_no_drop_and_hides_none(check, pack):
    verdicts = [
        check(*below(invert), connection(101.5), rules=pack).verdict("drop-chamber") for invert in (99.95, 99.2)
    ]
    assert verdicts == ["pass", "fail"]


def test_a_house_connection_leaves_a_head_sewer_a_head(check):
    head = reach("a", "BC", (100, 99.75), cover="0.9 m")
    assert check(head, connection(100.2), rules="in-cpheeo-2013").verdict("cover-min") == "warn"


@pytest.mark.parametrize(("invert", "verdicts"), [(99.4, ("pass", "pass")), (99.39, ("fail", "warn"))])
def test_illinois_measures_from_the_floor_of_the_last_manhole(check, invert, verdicts):
    pumped = reach("f", "WE", (95, 100), role="force_main")
    nodes = [{"id": name, "type": "manhole", "invert": f"{invert} m"} for name in "BE"]
    checked = check(reach("a", "AB", (100.25, 100)), pumped, *nodes, rules="us-il-370")
    assert (checked.verdict("drop-chamber", "B"), checked.verdict("force-main-outlet", "f")) == verdicts


@pytest.mark.parametrize(("width", "verdict"), [(290, "pass"), (280, "fail")])
def test_portugal_compares_areas(check, width, verdict):
    """A 300 mm pipe has 0.0707 m², which a box 250 mm high has at a width of 283 mm."""
    up, box = below(100, shape="box", height="250 mm", width=f"{width} mm")
    del box["diameter"]
    assert check(up, box, rules="pt-dr-23-95").verdict("no-smaller-downstream") == verdict


@pytest.mark.parametrize(("ground", "verdict"), [(107, "not_applicable"), (107.01, "warn")])
def test_colombia_asks_for_the_design_of_a_deep_last_manhole(check, ground, verdict):
    sewer = reach("a", "AB", (100.25, 100), upstream_ground="103 m", downstream_ground=f"{ground} m")
    assert check(sewer, rules="co-ras-2017").verdict("manhole-design", "B") == verdict


@pytest.mark.parametrize(("flow", "initial", "verdict"), [(20, 10, "pass"), (20, 70, "unknown"), (70, 20, "fail")])
def test_flows_the_wrong_way_round_do_not_pass_a_filling(write, check_file, flow, initial, verdict):
    """The sewer carries 79 l/s full, so that 70 l/s fill more than half of it, and 20 l/s less."""
    sewer = "type: sewer, system: sanitary, material: concrete, manning_n: 0.013, diameter: 300 mm, slope: 0.667 %"
    flows = f"flow: {flow} l/s, initial_flow: {initial} l/s"
    path = write("a.yaml", f"hidrocheck: 1\nrules: [pt-dr-23-95]\nelements: [{{id: a, {sewer}, {flows}}}]")
    assert check_file(path).verdict("filling-max") == verdict
