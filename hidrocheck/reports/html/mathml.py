"""This module writes a typeset equation as MathML Core, which browsers draw without any script."""

from html import escape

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

_TAGS = {"letter": "mi", "number": "mn", "sign": "mo", "words": "mtext"}


def mathml(layout: Math) -> str:
    """Return a `<math>` element in display style."""
    return f'<math displaystyle="true">{_element(layout)}</math>'


def _element(layout: Math) -> str:
    match layout:
        case MathText(text, kind):
            return f"<{_TAGS[kind]}{_attributes(layout)}>{escape(text)}</{_TAGS[kind]}>"
        case MathRow(items):
            return _parent("mrow", *items)
        case MathFraction(numerator, denominator):
            return _parent("mfrac", numerator, denominator)
        case MathPower(base, exponent):
            return _parent("msup", base, exponent)
        case MathSubscript(base, subscript):
            return _parent("msub", base, subscript)
        case MathRoot(radicand):
            return _parent("msqrt", radicand)
        case MathBrackets(inner, opening, closing):
            return f"<mrow><mo>{opening}</mo>{_element(inner)}<mo>{closing}</mo></mrow>"
        case MathIntegral(low, high, integrand):
            return f"<mrow><msubsup><mo>∫</mo>{_element(low)}{_element(high)}</msubsup>{_element(integrand)}</mrow>"


def _attributes(token: MathText) -> str:
    """Return the attribute that keeps the space round a sign at the start of a continued line."""
    return ' form="infix"' if token.kind == "sign" and token.text in "=⇒+−" else ""


def _parent(tag: str, *children: Math) -> str:
    return f"<{tag}>{''.join(map(_element, children))}</{tag}>"
