"""This benchmark times `suggest` on 1,000 failing sewers against `check` on the same file, as whole processes."""

import random
import tempfile
from pathlib import Path

from measuring import SCRIPTS, best_times, command, report

rng = random.Random(1)
lines = [
    "hidrocheck: 1",
    "rules: [es-sewer-practice]",
    "defaults: {sewer: {material: concrete, manning_n: 0.013}}",
    "elements:",
]
for number in range(1000):
    diameter = rng.choice([250, 300, 400, 500, 600])
    # Half are too flat for their size; the rest carry two or three times what they can.
    slope = rng.uniform(0.0003, 0.0019) if number % 2 else rng.uniform(0.004, 0.02)
    capacity = 0.312 / 0.013 * (diameter / 1000) ** (8 / 3) * slope**0.5
    flow = capacity * (rng.uniform(0.2, 0.9) if number % 2 else rng.uniform(2, 3))
    lines.append(
        f"  - {{id: T{number}, type: sewer, diameter: {diameter} mm, slope: {slope:.6f}, flow: {flow:.5f} m3/s}}"
    )

with tempfile.TemporaryDirectory() as folder:
    (design := Path(folder) / "failing.yaml").write_text("\n".join(lines))
    check, suggest = best_times(
        [command(SCRIPTS / "hidrocheck", verb, design, exits=[0, 1]) for verb in ("check", "suggest")], rounds=5
    )
report("suggest", suggest, check, 5)
