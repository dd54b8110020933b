"""This module makes sound canals, reservoirs and single structures, and judges each with its textbook formula."""

import math

from seeded_mistakes.samples import Record, Sample, heading

G = 9.81
MARGIN = 1.1  # A structure must miss by this factor, so that the verdict does not depend on a coefficient.


def single(rules, kind, faults, **fields):
    """Return a design of one element, typed with one input on each line. `faults` maps it to a dict of conditions."""
    record = Record(kind, {"id": "E1", "type": kind, **fields}, "block")
    return Sample(".yaml", [heading(rules), record], lambda sample: _holding(faults(sample.one(kind))))


def _holding(checks):
    return [fault for fault, holds in checks.items() if holds]


def canal(rng):
    """Return a lined canal of several reaches."""
    bed, flow, records = rng.uniform(50, 900), rng.uniform(3, 4), []
    for number in range(1, rng.randint(6, 9)):
        length = rng.randint(300, 900)
        fields = {
            "id": f"C{number}",
            "type": "channel",
            "upstream_node": f"N{number}",
            "downstream_node": f"N{number + 1}",
        }
        fields |= {"length": f"{length} m", "upstream_invert": f"{bed:.2f} m"}
        bed -= length * rng.uniform(0.0006, 0.0008)
        fields |= {
            "downstream_invert": f"{bed:.2f} m",
            "bottom_width": "2.0 m",
            "height": "1.55 m",
            "flow": f"{flow:.1f} m3/s",
        }
        records.append(Record("channel", fields))

    def faults(sample):
        found = []
        for reach in sample.records("channel"):
            width, height = reach["bottom_width"], reach["height"]
            area, perimeter = (width + height) * height, width + 2 * math.sqrt(2) * height
            slope = max(reach["upstream_invert"] - reach["downstream_invert"], 0) / reach["length"]
            if reach["flow"] > MARGIN * area * (area / perimeter) ** (2 / 3) * math.sqrt(slope) / 0.015:
                found.append("overflows or runs uphill")
        return found

    top = heading("es-canal-practice", "defaults:", "  channel: {lining: concrete, manning_n: 0.015, side_slope: 1}")
    return Sample(".yaml", [top, *records], faults)


def reservoir(rng):
    """Return an irrigation reservoir with its spillway and its bottom outlet."""
    floor = rng.randint(100, 900)
    full = f"{floor + 6:.2f} m"
    outlet = {
        "id": "outlet",
        "type": "pipeline",
        "role": "bottom_outlet",
        "material": "ductile_iron",
        "temperature": "15 °C",
    }
    outlet |= {"upstream_level": full, "outlet_level": f"{floor - 1.5:.2f} m"}
    weir = {"id": "weir", "type": "spillway", "crest_level": full, "length": f"{rng.uniform(5, 7):.1f} m"}
    weir |= {"approach_depth": "1.5 m", "abutments": "square", "flow": f"{rng.uniform(1, 1.4):.2f} m3/s"}
    pond = {"id": "pond", "type": "reservoir", "category": "C", "dike_height": "8 m", "normal_level": full}
    pond |= {"crest_level": f"{floor + rng.uniform(7.4, 7.7):.2f} m", "bottom_outlet": "outlet", "spillway": "weir"}
    pond |= {"approach_loss": "5 cm", "settlement": "5 cm", "design_storm": "500 yr", "basic_acceleration": "0 g"}
    pond |= {
        "storage": f"[[{floor} m, 0 m3], [{floor + 3} m, 24000 m3], [{floor + 6} m, 60000 m3]]",
        "design_rain": "60 mm/h",
    }
    pond |= {"surface_area": "1.3 ha", "wind": "{extreme: {setup: 2 cm, runup: 0.6 m}}"}
    entries = [heading("es-reservoir-manual"), Record("outlet", outlet, "block")]
    entries += ["    line:\n      - {fitting: entrance, shape: sharp}"]
    entries += [Record("pipe", {"pipe": f"{rng.randint(60, 95)} m", "diameter": "400 mm"}, indent=6)]
    entries += [
        "      - {fitting: gate-valve-cedex, opening: 100 %}",
        Record("weir", weir, "block"),
        Record("pond", pond, "block"),
    ]

    def faults(sample):
        outlet, weir, pond = map(sample.one, ("outlet", "weir", "pond"))
        head = (weir["flow"] / (2.2 * weir["length"])) ** (2 / 3)  # 2.2 is the greatest coefficient of an ogee crest.
        water = max(weir["crest_level"] + head + pond.get("approach_loss"), pond["normal_level"])
        waves = 0.62  # m, as the design gives them
        return _holding(
            {
                "overtopped": water + waves > pond["crest_level"] - pond.get("settlement"),
                "spills below its normal level": weir["crest_level"] < pond["normal_level"] - 0.05,
                "cannot be emptied": outlet["outlet_level"] > floor + 0.5,
            }
        )

    return Sample(".yaml", entries, faults)


def _conjugate_depth(flow, width, depth):
    return depth / 2 * (math.sqrt(1 + 8 * (flow / width) ** 2 / (G * depth**3)) - 1)


