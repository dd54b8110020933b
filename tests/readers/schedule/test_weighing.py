"""The strongest rule decides, a round ignores the order of the columns, and a stage leaves its input unchanged."""

from hidrocheck.knowledge.library import open_library
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.interface import ImportOptions
from hidrocheck.readers.schedule import stages
from hidrocheck.readers.schedule.table import Heading, ScheduleTable
from hidrocheck.readers.schedule.tables import TableReader
from hidrocheck.readers.schedule.weighing import apply_rules, unused, weigh
from hidrocheck.text.errors import Position

COLUMNS = {
    "Id": ["T1", "T2", "Total"],
    "D (mm)": ["300", "400", ""],
    "Slope (%)": ["0.8", "0.5", ""],
    "Q (l/s)": ["20", "30", ""],
    "Q design (l/s)": ["45", "60", ""],
}


def first_draft():
    headings = [Heading(index, (text,)) for index, text in enumerate(COLUMNS)]
    table = ScheduleTable(Position("a.csv", 1), headings, [2, 3, 4], dict(enumerate(COLUMNS.values())), ",")
    return TableReader(ImportOptions(), Rulebook(open_library(), ["physics"])).draft(table)[1]


def flow_headings(draft):
    return [column.heading.text for column in draft.used("flow")]


def test_the_first_rule_with_a_conclusion_wins_even_if_the_conclusion_is_empty():
    assert weigh((lambda text: None, lambda text: "", str.upper), "q") == ""
    assert weigh((lambda text: None,), "q") is None


def test_every_column_of_a_round_is_weighed_before_any_changes():
    def one_of_two_flows(draft, column):
        return unused(column) if draft.reads(column, "flow") and len(draft.used("flow")) == 2 else None

    apply_rules(draft := first_draft(), [one_of_two_flows])
    assert flow_headings(draft) == []


def test_the_stages_leave_the_first_draft_unchanged():
    final, batch = stages.read_conduits(first := first_draft())
    assert (list(batch.ids), flow_headings(final)) == (["T1", "T2"], ["Q design (l/s)"])
    assert (first.lines, flow_headings(first)) == ([2, 3, 4], ["Q (l/s)", "Q design (l/s)"])
    assert (first.notes, first.other_rows) == ([], {})
