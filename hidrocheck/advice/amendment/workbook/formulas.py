"""This module calculates the common spreadsheet formulas, so that their stored results can follow a changed cell.

A formula is never given to Python's `eval`. A formula that uses anything else raises `NotCalculated`.
"""

import math
import operator
from collections.abc import Callable, Iterator
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import partial
from typing import Any

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError

from hidrocheck.advice.amendment.cells import CellValue

Table = list[list[CellValue | None]]  # the values of a range by row, with None for an empty cell
Term = Callable[[], Any]  # Terms are calculated on demand, because IF calculates only one of its branches.


class NotCalculated(Exception):  # noqa: N818
    """A formula uses a function or a reference that this module does not know, or its result is an error."""


def references_in(formula: str) -> list[str] | None:
    """Return the ranges and names that a formula reads, or None if the formula may read any cell."""
    try:
        tokens = Tokenizer(f"={formula}").items
    except (TokenizerError, IndexError):
        return None
    if not formula or any(token.value.upper() in {"INDIRECT(", "OFFSET("} for token in tokens):
        return None
    return [token.value for token in tokens if token.subtype == Token.RANGE]


def calculate(formula: str, read: Callable[[str], Table]) -> CellValue:
    """Return the result of a formula. `read` returns the values of a range or a name."""
    try:
        parser = _Parser([token for token in Tokenizer(f"={formula}").items if token.type != Token.WSPACE], read)
        term = parser.expression()
        result = _single(term())
    except (TokenizerError, ArithmeticError, LookupError, TypeError, ValueError, RecursionError) as error:
        raise NotCalculated from error
    if parser.tokens or not (result is None or isinstance(result, str) or math.isfinite(result)):
        raise NotCalculated
    return 0.0 if result is None else result


class _Parser:
    """A parser that turns the tokens of a formula into a term, with the precedence that Excel gives its operators."""

    def __init__(self, tokens: list[Token], read: Callable[[str], Table]) -> None:
        self.tokens, self._read = tokens[::-1], read

    def expression(self, least_precedence: int = 0) -> Term:
        """Return the next expression whose operators have at least the given precedence."""
        left = self._operand()
        while self.tokens and self.tokens[-1].type == Token.OP_IN:
            precedence, operation = _OPERATORS[self.tokens[-1].value]
            if precedence < least_precedence:
                break
            self.tokens.pop()
            left = partial(_apply, operation, left, self.expression(precedence + 1))
        return left

    def _operand(self) -> Term:
        token = self.tokens.pop()
        if token.type == Token.OP_PRE:  # A sign binds more tightly than a power, so -2^2 is 4.
            return partial(_apply, _arithmetic(operator.neg) if token.value == "-" else _single, self._operand())
        term = self._call(token.value[:-1].upper()) if token.subtype == Token.OPEN else self._value(token)
        while self.tokens and self.tokens[-1].type == Token.OP_POST:
            self.tokens.pop()
            term = partial(_apply, _arithmetic(lambda percent: percent / 100), term)
        return term

    def _value(self, token: Token) -> Term:
        if token.subtype == Token.RANGE:
            return partial(self._read, token.value)
        readers: dict[str, Callable[[str], CellValue]] = {
            Token.NUMBER: float,
            Token.TEXT: lambda text: text[1:-1].replace('""', '"'),
            Token.LOGICAL: lambda text: text == "TRUE",
        }
        return partial(readers[token.subtype], token.value)

    def _call(self, name: str) -> Term:
        """Return the call of a function, or the expression in brackets if there is no name."""
        arguments = []
        while self.tokens[-1].subtype != Token.CLOSE:
            arguments.append(self.expression())
            if self.tokens[-1].type == Token.SEP:
                self.tokens.pop()
        self.tokens.pop()
        if name == "IF":
            branches: list[Term] = [*arguments, lambda: False]
            return lambda: branches[1 if _number(branches[0]()) else 2]()
        if name == "IFERROR":  # If the first argument cannot be calculated here, that does not prove it an error.
            return arguments[0]
        return partial(_apply, _FUNCTIONS[name], *arguments)


def _apply(function: Callable[..., Any], *terms: Term) -> Any:
    return function(*(term() for term in terms))


