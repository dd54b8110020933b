import io
import json
import re
import sys

import docx
import pytest
from PIL import Image

import hidrocheck
from hidrocheck.reports import Style, render
from hidrocheck.reports.annex.compose import compose
from hidrocheck.reports.annex.document import CaptionedTable, SectionHeading, text_of
from hidrocheck.reports.word import word_bytes

SEWER = {"type": "sewer", "material": "concrete", "diameter": "300 mm", "slope": "1 %", "flow": "38 l/s"}


@pytest.fixture(scope="module")
def main(example):
    result = example("rising-main")
    return result, docx.Document(io.BytesIO(word_bytes(result, Style("es"))))


def test_every_heading_has_a_heading_style_and_every_table_is_a_table(main):
    result, document = main
    blocks = compose(result, Style("es")).blocks
    headings = [(line.style.name, line.text) for line in document.paragraphs if line.style.name.startswith("Heading")]
    assert headings == [(f"Heading {block.level}", block.text) for block in blocks if isinstance(block, SectionHeading)]
    written = [[[cell.text for cell in row.cells] for row in table.rows[1:]] for table in document.tables]
    for table in (block for block in blocks if isinstance(block, CaptionedTable)):
        assert [[text_of(cell).replace("_", "") for cell in row] for row in table.rows] in written


def test_word_has_the_same_equations_as_the_html_in_its_own_mathematics(main):
    result, document = main
    html = "".join(render(result, "html", Style("es")))
    in_html = re.findall(r'<div class="equation">.*?<div>(.*?)</div>', html)
    in_word = document.element.xpath("//m:oMath")
    texts = ["".join(equation.itertext()) for equation in in_word]
    assert texts == [re.sub(r"<mo>[()|∫]</mo>|<[^>]+>", "", equation) for equation in in_html] != []
    for word_tag, html_tag in (("f", "mfrac"), ("rad", "msqrt"), ("sSup", "msup")):
        assert len(document.element.xpath(f"//m:{word_tag}")) == html.count(f"<{html_tag}>") > 0


def test_the_pictures_are_drawn_in_colour_on_white(main):
    result, document = main
    images = [part.blob for part in document.part.package.image_parts]
    assert len(images) == len(document.inline_shapes) == "".join(render(result, "html", Style())).count("<figure") > 0
    for image in images:
        counts = {colour: count for count, colour in Image.open(io.BytesIO(image)).convert("RGB").getcolors(1 << 20)}
        assert counts[255, 255, 255] > 0.8 * sum(counts.values())
        assert counts[0x17, 0x69, 0xAA] > 100  # the blue of the water's lines


def test_users_text_stays_text(check):
    names = ["<w:p>&amp;", "a\x1bb", "{0} `x` ]]>"]
    result = check(*({"id": name, **SEWER} for name in names), tail=f"project: {json.dumps(names[0] * 40)}").result
    document = docx.Document(io.BytesIO(word_bytes(result, Style())))
    cells = {cell.text for table in document.tables for row in table.rows for cell in row.cells}
    assert cells >= {"<w:p>&amp;", "a\\x1bb", "{0} `x` ]]>"}
    assert document.paragraphs[1].text == names[0] * 40


def test_an_annex_is_replaced_by_the_same_bytes_but_not_after_someone_edits_it(cli, design, tmp_path):
    path, output = design({"id": "a", **SEWER}), tmp_path / "anejo.docx"
    assert cli("check", path, "-o", output).exit_code == 0
    first = output.read_bytes()
    assert (cli("check", path, "-o", output).exit_code, output.read_bytes()) == (0, first)
    document = docx.Document(output)
    document.core_properties.last_modified_by = "an engineer"
    document.save(output)
    edited, done = output.read_bytes(), cli("check", path, "-o", output)
    assert (done.exit_code, "not replaced" in " ".join(done.stderr.split()), output.read_bytes()) == (2, True, edited)


def test_bad_input_is_reported_in_the_document(write):
    result = hidrocheck.check(write("a.yaml", "hidrocheck: 1\nrules: physic\n"))
    assert any(
        "did you mean" in line.text for line in docx.Document(io.BytesIO(word_bytes(result, Style()))).paragraphs
    )


def test_without_the_extra_the_message_says_what_to_install(cli, design, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    monkeypatch.delitem(sys.modules, "hidrocheck.reports.word.writer", raising=False)
    done = cli("check", design({"id": "a", **SEWER}), "-o", tmp_path / "anejo.docx")
    assert (done.exit_code, "hidrocheck[word]" in done.stderr, (tmp_path / "anejo.docx").exists()) == (2, True, False)
