"""A pipeline's findings name an item of its line and the chainage, and point at that item."""

import pytest

MAIN = """
    hidrocheck: 1
    rules: [{rules}]
    elements:
      - id: a
        type: pipeline
        role: supply
        roughness: 0.1 mm
        flow: {flow}
        upstream_level: 200 m
        downstream_level: 160 m
        start_elevation: 195 m
        pressure_rating: 10 bar
        closure_time: 120 s
        line:
          - {{pipe: 400 m, diameter: 200 mm, end_elevation: 150 m}}
          - {{pipe: 300 m, diameter: 200 mm, end_elevation: 90 m}}
          - {{k: 0.2}}
          - {{pipe: 100 m, diameter: 150 mm, end_elevation: 165 m}}
          - {{pipe: 200 m, diameter: 150 mm, end_elevation: 155 m}}
"""


@pytest.fixture
def main(write):
    return lambda rules="es-pipeline-practice", flow="40 l/s": write("main.yaml", MAIN.format(rules=rules, flow=flow))


@pytest.mark.parametrize(
    ("rule", "line", "place"),
    [
        ("static-pressure", 16, "pipe a#2, at chainage 700 m: "),  # 110 m of water over the low point
        ("summit-air-valve", 18, "pipe a#4, at chainage 800 m: "),
        ("velocity-recommended", 18, "pipe a#4, from chainage 700 m to 800 m (and 1 more): "),  # 2.26 m/s
    ],
)
def test_a_finding_names_its_pipe_and_chainage(check_file, main, rule, line, place):
    finding = check_file(main()).finding(rule)
    assert finding.position.line == line
    assert finding.message().startswith(place)


def test_the_place_is_given_in_spanish(check_file, main):
    assert check_file(main()).finding("static-pressure").message("es").startswith("tubo a#2, a 700 m del origen: ")


def test_a_finding_about_the_whole_line_points_at_an_input_of_the_pipeline(check_file, main):
    finding = check_file(main(flow="120 l/s")).finding("head-available")
    assert (finding.verdict, finding.position.line) == ("fail", 9)
    assert "chainage" not in finding.message()


def test_the_start_of_a_pipe_is_told_from_its_end(check):
    line = [{"pipe": "500 m", "diameter": "200 mm", "end_elevation": "80 m"}]
    levels = {"upstream_level": "100 m", "downstream_level": "90 m", "start_elevation": "102 m"}
    checked = check({"id": "a", "type": "pipeline", "roughness": "0.1 mm", "line": line} | levels)
    assert checked.finding("below-grade-line").message().startswith("pipe a#1, at chainage 0 m: ")


def test_a_user_s_rule_is_located_with_no_further_declaration(check_file, main, write):
    write(
        "own.yaml",
        """
        id: own
        version: 1.0.0
        title: {en: Own rules}
        status: practice
        status_checked: 2026-01-01
        quantities:
          pipeline:
            steepest: {title: {en: steepest friction slope}, unit: "%", equation: 1.1 * greatest(pipes.friction_slope)}
        rules:
          - {id: slope, title: {en: Gentle}, applies_to: pipeline, value: steepest, max: 2 %, source: {id: mechanics},
             examples: [{given: {steepest: 1 %}, expect: pass}, {given: {steepest: 3 %}, expect: fail}]}
        """,
    )
    finding = check_file(main(rules="own.yaml")).finding("own/slope")
    assert (finding.verdict, finding.position.line) == ("fail", 18)


@pytest.mark.parametrize(
    ("report_format", "line"),
    [
        ("text", "main.yaml:16"),
        ("json", '"line":16'),
        ("csv", ",16"),
        ("markdown", "main.yaml:16"),
        ("github", "line=16"),
        ("sarif", '"startLine":16'),
        ("junit", "main.yaml:16"),
        ("html", "main.yaml:16"),
    ],
)
def test_every_format_gives_the_pipe_and_its_line(cli, main, report_format, line):
    report = cli("check", main(), "--format", report_format).stdout
    assert "at chainage 700 m" in " ".join(report.split())
    assert line in report.replace(" ", "")
