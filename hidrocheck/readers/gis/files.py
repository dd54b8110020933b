"""This module reads the layers of a GIS file in any supported format.

A zip archive is unpacked in memory, and none of its files is written to disk.
"""

import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from hidrocheck.readers.gis import geojson, geopackage, shapefile
from hidrocheck.readers.gis.layer import Layer, damaged_file_error
from hidrocheck.text import limits
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.files import read_bytes, read_text
from hidrocheck.text.wording import Message

_ARCHIVE_SUFFIXES = {".zip", ".7z", ".rar", ".gz", ".tar", ".tgz", ".bz2", ".xz"}
_LAYER_SUFFIXES = {*shapefile.SUFFIXES, ".gpkg", ".geojson"}
_PATH_OUTSIDE_ARCHIVE = re.compile(r"^([/\\]|[A-Za-z]:)|(^|[/\\])\.\.([/\\]|$)")
_UNPACKED_ALLOWANCE = 2**24  # bytes that an archive may unpack to, however well it is compressed


def read_layers(path: Path) -> tuple[list[Layer], list[Path]]:
    """Return the layers of a GIS file, and the companion files that were read with it, such as a Shapefile's `.dbf`."""
    suffix, position = path.suffix.lower(), Position(str(path))
    if suffix in {".geojson", ".json"}:
        return [geojson.read_layer(read_text(path, limits.IMPORT_BYTES).text, position)], []
    content = read_bytes(path, limits.IMPORT_BYTES)
    if suffix == ".gpkg":
        return geopackage.read_layers(path, position), []
    if suffix == ".zip":
        return list(_read_zipped_layers(path)), []
    companions = _shapefile_companions(path)
    contents = {file.suffix.lower(): read_bytes(file, limits.IMPORT_BYTES) for file in companions}
    return [shapefile.read_layer(contents | {suffix: content}, position)], companions


def _shapefile_companions(path: Path) -> list[Path]:
    """Return the other files of a Shapefile. Those whose names also match in case come last, to take precedence."""
    companions = [
        file
        for file in path.parent.iterdir()
        if file.stem.lower() == path.stem.lower() and file != path and file.suffix.lower() in shapefile.SUFFIXES
    ]
    return sorted(companions, key=lambda file: file.stem == path.stem)


def _read_zipped_layers(path: Path) -> Iterator[Layer]:
    """Yield the layers of every Shapefile, GeoPackage and GeoJSON file in a zip archive."""
    for name, contents in _unpack(path).items():
        position = Position(str(path), None, name)
        if contents.keys() & {".shp", ".dbf"}:
            yield shapefile.read_layer(contents, position)
        elif ".gpkg" in contents:
            yield from geopackage.read_layers(contents[".gpkg"], position)
        elif ".geojson" in contents:
            yield geojson.read_layer(contents[".geojson"].decode("utf-8-sig", "replace"), position)


def _unpack(path: Path) -> dict[str, dict[str, bytes]]:
    """Return the contents of an archive's GIS files, by name without the extension and then by extension.

    The declared sizes can be trusted as a bound, because `zipfile` unpacks no more than a member declares.
    """
    contents: defaultdict[str, dict[str, bytes]] = defaultdict(dict)
    first_spellings: dict[str, str] = {}  # Names that differ only in case belong to one layer.
    try:
        with zipfile.ZipFile(path) as archive:
            _refuse_unsafe_archive(archive.infolist())
            for member in archive.infolist():
                member_path = PurePosixPath(member.filename.replace("\\", "/"))
                if member_path.suffix.lower() in _LAYER_SUFFIXES and not member_path.name.startswith("."):
                    stem = str(member_path.with_suffix(""))
                    stem = first_spellings.setdefault(stem.lower(), stem)
                    with archive.open(member) as stream:
                        contents[stem][member_path.suffix.lower()] = stream.read(member.file_size)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, RuntimeError, ValueError) as error:
        raise damaged_file_error("zip", Position(str(path))) from error
    return contents


def _refuse_unsafe_archive(members: list[zipfile.ZipInfo]) -> None:
    """Raise an error if an archive is too large, holds another archive, or names a path outside itself."""
    packed_size = sum(member.compress_size for member in members)
    unpacked_size = sum(member.file_size for member in members)
    size_limit = min(limits.IMPORT_BYTES, _UNPACKED_ALLOWANCE + limits.ARCHIVE_RATIO * packed_size)
    if len(members) > limits.ARCHIVE_MEMBERS or unpacked_size > size_limit:
        raise InputError(Message("exchange.huge_archive", files=len(members), megabytes=unpacked_size // 2**20))
    for member in members:
        if _PATH_OUTSIDE_ARCHIVE.search(member.filename):
            raise InputError(Message("exchange.path_in_archive", name=member.filename))
        if PurePosixPath(member.filename).suffix.lower() in _ARCHIVE_SUFFIXES:
            raise InputError(Message("exchange.nested_archive", name=member.filename))
        # With any other method of compression, `zipfile` puts no bound on the memory that unpacking takes.
        if member.compress_type not in {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
            raise NotImplementedError
