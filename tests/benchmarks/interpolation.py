"""This benchmark times a million look-ups in a two-axis table against SciPy's RegularGridInterpolator."""

import numpy as np
from measuring import best_times, report
from scipy.interpolate import RegularGridInterpolator

import hidrocheck
from hidrocheck.knowledge.grid import NORMAL
from hidrocheck.knowledge.library import open_library

POINTS = 1_000_000
# The second table is the largest, and has errata to track. Its ranges keep clear of its blank cells.
RANGES = {
    "expansion-gibson": {"diameter_ratio": (1.1, 3), "angle": (2, 50)},
    "orifice-rectangular": {"head": (0.03, 3), "height": (0.01, 0.2)},
}


def measure(table: str) -> None:
    """Check that hidrocheck and SciPy agree on random points of the table, and print the ratio of their times."""
    random = np.random.default_rng(0)
    arguments = {name: random.uniform(*ends, POINTS) for name, ends in RANGES[table].items()}
    points = np.column_stack(list(arguments.values()))
    grid = open_library().entry(table).grid
    scipy = RegularGridInterpolator([printed.axis.nodes for printed in grid.printed_axes], grid.cells[NORMAL])
    np.testing.assert_allclose(hidrocheck.lookup(table, **arguments).value, scipy(points), rtol=1e-7)
    ours, baseline = best_times([lambda: hidrocheck.lookup(table, **arguments), lambda: scipy(points)], rounds=7)
    report(table, ours, baseline, 2)


for name in RANGES:
    measure(name)
