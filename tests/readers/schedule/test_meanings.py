"""Columns that say more, or less, than they seem to. A 300 mm pipe at 0.8 % with n = 0.013 carries 86.5 l/s full,
at 1.22 m/s; 45 l/s fill 0.51 of it (0.154 m), at 1.24 m/s, with a shear of 9810 x 0.0762 x 0.008 = 5.97 Pa.
"""

import pytest

from hidrocheck.cli.import_flags import api_keywords
from hidrocheck.text.errors import InputError

HEAD, ROW = "Tramo,D (mm),S (%),n", "300,0.8,0.013"


def table(heads, *rows):
    return f"{HEAD},{heads}\n" + "".join(f"T{at},{ROW},{row}\n" for at, row in enumerate(rows, 1))


@pytest.fixture
def read(schedule):
    return lambda text, **options: schedule(text, rules="physics", **options)


def failed(checked):
    return {finding.rule for finding in checked.result.results if finding.verdict == "fail"}


@pytest.mark.parametrize(
    ("heads", "cells", "is_asked"),
    [
        ("Q máx. horario (l/s),Q infiltración (l/s),Q conexiones erradas (l/s)", "30,5,10", True),
        ("Peak flow (l/s),I&I (l/s)", "30,5", True),
        ("Q (l/s),Q medio (l/s),Q industrial (l/s)", "30,10,5", True),
        ("Q (l/s),Q sanitario (l/s),Q infiltración (l/s)", "35,30,5", False),
        ("Q punta (l/s),Q medio (l/s),Factor punta,Q inf (l/s)", "35,10,3,5", False),
        ("Q diseño (l/s),Q infiltración (l/s)", "35,5", False),
        ("Q punta (l/s),Q infiltración (l/s)", "30,0", False),
        ("Flow (l/s),Required capacity (l/s)", "30,45", True),
        ("Q (l/s),Capacidad necesaria", "30,45", True),
        ("Q (l/s),Qx", "30,45", True),
    ],
)
def test_a_flow_that_may_not_be_the_whole_is_asked_about(read, questions, heads, cells, is_asked):
    assert bool(questions(read(table(heads, cells)))) == is_asked
    assert not questions(read(table(heads, cells), columns={"flow": "E"}))


def test_numbers_just_above_the_flow_are_asked_about_and_a_count_of_homes_is_not(read, questions):
    assert questions(read(table("Q (l/s),Zzz", "10,14", "20,29", "30,41")))
    assert not questions(read(table("Q (l/s),Zzz", "10,400", "20,800", "30,1200")))


@pytest.mark.parametrize(
    ("heading", "flows", "is_doubted"),
    [("Q", (12, 10, 13), True), ("Q", (12, 10, 20), False), ("Q acum", (12, 10, 13), False), ("Q", (1.5,) * 3, False)],
)
def test_a_flow_that_falls_at_a_junction_may_be_each_reach_s_own(read, remarks, heading, flows, is_doubted):
    text = table(
        f"De,A,{heading} (l/s)", *(f"{ends},{flow}" for ends, flow in zip(("A,C", "B,C", "C,D"), flows, strict=True))
    )
    assert ("--column local_flow=G" in remarks(read(text))) == is_doubted
    assert read(text, columns={"local_flow": "G"}).values("T3")["flow"] == pytest.approx(sum(flows) / 1000)


@pytest.mark.parametrize("stations", [("12+05.05", "10+00.00"), ("1205.05", "1000.5"), ("K0+120", "K0+060")])
def test_a_chainage_is_not_read_as_a_node(read, stations):
    checked = read(table("Q (l/s),U/S Station,From,To", f"9,{stations[0]},A,C", f"9,{stations[1]},A,D"))
    assert checked.values("T2")["upstream_node"] == "A"


@pytest.mark.parametrize("heading", ["To Line", "Dns Line No.", "Downstream pipe", "Tramo siguiente"])
def test_the_pipe_that_each_discharges_into_makes_the_network(read, heading):
    checked = read(table(f"Q (l/s),{heading}", "40,T2", "20,Outfall", "5,Outfall"))
    assert checked.values("T1")["downstream_node"] == checked.values("T2")["upstream_node"]
    assert checked.values("T2")["downstream_node"] != checked.values("T3")["downstream_node"]
    assert failed(checked) == {"physics/typed-flow"}


@pytest.mark.parametrize(
    ("ids", "node"),
    [
        (("P1-P2", "P2-P3"), "P2"),
        (("MH-1-MH-2", "MH-2-MH-3"), "MH-2"),
        (("PV-1 a PV-2", "PV-2 a PV-3"), "PV-2"),
        (("1-1", "1-2", "2-1"), None),
        (("C-1", "C-2"), None),
    ],
)
def test_ids_that_chain_name_the_nodes(read, ids, node):
    checked = read(f"{HEAD},Q (l/s)\n" + "".join(f"{pipe_id},{ROW},9\n" for pipe_id in ids))
    assert checked.values(ids[0]).get("downstream_node") == node


