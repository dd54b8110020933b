import json
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hidrocheck import InputError, OutOfRangeError, lookup


def test_arrays_broadcast():
    found = lookup("expansion-gibson", diameter_ratio=[[1.6], [2]], angle=[20, 30])
    assert found.value.tolist() == [[0.26, 0.42], [0.29, 0.44]]


def test_one_point_outside_refuses_all_and_names_the_range():
    with pytest.raises(OutOfRangeError, match="from 2° to 50°"):
        lookup("expansion-gibson", diameter_ratio=2, angle=[20, 60])


def test_an_erratum_is_reported_only_when_its_cell_is_used():
    assert [erratum.status for erratum in lookup("orifice-circular", head=1.1, diameter="15 mm").errata] == [
        "withdrawn"
    ]
    assert lookup("orifice-circular", head=0.9, diameter="15 mm").errata == []


def test_as_printed_gives_the_misprint():
    assert lookup("orifice-submerged", head=0.2, height=0.05, as_printed=True).value == 0.638
    printed = lookup("sonier", flow=0.1, diameter=0.3, as_printed=True).value
    assert printed * 1000 == pytest.approx(1.6e-9, rel=0.01)  # 2.14e4 / 300^5.3


@given(st.floats(0, 70))
def test_reading_backwards_undoes_reading_forwards(angle):
    loss = lookup("butterfly-valve-degremont", angle=angle).value
    assert lookup("butterfly-valve-degremont", loss_coefficient=loss).value == pytest.approx(angle, abs=1e-2)


def test_either_axis_of_two_is_solved():
    found = lookup("expansion-gibson", diameter_ratio=2, loss_coefficient=np.array([0.365, 0.44]))
    assert (found.quantity, found.unit) == ("angle", "deg")
    assert found.value == pytest.approx([25, 30])  # 0.365 is midway between 0.29 and 0.44
    assert lookup("expansion-gibson", angle=30, loss_coefficient=0.46).value == pytest.approx(2.5)


@pytest.mark.parametrize(
    ("entry", "arguments", "error", "words"),
    [
        ("gate-valve-cedex", {"loss_coefficient": 500}, OutOfRangeError, "from 0.02 to 97"),
        ("gate-valve-cedex", {"loss_coefficient": np.nan}, OutOfRangeError, "no opening"),
        ("orifice-conical", {"discharge_coefficient": 0.9}, OutOfRangeError, "more than one angle"),
        ("curve-by-radius", {"loss_coefficient": 0.6}, OutOfRangeError, "more than one"),
        ("orifice-intermediate-wall", {"discharge_coefficient": 0.6}, OutOfRangeError, "more than one"),
        ("expansion-gibson", {"loss_coefficient": 0.3, "diameter_ratio": 9}, OutOfRangeError, "from 1.1 to 3"),
        ("expansion-gibson", {"loss_coefficient": 0.3}, InputError, "exactly one"),
        ("manning", {"manning_n": 0.013}, InputError, "names or bands"),
        ("gate-valve-cedex", {"K": 5}, InputError, "loss_coefficient"),
        ("expansion-gibson", {"angle": 20}, InputError, "downstream diameter over upstream"),
        ("exit", {"angle": 20}, InputError, "no arguments"),
        ("expansion-gibson", {"angle": [10, 20], "diameter_ratio": [2, 2, 2]}, InputError, "shapes"),
    ],
)
def test_an_inverse_lookup_without_a_unique_solution_is_refused(entry, arguments, error, words):
    with pytest.raises(error, match=words):
        lookup(entry, **arguments)


def test_json_has_the_cells_the_source_and_the_alternative_sources(cli):
    record = json.loads(cli("lookup", "mitre-weisbach", "angle=70", "--format", "json").stdout)
    assert record["value"] == pytest.approx(0.555)
    assert record["cells"] == [{"angle": 60, "value": 0.37}, {"angle": 80, "value": 0.74}]
    assert (record["unit"], record["errata"], record["other_sources"]) == ("", [], ["mitre-degremont"])
    assert "Tabla 14" in record["source"]


def test_an_alternative_source_with_another_axis_is_mentioned(cli):
    assert "gate-valve-degremont (closure)" in cli("lookup", "gate-valve-cedex", "opening=50 %").stdout


def test_spanish_has_decimal_commas_and_the_range(cli):
    output = cli("lookup", "manning", "material=hormigón", "--lang", "es").stdout
    assert output.startswith("manning_n = 0,015 (de 0,013 a 0,017)")
    assert "Chow" in output


def test_outside_the_table_exits_2(cli):
    done = cli("lookup", "butterfly-valve-degremont", "angle=80")
    assert done.exit_code == 2
    assert "from 0° to 70°" in done.stderr


def test_a_linear_lookup_loads_no_heavy_library_and_parses_only_its_topic():
    script = """
import sys
from hidrocheck.cli.app import app
from hidrocheck.knowledge.library import open_library
app(["lookup", "mitre-weisbach", "angle=70"], standalone_mode=False)
print([name for name, file in open_library().entry_files.items() if file.parsed])
print([name for name in ("scipy.interpolate", "scipy.optimize", "matplotlib", "jsonschema") if name in sys.modules])
"""
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout
    assert output.splitlines()[-2:] == [b"['mitre-degremont', 'mitre-weisbach']", b"[]"]
