"""The calculations over a network agree with their definitions, worked out one reach at a time."""

from functools import cache

import numpy as np
import pytest

from hidrocheck.hydraulics.network import Network


def random_network(seed):
    """Return a shuffled network with splits but no loops, the local values of its reaches, and two more columns."""
    random = np.random.default_rng(seed)
    starts = np.concatenate([np.arange(60), random.integers(0, 60, seed % 7)])
    ends = starts + random.integers(1, 2 + seed % 5 * 3, len(starts))
    order = random.permutation(len(starts))
    local = np.where(random.random(len(starts)) < 0.01, np.nan, random.random(len(starts)))
    return Network(starts[order], ends[order]), local, random.random((2, len(starts)))


def reach_by_reach(network, combine):
    value = cache(
        lambda row: combine(row, {above: value(above) for above in np.flatnonzero(network.ends == network.starts[row])})
    )
    return [value(row) for row in range(len(network.starts))]


@pytest.mark.parametrize("seed", range(20))
def test_sums_and_maxima_follow_their_definitions(seed):
    network, local, (other, shares) = random_network(seed)
    used = np.where(network.outlet_counts[network.starts] > 1, shares, 1)
    floor = np.where(other > 0.8, 9 * other, np.nan)
    sums = reach_by_reach(
        network, lambda row, above: np.max([np.nan_to_num(floor[row]), local[row] + used[row] * sum(above.values())])
    )
    latest = reach_by_reach(
        network, lambda row, above: np.max([local[row], *(time + other[inflow] for inflow, time in above.items())])
    )
    np.testing.assert_allclose(network.sums(local, floor, shares), sums)
    np.testing.assert_allclose(network.maxima(local, other), latest)


def test_a_very_long_branched_chain_is_summed_without_recursion():
    trunk = np.arange(20_000)
    network = Network(np.concatenate([trunk, trunk + 30_000]), np.concatenate([trunk + 1, trunk + 1]))
    assert network.sums(np.ones(40_000), np.full(40_000, np.nan), np.ones(40_000))[19_999] == 39_999


def test_a_loop_is_distinguished_from_the_reaches_above_and_below_it():
    network = Network(np.array([0, 1, 2, 3, 3, 7, 9]), np.array([1, 2, 3, 1, 4, 8, 9]))
    assert network.in_loop.tolist() == [False, True, True, True, False, False, True]
    assert network.in_or_below_loop.tolist() == [False, True, True, True, True, False, True]
    assert network.component_count == 3
