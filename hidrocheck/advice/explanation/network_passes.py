"""This module explains values that come from the whole network: a flow by its loads, and a level by the outfall."""

from collections.abc import Callable, Iterator
from itertools import islice

import numpy as np

from hidrocheck.advice.explanation.row_context import DIGITS, RowContext
from hidrocheck.advice.explanation.steps import Step
from hidrocheck.calculation.expressions.nodes import PROPAGATION_PASSES, NetworkPass
from hidrocheck.calculation.frame import Frame
from hidrocheck.calculation.network_passes import grade_line
from hidrocheck.calculation.reach_propagation import propagation_network
from hidrocheck.hydraulics.arrays import same
from hidrocheck.hydraulics.grade_line import Outlet
from hidrocheck.hydraulics.network import NONE
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Joined, Message, Phrase

_MAX_LISTED = 40  # A step lists the terms of at most this many sewers.
_MAX_DERIVED = 4  # The terms of this many of the nearest sewers are also derived in full.
_MAX_SEARCHED = 50 * _MAX_LISTED  # The search for upstream terms stops after this many sewers.
Derive = Callable[[RowContext, str], Iterator[Step]]


class PassExplainer:
    """This class explains the result of one network pass at one sewer or reach.

    The callback `derive` explains one variable of one sewer, unless that variable has been explained already.
    """

    def __init__(self, node: NetworkPass, context: RowContext, derive: Derive) -> None:
        self._node, self._context, self._derive = node, context, derive
        self._frame: Frame = context.frame.full_frame
        self._row = int(context.frame.root_rows(context.rows)[0])
        self._ids = context.frame.root.ids

    def steps(self) -> Iterator[Step]:
        """Yield the steps that explain the pass, in the form that suits its method."""
        method, names = self._node.method, self._node.names
        if method == "settled":
            yield from self._derive(self._context, names[1])
        elif method in PROPAGATION_PASSES:
            yield self._explain_propagation()
        elif method == "grade_line":
            yield from self._explain_grade_line()
        elif names and self._frame.model.variables[names[0]].kind != "flag":
            yield from self._explain_sum() if method == "carried" else self._explain_maximum()

    def _explain_propagation(self) -> Step:
        """Return a step that lists the neighbouring reaches that pass a value on to this reach."""
        network, name = propagation_network(self._node, self._frame), self._node.names[1]
        source_rows = network.incoming(np.array([self._row]))[0].tolist() if network else []
        wording = "routing.passed_on" if self._node.method == "passed_on" else "explain.handed"
        step = Step(Message(wording, element=self._ids[self._row], name=self._title(name)))
        step.equations += [self._format_term(name, row) for row in source_rows]
        step.notes += [Message("explain.handed_by", element=self._ids[row], name=name) for row in source_rows]
        return step

    def _explain_sum(self) -> Iterator[Step]:
        """Yield a step that lists what each upstream sewer adds to a sum, and then derive the nearest terms."""
        term_name, share_name, *minimum_names = self._node.names
        frame = self._frame
        upstream = list(islice(self._upstream_rows(), _MAX_SEARCHED))
        contributors = [row for row in upstream if frame[term_name][row] != 0]
        step = Step(Message("explain.sum_upstream", element=self._ids[self._row], name=self._title(term_name)))
        step.equations += [self._format_term(term_name, row) for row in contributors[:_MAX_LISTED]]
        if len(contributors) > _MAX_LISTED or len(upstream) == _MAX_SEARCHED:
            step.notes.append(Message("explain.and_more"))
        shares = [self._format_term(share_name, row, with_title=True) for row in upstream if frame[share_name][row] < 1]
        step.notes += shares[:_MAX_LISTED]
        minimums = [
            self._format_term(name, row, with_title=True)
            for name in minimum_names
            for row in upstream
            if frame[name][row] > 0
        ]
        if minimums:
            step.notes.append(Message("explain.at_least", terms=minimums[:_MAX_LISTED]))
        if len(upstream) > 1:
            yield step
        for row in contributors[:_MAX_DERIVED]:
            yield from self._derive(RowContext(frame, row), term_name)

    def _explain_maximum(self) -> Iterator[Step]:
        """Yield a step that names the upstream sewer whose value governs a maximum, and then derive that value."""
        term_name, *other_names = self._node.names
        delay_name = other_names[0] if self._node.method == "latest" else ""
        path = self._path_to_governing_sewer(term_name, delay_name)
        governing = path[-1]
        if len(path) > 1:
            element, title = self._ids[self._row], self._title(term_name)
            step = Step(Message("explain.governs", element=element, name=title, governs=self._ids[governing]))
            step.equations.append(self._format_term(term_name, governing, with_title=True))
            if delay_name:
                upstream_first = path[:0:-1]
                step.equations += [
                    self._format_term(delay_name, row, with_title=True) for row in upstream_first[:_MAX_LISTED]
                ]
                if len(upstream_first) > _MAX_LISTED:
                    step.notes.append(Message("explain.and_more"))
            yield step
        yield from self._derive(RowContext(self._frame, governing), term_name)

    def _path_to_governing_sewer(self, term_name: str, delay_name: str) -> list[int]:
        """Return the rows from this sewer up to the sewer whose own term is the result of the pass."""
        results = self._frame.cache[self._node]
        arrivals = results + (self._frame[delay_name] if delay_name else 0)
        path = [self._row]
        while not same(results[path[-1]], self._frame[term_name][path[-1]]) and (
            inflows := self._inflow_rows(path[-1])
        ):
            greatest = inflows[int(np.argmax(arrivals[inflows]))]
            if greatest in path[-_MAX_LISTED:] or len(path) > self._frame.size:  # The sewers form a loop.
                break
            path.append(greatest)
        return path

    def _explain_grade_line(self) -> Iterator[Step]:
        """Yield a step that follows the grade line downstream from this sewer.

        The step ends at the first sewer that discharges freely, since nothing below that sewer affects the level.
        """
        frame, line, row = self._frame, grade_line(self._frame), self._row
        if frame.network is None or np.isnan(line.outlet[row]):
            return
        step = Step(Message("explain.march", element=self._ids[row]), notes=[Message("explain.march_method")])
        for _ in range(_MAX_LISTED):
            step.equations += self._energy_lines(row)
            below = int(frame.network.next_reach[row])
            if line.outlet[row] == Outlet.FREE or below == NONE or frame["ends_network"][row] == 1:
                break
            row = below
        else:
            step.notes.append(Message("explain.and_more"))
        yield step
        if frame["ends_network"][row] == 1 and line.outlet[row] != Outlet.FREE:
            yield from self._derive(RowContext(frame, row), "receiving_level")

    def _energy_lines(self, row: int) -> Iterator[Phrase]:
        """Yield two lines of the grade line: the energy in a sewer's upstream structure, and along the sewer."""
        line, sewer = grade_line(self._frame), self._ids[row]

        def level(column: np.ndarray) -> Measure:
            return Measure(float(column[row]), "m", decimals=3)

        yield Message(
            "explain.structure",
            element=sewer,
            total=level(line.structure_energy),
            initial=level(line.initial_energy),
            coefficient=Measure(float(line.loss_coefficient[row]), digits=3),
            pipe=level(line.upstream_energy),
        )
        case = Message(f"explain.outlet_{Outlet(int(line.outlet[row])).name.lower()}")
        yield Message(
            "explain.reach",
            element=sewer,
            up=level(line.upstream_energy),
            down=level(line.downstream_energy),
            case=case,
        )

    def _upstream_rows(self) -> Iterator[int]:
        """Yield the row of this sewer and of every sewer upstream of it, the nearest first."""
        queue, seen = [self._row], {self._row}
        for row in queue:  # The queue grows during the loop, which makes this a breadth-first search.
            yield row
            unseen = [inflow for inflow in self._inflow_rows(row) if inflow not in seen]
            queue += unseen
            seen.update(unseen)

    def _inflow_rows(self, row: int) -> list[int]:
        """Return the rows of the sewers that discharge into the sewer at `row`."""
        return list(self._frame.network.incoming(np.array([row]))[0].tolist()) if self._frame.network else []

    def _title(self, name: str) -> Phrase:
        return self._frame.model.variables[name].title

    def _format_term(self, name: str, row: int, *, with_title: bool = False) -> Phrase:
        """Return a sewer's id with its value of the variable `name`."""
        variable, value = self._frame.model.variables[name], float(self._frame[name][row])
        value_text = Message("explain.unknown") if np.isnan(value) else variable.describe(value, DIGITS)
        return Message(
            "design.of_element",
            id=self._ids[row],
            message=Joined((variable.title if with_title else "", value_text), " "),
        )
