import io
import random
import re
import sys
from itertools import combinations
from xml.etree import ElementTree

import ezdxf
import pytest

import hidrocheck
from hidrocheck.reports import Style, render
from hidrocheck.reports.drawings.shapes import FAILURE, GROUND, PIPE, Lettering, Polyline, text_width
from hidrocheck.reports.drawings.sheets import sheets_of
from hidrocheck.text.data import DATA

HEADINGS = "id,from,to,length (m),upstream invert (m),downstream invert (m),upstream ground (m),downstream ground (m),"
TWO_SEWERS = [
    "A,P1,P2,50,100.00,99.50,102.00,101.60,concrete,300,30",
    "B,P2,P3,40,99.40,99.39,101.60,101.20,concrete,400,30",
]


@pytest.fixture
def checked(write):
    def checked(rows):
        path = write("line.csv", "\n".join([HEADINGS + "material,inside diameter (mm),flow (l/s)", *rows]))
        return hidrocheck.check(path, rules=["es-sewer-practice"])

    return checked


def letterings(sheet):
    return [shape for shape in sheet.drawing.shapes if isinstance(shape, Lettering)]


def band(sheet, title):
    """Return the texts to the right of a row's title."""
    (height,) = (text.point[1] for text in letterings(sheet) if text.text == title)
    row = (text for text in letterings(sheet) if text.point[1] == pytest.approx(height))
    return [text.text for text in sorted(row, key=lambda text: text.point[0])][1:]


def stated_scales(texts):
    (scales,) = filter(None, (re.search(r"horizontal 1:(\d+), vertical 1:(\d+)", text) for text in texts))
    return map(int, scales.groups())


def box(text):
    (x, y), length = text.point, text_width(text.text)
    start = -length * {"start": 0, "middle": 0.5, "end": 1}[text.alignment]
    if text.angle:
        return x - text.size / 2, y + start, x + text.size / 2, y + start + length
    return x + start, y - text.size / 2, x + start + length, y + text.size / 2


def drawing_of(result, style=Style()):  # noqa: B008
    return ezdxf.read(io.StringIO("".join(render(result, "dxf", style))))


def test_the_band_has_every_level_and_distance(checked):
    (sheet,) = sheets_of(checked(TWO_SEWERS).reviews[0], Style())
    expected = {
        "Chainage (m)": ["0.00", "50.00", "90.00"],
        "Partial distance (m)": ["0.00", "50.00", "40.00"],
        "Ground level (m)": ["102.00", "101.60", "101.20"],
        "Invert in (m)": ["99.50", "99.39"],
        "Invert out (m)": ["100.00", "99.40"],
        "Depth (m)": ["2.00", "2.20", "1.81"],  # the ground less the lowest invert
        "Reach": ["A", "× B"],
        "Inside size (mm)": ["Ø 300", "Ø 400"],
        "Material": ["concrete"],
        "Slope (%)": ["1.00", "0.025"],  # 0.5 m in 50 m, and 0.01 m in 40 m
    }
    assert {title: band(sheet, title) for title in expected} == expected
    assert sheet.fails


def test_a_sheet_is_drawn_at_its_stated_scales_above_its_stated_datum(checked):
    (sheet,) = sheets_of(checked(TWO_SEWERS).reviews[0], Style())
    horizontal, vertical = stated_scales(text.text for text in letterings(sheet))
    (datum,) = (text for text in letterings(sheet) if text.text.startswith("Datum"))
    pipe = next(shape for shape in sheet.drawing.shapes if shape.layer is PIPE)
    (x0, y0), (x1, y1), *_ = pipe.points
    levels = [float(datum.text.split()[1]) + (y - datum.point[1]) * vertical / 1000 for y in (y0, y1)]
    assert [(x1 - x0) * horizontal / 1000, *levels] == pytest.approx([50, 100.00, 99.50])
    assert float(ElementTree.fromstring(sheet.svg()).get("viewBox").split()[2]) == 4 * sheet.width


@pytest.mark.parametrize("seed", range(6))
def test_every_sewer_is_on_one_sheet_and_no_texts_overlap(checked, seed):
    chance, rows, level = random.Random(seed), [], 2000.0
    for number in range(chance.randint(1, 70)):
        length, material = chance.choice([0.5, 2, 30, 50, 80, 400][: 3 + seed]), chance.choice(["pvc", "concrete"])
        lower = level - length * chance.choice([0.002, 0.01, 0.05])
        levels = f"{level:.3f},{lower:.3f},{level + 2:.3f},{lower + 2:.3f}"
        rows.append(
            f"T{number},{'POZO-' * seed}{number},{'POZO-' * seed}{number + 1},{length},{levels},{material},300,30"
        )
        level = lower
    review = checked(rows).reviews[0]
    sheets = sheets_of(review, Style("es"))
    assert [text.removeprefix("× ") for sheet in sheets for text in band(sheet, "Tramo")] == [
        row.split(",")[0] for row in rows
    ]
    for sheet in sheets:
        boxes = list(map(box, letterings(sheet)))
        assert sheet.width <= 175
        assert all(0 <= a[0] < a[2] <= sheet.width and 0 <= a[1] < a[3] <= sheet.drawing.height for a in boxes)
        assert not any(a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3] for a, b in combinations(boxes, 2))