@pytest.mark.parametrize("band", ["Pendiente (%)", "Declividade (%)", "Zzz (%)"])
def test_the_unit_of_a_band_applies_to_the_columns_under_it(read, remarks, band):
    said = remarks(
        read(f"Tramo,D (mm),n,Q (l/s),S (%),{band},\n,,,,,Terreno inicial,Terreno final\nT1,300,0.013,9,1,1.1,0.8\n")
    )
    assert "is `flow`" in said
    assert "_ground`, in" not in said


def test_a_column_cannot_be_assigned_to_an_input_of_another_dimension(read, questions):
    assert "not a unit of `length`" in questions(read(table("Q (l/s),Zzz (%)", "9,50"), columns={"length": "F"}))[0]


def test_sizes_may_name_their_material_or_be_boxes(read, questions):
    text = "Pipe,Size (mm),S (%),n,Q (l/s)\nT1,18 in RCP,1,0.013,9\nT2,PVC 315,1,0.013,9\nT3,1000x800,1,0.013,9\n"
    assert "--column diameter=B" in questions(read(text))[0]
    checked = read(text, columns={"diameter": "B"})
    assert (questions(checked), checked.result.ok) == ([], True)
    assert [checked.values(pipe_id)["diameter"] for pipe_id in ("T1", "T2")] == pytest.approx([0.4572, 0.315])
    assert checked.values("T2")["material"] == "pvc"
    assert [checked.values("T3")[key] for key in ("shape", "width", "height")] == ["box", 1, 0.8]
    assert not questions(read(text.replace("1000x800", "4'x3' RCB")))


@pytest.mark.parametrize("cell", ["24 in HERCP", "9x600", "300x40", "4-6 in RCP"])
def test_a_size_that_is_not_understood_never_passes(read, cell):
    assert not read(f"Pipe,Size (mm),S (%),n,Q (l/s)\nT1,300,1,0.013,9\nT2,{cell},1,0.013,9\n").result.ok


@pytest.mark.parametrize(
    ("heading", "cell", "key", "value"),
    [
        ("Ks (m1/3/s)", 80, "manning_n", 0.0125),
        ("K Strickler", 100, "manning_n", 0.01),
        ("ks (mm) / n", 1.5, "roughness", 0.0015),
        ("ks (mm) / n", 0.013, "manning_n", 0.013),
    ],
)
def test_roughness_is_read_in_its_other_forms(read, questions, heading, cell, key, value):
    checked = read(f"Tramo,D (mm),S (%),Q (l/s),{heading}\nT1,300,0.8,45,{cell}\n")
    assert (questions(checked), checked.values("T1")[key]) == ([], pytest.approx(value))


@pytest.mark.parametrize(
    ("heading", "right", "key"),
    [
        ("Q boca llena (l/s)", 86.5, "capacity"),
        ("Seção plena Qp (l/s)", 86.5, "capacity"),
        ("Carrying capacity in cum/sec", 0.0865, "capacity"),
        ("Vsc (m/s)", 1.22, "full_velocity"),
        ("Tirante relativo (%)", 51, "filling"),
        ("Relación y/D", 0.51, "filling"),
        ("σt (Pa)", 5.97, "shear_stress"),
        ("T. Arr. (Pa)", 5.97, "shear_stress"),
        ("Poder de transporte (N/m2)", 5.97, "shear_stress"),
        ("Pro Velocity (m/s)", 1.24, "velocity"),
        ("Pro Depth (mm)", 154, "depth"),
        ("d (m)", 0.154, "depth"),
    ],
)
def test_results_are_audited(read, heading, right, key):
    assert read(table(f"Q (l/s),{heading}", f"45,{right}")).result.ok
    assert failed(read(table(f"Q (l/s),{heading}", f"45,{1.3 * right:.4g}"))) == {f"declared/{key}"}


def test_a_greatest_velocity_is_a_result_unless_it_is_a_limit(read):
    assert failed(read(table("Q (l/s),Max Flow Velocity (m/s)", "45,2.1", "40,2.0"))) == {"declared/velocity"}
    assert read(table("Q (l/s),V máx (m/s)", "45,5", "40,5")).result.ok


def test_a_computed_diameter_is_not_read_as_a_depth(read):
    assert read(table("Q (l/s),D calculado (mm)", "45,235", "40,225")).result.ok


def test_only_levels_that_no_column_gives_are_offered(read, questions):
    text = table("Q (l/s),L (m),Solera inicial,Solera", "45,50,10,9.6")
    assert "--column downstream_invert=H" in questions(read(text))[0]


