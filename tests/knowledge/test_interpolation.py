import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.interpolate import PchipInterpolator, RegularGridInterpolator

from hidrocheck.knowledge.axes import BandAxis, NumericAxis
from hidrocheck.knowledge.interpolation import Interpolator

METHODS = pytest.mark.parametrize("method", ["linear", "log", "pchip", "log-pchip"])


def interpolate(method, nodes, cells, points, **ends):
    axis = NumericAxis(np.array(nodes, dtype=float), **ends)
    positions = axis.positions if method.endswith("pchip") else None
    interpolator = Interpolator(np.array(cells, dtype=float)[:, None], positions, logarithmic=method.startswith("log"))
    return interpolator(axis.locate(np.array(points, dtype=float)))


@st.composite
def curves(draw):
    nodes = sorted(draw(st.sets(st.integers(-500, 500), min_size=2, max_size=9)))
    cells = draw(st.lists(st.floats(0.01, 1000), min_size=len(nodes), max_size=len(nodes)))
    return np.array(nodes) / 10, np.array(cells)


@METHODS
@given(curves())
def test_every_node_gives_its_own_cell_exactly(method, curve):
    nodes, cells = curve
    assert interpolate(method, nodes, cells, nodes).tolist() == cells.tolist()


@METHODS
@given(curves(), st.floats(0, 1))
def test_a_value_never_overshoots_its_neighbours(method, curve, share):
    nodes, cells = curve
    values = interpolate(method, nodes, cells, nodes[:-1] + share * np.diff(nodes))
    assert (values >= np.minimum(cells[:-1], cells[1:]) * (1 - 1e-9)).all()
    assert (values <= np.maximum(cells[:-1], cells[1:]) * (1 + 1e-9)).all()


@METHODS
@given(curves(), st.floats(1e-4, 1e6))
def test_a_table_is_never_extrapolated(method, curve, beyond):
    nodes, cells = curve
    points = [nodes[0] - beyond, nodes[-1] + beyond, np.nan, np.inf]
    assert np.isnan(interpolate(method, nodes, cells, points)).all()


@METHODS
@given(curves(), st.floats(1e-4, 1e6))
def test_only_an_end_declared_open_serves_values_beyond_it(method, curve, beyond):
    nodes, cells = curve
    points = [nodes[0] - beyond, nodes[-1] + beyond]
    np.testing.assert_equal(interpolate(method, nodes, cells, points, holds_above=True), [np.nan, cells[-1]])
    np.testing.assert_equal(interpolate(method, nodes, cells, points, holds_below=True), [cells[0], np.nan])


@METHODS
def test_a_blank_cell_removes_its_two_intervals_but_not_the_neighbouring_nodes(method):
    values = interpolate(method, [1, 2, 3, 4, 5], [1, 2, np.nan, 4, 5], [1.5, 2, 2.5, 3, 3.5, 4, 4.5])
    assert np.isnan(values).tolist() == [False, False, True, True, True, False, False]


def test_rounding_noise_does_not_push_a_node_into_a_hole():
    assert interpolate("linear", [0.2, 0.3, 0.4], [1, 2, np.nan], [0.1 + 0.2]).tolist() == [2]


def test_logarithms_give_the_geometric_mean_midway():
    assert interpolate("log", [0, 2], [1, 100], [1]) == pytest.approx([10])


@given(curves())
def test_the_cubic_is_scipys(curve):
    nodes, cells = curve
    points = np.linspace(nodes[0], nodes[-1], 23)
    assert interpolate("pchip", nodes, cells, points) == pytest.approx(PchipInterpolator(nodes, cells)(points))


@given(st.integers(0, 1000))
def test_two_axes_agree_with_scipy(seed):
    random = np.random.default_rng(seed)
    axes = [NumericAxis(random.uniform(0.1, 1, size).cumsum()) for size in (5, 4)]
    cells = random.uniform(size=(5, 4))
    points = [random.uniform(*axis.extent, 50) for axis in axes]
    expected = RegularGridInterpolator([axis.nodes for axis in axes], cells)(np.column_stack(points))
    assert Interpolator(cells)(*map(NumericAxis.locate, axes, points)) == pytest.approx(expected)


@pytest.mark.parametrize(("edge_to_lower", "band"), [(True, 0), (False, 1)])
def test_a_shared_edge_goes_to_the_declared_band_and_a_gap_to_none(edge_to_lower, band):
    place = BandAxis(np.array([[0, 1], [1, 2], [3, np.inf]]), edge_to_lower).locate(np.array([1, 2.5, 9]))
    assert place.inside.tolist() == [True, False, True]
    assert place.index[place.inside].tolist() == [band, 2]
