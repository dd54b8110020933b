import re
import subprocess
import sys
from collections import Counter
from pathlib import Path


def test_packages_import_only_from_lower_layers(root):
    done = subprocess.run(
        [Path(sys.executable).with_name("lint-imports"), "--no-cache"], cwd=root, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout


def test_no_two_classes_share_a_name(root):
    sources = (path.read_text(encoding="utf-8") for path in (root / "hidrocheck").rglob("*.py"))
    counts = Counter(name for source in sources for name in re.findall(r"^class (\w+)", source, re.MULTILINE))
    assert [name for name, count in counts.items() if count > 1] == []
