"""This module reads GeoPackages, which are SQLite files.

Only stored tables are read, so that no SQL contained in the file is ever run.
"""

import sqlite3
import struct
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from pathlib import Path, PurePath

from hidrocheck.design.drawing import CoordinateSystem, Shape
from hidrocheck.readers.coordinates import system_from_wkt
from hidrocheck.readers.gis.arcs import along_arcs
from hidrocheck.readers.gis.layer import (
    NO_GEOMETRY,
    Geometry,
    GeometryKind,
    Layer,
    as_cells,
    damaged_file_error,
    join_parts,
    refuse_huge_table,
)
from hidrocheck.text.errors import Position

_HEADER_BYTES = 8  # of a geometry blob, before its envelope
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)  # by the envelope code in the flags of that header
_WKB_POINT = 1
_WKB_LINE, _WKB_ARCS = 2, 8
_WKB_COLLECTIONS = {4, 5, 7, 9, 11}
_UNDEFINED_SYSTEMS = {0, -1}
_QGIS_TABLES = {"layer_styles", "qgis_projects"}
_ALLOWED_ACTIONS = {sqlite3.SQLITE_SELECT, sqlite3.SQLITE_READ, sqlite3.SQLITE_PRAGMA}
_ROWS_PER_FETCH = 10_000  # The table's size is checked after each fetch.


def read_layers(source: Path | bytes, position: Position) -> list[Layer]:
    """Return the layers of a GeoPackage, given its path or its content."""
    try:
        with closing(_open_database(source)) as database:
            database.text_factory = lambda text: text.decode("utf-8", "replace")
            database.execute("PRAGMA trusted_schema = OFF")
            database.set_authorizer(
                lambda action, *_: sqlite3.SQLITE_OK if action in _ALLOWED_ACTIONS else sqlite3.SQLITE_DENY
            )
            return list(_GeoPackage(database, position).layers())
    except (sqlite3.Error, struct.error, LookupError, RecursionError, TypeError, ValueError, OverflowError) as error:
        raise damaged_file_error("GeoPackage", position) from error


def _open_database(source: Path | bytes) -> sqlite3.Connection:
    """Open a file as a read-only database, or load the given content into a database in memory."""
    if isinstance(source, bytes):
        database = sqlite3.connect(":memory:")
        # A database in memory cannot use a write-ahead log, which bytes 18 and 19 of the header may ask for.
        database.deserialize(source[:18] + b"\1\1" + source[20:])
        return database
    is_in_use = Path(f"{source}-wal").exists()  # While QGIS has the file open, the latest edits are in this log.
    return sqlite3.connect(f"{sqlite_uri(source.absolute())}?mode=ro{'' if is_in_use else '&immutable=1'}", uri=True)


def sqlite_uri(path: PurePath) -> str:
    """Return the URI by which SQLite opens a file, given the file's absolute path.

    Python writes the server of a Windows network path as the URI's host, and SQLite refuses a URI that has a host.
    The server is therefore written as the start of the path, after an empty host.
    """
    uri = path.as_uri()
    return uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)


