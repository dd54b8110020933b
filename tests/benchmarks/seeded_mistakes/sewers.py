"""This module makes sound sewer networks, and judges any sewer network with Manning's formula alone."""

import math
from dataclasses import dataclass
from functools import partial

from seeded_mistakes.samples import FOOT, Record, Sample, heading

# A design is bad only if it misses by this much, so that the verdict does not depend on the method of calculation.
OVERLOAD = 1.1
LEVEL_MARGIN = 0.03  # m
GREATEST_DROP = 0.6  # m; a network with a greater drop needs a drop chamber, so another network is drawn
RAIN = [(5, 7.1), (10, 5.9), (15, 5.1), (20, 4.5), (30, 3.5), (60, 2.4)]  # minutes, and inches an hour


@dataclass
class Pipe:
    """A sewer in SI. Its `load` is whatever adds up along the network: a flow, people or an area."""

    start: str
    end: str
    length: float
    load: float
    diameter: float = 0.0
    upper: float = 0.0
    lower: float = 0.0
    roughness: float = 0.013

    @property
    def capacity(self):
        slope = max(self.upper - self.lower, 0) / self.length
        return math.pi / 4 * self.diameter**2 * (self.diameter / 4) ** (2 / 3) * math.sqrt(slope) / self.roughness


def paths_to_the_end(pipes):
    """Return for each pipe the pipes through which its water runs, starting with itself."""
    leaving, paths = {pipe.start: pipe for pipe in pipes}, []
    for pipe in pipes:
        paths.append(path := [pipe])
        while path[-1].end in leaving and len(path) <= len(pipes):
            path.append(leaving[path[-1].end])
    return paths


def carried_loads(pipes):
    """Return the load that each pipe carries: its own, and that of all the pipes above it."""
    paths = paths_to_the_end(pipes)
    return [sum(path[0].load for path in paths if any(pipe is other for other in path)) for pipe in pipes]


def network_faults(pipes, flows, grounds, outfall, least_cover, tailwater=-math.inf):
    """Return the faults of a network. `grounds` has a pair of levels for each pipe, with None for a missing one."""
    faults = []
    for pipe, flow, levels, path in zip(pipes, flows, grounds, paths_to_the_end(pipes), strict=True):
        ends = [
            (ground, invert)
            for ground, invert in zip(levels, (pipe.upper, pipe.lower), strict=True)
            if ground is not None
        ]
        checks = {
            "overloaded or uphill": flow > OVERLOAD * pipe.capacity,
            "too shallow": any(ground - invert - pipe.diameter < least_cover - LEVEL_MARGIN for ground, invert in ends),
            "flooded": any(tailwater > ground + LEVEL_MARGIN for ground, _ in ends),
            "arrives below the next sewer": len(path) > 1 and path[1].upper > pipe.lower + LEVEL_MARGIN,
            "does not reach the outfall": path[-1].end != outfall,
        }
        faults += [f"{pipe.start}: {fault}" for fault, holds in checks.items() if holds]
    return faults


def laid_network(rng, count, load, flow_of, sizes, slopes, roughness=0.013, lengths=(35, 60), cover=1.3, fill=0.6):
    """Return the pipes of a tree whose ground falls with them, and the ground at each node. The outfall is V1."""
    pipes = []
    for number in range(1, count + 1):
        joins_later = number + 2 < count and rng.random() < 0.3
        end = rng.randint(number + 2, min(number + 5, count)) if joins_later else number + 1
        pipes.append(
            Pipe(
                f"P{number}", f"P{end}" if number < count else "V1", rng.randint(*lengths), load(), roughness=roughness
            )
        )
    grounds = {"V1": round(rng.uniform(20, 900), 2)}
    for pipe in reversed(pipes):
        grounds[pipe.start] = round(grounds[pipe.end] + pipe.length * rng.uniform(*slopes), 2)
    for pipe, flow in zip(pipes, map(flow_of, carried_loads(pipes)), strict=True):
        above = [other for other in pipes if other.end == pipe.start]
        fall = round(pipe.length * rng.uniform(*slopes), 2)
        for pipe.diameter in (size for size in sizes if all(size >= other.diameter for other in above)):
            crowns = [grounds[pipe.start] - cover, grounds[pipe.end] - cover + fall]
            crown = min(*crowns, *(other.lower + other.diameter - 0.04 for other in above))
            pipe.upper = round(crown - pipe.diameter, 2)
            pipe.lower = pipe.upper - fall
            if flow <= fill * pipe.capacity:
                break
    if any(above.lower - pipe.upper > GREATEST_DROP for pipe in pipes for above in pipes if above.end == pipe.start):
        return laid_network(rng, count, load, flow_of, sizes, slopes, roughness, lengths, cover, fill)
    return pipes, grounds


