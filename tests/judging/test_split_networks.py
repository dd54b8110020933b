import pytest

import hidrocheck

HEADINGS = (
    "id,upstream_node,downstream_node,diameter (mm),length (m),"
    "upstream_ground (m),downstream_ground (m),upstream_invert (m),downstream_invert (m)\n"
)
FIRST = "T1,A,B,300,50,103.00,102.50,101.00,100.50\n"


def splits(folder, **tables):
    for name, rows in tables.items():
        (folder / f"{name}.csv").write_text(HEADINGS + rows)
    imports = ", ".join(f"{{file: {name}.csv}}" for name in tables)
    (folder / "design.yaml").write_text(f"hidrocheck: 1\nrules: [physics]\nimport: [{imports}]\n")
    result = hidrocheck.check(folder / "design.yaml")
    assert not result.errors
    findings = (finding for finding in result.results if finding.rule == "physics/sheet-agrees")
    return [(finding.verdict, finding.position.line) for finding in findings]


@pytest.mark.parametrize(
    ("start", "ground", "invert", "expected"),
    [
        ("X", 102.50, 100.45, [("unknown", 2)]),
        ("b", 102.50, 100.45, []),  # The two rows name the same manhole.
        ("X", 102.51, 100.45, []),  # The ground differs.
        ("X", 102.50, 101.10, []),  # The inverts are 0.6 m apart.
    ],
)
def test_a_network_that_ends_level_with_the_start_of_the_next_row_is_asked(tmp_path, start, ground, invert, expected):
    assert splits(tmp_path, a=f"{FIRST}T2,{start},C,300,50,{ground},102.00,{invert},100.00\n") == expected


def test_a_network_that_continues_in_another_file_is_not_split(tmp_path):
    beside = "T2,X,C,300,50,102.50,102.00,100.45,100.00\n"
    assert splits(tmp_path, a=FIRST + beside, b="T3,B,D,300,50,102.50,101.90,100.50,99.90\n") == []
