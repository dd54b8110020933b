"""This benchmark times a failing check with and without the search for typing errors, in processor time.

Each design is checked in a new process, as the command would check it, and its terminal report is written.
"""

import random
import subprocess
import sys
import tempfile
from pathlib import Path

from measuring import ROOT, report
from seeded_mistakes import sewers, structures

CHECK = """
import sys, time
import hidrocheck
from hidrocheck.reports import Style, render

result = hidrocheck.check(sys.argv[1], rules=sys.argv[2:])
before = time.process_time()
errors = result.likely_errors
search = time.process_time() - before
"".join(render(result, "text", Style()))
print(time.process_time(), search, len(errors))
"""


def large_schedule(path, count):
    """Write one network of sewers, a binary tree, in which one invert is a metre too low."""
    rows = [
        "id,upstream_node,downstream_node,length (m),"
        "upstream_invert (m),downstream_invert (m),material,diameter (mm),flow (l/s)"
    ]
    for number in range(1, count + 1):
        lower = 100 + 0.5 * number.bit_length()
        upper = lower + 0.47 - (number == count // 3)
        rows.append(f"T{number},P{number},P{number // 2},50,{upper:.2f},{lower:.2f},concrete,300,30")
    path.write_text("\n".join(rows) + "\n")
    return path


def with_slip(path, sample, kind, key, slip):
    """Write a sample in which one input of the last record of a kind has a slip."""
    record = sample.records(kind)[-1]
    record.fields[key] = slip(record.fields[key])
    path.write_text(sample.written()[0], encoding="utf-8")
    return path


def time_check(name, path, *rules):
    runs = [subprocess.check_output([sys.executable, "-c", CHECK, path, *rules], cwd=ROOT).split() for _ in range(2)]
    total, search, errors = min(tuple(map(float, run)) for run in runs)
    report(f"{name}, likely errors: {errors:.0f}", total, total - search, 1.5)


def main():
    with tempfile.TemporaryDirectory() as name:
        folder, rng = Path(name), random.Random(1)
        town = with_slip(
            folder / "town.yaml", sewers.sanitary_network(rng), "node", "tailwater", lambda text: "1" + text
        )
        time_check("A small network", town)
        pond = with_slip(
            folder / "pond.yaml", structures.reservoir(rng), "weir", "crest_level", lambda text: "1" + text
        )
        time_check("A reservoir", pond)
        time_check("The Mostrakas reservoir, which fails with no slip", ROOT / "examples" / "mostrakas.yaml")
        for count in (500, 5_000, 100_000):
            time_check(
                f"A network of {count:,} sewers", large_schedule(folder / "large.csv", count), "es-sewer-practice"
            )


if __name__ == "__main__":
    main()
