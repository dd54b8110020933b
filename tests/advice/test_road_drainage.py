"""The commands that advise and report work on culverts, gutters and ponds."""

import pytest

import hidrocheck
from hidrocheck.reports import Style
from hidrocheck.reports.charts import charts_of


@pytest.fixture
def example(root):
    return root / "examples" / "road-drainage.yaml"


def test_the_example_passes_without_reservations(cli, example):
    assert cli("check", example, "--strict").exit_code == 0


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        ("allowed_level: 99.9 m", "allowed_level: 99.3 m", "width from 2 m to 2.75 m"),
        ("clogging: 50 %}", "clogging: 50 %, allowed_spread: 2.3 m}", "from 2.4 m to 2.8 m"),
        ("allowed_outflow: 200 l/s", "allowed_outflow: 125 l/s", "diameter"),
    ],
)
def test_a_failure_gets_a_suggestion(cli, example, write, old, new, change):
    path = write("a.yaml", example.read_text(encoding="utf-8").replace(old, new))
    assert cli("check", path).exit_code == 1
    assert change in cli("suggest", path).stdout


def test_a_culvert_in_inches_is_enlarged_in_inches(cli, design):
    # HDS-5, problem 1: the metal pipe fails at 60 in.
    path = design(
        "{id: a, type: culvert, length: 200 ft, upstream_invert: 100 ft, downstream_invert: 98 ft, flow: 200 cfs, "
        "tailwater_depth: 3.5 ft, allowed_level: 108 ft, material: CMP, diameter: 60 in, inlet: bevelled_45}"
    )
    assert "from 60 in to 66 in" in cli("suggest", path).stdout


@pytest.mark.parametrize(
    ("element", "subject", "text"),
    [("C1", "headwater_level", "Table 9"), ("G3", "spread", "G1: "), ("pond", "peak_level", "963 m³ received")],
)
def test_a_result_is_explained(cli, example, element, subject, text):
    assert text in cli("explain", example, element, subject).stdout


@pytest.mark.parametrize(("element", "count"), [("C1", 2), ("G1", 1), ("G3", 1), ("pond", 1)])
def test_each_type_is_drawn(example, element, count):
    charts = list(charts_of(hidrocheck.check(example).element(element), Style()))
    assert len(charts) == count
    assert not any("nan" in chart.svg() for chart in charts)


def test_a_schedule_of_culverts_is_read(cli, write):
    path = write(
        "obras.csv",
        """
        ODT;Diámetro (mm);Material;Embocadura;Longitud (m);Solera entrada (m);Solera salida (m);Caudal (m3/s);TW (m);Cota admisible (m)
        A;1500;hormigón;muro frontal;24;100,00;99,75;3,5;0,8;101,8
        B;1200;hormigón;muro frontal;24;100,00;99,75;3,5;0,8;101,8
        """,  # noqa: E501
    )
    output = cli("check", path, "--type", "culvert", "--rules", "physics").stdout
    assert "B  the headwater is at" in output
    assert "1 failure, 1 passed" in output


def test_a_schedule_of_gutters_passes_the_bypass_on(check_file, write):
    path = write(
        "gutters.csv",
        """
        id,flow (cfs),slope (%),cross slope (%),n,inlet,inlet length (ft),bypass to
        A,1.77,1,2,0.016,curb,9.84,B
        B,1,1,2,0.016,,,
        """,
    )
    values = check_file(path, rules=["physics"], element_type="gutter").values("B")
    assert values["total_flow"] / 0.3048**3 == pytest.approx(1 + 1.77 - 1.087, abs=0.002)  # HEC-22, example 7.2


def test_a_schedule_of_ponds_takes_its_curves_from_the_design(check_file, write):
    write("ponds.csv", "id,crest level (m),allowed outflow (l/s),weir level (m),weir length (m)\nP,102,100,100,0.3\n")
    path = write(
        "ponds.yaml",
        """
        hidrocheck: 1
        rules: [physics]
        import: [{file: ponds.csv, type: pond}]
        elements:
          - id: P
            type: pond
            storage: [[100 m, 0 m3], [102 m, 2100 m3]]
            hydrograph: [[0 min, 0 m3/s], [20 min, 1 m3/s], [60 min, 0 m3/s]]
        """,
    )
    assert check_file(path).verdict("pond-outflow", "P") == "fail"
