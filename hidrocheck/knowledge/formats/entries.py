"""These models define the formats of tables and formulas."""

from typing import Annotated, Literal

from hidrocheck.knowledge.formats.base import (
    ChoiceFormat,
    CitationFormat,
    Equation,
    Id,
    Identifier,
    ScalarText,
    Text,
    Versioned,
)
from hidrocheck.knowledge.formats.declaration import Field, Format, constraints

Vocabulary = Literal["materials", "linings"]
StrictFloat = Annotated[float, constraints(strict=True)]
PrintedNumber = StrictFloat | Annotated[str, constraints(pattern=r"^\d+/[1-9]\d*$")]
# A heading is a number, a fraction, a name, or a band [from, to] whose open end is null.
AxisHeading = StrictFloat | str | tuple[StrictFloat | None, StrictFloat | None]
# A cell is a number, null for a blank, [min, max] or [min, normal, max].
PrintedCell = (
    PrintedNumber
    | None
    | tuple[PrintedNumber, PrintedNumber]
    | tuple[PrintedNumber | None, PrintedNumber | None, PrintedNumber | None]
)


class ResultFormat(Format):
    """The quantity that a table or formula gives."""

    quantity: Identifier
    unit: str = ""
    velocity: Literal["pipe", "upstream", "downstream", "approach"] | None = Field(
        None, description="For a loss coefficient, the velocity whose head it multiplies."
    )
    includes_exit: bool = Field(False, description="The loss coefficient holds the velocity head left at the exit.")
    includes_velocity_head: bool = Field(
        False, description="The loss coefficient includes the head that sets the water moving."
    )
    meaning: Text | None = None


class ArgumentFormat(Format):
    """An argument of a table or formula."""

    meaning: Text
    unit: str = ""
    choices: dict[Identifier, ChoiceFormat] = Field(default_factory=dict)
    vocabulary: Vocabulary | None = Field(None, description="Adds the materials or linings to its choices.")
    from_line: ScalarText | None = Field(
        None, description="The expression by which a fitting gets the argument from the pipes around it."
    )


class AxisFormat(ArgumentFormat):
    """An argument of a table, which heads its rows or its columns."""

    by: Literal["value", "bands", "sizes"] = Field(
        "value", description="With `sizes`, the table has no values between its headings."
    )
    scale: Literal["linear", "log"] = "linear"
    holds: tuple[Literal["below", "above"], ...] = Field((), description="Ends that the source declares open.")
    edge: Literal["lower", "upper"] = Field("lower", description="The band that a shared edge belongs to.")
    ties: dict[Identifier, Identifier] = Field(default_factory=dict, description="The row for a material or lining.")


class ParameterFormat(ArgumentFormat):
    """An argument of a formula."""

    range: tuple[float | None, float | None] = Field((None, None), description="Where the formula holds, in `unit`.")
    default: ScalarText | None = None


class ErratumFormat(Format):
    """A misprint: of a cell (`row`, and `column` if there are several), of a heading, or of the entry as a whole."""

    status: Literal["corrected", "withdrawn", "suspect"]
    row: AxisHeading | None = None
    column: AxisHeading | None = None
    heading: bool = Field(False, description="The misprint is in the heading of `row` or `column`.")
    printed: ScalarText | None = Field(
        None, description="What the source says; for a cell, the table already shows it."
    )
    value: PrintedNumber | None = Field(None, description="The corrected cell or heading.")
    expression: Equation | None = Field(None, description="A formula as it was printed, for `--as-printed`.")
    evidence: Text


class EntryFormat(Versioned):
    """The keys that tables and formulas have in common."""

    source: CitationFormat
    gives: ResultFormat
    topic: Id | None = Field(None, description="Entries of one topic are competing sources for the same thing.")
    note: Text | None = None
    errata: tuple[ErratumFormat, ...] = ()
    examples: tuple[dict[Identifier, ScalarText | None], ...] = Field(
        (), description="Arguments, `expect` (null where there must be no value) and an optional relative `tolerance`."
    )


class SizesFormat(Format):
    """The materials and the use that a commercial series of pipes is made for."""

    of: tuple[Identifier, ...] = Field(min_length=1, description="The materials.")
    use: Literal["sewer", "pressure"] | None = Field(
        None, description="If this is left out, the series serves both uses."
    )


class TableFormat(EntryFormat):
    """A table as printed: one row a line, each starting with its heading."""

    axes: dict[Identifier, AxisFormat] = Field(min_length=1, max_length=2, description="Rows first, then columns.")
    interpolation: Literal["linear", "log", "pchip", "log-pchip"] = Field(
        "linear", description="Down the rows. Across columns it is a straight line, through logarithms if `log`."
    )
    monotonic: dict[Identifier, Literal["increasing", "decreasing"]] = Field(default_factory=dict)
    columns: tuple[AxisHeading, ...] = ()
    rows: tuple[Annotated[tuple[AxisHeading | PrintedCell, ...], constraints(min_length=2)], ...] = Field(
        min_length=1, max_length=5000
    )
    row_sources: dict[Identifier, CitationFormat] = Field(default_factory=dict)
    adds_to: Id | None = Field(None, description="A table of materials or linings to which these rows are added.")
    yields: tuple[Identifier, ...] = Field((), description="The rows that another table may replace through `adds_to`.")
    sizes: SizesFormat | None = Field(
        None, description="Marks the table as a commercial series of bores by nominal diameter and class."
    )


class ConditionFormat(Format):
    """A condition that must hold for a formula to be valid."""

    holds: ScalarText
    otherwise: Text = Field(description="The message to show where the condition does not hold.")


class FormulaFormat(EntryFormat):
    """A formula, with its arguments and the conditions under which it is valid."""

    arguments: dict[Identifier, ParameterFormat] = Field(default_factory=dict)
    empirical: bool = Field(
        False, description="The formula works in the stated units, so its dimensions are not checked."
    )
    where: dict[Identifier, Equation] = Field(default_factory=dict, description="Intermediate values, in order.")
    expression: Equation
    valid: tuple[ConditionFormat, ...] = ()