def test_a_pipeline_is_drawn_at_its_horizontal_chainages():
    first, *_, last = sheets_of(hidrocheck.check(DATA / "examples/rising-main.yaml").reviews[0], Style())
    # A suction pipe of 6 m comes before the stations 0+000, 0+150 and 0+320 of the survey, which ends at 1+400.
    assert band(first, "Chainage (m)")[:4] == ["0.00", "6.00", "156.00", "326.00"]
    assert (band(last, "Chainage (m)")[-1], band(last, "Depth to the axis (m)")[-1]) == ("1406.00", "1.50")
    assert "air valve" in band(first, "Special point")
    assert any(isinstance(shape, Polyline) and shape.layer is GROUND for shape in last.drawing.shapes)


def test_every_line_of_a_network_can_be_printed(cli, comb, tmp_path):
    cli("check", comb(40), "--rules", "physics", "--format", "profiles", "-o", tmp_path / "profiles.html")
    page = (tmp_path / "profiles.html").read_text(encoding="utf-8")
    assert sorted(map(int, re.findall(r">(?:× )?T(\d+)</text>", page))) == list(range(1, 41))


def test_the_cad_profile_measures_true_and_has_failures_on_their_own_layer(checked):
    drawing = drawing_of(checked(TWO_SEWERS), Style("es"))
    space = drawing.modelspace()
    horizontal, vertical = stated_scales(text.dxf.text for text in space.query("TEXT"))
    for layer, length, fall in (("PERFIL-TUBERIAS", 50, 0.5), ("PERFIL-INCUMPLIMIENTOS", 40, 0.01)):
        (x0, y0), (x1, y1), *_ = space.query(f'LWPOLYLINE[layer=="{layer}"]').first.get_points("xy")
        assert (x1 - x0, (y0 - y1) * vertical / horizontal) == pytest.approx((length, fall))
    assert (drawing.units, drawing.audit().has_errors) == (ezdxf.units.M, False)
    assert drawing.layers.get("PERFIL-INCUMPLIMIENTOS").dxf.true_color == int(FAILURE.colour[1:], 16)


@pytest.mark.parametrize(("units", "metres"), [("si", 1.0), ("us", 0.3048)])
def test_the_cad_plan_lies_at_the_coordinates_of_the_nodes(write, units, metres):
    design = """
        hidrocheck: 1
        rules: [physics]
        nodes:
          - {id: P1, x: 440000 m, y: 4474000 m}
          - {id: P2, x: 440030 m, y: 4474040 m}
        elements:
          - {id: A, type: sewer, upstream_node: P1, downstream_node: P2, length: 50 m, slope: 1 %,
             diameter: 300 mm, material: concrete, flow: 9 l/s}
    """
    result = hidrocheck.check(write("plan.yaml", re.sub(r"(?m)^ {8}", "", design)))
    assert result.errors == []
    pipe = drawing_of(result, Style(units=units)).modelspace().query('LWPOLYLINE[layer=="PLAN-PIPES"]').first
    coordinates = [value * metres for point in pipe.get_points("xy") for value in point]
    assert coordinates == pytest.approx([440000, 4474000, 440030, 4474040], abs=1e-6)


@pytest.mark.parametrize("name", ["%%c%%u1", r"\U+0041", r"%<\AcVar>%", "a^Jb", r"{\P}<b>&ñ"])
def test_users_text_stays_text(checked, name):
    result = checked([name + TWO_SEWERS[0][1:]])
    texts = drawing_of(result).modelspace().query("TEXT")
    assert name in [text.plain_text().replace(" ", "") for text in texts]
    assert not any(code in text.dxf.text for text in texts for code in ("%%", "%<", "\\U+", "^J"))
    (sheet,) = sheets_of(result.reviews[0], Style())
    assert name in ElementTree.fromstring(sheet.svg()).itertext()


def test_a_drawing_that_cad_has_saved_is_not_replaced(cli, comb, tmp_path):
    output = tmp_path / "perfiles.dxf"
    arguments = ("check", comb(2), "--rules", "physics", "-o", output)
    exit_code, first = cli(*arguments).exit_code, output.read_bytes()
    assert (cli(*arguments).exit_code, output.read_bytes()) == (exit_code, first)
    ezdxf.readfile(output).save()
    saved, done = output.read_bytes(), cli(*arguments)
    assert (done.exit_code, "not replaced" in done.stderr, output.read_bytes()) == (2, True, saved)


def test_a_missing_extra_is_named(cli, comb, tmp_path, monkeypatch):
    monkeypatch.delitem(sys.modules, "hidrocheck.reports.drawings.model_space", raising=False)
    monkeypatch.setitem(sys.modules, "ezdxf", None)
    done = cli("check", comb(2), "--rules", "physics", "-o", tmp_path / "a.dxf")
    assert (done.exit_code, "pip install ezdxf" in done.stderr, (tmp_path / "a.dxf").exists()) == (2, True, False)
