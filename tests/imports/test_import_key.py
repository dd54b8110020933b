import pytest

DESIGN = """\
hidrocheck: 1
rules: [physics]
elements:
  - {id: a, type: sewer, diameter: 400 mm, slope: 0.5 %, manning_n: 0.013, flow: 85 l/s}
import:
  - {file: missing.csv, type: sewer}
"""


@pytest.mark.parametrize(("language", "remedy"), [("en", "remove `import`"), ("es", "quite `import`")])
def test_a_design_never_passes_with_its_imports_unread(cli, tmp_path, language, remedy):
    design = tmp_path / "design.yaml"
    design.write_text(DESIGN, encoding="utf-8")
    done = cli("check", design, "--format", "json", "--lang", language)
    assert done.exit_code == 2
    assert remedy in done.stdout
