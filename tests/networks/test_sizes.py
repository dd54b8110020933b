import pytest

# With n = 0.010 at 0.5 %, a bore D carries 2.204 · D^(8/3): 101 l/s at 315 mm, 86 l/s at 296.6 mm.
PVC = {"id": "a", "type": "sewer", "material": "PVC", "manning_n": 0.01, "slope": "0.5 %", "flow": "98 l/s"}
SERIES = """
    id: acme-pvc
    version: 1.0.0
    title: {en: ACME pipe, es: Tubo ACME}
    source: {title: Catalogue}
    sizes: {of: [pvc]}
    gives: {quantity: bore, unit: mm}
    axes:
      nominal_diameter: {unit: mm, by: sizes, meaning: {en: nominal diameter, es: diámetro nominal}}
    rows: [[315, 284], [355, 327]]
    examples: [{nominal_diameter: 315 mm, expect: 284 mm}]
    """


@pytest.mark.parametrize(
    ("typed", "bore"),
    [
        ({"nominal_diameter": "315 mm"}, 0.315 - 2 * 0.0092),
        ({"nominal_diameter": "315 mm", "pipe_class": "sn 4"}, 0.315 - 2 * 0.0077),
        ({"nominal_diameter": "315 mm", "pipe_class": "PN 10"}, 0.315 - 2 * 0.015),
        ({"nominal_diameter": "8 in"}, (8.4 - 2 * 0.24) * 0.0254),
        ({"nominal_diameter": "300 mm", "material": "concrete"}, 0.3),
        ({"nominal_diameter": "333 mm"}, None),
        ({"nominal_diameter": "315 mm", "pipe_class": "SN16"}, None),
    ],
)
def test_a_nominal_size_gives_its_bore(check, typed, bore):
    assert check(PVC | typed).values().get("diameter") == (bore and pytest.approx(bore))


@pytest.mark.parametrize(("flow", "verdict"), [("80 l/s", "pass"), ("98 l/s", "unknown"), ("105 l/s", "fail")])
def test_a_plastic_diameter_that_is_a_nominal_size_is_judged_both_ways(check, flow, verdict):
    assert check(PVC | {"diameter": "315 mm", "flow": flow}).verdict("capacity") == verdict


def test_a_table_of_commercial_sizes_takes_the_next_up_from_a_bore(check):
    assert check(PVC | {"diameter": "182 mm"}, rules="es-sewer-practice").finding("slope-min").min == pytest.approx(
        1 / 300
    )


def test_a_supplier_s_series_comes_first_and_suggest_keeps_to_it(cli, check, design, write):
    folder = write("kb/acme.yaml", SERIES).parent
    checked = check(PVC | {"nominal_diameter": "315 mm"}, kb=[folder])
    assert checked.values()["diameter"] == pytest.approx(0.284)
    assert "acme-pvc" in {entry.id for entry in checked.result.knowledge}
    assert "315 mm to 355 mm" in cli("suggest", design(PVC | {"nominal_diameter": "315 mm"}), "--kb", folder).stdout


def test_looking_up_a_size_that_a_series_lacks_is_an_error(cli):
    assert cli("lookup", "pvc-sewer-en-1401", "nominal_diameter=300mm", "pipe_class=SN8").exit_code != 0


@pytest.mark.parametrize(("bore", "nominal", "judged"), [(299.6, 200, 188.2), (315, 315, 296.6), (299.6, 315, 299.6)])
def test_a_bore_cannot_be_more_than_its_nominal_size_allows(check, bore, nominal, judged):
    typed = {"diameter": f"{bore} mm", "nominal_diameter": f"{nominal} mm"}
    assert check(PVC | typed).values()["diameter"] == pytest.approx(judged / 1000)


@pytest.mark.parametrize(("bore", "verdicts"), [("6 in", ["warn"]), ("7.9 in", [])])
def test_a_bore_far_smaller_than_its_nominal_size_warns_and_does_not_pass(write, check_file, bore, verdicts):
    sewer = "type: sewer, system: sanitary, material: pvc, flow: 0.2 cfs, slope: 1 %, nominal_diameter: 8 in"
    checked = check_file(
        write("a.yaml", f"hidrocheck: 1\nrules: [us-il-370]\nelements: [{{id: a, {sewer}, diameter: {bore}}}]")
    )
    assert [finding.verdict for finding in checked.result.results if finding.rule == "physics/narrow-bore"] == verdicts
    assert checked.verdict("diameter-min") == ("unknown" if verdicts else "pass")
