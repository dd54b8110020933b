"""This module answers the page's requests about one set of files, inside the process that holds their result."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from hidrocheck.advice.sewer_design.designer import design_network
from hidrocheck.advice.sewer_design.options import read_design_options
from hidrocheck.advice.suggestion import rendering
from hidrocheck.readers.interface import ImportedFile
from hidrocheck.reports import Style
from hidrocheck.text.errors import InputError
from hidrocheck.text.measures import Measure
from hidrocheck.text.progress import announce
from hidrocheck.text.wording import Message
from hidrocheck.web import downloads, new_steps
from hidrocheck.web.choices import TITLE_KEYS, PageChoices
from hidrocheck.web.edited_files import FileEditor
from hidrocheck.web.element_panel import ElementPanel
from hidrocheck.web.intake import Intake
from hidrocheck.web.linked_view import LinkedView, choices_of
from hidrocheck.web.page_check import CheckedDesign, PageCheck
from hidrocheck.web.pages import render_template
from hidrocheck.web.schedule_view import ScheduleView
from hidrocheck.web.steps import ChangeStep, RuleWaiver

Form = Sequence[tuple[str, str]]


class PageChecker:
    """The object that answers the page's requests. It keeps the last check for as long as the choices stay the same.

    Each method takes the names of the uploaded files and the fields of the page's form. A request about one design or
    element adds the fields `design` (its number) and `element` (its address).
    """

    def __init__(self) -> None:
        self._last: PageCheck | None = None
        self._models: dict[Path, ImportedFile] = {}

    def check(self, files: Sequence[str], form: Form, style: Style) -> str:
        """Return the HTML of the form and of the verdict."""
        check = self._check_for(files, form, style)
        intake = check.intake
        surveys = {
            path.as_posix(): survey for path, survey in intake.surveys.items() if survey.tables or survey.questions
        }
        # A correction that made its file unreadable must still be shown, so that the user can undo it.
        for correction in check.choices.corrections:
            surveys.setdefault(correction.file, ImportedFile([]))
        schedules = {file: ScheduleView(file, survey, intake.rulebook, style) for file, survey in surveys.items()}
        with check.as_checked():
            announce(Message("web.drawing"))
            is_editable = check.choices.new_design is None
            views = [LinkedView(design.review, design.causes, style, is_editable).record() for design in check.designs]
            offered, command = downloads.downloads_of(check, style), downloads.command_of(check)
            return _render(
                "check.html", check, style, schedules=schedules, views=views, downloads=offered, command=command
            )

    def element(self, files: Sequence[str], form: Form, style: Style) -> str:
        """Return the HTML of one element's panel."""
        check, design = self._design_for(files, form, style)
        with check.as_checked():
            element = design.element_at(dict(form).get("element", ""))
            panel = ElementPanel(element, style, is_editable=check.choices.new_design is None)
            return _render("element.html", check, style, design=design, element=element, panel=panel)

    def advice(self, files: Sequence[str], form: Form, style: Style) -> str:
        """Return the HTML of the changes that are suggested for one element, each with a button that applies it."""
        check, design = self._design_for(files, form, style)
        with check.as_checked():
            element = design.element_at(dict(form).get("element", ""))
            advice = next((advice for advice in design.advice if advice.element == element), None)
            lines = list(rendering.describe_advice(advice)) if advice else [Message("suggest.nothing_to_vary")]
            steps = new_steps.suggested_steps(design, advice) if advice else []
            return _render("advice.html", check, style, advice=advice, lines=lines, steps=steps)

    def design(self, files: Sequence[str], form: Form, style: Style) -> str:
        """Return the HTML of the least-cost design of a network, with its changes and a button that accepts them."""
        check, design = self._design_for(files, form, style)
        fields = dict(form)
        margin = f"{fields.get('margin', '0').strip(' %') or 0} %"
        options = read_design_options(fields.get("diameters", ""), margin, mandatory_only="mandatory_only" in fields)
        with check.as_checked():
            outcome = design_network(design.review.design, options, design.review.today)
        step = new_steps.designed_step(design, outcome)
        # The verdict is that of the changed files, in which a sheet's own slopes and results are updated too.
        accepted = replace(check, choices=replace(check.choices, steps=[*check.choices.steps, step]))
        with accepted.as_checked():
            refused = accepted.files.refused[len(check.files.refused) :]
            return _render(
                "designed.html", check, style, outcome=outcome, step=step, result=accepted.result, refused=refused
            )

    def edit(self, files: Sequence[str], form: Form, style: Style) -> str:
        """Return the encoded step that makes some typed edits, or raise `InputError` if any of them cannot be made.

        Each field named `typed` holds an element's address, the key of an input, the text and the unit beside its box.
        """
        check, design = self._design_for(files, form, style)
        boxes = [json.loads(value) for name, value in form if name == "typed"]
        elements = {
            new_steps.typed_edit(element := design.element_at(address), *box): element for address, *box in boxes
        }
        step = ChangeStep(design.path, tuple(elements))
        refused = dict(
            check.editor.after([*check.choices.steps, step], style.language).refused[len(check.files.refused) :]
        )
        answered = {(answer.element, answer.input) for earlier in check.choices.steps for answer in earlier.answers}
        for edit, element in elements.items():
            is_answer = new_steps.lacks_input(element, edit) or (edit.element, edit.input) in answered
            if edit in refused and not is_answer:
                raise InputError(refused[edit])
        edits = tuple(edit for edit in elements if edit not in refused)
        return ChangeStep(design.path, edits, tuple(edit for edit in elements if edit in refused)).encoded()

    def waive(self, files: Sequence[str], form: Form, style: Style) -> str:
        """Return the encoded step that waives a `cause` for all its elements, or a `rule` for one, with a `reason`."""
        _, design = self._design_for(files, form, style)
        fields = dict(form)
        if not (reason := " ".join(fields.get("reason", "").split())):
            raise InputError(Message("page.give_a_reason"))
        if "rule" in fields:
            waivers = [RuleWaiver(fields["rule"], (design.element_at(fields.get("element", "")).id,), reason)]
        else:
            causes = (cause for cause in design.causes if str(cause.number) == fields.get("cause"))
            waivers = [waiver for cause in causes for waiver in new_steps.waivers_of(cause, reason)]
        return ChangeStep(design.path, waivers=tuple(waivers)).encoded()

    def download(self, files: Sequence[str], form: Form, style: Style) -> tuple[str, bytes]:
        """Return the name and the content of the file whose key is in the field `download`."""
        check = self._check_for(files, form, style)
        with check.as_checked():
            announce(Message("web.writing"))
            for offered in downloads.downloads_of(check, style):
                if offered.key == dict(form).get("download"):
                    return offered.name, offered.write()
        raise InputError(Message("web.bad_form"))

    def _check_for(self, files: Sequence[str], form: Form, style: Style) -> PageCheck:
        """Return the check for the choices in a form, reusing as much of the last check as still holds."""
        choices, last = PageChoices.from_form(files, form, style.language), self._last
        choices = self._still_fitting(choices) if choices.are_carried_over else choices
        if last and last.choices == choices:
            return last
        if last and last.intake.choices == choices.before_edits:
            self._last = PageCheck(choices, last.intake, last.editor, style.language)
        else:
            intake = Intake(choices.before_edits, self._models)
            self._last = PageCheck(choices, intake, FileEditor(intake), style.language)
        return self._last

    def _still_fitting(self, choices: PageChoices) -> PageChoices:
        """Return those of the choices for earlier files that make sense for the files that were dropped since.

        The edits are left out, because a file that is dropped again is the one that the user means to check.
        """
        bare = Intake(PageChoices(choices.files, [], [], {}, choices.simulate), self._models)
        designs = {path.as_posix() for path in bare.design_texts}
        return replace(
            choices.before_edits,
            rules=[name for name in choices.rules if name in bare.offered_packs.keys() - bare.packs_named_by_designs],
            corrections=[correction for correction in choices.corrections if correction.file in choices.files],
            given={
                name: text for name, text in choices.given.items() if name[0] in {"facts", "node", *bare.element_types}
            },
            steps=[step for step in choices.before_edits.steps if step.design in designs],
        )

    def _design_for(self, files: Sequence[str], form: Form, style: Style) -> tuple[PageCheck, CheckedDesign]:
        """Return the check and the design that a request is about, or raise `InputError`."""
        check, number = self._check_for(files, form, style), dict(form).get("design", "1")
        for design in check.designs:
            if str(design.number) == number:
                return check, design
        raise InputError(Message("web.bad_form"))


def _render(template: str, check: PageCheck, style: Style, /, **fields: object) -> str:
    """Render a template about a check."""
    tools = {
        "words": check.words(style.language),
        "choices_of": choices_of,
        "measure": Measure,
        "title_keys": TITLE_KEYS,
    }
    return render_template(template, style, check=check, **tools, **fields)
