"""These tests check that the reader reads a file as the engine does, and reports whatever it changes."""

import random

import pytest
from swmm.toolkit import solver

from hidrocheck.readers.swmm.inp import SECTIONS

SHAPES = [
    "CIRCULAR {} 0 0 0",
    "EGG {} 0 0 0",
    "RECT_CLOSED {} 2 0 0",
    "RECT_OPEN {} 2 0 0",
    "FILLED_CIRCULAR {} 0.2 0 0",
]
SHAPES += ["HORIZ_ELLIPSE 7 0 0 0", "VERT_ELLIPSE 1 1 23 0", "ARCH 40.5 0 0 0", "ARCH {} 3 0 0", "GOTHIC {} 0 0 0"]


def random_model(seed):
    """Return a chain of conduits written in a random style that SWMM accepts, and its unit of length in metres."""
    rng = random.Random(seed)

    def keyword(text, tails=("",)):
        return rng.choice([str.upper, str.lower, str.title])(text) + rng.choice(tails)

    def random_case(text):
        return "".join(rng.choice([letter, letter.swapcase()]) if letter.isascii() else letter for letter in text)

    units, by_level = rng.choice(["CFS", "GPM", "MGD", "CMS", "LPS", "MLD"]), rng.random() < 0.5
    nodes = {text: 120 - 2 * place for place, text in enumerate(["ñ1", "Ñ1", "007", "pozo", "ß", "SS", "out"])}
    ends = list(zip(nodes, list(nodes)[1:], strict=False))

    def offset(node):
        height = rng.choice([0, 0.25, -0.5])
        return rng.choice(["*", "*0", nodes[node] + height]) if by_level else height

    sections = {
        "OPTIONS": [
            f"{keyword('flow_units', ('', ':', '='))} {keyword(units, ('', '.'))}",
            f"{keyword('link_offsets', ('', 'X'))} {keyword('elevation' if by_level else 'depth', ('', 's'))}",
            "FLOW_UNITS",
            "END_TIME 0:01",
        ],
        "JUNCTIONS": [f"{node} {level} 20" for node, level in list(nodes.items())[:-1]],
        "OUTFALLS": ["out 108 FREE"],
        "CONDUITS": [
            f"c{row} {random_case(a)}\t{random_case(b)} 1e2 .013 {offset(a)} {offset(b)};note"
            for row, (a, b) in enumerate(ends)
        ],
        "XSECTIONS": [
            f"C{row} {keyword(rng.choice(SHAPES).format(rng.choice([1, 1.5])))} {rng.choice([1, 2, 2.9])}"
            for row in range(len(ends))
        ],
    }
    headings = {key: f" [{keyword(key, (']', '', '] x'))}" for key in sections}
    text = "".join(f"{headings[key]}\n" + "\n".join(rows) + "\n" for key, rows in sections.items())
    return text, 1 if units in {"CMS", "LPS", "MLD"} else 0.3048


@pytest.mark.parametrize("seed", range(12))
def test_generated_files_read_as_in_the_engine(write, check_file, engine_report, seed):
    text, metres = random_model(seed)
    checked, table = check_file(write("a.inp", text), rules="physics"), engine_report("a.inp")
    assert len(checked.result.elements) == 6
    for element in checked.result.elements:
        (start, end, _, _, slope, _), (_, height, *_, barrels, _) = (
            table(title)[element.id] for title in ("Link Summary", "Cross Section Summary")
        )
        values = element.values
        assert values["slope"] == pytest.approx(float(slope) / 100, abs=1e-6)
        assert values.get("height", values.get("diameter")) / metres == pytest.approx(float(height), abs=0.0051)
        assert values["barrels"] == int(barrels)
        assert (values.get("upstream_node", start), values.get("downstream_node", end)) == (start, end)


def test_the_engine_knows_every_section_that_the_reader_does(write):
    path = write("a.inp", "".join(f"[{name}]\n" for name in SECTIONS) + "[OPTIONS]\nEND_TIME 1:00\n")
    solver.swmm_open(str(path), str(path.with_suffix(".rpt")), str(path.with_suffix(".out")))
    solver.swmm_close()
    assert "ERROR" not in path.with_suffix(".rpt").read_text()


@pytest.mark.parametrize(
    ("change", "subject", "rule", "verdict"),
    [
        (("J2 50 0.013 0 0", "J2 50 0.013 -0.8 0"), "C1", "offset", "fail"),
        (("J2 50 0.013 0 0", "J2 50 0.013 -0.004 0"), "C1", "offset", "pass"),
        (("C1 CIRCULAR 0.4 0", "C1 FILLED_CIRCULAR 0.4 0.1"), "C1", "offset", "warn"),
        (("C1 CIRCULAR 0.4 0 0 0 1", "C1 CIRCULAR 0.4 0 0 0 1 4"), "C1", "passed-over", "warn"),
        (("[INFLOWS]", "[LOSSES]\nc1 0.5 1 0\n[INFLOWS]"), "C1", "passed-over", "warn"),
        (("[INFLOWS]", "[CONDUTS]\nC3 J1 J2 9 0.013 0 0\n[INFLOWS]"), "line.inp", "passed-over", "unknown"),
    ],
)
def test_input_that_is_changed_or_ignored_is_a_finding(check_sewers, change, subject, rule, verdict):
    findings = check_sewers(change, simulate=False).result.results
    assert [
        finding.verdict for finding in findings if (finding.element, finding.rule) == (subject, f"physics/{rule}")
    ] == [verdict]


@pytest.mark.parametrize(
    ("link", "step"),
    [
        ("[CONDUITS]\nX J2 J3 1 0.01 0 0\n[XSECTIONS]\nX DUMMY 0 0 0 0", "warn"),
        ("[WEIRS]\nX J2 J3 TRANSVERSE 0 1.8", "warn"),
        ("[ORIFICES]\nX J2 J3 SIDE 0 0.6", "warn"),
        ("[PUMPS]\nX J2 J3 *", "not_applicable"),
    ],
)
def test_other_links_keep_the_network_connected(check_sewers, link, step):
    changes = [("C2 J2", "C2 J3"), ("C1 CIRCULAR 0.4", "C1 CIRCULAR 0.8")]
    checked = check_sewers(*changes, more=f"[JUNCTIONS]\nJ3 100.5 3\n{link}\n", rules="us-hec-22", simulate=False)
    assert checked.verdict("no-smaller-downstream", "C2") == step
    assert "physics/loose-end" not in {finding.rule for finding in checked.result.results}
    assert [
        assumption
        for assumption in checked.result.element("C2").assumptions
        if "head of the network" in assumption.say("en")
    ] == []


def test_two_models_may_use_the_same_node_names(check_sewers, write, check_file, tmp_path):
    check_sewers(simulate=False)
    text = (tmp_path / "line.inp").read_text().replace("C1", "D1").replace("C2", "D2")
    write("other.inp", text.replace("J1 101 3", "J1 101 5"))
    checked = check_file(write("both.yaml", "hidrocheck: 1\nrules: [physics]\nimport: [line.inp, other.inp]"))
    assert [checked.values(sewer)["upstream_ground"] for sewer in ("C1", "D1")] == [104, 106]


def test_a_series_named_file_is_not_taken_for_a_data_file(check_sewers):
    assert check_sewers(("FLOW T", "FLOW File"), ("T 0:00", "File 0:00")).values("C1")["flow"] == pytest.approx(
        0.06, rel=0.02
    )
