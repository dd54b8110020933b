"""This module prepares the overview of a design: its causes of problems, plans, profiles and tables.

It also chooses which elements the annex shows in detail.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, groupby, islice, zip_longest

import numpy as np
from markupsafe import Markup, escape

from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import Rows
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.element_index import GroupRow
from hidrocheck.judging.findings import Element, Finding
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports import Style
from hidrocheck.reports.calculation_table import ReportColumn, ReportTable, in_reading_order
from hidrocheck.reports.causes import ProblemCause, causes_of
from hidrocheck.reports.charts.chart import Chart
from hidrocheck.reports.charts.graph import NetworkGraph, graphs_of
from hidrocheck.reports.charts.plans import NetworkPlan, plans_of
from hidrocheck.reports.charts.profiles import long_profile, profile_stretches
from hidrocheck.reports.html.layout import has_long_word
from hidrocheck.reports.verdict_ranks import PASS_RANK, VERDICTS_BY_SEVERITY, RanksByGroup, worst_ranks
from hidrocheck.text.terminal import one_line

_MAX_SHOWN_IN_FULL = 50  # This limit applies to elements that are not part of a network.
_MAX_LOOSE_SEWERS = 12  # More sewers than this are shown as a network, even if they name no nodes.
_MAX_WORKED_ELEMENTS, _MAX_WORST_PER_CAUSE = 8, 3
_MAX_PROFILES, _MAIN_LINE_PROFILES = 9, 5
_MAX_IDS_PER_CAUSE = 30
_MAX_ADDED_COLUMNS = 2
# A long table is split, because browsers lay out many short tables much faster than one long table.
_MAX_ROWS_UNSPLIT, _ROWS_PER_PART = 1000, 250
_FAIL_RANK = VERDICTS_BY_SEVERITY.index(Verdict.FAIL)

# A table row holds its element, its verdict, the numbers of its causes, and its cells as HTML.
Row = tuple[GroupRow, Verdict, str, Markup]


@dataclass
class Overview:
    """What the annex shows of one design as a whole. `number` is the design's place in the annex, from 1."""

    number: int
    review: DesignReview
    style: Style

    @cached_property
    def ranks(self) -> RanksByGroup:
        """Return the rank of the most severe verdict of every element, by group."""
        return worst_ranks(self.review)

    @cached_property
    def causes(self) -> list[ProblemCause]:
        return causes_of(self.review)

    def anchor(self, place: GroupRow) -> str:
        """Return the HTML id of an element, or an empty string for a file, which has no section or row of its own."""
        group, row = place
        return "" if group in self.review.element_index.files else f"d{self.number}-{group.element_type.id}-{row}"

    def place_of(self, anchor: str) -> GroupRow | None:
        """Return the group and row of the element with this HTML id, or None if this design has no such element."""
        match = re.fullmatch(rf"d{self.number}-(\w+)-(\d{{1,9}})", anchor)
        group = self.review.design.groups.get(match[1]) if match else None
        return (group, int(match[2])) if match and group and int(match[2]) < len(group) else None

    def elements_to_list(self, cause: ProblemCause) -> list[GroupRow]:
        """Return the elements to list under a cause.

        The list is empty if the cause affects many elements and spares none of their type.
        """
        affects_all = all(len(rows) == len(group) for group, rows in cause.rows_by_group.items())
        if cause.count > _MAX_IDS_PER_CAUSE and affects_all:
            return []
        places = ((group, row) for group, rows in cause.rows_by_group.items() for row in rows.tolist())
        return list(islice(places, None if self.style.everything else _MAX_IDS_PER_CAUSE))

    def plans(self) -> list[NetworkPlan]:
        """Return the plans of each of the design's networks."""
        return [plan for graph in self._graphs for plan in plans_of(graph, self.ranks, self.anchor, self.style)]

    @cached_property
    def stretches(self) -> list[list[int]]:
        """Return the rows of the sewers in each long profile that could be drawn."""
        sewers = self.review.design.sewers
        return list(profile_stretches(sewers)) if sewers else []

    def profiles(self) -> list[Chart]:
        """Return the long profiles to show.

        If there are too many, the main line is preferred, then the stretches with a failure, and then the longest of
        the others.
        """
        numbers = list(range(len(self.stretches)))
        if not (sewers := self.review.design.sewers):
            return []
        if not self.style.everything:
            ranks = self.ranks[sewers]
            numbers.sort(
                key=lambda number: (number >= _MAIN_LINE_PROFILES, ranks[self.stretches[number]].min() != _FAIL_RANK)
            )
            del numbers[_MAX_PROFILES:]
        return [self._profile(sewers, self.stretches[number]) for number in sorted(numbers)]

    def profile_through(self, element: Element) -> Chart | None:
        """Return the long profile that includes a sewer, or None if no profile includes the element."""
        stretches = (stretch for stretch in self.stretches if element.group.joins_at_nodes and element.row in stretch)
        return next((self._profile(element.group, stretch, wide=True) for stretch in stretches), None)

    @cached_property
    def tables(self) -> list[ReportTable]:
        """Return the calculation tables of the network and of the sewers.

        If some elements are not shown in full, every type gets a table.
        """
        groups = [
            group
            for group in self.review.design.groups.values()
            if group in self._network_groups or self.is_abridged or (group.joins_at_nodes and len(group) > 1)
        ]
        return [ReportTable(self.review, group, self.causes, _MAX_ADDED_COLUMNS) for group in in_reading_order(groups)]

    def row_batches(self, table: ReportTable, max_rows: int | None = None) -> Iterator[list[Row]]:
        """Return a table's rows in order, split into parts.

        If `max_rows` cuts the table short, rows with problems are the last to be left out.
        """
        rows = np.sort(np.argsort(self.ranks[table.group], kind="stable")[:max_rows])
        size = _ROWS_PER_PART if len(rows) > _MAX_ROWS_UNSPLIT else _MAX_ROWS_UNSPLIT
        return (list(self._table_rows(table, rows[start : start + size])) for start in range(0, len(rows), size))

    @cached_property
    def elements_in_full(self) -> list[Element]:
        """Return the elements that get a section of their own, in the design's order.

        If there are too many, the worst elements of each cause are preferred, and then the others with problems.
        """
        places = self._section_candidates
        if self.is_abridged:
            by_severity = sorted(places, key=lambda place: self.ranks[place[0]][place[1]])
            worst = (
                place
                for place in self._worst_of_each_cause(tuple(VERDICTS_BY_SEVERITY[:PASS_RANK]))
                if place[0] not in self._network_groups
            )
            chosen = set(islice(dict.fromkeys((*worst, *by_severity)), _MAX_SHOWN_IN_FULL))
            places = [place for place in places if place in chosen]
        return [Element(self.review, *place) for place in places]

    @cached_property
    def places_with_sections(self) -> set[GroupRow]:
        """Return the group and row of each element that has a section of its own."""
        return {(element.group, element.row) for element in self.elements_in_full}

    @property
    def is_abridged(self) -> bool:
        """Return whether there are too many elements outside the network to show them all in full."""
        return len(self._section_candidates) > _MAX_SHOWN_IN_FULL and not self.style.everything

    @cached_property
    def worked_elements(self) -> list[tuple[Element, list[Finding]]]:
        """Return the network elements whose calculation is shown, each with its failures and then its warnings."""
        missed = (Verdict.FAIL, Verdict.WARN)
        places = (
            place for place in dict.fromkeys(self._worst_of_each_cause(missed)) if place[0] in self._network_groups
        )
        elements = (Element(self.review, *place) for place in places if place not in self.places_with_sections)
        with_findings = (
            (element, [finding for finding in element.results if finding.verdict in missed]) for element in elements
        )
        chosen = islice(with_findings, _MAX_WORKED_ELEMENTS)
        return [
            (element, sorted(findings, key=lambda finding: missed.index(finding.verdict)))
            for element, findings in chosen
        ]

    @cached_property
    def example_element(self) -> Element | None:
        """Return the pipe with the largest flow as a sample calculation, or None if other calculations are shown."""
        pipes = [group for group in self._network_groups if {"flow", "length"} <= group.element_type.variables.keys()]
        if self.worked_elements or self.style.everything or not pipes:
            return None
        return Element(self.review, pipes[0], int(np.nan_to_num(pipes[0].frame["flow"]).argmax()))

    @cached_property
    def _graphs(self) -> list[NetworkGraph]:
        """Return the graphs that are worth a plan. A few pipes that never meet are not a network."""
        graphs = graphs_of(self.review.design)
        return [
            graph
            for graph in graphs
            if np.bincount(graph.ends.ravel()).max() > 1 or len(graph.links) > _MAX_LOOSE_SEWERS
        ]

    @cached_property
    def _network_groups(self) -> list[Group]:
        """Return the groups whose elements get a table row each, instead of a section."""
        linked = {group for graph in self._graphs for group, _ in graph.links}
        return [
            group
            for group in self.review.design.groups.values()
            if group.is_node or group in linked or (group.joins_at_nodes and len(group) > _MAX_LOOSE_SEWERS)
        ]

    @cached_property
    def _section_candidates(self) -> list[GroupRow]:
        """Return the elements that may get a section: those outside the network, or all if everything is asked for."""
        subjects = self.review.element_index
        if self.style.everything:
            return [*subjects.in_order(), *subjects.in_order(nodes=True)]
        return [place for place in subjects.in_order() if place[0] not in self._network_groups]

    def _worst_of_each_cause(self, verdicts: tuple[Verdict, ...]) -> Iterator[GroupRow]:
        """Yield the worst element of each cause with one of `verdicts`, then the second worst of each, and so on."""
        worst_by_cause = (
            cause.clusters[0].worst(_MAX_WORST_PER_CAUSE) for cause in self.causes if cause.verdict in verdicts
        )
        findings = filter(None, chain.from_iterable(zip_longest(*worst_by_cause)))
        return (
            (finding.outcome.group, finding.row)
            for finding in findings
            if finding.outcome.group not in self.review.element_index.files
        )

    def _profile(self, sewers: Group, rows: list[int], *, wide: bool = False) -> Chart:
        """Draw the long profile of the sewers at `rows`."""
        return long_profile([Element(self.review, sewers, row) for row in rows], self.style, wide=wide)

    def _table_rows(self, table: ReportTable, rows: Rows) -> Iterator[Row]:
        """Yield the given rows of a table, ready for the template."""
        columns, ranks = [self._html_cells(column, rows) for column in table.columns], self.ranks[table.group]
        for row, *cells in zip(rows.tolist(), *columns, strict=True):
            numbers = _as_ranges([cause.number for cause in table.causes.get(row, ())])
            yield (table.group, row), VERDICTS_BY_SEVERITY[ranks[row]], numbers, Markup("".join(cells))

    def _html_cells(self, column: ReportColumn, rows: Rows) -> list[str]:
        """Return a column's `<td>` elements. They are built here because a template is slow with 100,000 cells."""
        texts = column.texts(rows, self.style.language)
        if not column.is_number:
            return [f'<td class="text{" long" * has_long_word(text)}">{escape(one_line(text))}</td>' for text in texts]
        marks = (
            f' class="missed {VERDICTS_BY_SEVERITY[rank]}"' if rank < PASS_RANK else ""
            for rank in column.ranks[rows].tolist()
        )
        return [f"<td{mark}>{text}</td>" for mark, text in zip(marks, texts, strict=True)]


def _as_ranges(numbers: list[int]) -> str:
    """Return ascending numbers as text, with runs of three or more as ranges, such as "2, 5–8"."""
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
