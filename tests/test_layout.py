import subprocess
import sys
from pathlib import Path


def test_packages_import_only_from_lower_layers(root):
    done = subprocess.run(
        [Path(sys.executable).with_name("lint-imports"), "--no-cache"], cwd=root, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout
