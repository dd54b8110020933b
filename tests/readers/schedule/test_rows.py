"""Rows and tables in the arrangements that sheets have. Each network falls 0.4 m in 50 m from an invert at 101 m."""

import pytest

HEAD = "Tramo;Material;L (m);D (mm);S (%);n;Q (l/s)\n"
T1, T2 = "T1;gres;50;300;0,8;0,013;45\n", "T2;gres;50;300;0,8;0,013;50\n"
PIPES = "De;A;L (m);D (mm);n;Q (l/s)\nP1;P2;50;300;0,013;45\nP2;P3;50;300;0,013;50\n"
MANHOLES = "Pozo;Cota terreno;Cota de fondo\nP1;103;101\nP2;102,8;100,6\nP3;102,5;100,2\n"
ENDS = [(101, 100.6, 103), (100.6, 100.2, 102.8)]


def ends(checked):
    keys = ("upstream_invert", "downstream_invert", "upstream_ground")
    return [tuple(round(element.values[key], 6) for key in keys) for element in checked.result.elements]


def ids(checked):
    return [element.id for element in checked.result.elements]


@pytest.mark.parametrize(
    "text",
    [
        "Tramo;L;D;Terreno;Batea\nT1;50;300;103;101\n;;;102,8;100,6\nT2;50;300;102,8;100,6\n;;;102,5;100,2\n",
        "Pozo;L;D;Terreno;Batea\n1;;;103;101\n;50;300;;\n2;;;102,8;100,6\n;50;300;;\n3;;;102,5;100,2\n",
        "Pozo;L;D;Terreno;Batea\n1;50;300;103;101\n2;50;300;102,8;100,6\n3;;;102,5;100,2\n",
        "Pozo;L;D;Terreno;Batea\n1;;;103;101\n2;50;300;102,8;100,6\n3;50;300;102,5;100,2\n",
        "Pozo;L;D;Terreno;Cota entrada;Cota salida\n1;50;300;103;;101\n2;50;300;102,8;100,6;100,6\n3;;;102,5;100,2;\n",
        "De;A;L;D;Terreno;Batea\n1;2;50;300;103;101\n2;3;50;300;102,8;100,6\n3;;;;102,5;100,2\n",
        "Tramo;L;D;Rasante;;Clave;\n;;;De;A;De;A\nT1;50;300;103;102,8;101,3;100,9\nT2;50;300;102,8;102,5;100,9;100,5\n",
        "Tramo;L;D;Terreno;;Prof.;\n;;;Ini;Fin;Ini;Fin\nT1;50;300;103;102,8;2;2,2\nT2;50;300;102,8;102,5;2,2;2,3\n",
        "Tramo;D;Terreno inicial;Batea salida;Batea llegada\nT1;300;103;101;100,6\nT2;300;102,8;100,6;100,2\n",
        f"{PIPES}\n{MANHOLES}",
        "".join(
            f"{a or ';;;;;'};;{b}\n" for a, b in zip([*PIPES.splitlines(), ""], MANHOLES.splitlines(), strict=True)
        ),
    ],
    ids=[
        "pairs",
        "between",
        "leaving",
        "reaching",
        "in-out",
        "closing",
        "crowns",
        "depths",
        "llegada",
        "below",
        "beside",
    ],
)
def test_the_ends_of_a_pipe_are_found_in_any_arrangement_of_rows(schedule, questions, text):
    checked = schedule(text)
    assert (questions(checked), ends(checked)) == ([], ENDS)


def test_a_second_row_holds_the_final_flow(schedule):
    values = schedule(
        "Trecho;D;Cota do coletor;Vazão (l/s)\n;;mont./jus.;inicial/final\n1;300;101,0;20\n;;100,6;45\n"
    ).values("1")
    assert (values["initial_flow"], values["flow"]) == pytest.approx((0.02, 0.045))


def test_manholes_of_another_file_are_joined_by_name(write, check_file):
    files = [write("pozos.csv", MANHOLES.lower()), write("tramos.csv", PIPES)]
    design = write("d.yaml", "hidrocheck: 1\nrules: [physics]\nimport: [pozos.csv, tramos.csv]\n")
    assert ends(check_file(files, rules="physics")) == ends(check_file(design)) == ENDS
    assert "table of manholes" in check_file(files[0], rules="physics").errors[0][1]


def test_a_typed_slope_leaves_a_drop_into_a_manhole_but_cannot_go_below_it(schedule):
    text = "De;A;L (m);D (mm);S (%)\nP1;P2;50;300;{}\n\n" + MANHOLES
    assert schedule(text.format("0,5")).values("P1-P2")["downstream_invert"] == pytest.approx(100.75)
    assert schedule(text.format("1,5")).verdict("plausible", "P1-P2") == "fail"


