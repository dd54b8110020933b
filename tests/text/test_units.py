import pint
import pytest

from hidrocheck.text import units
from hidrocheck.text.data import DATA

BASES = ("[mass]", "[length]", "[time]", "[angle]", "[temperature]", "[return_period]")


def test_every_unit_is_what_pint_makes_of_its_definition():
    registry = pint.UnitRegistry(str(DATA / "kb" / "units.txt"))
    names = [name for name in registry if not name.startswith("delta_")]
    assert len(names) > 150
    for name in names:
        powers = tuple(registry.get_dimensionality(name).get(base, 0) for base in BASES)
        unit = units.unit(name)
        assert (unit.factor, unit.dimension.powers) == (
            pytest.approx(registry.get_root_units(name)[0], rel=1e-14),
            powers,
        )
