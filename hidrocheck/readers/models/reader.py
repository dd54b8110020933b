"""SWMM and EPANET both save `.inp` files, so this module chooses the reader by the sections that a file has."""

from pathlib import Path

from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.interface import ImportedFile, ImportOptions
from hidrocheck.readers.models.inp import InpFile
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.wording import Message


def read(path: Path, reading: ImportOptions, rulebook: Rulebook) -> ImportedFile:
    """Read an `.inp` file as a SWMM model if it has conduits, or as an EPANET model if it has pipes or storage."""
    file = InpFile(path)
    is_swmm, is_epanet = any(file.records("CONDUIT")), any(file.records("PIPES]", "RESERVOIRS]", "TANKS]"))
    if is_swmm == is_epanet:
        raise InputError(Message("models.both_kinds" if is_swmm else "models.no_links"), Position(str(path)))
    if is_swmm:
        from hidrocheck.readers.swmm.reader import read_swmm

        return read_swmm(file, rulebook, simulate=reading.simulate)
    from hidrocheck.readers.epanet.reader import read_epanet

    return read_epanet(file, rulebook)
