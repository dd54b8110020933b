"""This module changes cells of a workbook, marks them, and lists their old values on a sheet of their own."""

import io
import math
import zipfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import count

from hidrocheck.advice.amendment.cells import Address, CellValue, NewCell
from hidrocheck.advice.amendment.edits import ChangedFile, WrittenChange
from hidrocheck.advice.amendment.workbook.package import (
    CONTENT_TYPES,
    Package,
    add_child,
    child,
    children,
    relations_of,
    text_in,
)
from hidrocheck.advice.amendment.workbook.recalculation import Recalculation
from hidrocheck.advice.amendment.workbook.worksheet import Worksheet
from hidrocheck.text.errors import Position
from hidrocheck.text.wording import Language, Message

_MARK_COLOUR = "FFFFEB9C"  # the pale yellow of Excel's style "Neutral"
_LIST_COLUMNS = ("sheet", "cell", "element", "input", "old", "new", "remark")
_SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_LIST_NAMES = {language: Message("amendment.sheet_name").say(language) for language in ("en", "es")}


def is_xlsx(content: bytes) -> bool:
    """Return whether a file is an XLSX workbook."""
    with suppress(zipfile.BadZipFile), zipfile.ZipFile(io.BytesIO(content)) as archive:
        return CONTENT_TYPES in archive.namelist()
    return False


