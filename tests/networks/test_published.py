"""Published networks, against their sources' own figures."""

import pytest

FT, CFS = 0.3048, 0.3048**3

# Babbitt (1922), Tables 19 and 20: nodes, length, persons added, inverts, ground, printed slope, inches, printed flow.
BABBITT = {
    1: ("3.5>3.4", 338, 2250, (97.80, 94.40), (105.8, 102.4), 0.0108, 10, 1.66),
    2: ("8.3>8.2", 328, 54, (105.50, 103.62), (113.5, 112.0), 0.00575, 8, 0.046),
    3: ("8.2>8.1", 355, 68, (103.61, 99.70), (112.0, 107.7), 0.011, 8, 0.105),
    4: ("8.1>3.4", 340, 54, (99.69, 94.40), (107.7, 102.4), 0.0156, 8, 0.152),
    5: ("3.4>3.3", 380, 0, (94.07, 92.61), (102.4, 100.7), 0.00385, 12, 1.79),
    6: ("7.2>7.1", 400, 142, (103.80, 99.00), (111.8, 107.0), 0.012, 8, None),
    7: ("7.1>3.3", 400, 0, (98.99, 92.70), (107.0, 100.7), 0.0157, 8, 0.123),
    8: ("3.3>3.2", 304, 0, (92.37, 91.09), (100.7, 99.3), 0.0042, 12, 1.85),
    9: ("6.2>6.1", 305, 76, (101.30, 97.30), (109.3, 105.3), 0.0131, 8, None),
    10: ("6.1>3.2", 304, 0, (97.29, 91.30), (105.3, 99.3), 0.0197, 8, 0.069),
    11: ("3.2>3.1", 300, 0, (90.84, 90.20), (99.3, 101.1), 0.00213, 15, 1.92),
    12: ("4.1>3.1", 410, 62, (92.80, 90.62), (100.8, 101.1), 0.00574, 8, 0.054),
    13: ("5.1>3.1", 380, 54, (96.60, 93.10), (104.6, 101.1), 0.00854, 8, 0.048),
    14: ("3.1>148", 172, 0, (90.04, 89.87), (101.1, 98.7), 0.00213, 15, 1.99),
    15: ("149>148", 380, 31, (95.80, 90.70), (103.8, 98.7), 0.0134, 8, 0.030),
    16: ("148>147", 492, 0, (89.86, 88.94), (98.7, 103.8), 0.00213, 15, 2.02),
    17: ("147>146", 430, 0, (88.69, 88.00), (103.8, 99.1), 0.0016, 18, 3.03),
    18: ("146>145", 419, 16, (87.99, 87.32), (99.1, 96.9), 0.0016, 18, 3.04),
    19: ("2.2>2.1", 350, 132, (97.20, 90.10), (105.2, 98.1), 0.0203, 8, None),
    20: ("2.1>145", 135, 0, (90.09, 88.90), (98.1, 96.9), 0.0088, 8, None),
    21: ("145>144", 258, 0, (87.31, 86.40), (96.9, 94.4), 0.00353, 18, None),
    22: ("144>143", 282, 0, (86.39, 84.60), (94.4, 93.6), 0.00635, 18, 3.13),
    23: ("1.1>143", 417, 0, (90.70, 84.60), (98.7, 92.6), 0.0146, 8, None),
    24: ("143>142", 185, 0, (83.77, 83.47), (92.6, 92.3), 0.0016, 18, None),
}
POINT_FLOWS = {1: "0.182 cfs", 17: "1 cfs"}


@pytest.fixture
def babbitt(check, sewer, rest):
    def babbitt(typed=None):
        sewers = [
            sewer(str(line), ends, *(invert * FT for invert in inverts), length=f"{length} ft", diameter=f"{size} in")
            | {
                "upstream_ground": f"{ground[0]} ft",
                "downstream_ground": f"{ground[1]} ft",
                "local_population": persons,
            }
            | {"local_flow": POINT_FLOWS.get(line, "0 cfs"), "declared": {"slope": slope}}
            | (typed or {}).get(line, {})
            for line, (ends, length, persons, inverts, ground, slope, size, _) in BABBITT.items()
        ]
        loads = {
            "daily_demand": "100 gal/day",
            "return_factor": 1,
            "peak_formula": "babbitt",
            "infiltration": "50000 gal/day/mile",
        }
        return check(*sewers, tail=rest(**loads) + 'decimal: "."')

    return babbitt


def test_flows_match_babbitt_within_the_2_per_cent_of_a_slide_rule(babbitt):
    checked, printed = babbitt(), {line: row[-1] for line, row in BABBITT.items() if row[-1]}
    assert {line: checked.values(str(line))["flow"] / CFS for line in printed} == pytest.approx(printed, rel=0.02)
    assert checked.values("22")["population"] == 2939


def test_the_faults_in_babbitt_s_table_are_found(babbitt, failures):
    checked = babbitt({13: {"flow": "0.054 cfs"}})  # line 12's, where Table 20 prints it
    assert failures(checked) == {("143", "one-ground"), *((line, "slope") for line in ("1", "12", "13", "14", "16"))}
    assert "more than the 1.34" in checked.finding("excess-flow", "13").message()  # l/s, which is 0.0473 ft³/s


