"""This benchmark times the annex and the workbook of large networks against the text report, as whole processes."""

import random
import tempfile
from collections.abc import Sequence
from pathlib import Path

from measuring import SCRIPTS, best_times, command, report

HEADINGS = "id,from,to,length (m),upstream invert (m),downstream invert (m),material,diameter (mm),flow (l/s)"


def report_times(count: int, flat_every: int, suffixes: Sequence[str]) -> list[float]:
    """Return the time of each report on a tree of `count` sewers, of which one in `flat_every` is too flat."""
    levels, lines, varied = [100.0], [HEADINGS], random.Random(1)
    for n in range(1, count + 1):
        levels.append(levels[n // 2] + (0.01 if n % flat_every == 0 else 0.5))
        length = varied.uniform(40, 60)  # Equal sewers would flatter a report that writes each distinct value once.
        lines.append(f"T{n},P{n},P{n // 2},{length:.2f},{levels[n]:.2f},{levels[n // 2]:.2f},concrete,300,30")
    with tempfile.TemporaryDirectory() as folder:
        (schedule := Path(folder) / "reaches.csv").write_text("\n".join(lines))
        check = (SCRIPTS / "hidrocheck", "check", schedule, "--rules", "es-sewer-practice", "--output")
        outputs = (Path(folder) / f"report.{suffix}" for suffix in suffixes)
        return best_times([command(*check, output, exits=[1]) for output in outputs], rounds=3)


baseline, annex, workbook = report_times(5000, 25, ("txt", "html", "xlsx"))
report("annex", annex, baseline, 3)
report("workbook", workbook, baseline, 4)
baseline, workbook = report_times(20_000, 1, ("txt", "xlsx"))
report("workbook of 20,000 failing sewers", workbook, baseline, 5)
