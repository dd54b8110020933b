"""Choose the reader for a file.

A reader is a module whose function `read` takes a path, import options and a rulebook. It is imported when needed.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from hidrocheck.calculation.model import Model
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.interface import ImportedFile, ImportOptions, Station
from hidrocheck.text.errors import InputError, Position, Problem, located

_SCHEDULES, _LAYERS, _LANDXML = "schedule.reader", "gis.reader", "landxml.reader"
READERS = {
    ".inp": "models.reader",
    **dict.fromkeys((".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"), _SCHEDULES),
    **dict.fromkeys((".gpkg", ".shp", ".dbf", ".zip", ".geojson"), _LAYERS),
    **dict.fromkeys((".xml", ".landxml"), _LANDXML),
}
_SHAPEFILE_COMPANIONS = ("dbf", "shx", "prj", "cpg", "qix", "qmd", "sbn", "sbx", "shp.xml")
_GEOJSON_FEATURE = re.compile(rb'"type"\s*:\s*"Feature')
_SNIFFED_BYTES = 2**16


def is_importable(path: Path) -> bool:
    """Return whether a file is a schedule, a model or a drawing, and so not a design file."""
    return _reader_of(path) is not None


def is_tabular(path: Path) -> bool:
    """Return whether a file is a sheet, a GIS layer or LandXML. The readers of these files may ask questions."""
    return _reader_of(path) in {_SCHEDULES, _LAYERS, _LANDXML}


def is_drawing(path: Path) -> bool:
    """Return whether a file is a GIS layer or LandXML."""
    return _reader_of(path) in {_LAYERS, _LANDXML}


def without_companions(paths: Sequence[Path]) -> list[Path]:
    """Return the paths without the companion files of any Shapefile among them, whose `.shp` stands for them all."""
    stems = {str(path.with_suffix("")).lower() for path in paths if path.suffix.lower() == ".shp"}
    companions = {f"{stem}.{suffix}" for stem in stems for suffix in _SHAPEFILE_COMPANIONS}
    return [path for path in paths if str(path).lower() not in companions]


def _reader_of(path: Path) -> str | None:
    """Return the name of the module that reads a file, or None if no reader takes it.

    A `.json` file may be GeoJSON or a design, so its first bytes decide.
    """
    if path.suffix.lower() == ".json":
        with suppress(OSError, ValueError):
            if path.is_file():
                with path.open("rb") as stream:
                    return _LAYERS if _GEOJSON_FEATURE.search(stream.read(_SNIFFED_BYTES)) else None
    if path.suffix.lower() == ".net":  # EPANET's binary project cannot be read, but its reader says how to export it.
        return READERS[".inp"]
    return READERS.get(path.suffix.lower())


def import_file(path: Path, options: ImportOptions, rulebook: Rulebook) -> ImportedFile:
    """Read a file. Raise `InputError` if a question must be answered before the file can be judged."""
    imported = preview_file(path, options, rulebook)
    if any(question.rule is None for question in imported.questions):
        # The other open questions are listed too, so that the user can answer them all before the next run.
        blocking = [question for question in imported.questions if question.rule is None]
        blocking += [question for question in imported.questions if question.rule and question.weight == "question"]
        raise InputError([Problem(question.message, question.position) for question in blocking])
    return imported


def preview_file(path: Path, options: ImportOptions, rulebook: Rulebook) -> ImportedFile:
    """Read as much of a file as can be read while questions about it are open.

    A file of no known kind is tried as a schedule, since schedules are saved under any name.
    """
    reader = import_module(f"hidrocheck.readers.{_reader_of(path) or _SCHEDULES}")
    with located(Position(str(path))):
        imported: ImportedFile = reader.read(path, options, rulebook)
    return imported


def import_stations(path: Path, options: ImportOptions, pipe: Model, imported: ImportedFile) -> list[Station]:
    """Return the stations of a pipeline's profile. The notes and doubts about the file are added to `imported`."""
    with located(Position(str(path))):
        reader = import_module("hidrocheck.readers.stations.reader")
        stations: list[Station] = reader.read(path, options, pipe, imported)
    return stations
