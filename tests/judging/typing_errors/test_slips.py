import pytest
from hypothesis import given
from hypothesis import strategies as st

from hidrocheck.calculation.model import Variable
from hidrocheck.design.batch import Origin
from hidrocheck.judging.typing_errors.slips import TypedValue
from hidrocheck.text.errors import Position
from hidrocheck.text.wording import Message

LEVEL = Variable("level", Message("design.level"), "level", "m", low=-500.0, high=9000.0)
FLOW = Variable("flow", Message("design.volume"), unit="l/s", low=0.0, high=1000.0)
SLOPE = Variable("slope", Message("design.volume"), "slope", "%")


def slips(variable, text, value, **origin):
    typed = TypedValue.of(variable, Origin(text, Position("a"), **origin), value)
    return typed and {slip.text: slip.value for slip in typed.slips()}


@pytest.mark.parametrize(
    ("variable", "text", "value", "meant", "meant_value"),
    [
        (LEVEL, "375.50 ft", 375.5 * 0.3048, "357.50 ft", 357.5 * 0.3048),
        (LEVEL, "104,50 m", 104.5, "105,40 m", 105.4),
        (LEVEL, "1.021,01 m", 1021.01, "1022,01 m", 1022.01),
        (LEVEL, "122.01 m", 122.01, "1022.01 m", 1022.01),
        (LEVEL, "-2.10 m", -2.1, "-1.20 m", -1.2),
        (FLOW, "610,3 l/s", 0.6103, "160,3 l/s", 0.1603),
        (FLOW, "1255 m3/h", 1255 / 3600, "1.2550 m3/h", 1.255 / 3600),  # 1.255 could be read as a thousand
        (SLOPE, "1/20", 0.05, "1/200", 0.005),
    ],
)
def test_a_slip_keeps_the_unit_and_the_decimal_mark(variable, text, value, meant, meant_value):
    assert slips(variable, text, value)[meant] == pytest.approx(meant_value)


def test_another_unit_is_proposed_only_where_the_unit_is_typed_beside_the_number():
    assert slips(FLOW, "38 m3/s", 38.0, span=(0, 7))["38 l/s"] == pytest.approx(0.038)
    assert "38 l/s" not in slips(FLOW, "38 m3/s", 38.0)


def test_a_value_that_was_not_typed_has_no_slips():
    assert slips(LEVEL, "101.250 m", 101.25, is_derived=True) is None
    assert slips(LEVEL, "101.25 m", 30.861) is None


@given(st.integers(1000, 899_999), st.integers(0, 2), st.integers(1, 9))
def test_any_one_wrong_digit_can_be_undone(centimetres, place, step):
    digits = list(str(centimetres))
    digits[-1 - place] = str((int(digits[-1 - place]) + step) % 10)
    typed = int("".join(digits)) / 100
    assert f"{centimetres / 100:.2f} m" in slips(LEVEL, f"{typed:.2f} m", typed)
