"""An element type may be written in the files of a folder."""

import pytest

from hidrocheck.catalogue.audit.files import check_file_names
from hidrocheck.catalogue.audit.scope import open_audit_scope
from hidrocheck.catalogue.versions.inventory import read_inventory
from hidrocheck.knowledge.library import Library
from hidrocheck.text.errors import KnowledgeError, Problems

HEAD = "id: weir\nversion: 1.0.0\ntitle: Weir\n"
WIDTH = "  width: {title: width, unit: m}\n"
HEIGHT = "  height: {title: height, unit: m}\n"
AREA = "quantities:\n  area: {title: area, unit: m2, equation: width * height}\n"
WIDE = "  - {when: width > 9 m, say: Wide}\n"
HIGH = "  - {when: height > 9 m, say: High}\n"
FILES = {
    "weir/00-type.yaml": HEAD,
    "weir/10-plan.yaml": f"inputs:\n{WIDTH}notes:\n{WIDE}",
    "weir/20-section.yaml": f"inputs:\n{HEIGHT}{AREA}notes:\n{HIGH}",
}


def knowledge_base(root, files):
    for name, text in (files | {"../sources.yaml": "sources: {}", "../materials.yaml": "materials: {}"}).items():
        path = root / "kb" / "elements" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return root


def test_a_folder_gives_the_same_order_and_hash_as_one_file(tmp_path):
    one_file = {"weir.yaml": f"{HEAD}inputs:\n{WIDTH}{HEIGHT}{AREA}notes:\n{WIDE}{HIGH}"}
    whole = Library(built_in=knowledge_base(tmp_path / "whole", one_file)).model("weir")
    root = knowledge_base(tmp_path / "split", FILES)
    split = Library(built_in=root).model("weir")
    assert list(split.variables) == list(whole.variables) == ["width", "height", "area"]
    assert split.content.sha256() == whole.content.sha256() == read_inventory(root)["weir"].content.sha256()


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("inputs:\n  depth:\n    title: depth\n    unitt: m\n", 4, "unitt"),
        ("quantities:\n  sum:\n    title: sum\n    equation: widht\n", 4, "widht"),
        (f"notes:\n{WIDE}  - {{when: depht > 1 m, say: Deep}}\n", 3, "depht"),
        (f"\ninputs:\n{WIDTH}", 3, "10-plan.yaml:2"),
        ("\nversion: 2.0.0\n", 2, "00-type.yaml:2"),
        ("\ninput: {}\n", 2, "inputs"),
        ("inputs: [\n", 2, "YAML"),
    ],
)
def test_an_error_points_at_the_file_and_line_that_hold_it(tmp_path, text, line, words):
    library = Library(built_in=knowledge_base(tmp_path, FILES | {"weir/30-more.yaml": text}))
    with pytest.raises(KnowledgeError) as raised:
        library.model("weir").check()
    (problem,) = raised.value.problems
    assert (problem.position.file, problem.position.line) == (str(tmp_path / "kb/elements/weir/30-more.yaml"), line)
    assert words in problem.message.say("en")


@pytest.mark.parametrize(
    ("files", "words"),
    [({"dam/00-type.yaml": HEAD}, "rename it weir"), (FILES | {"weir.yaml": HEAD}, "00-type.yaml")],
)
def test_the_audit_reports_a_misnamed_folder_and_a_type_that_is_also_a_file(tmp_path, files, words):
    problems = Problems()
    check_file_names(open_audit_scope(knowledge_base(tmp_path, files)), problems)
    (problem,) = problems
    assert words in problem.message.say("en")
