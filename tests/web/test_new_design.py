"""These tests start a design from a form, with no file."""

import re
from html.parser import HTMLParser

import pytest

import hidrocheck
from hidrocheck.web.new_design import startable_types


class Controls(HTMLParser):
    """The fields that a browser would send for the form of choices in a page."""

    def __init__(self, page):
        super().__init__()
        self.fields, self._open = [], None
        self.feed(page.partition("</form>")[0])

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag == "input" and (attributes.get("type") != "checkbox" or "checked" in attributes):
            self.fields.append((attributes["name"], attributes.get("value", "on")))
        elif tag == "option" and "selected" in attributes:
            self.fields.append((self._open[1], attributes["value"]))
        elif tag in {"select", "textarea"}:
            self._open = tag, attributes["name"]

    def handle_data(self, text):
        if self._open and self._open[0] == "textarea":
            self.fields.append((self._open[1], text))
            self._open = None


def type_in(user, typed=None, *pressed):
    """Send the form as it is shown, with some boxes changed and any button pressed."""
    typed = typed or {}
    user.form = [*((name, typed.get(name, value)) for name, value in Controls(user.page).fields), *pressed]
    user.form += [(name, value) for name, value in typed.items() if name not in dict(user.form)]


@pytest.mark.parametrize("type_id", [element_type.id for element_type in startable_types()])
def test_the_form_of_every_type_gives_the_results_of_its_starter(visit, root, type_id):
    user = visit([], ("new", type_id), language="es")
    type_in(user)
    typed = hidrocheck.check(user.save(f"file:{type_id}.yaml"))
    starter = hidrocheck.check(root / "kb" / "starters" / f"{type_id}.yaml")
    assert (typed.errors, typed.summary) == ([], starter.summary)
    assert user.headline.startswith("CUMPLE") == starter.ok


def test_a_canal_carries_the_flow_that_manning_s_formula_gives(visit):
    # A rectangle 2 m wide and 1 m deep has R = 0.5 m, so Q = 2 × 0.5^(2/3) × 0.001^0.5 / 0.015 = 2.656 m³/s.
    user = visit([], ("new", "channel"), language="es")
    boxes = {"bottom_width": "2", "side_slope": "0", "height": "150 cm", "manning_n": "0,015", "flow": "2656 l/s"}
    type_in(user, {f"new:0:{key}": text for key, text in boxes.items()})
    assert hidrocheck.check(user.save("file:channel.yaml")).element("C1").values["depth"] == pytest.approx(1, abs=1e-3)
    assert "<svg" in user.ask("element", element="channel-0")


def test_a_bare_number_is_in_the_unit_that_stands_beside_its_box(visit):
    user = visit([], ("new", "pipeline"))  # The starter's flow is in l/s, and the usual unit of the input is m³/s.
    type_in(user, {"new:0:flow": "120"})
    assert hidrocheck.check(user.save("file:pipeline.yaml")).element("P1").values["flow"] == pytest.approx(0.12)


def test_there_is_no_verdict_while_a_box_cannot_be_read(visit):
    user = visit([], ("new", "channel"))
    type_in(user, {"new:0:manning_n": "rough"})
    assert (user.headline, bool(re.search(r'aria-invalid="true" value="rough"', user.page))) == (None, True)


def test_items_are_added_to_a_line_moved_and_removed(visit):
    user = visit([], ("new", "pipeline"))
    type_in(user, None, ("line", "fitting:0.0"))
    type_in(user, {"new:0.4:k": "0.7"}, ("line", "raise:0.4"))
    type_in(user, None, ("line", "remove:0.2"))
    parts = hidrocheck.check(user.save("file:pipeline.yaml")).element("P1").parts
    assert [part.values.get("fitting", part.values.get("k")) for part in parts] == ["entrance", None, 0.7, "exit"]


def test_a_suggestion_is_typed_into_the_form(visit):
    user = visit([], ("new", "sewer"))
    type_in(user, {"new:0:diameter": "200"})
    assert user.headline == "FAILS"
    user.press_first_button(user.ask("advice", element="sewer-0"))
    type_in(user)
    assert (user.headline.startswith("PASSES"), "step" in dict(user.form)) == (True, False)
