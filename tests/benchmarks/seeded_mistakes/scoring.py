"""This module checks samples with hidrocheck, and scores each report against the mistake that was put in."""

import math
import random
import re
from dataclasses import dataclass, replace

import hidrocheck
from hidrocheck.reports import Style, render
from seeded_mistakes import pressure, roads, sewers, structures
from seeded_mistakes.mutations import KINDS, with_mistake

# The makers of sound designs, by the family under which they are reported.
FAMILIES = {
    "sewer networks": (sewers.sanitary_network, sewers.storm_network, sewers.spanish_schedule),
    "canals and mains": (structures.canal, pressure.gravity_main, pressure.pumped_main),
    "structures": (
        structures.reservoir,
        structures.stilling_basin,
        structures.impact_basin,
        structures.steel_pipe,
        structures.draining_tank,
        structures.venturi_meter,
        structures.sluice_gate,
    ),
    "road drainage": (roads.culvert, roads.gutter, roads.pond),
    "models": (sewers.swmm_model, pressure.epanet_model),
}


@dataclass
class Score:
    """What hidrocheck made of one design. A sound design has the kind "sound"."""

    family: str
    maker: str
    kind: str
    suffix: str
    text: str
    is_bad: bool
    exit_code: int
    is_plain_pass: bool
    mistaken_line: int | None = None
    first_line: int | None = None
    is_first_in_record: bool = False  # The first place is some line of the element that has the mistake.
    likely_errors: int = 0
    wrong_likely_errors: int = 0


def scores(seed, folder, designs=1, rounds=1, families=FAMILIES):
    """Yield the score of each sound design, and of `rounds` mistakes of each kind in that design."""
    for family, makers in families.items():
        for maker in makers:
            rng = random.Random(f"{seed} {maker.__name__}")
            for sound in [maker(rng) for _ in range(designs)]:
                yield _score(sound, None, folder, family, maker.__name__, "sound")
                for kind in KINDS * rounds:
                    if changed := with_mistake(sound, kind, rng):
                        yield _score(*changed, folder, family, maker.__name__, kind.__name__)


def _score(sample, mistake, folder, *labels):
    text, places = sample.written()
    path = folder / f"design{sample.suffix}"
    path.write_text(text, encoding="utf-8")
    result = hidrocheck.check(path, **sample.options)
    is_plain_pass = result.ok and not any(result.summary[verdict] for verdict in ("warn", "unknown", "waived"))
    score = Score(*labels, sample.suffix, text, sample.is_bad(), result.exit_code, is_plain_pass)
    if mistake is None:
        return score
    lines = [places[id(mistake.record), key] for key in mistake.meant]
    first_line = None if is_plain_pass else _first_line(result, path.name)
    return replace(
        score,
        mistaken_line=first_line if first_line in lines else min(lines, default=None),
        first_line=first_line,
        is_first_in_record=any(
            line == first_line and record == id(mistake.record) for (record, _), line in places.items()
        ),
        likely_errors=len(result.likely_errors),
        wrong_likely_errors=sum(not _is_right(error, mistake, lines) for error in result.likely_errors),
    )


def _first_line(result, name):
    """Return the first line of the file that the terminal names, where errors of input come before the report."""
    printed = "\n".join([*(error.say() for error in result.errors), *render(result, "text", Style())])
    match = re.search(re.escape(name) + r":(\d+)", printed)
    return int(match[1]) if match else None


def _is_right(error, mistake, lines):
    """Return whether a likely error names a mistaken input and, if it names a value, the value that was meant."""
    key = error.input if error.input in mistake.meant else {"length": "pipe"}.get(error.input)
    if not mistake.is_typing_error or error.line not in lines or key not in mistake.meant:
        return False
    if error.likely is None or isinstance(error.likely, str):
        return error.likely in {None, mistake.meant[key]}
    return math.isclose(error.likely, replace(mistake.record, fields=mistake.meant)[key], rel_tol=1e-9)
