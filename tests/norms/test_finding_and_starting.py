"""Test `list`, the page that compares norms, and `init pack`."""

import json
import re

import pytest

# For each blank limit, one to fill in and a value that just misses it.
LIMITS = {
    "diameter_min": ("8 in", "7.9 in"),
    "slope_min": ("0.5 %", "0.49 %"),
    "velocity_min": ("0.6 m/s", "0.59 m/s"),
    "shear_min": ("1 Pa", "0.9 Pa"),
    "velocity_max": ("10 ft/s", "10.1 ft/s"),
    "filling_max": ("75 %", "76 %"),
    "cover_min": ("1 m", "0.99 m"),
    "manhole_spacing": ("100 m", "101 m"),
    "pressure_min": ("10 m.c.a.", "9.9 m.c.a."),
    "pressure_max": ("80 psi", "81 psi"),
    "head_loss_max": ("10 m/km", "11 m/km"),
}


@pytest.mark.parametrize(
    ("arguments", "packs"),
    [
        (["--country", "pt"], ["pt-dr-23-95"]),
        (["--country", "Estados Unidos", "--subject", "agua"], ["us-wi-nr-811"]),
        (["--country", "Illinois"], ["us-il-370"]),
        (["--country", "Perú", "--subject", "alcantarillado"], ["pe-rne-ce-040", "pe-rne-os-070"]),
        (["--country", "Chile"], []),
        (["alcantarillado", "colombia"], ["co-ras-2017"]),
    ],
)
def test_packs_are_found_by_country_and_subject(cli, arguments, packs):
    found = json.loads(cli("list", *arguments, "--format", "json").output)
    assert [entry["id"] for entry in found if entry["kind"] == "pack"] == packs


def test_a_misspelt_country_is_an_error_and_not_an_empty_list(cli):
    done = cli("list", "--country", "Portgal")
    assert (done.exit_code, "`PT`" in done.output) == (2, True)


def test_the_comparison_has_the_limits_of_the_texts(root):
    lines = (root / "docs" / "reference" / "comparison.md").read_text(encoding="utf-8").splitlines()
    (_, *packs), *rows = ([cell.strip() for cell in line[1:-1].split("|")] for line in lines if line.startswith("|"))
    table = {title: dict(zip(packs, cells, strict=True)) for title, *cells in rows}
    filling, slope = table["Sanitary sewer: greatest filling (%)"], table["Sanitary sewer: least slope (%)"]
    assert [filling[pack] for pack in ("co-ras-2017", "pt-dr-23-95", "in-cpheeo-2013", "us-il-370")] == [
        "85",
        "50",
        "80",
        "–",
    ]
    assert slope["pt-dr-23-95"] == "(0.3)"
    assert table["Water at a house: least pressure (kPa)"]["co-ras-2017"] == "147"  # 15 m · 9.81


def filled(text):
    blank = "<(?:fill in|rellenar)>"
    for name, (limit, miss) in LIMITS.items():
        text = re.sub(rf"(?s)(&{name} ){blank}(.*?){blank}(?=}})", rf"\g<1>{limit}\g<2>{miss}", text)
    return re.sub(blank, "4", re.sub(f"status: {blank}", "status: in_force", text).replace("jurisdiction:", "#"))


@pytest.mark.parametrize(("subject", "language"), [("sewers", "en"), ("agua", "es")])
def test_a_started_pack_loads_once_every_blank_is_filled(cli, tmp_path, subject, language):
    path = tmp_path / "Mi norma.yaml"
    assert cli("init", "pack", subject, "-o", path, "--lang", language).exit_code == 0
    blank = path.read_text(encoding="utf-8")
    lines = [number for number, line in enumerate(blank.splitlines(), 1) if re.search("<(fill in|rellenar)>", line)]
    assert list(map(int, re.findall(r"yaml:(\d+):", cli("kb", "check", path).output))) == lines
    path.write_text(filled(blank).replace("&title 4", "&title Ours"), encoding="utf-8")
    done = cli("kb", "check", path)
    assert done.exit_code == 0, done.output
    assert cli("init", "pack", subject, "-o", path).exit_code == 2


def test_one_clause_left_blank_stops_a_check(cli, check, tmp_path):
    cli("init", "pack", "-o", path := tmp_path / "own.yaml")
    text = filled(path.read_text(encoding="utf-8")).replace("&title 4", "&title Ours")
    path.write_text(text.replace("at: 4", "at: <fill in>", 1), encoding="utf-8")
    ((_, said),) = check({"id": "a", "type": "sewer"}, rules=str(path)).errors
    assert "`at` is still to be filled in" in said


@pytest.mark.parametrize("page", ["your-norm.md", "su-norma.md"])
def test_the_pack_of_the_walk_through_is_sound(cli, write, root, page):
    blocks = re.findall(r"(?ms)^```yaml\n(.*?)^```", (root / "docs" / page).read_text(encoding="utf-8"))
    done = cli("kb", "check", write("own.yaml", "".join(blocks)))
    assert done.exit_code == 0, done.output
