import math

import openpyxl
import pytest

DESIGN = """
hidrocheck: 1
rules: [physics]
elements:
  - id: a
    type: pipeline
    manning_n: 0.01
    upstream_level: 105 m
    downstream_level: 85 m
    line:
      - {profile: %s}
"""
CLEAN = "station,elevation\n0,100\n400,70.5\n1200,92.25\n1500,80\n"
PIPES = [(math.hypot(400, 29.5), 70.5), (math.hypot(800, 21.75), 92.25), (math.hypot(300, 12.25), 80)]


@pytest.fixture
def read(write, check_file):
    def read(text, item="p.csv, diameter: 200 mm", encoding="utf-8"):
        write("p.csv", text, encoding)
        return check_file(write("a.yaml", DESIGN % item))

    return read


def pipes(checked, *names):
    parts = checked.result.element("a").parts
    return [pytest.approx(tuple(part.values[name] for name in names or ("length", "end_elevation"))) for part in parts]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CLEAN, "utf-8"),
        (CLEAN.replace(",", "\t"), "utf-16"),
        ("Perfil\n\nNº;P.K.;Cota del eje\n1;0+000;100\n2;0+400,0;70,5\n;;\n3;K1+200;92,25\n4;1+500;80\n", "cp1252"),
        ("Distancia al origen (km);Elevación\n0;100\n0,4;70,5\n1,2;92,25\n1,5;80\n", "utf-8-sig"),
        ("PK;Cota\n(km);(m)\n0;100\n0,4;70,5\n1,2;92,25\n1,5;80\n", "utf-8"),
        ("Abscisa;Cota\n0;100\n400;70,5\nAbscisa;Cota\n1.200;92,25\n1.500;80\n", "utf-8"),
    ],
)
def test_a_profile_reads_alike_however_it_was_saved(read, text, encoding):
    checked = read(text, encoding=encoding)
    assert pipes(checked) == PIPES
    assert [checked.values()[name] for name in ("start_elevation", "summits", "low_points")] == [100, 1, 1]
    assert checked.result.ok


def test_a_workbook_is_read_by_the_columns_that_the_design_names(read, tmp_path):
    book = openpyxl.Workbook()
    for row in (("L", "Cota", "Tubo"), (0, 1, 100), (400, 1, 70.5), (1200, 1, 92.25), (1500, 1, 80)):
        book.active.append(row)
    book.save(tmp_path / "p.xlsx")
    checked = read("", "p.xlsx, diameter: 200 mm, columns: {station: L, elevation: Tubo}")
    assert pipes(checked) == PIPES
    assert (
        "`Cota`"
        in next(finding for finding in checked.result.results if finding.rule == "physics/profile-columns").message()
    )


@pytest.mark.parametrize(("cells", "doubts"), [(",6,16,10", 0), ("6,16,10,", 0), ("6,6,16,10", 1)])
def test_a_blank_first_or_last_row_says_which_pipe_a_row_is_of(read, cells, doubts):
    rows = (f"{row},{cell}\n" for row, cell in zip(CLEAN.splitlines(), f"PN,{cells}".split(","), strict=True))
    checked = read("".join(rows))
    assert pipes(checked, "pressure_rating") == [(6e5,), (16e5,), (10e5,)]
    assert sum(finding.rule == "physics/profile-columns" for finding in checked.result.results) == doubts


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("PK;Cota\n0;100\n1.200;80\n", 3, "ambiguous"),
        ("PK,Cota\n0,100\n400,70,5\n", 3, "more cells"),
        ("PK,Cota\n0,100\n400,\n900,80\n", 3, "lacks its station or its level"),
        ("PK,Cota\n0,100\n400,90\n300,80\n", 4, "direction of flow"),
        ("PK,Terreno\n0,100\n400,90\n", 1, "level of the pipe's axis"),
        ("PK,Cota,Rasante\n0,100,99\n400,90,89\n", 1, "could each be"),
        ("PK,Cota,Diámetro\n0,100,\n400,90,200\n", 3, "Diámetro"),
        ("PK,Cota\n0,100\n", 1, "two stations"),
    ],
)
def test_what_is_unclear_is_refused_at_its_line(read, text, line, said):
    ((found, message),) = read(text).errors
    assert said in message
    assert found == line


def test_a_profile_must_start_where_the_line_has_reached(write, check_file):
    write("p.csv", CLEAN)
    text = (DESIGN % "p.csv, diameter: 200 mm").replace("    line:", "    start_elevation: 98 m\n    line:")
    assert "starts at level 100 m" in check_file(write("a.yaml", text)).errors[0][1]


def test_a_long_profile_is_explained_by_its_governing_stations(write, cli):
    rows = "".join(f"{20 * n},{90 - 0.05 * n + 3 * math.sin(n / 9):.2f}\n" for n in range(500))
    write("p.csv", "station,elevation\n" + rows)
    done = cli("explain", write("a.yaml", DESIGN % "p.csv, diameter: 200 mm"), "a", "least_pressure_head")
    assert "and 474 more" in done.output
    assert len(done.output.splitlines()) < 1000  # two lines a station
