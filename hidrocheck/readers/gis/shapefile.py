"""This module reads Shapefiles: geometries from the `.shp` file, and attributes from the `.dbf` file.

pyshp reads the geometries. The attributes are read here, because pyshp 3.2 changes numbers without a warning. It reads
`0,013` as a blank, which a default would then replace, and it cuts `0.75` to 0 in a field that declares no decimals.
"""

import codecs
import re
import struct
import warnings
from collections.abc import Mapping, Sequence
from contextlib import suppress
from io import BytesIO
from itertools import pairwise

from hidrocheck.design.drawing import CoordinateSystem, Point
from hidrocheck.readers.coordinates import system_from_wkt
from hidrocheck.readers.gis.layer import NO_GEOMETRY, Geometry, Layer, damaged_file_error, join_parts, refuse_huge_table
from hidrocheck.readers.schedule.sheet import Cell
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.wording import Message

SUFFIXES = (".shp", ".dbf", ".shx", ".prj", ".cpg")

# The language drivers of each code page, as the dbfread package lists them. Any other driver is read as cp1252.
_DRIVERS_BY_ENCODING = {
    "cp437": "01 09 0B 0D 0F 11 15 18 19 1B",
    "cp737": "6A",
    "cp850": "02 0A 0E 10 12 14 16 1A 1D 25 37",
    "cp852": "1F 22 23 40 64",
    "cp857": "6B",
    "cp860": "24",
    "cp861": "67",
    "cp863": "1C",
    "cp865": "08 17 66",
    "cp866": "26 65",
    "cp874": "50 7C",
    "cp932": "13 7B",
    "cp936": "4D 7A",
    "cp949": "4E 79",
    "cp950": "4F 78",
    "cp1250": "C8",
    "cp1251": "C9",
    "cp1253": "CB",
    "cp1254": "CA",
    "cp1255": "7D",
    "cp1256": "7E",
    "mac_cyrillic": "96",
    "mac_greek": "98",
    "mac_latin2": "97",
    "mac_roman": "04",
}
_ENCODING_BY_DRIVER = {
    driver: name for name, drivers in _DRIVERS_BY_ENCODING.items() for driver in bytes.fromhex(drivers)
}
_LOGICAL_WORDS = {b"T": "true", b"Y": "true", b"F": "false", b"N": "false", b"?": ""}  # `?` means not set.
_DRIVER_OFFSET = 29  # This byte of a dBase header, the language driver, names the code page.
_DESCRIPTOR_BYTES = 32  # the size of a dBase header, and of each field descriptor after it
_END_OF_DESCRIPTORS = 0x0D
_BINARY_FORMATS = {"I": "<i", "B": "<d", "O": "<d"}  # by dBase field type
_NUMBER = re.compile(rb" *[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})? *")
_DIGITS_TO_ZERO = bytes.maketrans(b"123456789", b"0" * 9)

_SHP_FILE_CODE = (9994).to_bytes(4)  # the first bytes of every `.shp` file
_SHX_HEADER_BYTES = 100
# Each type of shape has three codes: plain, with heights, and with measures.
_POINT_TYPES, _POLYLINE_TYPES = {1, 11, 21, 8, 18, 28}, {3, 13, 23}  # Multipoints count as points.


def read_layer(contents: Mapping[str, bytes], position: Position) -> Layer:
    """Return the layer of a Shapefile, given the contents of its files by extension."""
    if ".dbf" not in contents:
        raise InputError(Message("exchange.no_dbf"), position)
    try:
        record_count, rows, fields = _read_dbf(contents[".dbf"], contents.get(".cpg", b""))
        geometries = _read_geometries(contents[".shp"], contents.get(".shx")) if ".shp" in contents else []
    except (struct.error, LookupError, ValueError) as error:
        raise damaged_file_error("Shapefile", position) from error
    if ".shp" in contents and len(geometries) != record_count:
        raise InputError(Message("exchange.parts_differ", shapes=len(geometries), records=record_count), position)
    system = (
        system_from_wkt(contents[".prj"].decode("utf-8", "replace").strip())
        if ".prj" in contents
        else CoordinateSystem()
    )
    kept_geometries = [geometries[row] for row in rows] if geometries else []
    return Layer(position, [row + 1 for row in rows], fields, kept_geometries, system, has_truncated_names=True)


def _read_dbf(dbf: bytes, cpg: bytes) -> tuple[int, list[int], list[tuple[str, list[Cell]]]]:
    """Return the number of records in a dBase table, the indices of those not deleted, and their cells by field."""
    record_count, header_size, record_size = struct.unpack_from("<IHH", dbf, 4)
    descriptors = _read_field_descriptors(dbf, header_size)
    is_truncated = header_size + record_count * record_size > len(dbf)
    if not descriptors or is_truncated or 1 + sum(width for *_, width in descriptors) > record_size:
        raise ValueError
    refuse_huge_table(record_count, len(descriptors))
    # The first byte of a record is an asterisk if the record is deleted. Its fields follow that byte.
    rows = [row for row in range(record_count) if dbf[header_size + row * record_size] != ord("*")]
    record_starts, offset, raw_fields = [header_size + row * record_size for row in rows], 1, []
    for name, field_type, width in descriptors:
        cells = [dbf[start + offset : start + offset + width] for start in record_starts]
        raw_fields.append((name.partition(b"\0")[0], field_type.decode(), cells))
        offset += width
    texts = [
        text for name, field_type, cells in raw_fields for text in (name, *(set(cells) if field_type == "C" else ()))
    ]
    encoding = _detect_encoding(b" ".join(texts), cpg, dbf[_DRIVER_OFFSET])
    fields = [
        (name.decode(encoding, "replace").strip(), _decode_cells(field_type, cells, encoding))
        for name, field_type, cells in raw_fields
    ]
    return record_count, rows, fields


