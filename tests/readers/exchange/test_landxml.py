import pint
import pytest

approx = pytest.approx

METRIC = '<Metric linearUnit="meter" diameterUnit="millimeter"/>'
NETWORK = """<PipeNetwork name="{name}" pipeNetType="{kind}"><Structs>
<Struct name="1" elevRim="103" elevSump="100.2"><Center>2000 1000</Center><CircStruct/>
<Invert elev="101" flowDir="{first}" refPipe="P"/></Struct>
<Struct name="2" elevRim="102.5"><Center>2030 1040</Center><CircStruct/>
<Invert elev="100.5" flowDir="{second}" refPipe="P"/></Struct></Structs><Pipes>
<Pipe name="P" {ends} slope="7">{form}</Pipe></Pipes></PipeNetwork>"""


def network(**changes):
    usual = {"name": "North", "kind": "storm", "first": "out", "second": "in", "ends": 'refStart="1" refEnd="2"'}
    return NETWORK.format(**usual | {"form": '<CircPipe diameter="300." material="Concrete Pipe"/>'} | changes)


@pytest.fixture
def landxml(write, judge):
    def landxml(body=None, stated=METRIC, head="", encoding="utf-8", **options):
        text = f"{head}<LandXML xmlns='urn:any'><Units>{stated}</Units>\n<PipeNetworks>{body or network()}"
        return judge(write("a.xml", f"{text}</PipeNetworks></LandXML>", encoding), **options)

    return landxml


@pytest.mark.parametrize("ends", ['refStart="1" refEnd="2"', 'refStart="2" refEnd="1"'])
def test_inverts_and_direction_come_from_the_structures(landxml, ends):
    result = landxml(network(ends=ends))
    pipe = result.element("P")
    names = ("diameter", "length", "slope", "upstream_ground", "material", "system")
    assert [pipe.values[name] for name in names] == [approx(0.3), 50, approx(0.01), 103, "concrete", "storm"]
    assert (pipe.position.line, result.node("2").values["x"]) == (7, 1040)


def test_an_adverse_pipe_is_not_turned_round(landxml):
    assert landxml(network(first="in", second="out")).element("P").values["slope"] == approx(-0.01)


def test_structures_that_contradict_each_other_are_asked_about(landxml, verdicts_of):
    assert verdicts_of(landxml(network(second="out")), "flow-direction") == {"P": "unknown"}


def test_only_a_diameter_is_in_the_unit_of_diameters(landxml):
    box = network(form='<RectPipe height="2." width="3."/>')
    values = landxml(box, '<Imperial linearUnit="foot" diameterUnit="inch"/>').element("P").values
    assert (values["height"], values["upstream_invert"], values["length"]) == approx((0.6096, 30.7848, 15.24))


def test_a_missing_unit_of_diameters_is_never_guessed(landxml):
    assert "--unit diameter=" in landxml(stated='<Metric linearUnit="meter"/>').errors[0].say()
    answered = landxml(stated='<Metric linearUnit="meter"/>', units={"diameter": "mm"})
    assert answered.element("P").values["diameter"] == approx(0.3)


def test_a_curved_pipe_keeps_its_length(landxml):
    values = landxml(network(ends='refStart="1" refEnd="2" length="53"')).element("P").values
    assert values["length"] == approx((53**2 - 0.5**2) ** 0.5)


def test_the_rounding_of_centres_does_not_flatten_a_pipe(landxml):
    body = network(ends=f'refStart="1" refEnd="2" length="{(50**2 + 0.5**2) ** 0.5}"').replace("2030 ", "2030.001 ")
    assert landxml(body).element("P").values["slope"] == approx(0.01, rel=1e-10)


def test_levels_of_the_crown_are_lowered_to_the_invert(landxml):
    form = '<CircPipe diameter="300"/><Feature><Property label="elevType" value="crown level"/></Feature>'
    assert landxml(network(form=form)).element("P").values["upstream_invert"] == approx(100.7)


def test_a_ditch_is_a_channel(landxml):
    ditch = landxml(network(form='<Channel height="0.5" widthTop="2" widthBottom="0.5"/>')).element("P")
    assert (ditch.type, ditch.values["side_slope"]) == ("channel", 1.5)


@pytest.mark.parametrize("size", ["0.3", "3,00"])
def test_an_absurd_pipe_fails_alone_and_a_repeated_name_gains_its_network(landxml, verdicts_of, size):
    result = landxml(network() + network(name="South", form=f'<CircPipe diameter="{size}"/>'))
    assert verdicts_of(result, "plausible") == {"P (South)": "fail"}
    assert len(result.nodes) == 4