def _pipe_fields(number, pipe, level):
    ends = {"upstream_node": pipe.start, "downstream_node": pipe.end, "length": level(pipe.length, 0)}
    inverts = {"upstream_invert": level(pipe.upper, 2), "downstream_invert": level(pipe.lower, 2)}
    return {"id": f"T{number}", "type": "sewer", **ends, **inverts}


def _node_records(grounds, level, tailwater):
    records = [Record("node", {"id": name, "ground": level(ground, 2)}) for name, ground in reversed(grounds.items())]
    records[-1].fields |= {"type": "outfall", "tailwater": level(tailwater, 2)}
    return records


def _typed_pipe(record, load, diameter, roughness=0.013):
    start, end = record.fields["upstream_node"], record.fields["downstream_node"]
    return Pipe(
        start, end, record["length"], load, diameter, record["upstream_invert"], record["downstream_invert"], roughness
    )


def _listed_network_faults(sample, pipes, flow_of, least_cover):
    nodes = {record.fields["id"]: record for record in sample.records("node")}
    grounds = [[nodes[name]["ground"] if name in nodes else None for name in (pipe.start, pipe.end)] for pipe in pipes]
    tailwater = nodes["V1"]["tailwater"] if "V1" in nodes else -math.inf
    outfall = "V1" if "V1" in nodes else pipes[-1].end
    return network_faults(pipes, list(map(flow_of, carried_loads(pipes))), grounds, outfall, least_cover, tailwater)


def _metres(value, decimals):
    return f"{value:.{decimals}f} m"


def _feet(value, decimals):
    return f"{value / FOOT:.{decimals}f} ft"


def _sewage_flow(people):
    """Return the peak flow of people who return 85 % of 130 litres a day, with Harmon's factor."""
    return max(people * 0.85 * 0.130 / 86400 * min(3.8, 1 + 14 / (4 + math.sqrt(people / 1000))), 0.0015)


def sanitary_network(rng):
    """Return a design file of PVC sewers whose flows come from their populations, under the Colombian RAS."""
    bore = 0.941  # of the nominal size, in class SN8
    sizes = [bore * size for size in (0.2, 0.25, 0.315, 0.4, 0.5)]
    people = partial(rng.randint, 300, 1100)
    pipes, grounds = laid_network(
        rng, rng.randint(9, 16), people, _sewage_flow, sizes, (0.006, 0.012), roughness=0.010, lengths=(55, 95)
    )
    sewers = [
        Record(
            "sewer",
            _pipe_fields(number, pipe, _metres)
            | {"nominal_diameter": f"{pipe.diameter / bore * 1000:.0f} mm", "local_population": str(pipe.load)},
        )
        for number, pipe in enumerate(pipes, 1)
    ]
    top = heading(
        "co-ras-2017",
        "facts: {town_population: 18000, town_altitude: 1020 m}",
        "defaults:",
        "  sewer: {system: sanitary, surface: road, material: PVC, pipe_class: SN8, manning_n: 0.010,",
        "    daily_demand: 130 l/day, return_factor: 0.85, peak_formula: harmon, greatest_peak_factor: 3.8,",
        "    least_flow: 1.5 l/s, initial_local_population: 280}",
        "  manhole: {diameter: 1.2 m}",
    )

    def faults(sample):
        records = sample.records("sewer")
        typed = [
            _typed_pipe(record, record["local_population"], bore * record["nominal_diameter"], 0.010)
            for record in records
        ]
        return _listed_network_faults(sample, typed, _sewage_flow, least_cover=1.2)

    return Sample(".yaml", [top, *sewers, "nodes:", *_node_records(grounds, _metres, pipes[-1].lower + 0.05)], faults)


