"""Tables are read whole when their headings are abbreviated as design offices and GIS departments write them."""

import pytest

import hidrocheck

INCH, FOOT = 0.0254, 0.3048
LEVELS = ("upstream_ground", "downstream_ground", "upstream_invert", "downstream_invert")
US_TABLE = "Line,Length,Size,n,Inv Up,Inv Dn,Q\nT1,200,12,0.013,100,98,0.5\nT2,200,18,0.013,98,96,0.9\n"


@pytest.fixture
def check(tmp_path):
    def check(text, **options):
        path = tmp_path / "pipes.csv"
        path.write_text(text, encoding="utf-8")
        return hidrocheck.check(path, rules=["physics"], **options)

    return check


def questions(result):
    return [finding.message("en") for finding in result.results if finding.rule.endswith("-column")]


@pytest.mark.parametrize(
    ("headings", "metres"),
    [
        ("C.Tapa Arr.,C.Tapa Ab.,C.Fondo Arr.,C.Fondo Ab.", 1),
        ("CRAS_INI,CRAS_FIN,CBAT_INI,CBAT_FIN", 1),
        ("Z_TAPA_O,Z_TAPA_D,Z_FONDO_O,Z_FONDO_D", 1),
        ("RAS_INI,RAS_FIN,COTA_PLANT_INI,COTA_PLANT_FIN", 1),
        ("CT Mont.,CT Jus.,CC Mont.,CC Jus.", 1),
        ("US_SL,DS_SL,US_IL,DS_IL", 1),
        ("UPRIM_FT,DNRIM_FT,UPELEV_FT,DNELEV_FT", FOOT),
    ],
)
def test_abbreviated_levels_are_read_at_their_ends(check, headings, metres):
    result = check(f"ID,L_M,D_MM,n,Q_LS,{headings}\nT1,50,300,0.013,10,106,105,100,99.5\n")
    values = result.element("T1").values
    assert [values[key] for key in LEVELS] == pytest.approx([level * metres for level in (106, 105, 100, 99.5)])
    assert not questions(result)


@pytest.mark.parametrize(
    ("headings", "names", "are_nodes"),
    [
        ("N_INICIAL,N_FINAL", ("P1", "P2", "P3"), True),
        ("N_INICIAL,N_FINAL", ("1", "2", "3"), True),
        ("Boca ini.,Boca fin.", ("P1", "P2", "P3"), True),
        ("Absc. ini.,Absc. fin.", ("K0+000", "K0+050", "K0+100"), False),
        ("Absc. ini.,Absc. fin.", ("0", "50", "100"), False),
    ],
)
def test_chained_names_under_unknown_headings_are_nodes_but_chainages_are_not(check, headings, names, are_nodes):
    first, second, third = names
    rows = f"T1,300,1,10,{first},{second}\nT2,300,1,12,{second},{third}\n"
    values = check(f"Tramo,D (mm),S (%),Q (l/s),{headings}\n{rows}").element("T2").values
    assert (values.get("upstream_node"), values.get("downstream_node")) == (names[1:] if are_nodes else (None, None))


def test_a_slope_in_mm_is_read_only_if_its_values_settle_the_unit(check):
    table = "id,dn_mm,n,vazao_ls,decl_mm\nT1,300,0.013,10,{}\n"
    assert check(table.format(0.008)).element("T1").values["slope"] == pytest.approx(0.008)
    assert "--unit slope=" in check(table.format(8)).errors[0].say("en")


def test_the_drawn_length_is_asked_about_when_the_slope_needs_it(check):
    table = "ID,D_MM,n,Q_LS,US_IL,DS_IL,SHAPE_LEN\nT1,300,0.013,10,100,99.5,50\n"
    assert any("SHAPE_LEN" in question for question in questions(check(table)))
    assert check(table, columns={"length": "G"}).element("T1").values["slope"] == pytest.approx(0.5 / 50)


def test_one_answer_settles_a_table_in_us_units(check):
    (error,) = check(US_TABLE).errors
    assert "--unit flow=cfs" in error.say("en")
    values = check(US_TABLE, units={"flow": "cfs"}).element("T1").values
    assert [values[key] for key in ("length", "diameter", "flow")] == pytest.approx(
        [200 * FOOT, 12 * INCH, FOOT**3 / 2]
    )


def test_nivel_de_descarga_is_the_tailwater_of_a_node(tmp_path):
    pipes, nodes = tmp_path / "tramos.csv", tmp_path / "pozos.csv"
    pipes.write_text("Tramo,De,A,L (m),D (mm),n,Q (l/s),CF ini,CF fin\nT1,P1,P2,50,300,0.013,10,100,99.5\n")
    nodes.write_text("Pozo,Nivel de descarga (m)\nP2,100.4\n")
    assert hidrocheck.check([pipes, nodes], rules=["physics"]).node("P2").values["tailwater"] == pytest.approx(100.4)
