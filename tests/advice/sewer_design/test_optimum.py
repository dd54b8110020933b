"""These tests compare designs with optima that are known, or that are found by trying every combination of sizes."""

import itertools
import json
import math
import random
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import brentq

import hidrocheck

MANNING_N = 0.013
SIZES = (0.2, 0.3, 0.4, 0.5)
# The limits, in SI units, of a pack that the search has never seen.
COVER, DEPTH, LEAST_SLOPE, LEAST_SHEAR, VELOCITY, FILLING, DROP = 1.1, 14.0, 0.002, 1.5, 2.8, 0.7, 0.8
RULES = {
    "cover": {"value": "cover", "min": f"{COVER} m"},
    "depth": {"applies_to": "node", "value": "depth", "max": f"{DEPTH} m"},
    "fall": {"value": "(upstream_invert - downstream_invert) / length", "min": LEAST_SLOPE},
    "shear": {"value": "shear_stress", "min": f"{LEAST_SHEAR} Pa"},
    "velocity": {"value": "velocity", "max": f"{VELOCITY} m/s"},
    "filling": {"value": "filling", "max": FILLING},
    "growth": {"when": "incoming_count > 0", "require": "size_step >= 0"},
    "crowns": {
        "when": "incoming_count > 0",
        "value": "least(incoming.downstream_crown) - upstream_invert - diameter",
        "min": 0,
    },
    "drop": {"applies_to": "node", "when": "inlet_count > 0 and outlet_count > 0", "value": "drop", "max": f"{DROP} m"},
}
COSTS = {
    "sewer": "length / (1 m) * (90 * (diameter / (1 m))^1.3 + 6 * ((upstream_cover + downstream_cover) / (2 m))^1.8)",
    "node": "100 + 40 * (depth / (1 m))^2",
}
GROUND_SLOPES = {"flat": (-0.002, 0.003), "rolling": (-0.02, 0.03), "steep": (0.03, 0.09), "terraced": (0, 0.002, 0.11)}


@dataclass
class Pipe:
    """A pipe that runs from the node of its own number to the node `end`. Node 0 is the outfall."""

    end: int
    length: float
    flow: float = 0.0


def random_network(seed, terrain, count=5):
    """Return pipes by number, and the ground level of each node."""
    draw, slopes, pipes, ground = random.Random(f"{terrain}{seed}"), GROUND_SLOPES[terrain], {}, [100.0]
    for number in range(1, count + 1):
        pipe = pipes[number] = Pipe(
            draw.randint(max(1, number - 2), number - 1) if number > 1 else 0, draw.randint(40, 100)
        )
        slope = draw.choice(slopes) if len(slopes) > 2 else draw.uniform(*slopes)
        ground.append(round(ground[pipe.end] + slope * pipe.length, 2))
        flow, below = draw.randint(4, 40) / 1000, number
        while below:
            pipes[below].flow += flow
            below = pipes[below].end
    return pipes, ground


def allowed_falls(pipe, diameter):
    """Return the least and greatest falls in mm, from Manning's formula written out for each depth of flow."""

    def section(filling):
        angle = 2 * math.acos(1 - 2 * filling)
        area = diameter**2 / 8 * (angle - math.sin(angle))
        radius = area / (angle * diameter / 2)
        return area, radius, (pipe.flow * MANNING_N / area / radius ** (2 / 3)) ** 2

    if pipe.flow / section(FILLING)[0] > VELOCITY:
        return None
    fastest = brentq(lambda filling: pipe.flow / section(filling)[0] - VELOCITY, 1e-3, FILLING)
    cleansing = (
        brentq(lambda filling: 9810 * math.prod(section(filling)[1:]) - LEAST_SHEAR, 1e-3, 0.93)
        if 9810 * math.prod(section(FILLING)[1:]) < LEAST_SHEAR
        else FILLING
    )
    least = max(LEAST_SLOPE, section(cleansing)[2])
    return math.ceil(least * pipe.length * 1000 - 1e-6), math.floor(section(fastest)[2] * pipe.length * 1000)