def storm_network(rng):
    """Return a design file of storm drains in US units whose flows come from the rational method, under HEC-22."""
    acre, inch_an_hour = 43560 * FOOT**2, FOOT / 12 / 3600
    sizes = [inches * FOOT / 12 for inches in (15, 18, 21, 24, 30, 36, 42, 48)]
    pipes, grounds = laid_network(
        rng,
        rng.randint(7, 11),
        lambda: round(rng.uniform(0.4, 1.1), 2) * acre * 0.7,
        lambda area: area * 5.9 * inch_an_hour,
        sizes,
        (0.005, 0.009),
        lengths=(55, 85),
        fill=0.55,
    )
    sewers = [
        Record(
            "sewer",
            _pipe_fields(number, pipe, _feet)
            | {
                "diameter": f"{pipe.diameter / FOOT * 12:.0f} in",
                "local_area": f"{pipe.load / 0.7 / acre:.2f} acre",
                "runoff_coefficient": "0.70",
            },
        )
        for number, pipe in enumerate(pipes, 1)
    ]
    top = heading(
        "us-hec-22",
        "defaults:",
        "  sewer: {system: storm, material: RCP, manning_n: 0.013, return_period: 10 yr, inlet_time: 10 min,",
        f"    rain: [{', '.join(f'[{minutes} min, {depth} in/h]' for minutes, depth in RAIN)}]}}",
        "  node: {diameter: 5 ft}",
    )

    def faults(sample):
        records = sample.records("sewer")
        typed = [
            _typed_pipe(record, record["local_area"] * record["runoff_coefficient"], record["diameter"])
            for record in records
        ]
        # No path takes more than 20 minutes, so the storm is at least as intense as the storm of 20 minutes.
        return _listed_network_faults(sample, typed, lambda area: area * dict(RAIN)[20] * inch_an_hour, least_cover=0.3)

    return Sample(".yaml", [top, *sewers, "nodes:", *_node_records(grounds, _feet, pipes[-1].lower + 0.2)], faults)


def _concrete_network(rng, count):
    flow = partial(rng.uniform, 0.008, 0.016)
    return laid_network(rng, count, flow, float, (0.3, 0.4, 0.5, 0.6), (0.0072, 0.0097), fill=0.55)


def spanish_schedule(rng):
    """Return a CSV file with decimal commas, in which each row has its own ground levels and its design flow."""
    pipes, grounds = _concrete_network(rng, rng.randint(10, 18))
    records = []
    for number, (pipe, flow) in enumerate(zip(pipes, carried_loads(pipes), strict=True), 1):
        levels = {"upstream_ground": grounds[pipe.start], "downstream_ground": grounds[pipe.end]}
        levels |= {"upstream_invert": pipe.upper, "downstream_invert": pipe.lower}
        fields = {
            "id": f"T{number}",
            "upstream_node": pipe.start,
            "downstream_node": pipe.end,
            "length": str(pipe.length),
        }
        fields |= {key: f"{level:.2f}".replace(".", ",") for key, level in levels.items()}
        fields |= {
            "material": "Hormigón",
            "diameter": f"{pipe.diameter * 1000:.0f}",
            "flow": f"{flow * 1000:.1f}".replace(".", ","),
        }
        records.append(Record("sewer", fields, ";", units={"diameter": "mm", "flow": "l/s"}))
    top = (
        "Tramo;Pozo inicial;Pozo final;Longitud (m);Terreno inicial (m);Terreno final (m);Solera inicial (m);"
        "Solera final (m);Material;Diámetro interior (mm);Caudal (l/s)"
    )

    def faults(sample):
        rows = sample.records("sewer")
        typed = [_typed_pipe(row, 0.0, row["diameter"]) for row in rows]
        levels = [(row["upstream_ground"], row["downstream_ground"]) for row in rows]
        # A schedule does not say which node is its outfall, so the network may end wherever its last row does.
        return network_faults(typed, [row["flow"] for row in rows], levels, typed[-1].end, least_cover=0.25)

    return Sample(".csv", [top, *records], faults, {"rules": "es-sewer-practice"})


