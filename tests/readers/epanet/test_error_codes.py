"""Each hint belongs to an error that EPANET's own list describes in the hint's terms."""

import pytest

from hidrocheck.readers.epanet.inp import _HINT_BY_ERROR_CODE

WORDS_OF_THE_ENGINE = {
    "hint_syntax": ("syntax", "keyword"),
    "hint_number": ("numeric value",),
    "hint_undefined": ("undefined",),
    "hint_range": ("property value", "option value"),
    "hint_duplicate": ("duplicate",),
    "hint_valve": ("valve connection",),
    "hint_same_ends": ("same start and end",),
    "hint_source": ("not enough nodes", "no tanks"),
    "hint_tank_levels": ("levels for tank",),
    "hint_pump_curve": ("head curve",),
    "hint_order": ("nonincreasing",),
    "hint_unconnected": ("unconnected",),
    "hint_name": ("ID name",),
}


def test_each_hint_fits_the_error_that_the_engine_lists_under_its_code():
    engine = pytest.importorskip("epanet")
    for code, hint in _HINT_BY_ERROR_CODE.items():
        _, said = engine.EN_geterror(code)
        assert any(words in said for words in WORDS_OF_THE_ENGINE[hint.key.partition(".")[2]]), said
