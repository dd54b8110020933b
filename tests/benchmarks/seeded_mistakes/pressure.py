"""This module makes sound pipelines and water networks, and judges them with the formula of Hazen and Williams."""

import math
from itertools import accumulate

from seeded_mistakes.samples import Record, Sample, heading

HEAD_OF_A_PASCAL = 1 / 9810  # m
MARGIN = 1.1  # A loss must exceed the head by this factor, so that the verdict does not depend on the formula.
BOILING_HEAD = -10.5  # m of gauge pressure


def friction_loss(length, diameter, flow, coefficient):
    return 10.67 * length * (flow / coefficient) ** 1.852 / diameter**4.87


def _pipe_records(rng, levels, diameter):
    """Return a pipe to each level, with an air valve at each summit and a washout in each valley."""
    records = []
    for before, level, after in zip(levels, levels[1:], [*levels[2:], None], strict=False):
        fields = {"pipe": f"{rng.randint(280, 520)} m", "diameter": f"{diameter} mm", "thickness": "6 mm"}
        fields["end_elevation"] = f"{level:.1f} m"
        if after is not None and (level - before) * (after - level) < 0:
            fields["air_valve" if level > before else "washout"] = "80 mm"
        records.append(Record("pipe", fields, indent=6))
    return records


def _pressure_faults(main, pipes, heads, resting_level):
    """Return the faults of a line whose piezometric level at the end of each pipe is in `heads`."""
    levels = [pipe["end_elevation"] for pipe in pipes]
    greatest = max(max(head, resting_level) - level for head, level in zip(heads, levels, strict=True))
    checks = {
        "bursts": greatest > main["pressure_rating"] * HEAD_OF_A_PASCAL * 1.02,
        "boils": any(head - level < BOILING_HEAD for head, level in zip(heads, levels, strict=True)),
    }
    return [fault for fault, holds in checks.items() if holds]


def gravity_main(rng):
    """Return a main that crosses a valley from a spring to a tank."""
    top, diameter = rng.randint(300, 900), rng.choice([200, 250, 300])
    flow = math.pi / 4 * (diameter / 1000) ** 2 * rng.uniform(1.1, 1.3)
    levels = [top - depth + rng.uniform(-2, 2) for depth in (5, 24, 47, 68, 55, 41, 52, 39)]
    fields = {"id": "main", "type": "pipeline", "role": "supply", "material": "ductile_iron", "hazen_williams_c": "130"}
    fields |= {"temperature": "12 °C", "flow": f"{flow * 1000:.0f} l/s", "upstream_level": f"{top} m"}
    fields |= {"downstream_level": f"{top - 34} m", "start_elevation": f"{levels[0]:.1f} m"}
    fields |= {"pressure_rating": "16 bar", "closure_time": "60 s"}
    line = ["    line:\n      - {fitting: entrance, shape: sharp}", *_pipe_records(rng, levels, diameter)]

    def faults(sample):
        main, pipes = sample.one("main"), sample.records("pipe")
        losses = list(
            accumulate(
                friction_loss(pipe["pipe"], pipe["diameter"], main["flow"], main.get("hazen_williams_c", 150))
                for pipe in pipes
            )
        )
        heads = [main["upstream_level"] - loss / MARGIN for loss in losses]
        return ["lacks head"] * (heads[-1] < main["downstream_level"]) + _pressure_faults(
            main, pipes, heads, main["upstream_level"]
        )

    entries = [heading("es-pipeline-practice"), Record("main", fields, "block"), *line, "      - {fitting: exit}"]
    return Sample(".yaml", entries, faults)