def _single(value: Any) -> CellValue | None:
    """Return a value, or the value of a range of one cell."""
    ((single,),) = value if isinstance(value, list) else [[value]]
    return single  # type: ignore[no-any-return]


def _number(value: Any) -> float:
    """Return a value as a number. Text is refused, because its meaning depends on the user's language."""
    if isinstance(single := _single(value), str):
        raise NotCalculated
    return float(single or 0)


def _numbers(*values: Any) -> Iterator[float]:
    """Yield the numbers among values and ranges. The texts and logical values of a range are left out."""
    for value in values:
        cells = [cell for row in value for cell in row] if isinstance(value, list) else [_number(value)]
        yield from (cell for cell in cells if type(cell) is float)


def _arithmetic(function: Callable[..., float]) -> Callable[..., float]:
    return lambda *values: float(function(*map(_number, values)))


def _rank(value: Any, other: Any = 0.0) -> tuple[bool, CellValue]:
    """Return the key by which a value is compared with another. Any text is greater than any number."""
    if (single := _single(value)) is None:
        single = "" if isinstance(_single(other), str) else 0.0
    return (True, single.casefold()) if isinstance(single, str) else (False, float(f"{single:.15g}"))


def _comparison(compare: Callable[[Any, Any], bool]) -> Callable[..., bool]:
    return lambda first, second: compare(_rank(first, second), _rank(second, first))


def _join(*values: Any) -> str:
    return "".join(f"{text:.15g}" if isinstance(text, float) else str(text or "") for text in map(_single, values))


def _round(mode: str, value: float, digits: float = 0) -> float:
    return float(
        Decimal(f"{value:.15g}").quantize(
            Decimal(10) ** -int(digits) if digits >= 0 else Decimal(f"1e{-int(digits)}"), mode
        )
    )


def _look_up(key: Any, table: Table, column: Any, is_sorted: Any = True) -> CellValue | None:
    """Return what VLOOKUP returns."""
    rows, wanted = [row for row in table if row[0] is not None], _rank(key)
    if _number(is_sorted):
        return [row for row in rows if _rank(row[0]) <= wanted and _rank(row[0])[0] == wanted[0]][-1][
            int(_number(column)) - 1
        ]
    return [row for row in rows if _rank(row[0]) == wanted][0][int(_number(column)) - 1]  # noqa: RUF015


_COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
}
_OPERATORS: dict[str, tuple[int, Callable[..., Any]]] = {
    **{sign: (0, _comparison(compare)) for sign, compare in _COMPARISONS.items()},
    "&": (1, _join),
    "+": (2, _arithmetic(operator.add)),
    "-": (2, _arithmetic(operator.sub)),
    "*": (3, _arithmetic(operator.mul)),
    "/": (3, _arithmetic(operator.truediv)),
    "^": (4, _arithmetic(math.pow)),
}
_AS_IN_PYTHON = ("sqrt", "exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "radians", "degrees")
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "": lambda value: value,
    **{name.upper(): _arithmetic(getattr(math, name)) for name in _AS_IN_PYTHON},
    "PI": lambda: math.pi,
    "ABS": _arithmetic(abs),
    "INT": _arithmetic(math.floor),
    "LN": _arithmetic(math.log),
    "LOG": _arithmetic(lambda value, base=10: math.log(value, base)),
    "POWER": _arithmetic(math.pow),
    "ROUND": _arithmetic(partial(_round, ROUND_HALF_UP)),
    "ROUNDUP": _arithmetic(partial(_round, ROUND_UP)),
    "ROUNDDOWN": _arithmetic(partial(_round, ROUND_DOWN)),
    "SUM": lambda *values: math.fsum(_numbers(*values)),
    "MIN": lambda *values: min(_numbers(*values), default=0.0),
    "MAX": lambda *values: max(_numbers(*values), default=0.0),
    "AVERAGE": lambda *values: math.fsum(_numbers(*values)) / len(list(_numbers(*values))),
    "AND": lambda *values: all(map(_number, values)),
    "OR": lambda *values: any(map(_number, values)),
    "NOT": lambda value: not _number(value),
    "TRUE": lambda: True,
    "FALSE": lambda: False,
    "CONCATENATE": _join,
    "VLOOKUP": _look_up,
}