def test_dummy_structures_meet_by_their_coordinates(landxml):
    dummies = network().replace('elevRim="', 'desc="Dummy Null Structure for LandXML purposes" x="')
    onward = dummies.replace("2030 1040", "2060 1080").replace("2000 1000", "2030 1040").replace('"P"', '"Q"')
    result = landxml(dummies + onward)
    assert result.element("P").values["downstream_node"] == result.element("Q").values["upstream_node"]


def test_a_water_network_is_reported_and_not_judged(landxml, verdicts_of):
    result = landxml(network() + network(name="Mains", kind="water"))
    assert (len(result.elements), verdicts_of(result, "unread-network")) == (1, {"a.xml": "warn"})


def test_a_default_or_the_network_name_overrides_the_stated_network_type(landxml):
    assert landxml(defaults={"system": "sanitary"}).element("P").values["system"] == "sanitary"
    assert "system" not in landxml(network(name="Sanitary Sewer")).element("P").values


def test_a_schedule_may_leave_out_the_network_that_civil_3d_adds_to_names(landxml, judge, write, tmp_path):
    landxml(network().replace('"P"', '"Pipe - (2) (North)"'))
    result = judge(tmp_path / "a.xml", write("q.csv", "id,flow (l/s)\nPipe - (2),30\n"))
    assert result.elements[0].values["flow"] == approx(0.03)


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8", "utf-8-sig", "utf-16"])
def test_names_are_read_correctly_in_any_encoding(landxml, encoding):
    head = '<?xml version="1.0" encoding="ISO-8859-1"?>'
    assert landxml(network().replace('"P"', '"Pää"'), head=head, encoding=encoding).elements[0].id == "Pää"


def test_entities_are_refused(landxml):
    assert "DOCTYPE" in landxml(head='<!DOCTYPE a [<!ENTITY b "c">]>').errors[0].say()


def inframodel(kind, *levels):
    ends = zip(("pipeStart", "pipeEnd"), (f"0 0 {level}" for level in levels), strict=False)
    properties = "".join(f'<Property label="{key}" value="{value}"/>' for key, value in [("elevType", kind), *ends])
    return network(form=f'<CircPipe diameter="300"/><Feature>{properties}</Feature>')


@pytest.mark.parametrize(
    ("kind", "levels", "invert"),
    [("crown level", (101.3, 100.8), 101), ("crown level", (100.99, 100.51), 100.7), ("center level", (101.15,), 101)],
)
def test_a_pipes_end_levels_show_whether_its_structures_give_inverts(landxml, verdicts_of, kind, levels, invert):
    result = landxml(inframodel(kind, *levels))
    assert (result.element("P").values["upstream_invert"], verdicts_of(result, "level-kind")) == (approx(invert), {})


def test_without_end_levels_both_interpretations_of_the_levels_are_checked(landxml, verdicts_of):
    body = inframodel("crown level").replace(' elevSump="100.2"', "")
    assert verdicts_of(landxml(body), "level-kind") == {"a.xml": "pass"}
    assert verdicts_of(landxml(body.replace('elevRim="103"', 'elevRim="101.1"')), "buried")["P"] == "unknown"


def test_a_level_of_the_pipe_bottom_gives_a_warning(landxml, verdicts_of):
    assert verdicts_of(landxml(inframodel("bottom level")), "level-kind") == {"a.xml": "warn"}


@pytest.mark.parametrize(
    ("name", "pint_unit"),
    [
        ("literPerSecond", "l/s"),
        ("literPerMinute", "l/min"),
        ("US_gallonPerDay", "gallon/day"),
        ("IMP_gallonPerDay", "imperial_gallon/day"),
        ("IMP_gallonPerMinute", "imperial_gallon/min"),
        ("cubicFeetDay", "ft**3/day"),
        ("acreFeetDay", "acre_foot/day"),
    ],
)
def test_the_flow_units_of_the_landxml_schema_are_converted(landxml, name, pint_unit):
    body = network(form='<CircPipe diameter="300"/><PipeFlow flowIn="500"/>')
    flow = landxml(body, METRIC.replace("/>", f' flowUnit="{name}"/>')).element("P").values["flow"]
    assert flow == approx(pint.Quantity(500, pint_unit).m_as("m**3/s"), rel=1e-5)
