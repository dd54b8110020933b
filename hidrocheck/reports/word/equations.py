"""This module writes a typeset equation as Office Math (OMML), which Word's equation editor can edit."""

from collections.abc import Iterable
from xml.sax.saxutils import escape

from hidrocheck.reports.annex.mathematics import (
    Math,
    MathBrackets,
    MathFraction,
    MathIntegral,
    MathPower,
    MathRoot,
    MathRow,
    MathSubscript,
    MathText,
)

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_AS_PLAIN_TEXT = "<m:rPr><m:nor/></m:rPr>"


def office_math(pieces: Iterable[Math]) -> str:
    """Return the XML of one displayed equation, aligned to the left."""
    alignment = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara>{alignment}<m:oMath>{''.join(map(_element, pieces))}</m:oMath></m:oMathPara>"


def _element(layout: Math) -> str:
    match layout:
        case MathText():
            return _run(layout)
        case MathRow(items):
            return "".join(map(_element, items))
        case MathFraction(numerator, denominator):
            return _structure("f", num=numerator, den=denominator)
        case MathPower(base, exponent):
            return _structure("sSup", e=base, sup=exponent)
        case MathSubscript(base, subscript):
            return _structure("sSub", e=base, sub=subscript)
        case MathRoot(radicand):
            return _structure("rad", '<m:degHide m:val="1"/>', deg=MathRow(()), e=radicand)
        case MathBrackets(inner, opening, closing):
            return _structure("d", f'<m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/>', e=inner)
        case MathIntegral(low, high, integrand):
            return _structure("nary", '<m:chr m:val="∫"/><m:limLoc m:val="subSup"/>', sub=low, sup=high, e=integrand)


def _run(token: MathText) -> str:
    """Return a run. A long symbol is plain italic text, or LibreOffice would take `Re` for a real part."""
    is_long_symbol = token.kind == "letter" and len(token.text) > 1
    look = _AS_PLAIN_TEXT if is_long_symbol or token.kind == "words" or token.text == "/" else ""
    font = f"<w:rPr>{_FONT}{'<w:i/>' * is_long_symbol}</w:rPr>"
    return f'<m:r>{look}{font}<m:t xml:space="preserve">{escape(token.text)}</m:t></m:r>'


def _structure(tag: str, properties: str = "", **arguments: Math) -> str:
    """Return an element with its properties and its arguments, which must be in the order that the schema requires."""
    inside = "".join(f"<m:{name}>{_element(layout)}</m:{name}>" for name, layout in arguments.items())
    return f"<m:{tag}><m:{tag}Pr>{properties}</m:{tag}Pr>{inside}</m:{tag}>"
