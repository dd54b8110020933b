"""This benchmark times the annex and the workbook of 5,000 sewers against the text report, as whole processes."""

import tempfile
from pathlib import Path

from measuring import SCRIPTS, best_times, command, report

HEADINGS = "id,from,to,length (m),upstream invert (m),downstream invert (m),material,diameter (mm),flow (l/s)"

with tempfile.TemporaryDirectory() as folder:
    levels, lines = [100.0], [HEADINGS]
    for n in range(1, 5001):  # The sewers form a tree, and every 25th sewer is too flat.
        levels.append(levels[n // 2] + (0.01 if n % 25 == 0 else 0.5))
        lines.append(f"T{n},P{n},P{n // 2},50,{levels[n]:.2f},{levels[n // 2]:.2f},concrete,300,30")
    (schedule := Path(folder) / "reaches.csv").write_text("\n".join(lines))
    check = (SCRIPTS / "hidrocheck", "check", schedule, "--rules", "es-sewer-practice", "--output")
    outputs = (Path(folder) / f"report.{suffix}" for suffix in ("txt", "html", "xlsx"))
    baseline, annex, workbook = best_times([command(*check, output, exits=[1]) for output in outputs], rounds=3)
report("annex", annex, baseline, 3)
report("workbook", workbook, baseline, 4)