class _GeoPackage:
    """An open GeoPackage, of which only the stored tables can be read. Views and virtual tables cannot."""

    def __init__(self, database: sqlite3.Connection, position: Position) -> None:
        self._database, self._position = database, position
        tables = database.execute("SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0")
        self._quoted_names = {name.lower(): '"' + name.replace('"', '""') + '"' for (name,) in tables}

    def layers(self) -> Iterator[Layer]:
        """Yield a layer for each table of features or attributes. A view gives an empty layer marked as unreadable."""
        systems = {system["srs_id"]: system for system in self._read_records("gpkg_spatial_ref_sys")}
        has_features = "gpkg_geometry_columns" in self._quoted_names
        geometry_columns = self._read_records("gpkg_geometry_columns") if has_features else []
        geometry_column_by_table = {column["table_name"]: column for column in geometry_columns}
        for entry in self._read_records("gpkg_contents"):
            name = str(entry["table_name"])
            position = replace(self._position, sheet=name)
            if entry["data_type"] not in {"features", "attributes", "aspatial"} or name in _QGIS_TABLES:
                continue
            if name.lower() not in self._quoted_names:
                yield Layer(position, [], [], is_unreadable=True)
                continue
            geometry_column = geometry_column_by_table.get(name, {})
            layer = self._read_layer(name, str(geometry_column.get("column_name", "")).lower(), position)
            yield replace(layer, coordinates=_coordinate_system(systems.get(geometry_column.get("srs_id"))))

    def _read_layer(self, table: str, geometry_column: str, position: Position) -> Layer:
        """Return one table as a layer. Features are numbered by the primary key, if it holds distinct integers."""
        names, rows = self._read_table(table)
        columns = dict(zip(names, zip(*rows, strict=True), strict=False))
        table_info = self._database.execute(f"PRAGMA table_info({self._quoted_names[table.lower()]})")
        keys = next((columns.get(name) for _, name, *_, is_key in table_info if is_key), None)
        if keys and all(type(key) is int for key in keys) and len(set(keys)) == len(keys):
            feature_numbers = list(keys)
        else:
            feature_numbers = list(range(1, len(rows) + 1))
        blobs = next((values for name, values in columns.items() if name.lower() == geometry_column), ())
        fields = [(name, as_cells(values)) for name, values in columns.items() if name.lower() != geometry_column]
        return Layer(position, feature_numbers, fields, list(map(_read_geometry, blobs)))

    def _read_records(self, table: str) -> list[dict[str, object]]:
        """Return each row of a table as a dictionary whose keys are the column names in lower case."""
        names, rows = self._read_table(table)
        return [dict(zip(map(str.lower, names), row, strict=True)) for row in rows]

    def _read_table(self, name: str) -> tuple[list[str], list[tuple[object, ...]]]:
        """Return the column names and the rows of a stored table.

        SQL cannot bind a table's name as a parameter, so the query uses the quoted name that SQLite itself lists.
        """
        cursor, rows = self._database.execute(f"SELECT * FROM {self._quoted_names[name.lower()]}"), []
        while fetched := cursor.fetchmany(_ROWS_PER_FETCH):
            rows += fetched
            refuse_huge_table(len(rows), len(cursor.description))
        return [column[0] for column in cursor.description], rows


def _coordinate_system(record: dict[str, object] | None) -> CoordinateSystem:
    """Return the coordinate system that a row of `gpkg_spatial_ref_sys` describes."""
    if record is None or record["srs_id"] in _UNDEFINED_SYSTEMS:
        return CoordinateSystem()
    is_epsg = str(record["organization"]).upper() == "EPSG"
    return system_from_wkt(str(record["definition"]), int(str(record["organization_coordsys_id"])) if is_epsg else None)


def _read_geometry(blob: bytes | None) -> Geometry:
    """Return the kind and the shape of a geometry blob. A collection gives its lines, or else its first member."""
    if not blob:
        return NO_GEOMETRY
    parts: list[tuple[GeometryKind, Shape]] = []
    envelope_code = blob[3] >> 1 & 7
    _read_wkb(blob, _HEADER_BYTES + _ENVELOPE_BYTES[envelope_code], parts)
    if lines := [shape for kind, shape in parts if kind == "lines"]:
        return join_parts("lines", lines)
    return join_parts(parts[0][0], [parts[0][1]]) if parts else NO_GEOMETRY


def _read_wkb(blob: bytes, offset: int, parts: list[tuple[GeometryKind, Shape]]) -> int:
    """Append to `parts` the well-known binary (WKB) geometry at `offset`, and return the offset at which it ends.

    A point may also have a height and a measure. The type code flags them in its thousands, as ISO does, or in its
    two top bits.
    """
    byte_order = "<" if blob[offset] else ">"
    type_code, count = map(int, struct.unpack_from(f"{byte_order}II", blob, offset + 1))
    iso_flags, wkb_type = divmod(type_code & 0xFFFF, 1000)
    dimensions = 2 + (iso_flags + 1) // 2 + (type_code >> 30).bit_count()
    if wkb_type == _WKB_POINT:
        parts.append(("points", [struct.unpack_from(f"{byte_order}2d", blob, offset + 5)]))
        return offset + 5 + 8 * dimensions
    if wkb_type in {_WKB_LINE, _WKB_ARCS}:
        numbers = struct.unpack_from(f"{byte_order}{count * dimensions}d", blob, offset + 9)
        points = list(zip(numbers[::dimensions], numbers[1::dimensions], strict=True))
        parts.append(("lines", along_arcs(points) if wkb_type == _WKB_ARCS else points))
        return offset + 9 + 8 * dimensions * count
    if wkb_type not in _WKB_COLLECTIONS:
        parts.append(("areas", ()))
        return len(blob)
    offset += 9
    for _ in range(count):
        if (offset := _read_wkb(blob, offset, parts)) >= len(blob):
            break
    return offset
