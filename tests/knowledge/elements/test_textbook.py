"""The 38 exercises of Hidráulica General, Unidad V (Universidad Nacional de Cuyo, 2021).

An answer is text, so that its printed precision is known. Where the book slipped, the right answer stands with the
reason. Exercise 5.17 cannot be settled: its orifices are given only in a figure. Exercises 5.1, 5.2, 5.5, 5.6 and
5.28 have figures too, but their worked solutions repeat the dimensions.
"""

import math
from dataclasses import dataclass

import numpy as np
import pytest


def orifice(name="a", **inputs):
    return {"id": name, "type": "orifice", **inputs}


def perfect(name="a", **inputs):
    return orifice(name, discharge_coefficient=0.6, **inputs)


def tank(outlet, **inputs):
    return [outlet | {"id": "hole"}, {"id": "a", "type": "tank", "outlet": "hole", **inputs}]


def gate(**inputs):
    return [
        {"id": "a", "type": "sluice_gate"}
        | {key: f"{value} m3/s" if key == "flow" else f"{value} m" for key, value in inputs.items()}
    ]


def meter(diameter, throat, reading, density, **inputs):
    sizes = {
        "diameter": diameter,
        "throat_diameter": throat,
        "manometer_reading": reading,
        "manometer_density": density,
    }
    return [{"id": "a", "type": "venturi", **sizes, **inputs}]


def six_cases(width, height, centre, upstream, tailwaters):
    levels = {
        "width": f"{width} m",
        "height": f"{height} m",
        "centre_level": f"{centre} m",
        "upstream_level": f"{upstream} m",
    }
    cases = [(speed, tailwater) for speed in (0, 2) for tailwater in tailwaters]
    return [
        perfect(str(n), approach_velocity=f"{u} m/s", downstream_level=f"{z} m", **levels)
        for n, (u, z) in enumerate(cases)
    ]


def six_flows(*answers):
    return {f"{n}.flow": answer for n, answer in enumerate(answers)}


@dataclass
class Exercise:
    elements: list
    answers: dict  # by `quantity`, by `element.quantity`, or by a function of the values of each element
    slip: str = ""


# A wedge 0.9 m deep under a prism of 500 m², as a storage curve.
WEDGE = [[f"{z:.9f} m", f"{500 / 0.9 * z**2 / 2:.12f} m3"] for z in 0.9 * np.linspace(0, 1, 60) ** 2] + [
    ["1.8 m", "675 m3"]
]
ROUNDED = {"edge": "rounded", "chezy_c": 50}
ROWS_OF_HOLES = [
    perfect(str(n), diameter="25 mm", count=3, head=f"{2.1 - z:.4f} m") for n, z in enumerate((0.2125, 0.1375, 0.0625))
]

