"""This module answers the page's requests about one set of files, inside the process that holds their result."""

import shlex
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from hidrocheck import api, reports
from hidrocheck.advice.suggestion import rendering
from hidrocheck.advice.suggestion.options import Advice, advise
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.findings import Element
from hidrocheck.judging.result import Result
from hidrocheck.readers.interface import CommandOptions, ImportedFile
from hidrocheck.readers.yaml.additions import FACTS
from hidrocheck.reports import Style, html, workbook
from hidrocheck.reports.causes import causes_of
from hidrocheck.reports.html.chapters import Chapter
from hidrocheck.text import limits
from hidrocheck.text.errors import InputError, MissingInput, Problem
from hidrocheck.text.files import read_text
from hidrocheck.text.progress import announce
from hidrocheck.text.unit_systems import using_unit_system
from hidrocheck.text.wording import Message
from hidrocheck.web.choices import PageChoices
from hidrocheck.web.intake import InputField, Intake
from hidrocheck.web.pages import render_template
from hidrocheck.web.schedule_view import ScheduleView

_MAX_TABLE_ROWS = 1000


@dataclass
class PageCheck:
    """The check of the uploaded files under one set of choices.

    The page checks exactly the design text that it offers for download, so the two cannot differ.
    """

    intake: Intake

    @cached_property
    def result(self) -> Result | None:
        """Return the result, or None while no standard is chosen or some file cannot be read yet."""
        intake = self.intake
        if not intake.has_standard or any(
            question.rule is None for survey in intake.surveys.values() for question in survey.questions
        ):
            return None
        announce(Message("web.checking"))
        if len(intake.design_texts) < len(intake.designs):
            return None
        result = api.review_all(list(intake.design_texts), CommandOptions(texts=intake.design_texts))
        api.compare_with_locks(result)
        return result

    @property
    def errors(self) -> list[Problem]:
        """Return the input errors, whether they came from reading the files or from checking them."""
        return list(self.intake.problems) if self.result is None else self.result.errors

    @cached_property
    def fields(self) -> list[InputField]:
        """Return the inputs to show in the form: those already answered, and then those that the rules still need."""
        fields_by_name = {(answered.holder, answered.variable.key): answered for answered in self.intake.typed_inputs}
        for cause in (cause for review in self._reviews for cause in causes_of(review)):
            for holder, variable in cause.inputs_to_ask:
                name = (FACTS if variable.is_fact else holder, variable.key)
                if field := fields_by_name.get(name) or self.intake.field(*name):
                    fields_by_name[name] = field
                    field.count += cause.count
        # One input may be valid only together with another, whose key the error then carries.
        companion_keys = [error.message.key for error in self.errors if isinstance(error.message, MissingInput)]
        for name in [(answered.holder, key) for answered in self.intake.typed_inputs for key in companion_keys]:
            if name not in fields_by_name and (field := self.intake.field(*name)):
                fields_by_name[name], field.count = field, 1
        return list(fields_by_name.values())

    @property
    def unused_files(self) -> list[str]:
        """Return the uploaded files that played no part in the verdict."""
        if self.result is None or self.result.errors:
            return []
        read_paths = {path.resolve() for path in self.result.input_files}
        return [name for name in self.intake.choices.files if Path(name).resolve() not in read_paths]

    @property
    def command(self) -> str:
        """Return the command line that repeats this check."""
        return shlex.join(["hidrocheck", "check", *(path.as_posix() for path in self.intake.design_texts)])

    @cached_property
    def amended_designs(self) -> list[Path]:
        """Return the user's design files to which the page added a standard or an input."""
        return [
            path
            for path in self.intake.designs
            if self.intake.design_texts[path] != read_text(path, limits.YAML_BYTES).text
        ]

    @cached_property
    def advice(self) -> list[Advice]:
        """Return the suggested changes for the elements that fail."""
        announce(Message("web.advising"))
        return [advice for review in self._reviews for advice in advise(review)]

    def page(self, template: str, style: Style, /, **fields: object) -> str:
        """Render a template in the unit system of the result."""
        with using_unit_system("si" if self.result is None else self.result.unit_system):
            return render_template(template, style, has_controls=not self.intake.designs, **fields)

    @property
    def _reviews(self) -> list[DesignReview]:
        return [] if self.result is None else self.result.reviews


