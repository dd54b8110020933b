import pytest

from hidrocheck import InputError
from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.text.wording import Message


def variable(unit="", kind="number", **more):
    return Variable("x", Message("design.level"), kind, unit, **more)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("400 mm", "mm", 0.4),
        ("400MM", "mm", 0.4),
        ("12 in", "mm", 0.3048),
        ('12"', "mm", 0.3048),
        ("3 ft", "m", 0.9144),
        ("85 L/s", "l/s", 0.085),
        ("85 l/seg", "l/s", 0.085),
        ("3600 m³/h", "l/s", 1),
        ("1 m^3/s", "l/s", 1),
        ("1 m3 s-1", "l/s", 1),
        ("1 cfs", "l/s", 0.3048**3),
        ("60 gpm", "l/s", 0.003785411784),
        ("0.113 Hm3", "m3", 113000),
        ("20 Mm3", "m3", 2e7),
        ("20 MMC", "m3", 2e7),
        ("20 mm3", "m3", 2e-8),
        ("Ø 300 mm", "mm", 0.3),
        ("30 m.c.a.", "kPa", 294300),
        ("30 mH2O", "kPa", 294300),
        ("2,1 kg/cm²", "kPa", 206010),
        ("2.5 Mpa", "kPa", 2.5e6),
        ("1.8 t/m3", "kN/m3", 17658),
        ("1,14e-6 m2/s", "m2/s", 1.14e-6),
        ("90°", "deg", 90),
        ("90º", "deg", 90),
        ("15 ºC", "degC", 15),
        ("500 años", "yr", 500),
        ("0.1 g", "g", 0.981),
        ("2 días", "s", 172800),
        ("−3,5 m", "m", -3.5),
        ("1 200 mm", "mm", 1.2),
        ("0", "m", 0),
    ],
)
def test_a_value_is_read_into_si(text, unit, value):
    assert read_value(variable(unit), text) == pytest.approx(value)


@pytest.mark.parametrize(
    "text", ["0.5 %", "0,5%", "5 ‰", "5 %o", "5 0/00", "1/200", "1:200", "1 / 200", "0.005", "0.005 m/m", "5 m/km"]
)
def test_every_way_to_write_a_slope_means_the_same(text):
    assert read_value(variable("%", "slope"), text) == pytest.approx(0.005)


@pytest.mark.parametrize(
    ("text", "target", "message"),
    [
        ("400", variable("mm", low=0.025, high=12), "did you mean 400 mm?"),
        ("0.4", variable("mm", low=0.025, high=12), "did you mean 0.4 m?"),
        ("400 m", variable("mm", low=0.025, high=12), "did you mean 400 mm?"),
        ("400 l/s", variable("mm"), "not measured in"),
        ("400 furlongs", variable("mm"), "unknown unit"),
        ("400 mm mm mm/", variable("mm"), "unknown unit"),
        ("0.013 m", variable(), "pure number"),
        ("0.5", variable("%", "slope"), "ambiguous"),
        ("1/1.000", variable("%", "slope"), "ambiguous"),
        ("1/0", variable("%", "slope"), "not a number"),
        ("3:2", variable("", "batter"), "ambiguous"),
        ("1,200 l/s", variable("l/s"), "1.2 l/s or 1200 l/s"),
        ("2.5", variable("", "count"), "whole number"),
        (".nan", variable(), "not a number"),
        ("inf", variable(), "not a number"),
        ("1e999 m", variable("m"), "not a number"),
        ("maybe", variable("", "flag"), "true or false"),
    ],
)
def test_what_could_be_misread_is_refused_with_a_remedy(text, target, message):
    with pytest.raises(InputError) as refusal:
        read_value(target, text)
    assert message in str(refusal.value)


def test_a_head_may_be_typed_as_a_pressure():
    assert read_value(variable("m", "head"), "0,21 kgf/cm2") == pytest.approx(2.1)
