"""A user's item keeps an id that the built-in knowledge also uses, however the built-in files are laid out."""

import pytest

from hidrocheck.knowledge.library import Library
from hidrocheck.knowledge.lookup import look_up

FORMULA = (
    "id: {id}\nversion: 1.0.0\ntitle: A\nsource:\n  id: handbook\ngives: {{quantity: factor}}\nexpression: {value}\n"
)
PACK = "id: {id}\nversion: 1.0.0\ntitle: A\nstatus: practice\nstatus_checked: 2024-01-01\nextends: {parent}\n"
BUILT_IN = {
    "kb/sources.yaml": "sources:\n  handbook: {title: Built-in handbook}\n",
    "kb/materials.yaml": "materials: {}\n",
    "coefficients/base.yaml": FORMULA.format(id="base", value=2),
    "coefficients/tripled.yaml": FORMULA.format(id="tripled", value='3 * lookup("base")'),
    "rules/parent.yaml": PACK.format(id="parent", parent="null"),
    "rules/child.yaml": PACK.format(id="child", parent="parent"),
}
USERS = {
    "sources.yaml": "sources:\n  handbook: {title: Company handbook}\n",
    "base.yaml": FORMULA.format(id="base", value=10),
    "parent.yaml": PACK.format(id="parent", parent="null"),
}


def write_folder(folder, files, newline):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8", newline=newline)
    return folder


@pytest.mark.parametrize("newline", ["\n", "\r\n"], ids=["LF", "CRLF"])
def test_built_in_files_keep_referring_to_built_in_items(tmp_path, newline):
    built_in = write_folder(tmp_path / "built-in", BUILT_IN, newline)
    library = Library([write_folder(tmp_path / "users", USERS, newline)], built_in=built_in)
    answers = [look_up(library, entry_id, {}) for entry_id in ("base", "built-in-base", "tripled")]
    assert [(result.id, result.value, str(result.source)) for result in answers] == [
        ("base", 10, "Company handbook"),
        ("built-in-base", 2, "Built-in handbook"),
        ("tripled", 3 * 2, "Built-in handbook"),
    ]
    assert library.pack("child").content.extends == library.pack("built-in-parent").content.id == "built-in-parent"
