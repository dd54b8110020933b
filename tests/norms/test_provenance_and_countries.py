"""Test second-hand limits in reports, packs in one language, and the grouping of packs by country."""

import pytest

from hidrocheck.catalogue.categories import group_by_country

SEWER = {"id": "a", "type": "sewer", "material": "concrete", "diameter": "300 mm", "slope": "1 %", "flow": "50 l/s"}
PACK = """
    id: {id}
    version: 1.0.0
    title: {{es: Norma del pueblo}}
    jurisdiction: CL
    status: in_force
    status_checked: 2026-01-01
    rules:
      - id: cover-min
        title: Tapada mínima
        problem: {{es: Poca tapada}}
        applies_to: sewer
        value: cover
        min: 1 m
        source: {{title: Ordenanza, at: art. 4, second_hand: {second_hand}}}
        examples: [{{given: {{cover: 1 m}}, expect: pass}}, {{given: {{cover: 0.9 m}}, expect: fail}}]
"""


@pytest.fixture
def own_pack(write):
    return lambda second_hand="false", id="pueblo": write("own/p.yaml", PACK.format(second_hand=second_hand, id=id))


@pytest.mark.parametrize("name", ["text", "json", "csv", "markdown", "html", "junit", "github", "sarif", "geojson"])
def test_every_format_says_when_a_missed_limit_is_second_hand(cli, design, own_pack, name):
    def report(second_hand):
        path = design(SEWER | {"cover": "0.5 m"}, rules=own_pack(second_hand))
        return cli("check", path, "--format", name, "--lang", "es").stdout

    assert report("true").count("de segunda mano") > report("false").count("de segunda mano")


def test_a_pass_says_beside_the_verdict_that_its_limits_are_second_hand(cli, design, own_pack):
    done = cli("check", design(SEWER | {"cover": "1.5 m"}, rules=own_pack("true")))
    assert (done.exit_code, done.stdout.splitlines()[0].endswith("pueblo (second-hand)")) == (0, True)


def test_a_pack_in_one_language_is_sound_and_serves_both(cli, design, own_pack):
    assert cli("kb", "check", pack := own_pack()).exit_code == 0
    assert "Poca tapada" in cli("check", design(SEWER | {"cover": "0.5 m"}, rules=pack), "--lang", "en").stdout


def test_list_puts_each_pack_under_its_country(cli, own_pack):
    lines = cli("list", "--subject", "sewers", "--kb", own_pack().parent, "--lang", "es").stdout.splitlines()
    words = [line.split()[0] if line.startswith(" ") else line for line in lines]
    assert words[words.index("Chile") :][:4] == ["Chile", "pueblo", "Colombia", "co-ras-2017"]
    assert words[words.index("Estados Unidos") :][:3] == ["Estados Unidos", "us-hec-22", "us-il-370"]


def test_countries_are_in_the_alphabetical_order_of_the_language():
    codes = ["", "us-il", "PE", "ES", "ZZ", "US"]
    assert list(group_by_country(codes, str, "es").items()) == [
        ("España", ["ES"]),
        ("Estados Unidos", ["us-il", "US"]),
        ("Perú", ["PE"]),
        ("ZZ", ["ZZ"]),
        ("Cualquier país", [""]),
    ]
