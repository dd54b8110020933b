"""docs/expressions.md describes every function of the expression language, and no function that does not exist."""

import ast
import inspect
import re

import pytest

from hidrocheck.calculation.dimensions import ExpressionChecker
from hidrocheck.calculation.expressions import nodes, parser
from hidrocheck.calculation.expressions.functions import FUNCTIONS
from hidrocheck.knowledge.library import open_library

KEYWORDS = {"not", "true", "false"}


@pytest.fixture
def page(root):
    return (root / "docs" / "expressions.md").read_text(encoding="utf-8")


def special_functions():
    """Return the functions that have a syntax of their own, which are the texts in the parser's `case` patterns."""
    patterns = (node for node in ast.walk(ast.parse(inspect.getsource(parser))) if isinstance(node, ast.MatchValue))
    return {pattern.value.value for pattern in patterns if isinstance(pattern.value, ast.Constant)}


def test_the_tables_list_exactly_the_functions_of_the_language(page):
    names = {*FUNCTIONS, *nodes.PASS_ARGUMENT_COUNTS, *nodes.ALIASES, *special_functions()}
    functions = {name for name in names if name[0].isalpha()} - KEYWORDS
    first_cells = re.findall(r"^\| (`.*?) \| \S", page, re.MULTILINE)
    assert set(re.findall(r"`(\w+)\(", " ".join(first_cells))) == functions


def test_every_operator_and_constant_is_listed(page):
    symbols = {name for name in FUNCTIONS if not name[0].isalpha()} | KEYWORDS | set(parser.CONSTANTS)
    assert {symbol for symbol in symbols if f"`{symbol}`" not in page} == set()


def test_the_examples_are_valid_for_a_sewer(page):
    examples = re.search(r"```text\n(.*?)```", page, re.DOTALL)[1].splitlines()
    checker = ExpressionChecker(open_library().element_type("sewer"))
    types = [checker.infer(parser.parse(example)) for example in examples]
    assert types.count("truth") == 2
