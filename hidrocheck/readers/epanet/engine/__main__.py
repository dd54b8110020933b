"""This script simulates the model's whole period, or the fires that the parent's request lists."""

from typing import Any

from hidrocheck.readers.epanet.engine.extremes import RunExtremes
from hidrocheck.readers.epanet.engine.fires import simulate_fires
from hidrocheck.readers.epanet.engine.layout import describe_network, head_per_pressure
from hidrocheck.readers.epanet.engine.project import EpanetProject
from hidrocheck.readers.models.child import ProgressPrinter, answer_request


def _simulate(project: EpanetProject, request: dict[str, Any] | None) -> dict[str, object]:
    """Open the model, and return the results of the requested fires or, without a request, of the whole period."""
    project.open()
    return simulate_fires(project, request) if request else _simulate_period(project)


def _simulate_period(project: EpanetProject) -> dict[str, object]:
    """Return the network's description with the extremes of the run, or with the time at which the run stopped."""
    network, extremes, progress = describe_network(project), RunExtremes(project), ProgressPrinter()
    for time in project.time_steps():
        if not project.solve():
            return network | {"stopped_time": time}
        extremes.update(time)
        progress.update(time / (project.duration or 1))
    if time < project.duration:
        return network | {"stopped_time": time}
    results = extremes.result() | {"head_per_pressure": head_per_pressure(project)}
    return network | results


if __name__ == "__main__":
    epanet_project = EpanetProject()
    answer_request(lambda request: _simulate(epanet_project, request), epanet_project.close)
