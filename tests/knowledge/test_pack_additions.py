"""Facts, inputs and quantities that belong to a pack."""

import pytest

SEWER = {"id": "a", "type": "sewer", "manning_n": 0.013, "diameter": "300 mm", "slope": "1 %", "flow": "30 l/s"}
PACK = """
id: {id}
version: 1.0.0
title: Ours
status: practice
status_checked: 2026-12-19
facts:
  tourists: {{title: tourists, kind: count}}
inputs:
  sewer:
    {name}: {{title: something, unit: {unit}}}
rules:
  - {{id: size, title: Size, applies_to: sewer, value: diameter, min: 400 mm if tourists > 100 else 0, source: Ours}}
"""


@pytest.fixture
def pack(write):
    return lambda id="ours", name="trench", unit="m": write(f"{id}.yaml", PACK.format(id=id, name=name, unit=unit))


@pytest.mark.parametrize(("tourists", "verdict"), [(100, "pass"), (101, "fail")])
def test_a_fact_given_once_reaches_every_element(check, pack, tourists, verdict):
    checked = check(SEWER, SEWER | {"id": "b"}, rules=pack(), tail=f"facts: {{tourists: {tourists}}}")
    assert [checked.verdict("size", element) for element in "ab"] == [verdict] * 2


def test_a_fact_given_on_an_element_is_refused_with_where_it_belongs(check, pack):
    ((line, message),) = check(SEWER | {"tourists": 3}, rules=pack()).errors
    assert (line, "under `facts:`" in message) == (4, True)


def test_two_packs_share_an_input_that_they_declare_alike(check, pack):
    checked = check(SEWER | {"trench": "2 m"}, rules=f"{pack()}, {pack('theirs')}", tail="facts: {tourists: 1}")
    assert (checked.result.ok, checked.values()["trench"]) == (True, 2)


def test_two_packs_may_not_mean_different_things_by_one_name(check, pack):
    ((_, message),) = check(SEWER, rules=f"{pack()}, {pack('theirs', unit='s')}").errors
    assert "`trench` is already taken" in message
