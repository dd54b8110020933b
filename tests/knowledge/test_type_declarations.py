"""An element type declares how it joins a network and how reports show it."""

from dataclasses import replace
from typing import get_args

import pytest

from hidrocheck.design.nodes import ENDS
from hidrocheck.knowledge.formats.elements import ChartName
from hidrocheck.knowledge.library import Library
from hidrocheck.reports.charts import CHARTS_BY_NAME


@pytest.fixture(scope="module")
def types():
    library = Library()
    return [library.versioned("type", type_id) for type_id in library.type_files]


def test_a_type_declares_the_network_that_its_inputs_describe(types):
    for content in types:
        names_its_ends = set(ENDS.values()) <= set(content.inputs)
        refers_to_nodes = set(ENDS) <= set(content.inputs)
        expected = ("nodes" if refers_to_nodes else "reaches") if names_its_ends else None
        assert content.network == expected, content.id


def test_only_one_type_joins_at_nodes(types):
    assert [content.network for content in types].count("nodes") == 1


def test_every_column_of_a_calculation_table_is_a_variable_of_its_type(types):
    with_tables = [content for content in types if content.calculation_table]
    assert with_tables
    for content in with_tables:
        assert set(content.calculation_table.columns) <= {*content.inputs, *content.quantities}, content.id


def test_every_chart_that_a_type_may_name_can_be_drawn():
    assert set(get_args(ChartName)) == set(CHARTS_BY_NAME)


def test_the_declarations_do_not_change_the_hash_in_lock_files(types):
    for content in types:
        undeclared = replace(content, network=None, calculation_table=None, charts=())
        assert undeclared.sha256() == content.sha256(), content.id
