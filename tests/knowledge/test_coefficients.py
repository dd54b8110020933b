"""The built-in entries against independent references. `kb check` runs the examples from their own sources."""

import fluids
import numpy as np
import pytest

from hidrocheck import lookup
from hidrocheck.knowledge.library import open_library

FLOWS = [(reynolds, roughness) for reynolds in (1e4, 1e5, 1e6) for roughness in (1e-4, 1e-3, 1e-2)]


@pytest.mark.parametrize(("reynolds", "roughness"), FLOWS)
@pytest.mark.parametrize(
    ("entry", "reference", "tolerance"),
    [
        ("colebrook", fluids.Colebrook, 1e-3),  # fluids has 3.7 for the sources' 3.71
        ("colebrook-explicit", fluids.Churchill_1973, 1e-3),
        ("colebrook-simplified", fluids.Alshul_1952, 1e-9),
    ],
)
def test_friction_factors_agree_with_fluids(entry, reference, tolerance, reynolds, roughness):
    found = lookup(entry, reynolds=reynolds, relative_roughness=roughness).value
    assert found == pytest.approx(reference(reynolds, roughness), rel=tolerance)


@pytest.mark.parametrize(
    ("entry", "reynolds", "reference", "tolerance"),
    [
        ("blasius", 5e4, fluids.Blasius, 1e-9),
        ("karman-prandtl", 5e5, fluids.Prandtl_von_Karman_Nikuradse, 1e-6),
        ("nikuradse-smooth", 5e5, fluids.Prandtl_von_Karman_Nikuradse, 0.01),
    ],
)
def test_smooth_pipes_agree_with_fluids(entry, reynolds, reference, tolerance):
    assert lookup(entry, reynolds=reynolds).value == pytest.approx(reference(reynolds), rel=tolerance)


def test_manning_agrees_with_fluids():
    found = lookup("manning-velocity", manning_n=0.013, hydraulic_radius=0.3, slope=0.004).value
    assert found == pytest.approx(fluids.V_Manning(0.3, 0.004, 0.013))


def test_citrini_follows_colebrook_as_its_note_says():
    for reynolds in (5e3, 1e4, 1e5, 1e6):
        found = lookup("citrini", reynolds=reynolds, relative_roughness=0.004).value
        assert found == pytest.approx(fluids.Colebrook(reynolds, 0.004), rel=0.1)


def test_borda_agrees_with_fluids():
    assert lookup("expansion-borda", diameter_ratio=1.7).value == pytest.approx(fluids.diffuser_sharp(1, 1.7))


def test_the_oblique_entrance_agrees_with_fluids():
    # fluids starts from a square entrance of 0.57, and the source from 0.5.
    assert lookup("entrance-oblique", angle=40).value == pytest.approx(fluids.entrance_angled(40) - 0.07)


def test_gibsons_formula_meets_his_table_only_once_corrected():
    arguments = {"diameter_ratio": 2, "angle": np.array([20, 30])}
    table = lookup("expansion-gibson", **arguments).value
    assert lookup("expansion-gibson-formula", **arguments).value == pytest.approx(table, rel=0.2)
    assert (lookup("expansion-gibson-formula", as_printed=True, **arguments).value < table / 10).all()


@pytest.mark.parametrize("angle", [20, 30, 40, 45, 50])  # leaving out 60° also takes the last slope away: 12 %
def test_the_butterfly_method_recovers_a_row_left_out_within_nine_percent(angle, root, write):
    printed = lookup("butterfly-valve-degremont", angle=angle).value
    text = (root / "coefficients/valves/butterfly-valve-degremont.yaml").read_text(encoding="utf-8")
    kept = [line for line in text.splitlines() if not line.startswith(f"  - [{angle},")]
    path = write("thinned.yaml", "\n".join(["id: thinned", *kept[1:]]))
    found = lookup("thinned", kb=path, angle=angle)
    assert len(found.cells) == 2
    assert found.value == pytest.approx(printed, rel=0.09)


@pytest.mark.parametrize(
    ("table", "material", "value"),
    [
        ("manning", "hormigón", 0.015),
        ("manning", "HA", 0.015),
        ("manning", "GRES", 0.015),
        ("manning", "fundicion ductil", 0.013),
        ("hazen-williams", "hormigón armado", 128),
        ("strickler", "fundición dúctil", 90),
        ("kutter-sewer", "acero", 0.35),
    ],
)
def test_materials_answer_in_spanish(table, material, value):
    assert lookup(table, material=material).value == value


def test_a_plastic_cites_its_own_source_and_not_chow():
    found = lookup("manning", material="PVC")
    assert (found.min, found.max, str(found.source)) == (0.009, 0.011, "FHWA HEC-22, 4th edition, Table 9.1")


def test_every_name_of_a_row_leads_to_that_row():
    library = open_library()
    for entry in map(library.entry, library.entry_files):
        for name, form in entry.argument_forms.items():
            for key, choice in form.choices.items():
                for spelling in (choice.en, choice.es, *choice.aliases):
                    assert entry.arguments[name].choices.identify(spelling) == key, entry.id
