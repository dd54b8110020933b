"""This module turns the nodes and links of a run into batches, one for each type of element."""

from collections.abc import Iterator, Mapping

import numpy as np

from hidrocheck.design.batch import Batch, Column, Origin
from hidrocheck.hydraulics.arrays import Array, Mask, blank, unknown
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.epanet.run import EpanetRun
from hidrocheck.readers.epanet.static_levels import static_levels
from hidrocheck.readers.models.plausibility import record_implausible_values
from hidrocheck.text.unit_systems import is_us
from hidrocheck.text.wording import Message

Columns = dict[str, Array]


class EpanetBatchBuilder:
    """A builder of the batches of a water network, from the model's inputs and the engine's results."""

    def __init__(self, run: EpanetRun, rulebook: Rulebook) -> None:
        self._run, self._rulebook = run, rulebook
        node_lines = {node.name: node.line for node in run.file.records("[JUNCTIONS]", "[RESERVOIRS]", "[TANKS]")}
        link_lines = {link.name: link.line for link in run.file.records("[PIPES]", "[PUMPS]", "[VALVES]")}
        self._nodes = run.node_ids, np.array([node_lines[name] for name in run.node_ids])
        self._links = run.link_ids, np.array([link_lines[name] for name in run.link_ids])
        self._static_levels = static_levels(run) if run.is_solved else blank(len(run.node_ids))

    def network_batch(self) -> Batch:
        """Return the batch whose single row stands for the whole network, and is named after the file."""
        run = self._run
        inputs = {name: run[name][None] for name in ("duration", "step", "accuracy")}
        results = {"demand": run["total_demand"], "demand_time": run["total_demand_time"]}
        line = run.file.option_position("[TIMES]", "DURA").line or 1
        return self._batch("water_network", ([run.file.path.name], np.array([line])), np.array([True]), inputs, results)

    def node_batches(self) -> Iterator[Batch]:
        """Yield the batches of junctions, tanks and reservoirs, in that order."""
        run = self._run
        coordinates = {"x": run["x"], "y": run["y"]}
        location = {"elevation": run["elevation"]} | coordinates
        depth_limits = {"minimum_depth": run["minimum_depth"], "maximum_depth": run["maximum_depth"]}
        for type_id, inputs, results in (
            ("junction", location, self._junction_results()),
            ("water_tank", location | depth_limits, self._tank_results()),
            ("water_source", coordinates, {"least_level": run["least_head"], "greatest_level": run["greatest_head"]}),
        ):
            yield self._batch(type_id, self._nodes, run.node_kinds == type_id, inputs, results)

    def link_batches(self) -> Iterator[Batch]:
        """Yield the batches of pipes, pumps and valves, in that order."""
        run, node_ids = self._run, np.array(self._run.node_ids, dtype=object)
        is_pipe, is_pump = np.isin(run.link_kinds, ("pipe", "check")), run.link_kinds == "pump"
        ends = {"start_node": node_ids[run.start_nodes], "end_node": node_ids[run.end_nodes]}
        ends["network"] = np.full(len(run.link_ids), run.file.path.name, dtype=object)
        flow = {"flow": run["flow"], "flow_time": run["flow_time"]}
        diameter = {"diameter": run["diameter"]}

        inputs = ends | diameter | dict([run.friction_coefficient], length=run["length"], role=self._pipe_roles())
        yield self._batch("water_pipe", self._links, is_pipe, inputs, flow | self._pipe_results())

        events = _event_columns("beyond_curve", run["beyond_curve_time"])
        events |= _event_columns("stalled", run["stalled_time"])
        yield self._batch("water_pump", self._links, is_pump, ends, flow | events | {"head": run["head_difference"]})

        inputs = ends | diameter | {"kind": run.link_kinds.astype(object)}
        results = flow | _event_columns("short", run["short_time"]) | {"head_loss": run["head_difference"]}
        yield self._batch("water_valve", self._links, ~is_pipe & ~is_pump, inputs, results)

    def _junction_results(self) -> Columns:
        """Return the result columns of junctions. A junction that was ever cut off has no least pressure."""
        run = self._run
        elevations, was_cut_off = run["elevation"], ~np.isnan(run["cut_off_time"])
        return {
            "draws_water": run.draws_water.astype(float),
            "has_base_demand": run["has_base_demand"],
            "demand": run["demand"],
            "shortfall": run["deficit"],
            "least_pressure_head": np.where(was_cut_off, np.nan, run["least_head"] - elevations),
            "least_pressure_time": np.where(was_cut_off, np.nan, run["least_head_time"]),
            "greatest_pressure_head": run["greatest_head"] - elevations,
            "greatest_pressure_time": run["greatest_head_time"],
            "static_pressure_head": self._static_levels - elevations,
            "pressure_swing": np.where(was_cut_off | (run["duration"] == 0), np.nan, run["swing"]),
            "isolated": np.isnan(run["greatest_head"]).astype(float),
            **_event_columns("cut_off", run["cut_off_time"]),
        }

    def _tank_results(self) -> Columns:
        """Return the result columns of tanks. `unreplaced` is a tank's lost volume over the network's drawn volume."""
        run = self._run
        head_by_depth = {"least_depth": "least_head", "greatest_depth": "greatest_head", "final_depth": "last_head"}
        head_by_depth |= {"initial_depth": "first_head", "recovered_depth": "recovered_head"}
        results = {depth: run[head] - run["elevation"] for depth, head in head_by_depth.items()}
        results["unreplaced"] = run["lost_volume"] / (run["drawn_volume"][0] or np.inf)
        results |= _event_columns("emptied", run["empty_time"])
        return results | _event_columns("overflowed", run["overflow_time"])

    def _pipe_results(self) -> Columns:
        """Return each pipe's greatest head loss, and the greater of the static pressure heads at its two ends."""
        run = self._run
        levels, ground = np.fmax(self._static_levels, run["greatest_head"]), run["elevation"]
        # A reservoir has a water level but no ground level, so it counts as an end without pressure.
        pressures = levels - np.where(run.node_kinds == "water_source", run["greatest_head"], ground)
        static_heads = np.fmax(pressures[run.start_nodes], pressures[run.end_nodes])
        return {"head_loss": run["head_difference"], "static_head": static_heads}

    def _pipe_roles(self) -> Array:
        """Return the role that each link's tag in [TAGS] names, or None where no tag names a role."""
        choices = self._rulebook.element_type("water_pipe").variables["role"].choices
        roles = {}
        for record in self._run.file.records("[TAGS]"):
            if record.has_keyword(0, "LINK") and len(record.tokens) > 2:
                _, link_id, *tag = record.tokens
                roles[link_id] = choices and choices.identify(" ".join(tag))
        return np.array([roles.get(link_id) for link_id in self._run.link_ids], dtype=object)

    def _batch(
        self, type_id: str, ids_and_lines: tuple[list[str], Array], selected: Mask, inputs: Columns, results: Columns
    ) -> Batch:
        """Return a batch of the selected rows, from columns that cover every node or every link.

        `inputs` come from the model and `results` from the engine. The results of an unsolved run are left unknown.
        """
        (ids, lines), rows = ids_and_lines, np.flatnonzero(selected)
        element_type = self._rulebook.element_type(type_id)
        batch = Batch(element_type, [ids[row] for row in rows], self._run.file.position.file, lines[rows], {})
        batch.unit_system = "us" if is_us(self._run.length_unit) else "si"
        batch.columns = {name: _input_column(batch, name, values[rows]) for name, values in inputs.items()}
        record_implausible_values(batch, inputs)
        if not self._run.is_solved:
            results = dict.fromkeys(results, blank(len(ids)))
            batch.hints = dict.fromkeys(results, Message("epanet.no_results"))
        add_results(batch, {name: values[rows] for name, values in results.items()})
        return batch


def add_results(batch: Batch, results: Mapping[str, Array]) -> None:
    """Add columns of engine results to a batch, marked so that no default can fill in a missing result."""

    def origin(row: int) -> Origin:
        return Origin("EPANET", batch.position(row), is_simulated=True)

    batch.columns |= {name: Column(values, origin, unknown(values)) for name, values in results.items()}


def _input_column(batch: Batch, name: str, values: Array) -> Column:
    """Return a column of the model's inputs, in which each known value points to its element's line."""

    def origin(row: int) -> Origin | None:
        if unknown(values[[row]])[0]:
            return None
        return Origin(batch.element_type.variables[name].describe(values[row], 6).say("en"), batch.position(row))

    return Column(values, origin)


def _event_columns(name: str, times: Array) -> Columns:
    """Return two columns: whether the event happened, and when. A time is NaN where the event never happened."""
    return {name: (~np.isnan(times)).astype(float), f"{name}_time": times}
