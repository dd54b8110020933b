import pytest

import hidrocheck

SEWER = "{id: a, type: sewer, diameter: 400 mm, slope: 0.5 %%, manning_n: %s, flow: %s}"
DESIGN = """
    hidrocheck: 1
    project: Colector de la Peña
    rules: [es-sewer-practice]
    elements:
      - id: año
        type: Colector
        material: HORMIGÓN
        diameter: 400 mm
        slope: 5 ‰
        flow: 85 l/s
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_file_reads_the_same_however_it_was_saved(write, encoding, line_end):
    path = write("a.yaml", DESIGN)
    path.write_bytes(path.read_text(encoding="utf-8").replace("\n", line_end).encode(encoding))
    element = hidrocheck.check(path).element("año")
    assert (element.values["material"], element.values["slope"], element.position.line) == ("concrete", 0.005, 5)


def test_ids_stay_as_typed(check):
    ids = ["5.10", "5.1", "007", "NO", "null", "1e3", "2026-01-01"]
    result = check(*(f"{{id: {element_id}, type: sewer, slope: 1 %}}" for element_id in ids)).result
    assert [element.id for element in result.elements] == ids


@pytest.mark.parametrize(
    ("manning_n", "flow", "tail", "litres"),
    [
        ("0.013", "1.200 l/s", "", 1.2),
        ("0.013", "1,200 l/s", "", 1200),
        ("0.013", "1,2 l/s", "", 1.2),
        ("0.013", "1,200.5 l/s", "", 1200.5),
        ("0.013", "1,200 l/s", 'decimal: ","', 1.2),
        ("0.013", "1.200 l/s", 'decimal: ","', 1200),
    ],
)
def test_an_ambiguous_decimal_mark_is_resolved_from_the_rest_of_the_file(check, manning_n, flow, tail, litres):
    assert check(SEWER % (manning_n, flow), tail=tail).values()["flow"] == pytest.approx(litres / 1000)


def test_decimal_commas_work_between_braces_and_brackets(check):
    checked = check(
        "{id: 5.10, type: sewer, diameter: 1.200 mm, slope: 0,5 %, manning_n: 0,013, flow: 1.150,5 l/s}",
        "{id: b, type: sewer, slope: 1:200}",
        "{id: c, type: reservoir, normal_level: 2 m, storage: [[1,5 m, 0,5 hm3], [2,5 m,1,5 hm3]]}",
    )
    assert [checked.values("5.10")[name] for name in ("diameter", "slope", "manning_n", "flow")] == pytest.approx(
        [1.2, 0.005, 0.013, 1.1505]
    )
    assert (checked.values("b")["slope"], checked.values("c")["volume"]) == pytest.approx((0.005, 1e6))


def test_a_number_stays_ambiguous_in_a_file_that_uses_both_decimal_marks(check):
    ((_, message),) = check(SEWER % ("0,013", "1.200 l/s")).errors
    assert "ambiguous" in message


def test_every_error_comes_in_one_go_each_on_its_line(write, check_file):
    path = write(
        "a.yaml",
        """
        hidrocheck: 1
        rules: [es-sewer-practise]
        projet: x
        elements:
          - id: a
            type: sewer
            diamter: 400 mm
            slope: 0.5
            flow: 85
            flow: 90 l/s
            material: hormigon armdo
          - {id: a, type: sewer, velocity: 1 m/s}
          - {id: b, type: sower}
          - {type: sewer}
          - {id: c, type: sewer, slope: 1 %, upstream_invert: 10 m, downstream_invert: 9 m, length: 20 m}
          - [not, an, element]
        waivers:
          - {rule: x/y, element: a}
        """,
    )
    expected = {
        2: "did you mean `es-sewer-practice`",
        3: "did you mean `project`",
        7: "did you mean `diameter`",
        8: "0.5 %",
        9: "did you mean 85 l/s",
        10: "already given on line 9",
        11: "did you mean `reinforced_concrete`",
        12: "put it under `declared:`",
        13: "did you mean `sewer`",
        14: "`id` is missing",
        15: "contradicts its inverts",
        16: "`key: value`",
        18: "needs a `reason`",
    }
    errors = check_file(path).errors
    assert [
        line
        for line, expected_text in expected.items()
        if not any(at == line and expected_text in text for at, text in errors)
    ] == []
    assert any(line == 12 and "already used" in text for line, text in errors)


def test_a_stated_slope_that_agrees_with_the_inverts_is_replaced_by_the_computed_one(check):
    sewer = "{id: a, type: sewer, slope: 0.33 %, upstream_invert: 10 m, downstream_invert: 9.9 m, length: 30 m}"
    assert check(sewer).values()["slope"] == pytest.approx(0.1 / 30)


def test_defaults_fill_only_what_an_element_leaves_out(check):
    elements = ["{id: a, type: sewer}", "{id: b, type: sewer, slope: 2 %}", "{id: c, type: channel}"]
    checked = check(*elements, tail="defaults: {sewer: {slope: 1 %}}")
    assert [checked.values(element_id).get("slope") for element_id in "abc"] == [0.01, 0.02, None]


def test_without_rules_the_packs_that_would_fit_are_listed(write, check_file):
    ((_, message),) = check_file(write("a.yaml", "hidrocheck: 1\nelements: [{id: a, type: steel_pipe}]")).errors
    assert message.endswith("buried-steel-pipe")


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{f'*a{n - 1}, ' * 10}]\n" for n in range(1, 12)
)
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 2000))


@pytest.mark.parametrize(
    ("content", "expected_text"),
    [
        pytest.param(b"", "empty", id="empty"),
        pytest.param(b"\x89PNG\r\n\x1a\n\x00\x00\x81\x8d", "not text", id="binary"),
        pytest.param(b"just words", "not a design", id="scalar"),
        pytest.param(b"hidrocheck: 2\nelements: []", "upgrade", id="future"),
        pytest.param(b"hidrocheck: 1\nrules: [physics]\nelements: []", "nothing to judge", id="no elements"),
        pytest.param(b"hidrocheck: 1\nelements:\n\t- id: a", "tab", id="tab"),
        pytest.param(b"hidrocheck: 1\nelements: [{id: a\n", "not valid YAML", id="unclosed"),
        pytest.param(b"hidrocheck: 1\n---\nhidrocheck: 1", "second YAML document", id="two documents"),
        pytest.param(b"hidrocheck: !!python/name:os.getcwd x", "tags", id="tag"),
        pytest.param(b"a: &a [*a]", "alias", id="recursive"),
        pytest.param(BOMB.encode(), "aliases expand", id="aliases"),
        pytest.param(CHAIN.encode(), "nested", id="deep through aliases"),
        pytest.param(b"a: " + b"[" * 5000, "nested", id="deep"),
        pytest.param(b"#" * (16 * 2**20 + 1), "larger than the limit", id="large"),
    ],
)
def test_a_file_that_is_no_design_exits_2_with_its_cause(tmp_path, content, expected_text):
    (path := tmp_path / "a.yaml").write_bytes(content)
    result = hidrocheck.check(path)
    assert result.exit_code == 2
    assert expected_text in result.errors[0].say()
    assert result.errors[0].position.file == str(path)


def test_a_folder_is_searched_for_designs_and_a_broken_one_is_not_skipped(write, tmp_path):
    write("a/good.yaml", DESIGN)
    write("b/broken.yml", "hidrocheck: 1\nelements: [")
    write("ci.yaml", "jobs: {hidrocheck: {script: [x]}}\nrules: [a]")
    write("template.yaml", "{{ not yaml")
    result = hidrocheck.check(tmp_path)
    assert [path.name for path in result.files] == ["good.yaml", "broken.yml"]
    assert (result.exit_code, len(result.elements)) == (2, 1)


def test_a_code_fence_left_from_pasting_is_named(write, check_file):
    ((line, message),) = check_file(write("a.yaml", "```yaml\nhidrocheck: 1\n```\n")).errors
    assert (line, "code fence" in message) == (1, True)


def test_a_word_that_is_part_of_one_key_suggests_that_key(check):
    ((_, message),) = check("{id: a, type: reservoir, outlet: b}").errors
    assert message.endswith("did you mean `bottom_outlet`?")
