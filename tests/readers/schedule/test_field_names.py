"""These tests read the abbreviated names that databases give to fields, and the small tables named beside a network."""

import pytest

import hidrocheck

PIPES = (
    "id,from_node,to_node,d_mm,length_m,slope_pct,manning_n,q_ls\nT1,A,B,300,50,1,0.013,20\nT2,B,C,300,50,1,0.013,20\n"
)


@pytest.mark.parametrize(
    "headings",
    [
        "BZ_I,BZ_F,C_FONDO_I,C_FONDO_F,C_TAPA_I,C_TAPA_F",
        "POZO_INI,POZO_FIN,COT_SOL_IN,COT_SOL_FI,COT_TER_IN,COT_TER_FI",
        "source_node,target_node,INV_STRT,INV_STP,GL_STRT,GL_STP",
        "START_ND,STOP_ND,INV_UP,INV_DN,GL_UP,GL_DN",
        "POZOI,POZOF,C_BATEAI,C_BATEAF,C_RASANTEI,C_RASANTEF",
        "PV_M,PV_J,CF_M,CF_J,CT_M,CT_J",
        "POZOINICIAL,POZOFINAL,COTABATEAINICIAL,COTABATEAFINAL,COTARASANTEINICIAL,COTARASANTEFINAL",
    ],
)
def test_abbreviated_ends_are_read_without_a_question(schedule, questions, headings):
    rows = "T1,300,50,0.013,20,A,B,100,99.5,102,101.6\nT2,300,50,0.013,20,B,C,99.5,99,101.6,101\n"
    checked = schedule(f"ID,D_MM,L_M,MANNING,Q_LS,{headings}\n{rows}", rules="physics")
    read = [
        checked.values("T1")[f"{end}_{key}"]
        for key in ("node", "invert", "ground")
        for end in ("upstream", "downstream")
    ]
    assert (read, questions(checked)) == (["A", "B", 100, 99.5, 102, 101.6], [])


def test_a_last_letter_with_no_twin_names_no_end(schedule):
    checked = schedule("ID,D_MM,PEND_PCT,Q_LS,C_FONDO_F\nT1,300,1,20,99.5\nT2,300,1,20,99\n")
    assert checked.values("T1").get("downstream_invert") is None


@pytest.fixture
def beside_pipes(write, check_file):
    return lambda text, **options: check_file([write("a.csv", PIPES), write("b.csv", text)], rules="physics", **options)


def test_a_side_table_of_nodes_needs_no_type(beside_pipes, questions):
    checked = beside_pipes("id,tailwater\nC,101.4 m\n")
    assert (checked.result.node("C").values["tailwater"], questions(checked)) == (101.4, [])


def test_a_key_with_its_unit_is_not_asked_about(schedule, questions):
    checked = schedule("id,d_mm,slope_pct,drained_area (ha)\nT1,300,1,0.5\n")
    assert (checked.values("T1")["drained_area"], questions(checked)) == (5000, [])


def test_manholes_that_make_every_pipe_run_uphill_raise_one_question(beside_pipes, questions):
    manholes = "manhole,invert (m),ground (m)\nA,99,101\nB,99.5,101.5\nC,100,102\n"
    checked = beside_pipes(manholes)
    (question,) = questions(checked)
    assert "every pipe runs uphill" in question
    assert not checked.result.ok
    assert hidrocheck.Verdict.FAIL not in {finding.verdict for finding in checked.result.results}
    swapped = beside_pipes(manholes, columns={"upstream_node": "to_node"})
    assert (swapped.values("T1")["upstream_invert"], questions(swapped)) == (99.5, [])


def test_metres_are_proposed_beside_inches_under_a_spanish_heading(schedule, questions):
    asked = " ".join(questions(schedule("id,diametro,longitud,pendiente (%)\nT1,12,50,1\nT2,16,50,1\n")))
    assert "--unit length=m" in asked


def test_a_longitude_is_not_a_length(schedule, questions):
    checked = schedule("id,d_mm,slope_pct,q_ls,Length,Latitude,Longitude\nT1,300,1,20,50,12.65,4.34\n", rules="physics")
    assert (checked.values("T1")["length"], questions(checked)) == (50, [])


def test_the_opening_of_an_inlet_does_not_make_its_table_one_of_pipes(beside_pipes, questions):
    checked = beside_pipes("id,invert_elev,rim_elev,curb_opening_length\nA,100,102,2\nB,99.5,101.5,2\nC,99,101,3\n")
    assert (checked.values("T2")["upstream_invert"], questions(checked)) == (99.5, [])


def test_naming_one_bare_level_as_the_invert_settles_the_other_end(schedule, questions):
    text = "id,d_mm,l_m,cota_montante,prof_montante,cota_jusante,prof_jusante\nT1,300,50,100,2,99.5,1.8\n"
    checked = schedule(text, rules="physics", columns={"upstream_invert": "cota_montante"})
    assert (checked.values("T1")["downstream_invert"], questions(checked)) == (99.5, [])
