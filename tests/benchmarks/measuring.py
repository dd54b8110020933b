"""This module times the benchmarks. The contenders take turns, so that a busy machine slows them all alike."""

import compileall
import os
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

SCRIPTS = Path(sys.executable).parent
ROOT = Path(__file__).resolve().parents[2]

# Installing a wheel compiles its modules, so the baselines are compiled and hidrocheck must be too.
compileall.compile_dir(ROOT / "hidrocheck", quiet=1)


def processor_time() -> float:
    """Return the processor time of the child processes that have ended, which a busy machine affects little."""
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def best_times(
    contenders: Sequence[Callable[[], object]], rounds: int, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """Run every contender once per round, and return the shortest time of each in seconds."""
    times = [float("inf")] * len(contenders)
    for _ in range(rounds):
        for number, contender in enumerate(contenders):
            start = clock()
            contender()
            times[number] = min(times[number], clock() - start)
    return times


def command(*arguments: object, exits: Sequence[int] = (0,)) -> Callable[[], None]:
    """Return a contender that runs a whole process. An exit code outside `exits` stops the benchmark."""

    def run() -> None:
        process = subprocess.run(
            list(map(str, arguments)),
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            check=False,
            env=os.environ | {"LANG": "C.UTF-8"},
        )
        if process.returncode not in exits:
            raise SystemExit(f"{arguments} exited {process.returncode}: {process.stderr.decode()[-500:]}")

    return run


def peak_memory() -> float:
    """Return the greatest memory, in bytes, that any child process has used so far."""
    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def report(name: str, seconds: float, baseline: float, target: float) -> None:
    """Print the ratio of a time to its baseline, and whether the ratio meets the target."""
    ratio = seconds / baseline
    outcome = "met" if ratio <= target else "MISSED"
    print(f"{name}: {ratio:.2f} x ({seconds:.3f} s against {baseline:.3f} s); target {target} x {outcome}")
