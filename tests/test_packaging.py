import subprocess
import sys
import venv

import pytest


@pytest.mark.packaging
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_works_outside_the_checkout(root, tmp_path, source):
    def run(*words):
        return subprocess.run(list(map(str, words)), cwd=tmp_path, capture_output=True, text=True, check=True).stdout

    requirement = f"git+{root.as_uri()}"
    if source == "wheel":
        run(sys.executable, "-m", "pip", "wheel", "--no-deps", root)
        (requirement,) = tmp_path.glob("hidrocheck-*.whl")
    venv.create(tmp_path / "env", with_pip=True)
    scripts = tmp_path / "env" / ("Scripts" if sys.platform == "win32" else "bin")
    run(scripts / "pip", "install", requirement)

    assert "PASSES" in run(scripts / "hidrocheck", "check", root / "examples" / "sewer.yaml")
    assert "<svg" in run(scripts / "hidrocheck", "check", root / "examples" / "dam.yaml", "--format", "html")
    run(scripts / "hidrocheck", "kb", "check")
    page_scripts = [path.relative_to(root / "hidrocheck").as_posix() for path in (root / "hidrocheck").rglob("*.js")]
    assert page_scripts
    for name in ("py.typed", *page_scripts, "web/templates/home.html", "_data/examples/barrio.csv"):
        assert list((tmp_path / "env").rglob(f"hidrocheck/{name}"))
