"""This module recognises reports that hidrocheck wrote, so that other files are not overwritten by mistake."""

import re
from contextlib import suppress
from pathlib import Path

from hidrocheck.reports.csv import headings
from hidrocheck.text.wording import Language, catalogue

MAKER = "hidrocheck"
# This many bytes are read at each end of a file. The HTML report names hidrocheck only after its style sheet.
_BYTES_INSPECTED = 40_000
_LANGUAGES: tuple[Language, ...] = ("en", "es")
_HEADLINES = ("passes", "passes_with_reservations", "fails", "undecided", "not_checked")
_COUNT = r"(\d+ [\w ]+|[\w ]+: \d+)"  # The second form is that of the reports that releases 1.0 and 1.1 wrote.
_REPORT_OPENINGS = re.compile(
    r"""\{"hidrocheck": 1, "ok": """
    r"""|\{"type": "FeatureCollection", "name": "hidrocheck", """
    r"""|\#\ hidrocheck:\ """
    r"""|<\?xml[^>]*>\s*<testsuites name="hidrocheck\""""
    r"""|\{\s*"\$schema": "[^"]*sarif.{0,200}"name": "hidrocheck\""""
    r"""|<!DOCTYPE html>.*<p class="kicker">[^<]* hidrocheck \d""",
    re.DOTALL,
)


def is_untouched_office_file(path: Path) -> bool:
    """Return whether hidrocheck wrote this workbook or Word document, and nobody has saved it since.

    A file that someone has saved may hold that person's work.
    """
    import zipfile  # Every check imports this module, and few of them write an Office file.

    with suppress(zipfile.BadZipFile, KeyError), zipfile.ZipFile(path) as archive:
        with archive.open("docProps/core.xml") as stream:
            properties = stream.read(_BYTES_INSPECTED).decode("utf-8", "replace")
        dates = set(re.findall(r"<dcterms:\w+ [^>]*>([^<]*)", properties))
        return f"<cp:lastModifiedBy>{MAKER}<" in properties and len(dates) == 1
    return False


def is_report(path: Path) -> bool:
    """Return whether the file starts or ends like a report in one of hidrocheck's text formats."""
    with path.open("rb") as stream:
        start = stream.read(_BYTES_INSPECTED).decode("utf-8-sig", "replace").lstrip()
        stream.seek(max(path.stat().st_size - _BYTES_INSPECTED, 0))
        last_line = stream.read().decode("utf-8", "replace").rstrip().rpartition("\n")[2]
    first_cells = re.split("[,;]", start.partition("\n")[0].rstrip())
    headlines = (catalogue("report")[key][language] for key in _HEADLINES for language in _LANGUAGES)
    return bool(
        _REPORT_OPENINGS.match(start)
        or first_cells in map(headings, _LANGUAGES)
        or re.fullmatch(rf"({'|'.join(headlines)})  {_COUNT}(, {_COUNT})*", last_line)
    )
