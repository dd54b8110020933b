"""These tests read what the specifications of the GIS formats allow, in files that other libraries wrote.

GDAL 3.12 wrote the files in `gdal/`, and pyshp writes the others.
"""

import json
import math
import random
import sqlite3
import zipfile
from contextlib import closing
from itertools import pairwise
from pathlib import Path, PureWindowsPath

import pytest
import shapefile

from hidrocheck.readers.gis.arcs import along_arcs
from hidrocheck.readers.gis.files import read_layers
from hidrocheck.readers.gis.geopackage import sqlite_uri
from hidrocheck.readers.gis.layer import join_parts

GDAL = Path(__file__).parent / "gdal"


def pyshp_file(folder, field, value, *, encoding="utf-8", driver=0):
    """Write a Shapefile of one line and one field, whose encoding only its language driver shows."""
    with shapefile.Writer(str(folder / "a"), encoding=encoding) as writer:
        writer.field(*field)
        writer.line([[(0, 0), (30, 40)]])
        writer.record(value)
    (folder / "a.cpg").unlink(missing_ok=True)
    dbf = (folder / "a.dbf").read_bytes()
    (folder / "a.dbf").write_bytes(dbf[:29] + bytes([driver]) + dbf[30:])
    return folder / "a.shp"


def only_cell(path):
    (layer,), _ = read_layers(path)
    return layer.fields[0][1][0]


def test_a_shapefile_from_gdal_with_heights_logicals_and_unordered_parts(judge):
    result = judge(GDAL / "pipes.zip")
    first, second = result.element("Cañada").values, result.element("Peñón").values
    assert (first["length"], second["length"]) == pytest.approx((30 + 40 + 10 + 10, 50))
    assert (first["existing"], second["existing"]) == (True, False)
    assert (second["diameter"], second["slope"]) == pytest.approx((0.4, 0.0075))


def test_the_arcs_of_a_geopackage_from_gdal_have_their_true_length(judge):
    result = judge(GDAL / "arcs.zip")
    # Both arcs have a radius of 20 m. The first is half a circle, and the second is three quarters of one.
    assert result.element("Cañada").values["length"] == pytest.approx(20 * math.pi, rel=1e-4)
    assert result.element("Peñón").values["length"] == pytest.approx(30 * math.pi, rel=1e-4)


def test_an_arc_has_the_length_of_its_radius_times_its_angle():
    generator = random.Random(1)
    for _ in range(100):
        radius, start, sweep = generator.uniform(1, 500), generator.uniform(0, 7), generator.uniform(-6.2, 6.2)
        angles = start, start + sweep * generator.uniform(0.1, 0.9), start + sweep
        points = [(4e5 + radius * math.cos(angle), 4e6 + radius * math.sin(angle)) for angle in angles]
        length = sum(math.dist(*segment) for segment in pairwise(along_arcs(points)))
        assert length == pytest.approx(radius * abs(sweep), rel=1e-4)


def test_an_arc_through_three_points_in_line_is_straight():
    assert along_arcs([(0, 0), (1, 1), (3, 3)]) == [(0, 0), (1, 1), (3, 3)]


def test_the_parts_of_a_line_join_in_any_order_and_direction():
    generator, line = random.Random(2), [(float(x), float(x * x)) for x in range(9)]
    for _ in range(100):
        parts = [line[start : start + 3][:: generator.choice((1, -1))] for start in range(0, 8, 2)]
        generator.shuffle(parts)
        assert join_parts("lines", parts)[1] == (line if parts[0][0] < parts[0][-1] else line[::-1])


@pytest.mark.parametrize("third", [[(5, 5), (6, 6)], [(1, 0), (1, 1)]], ids=["gap", "branch"])
def test_parts_with_a_gap_or_a_branch_give_no_shape(third):
    assert join_parts("lines", [[(0, 0), (1, 0)], [(1, 0), (2, 0)], third]) == ("lines", ())


@pytest.mark.parametrize(
    ("driver", "encoding", "text"),
    [(0x14, "cp850", "Hormigón Ø"), (0x24, "cp860", "Betão"), (0x37, "cp850", "CAÑERÍA"), (0x57, "cp1252", "Peñón")],
)
def test_the_language_driver_gives_the_code_page(tmp_path, driver, encoding, text):
    assert only_cell(pyshp_file(tmp_path, ("name", "C", 20), text, encoding=encoding, driver=driver)) == text


@pytest.mark.parametrize(("value", "cell"), [(True, "true"), (False, "false"), (None, "")])
def test_a_logical_is_a_flag_or_a_blank(tmp_path, value, cell):
    assert only_cell(pyshp_file(tmp_path, ("existing", "L", 1), value)) == cell


@pytest.mark.parametrize(("written", "cell"), [(b"0,013", "0,013"), (b"0.750", 0.75)])
def test_a_number_that_its_field_does_not_declare_is_neither_dropped_nor_cut(tmp_path, written, cell):
    path = pyshp_file(tmp_path, ("n", "N", 5, 0), 12345)
    dbf = path.with_suffix(".dbf")
    dbf.write_bytes(dbf.read_bytes().replace(b"12345", written))
    assert only_cell(path) == cell


def test_a_damaged_shp_is_an_error_and_never_a_traceback(tmp_path, judge):
    generator, errors = random.Random(3), 0
    with zipfile.ZipFile(GDAL / "pipes.zip") as archive:
        for _ in range(40):
            archive.extractall(tmp_path)
            path = tmp_path / generator.choice(("pipes.shp", "pipes.shx"))
            content = bytearray(path.read_bytes())
            content[generator.randrange(100, min(len(content), 170))] = generator.randrange(256)
            path.write_bytes(content[: generator.choice((None, -9))])
            errors += bool(judge(tmp_path / "pipes.shp").errors)
    assert errors


@pytest.mark.parametrize(("names", "ids"), [({}, ["101"]), ({"pipe_id": "T1"}, ["T1"])])
def test_a_numeric_feature_id_names_a_pipe_that_has_no_other_name(write, judge, names, ids):
    geometry = {"type": "LineString", "coordinates": [[-3.7, 40.4], [-3.7, 40.4004]]}
    feature = {"type": "Feature", "id": 101, "properties": {"diam_mm": 300, "slope_pct": 1} | names}
    result = judge(write("a.geojson", json.dumps(feature | {"geometry": geometry})))
    assert [element.id for element in result.elements if element.type == "sewer"] == ids


def test_sqlite_opens_a_geopackage_on_a_windows_share(tmp_path):
    assert sqlite_uri(PureWindowsPath(r"\\server\share\red 1.gpkg")) == "file:////server/share/red%201.gpkg"
    assert sqlite_uri(PureWindowsPath(r"C:\obra\red.gpkg")) == "file:///C:/obra/red.gpkg"


@pytest.mark.skipif(Path().resolve().drive != "", reason="It imitates a share with a POSIX path.")
def test_the_uri_of_a_share_has_no_host_for_sqlite_to_refuse(tmp_path):
    with zipfile.ZipFile(GDAL / "arcs.zip") as archive:
        share = PureWindowsPath("/" + archive.extract("arcs.gpkg", tmp_path))  # The first folder acts as the server.
    with pytest.raises(sqlite3.OperationalError, match="authority"):
        sqlite3.connect(share.as_uri(), uri=True)
    with closing(sqlite3.connect(f"{sqlite_uri(share)}?mode=ro", uri=True)) as database:
        assert database.execute("SELECT count(*) FROM arcs").fetchone() == (2,)