class PageChecker:
    """The object that answers the page's requests. It keeps the last check for as long as the choices stay the same."""

    def __init__(self) -> None:
        self._last: tuple[PageChoices, PageCheck] | None = None
        self._models: dict[Path, ImportedFile] = {}

    def check(self, choices: PageChoices, style: Style) -> str:
        """Return the HTML of the form and of the verdict."""
        check = self._check_for(choices)
        intake, result = check.intake, check.result
        schedules = {
            path.as_posix(): ScheduleView(path.as_posix(), survey, intake.rulebook, style)
            for path, survey in intake.surveys.items()
            if survey.tables or survey.questions
        }
        # A correction that made its file unreadable must still be shown, so that the user can undo it.
        for correction in choices.corrections:
            schedules.setdefault(
                correction.file, ScheduleView(correction.file, ImportedFile([]), intake.rulebook, style)
            )
        announce(Message("web.drawing"))
        chapters = [] if result is None else html.chapters_of(result, style)
        return check.page(
            "check.html", style, check=check, schedules=schedules, chapters=chapters, max_rows=_MAX_TABLE_ROWS
        )

    def element(self, choices: PageChoices, style: Style, anchor: str) -> str:
        """Return the HTML of the checks and calculation of the element with the HTML id `anchor`."""
        chapter, element = self._find_element(choices, style, anchor)
        return self._check_for(choices).page("element.html", style, chapter=chapter, element=element)

    def advice(self, choices: PageChoices, style: Style, anchor: str) -> str:
        """Return the HTML of the changes suggested for the element with the HTML id `anchor`."""
        _, element = self._find_element(choices, style, anchor)
        element_advice = (advice for advice in self._check_for(choices).advice if advice.element == element)
        return self._check_for(choices).page(
            "advice.html",
            style,
            lines=[line for advice in element_advice for line in rendering.describe_advice(advice)],
        )

    def download(self, choices: PageChoices, style: Style, kind: str) -> tuple[str, bytes]:
        """Return the name and content of a file to download.

        `kind` is "annex", "workbook", or "design" for the first design, "design1" for the second, and so on.
        """
        check, result = self._check_for(choices), self._result_for(choices)
        announce(Message("web.writing"))
        intake = check.intake
        stem = (intake.designs or intake.sources)[0].stem
        if kind == "annex":
            text = "".join(reports.render(result, "html", style))
            return style("web.annex_file", name=stem), text.encode("utf-8", "replace")
        if kind == "workbook":
            return style("web.workbook_file", name=stem), workbook.workbook_bytes(result, style)
        designs = {f"design{number or ''}": design_path for number, design_path in enumerate(intake.design_texts)}
        if (path := designs.get(kind)) is None:
            raise InputError(Message("web.bad_form"))
        is_untouched = path in intake.designs and path not in check.amended_designs
        return path.name, path.read_bytes() if is_untouched else intake.design_texts[path].encode()

    def _check_for(self, choices: PageChoices) -> PageCheck:
        """Return the check for these choices, reusing the last check if the choices are the same."""
        if self._last is None or self._last[0] != choices:
            self._last = choices, PageCheck(Intake(choices, self._models))
        return self._last[1]

    def _result_for(self, choices: PageChoices) -> Result:
        """Return the result for these choices, or raise `InputError` if there is no result yet."""
        if (result := self._check_for(choices).result) is None:
            raise InputError(Message("web.bad_form"))
        return result

    def _find_element(self, choices: PageChoices, style: Style, anchor: str) -> tuple[Chapter, Element]:
        """Return the element with the HTML id `anchor`, after its chapter, or raise `InputError`."""
        for chapter in html.chapters_of(self._result_for(choices), style):
            if place := chapter.overview.place_of(anchor):
                return chapter, Element(chapter.review, *place)
        raise InputError(Message("web.bad_form"))
