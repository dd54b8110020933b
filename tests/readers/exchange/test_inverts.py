import pytest

approx = pytest.approx
MANHOLES = "manhole,ground (m),invert (m)\nA,103,100\nB,103,99.5\n"
X, Y = 440000.0, 4470000.0


@pytest.fixture
def sheets(write, judge):
    def sheets(headings, cells, manholes=MANHOLES):
        pipes = f"id,from,to,diameter (mm),length (m),{headings}\nC1,A,B,300,50,{cells}\n"
        return judge(write("p.csv", pipes), write("m.csv", manholes))

    return sheets


@pytest.fixture
def layers(files, write, judge, tmp_path):
    def layers(**fields):
        pipe = {"id": "C1", "diameter": 300, "FROMMH": "A", "TOMH": "B"} | fields
        return judge(files.geojson(tmp_path / "a.geojson", [(pipe, [(X, Y), (X + 50, Y)])]), write("m.csv", MANHOLES))

    return layers


def verdicts(result, rule):
    assert not result.errors
    return {finding.verdict for finding in result.results if finding.rule == f"physics/{rule}"} - {"pass"}


@pytest.mark.parametrize(("heading", "cell"), [("downstream depth (m)", 2.9), ("downstream cover (m)", 2.6)])
def test_a_pipes_own_depth_takes_precedence_over_the_manhole_floor(sheets, heading, cell):
    values = sheets(heading, cell).element("C1").values
    assert (values["upstream_invert"], values["downstream_invert"]) == approx((100, 103 - 2.9))


def test_a_layers_depths_show_a_pipe_that_runs_uphill(layers):
    assert verdicts(layers(US_DEPTH=3.0, DS_DEPTH=2.9), "downhill") == {"fail"}


def test_a_depth_with_no_ground_is_asked_about(sheets):
    result = sheets("downstream depth (m)", 2.9, "manhole,invert (m)\nA,100\nB,99.5\n")
    assert verdicts(result, "unread-column") == {"unknown"}


@pytest.mark.parametrize("name", ["DS_DROP", "RESALTO", "DSDROP", "US_DROP"])
def test_a_drop_column_blocks_a_pass_where_the_invert_came_from_the_manhole_floor(layers, name):
    assert verdicts(layers(**{name: 0.6}), "unread-column") == {"unknown"}
    assert not verdicts(layers(**{name: 0.0}), "unread-column")
    assert not verdicts(layers(**{name: 0.2}, US_INVERT=100.0, DS_INVERT=99.7), "unread-column")


def test_a_drop_column_in_the_table_of_manholes_blocks_a_pass(sheets):
    manholes = "manhole,ground (m),invert (m),drop (m)\nA,103,100,\nB,103,99.5,0.6\n"
    assert verdicts(sheets("material", "pvc", manholes), "unread-column") == {"unknown"}


def test_replacing_a_zero_invert_with_the_manhole_floor_gives_a_warning(layers):
    assert verdicts(layers(US_INVERT=100.0, DS_INVERT=0), "zero-level") == {"warn"}


@pytest.mark.parametrize("fields", [{"diameter": 999}, {"diameter": 9999}, {"US_RIM": 999, "US_INVERT": 100.0}])
def test_a_possible_no_data_code_is_asked_about(layers, fields):
    assert verdicts(layers(**fields), "no-data-code") == {"unknown"}


def test_a_level_of_999_is_accepted_when_other_levels_are_near_it(layers):
    assert not verdicts(layers(US_INVERT=999, DS_INVERT=998.5), "no-data-code")


@pytest.mark.parametrize("shape", ["IRREGULAR", "GOTHIC", "RECT_ROUND", "TRAPEZOIDAL"])
def test_unsupported_swmm_shapes_are_read_as_other(layers, shape):
    assert layers(shape=shape).element("C1").values["shape"] == "other"


@pytest.mark.parametrize(("second", "is_refused"), [("98.9", True), ("100.000", False)])
def test_two_inverts_for_one_end_must_agree(write, judge, second, is_refused):
    inverts = "".join(f'<Invert elev="{level}" flowDir="out" refPipe="P"/>' for level in ("100", second))
    text = f"""<LandXML><Units><Metric linearUnit="meter" diameterUnit="millimeter"/></Units>
    <PipeNetworks><PipeNetwork name="N"><Structs>
    <Struct name="A">{inverts}</Struct><Struct name="B"><Invert elev="99.5" flowDir="in" refPipe="P"/></Struct>
    </Structs><Pipes><Pipe name="P" refStart="A" refEnd="B" length="50"><CircPipe diameter="400"/></Pipe></Pipes>
    </PipeNetwork></PipeNetworks></LandXML>"""
    errors = judge(write("a.xml", text)).errors
    assert [(error.position.line, "two inverts" in error.say("en")) for error in errors] == [(3, True)] * is_refused
