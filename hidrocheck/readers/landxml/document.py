"""This module parses the elements of a LandXML file that describe pipes, and keeps the line of each.

Surfaces and alignments are skipped.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from hidrocheck.text import limits
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.files import read_bytes, read_text
from hidrocheck.text.wording import Message

Attributes = dict[str, str]
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding=["']([\w-]+)""")
_SHAPE_TAGS = {"CircPipe", "RectPipe", "ElliPipe", "EggPipe", "Channel"}
_SHAPE_TAGS |= {"CircStruct", "RectStruct", "InletStruct", "OutletStruct", "Connection"}
_LEVEL_DECIMALS = 3  # Two levels are the same if their difference rounds to zero at this many decimals.


@dataclass(slots=True, eq=False)
class LandXmlPart:
    """A structure, a pipe or a named point, with the texts that the file gives for it."""

    attributes: Attributes  # its XML attributes, its `PipeFlow`'s flow, and the properties of its features
    line: int
    shape_tag: str = ""  # the child element that gives its shape, such as `CircPipe`
    shape_attributes: Attributes = field(default_factory=dict)  # that child's attributes, such as `diameter`
    centre: str = ""  # the text of its coordinates
    inverts: dict[str, Attributes] = field(default_factory=dict)  # a structure's `Invert` elements, by pipe name


@dataclass
class LandXmlNetwork:
    """A `PipeNetwork` element, with its structures and its pipes."""

    attributes: Attributes
    line: int
    structures: list[LandXmlPart] = field(default_factory=list)
    pipes: list[LandXmlPart] = field(default_factory=list)


class LandXmlDocument:
    """The units, the coordinate system and the pipe networks of a LandXML file, which is parsed on construction."""

    def __init__(self, path: Path) -> None:
        self.file = str(path)
        self.units: Attributes = {}
        self.units_line = 1
        self.coordinate_system: Attributes = {}
        self.networks: list[LandXmlNetwork] = []
        self.points: dict[str, LandXmlPart] = {}  # the `CgPoint` elements, to which a centre may refer by name
        self._open_part: LandXmlPart | None = None
        self._depth = 0
        self._parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start_element, self._end_element
        parser.StartDoctypeDeclHandler = self._refuse_doctype
        try:
            parser.Parse(_read_xml_text(path).lstrip(" \t"), True)
        except expat.ExpatError as error:
            message = Message("exchange.bad_xml", reason=expat.ErrorString(error.code))
            raise InputError(message, self.position(error.lineno)) from error

    def position(self, line: int) -> Position:
        """Return the position of a line of this file."""
        return Position(self.file, line)

    def _refuse_doctype(self, *_: object) -> None:
        """Raise an error at a document type declaration, whose entities could expand without bound or name files."""
        raise InputError(Message("exchange.doctype"), self.position(self._parser.CurrentLineNumber))

    def _start_element(self, name: str, attributes: Attributes) -> None:
        """Record what an opening tag says, if the element is one that describes pipes."""
        tag, line = name.rpartition(":")[2], self._parser.CurrentLineNumber
        self._depth += 1
        if (self._depth == 1 and tag != "LandXML") or self._depth > limits.XML_DEPTH:
            raise InputError(Message("exchange.not_landxml"), self.position(line))
        if self._open_part is not None:
            self._read_child(self._open_part, tag, attributes)
        elif tag in {"Struct", "Pipe"} and self.networks:
            self._open_part = LandXmlPart(attributes, line)
            (self.networks[-1].pipes if tag == "Pipe" else self.networks[-1].structures).append(self._open_part)
        elif tag == "PipeNetwork":
            self.networks.append(LandXmlNetwork(attributes, line))
        elif tag == "CgPoint":
            self._open_part = self.points[attributes.get("name", "")] = LandXmlPart(attributes, line)
            self._parser.CharacterDataHandler = self._add_centre_text
        elif tag in {"Metric", "Imperial"}:
            self._add_units(attributes, line)
        elif tag == "CoordinateSystem":
            self.coordinate_system = attributes

    def _add_units(self, attributes: Attributes, line: int) -> None:
        """Record a declaration of units. A declaration that contradicts an earlier one is an error."""
        if any(self.units.get(key, unit) != unit for key, unit in attributes.items()):
            raise InputError(Message("exchange.two_units"), self.position(line))
        self.units, self.units_line = self.units | attributes, line

    def _add_invert(self, structure: LandXmlPart, invert: Attributes) -> None:
        """Record a structure's invert for one pipe. Two different levels for the same end of a pipe are an error."""
        pipe = invert.get("refPipe", "")
        earlier = structure.inverts.setdefault(pipe, invert)
        first, second = earlier.get("elev", ""), invert.get("elev", "")
        if pipe and earlier.get("flowDir") == invert.get("flowDir") and not _is_same_level(first, second):
            message = Message("exchange.two_inverts", pipe=pipe, first=first, second=second)
            raise InputError(message, self.position(structure.line))

    def _read_child(self, part: LandXmlPart, tag: str, attributes: Attributes) -> None:
        """Record what an element inside a structure or a pipe says about that part."""
        if tag == "Invert":
            self._add_invert(part, attributes)
        elif tag == "Center":
            part.attributes["pntRef"] = attributes.get("pntRef", "")
            self._parser.CharacterDataHandler = self._add_centre_text
        elif tag in _SHAPE_TAGS:
            part.shape_tag, part.shape_attributes = tag, attributes
        elif tag == "PipeFlow":
            part.attributes["flowIn"] = attributes.get("flowIn", "")
        elif tag == "Property":
            part.attributes.setdefault(attributes.get("label", ""), attributes.get("value", ""))

    def _add_centre_text(self, text: str) -> None:
        """Append a piece of text to the coordinates of the part that is being read."""
        if self._open_part is not None:
            self._open_part.centre += text

    def _end_element(self, name: str) -> None:
        """Stop collecting coordinates, or finish the current part, at its closing tag."""
        self._depth -= 1
        if name.endswith(("Center", "CgPoint")):
            self._parser.CharacterDataHandler = None
        if name.rpartition(":")[2] in {"Struct", "Pipe", "CgPoint"}:
            self._open_part = None


def _read_xml_text(path: Path) -> str:
    """Return the decoded text of an XML file.

    UTF-8 is tried before the declared encoding, because an editor that saves the file in UTF-8 keeps its declaration.
    """
    content = read_bytes(path, limits.IMPORT_BYTES)
    if declared := _DECLARED_ENCODING.match(content):
        for encoding in ("utf-8", declared[1].decode()):
            with suppress(LookupError, ValueError):
                return content.decode(encoding)
    return read_text(path, limits.IMPORT_BYTES).text


def _is_same_level(first: str, second: str) -> bool:
    """Return whether two texts give the same level, apart from rounding."""
    try:
        return first == second or round(float(first) - float(second), _LEVEL_DECIMALS) == 0
    except ValueError:
        return False
