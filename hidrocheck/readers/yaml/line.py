"""This module reads the `line` of a pipeline, which lists its pipes, fittings and pumps in order."""

from collections import defaultdict
from collections.abc import Mapping as Inputs
from collections.abc import Sequence

from hidrocheck.calculation.frame import OWNER
from hidrocheck.design.batch import Batch, Stated, batch_of
from hidrocheck.knowledge import line_parts
from hidrocheck.knowledge.element_type import ElementType
from hidrocheck.knowledge.library import Library
from hidrocheck.readers.yaml.bores import resolve_size_and_class
from hidrocheck.readers.yaml.inputs import InputReader, translate_input_keys
from hidrocheck.readers.yaml.line_items import LineItem, inherit_from_neighbours
from hidrocheck.readers.yaml.profile import apply_profile
from hidrocheck.readers.yaml.pumps import read_pump
from hidrocheck.readers.yaml.stations import PROFILE_KEYS, pipes_between_stations
from hidrocheck.text.errors import InputError, Position, located
from hidrocheck.text.nodes import Mapping, Node, as_list, as_mapping, as_scalar
from hidrocheck.text.spanish_keys import translate_keys
from hidrocheck.text.wording import Message


def read_line(
    node: Node | None,
    pipeline_inputs: dict[str, Stated],
    defaults: Inputs[str, Stated],
    library: Library,
    reader: InputReader,
) -> list[LineItem]:
    """Return the items of a line, each with the inputs that it takes from its neighbours and from the profile.

    If the pipeline has no `start_elevation` and a schedule of stations gives one, it is added to `pipeline_inputs`.
    """
    items: list[LineItem] = []
    for number, entry in enumerate(as_list(node)):
        with reader.problems.catching(entry.position):
            for item in _read_entry(as_mapping(entry), (pipeline_inputs, defaults), library, reader):
                if item.is_pipe:
                    resolve_size_and_class(item, (pipeline_inputs, defaults))
                item.set_input("entry", float(number))
                items.append(item)
    inherit_from_neighbours(items)
    stated_start = pipeline_inputs.get("start_elevation") or defaults.get("start_elevation")
    if (start := apply_profile(items, stated_start, reader.problems)) and not stated_start:
        pipeline_inputs["start_elevation"] = start
    return items


def line_item_batches(
    lines: Sequence[list[LineItem]], pipeline_ids: Sequence[str], rows_with_errors: set[int]
) -> list[Batch]:
    """Return the items of several pipelines as batches, one for each element type and source file or sheet.

    Each item gets an id such as `main#3`. The items of the pipelines in `rows_with_errors` are marked as broken.
    """
    by_type: defaultdict[tuple[ElementType, str, str | None], list[LineItem]] = defaultdict(list)
    for row, line in enumerate(lines):
        for number, item in enumerate(line, 1):
            item.id = f"{pipeline_ids[row]}#{number}"
            item.set_input(OWNER, float(row))
            by_type[item.element_type, item.position.file, item.position.sheet].append(item)
    batches = []
    for (element_type, _, sheet), items in by_type.items():
        ids, positions = [item.id for item in items], [item.position for item in items]
        batch = batch_of(element_type, ids, positions, [item.inputs for item in items])
        batch.sheet = sheet
        batch.rows_with_errors = {row for row, item in enumerate(items) if item.inputs[OWNER].value in rows_with_errors}
        batches.append(batch)
    return batches


def _read_entry(
    node: Mapping, inherited: Sequence[Inputs[str, Stated]], library: Library, reader: InputReader
) -> list[LineItem]:
    """Return the items of one entry of a line: a pump, a pipe, a fitting, or all the pipes of a `profile`."""
    translate_keys(node, ("pipe", "fitting", "loss", "pump", "profile"))
    if "profile" in node.values:
        translate_keys(node, PROFILE_KEYS)
        return pipes_between_stations(node, _read_pipe(node, inherited, library, reader, PROFILE_KEYS), reader)
    if "pump" in node.values:
        return [read_pump(node, library.model("pump"), reader)]
    if "pipe" in node.values:
        translate_input_keys(node, library.model("pipe"))
        for key in ("pipe", "nominal_diameter" if node.get("nominal_diameter") else "diameter"):
            node.require(key)
        return [_read_pipe(node, inherited, library, reader)]
    return [_read_fitting(node, library, reader)]


def _read_pipe(
    node: Mapping,
    inherited: Sequence[Inputs[str, Stated]],
    library: Library,
    reader: InputReader,
    other_keys: tuple[str, ...] = (),
) -> LineItem:
    """Return a pipe, with the element type that corresponds to its friction formula."""
    translate_input_keys(node, library.model("pipe"), (), other_keys)
    name, position = _choose_friction_formula(node, inherited)
    with located(position):
        entry = line_parts.friction_entry(library, name)
    element_type = line_parts.pipe_type(library, entry)
    item = LineItem(element_type, node.position, reader.read_inputs(node, element_type, other_keys))
    item.set_input("formula", entry.id)
    return item


def _read_fitting(node: Mapping, library: Library, reader: InputReader) -> LineItem:
    """Return a fitting that is given by the name of its loss table, by a coefficient `k`, or by a fixed `loss`."""
    if not any(node.get(key) for key in ("fitting", "k", "loss")):
        raise InputError(Message("design.unknown_item"))
    fitting_name = node.get("fitting")
    loss = line_parts.loss_entry(library, as_scalar(fitting_name).text) if fitting_name else None
    element_type = line_parts.fitting_type(library, loss)
    changes_section = {"upstream_diameter", "downstream_diameter"} <= element_type.variables.keys()
    reference_side = loss.content.gives.velocity if loss and changes_section else None
    return LineItem(element_type, node.position, reader.read_inputs(node, element_type), reference_side or "")


def _choose_friction_formula(node: Mapping, inherited: Sequence[Inputs[str, Stated]]) -> tuple[str, Position]:
    """Return the name of a pipe's friction formula, and the position to report if that name is unknown.

    A formula that the pipe, its pipeline or the defaults name is used, in that order of precedence. Otherwise the
    first friction coefficient in the same order implies the formula.
    """
    if formula_name := node.get("formula"):
        return as_scalar(formula_name).text, formula_name.position
    for inputs in inherited:
        if "formula" in inputs:
            return str(inputs["formula"].value), inputs["formula"].origin.position
    implied_formulas = (
        formula
        for keys in (node.values, *inherited)
        for key, formula in line_parts.FORMULA_OF_COEFFICIENT.items()
        if key in keys
    )
    return next(implied_formulas, line_parts.DEFAULT_FRICTION), node.position