def test_lengths_come_from_coordinates_where_there_are_none(schedule):
    checked = schedule("De;A;D (mm)\nP1;P2;300\n\nPozo;X;Y;Zs\nP1;1000;2000;101,0\nP2;1030;2040;100,6\n")
    assert checked.values("P1-P2")["slope"] == pytest.approx(0.008)


def test_two_tables_of_the_same_pipes_are_one(write, check_file):
    write("a.csv", "Tramo;S (%);Q (l/s)\nT1;0,8;45\nT2;0,8;50\n")
    write("b.csv", "Tramo;D (mm)\nT2;400\nT1;300\n")
    checked = check_file(write("d.yaml", "hidrocheck: 1\nrules: [physics]\nimport: [a.csv, b.csv]\n"))
    assert [element.values["diameter"] for element in checked.result.elements] == [0.3, 0.4]


@pytest.mark.parametrize(
    "other",
    [
        "Colector 2\n",
        "Sub total;;50\n",
        ";;50;;;;\n",
        "Máximo;;50;300;0,8;;45\n",
        ";;;;#DIV/0!;0,013;0\n",
        HEAD,
    ],
)
def test_rows_that_hold_no_element_are_left_out(schedule, other):
    checked = schedule(HEAD + T1 + other + T2 + "\nElaboró:;J. P.\n")
    assert (ids(checked), checked.result.ok) == (["T1", "T2"], True)


@pytest.mark.parametrize("last", [T2.replace("T2", "Máximo Gómez"), T2.replace("T2", "Media"), "\nEmisario;;;;;;135\n"])
def test_a_row_that_may_be_a_sewer_is_not_taken_for_a_total_or_a_note(schedule, last):
    assert len(ids(schedule(HEAD + T1 + last))) == 2


def test_each_table_of_a_sheet_has_its_own_units(schedule):
    checked = schedule(f"{HEAD}{T1}\nPluvial\n{HEAD.replace('l/s', 'm3/s')}T1;gres;50;300;0,8;0,013;0,135\n")
    assert [element.values["flow"] for element in checked.result.elements] == pytest.approx([0.045, 0.135])


@pytest.mark.parametrize(
    "text",
    [f"{HEAD}{T1}\nHaltung;Art;Weg;Weite;Neigung;kb;Abfluss\n{T2}", f"{T2}\n{HEAD}{T1}", f"{HEAD}{T1};;;;;;m3/s\n{T2}"],
)
def test_rows_under_no_headings_that_are_understood_are_a_question(schedule, questions, text):
    (asked,) = questions(schedule(text))
    assert "--ignore" in asked


@pytest.mark.parametrize("cell", ["#REF!", "0,3", "ver plano"])
def test_a_bad_cell_fails_its_row_and_the_others_are_judged(schedule, cell):
    checked = schedule(HEAD + T1.replace("300", cell) + T2, defaults={"diameter": "400 mm"})
    assert (checked.verdict("plausible", "T1"), checked.verdict("capacity", "T2")) == ("fail", "pass")
    assert "diameter" not in checked.values("T1")


def test_rows_with_one_name_are_all_judged(schedule):
    assert ids(schedule(HEAD + T1 + T1 + T2)) == ["T1", "T1#3", "T2"]


def test_scenarios_are_chosen_with_where(schedule):
    text = f"Caso;{HEAD}actual;{T1};{T2}futuro;{T1.replace('45', '60')};{T2}"
    assert [element.values["flow"] for element in schedule(text, where={"Caso": "Futuro"}).result.elements] == [
        0.06,
        0.05,
    ]
    assert "did you mean `futuro`" in schedule(text, where={"Caso": "futuros"}).errors[0][1]
    assert '--where "Caso=actual"' in schedule(f"Caso;{HEAD}actual;{T1}futuro;{T1}").errors[0][1]


def test_set_fills_only_what_the_file_lacks(schedule):
    checked = schedule(HEAD + T1 + T2.replace("0,013", ""), defaults={"manning_n": 0.015})
    assert [element.values["manning_n"] for element in checked.result.elements] == [0.013, 0.015]
    assert "did you mean `manning_n`" in schedule(HEAD + T1, defaults={"maning_n": 0.015}).errors[0][1]


def test_a_row_of_too_many_columns_is_refused(schedule):
    assert "more than 16384 columns" in schedule("a," * 20000).errors[0][1]


def test_a_diaeresis_identifies_the_code_page(schedule):
    assert ids(schedule(HEAD + T1.replace("T1", "Desagüe"), "cp1252")) == ["Desagüe"]


def test_a_default_does_not_override_what_a_row_says_in_another_way(schedule):
    text = "Tramo;Material;DN;L;Batea inicial;Batea final;S (%)\nT1;gres;200;50;101;100,6;0,8\n"
    checked = schedule(text, defaults={"diameter": "400 mm", "slope": "2 %", "flow": "15 l/s"})
    assert (checked.values("T1")["diameter"], checked.values("T1")["slope"]) == pytest.approx((0.2, 0.008))
    assert checked.result.ok