def _read_field_descriptors(dbf: bytes, header_size: int) -> list[tuple[bytes, bytes, int]]:
    """Return the name, the type and the width in bytes of each field of a dBase table."""
    descriptors: list[tuple[bytes, bytes, int]] = []
    offset = _DESCRIPTOR_BYTES
    while dbf[offset] != _END_OF_DESCRIPTORS and offset + _DESCRIPTOR_BYTES <= header_size:
        descriptors.append(struct.unpack_from("<11sc4xB", dbf, offset))
        offset += _DESCRIPTOR_BYTES
    return descriptors


def _decode_cells(field_type: str, cells: list[bytes], encoding: str) -> list[Cell]:
    """Return the cells of one dBase field as numbers and texts.

    A cell of a numeric field that holds no valid number is kept as text, to be reported instead of taken for a blank.
    """
    distinct = set(cells)
    decoded: dict[bytes, Cell] = {}
    if field_type in _BINARY_FORMATS and cells and len(cells[0]) == struct.calcsize(_BINARY_FORMATS[field_type]):
        decoded = {cell: float(struct.unpack(_BINARY_FORMATS[field_type], cell)[0]) for cell in distinct}
    elif field_type == "L":
        decoded = {cell: word for cell in distinct if (word := _LOGICAL_WORDS.get(cell.strip().upper())) is not None}
    elif field_type in "NF":
        # With every digit turned to zero, few distinct patterns remain for the regular expression to test.
        patterns = {cell.translate(_DIGITS_TO_ZERO) for cell in distinct}
        numeric_patterns = set(filter(_NUMBER.fullmatch, patterns))
        decoded = {cell: float(cell) for cell in distinct if cell.translate(_DIGITS_TO_ZERO) in numeric_patterns}
    padding = b" \0*" if field_type in "NF" else b" \0"  # A null number is written as asterisks.
    decoded |= {cell: cell.strip(padding).decode(encoding, "replace") for cell in distinct - decoded.keys()}
    return [decoded[cell] for cell in cells]


def _detect_encoding(text: bytes, cpg: bytes, driver: int) -> str:
    """Return the encoding of a dBase table, from its text, or else its `.cpg` file, or else its language driver.

    Text that is valid UTF-8 is seldom in any other encoding. A `.cpg` file may say `1252`, `ANSI 1252` or `88591`.
    """
    with suppress(UnicodeDecodeError):
        text.decode("utf-8")
        return "utf-8"
    declared = re.sub(r"^(ansi|oem) *", "", cpg.decode("ascii", "ignore").strip().lower())
    declared = re.sub(r"^8859-?", "iso8859-", declared)
    with suppress(LookupError, ValueError):
        name = codecs.lookup(f"cp{declared}" if declared.isdigit() else declared).name
        # The encoding must extend ASCII. A claim of UTF-8 is believed only if the text has some two-byte character.
        if b"a".decode(name) == "a" and (name != "utf-8" or re.search(rb"[\xc2-\xdf][\x80-\xbf]", text)):
            return name
    return _ENCODING_BY_DRIVER.get(driver, "cp1252")


def _read_geometries(shp: bytes, shx: bytes | None) -> list[Geometry]:
    """Return the geometry of each record of a `.shp` file. Raise `ValueError` if the file is damaged."""
    import shapefile

    if not shp.startswith(_SHP_FILE_CODE):
        raise ValueError
    offsets = [offset for offset, _ in struct.iter_unpack(">2I", (shx or b"")[_SHX_HEADER_BYTES:])]
    if len(set(offsets)) < len(offsets):  # An index that repeats a large record could fill the memory.
        raise ValueError
    try:
        with warnings.catch_warnings(action="ignore"):
            reader = shapefile.Reader(shp=BytesIO(shp), shx=BytesIO(shx) if shx else None)
            # An edited file may have gaps between its records. pyshp skips them only when asked for each by number.
            shapes = map(reader.shape, range(len(offsets))) if shx else reader.iterShapes()
            return [_as_geometry(shape.shapeType, shape.points, getattr(shape, "parts", ())) for shape in shapes]
    except (shapefile.ShapefileException, AssertionError, EOFError, OverflowError, TypeError) as error:
        raise ValueError from error


def _as_geometry(shape_type: int, points: Sequence[Sequence[float]], part_starts: Sequence[int]) -> Geometry:
    """Return the geometry of one record, in plan. A multipoint gives its first point."""
    plan: list[Point] = [(point[0], point[1]) for point in points]
    if shape_type in _POINT_TYPES:
        return join_parts("points", [plan])
    if shape_type in _POLYLINE_TYPES:
        return join_parts("lines", [plan[start:stop] for start, stop in pairwise((*part_starts, len(plan)))])
    return ("areas", ()) if shape_type else NO_GEOMETRY
