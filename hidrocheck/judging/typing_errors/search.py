"""Search a reviewed design for likely typing errors.

A slip is reported only if the corrected value fits its neighbours better than the typed one, and removes findings. The
first test is cheap and is made on every input near a finding. Only the few corrections that pass it are tried.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from hidrocheck.calculation.frame import OWNER
from hidrocheck.design.design import Design
from hidrocheck.design.group import Group
from hidrocheck.design.nodes import NODE
from hidrocheck.hydraulics.arrays import Mask
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.typing_errors.copied_rows import copied_row_corrections
from hidrocheck.judging.typing_errors.corrections import Correction
from hidrocheck.judging.typing_errors.likely_error import LikelyError
from hidrocheck.judging.typing_errors.network_expectations import Reaches
from hidrocheck.judging.typing_errors.trials import PROBLEMS, Trial, element_of, try_corrections
from hidrocheck.judging.typing_errors.wrong_ends import NodeNames, swapped_level_corrections
from hidrocheck.judging.typing_errors.wrong_numbers import number_corrections
from hidrocheck.judging.typing_errors.wrong_scale import scale_corrections
from hidrocheck.judging.verdicts import has_verdict
from hidrocheck.text.wording import Message, Phrase

_STEPS_FROM_A_FINDING = 2  # A wrong level shows at its own reach, or at the nodes and reaches next to it.
_REMOVED_PER_NEW_DOUBT = 4  # A design may have other faults, which a right correction uncovers as a few new warnings.
_LEAST_LEAD = 1.0  # in score, over any other correction that removes the same findings; about three to one
_MOST_ERRORS = 5


def find_likely_errors(review: DesignReview) -> list[LikelyError]:
    """Return the likely errors of a design, starting with the one that explains the most findings."""
    outcomes = [outcome for outcome in review.outcomes if has_verdict(outcome.columns.codes, *PROBLEMS).any()]
    if not outcomes or not (corrections := _in_order_of_trial(list(_corrections(review.design, outcomes)))):
        return []
    trials = try_corrections(review, corrections)
    untried = corrections[len(trials) :]
    helpful = [trial for trial in trials if _is_helpful(trial)]
    total = sum(review.summary[verdict] for verdict in PROBLEMS)
    errors: list[LikelyError] = []
    while helpful and len(errors) < _MOST_ERRORS:
        best = max(helpful, key=_merit)
        competing_trials = [trial for trial in helpful if _overlap(trial, best)]
        helpful = [
            trial
            for trial in helpful
            if trial not in competing_trials and trial.correction.cell != best.correction.cell
        ]
        equals = [trial.correction for trial in competing_trials if trial.removed_count >= best.removed_count]
        if _stands_out(best.correction, equals, untried):
            errors.append(_as_likely_error(review.design, best, [*equals, *untried], total))
    return errors


def _merit(trial: Trial) -> tuple[bool, int, float]:
    """Return the key by which trials are ranked. A copied row comes first, since its trial has only stand-in levels."""
    return not trial.correction.retypings, trial.removed_count - trial.new_doubts, trial.correction.score


def _corrections(design: Design, outcomes: Sequence[RuleOutcome]) -> Iterator[Correction]:
    """Yield every correction that fits better than what was typed."""
    near_findings = _near_findings(design, outcomes)
    networks = {group: Reaches(group, network) for group in design.groups.values() if (network := group.frame.network)}
    yield from number_corrections(design, near_findings, networks)
    for group, reaches in networks.items():
        if near_findings[group].any() and "upstream_invert" in group.stated:
            yield from copied_row_corrections(reaches, near_findings[group])
            yield from swapped_level_corrections(reaches, near_findings[group])
            nodes = design.groups.get(NODE) if group.joins_at_nodes else None
            yield from NodeNames(reaches, nodes).corrections(near_findings[group])
    yield from scale_corrections(design, outcomes)


def _near_findings(design: Design, outcomes: Sequence[RuleOutcome]) -> dict[Group, Mask]:
    """Return, for each group and the items of its lines, the rows that have a finding or are linked closely to one."""
    near = {group.frame: np.zeros(len(group), dtype=bool) for group in design.groups.values()}
    for outcome in outcomes:
        if outcome.group.frame in near:
            near[outcome.group.frame][outcome.columns.rows[has_verdict(outcome.columns.codes, *PROBLEMS)]] = True
    for frame, is_near in [*near.items()] * _STEPS_FROM_A_FINDING:
        for name, target in frame.references.items():
            rows = np.flatnonzero(~np.isnan(frame[name]))
            targets = frame[name][rows].astype(np.intp)
            near[target][targets[is_near[rows]]] = True
            is_near[rows] |= near[target][targets]
        if (network := frame.network) and "upstream" not in frame.references:
            junctions = np.concatenate([network.starts[is_near], network.ends[is_near]])
            is_near |= np.isin(network.starts, junctions) | np.isin(network.ends, junctions)
    groups = design.groups.values()
    return {group: near[group.frame] for group in groups} | {
        part: near[group.frame][part.stated[OWNER].astype(np.intp)] for group in groups for part in group.parts
    }


def _in_order_of_trial(corrections: Sequence[Correction]) -> list[Correction]:
    """Return the corrections with the best one of every input first, and those without neighbours to fit last."""
    seen: Counter[object] = Counter()
    ranks = {}
    for correction in sorted(corrections, key=lambda correction: -correction.score):
        ranks[correction] = (correction.must_stand_alone, seen[correction.cell])
        seen[correction.cell] += 1
    return sorted(ranks, key=ranks.__getitem__)


def _is_helpful(trial: Trial) -> bool:
    """Return whether a correction removes findings without bringing failures of its own."""
    correction = trial.correction
    elements = {
        (outcome.group, row) for outcome, indexes in trial.removed.items() for row in outcome.columns.rows[indexes[:2]]
    }
    if not correction.retypings:  # Stand-in levels need not meet every rule.
        return trial.removed_count > trial.new_failures
    if trial.new_failures or trial.new_doubts * _REMOVED_PER_NEW_DOUBT > trial.removed_count:
        return False
    if correction.must_stand_alone and trial.misses_left:
        return False
    return len(elements) >= correction.least_elements


def _overlap(first: Trial, second: Trial) -> bool:
    """Return whether two corrections remove some of the same findings."""
    shared = first.removed.keys() & second.removed.keys()
    return any(np.isin(first.removed[outcome], second.removed[outcome]).any() for outcome in shared)


def _stands_out(best: Correction, equals: Sequence[Correction], untried: Sequence[Correction]) -> bool:
    """Return whether a correction is clearly likelier than those of other inputs that remove as many findings."""
    others = [other for other in equals if other.cell != best.cell]
    if best.must_stand_alone:
        others += [other for other in untried if other.must_stand_alone and other.cell != best.cell]
    return not best.is_only_a_rival and _leads(best, others)


def _leads(best: Correction, others: Sequence[Correction]) -> bool:
    """Return whether a correction is clearly likelier than each of the others."""
    return all(best.score - other.score >= _LEAST_LEAD for other in others)


def _as_likely_error(design: Design, trial: Trial, alternatives: Sequence[Correction], total: int) -> LikelyError:
    """Return the likely error of a trial. It names no value if other values of the same input would do as well."""
    best = trial.correction
    cell, origin = best.cell, best.cell.origin
    assert origin is not None
    is_certain = _leads(best, [other for other in alternatives if other.cell == cell and other is not best])
    is_example = best.retypings and not is_certain
    advice = Message("typing_errors.with_example", advice=best.retypings[0].text) if is_example else best.advice
    group, row = element_of(design, cell)
    return LikelyError(
        element=group.ids[row],
        input=cell.holder.element_type.variables[cell.name].key,
        value=cell.value,
        likely=best.changes[cell] if is_certain and best.retypings else None,
        position=origin.position,
        observation=best.observation,
        remedy=_remedy(advice, trial.removed_count, total),
        retypings=best.retypings if is_certain else (),
        explained=trial.removed,
    )


def _remedy(advice: Phrase, count: int, total: int) -> Phrase:
    """Return the sentence that says how many of the design's problems a correction removes."""
    wording = "only" if total == 1 else "all" if count == total else "one" if count == 1 else "some"
    return Message(f"typing_errors.removes_{wording}", advice=advice, count=count, total=total)
