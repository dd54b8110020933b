"""This module writes the long profile of every line as one HTML file, which prints to scale on A4 paper."""

from collections.abc import Iterator

from markupsafe import Markup

from hidrocheck.judging.result import Result
from hidrocheck.reports import Style, digest
from hidrocheck.reports.drawings.sewer_profiles import notes_on_left_out_sewers
from hidrocheck.reports.drawings.sheets import sheets_of
from hidrocheck.text.terminal import one_line
from hidrocheck.text.wording import say
from hidrocheck.version import VERSION

_OPENING = Markup("""<!DOCTYPE html>
<html lang="{language}"><head><meta charset="utf-8"><title>{title}</title>
<style>
body {{ margin: 1em auto; width: 175mm; font: 9pt Arial, sans-serif; color: #1c2530; }}
h2 {{ break-after: avoid; }}
figure {{ display: inline-block; margin: 0 0 6mm; break-inside: avoid; vertical-align: top; }}
figcaption {{ margin-bottom: 1mm; font-weight: bold; overflow-wrap: anywhere; }}
svg {{ display: block; }}
@page {{ size: A4; margin: 16mm 15mm 17mm 20mm; }}
@media print {{ body {{ margin: 0; }} }}
</style></head><body>
<p class="kicker">{verdict} · hidrocheck {version}</p><h1>{title}</h1><p>{advice}</p>
""")
_FIGURE = Markup('<figure style="width: {:g}mm"><figcaption>{}</figcaption>{}</figure>\n')


def render(result: Result, style: Style) -> Iterator[str]:
    """Yield the HTML of the profiles, sheet by sheet."""
    yield _OPENING.format(
        language=style.language,
        title=style("drawings.profiles"),
        verdict=say(digest.headline(result), style.language),
        version=VERSION,
        advice=style("drawings.print_at_full_size"),
    )
    for error in result.errors:
        yield Markup("<p><strong>{}</strong></p>\n").format(one_line(error.say(style.language)))
    for review in result.reviews:
        yield Markup("<h2>{}</h2>\n").format(one_line(review.design.title))
        if not (sheets := sheets_of(review, style)):
            yield Markup("<p>{}</p>\n").format(style("drawings.no_profiles"))
        yield from map(Markup("<p>{}</p>\n").format, notes_on_left_out_sewers(review, style))
        yield from (_FIGURE.format(sheet.width, sheet.caption, sheet.svg()) for sheet in sheets)
    yield "</body></html>\n"