def highest_levels(pipes, ground, sizes, falls):
    """Return the highest inverts in mm that meet every limit with these sizes, or None if there are none."""
    up = {n: round(1000 * (ground[n] - COVER - sizes[n])) for n in pipes}
    down = {n: round(1000 * (ground[pipe.end] - COVER - sizes[n])) for n, pipe in pipes.items()}
    before = None
    while before != (up, down):
        before = (dict(up), dict(down))
        for n, pipe in pipes.items():
            down[n] = min(down[n], up[n] - falls[n][0])
            up[n] = min(up[n], down[n] + falls[n][1])
            if pipe.end:
                up[pipe.end] = min(up[pipe.end], down[n] + round(1000 * (sizes[n] - sizes[pipe.end])))
                down[n] = min(down[n], up[pipe.end] + round(1000 * DROP))
            if min(up[n] - 1000 * ground[n], down[n] - 1000 * ground[pipe.end]) < -1000 * DEPTH:
                return None
    return up, down


def least_cost(pipes, ground):
    """Return the least cost over every combination of sizes. Deeper is dearer, so each is laid as high as it can be."""
    ranges = {(n, size): allowed_falls(pipe, size) for n, pipe in pipes.items() for size in SIZES}
    best = math.inf
    for combination in itertools.product(SIZES, repeat=len(pipes)):
        sizes = dict(zip(pipes, combination, strict=True))
        falls = {n: ranges[n, size] for n, size in sizes.items()}
        grows = all(sizes[pipe.end] >= sizes[n] for n, pipe in pipes.items() if pipe.end)
        if grows and all(falls.values()) and (levels := highest_levels(pipes, ground, sizes, falls)):
            up, down = ({n: level / 1000 for n, level in end.items()} for end in levels)
            cost = sum(100 + 40 * depth**2 for depth in [ground[0] - down[1], *(ground[n] - up[n] for n in pipes)])
            for n, pipe in pipes.items():
                cover = (ground[n] - up[n] + ground[pipe.end] - down[n]) / 2 - sizes[n]
                cost += pipe.length * (90 * sizes[n] ** 1.3 + 6 * cover**1.8)
            best = min(best, cost)
    return best


def write_network(folder, pipes, ground):
    """Write the pack and the layout, and return the path of the layout."""
    words = {"en": "a test", "es": "una prueba"}
    common = {"title": words, "applies_to": "sewer", "source": {"title": "A test", "at": "here"}}
    rules = [
        common | {"id": name} | rule | ({"when_means": words} if "when" in rule else {}) for name, rule in RULES.items()
    ]
    quantities = {name: {"cost": {"title": words, "equation": cost}} for name, cost in COSTS.items()}
    pack = {"id": "own", "version": "1.0.0", "title": words, "status": "practice", "status_checked": "2026-01-01"}
    (folder / "own.yaml").write_text(json.dumps(pack | {"quantities": quantities, "rules": rules}))
    sewers = [
        {"id": f"T{n}", "type": "sewer", "upstream_node": f"N{n}", "downstream_node": f"N{pipe.end}"}
        | {"length": f"{pipe.length} m", "flow": f"{1000 * pipe.flow:.0f} l/s", "manning_n": MANNING_N}
        for n, pipe in pipes.items()
    ]
    nodes = [{"id": f"N{n}", "ground": f"{level:.2f} m"} for n, level in enumerate(ground)]
    layout = {"hidrocheck": 1, "decimal": ".", "rules": ["own.yaml"], "elements": sewers, "nodes": nodes}
    (path := folder / "layout.yaml").write_text(json.dumps(layout, indent=1))
    return path


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("terrain", GROUND_SLOPES)
def test_a_design_costs_what_the_best_of_all_combinations_of_sizes_costs(tmp_path, terrain, seed):
    pipes, ground = random_network(seed, terrain)
    designed = hidrocheck.design_sewers(write_network(tmp_path, pipes, ground), diameters=SIZES, mandatory_only=True)
    optimum = least_cost(pipes, ground)
    assert designed.ok == math.isfinite(optimum)
    assert not designed.ok or designed.cost == pytest.approx(optimum, rel=1e-3)


def test_the_network_of_li_and_matthew_comes_within_half_a_percent_of_its_optimum():
    """The optimum, 1,603,365 yuan without the last manhole, is that of an exact dynamic programme with no grid."""
    sizes = "200,250,300,350,380,400,450,500,530,600,700,800,900,1000"
    designed = hidrocheck.design_sewers(Path(__file__).with_name("li-matthew.yaml"), diameters=sizes)
    assert (designed.ok, designed.illustrative_prices) == (True, False)
    assert 1_603_365 <= designed.cost <= 1.005 * 1_603_365
    levels = np.array([change.new for change in designed.changes if change.input.endswith("_invert")])
    assert len(levels) == 2 * 79
    assert 1000 * levels == pytest.approx(np.round(1000 * levels), abs=1e-6)