# QEsg's finished sample: nodes, length, inverts; then flow in l/s, y/D and velocity, each at the start and the end.
QESG = {
    "3-1": ("3.2>3.1", 73, (100.950, 99.950), (0.435, 0.687), 0.1961, (0.61, 0.61)),
    "3-2": ("3.1>3", 50, (99.950, 99.723), (0.732, 1.157), 0.2583, (0.41, 0.41)),
    "2-1": ("1.2>1.1", 90, (99.950, 99.541), (0.536, 0.847), 0.2583, (0.41, 0.41)),
    "2-2": ("1.1>1", 61, (99.541, 99.264), (0.899, 1.421), 0.2583, (0.41, 0.41)),
    "1-1": ("4>3", 73, (100.950, 100.550), (0.435, 0.687), 0.2464, (0.44, 0.44)),
    "1-2": ("3>2", 82, (99.723, 99.367), (1.656, 2.615), 0.3484, (0.42, 0.48)),
    "1-3": ("2>1", 63, (99.367, 99.119), (2.031, 3.208), 0.3990, (0.43, 0.49)),
    "1-4": ("1>FIM", 51, (99.096, 98.928), (3.234, 5.109), 0.5487, (0.46, 0.51)),
}


def test_flows_depths_and_velocities_match_the_qesg_sample(check, sewer, rest):
    sewers = [
        sewer(name, ends, *inverts, length=f"{length} m", diameter="150 mm")
        | {"local_population": 2000 * length / 543, "initial_local_population": 1500 * length / 543}
        for name, (ends, length, inverts, *_) in QESG.items()
    ]
    loads = {
        "daily_demand": "150 l/day",
        "return_factor": 0.8,
        "peak_factor": 1.8,
        "initial_peak_factor": 1.5,
        "infiltration": "0.0002 l/s/m",
    }
    bare, floored = (check(*sewers, tail=rest(**loads, least_flow=least)) for least in ("0 l/s", "1.5 l/s"))
    for name, (*_, flows, filling, velocities) in QESG.items():
        assert [bare.values(name)[key] * 1000 for key in ("initial_flow", "flow")] == pytest.approx(flows, abs=0.0006)
        assert floored.values(name)["filling"] == pytest.approx(filling, abs=0.001)
        assert [floored.values(name)[key] for key in ("initial_velocity", "velocity")] == pytest.approx(
            velocities, abs=0.006
        )


# HEC-22, example 9.2: nodes, length, inverts, inches, turn, acres, inlet time; printed flow and energy at its ends.
HEC = {
    "A": ("40>41", 361, (365.50, 354.67), 18, 0, 0.64, 3, 3.3, (366.85, 355.88)),
    "B": ("41>42", 328, (354.07, 344.23), 18, 90, 0.35, 2, 5.1, (355.85, 345.86)),
    "C": ("42>43", 14.1, (344.07, 344.0559), 24, 45, 0.32, 2, 6.75, (345.73, 345.72)),
    "D": ("43>44", 55.8, (331.27, 330.71), 24, 0, 0, 0, 6.75, (333.62, 333.57)),
}
STRUCTURES = {
    "40": ("inlet", 370, 366.85),
    "41": ("inlet", 360, 355.85),
    "42": ("inlet", 349.31, 345.81),
    "43": ("manhole", 347.76, 333.68),
}


def test_flows_and_grade_line_match_the_hec_22_example(check, sewer, rest):
    sewers = [
        sewer(name, ends, *(invert * FT for invert in inverts), length=f"{length} ft", diameter=f"{size} in")
        | {"deflection": f"{turn} deg", "local_area": f"{acres} acre", "inlet_time": f"{time} min"}
        for name, (ends, length, inverts, size, turn, acres, time, *_) in HEC.items()
    ]
    nodes = [{"id": name, "type": kind, "ground": f"{ground} ft"} for name, (kind, ground, _) in STRUCTURES.items()]
    nodes.append({"id": "44", "type": "outfall", "tailwater": "333.5 ft"})
    rain = [["5 min", "7.1 in/h"], ["10 min", "5.9 in/h"], ["15 min", "5.1 in/h"]]
    checked = check(*sewers, tail=rest(*nodes, rain=rain, runoff_coefficient=0.73, least_concentration_time="5 min"))
    for name, (*_, flow, energy) in HEC.items():
        values = checked.values(name)
        assert values["flow"] / CFS == pytest.approx(1.008 * flow, rel=0.007)  # the manual leaves that factor out
        ends = [values[f"{end}_energy_level"] / FT for end in ("upstream", "downstream")]
        assert ends == pytest.approx(energy, abs=0.05)
    levels = {name: checked.result.node(name).values["energy_level"] / FT for name in STRUCTURES}
    assert levels == pytest.approx({name: printed[-1] for name, printed in STRUCTURES.items()}, abs=0.05)
