"""This module opens the XML parts of an XLSX file for editing, and packs the file again."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from xml.dom import minidom

Element = minidom.Element
CONTENT_TYPES = "[Content_Types].xml"


class Package:
    """The parts of an XLSX file. A part that is never marked as changed is saved byte for byte.

    minidom is used because it keeps the prefixes of namespaces, to which Excel's attribute `mc:Ignorable` refers.
    """

    def __init__(self, content: bytes) -> None:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            self.parts = {name: archive.read(name) for name in archive.namelist()}
        self._documents: dict[str, minidom.Document] = {}
        self._changed: set[str] = set()

    def root(self, name: str, *, to_change: bool = False) -> Element:
        """Return the root element of a part."""
        if name not in self._documents:
            self._documents[name] = minidom.parseString(self.parts[name])
        self._changed |= {name} if to_change else set()
        root = self._documents[name].documentElement
        assert root is not None
        return root

    def related(self, name: str) -> Iterator[tuple[Element, str]]:
        """Yield each relationship of a part with the name of its target. The package itself has an empty name."""
        for relation in children(self.root(relations_of(name)), "Relationship"):
            target = posixpath.join("/", posixpath.dirname(name), relation.getAttribute("Target"))
            yield relation, posixpath.normpath(target).lstrip("/")

    def part_of_type(self, name: str, kind: str) -> str | None:
        """Return the name of the part of some kind, such as `styles`, to which a part refers, or None."""
        return next((part for link, part in self.related(name) if link.getAttribute("Type").endswith(f"/{kind}")), None)

    def packed(self) -> bytes:
        """Return the content of the XLSX file."""
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w") as archive:
            for name, part in self.parts.items():
                data = self._documents[name].toxml("UTF-8", standalone=True) if name in self._changed else part
                archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
        return content.getvalue()


def relations_of(name: str) -> str:
    """Return the name of the part that lists the relationships of a part."""
    return posixpath.join(posixpath.dirname(name), "_rels", f"{posixpath.basename(name)}.rels")


def children(parent: Element | None, name: str) -> list[Element]:
    """Return the child elements that have a name, whatever its prefix."""
    nodes = parent.childNodes if parent else ()
    return [node for node in nodes if isinstance(node, Element) and node.localName == name]


def child(parent: Element | None, name: str) -> Element | None:
    """Return the first child element that has a name, or None."""
    return next(iter(children(parent, name)), None)


def add_child(
    parent: Element, tag: str, text: str = "", *, before: Element | None = None, **attributes: str
) -> Element:
    """Add an element in the namespace of its parent, and return the element."""
    document = parent.ownerDocument
    assert document is not None
    element = document.createElementNS(parent.namespaceURI, f"{parent.prefix}:{tag}" if parent.prefix else tag)
    for key, value in attributes.items():
        element.setAttribute(key, value)
    if text:
        element.appendChild(document.createTextNode(text))
    parent.insertBefore(element, before)
    return element


def text_in(element: Element | None) -> str:
    """Return the text within an element, without any phonetic guide."""
    nodes = element.childNodes if element and element.localName != "rPh" else ()
    return "".join(text_in(node) if isinstance(node, Element) else node.nodeValue or "" for node in nodes)
