"""This benchmark times start-up against check-jsonschema, which validates the same design with a trivial schema."""

import sys
import tempfile
from itertools import accumulate, pairwise
from pathlib import Path

from measuring import ROOT, SCRIPTS, best_times, command, report

DESIGN = ROOT / "tests" / "acceptance" / "sewers.yaml"
STAGES = {
    "Python and its libraries": "typer, ruamel.yaml, numpy, pydantic.main",
    "our modules": "hidrocheck.cli.app, hidrocheck.api",
}

with tempfile.TemporaryDirectory() as folder:
    schema = Path(folder) / "schema.json"
    schema.write_text('{"type": "object"}')
    baseline, check, lookup = best_times(
        [
            command(SCRIPTS / "check-jsonschema", "--schemafile", schema, DESIGN),
            command(SCRIPTS / "hidrocheck", "check", DESIGN, exits=[1]),
            command(SCRIPTS / "hidrocheck", "lookup", "expansion-gibson", "diameter_ratio=1.8", "angle=25"),
        ],
        rounds=10,
    )
report("check", check, baseline, 1.6)
report("linear lookup", lookup, baseline, 1.2)

stages = [
    command(sys.executable, "-c", f"import {modules}") for modules in accumulate(STAGES.values(), "{}, {}".format)
]
*reached, check = best_times([*stages, command(SCRIPTS / "hidrocheck", "check", DESIGN, exits=[1])], rounds=10)
for name, (before, after) in zip([*STAGES, "the rest"], pairwise([0, *reached, check]), strict=True):
    print(f"{name}: {(after - before) / check:.0%} of the check")