EXERCISES = {
    "5.1": Exercise(
        six_cases(2, 1.5, 105, 110, (100, 107, 105)), six_flows("17.83", "13.81", "17.48", "18.19", "14.27", "17.85")
    ),
    "5.2": Exercise(
        ROWS_OF_HOLES,
        {lambda values: sum(values(n)["flow"] for n in "012"): "0.01645"},
        "It prints 16.71 l/s, which its own terms give only with m = 0.61.",
    ),
    "5.3": Exercise(
        [perfect(width="0.15 m", height="0.15 m", location="floor", head="0.60 m")],
        {lambda values: 6 * 3 * (1.82 - 0.60) / values("a")["flow"]: "474"},
        "It lets the head fall and gets 466 s; the box sinks as it fills, so the head stays at 0.60 m.",
    ),
    "5.4": Exercise(
        tank(perfect(diameter="7.5 cm", location="floor", head="10 cm"), diameter="5 m"), {"drain_time": "1058"}
    ),
    "5.5": Exercise(
        tank(
            orifice(area="0.2 m2", discharge_coefficient=0.61, location="floor", centre_level="0 m", head="1.8 m"),
            storage=WEDGE,
        ),
        {"drain_time": "1312"},
    ),
    "5.6": Exercise(
        tank(perfect(diameter="10 cm", head="4.2 m"), area="400 m2", receiving_area="1000 m2", receiving_drop="80 cm"),
        {"free_time": "21710"},
    ),
    "5.7": Exercise(
        tank(
            orifice(area="230 cm2", discharge_coefficient=0.8, head="2.1 m"), area="5.76 m2", receiving_area="1.44 m2"
        ),
        {"drain_time": "41"},
    ),
    "5.8": Exercise(
        [orifice(diameter="7.3 mm", head="5 m", flow="0.000254 m3/s", jet_velocity="9.77 m/s")],
        {"implied_coefficient": "0.61", "contraction_coefficient": "0.62", "velocity_coefficient": "0.99"},
    ),
    "5.9": Exercise(
        gate(width=2.5, opening=0.4, upstream_depth=1.3, downstream_depth=0.8),
        {"flow": "2.83", "conjugate_depth": "0.92", "regime": "free"},
    ),
    "5.10": Exercise(
        gate(width=2, opening=0.3, upstream_depth=1.52, downstream_depth=1),
        {"flow": "1.18", "conjugate_depth": "0.91", "regime": "submerged"},
    ),
    "5.11": Exercise(
        gate(width=2.4, flow=8.5, upstream_depth=4.5, downstream_depth=2.1),
        {"opening": "0.644", "conjugate_depth": "2.36", "regime": "free"},
    ),
    "5.12": Exercise(
        tank(orifice(area="3.22 cm2", discharge_coefficient=1, head="1.2 m"), area="0.37 m2", final_head="0.6 m"),
        {lambda values: values("a")["drain_time"] / 267: "0.623"},  # the time is inversely as the coefficient
    ),
    "5.13": Exercise([perfect(diameter="5 cm", head="2.74 m")], {"flow": "0.009"}),
    "5.14": Exercise(
        [
            perfect(diameter="5 cm", flow="0.03 m3/s"),
            orifice("b", diameter="5 cm", flow="0.03 m3/s", discharge_coefficient=0.61),
        ],
        {"head": "33.05", "b.head": "32.01"},
        "It prints 32.01 m, which takes m = 0.61; a perfect orifice gives (0.03 / (0.6 · 0.0019635))² / 19.62.",
    ),
    "5.15": Exercise(
        six_cases(3, 2, 94, 98, (92, 96, 94)), six_flows("31.89", "22.55", "30.86", "32.69", "23.67", "31.69")
    ),
    "5.16": Exercise(
        tank(perfect(diameter="10 cm", location="floor", head="1.22 m"), area="5.9536 m2", duration="5 min"),
        {"head_after": "0.335"},
        "It rounds twice to 0.34 m: (√1.22 - 0.6 · 0.007854 · 4.429 · 300 / (2 · 5.9536))² is 0.3348.",
    ),
    "5.18": Exercise(
        tank(perfect(width="0.8 m", height="0.5 m", location="floor", head="10 m"), area="12 ha"),
        {lambda values: values("a")["drain_time"] / 3600: "198"},
        "It speaks of a constant inflow and gives none; its answer is for no inflow.",
    ),
    "5.19": Exercise(
        tank(orifice(diameter="10 cm", discharge_coefficient=0.61, location="floor", head="1.2 m"), area="25 m2"),
        {"drain_time": "2582"},
        "It gives one side of the tank; its answer is for a square one.",
    ),
    "5.20": Exercise(
        tank(
            perfect(width="30 cm", height="30 cm", head="2.7 m"),
            area="30 m2",
            receiving_area="120 m2",
            final_head="1.2 m",
        ),
        {"drain_time": "110"},
    ),
    "5.21": Exercise(
        gate(width=3.5, opening=0.55, upstream_depth=2.5, downstream_depth=1.3), {"flow": "7.72", "regime": "free"}
    ),
    "5.22": Exercise(gate(width=3, flow=8, upstream_depth=5, downstream_depth=0.97), {"opening": "0.455"}),
    "5.23": Exercise(
        gate(width=3, opening=0.46, flow=3.87, downstream_depth=1.5), {"upstream_depth": "2.565", "regime": "submerged"}
    ),
    "5.24": Exercise(
        gate(width=3, flow=1.5, upstream_depth=1.5, downstream_depth=1), {"opening": "0.26", "regime": "submerged"}
    ),
    "5.25": Exercise(
        [orifice(diameter="10 cm", wall_thickness="1 m", chezy_c=50, head="2 m")],
        {"flow": "0.037", "discharge_coefficient": "0.75", "wall": "thick"},
        "It writes μ = 0.61, but its m = 0.75 comes from 0.60.",
    ),
    "5.26": Exercise([orifice(diameter="0.2 m", wall_thickness="3 m", flow="0.2 m3/s", **ROUNDED)], {"head": "3.04"}),
    "5.27": Exercise(
        [orifice(wall_thickness="3 m", chezy_c=1e6, head="10 m", flow="2.3 m3/s")],  # so smooth that friction is nil
        {
            "diameter": "0.50",
            "discharge_coefficient": "0.83",
            lambda values: 6 + 1.5 * round(values("a")["discharge_coefficient"], 2) ** 2 * 10 - 10: "6.34",
        },
    ),
    "5.28": Exercise(
        tank(
            orifice(diameter="0.1 m", wall_thickness="0.35 m", chezy_c=50, head="5.5 m"),
            area="50 m2",
            receiving_area="32 m2",
            receiving_drop="0.5 m",
        ),
        {"free_time": "249", "drain_time": "3442"},
    ),
    "5.29": Exercise(
        tank(
            orifice(diameter="10 cm", wall_thickness="0.5 m", location="floor", head="5 m", **ROUNDED), diameter="2 m"
        ),
        {"drain_time": "434"},
    ),
    "5.30": Exercise(
        meter("0.30 m", "0.15 m", "1 m", 12.5, flow="0.4 m3/s"),
        {"discharge_coefficient": "1.51", "meter_coefficient": "1.46"},
        "Its data imply K = 1.51 · √(1 - 1/16), which no meter can have.",
    ),
    "5.31": Exercise(
        meter("35 cm", "20 cm", "1.2 m", 1.25, flow="0.077 m3/s"),
        {"discharge_coefficient": "1.01", "meter_coefficient": "0.955"},
    ),
    "5.32": Exercise(
        meter("300 mm", "150 mm", "1.18 m", 1.25, discharge_coefficient=0.98),
        {"flow": "0.042", "meter_coefficient": "0.949"},
        "It subtracts a stray 0.45 m, which its answer does not.",
    ),
    "5.33": Exercise(
        [
            orifice(
                diameter="10 cm",
                wall_thickness="40 cm",
                upstream_level="100 m",
                downstream_level="93 m",
                centre_level="90 m",
                **ROUNDED,
            )
        ],
        {"flow": "0.087", "regime": "submerged"},
    ),
    "5.34": Exercise(
        [
            orifice(
                diameter="12 cm",
                wall_thickness="65 cm",
                upstream_level="200 m",
                downstream_level="193 m",
                centre_level="187 m",
                **ROUNDED,
            )
        ],
        {"flow": "0.122"},
    ),
    "5.35": Exercise(
        tank(
            orifice(diameter="10 cm", wall_thickness="0.5 m", chezy_c=50, head="1.05 m"), area="9 m2", duration="6 min"
        ),
        {lambda values: values("a")["head_after"] + 0.25: "0.48", "outlet_coefficient": "0.79"},
        "Its answer is for a plain thick wall, not the re-entrant tube that it names.",
    ),
    "5.36": Exercise(
        tank(
            orifice(diameter="5 cm", wall_thickness="40 cm", head="2 m", **ROUNDED),
            area="25 m2",
            receiving_area="25 m2",
        ),
        {"drain_time": "4549"},
    ),
    "5.37": Exercise(
        meter("25 cm", "1 cm", "1 cm", 13.542, device="placa orificio", discharge_coefficient=0.63),
        {"flow": "0.000078"},
    ),
    "5.38": Exercise(
        meter("305 mm", "152 mm", "1.07 m", 1.25, flow="0.0422 m3/s"),
        {"meter_coefficient": "0.983", "discharge_coefficient": "1.015"},
        "It cuts m = 0.0422 / (0.018146 · 2.2909) = 1.015 down to 1.01, and from that gets K = 0.978.",
    ),
}


def test_every_exercise_but_the_one_that_needs_its_figure_is_here():
    assert set(EXERCISES) == {f"5.{number}" for number in range(1, 39)} - {"5.17"}


@pytest.mark.parametrize("number", EXERCISES)
def test_the_answer_is_the_book_s_to_its_precision_or_half_a_per_cent(check, number):
    checked = check(*EXERCISES[number].elements)
    for asked, answer in EXERCISES[number].answers.items():
        if callable(asked):
            found = asked(checked.values)
        else:
            element, _, name = asked.rpartition(".")
            found = checked.values(element or "a")[name]
        if answer[0].isdigit():
            half_digit = 10 ** -len(answer.partition(".")[2]) / 2
            assert math.isclose(found, float(answer), rel_tol=0.005, abs_tol=half_digit), (asked, found, answer)
        else:
            assert found == answer