def swmm_model(rng):
    """Return a SWMM model under a steady inflow, which is run by the engine."""
    pipes, grounds = _concrete_network(rng, rng.randint(6, 9))
    floors = {pipe.start: pipe.upper for pipe in pipes} | {"V1": pipes[-1].lower}
    entries = ["[OPTIONS]\nFLOW_UNITS LPS\nFLOW_ROUTING DYNWAVE\nEND_TIME 01:00:00\nROUTING_STEP 5\n[JUNCTIONS]"]
    entries += [
        Record(
            "node", {"id": name, "invert": f"{floors[name]:.2f}", "depth": f"{grounds[name] - floors[name]:.2f}"}, " "
        )
        for name in list(floors)[:-1]
    ]
    entries += ["[OUTFALLS]", Record("outfall", {"id": "V1", "invert": f"{floors['V1']:.2f}", "type": "FREE"}, " ")]
    conduits, sections, inflows = [], [], []
    for number, pipe in enumerate(pipes, 1):
        fields = {
            "id": f"C{number}",
            "upstream_node": pipe.start,
            "downstream_node": pipe.end,
            "length": str(pipe.length),
        }
        fields |= {"manning_n": "0.013", "inlet": "0", "offset": f"{pipe.lower - floors[pipe.end]:.2f}"}
        conduits.append(Record("conduit", fields, " "))
        sections.append(
            Record(
                "section",
                {"id": f"C{number}", "shape": "CIRCULAR", "diameter": f"{pipe.diameter:.2f}", "rest": "0 0 0 1"},
                " ",
            )
        )
        inflows.append(
            Record(
                "inflow",
                {"id": pipe.start, "of": "FLOW", "flow": f"{pipe.load * 1000:.1f}"},
                " ",
                units={"flow": "l/s"},
            )
        )
    entries += ["[CONDUITS]", *conduits, "[XSECTIONS]", *sections, "[DWF]", *inflows]
    options = {"rules": "es-sewer-practice", "simulate": True, "defaults": {"material": "concrete"}}
    return Sample(".inp", entries, _swmm_faults, options)


def _swmm_faults(sample):
    nodes, sections, inflows = (
        {record.fields["id"]: record for record in sample.records(*kinds)}
        for kinds in (("node", "outfall"), ("section",), ("inflow",))
    )
    pipes, grounds = [], []
    for conduit in sample.records("conduit"):
        start, end = (nodes[conduit.fields[f"{side}_node"]] for side in ("upstream", "downstream"))
        offsets = conduit["inlet"], conduit["offset"]
        if start["invert"] < end["invert"]:  # The engine lets water run either way, however a conduit is drawn.
            start, end, offsets = end, start, offsets[::-1]
        name, diameter = start.fields["id"], sections[conduit.fields["id"]]["diameter"]
        inverts = start["invert"] + offsets[0], end["invert"] + offsets[1]
        load = inflows[name]["flow"] if name in inflows else 0.0
        pipes.append(Pipe(name, end.fields["id"], conduit["length"], load, diameter, *inverts, conduit["manning_n"]))
        grounds.append([node["invert"] + node["depth"] if node.get("depth") else None for node in (start, end)])
    stranded = inflows.keys() - {pipe.start for pipe in pipes}
    return [*stranded, *network_faults(pipes, carried_loads(pipes), grounds, "V1", least_cover=0.0)]