@pytest.mark.parametrize(("cover", "is_doubted"), [(1.7, False), (1.9, True)])
def test_a_plain_cover_may_be_that_of_one_end(read, remarks, cover, is_doubted):
    heads = "Q (l/s),L (m),CT montante,CT jusante,CF montante,CF jusante,Recobrimento (m)"
    assert ("must be at most" in remarks(read(table(heads, f"45,50,12,11.4,10,9.6,{cover}")))) == is_doubted


def test_a_roughness_that_the_sheet_overrules_is_reported(read, remarks):
    text = "n =,0.013\n\nTramo,D (mm),S (%),Q (l/s)\nT1,300,0.8,45\n"
    assert "--ignore 1" in remarks(read(text, defaults={"manning_n": 0.009}))
    assert read(text, defaults={"manning_n": 0.009}, ignore=["1"]).values("T1")["manning_n"] == 0.009


def test_several_scenarios_are_each_a_network(read, questions):
    rows = [
        f"T{at},{ROW},{case},{at},{at + 1},{flow}\n" for case, flow in (("A", 95), ("B", 9), ("C", 5)) for at in (1, 2)
    ]
    checked = read(f"{HEAD},Caso,De,A,Q (l/s)\n{''.join(rows)}", where={"Caso": ["A", "B"]})
    assert [checked.values(f"T2 ({scenario})")["flow"] for scenario in "AB"] == pytest.approx([0.095, 0.009])
    assert failed(checked) == {"physics/capacity"}


NO_OPTIONS = dict.fromkeys(
    ("columns", "units", "defaults", "where", "element_type", "sheet", "decimal", "ignore", "simulate")
)


def test_a_repeated_where_keeps_every_value():
    assert api_keywords(NO_OPTIONS | {"where": ["Caso=A", "Caso=B"]})["where"] == {"Caso": ["A", "B"]}


@pytest.mark.parametrize("option", ["columns", "units", "defaults", "element_type", "sheet", "decimal"])
def test_no_other_option_drops_one_of_two_values(option):
    with pytest.raises(InputError):
        api_keywords(NO_OPTIONS | {option: ["flow=A", "flow=B"]})


def series(heading, *flows):
    head = f"Tramo,Pozo inicial,Pozo final,D (mm),S (%),n,{heading} (l/s)\n"
    return head + "".join(f"T{at},P{at},P{at + 1},{ROW},{flow}\n" for at, flow in enumerate(flows, 1))


@pytest.mark.parametrize(
    ("heading", "flows", "passes"),
    [
        ("Caudal del tramo", (45, 50), False),
        ("Q tramo", (45, 50), False),
        ("Q tramo", (20, 30), True),
        ("Q acumulado del tramo", (45, 50), True),
        ("Pipe flow", (45, 50), True),
        ("Caudal actual", (20, 30), False),
        ("Q actual", (20, 30), False),
        ("Actual flow", (20, 30), True),
    ],
)
def test_a_flow_that_may_be_local_or_present_is_asked_about(read, heading, flows, passes):
    assert read(series(heading, *flows)).result.ok is passes
    assert read(series(heading, *flows), columns={"flow": "G"}).result.ok


@pytest.mark.parametrize(
    ("above", "heading", "passes"),
    [
        ("Coeficiente de punta:,4", "Q", False),
        ("Peak factor = 2.5", "Flow", False),
        ("Coeficiente de punta:,4", "Q punta", True),
        ("Peak factor,1", "Flow", True),
    ],
)
def test_a_peak_factor_above_the_table_may_be_still_to_apply(read, above, heading, passes):
    assert read(f"{above}\n{series(heading, 20, 30)}").result.ok is passes


@pytest.mark.parametrize(
    ("text", "bore"),
    [
        ("Tramo;Diámetro exterior (mm);Espesor (mm);S (%);Q (l/s)\nT1;315;7,7;0,8;20", 0.2996),
        ("Pipe,OD (m),Wall thickness (mm),S (%),Q (l/s)\nT1,1.4,87.5,0.8,20", 1.225),
        ("Tramo;Diámetro exterior (mm);Espesor de cama (mm);S (%);Q (l/s)\nT1;315;10;0,8;20", None),
        ("Tramo;Diámetro exterior (mm);Espesor (mm);S (%);Q (l/s)\nT1;315;;0,8;20\nT2;315;8;0,8;20", None),
    ],
)
def test_the_bore_is_the_outside_diameter_minus_two_walls(read, text, bore):
    assert read(text).values("T1").get("diameter") == pytest.approx(bore)


@pytest.mark.parametrize(
    ("heads", "cells", "passes"),
    [
        ("Q (l/s),Coef. punta", "30,4", False),
        ("Q (l/s),Coeficiente de mayoración", "30,4", False),
        ("Q (l/s),Coef. punta", "30,1", True),
        ("Población,Coef. punta,Q (l/s)", "3000,4,30", True),
    ],
)
def test_a_peak_factor_beside_a_lone_flow_may_be_still_to_apply(read, heads, cells, passes):
    assert read(table(heads, cells)).result.ok is passes
