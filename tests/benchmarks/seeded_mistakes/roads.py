"""This module makes a sound culvert, gutter and pond, and judges each with a simple calculation of its own."""

import math

from seeded_mistakes.structures import MARGIN, G, single


def culvert(rng):
    """Return a concrete pipe under a road, with a square edge in a headwall."""
    invert = rng.uniform(100, 900)

    def faults(pipe):
        diameter, inlet, outlet = pipe["diameter"], pipe["upstream_invert"], pipe["downstream_invert"]
        velocity = pipe["flow"] / (math.pi * diameter**2 / 4)
        intensity = 1.811 * velocity / math.sqrt(diameter)
        # HDS-5's submerged equation holds from an intensity of 4. Below that, the depth is scaled down in proportion.
        inlet_depth = diameter * (0.0398 * max(intensity, 4) ** 2 + 0.67) * min(intensity / 4, 1)
        loss = (
            (1.5 + 19.63 * pipe.get("manning_n", 0.013) ** 2 * pipe["length"] / (diameter / 4) ** 1.33)
            * velocity**2
            / (2 * G)
        )
        depth = max(inlet_depth, outlet + pipe["tailwater_depth"] + loss - inlet)
        return {"headwater too high": inlet + depth / MARGIN > min(pipe["allowed_level"], pipe["crest_level"])}

    fields = {"material": "concrete", "manning_n": "0.013", "diameter": "1000 mm", "inlet": "square_headwall"}
    fields |= {"length": f"{rng.randint(16, 28)} m", "flow": f"{rng.uniform(1.6, 1.85):.2f} m3/s"}
    fields |= {"upstream_invert": f"{invert:.2f} m", "downstream_invert": f"{invert - 0.25:.2f} m"}
    fields |= {"tailwater_depth": "0.6 m", "allowed_level": f"{invert + 1.5:.2f} m"}
    return single("us-hds-5", "culvert", faults, **fields, crest_level=f"{invert + 2.2:.2f} m")


def gutter(rng):
    """Return a plain gutter on a grade, with a grate."""

    def faults(road):
        conveyance = road["flow"] * road["manning_n"] / (0.376 * math.sqrt(road["slope"]))  # HEC-22, eq. 5.2
        spread = (conveyance / road["cross_slope"] ** 1.67) ** (1 / 2.67)
        return {
            "spreads too far": spread > MARGIN * road["allowed_spread"],
            "tops the kerb": spread * road["cross_slope"] > MARGIN * road.get("kerb_height", 0.15),
        }

    fields = {"flow": f"{rng.randint(32, 42)} l/s", "slope": f"{rng.uniform(1.5, 2):.1f} %", "cross_slope": "2.0 %"}
    fields |= {"manning_n": "0.016", "kerb_height": "150 mm", "allowed_spread": "2.5 m", "inlet": "grate"}
    return single("physics", "gutter", faults, **fields, inlet_length="0.9 m", inlet_width="0.6 m")


def pond(rng):
    """Return a pond with upright sides and a weir. Mistakes are put into its single values, and not into its curves."""
    floor, area, peak = rng.randint(100, 900), 2000, round(rng.uniform(1.3, 1.5), 2)
    rise_time, end_time, step = 1200, 3600, 10  # s

    def faults(basin):
        level, highest, greatest_outflow = floor, floor, 0.0
        for time in range(0, end_time, step):
            inflow = peak * min(time / rise_time, (end_time - time) / (end_time - rise_time))
            outflow = 0.37 * math.sqrt(2 * G) * basin["weir_length"] * max(level - basin["weir_level"], 0) ** 1.5
            level += (inflow - outflow) * step / area
            highest, greatest_outflow = max(highest, level), max(greatest_outflow, outflow)
        return {
            "overtopped": floor + (highest - floor) / MARGIN > basin["crest_level"],
            "releases too much": greatest_outflow > MARGIN * basin["allowed_outflow"],
        }

    fields = {"storage": f"[[{floor} m, 0 m3], [{floor + 2} m, {2 * area} m3]]"}
    fields |= {"hydrograph": f"[[0 s, 0 m3/s], [{rise_time} s, {peak} m3/s], [{end_time} s, 0 m3/s]]"}
    fields |= {"weir_level": f"{floor:.2f} m", "weir_length": "0.5 m", "crest_level": f"{floor + 1.5:.2f} m"}
    return single("physics", "pond", faults, **fields, allowed_outflow="0.7 m3/s")
