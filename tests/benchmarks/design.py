"""This benchmark times `design` against `check` of the designed file, in the processor time of whole processes."""

import math
import random
import resource
import sys
import tempfile
from pathlib import Path

from measuring import ROOT, SCRIPTS, command, report

LI_MATTHEW = ROOT / "tests" / "advice" / "sewer_design"
SIZES = "200,250,300,350,380,400,450,500,530,600,700,800,900,1000"


def town(count):
    """Return the layout of a town on rolling ground, with the defaults and the pack of `examples/town.yaml`."""
    draw, ground, sewers = random.Random(1), [1500.0], []
    for number in range(1, count + 1):
        below = number - 1 if number < 3 or draw.random() < 0.75 else draw.randrange(1, number)
        length = draw.randint(50, 100)
        ground.append(ground[below] + length * (0.009 + 0.008 * math.sin(number / 7)))
        sewers.append(
            f"  - {{id: T{number}, type: sewer, upstream_node: P{number}, downstream_node: P{below}, "
            f"length: {length} m, local_population: 40, initial_local_population: 30}}\n"
        )
    nodes = (f"  - {{id: P{number}, ground: {level:.2f} m}}\n" for number, level in enumerate(ground))
    head = (ROOT / "examples" / "town.yaml").read_text(encoding="utf-8").partition("elements:")[0]
    head = head.replace("diameter: 1.2 m", "diameter: 1.5 m").replace(
        "    surface:", "    deflection: 0 deg\n    surface:"
    )
    return "".join([head, "elements:\n", *sewers, "nodes:\n", *nodes])


def storm_town(count):
    """Return the same layout as a storm network of concrete pipes, in which each sewer drains 200 m² of its own."""
    defaults = (
        "system: storm, surface: road, material: concrete, manning_n: 0.013, deflection: 0 deg, local_area: 0.02 ha, "
        "runoff_coefficient: 0.6, inlet_time: 10 min, rain: {a: 1200 mm/h, b: 10 min, c: 0.8}"
    )
    body = town(count).partition("elements:")[2].replace(", local_population: 40, initial_local_population: 30", "")
    return f"hidrocheck: 1\nrules: [us-hec-22]\ndefaults:\n  sewer: {{{defaults}}}\nelements:{body}"


def processor_time(*arguments):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command(SCRIPTS / "hidrocheck", *arguments, exits=[0, 1])()
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compare(name, layout, target, *options):
    designed = layout.with_name(f"designed-{layout.name}")
    design = processor_time("design", layout, "--output", designed, "--time-limit", 600, *options)
    report(name, design, processor_time("check", designed), target)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file in LI_MATTHEW.glob("*.yaml"):
            (folder / file.name).write_bytes(file.read_bytes())
        compare("Li and Matthew's network", folder / "li-matthew.yaml", 10, "--diameters", SIZES)
        for count in (2000,) if "--quick" in sys.argv else (500, 2000, 4000):
            for kind, text in (("sanitary", town(count)), ("storm", storm_town(count))):
                (layout := folder / f"{kind}-{count}.yaml").write_text(text, encoding="utf-8")
                compare(f"a town of {count} {kind} sewers", layout, 30)