def stilling_basin(rng):
    """Return a basin that holds a hydraulic jump."""
    flow = round(rng.uniform(2.6, 3.4), 2)
    depth = _conjugate_depth(flow, 2, 0.25)

    def faults(jump):
        needed = _conjugate_depth(jump["flow"], jump["width"], jump["upstream_depth"])
        return {
            "swept out": needed > MARGIN * (jump["downstream_depth"] + jump.get("step_height")),
            "too short": 4 * needed > MARGIN * jump["basin_length"],
        }

    sizes = {
        "basin_length": f"{7.3 * depth:.1f} m",
        "step_height": f"{depth - 0.9:.2f} m",
        "downstream_depth": "1.00 m",
    }
    return single(
        "es-canal-practice",
        "hydraulic_jump",
        faults,
        width="2.0 m",
        flow=f"{flow} m3/s",
        upstream_depth="0.25 m",
        **sizes,
    )


def impact_basin(rng):
    """Return a USBR type VI basin."""

    def faults(basin):
        area = math.pi / 4 * basin["inlet_diameter"] ** 2
        velocity, depth = basin["flow"] / area, math.sqrt(area)
        width = 2.88 * (velocity / math.sqrt(G * depth)) ** 0.566 * depth  # the fit to the USBR's chart
        return {"jet too fast": velocity > MARGIN * 15.24, "too narrow": width > MARGIN * basin["width"]}

    sizes = {
        "width": "2.5 m",
        "length": "3.4 m",
        "height": "1.9 m",
        "baffle_distance": "1.25 m",
        "baffle_height": "0.95 m",
    }
    sizes |= {"sill_height": "0.42 m", "tailwater_depth": "0.6 m", "level_approach": "1.5 m"}
    return single(
        "usbr-impact-basin",
        "impact_basin",
        faults,
        inlet_diameter="400 mm",
        flow=f"{rng.uniform(0.6, 0.8):.2f} m3/s",
        **sizes,
    )


def steel_pipe(rng):
    """Return a buried steel pipe."""

    def faults(pipe):
        stress = pipe["pressure"] * pipe["outer_diameter"] / (2 * pipe["thickness"])
        return {"overstressed": stress > MARGIN * pipe["yield_strength"] / 2}

    fields = {"outer_diameter": f"{rng.choice([1016, 1220])} mm", "thickness": "12 mm", "yield_strength": "275 MPa"}
    fields |= {
        "pressure": f"{rng.uniform(1.5, 2.4):.1f} MPa",
        "vacuum": "10 kPa",
        "cover": "2.0 m",
        "soil_weight": "18 kN/m3",
    }
    fields |= {"soil_modulus": "5 MPa", "water_table_depth": "3.0 m", "wheel_load": "100 kN", "bedding_angle": "120°"}
    return single("buried-steel-pipe", "steel_pipe", faults, **fields, coating="flexible")


def draining_tank(rng):
    """Return a tank that must drain through an orifice within a given time."""
    orifice = {"id": "O1", "type": "orifice", "diameter": "10 cm", "wall_thickness": "1 cm", "head": "2.0 m"}
    tank = {"id": "D1", "type": "tank", "area": f"{rng.randint(16, 22)} m2", "outlet": "O1", "initial_head": "2.0 m"}
    tank |= {"final_head": "0.5 m", "required_time": "30 min"}

    def faults(sample):
        tank, area = sample.one("tank"), math.pi / 4 * sample.one("orifice")["diameter"] ** 2
        fall = math.sqrt(tank.get("initial_head", sample.one("orifice").get("head"))) - math.sqrt(
            tank.get("final_head")
        )
        seconds = 2 * tank["area"] * fall / (0.82 * area * math.sqrt(2 * G))  # 0.82 is the coefficient of a short tube.
        return _holding({"too slow": seconds > tank.get("required_time", math.inf), "does not fall": fall < 0})

    entries = [
        heading("orifice-conditions, physics"),
        Record("orifice", orifice, "block"),
        Record("tank", tank, "block"),
    ]
    return Sample(".yaml", entries, faults)


def venturi_meter(rng):
    """Return a Venturi meter with a mercury manometer."""

    def ideal_flow(pipe, throat, reading, density):
        return math.pi / 4 * throat**2 * math.sqrt(2 * G * reading * max(density - 1, 0) / (1 - (throat / pipe) ** 4))

    def faults(meter):
        if meter["throat_diameter"] >= meter["diameter"]:
            return {"has no throat": True}
        if "manometer_reading" not in meter.fields:  # The reading then follows from the flow, and nothing can disagree.
            return {}
        ideal = ideal_flow(
            *(meter[key] for key in ("diameter", "throat_diameter", "manometer_reading", "manometer_density"))
        )
        return {"reads another flow": not 0.8 < meter.get("flow", ideal) / ideal < MARGIN}

    reading = round(rng.uniform(0.2, 0.4), 2)
    fields = {
        "diameter": "300 mm",
        "throat_diameter": "150 mm",
        "manometer_reading": f"{reading} m",
        "manometer_density": "13.6",
    }
    fields |= {
        "flow": f"{975 * ideal_flow(0.3, 0.15, reading, 13.6):.0f} l/s",
        "convergent_angle": "20°",
        "divergent_angle": "5°",
    }
    return single("orifice-conditions", "venturi", faults, **fields, straight_run="2.0 m")


def sluice_gate(rng):
    """Return a gate that discharges freely."""

    def faults(gate):
        depth = gate["upstream_depth"]
        return {"out of the water": gate["opening"] > depth, "flows backwards": gate.get("downstream_depth") > depth}

    depths = {"upstream_depth": f"{rng.uniform(1.4, 1.9):.2f} m", "downstream_depth": "0.60 m"}
    return single("physics", "sluice_gate", faults, width="2.0 m", opening="0.30 m", **depths)
