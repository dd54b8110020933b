"""This benchmark times 100,000 sewers with loads and a grade line against the same sewers without nodes.

It then measures the memory that a network of a million sewers takes.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import SCRIPTS, best_times, command, peak_memory, report

COUNT = 100_000
LOADS = {
    "sanitary": ("local_population", "daily_demand: 150 l/day, return_factor: 0.8, peak_formula: harmon"),
    "storm": ("local_area (ha)", "rain: {a: 1200 mm/h, b: 10 min, c: 0.8}, runoff_coefficient: 0.6, inlet_time: 5 min"),
}


def tree(count, *, bushy):
    """Return each sewer's next sewer, its count of sewers to the outfall, and how many sewers drain through it."""
    rng, rows = np.random.default_rng(1), np.arange(count)
    below = (rows * rng.random(count)).astype(int) if bushy else rows - 1
    below[0], depth, drained = -1, [1] * count, [1] * count
    for row, next_row in enumerate(below.tolist()[1:], 1):
        depth[row] = depth[next_row] + 1
    for row, next_row in list(enumerate(below.tolist()))[:0:-1]:
        drained[next_row] += drained[row]
    return below, np.array(depth), np.array(drained)


def check_commands(folder, system, count=COUNT, *, bushy):
    """Yield two commands: one checks a network with loads, and the other its sewers alone with stated flows."""
    below, depth, drained = tree(count, bushy=bushy)
    (heading, defaults), load = LOADS[system], 5 if system == "sanitary" else 0.002
    flow = 0.02 * drained if system == "sanitary" else 0.5 * drained ** (1 if bushy else 0.6)
    diameter = np.maximum(200, np.ceil(20 * (flow / 1000 * 0.013 / 0.3117 / 0.002**0.5 / 0.7) ** 0.375) * 50)
    inverts = (0.07 * depth - diameter / 1000).tolist()  # Crowns fall 5 cm along a sewer and 2 cm at a manhole.
    geometry = [
        f"T{n},{d:.0f},25,{z:.2f},{z - 0.05:.2f}" for n, (d, z) in enumerate(zip(diameter, inverts, strict=True))
    ]
    tables = {
        f"upstream_node,downstream_node,{heading}": (
            f"N{n + 1},N{next_row + 1},{load}" for n, next_row in enumerate(below)
        ),
        "flow (l/s)": (f"{value:.3f}" for value in flow),
    }
    for number, (headings, cells) in enumerate(tables.items()):
        with (folder / f"{number}.csv").open("w") as file:
            file.write(f"id,diameter (mm),length (m),upstream_invert (m),downstream_invert (m),{headings}\n")
            file.writelines(f"{sewer},{cell}\n" for sewer, cell in zip(geometry, cells, strict=True))
        (design := folder / f"{number}.yaml").write_text(
            f"hidrocheck: 1\nrules: [es-sewer-practice]\nimport: {{file: {number}.csv, type: sewer}}\n"
            f"defaults: {{sewer: {{material: concrete, manning_n: 0.013, {'' if number else defaults}}}}}\n"
        )
        yield command(SCRIPTS / "hidrocheck", "check", design, exits=[0, 1])


with tempfile.TemporaryDirectory() as name:
    for system in LOADS:
        for bushy in (True, False):
            times = best_times(list(check_commands(Path(name), system, bushy=bushy)), rounds=2)
            report(f"100,000 {system} sewers as {'a bushy tree' if bushy else 'one chain'}", *times, 3)
    if "--quick" not in sys.argv:
        next(check_commands(Path(name), "sanitary", 10 * COUNT, bushy=True))()
        print(f"a million: {peak_memory() / 1e9:.2f} GB; target 3 GB {'met' if peak_memory() < 3e9 else 'MISSED'}")
