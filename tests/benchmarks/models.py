"""This benchmark times the check of a model against the bare engine plus hidrocheck's start-up.

It also shows whether memory grows with the number of time steps.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from measuring import ROOT, SCRIPTS, best_times, command, report

BARE_ENGINE_SCRIPTS = {
    "SWMM": "from swmm.toolkit import solver; solver.swmm_run(model, model + '.rpt', model + '.out')",
    "EPANET": """
import epanet as en
project = en.EN_createproject()[1]
en.EN_open(project, model, model + '.rpt', ''); en.EN_solveH(project); en.EN_close(project)""",
}
# This script prints the peak memory, in kB, of a command and of every process that the command starts.
PEAK_MEMORY_SCRIPT = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


def sewers(hours, size=400):
    """Return the sections of a SWMM model: a binary tree of sewers whose inflows follow a daily pattern."""
    depth = {node: node.bit_length() for node in range(1, size + 1)}
    sections = {
        "OPTIONS": ["FLOW_UNITS LPS", "START_DATE 01/01/2026", f"END_DATE 01/{1 + hours // 24}/2026"],
        "JUNCTIONS": [f"J{node} {100 + level / 2} 3" for node, level in depth.items()],
        "OUTFALLS": ["J0 100 FREE"],
        "CONDUITS": [f"C{node} J{node} J{node // 2} 50 0.013 0 0" for node in depth],
        "XSECTIONS": [f"C{node} CIRCULAR {max(0.3, 1 - level / 10)} 0 0 0" for node, level in depth.items()],
        "DWF": [f"J{node} FLOW 1 DAY" for node in depth],
        "PATTERNS": ["DAY HOURLY" + " 0.5 0.7 1 1.4 1.2 0.8" * 4],
    }
    sections["OPTIONS"] += ["FLOW_ROUTING DYNWAVE", "ROUTING_STEP 2", f"END_TIME {hours % 24}:00"]
    return sections


def mains(hours, side=45):
    """Return the sections of an EPANET model: a grid of mains whose demand changes every five minutes."""
    places = [(x, y) for x in range(side) for y in range(side)]
    pipes = [(x, y, x + dx, y + dy) for x, y in places for dx, dy in ((1, 0), (0, 1)) if max(x + dx, y + dy) < side]
    return {
        "JUNCTIONS": [f"J{x}-{y} 100 0.02" for x, y in places],
        "RESERVOIRS": ["R 140"],
        "PIPES": [
            "P R J0-0 100 400 130",
            *(f"P{n} J{a}-{b} J{c}-{d} 100 150 130" for n, (a, b, c, d) in enumerate(pipes)),
        ],
        "PATTERNS": ["1 0.5 0.7 1 1.4 1.2 0.8"],
        "TIMES": [f"Duration {hours}", "Hydraulic Timestep 0:05", "Pattern Timestep 0:05"],
        "OPTIONS": ["Units LPS"],
    }


def write_model(path, sections):
    path.write_text("".join(f"[{name}]\n" + "\n".join(lines) + "\n" for name, lines in sections.items()))
    return path


def check_arguments(path):
    return [SCRIPTS / "hidrocheck", "check", path, "--simulate", "--rules", "physics"]


with tempfile.TemporaryDirectory() as folder:
    for engine, build, hours in (("SWMM", sewers, 10), ("EPANET", mains, 120)):
        model, short = (
            write_model(Path(folder, f"{engine}-{duration}.inp"), build(duration)) for duration in (hours, hours // 10)
        )
        check, bare, startup = best_times(
            [
                command(*check_arguments(model), exits=[0]),
                command(
                    sys.executable,
                    "-c",
                    f"import os; os.chdir({folder!r}); model = {str(model)!r}\n{BARE_ENGINE_SCRIPTS[engine]}",
                ),
                command(SCRIPTS / "hidrocheck", "check", ROOT / "tests" / "acceptance" / "sewers.yaml", exits=[1]),
            ],
            rounds=3,
        )
        report(f"{engine}, bare in {bare:.1f} s", check, bare + startup, 1.5)
        long_run, short_run = (
            int(subprocess.check_output([sys.executable, "-c", PEAK_MEMORY_SCRIPT, *check_arguments(path)]))
            for path in (model, short)
        )
        print(f"{engine}, ten times the steps: {long_run / short_run:.2f} x the memory ({long_run // 1024} MB)")
