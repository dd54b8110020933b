"""This module decides whether a SWMM run can be relied on. Its limits are in the table `swmm-run-limits`."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from hidrocheck.calculation.model import Journal
from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.knowledge.library import Library
from hidrocheck.readers.import_summary import SIMULATION_RULE
from hidrocheck.readers.models.engines import MAX_LISTED
from hidrocheck.readers.swmm.inp import SwmmFile
from hidrocheck.readers.swmm.network import SwmmNetwork
from hidrocheck.readers.swmm.runoff import lost_runoff_doubts
from hidrocheck.readers.swmm.simulation import SwmmRun
from hidrocheck.readers.swmm.storage import overwhelmed_well_doubts
from hidrocheck.text.errors import Position
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message

STABILITY_RULE = DoubtRule("stable", Message("swmm.stable_title"), problem=Message("swmm.stable_problem"))
_DRY_CONDUIT_RULE = DoubtRule("wetted", Message("swmm.wetted_title"), problem=Message("swmm.wetted_problem"))
_TAILWATER_OUTFALLS = ("FIXED", "TIDAL", "TIMESERIES")  # These kinds of outfall impose a water level.
_LEVEL_RIPPLE = 0.002  # m. A smaller rise in level does not count as filling.
_START_UP_FRACTION = 0.05  # A peak within this fraction of the run may come from the initial conditions.
# A random series changes between rising and falling at this fraction of its steps. The engine gives such a series an
# instability index of 100.
_RANDOM_TURN_FRACTION = 2 / 3


def reliability_doubts(network: SwmmNetwork, run: SwmmRun, library: Library) -> Iterator[Doubt]:
    """Yield a doubt for each sign that the run is inaccurate, unstable or too short."""
    file, limit = network.file, partial(_run_limit, library)
    step_position = record.position if (record := file.option_record("ROUTING_STEP")) else file.position
    yield from _continuity_doubts(network, run, limit("continuity_doubtful"), limit("continuity_void"), step_position)
    yield from _convergence_doubts(network, run, limit("unconverged"), step_position)
    yield from _rising_flow_doubts(network, run, limit("still_rising"))
    yield from _rising_level_doubts(network, run, limit("still_rising"))
    yield from _start_up_surge_doubts(network, run)
    yield from _routing_method_doubts(file)
    yield from _unstable_or_dry_conduit_doubts(network, run, limit("instability"))


def _continuity_doubts(
    network: SwmmNetwork, run: SwmmRun, warning_limit: float, blocking_limit: float, position: Position
) -> Iterator[Doubt]:
    """Yield a doubt if the continuity error in routing, or in runoff, is too great.

    Runoff is held only to `blocking_limit`, because it errs by a few percent at the usual time steps. A negative
    runoff error is on the safe side, so it only warns. The runoff error is left out if a doubt about lost runoff
    already blocks the design.
    """
    routing, runoff = run.continuity_errors["routing"], run.continuity_errors["runoff"]
    if not abs(routing) <= warning_limit:  # The negated comparison also catches NaN.
        blocks = not abs(routing) <= blocking_limit
        limit = blocking_limit if blocks else warning_limit
        message = Message("swmm.routing_error", error=_percent(routing), limit=_percent(limit))
        yield Doubt(SIMULATION_RULE, message, position, "question" if blocks else "reservation")
    # A doubt about lost runoff names the cause of the error, so the error itself is then left out.
    if abs(runoff) > blocking_limit and not any(doubt.weight == "question" for doubt in lost_runoff_doubts(network)):
        message = Message("swmm.runoff_error", error=_percent(runoff), limit=_percent(blocking_limit))
        yield Doubt(SIMULATION_RULE, message, position, "question" if runoff > 0 else "reservation")


def _convergence_doubts(network: SwmmNetwork, run: SwmmRun, limit: float, position: Position) -> Iterator[Doubt]:
    """Yield a doubt if the level at the worst node failed to converge in more than the fraction `limit` of steps."""
    worst = max(run.nodes, key=lambda key: run.nodes[key].unconverged_steps)
    if (fraction := run.nodes[worst].unconverged_steps / run.steps) > limit:
        name = network.nodes[worst].name
        message = Message("swmm.unconverged", node=name, share=_percent(fraction), limit=_percent(limit))
        yield Doubt(SIMULATION_RULE, message, position, "reservation")


def _rising_flow_doubts(network: SwmmNetwork, run: SwmmRun, limit: float) -> Iterator[Doubt]:
    """Yield a doubt if some conduit's peak flow grew by more than the fraction `limit` at the end of the run."""
    results = ((conduit.name, run.links[conduit.key]) for conduit in network.conduits)
    if rising := [name for name, result in results if result.flow > (1 + limit) * result.earlier_flow]:
        message = Message("swmm.rising", count=len(rising), links=rising[:MAX_LISTED])
        yield Doubt(SIMULATION_RULE, message, network.file.position, "reservation")


