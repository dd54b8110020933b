"""This module simulates fires one at a time, by adding the fire flow to the demand at chosen steps of the run."""

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from hidrocheck.readers.epanet.engine.project import EN, EpanetProject, LinkState
from hidrocheck.readers.epanet.engine.supply import SupplyConnectivity
from hidrocheck.readers.models.child import ProgressPrinter

_FIRE_PATTERN = "~fire~"
_TIME_TOLERANCE = 2  # s. Solving a step again may slightly shift the step at which a tank fills or empties.


def simulate_fires(project: EpanetProject, request: dict[str, Any]) -> dict[str, object]:
    """Simulate the request's trials, each of which opens the hydrants at its `nodes` at its `time`.

    Return the trials in order of time with their results, and the worst results of every node and link. The trial
    numbers in those results are indexes into the returned list.
    """
    project.call("setreport", "MESSAGES NO")  # Otherwise the report would grow with every trial.
    trials, simulator, progress = request["trials"], _FireSimulator(project, request), ProgressPrinter()
    pending = deque(sorted(trials, key=lambda trial: trial["time"]))
    finished: list[dict[str, Any]] = []
    for time in project.time_steps():
        project.solve()
        while pending and (pending[0]["time"] <= time + _TIME_TOLERANCE or time >= project.duration):
            trial = pending.popleft()
            finished.append(trial | simulator.run_trial(trial["nodes"], len(finished)))
            progress.update(len(finished) / len(trials))
        if not pending:
            break
    return {
        "trials": finished,
        "least_pressures": simulator.least_pressures,
        "worst_trials": simulator.worst_trials,
        "beyond_curve_trials": simulator.beyond_curve_trials,
    }


class _FireSimulator:
    """A simulator of single fires at the current step, which keeps the worst results of all its trials."""

    def __init__(self, project: EpanetProject, request: dict[str, Any]) -> None:
        self._project, self._supply = project, SupplyConnectivity(project)
        self._consumers = np.array(request["consumers"], dtype=int)
        self._elevations = project.node_values(EN.EN_ELEVATION)
        self._base_demand = request["flow"] / project.call("getoption", EN.EN_DEMANDMULT)
        self._controlled_links = np.flatnonzero(project.link_values(EN.EN_LINK_INCONTROL)).tolist()
        self.least_pressures = np.full(len(self._elevations), np.inf)
        self.worst_trials = np.full(len(self._elevations), -1)  # the trial that gave each node its least pressure
        self.beyond_curve_trials = np.full(len(project.link_kinds), -1)  # a trial that took each pump beyond its curve
        # A new pattern has the single factor 1. Without a pattern, the fire flow would follow the default one.
        project.call("addpattern", _FIRE_PATTERN)

    def run_trial(self, hydrants: list[int], trial_number: int) -> dict[str, Any]:
        """Solve the step with the hydrants open. Return their pressures, and the least at any hydrant or consumer."""
        project, closable_links = self._project, self._supply.closable_links
        with self._hydrants_open(hydrants):
            is_solved = project.solve()
            states = project.values_of_links(closable_links, EN.EN_PUMP_STATE)
            is_cut_off = self._supply.cut_off_nodes(states)
            pressures = np.where(is_cut_off, np.nan, project.node_values(EN.EN_HEAD) - self._elevations)
        if is_solved:
            is_worse = pressures < self.least_pressures
            self.least_pressures[is_worse], self.worst_trials[is_worse] = pressures[is_worse], trial_number
            beyond_curve = np.array(closable_links, dtype=int)[np.equal(states, LinkState.BEYOND_CURVE)]
            self.beyond_curve_trials[beyond_curve] = trial_number
        watched = np.union1d(self._consumers, hydrants)
        lowest_node = int(watched[pressures[watched].argmin()])  # `argmin` prefers NaN, so a cut-off node is chosen.
        return {
            "is_solved": is_solved,
            "hydrant_pressures": pressures[hydrants],
            "lowest_node": lowest_node,
            "least_pressure": pressures[lowest_node],
        }

    @contextmanager
    def _hydrants_open(self, hydrants: list[int]) -> Iterator[None]:
        """Add the fire flow at the hydrants while the context lasts, and then restore the ordinary step.

        The analysis is made demand-driven meanwhile, because a pressure-driven one would also reduce the fire flow.
        """
        project, statuses = self._project, self._controlled_statuses()
        demand_model, *pressure_parameters = project.call("getdemandmodel")
        project.call("setdemandmodel", EN.EN_DDA, *pressure_parameters)
        for node in hydrants:
            project.call("adddemand", node + 1, self._base_demand, _FIRE_PATTERN, "")
        yield
        for node in hydrants:
            project.call("deletedemand", node + 1, project.call("getnumdemands", node + 1))
        project.call("setdemandmodel", demand_model, *pressure_parameters)
        self._restore_statuses(statuses)
        project.solve()

    def _controlled_statuses(self) -> list[tuple[bool, float]]:
        """Return, for each link that a control or a rule acts on, whether it is open and its setting."""
        states = self._project.values_of_links(self._controlled_links, EN.EN_PUMP_STATE)
        settings = self._project.values_of_links(self._controlled_links, EN.EN_SETTING)
        return [(state != LinkState.CLOSED, setting) for state, setting in zip(states, settings, strict=True)]

    def _restore_statuses(self, statuses: list[tuple[bool, float]]) -> None:
        """Put the controlled links back as they were, so that a pump started by one fire is off for the next."""
        current_statuses = self._controlled_statuses()
        for link, (was_open, setting), current in zip(self._controlled_links, statuses, current_statuses, strict=True):
            kind = self._project.link_kinds[link]
            if (was_open, setting) != current and kind != EN.EN_CVPIPE:
                has_setting = setting > 0 and kind not in {EN.EN_PIPE, EN.EN_GPV} and (was_open or kind != EN.EN_PUMP)
                change = (EN.EN_SETTING, setting) if has_setting else (EN.EN_STATUS, float(was_open))
                self._project.call("setlinkvalue", link + 1, *change)
