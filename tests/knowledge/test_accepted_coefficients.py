from dataclasses import replace

import numpy as np
import pytest

import hidrocheck
from hidrocheck.knowledge.library import open_library
from hidrocheck.knowledge.table import Table

SEWER = {"id": "a", "type": "sewer", "diameter": "303 mm", "slope": "1 %", "flow": "30 l/s"}


def range_findings(checked):
    assert checked.errors == []
    return [finding.rule for finding in checked.result.results if finding.rule.endswith("-range")]


def main(material, **inputs):
    line = [{"pipe": "100 m", "diameter": "177 mm"}]
    return {"id": "a", "type": "pipeline", "material": material, "flow": "30 l/s", "line": line} | inputs


@pytest.mark.parametrize(
    ("element", "accepted"),
    [
        (SEWER | {"material": "pvc", "manning_n": 0.013}, True),  # EPANET: 0.011 to 0.015
        (SEWER | {"material": "concrete", "manning_n": 0.012}, True),  # Chow: finished concrete
        (SEWER | {"material": "pvc", "roughness": "0.01 mm"}, True),
        (SEWER | {"material": "concrete", "manning_n": 0.009}, False),
        (SEWER | {"material": "corrugated_metal", "manning_n": 0.013}, False),
        (main("hdpe", roughness="0.01 mm"), True),  # EPANET: 0.0015 mm when new
        (main("hdpe", roughness="0.4 mm"), False),  # only the suspect cell gives this
        (main("concrete", roughness="0.01 mm"), False),
        (main("cast_iron", hazen_williams_c=130), True),
    ],
)
def test_a_coefficient_is_accepted_if_any_source_gives_it(check, element, accepted):
    assert (not range_findings(check(element))) == accepted


def test_the_value_of_a_named_pack_is_accepted(check):
    sewer = SEWER | {"material": "asbestos_cement", "manning_n": 0.013, "system": "sanitary"}
    assert range_findings(check(sewer)) == ["physics/manning-n-range"]
    assert range_findings(check(sewer, rules="us-il-370")) == []


def test_polyethylene_does_not_take_its_suspect_roughness(check):
    assert check(main("hdpe")).values()["head_loss"] == check(main("pvc")).values()["head_loss"]
    assert hidrocheck.lookup("roughness", material="hdpe", diameter=0.2).value == 0.0004


def test_no_calculation_depends_on_a_suspect_cell_of_any_table():
    library, suspects = open_library(), 0
    for table in (entry for entry in map(library.entry, library.entry_files) if isinstance(entry, Table)):
        rows = [list(row) for row in table.content.rows]
        for row, column in table.grid.suspect_cells:
            printed_row, *others = (axis.printed_order for axis in table.grid.printed_axes)
            rows[printed_row[row]][1 + (others[0][column] if others else 0)] = 999.0
            suspects += 1
        if table.grid.suspect_cells:
            content = replace(table.content, rows=tuple(map(tuple, rows)))
            spoilt = Table(type(table.document)(content, table.document.tree), library.shared)
            assert np.nanmax(spoilt.grid.cells) > np.nanmax(table.grid.cells)
            np.testing.assert_array_equal(spoilt.trusted().grid.cells, table.trusted().grid.cells)
    assert suspects >= 5


@pytest.mark.parametrize(
    ("material", "prefixes"),
    [
        ("concrete", "concrete_"),
        ("vitrified_clay", ("clay_d", "vitrified_s")),
        ("cast_iron", "cast_iron_"),
        ("corrugated_metal", ("corrugated_s", "corrugated_a")),
        ("brick", "brick_"),
    ],
)
def test_the_range_of_any_finish_spans_the_rows_of_the_material(material, prefixes):
    library = open_library()
    values = [n for name, cell in library.entry("manning").content.rows if name.startswith(prefixes) for n in cell]
    assert dict(library.entry("manning-any-finish").content.rows)[material] == (min(values), max(values))