def _rising_level_doubts(network: SwmmNetwork, run: SwmmRun, limit: float) -> Iterator[Doubt]:
    """Yield a doubt if some node was still filling at the end of the run.

    `limit` is a fraction of the node's whole rise, not of its depth, so a wet well that starts nearly full is caught.
    """
    filling = [
        network.nodes[key]
        for key, result in run.nodes.items()
        if result.depth - result.earlier_depth > max(limit * (result.depth - result.initial_depth), _LEVEL_RIPPLE)
        and not network.nodes[key].section.startswith("[OUTFALL")
    ]
    overwhelmed = list(overwhelmed_well_doubts(network, run, [node.key for node in filling]))
    yield from overwhelmed
    reported = {doubt.subject for doubt in overwhelmed}
    if filling := [node for node in filling if node.name not in reported]:
        message = Message("swmm.filling", count=len(filling), nodes=[node.name for node in filling[:MAX_LISTED]])
        yield Doubt(SIMULATION_RULE, message, filling[0].position, "reservation")


def _start_up_surge_doubts(network: SwmmNetwork, run: SwmmRun) -> Iterator[Doubt]:
    """Yield a note if the peak level at some nodes may be only tailwater rushing into sewers that start empty."""
    outfalls = [outfall for outfall in network.file.records("OUTFALL") if outfall.has_keyword(2, *_TAILWATER_OUTFALLS)]
    if not (network.file.uses_dynamic_wave and any(run.nodes[outfall.key].depth for outfall in outfalls)):
        return
    surcharged = {node for conduit in network.conduits if run.links[conduit.key].time_full for node in conduit.nodes}
    start_up_seconds = _START_UP_FRACTION * (run.end - run.start).total_seconds()
    peak_times = {}
    for key, node in network.nodes.items():
        if key in surcharged and node not in outfalls:
            result = run.nodes[key]
            if result.peak_time < start_up_seconds and not result.initial_depth:
                peak_times[node.name] = result.peak_time
    if peak_times:
        latest = Measure(max(peak_times.values()), "min")
        message = Message("swmm.first_surge", nodes=list(peak_times)[:MAX_LISTED], time=latest)
        yield Doubt(SIMULATION_RULE, message, outfalls[0].position, "note")


def _routing_method_doubts(file: SwmmFile) -> Iterator[Doubt]:
    """Yield a doubt if the routing method is not dynamic wave, which is the only one that computes backwater."""
    if not file.uses_dynamic_wave and (record := file.option_record("FLOW_ROUTING")):
        has_tailwater = any(outfall.has_keyword(2, *_TAILWATER_OUTFALLS) for outfall in file.records("OUTFALL"))
        message = Message("swmm.tailwater_ignored" if has_tailwater else "swmm.no_backwater", method=record.tokens[1])
        yield Doubt(SIMULATION_RULE, message, record.position, "question" if has_tailwater else "note")


def _unstable_or_dry_conduit_doubts(network: SwmmNetwork, run: SwmmRun, instability_limit: float) -> Iterator[Doubt]:
    """Yield a doubt for each conduit whose flow oscillates, and for each conduit that stays dry."""
    for conduit in network.conduits:
        result, position = run.links[conduit.key], conduit.record.position
        instability = result.flow_turns / (_RANDOM_TURN_FRACTION * max(run.steps - 2, 1))
        if instability > instability_limit:
            message = Message("swmm.unstable", index=round(100 * instability), limit=round(100 * instability_limit))
            yield Doubt(STABILITY_RULE, message, position, "reservation", conduit.name)
        if not result.flow:
            yield Doubt(_DRY_CONDUIT_RULE, Message("swmm.dry"), position, "reservation", conduit.name)


def _run_limit(library: Library, name: str) -> float:
    """Return the named limit from the table `swmm-run-limits`."""
    return float(library.entry("swmm-run-limits").compute({"measure": np.array([name], dtype=object)}, Journal())[0])


def _percent(fraction: float) -> Measure:
    return Measure(fraction, "%")