def pumped_main(rng):
    """Return a main that lifts water to a tank high above its pumps."""
    sump, lift = rng.randint(100, 700), rng.randint(150, 170)
    levels = [sump - 2, *(sump + lift * share + rng.uniform(-1, 1) for share in (0.04, 0.1, 0.2, 0.4)), sump + lift - 4]
    curve = [(0, lift + 50), (30, lift + 38), (55, lift + 14), (75, lift - 20)]  # in l/s and m
    fields = {"id": "main", "type": "pipeline", "role": "supply", "material": "ductile_iron", "hazen_williams_c": "130"}
    fields |= {"temperature": "15 °C", "upstream_level": f"{sump} m", "downstream_level": f"{sump + lift} m"}
    fields |= {"start_elevation": f"{sump - 2} m", "pressure_rating": "40 bar", "closure_time": "25 s"}
    pump = f"    line:\n      - pump: [{', '.join(f'[{flow} l/s, {head} m]' for flow, head in curve)}]"
    pipes = _pipe_records(rng, levels, 250)
    pipes[-1].fields["pipe"] = f"{rng.randint(120, 150)} m"

    def faults(sample):
        main = sample.one("main")
        if main["downstream_level"] - main["upstream_level"] > curve[0][1]:
            return ["the pump cannot lift the water"]
        # The pump can add no more than its shut-off head, and the pipes hold the tank's level even at rest.
        pipes, highest = sample.records("pipe"), main["upstream_level"] + curve[0][1]
        at_rest = _pressure_faults(main, pipes, [main["downstream_level"]] * len(pipes), main["downstream_level"])
        summits = ["boils"] * any(highest - pipe["end_elevation"] < BOILING_HEAD for pipe in pipes)
        return [fault for fault in at_rest if fault == "bursts"] + summits

    entries = [
        heading("es-pipeline-practice"),
        Record("main", fields, "block"),
        pump,
        *pipes,
        "      - {fitting: exit}",
    ]
    return Sample(".yaml", entries, faults)


def epanet_model(rng):
    """Return an EPANET model of a branched network that a reservoir feeds, under the Colombian RAS."""
    count, ground = rng.randint(6, 9), rng.randint(100, 900)
    feeders = {
        f"N{number}": f"N{rng.randint(max(1, number - 2), number - 1)}" if number > 1 else "R1"
        for number in range(1, count + 1)
    }
    demands = {name: rng.uniform(1.5, 4) for name in feeders}
    junctions = [
        Record(
            "junction",
            {"id": name, "elevation": f"{ground + rng.uniform(-4, 4):.1f}", "demand": f"{demand:.1f}"},
            " ",
            units={"demand": "l/s"},
        )
        for name, demand in demands.items()
    ]
    pipes = []
    for number, (name, feeder) in enumerate(feeders.items(), 1):
        flow = sum(demand for other, demand in demands.items() if name in _route(feeders, other)) / 1000
        diameter = next(size for size in (100, 150, 200, 250) if flow < math.pi / 4 * (size / 1000) ** 2)
        fields = {
            "id": f"T{number}",
            "upstream_node": feeder,
            "downstream_node": name,
            "length": str(rng.randint(120, 300)),
        }
        pipes.append(
            Record(
                "pipe", fields | {"diameter": str(diameter), "hazen_williams_c": "140"}, " ", units={"diameter": "mm"}
            )
        )
    source = Record("source", {"id": "R1", "level": f"{ground + 38:.1f}"}, " ")
    tail = "[OPTIONS]\nUnits LPS\nHeadloss H-W\n[TIMES]\nDuration 24:00\n[END]"
    entries = ["[JUNCTIONS]", *junctions, "[RESERVOIRS]", source, "[PIPES]", *pipes, tail]
    return Sample(".inp", entries, _water_network_faults, {"rules": "physics"})


def _route(feeders, name):
    """Return the nodes from a junction up to its source, without the source."""
    return [name, *_route(feeders, feeders[name])] if name in feeders else []


def _water_network_faults(sample):
    """Return the junctions that are cut off or under suction. A pipe carries water either way, however it is typed."""
    junctions, source = {record.fields["id"]: record for record in sample.records("junction")}, sample.one("source")
    feeders, inlets, pending = {}, {}, ["R1"]
    for node in pending:
        for pipe in sample.records("pipe"):
            ends = {pipe.fields["upstream_node"], pipe.fields["downstream_node"]}
            if node in ends and len(ends) == 2 and (other := (ends - {node}).pop()) not in pending:
                feeders[other], inlets[other] = node, pipe
                pending.append(other)
    if cut_off := junctions.keys() ^ feeders.keys():
        return sorted(cut_off)
    flows = {
        name: sum(junctions[other]["demand"] for other in junctions if name in _route(feeders, other))
        for name in feeders
    }
    losses = {
        name: friction_loss(pipe["length"], pipe["diameter"], flows[name], pipe["hazen_williams_c"])
        for name, pipe in inlets.items()
    }
    heads = {name: source["level"] - sum(map(losses.get, _route(feeders, name))) / MARGIN for name in feeders}
    return [name for name, head in heads.items() if head < junctions[name]["elevation"]]