def has_change_list(content: bytes) -> bool:
    """Return whether a workbook has the sheet on which hidrocheck lists its changes."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        books = [archive.read(name) for name in archive.namelist() if name.endswith("/workbook.xml")]
    return any(name.encode() in book for name in _LIST_NAMES.values() for book in books)


class Workbook:
    """An XLSX workbook that can be amended once."""

    stores_numbers = True

    def __init__(self, content: bytes, file: str, language: Language) -> None:
        self._package, self._file, self._language = Package(content), file, language
        self._book = self._package.part_of_type("", "officeDocument") or ""
        root, strings = self._package.root(self._book), self._package.part_of_type(self._book, "sharedStrings")
        shared = [text_in(item) for item in children(self._package.root(strings), "si")] if strings else []
        parts = {
            link.getAttribute("Id"): part
            for link, part in self._package.related(self._book)
            if link.getAttribute("Type").endswith("/worksheet")
        }
        self._parts = {
            sheet.getAttribute("name"): parts[link]
            for sheet in children(child(root, "sheets"), "sheet")
            for name, link in sheet.attributes.items()
            if name.endswith(":id") and link in parts
        }
        self._sheets = {name: Worksheet(self._package.root(part), shared) for name, part in self._parts.items()}
        self._marked_styles: dict[str, str] = {}
        self._changes: list[WrittenChange] = []

    def value(self, address: Address) -> CellValue:
        """Return the value of a cell, or the stored result of its formula."""
        return self._sheets[address.sheet or ""].value(address[1:])

    def width(self, sheet: str | None, lines: Sequence[int]) -> int:
        """Return the number of columns that the rows from the first of `lines` to the last take up."""
        return self._sheets[sheet or ""].width(range(min(lines), max(lines) + 1))

    def amend(self, cells: Mapping[Address, NewCell], held: Mapping[Address, NewCell]) -> ChangedFile:
        """Return the workbook with new cells, and with the stored results of its formulas brought up to date.

        A formula for an input is replaced only if it does not give the value that is wanted. A formula for a result is
        never replaced.
        """
        for address, cell in cells.items():
            if address[1:] not in self._sheets[address.sheet or ""].formulas:
                self._write(address, cell)
        wanted = {**held, **{address: cell for address, cell in cells.items() if cell.kind == "input"}}
        uncalculated = self._recalculate(cells, wanted)
        self._list_changes()
        self._ask_for_calculation()
        for sheet in self._sheets.values():
            sheet.update_dimension()
        return ChangedFile(self._package.packed(), self._changes, uncalculated=uncalculated)

    def _recalculate(self, cells: Mapping[Address, NewCell], wanted: Mapping[Address, NewCell]) -> int:
        """Calculate the formulas that the new cells affect, and return how many could not be calculated."""
        defined = children(child(self._package.root(self._book), "definedNames"), "definedName")
        names = [name.getAttribute("name").lower() for name in defined]
        ranges = {
            name: text_in(element) for name, element in zip(names, defined, strict=True) if names.count(name) == 1
        }
        calculation, changed = Recalculation(self._sheets, ranges), set(cells)
        for address, reads in calculation.dependents(cells):
            old = self.value(address)
            is_stale = reads is None or not changed.isdisjoint(reads)
            result = (None if reads is None else calculation.result(address)) if is_stale else old
            if address in wanted and not _agree(result, wanted[address].value):
                self._write(address, wanted[address])
            elif not _agree(result, old):
                self._editable(address).set_result(address[1:], result)
                calculation.unknown |= {address} if result is None else set()
            if not _agree(self.value(address), old) or address in calculation.unknown:
                changed.add(address)
        return len(calculation.unknown)

    def _editable(self, address: Address) -> Worksheet:
        """Return the sheet of a cell, and record that the sheet has changed."""
        self._package.root(self._parts[address.sheet or ""], to_change=True)
        return self._sheets[address.sheet or ""]

    def _write(self, address: Address, cell: NewCell) -> None:
        """Put a value into a cell, mark the cell and record the change."""
        sheet, place, old = self._editable(address), address[1:], self.value(address)
        formula = sheet.formulas.get(place)
        if formula is None and _agree(old, cell.value):
            return
        sheet.set_value(place, cell.value)
        sheet.cell(place).setAttribute("s", self._marked_style(sheet.cell(place).getAttribute("s") or "0"))
        if not cell.element:
            sheet.widen(address.column)
            return
        texts = self._shown(old) if formula is None else f"={formula}", self._shown(cell.value)
        position, kind = Position(self._file, address.line, address.sheet), cell.kind if formula is None else "formula"
        self._changes.append(WrittenChange(cell.element, cell.key, *texts, position, str(address), kind))

    def _shown(self, value: CellValue) -> str:
        return value if isinstance(value, str) else f"{value:.12g}".replace(".", "," if self._language == "es" else ".")

    def _marked_style(self, style: str) -> str:
        """Return the number of a style that differs from the given one only in its fill."""
        if style not in self._marked_styles and (part := self._package.part_of_type(self._book, "styles")):
            root = self._package.root(part, to_change=True)
            fills, formats = child(root, "fills"), child(root, "cellXfs")
            if not (fills and formats):
                return style
            if not self._marked_styles:
                add_child(
                    add_child(add_child(fills, "fill"), "patternFill", patternType="solid"), "fgColor", rgb=_MARK_COLOUR
                )
                fills.setAttribute("count", str(len(children(fills, "fill"))))
            originals = children(formats, "xf")
            marked = originals[int(style)].cloneNode(deep=True)
            assert marked is not None
            marked.setAttribute("fillId", str(len(children(fills, "fill")) - 1))
            marked.setAttribute("applyFill", "1")
            formats.appendChild(marked)
            formats.setAttribute("count", str(len(originals) + 1))
            self._marked_styles[style] = self._marked_styles[str(len(originals))] = str(len(originals))
        return self._marked_styles.get(style, style)

    def _list_changes(self) -> None:
        """Add the changes to the sheet that lists them, below those of any earlier run."""
        name = next((name for name in _LIST_NAMES.values() if name in self._sheets), None) or self._add_list_sheet()
        sheet = self._editable(Address(name, 1, 0))
        rows = [] if sheet.last_line else [[self._say(f"column_{heading}") for heading in _LIST_COLUMNS]]
        for change in sorted(self._changes, key=lambda change: (change.position.sheet, change.position.line)):
            place = [change.position.sheet or "", change.cell, change.element, change.input]
            rows.append([*place, change.old, change.new, self._say(f"remark_{change.kind}")])
        for line, row in enumerate(rows, sheet.last_line + 1):
            for column, text in enumerate(row):
                sheet.set_value((line, column), text)

    def _add_list_sheet(self) -> str:
        """Add an empty sheet for the list of changes, after the others, and return its name."""
        package, name = self._package, _LIST_NAMES[self._language]
        sheets = child(package.root(self._book, to_change=True), "sheets")
        relations = package.root(relations_of(self._book), to_change=True)
        assert sheets is not None
        links = {link.getAttribute("Id"): link.getAttribute("Type") for link in children(relations, "Relationship")}
        link = next(f"rId{number}" for number in count(1) if f"rId{number}" not in links)
        part = next(part for number in count(1) if (part := f"xl/worksheets/sheet{number}.xml") not in package.parts)
        package.parts[part] = f'<worksheet xmlns="{sheets.namespaceURI}"><sheetData/></worksheet>'.encode()
        kind = next(kind for kind in links.values() if kind.endswith("/worksheet"))
        add_child(relations, "Relationship", Id=link, Type=kind, Target=f"/{part}")
        add_child(package.root(CONTENT_TYPES, to_change=True), "Override", PartName=f"/{part}", ContentType=_SHEET_TYPE)
        number = 1 + max(int(sheet.getAttribute("sheetId")) for sheet in children(sheets, "sheet"))
        reference = {"xmlns:r": kind.removesuffix("/worksheet"), "r:id": link}
        add_child(sheets, "sheet", before=None, name=name, sheetId=str(number), **reference)
        self._parts[name], self._sheets[name] = part, Worksheet(package.root(part), [])
        for column in range(len(_LIST_COLUMNS)):
            self._sheets[name].widen(column)
        return name

    def _ask_for_calculation(self) -> None:
        """Make Excel calculate the workbook on opening, and drop its list of formulas, which Excel builds again.

        Excel calculates a workbook whose `calcId` is older than its own, and refuses a list that names a plain cell.
        """
        package = self._package
        if settings := child(package.root(self._book, to_change=True), "calcPr"):
            settings.setAttribute("calcId", "0")
        if chain := package.part_of_type(self._book, "calcChain"):
            package.parts.pop(chain, None)
            for link in [link for link, part in package.related(self._book) if part == chain]:
                package.root(relations_of(self._book), to_change=True).removeChild(link)
            types = package.root(CONTENT_TYPES, to_change=True)
            for override in children(types, "Override"):
                if override.getAttribute("PartName") == f"/{chain}":
                    types.removeChild(override)

    def _say(self, key: str) -> str:
        return Message(f"amendment.{key}").say(self._language)


def _agree(first: CellValue | None, second: CellValue) -> bool:
    """Return whether two values are the same, apart from the noise of floating-point arithmetic."""
    if first is None or isinstance(first, str) or isinstance(second, str):
        return first == second
    return math.isclose(first, second, rel_tol=1e-12, abs_tol=1e-12)
