import re
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import hidrocheck
from hidrocheck.reports import Style, render
from hidrocheck.reports.calculation_table import ReportTable
from hidrocheck.reports.causes import causes_of
from hidrocheck.reports.charts.graph import graphs_of, schematic_layout
from hidrocheck.reports.verdict_ranks import PASS_RANK, VERDICTS_BY_SEVERITY


def annex(result, **style):
    return "".join(render(result, "html", Style(**style)))


def row_of(page, name):
    return re.search(rf'<tr id="[^"]*"><td class="text">{name}</td>.*', page)[0]


@pytest.fixture(scope="module")
def lacking(root):
    return hidrocheck.check(root / "examples" / "barrio.csv", rules="co-ras-2017")


def test_a_missing_input_is_asked_for_once_however_many_rules_and_pipes_need_it(lacking):
    (cause,) = (cause for cause in causes_of(lacking.reviews[0]) if cause.missing and cause.missing.key == "system")
    assert (cause.count, len(cause.rules) > 1) == (12, True)
    assert annex(lacking).count(f"{cause.number}. {cause.title.say('en')}") == 1


@pytest.mark.parametrize("name", ["barrio.csv", "mostrakas.yaml", "network.inp"])
def test_the_causes_cover_every_problem_and_no_other_finding(root, name):
    result = hidrocheck.check(root / "examples" / name, rules=["co-ras-2017", "es-sewer-practice"])
    problems = {
        (finding.element, finding.rule, finding.verdict)
        for finding in result.results
        if VERDICTS_BY_SEVERITY.index(finding.verdict) < PASS_RANK
    }
    clusters = (cluster for cause in causes_of(result.reviews[0]) for cluster in cause.clusters)
    assert (
        {(finding.element, finding.rule, cluster.verdict) for cluster in clusters for finding in cluster.worst()}
        == problems
        != set()
    )


def test_the_cells_that_miss_a_limit_are_marked_and_no_others(comb):
    page = annex(hidrocheck.check(comb(60), rules="es-sewer-practice"))
    # Full, it carries 0.0707 × 0.075^(2/3) × 0.0002^0.5 / 0.015 = 12 l/s of its 30, at 0.030 / 0.0707 m/s.
    assert re.findall(r'"fail">✕.([^<]*)', row_of(page, "T50")) == ["0.02", "30", "0.42"]
    assert "✕" not in row_of(page, "T48")
    assert re.search(r"Worked example: T(25|50) ", page)


def test_a_value_with_no_usual_column_gets_one_when_it_fails(root):
    result = hidrocheck.check(root / "examples" / "tramos.csv", rules="co-ras-2017")
    review = result.reviews[0]
    table = ReportTable(review, review.design.groups["sewer"], causes_of(review))
    (column,) = (column for column in table.columns if (column.ranks < PASS_RANK).any())
    assert column.texts(np.array([3]), "en") == ["0.00"]  # both crowns are at 101.43 m


def test_every_link_leads_to_one_place(lacking):
    for page in (annex(lacking), annex(hidrocheck.check(lacking.files[0], rules="physics"), everything=True)):
        ids = re.findall(r' id="([^"]+)"', page)
        assert len(ids) == len(set(ids))
        assert set(ids) >= set(re.findall(r'href="#([^"]*)"', page)) != set()


def test_a_plan_has_a_scale_bar_only_when_it_follows_coordinates(root, lacking):
    town = hidrocheck.check(root / "examples" / "town.yaml")
    ((placed,), (sketched,)) = (graphs_of(result.reviews[0].design) for result in (town, lacking))
    assert placed.points[placed.ends[0]].tolist() == [[0, 140], [0, 70]]  # T1, from P9 to P8
    assert (placed.is_in_metres, sketched.is_in_metres) == (True, False)
    assert ("Plan by verdict" in annex(town), "Schematic" in annex(lacking)) == (True, True)


def test_a_water_network_has_its_plan_by_pressure(root):
    result = hidrocheck.check(root / "examples" / "water.yaml")
    heads = {node.id: node.values["least_pressure_head"] for node in result.nodes if node.type == "junction"}
    bands = dict(re.findall(r'<title>(\w+) · [^<]*</title><circle class="band band-(\d)"', annex(result)))
    by_head = [bands[node_id] for node_id in sorted(heads, key=heads.get)]
    assert by_head == sorted(by_head)
    assert by_head[0] < by_head[-1]


def test_many_elements_of_no_network_have_a_row_each_and_their_failure_is_worked_through(check):
    canal = {"type": "channel", "shape": "rectangular", "bottom_width": "1 m", "height": "1 m", "manning_n": 0.015}
    flows = ["20 m3/s" if n == 55 else "0.3 m3/s" for n in range(60)]
    page = annex(
        check(*({"id": f"C{n}", "slope": "0.1 %", "flow": flow, **canal} for n, flow in enumerate(flows))).result
    )
    assert page.count('<tr id="d1-channel-') == 60
    assert "Worked example: C55 " in page


@given(st.lists(st.integers(0, 1000), min_size=1, max_size=25))
def test_the_schematic_of_a_tree_has_no_crossing(picks):
    ends = np.array([(node + 1, pick % (node + 1)) for node, pick in enumerate(picks)])
    points = schematic_layout(len(picks) + 1, ends)
    assert len({tuple(point) for point in points}) == len(points)
    assert (points[ends[:, 1], 0] - points[ends[:, 0], 0] == 1).all()
    for (a, b), (c, d) in combinations(points[ends], 2):
        assert a[0] != c[0] or (a[1] - c[1]) * (b[1] - d[1]) >= 0
