"""This module sorts the uploaded files by kind, and reads them as far as the user's choices so far allow."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.value_parsing import read_value
from hidrocheck.knowledge.formats.packs import PackFormat
from hidrocheck.knowledge.library import open_library
from hidrocheck.knowledge.rulebook import PHYSICS_PACK, Rulebook
from hidrocheck.readers.discovery import looks_like_design
from hidrocheck.readers.interface import CommandOptions, ImportedFile, ImportOptions
from hidrocheck.readers.registry import READERS, is_importable, is_tabular, preview_file, without_companions
from hidrocheck.readers.set_option import disambiguate_number, fits_a_cell
from hidrocheck.readers.yaml.additions import FACTS, InputAddition, add_to_design_text
from hidrocheck.readers.yaml.document import DesignDocument, read_document
from hidrocheck.readers.yaml.packs import PackChoice, applicable_packs, open_rulebook
from hidrocheck.text import limits
from hidrocheck.text.errors import HidrocheckError, InputError, Problems
from hidrocheck.text.files import read_text
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Message, Phrase
from hidrocheck.web.choices import PageChoices

_BARE_NUMBER = re.compile(r"[-+]?[\d.,]+")
_DIGITS = 7


@dataclass
class InputField:
    """An input that the page asks for once, on behalf of every element that lacks the input."""

    holder: str  # This is the id of the element type, or `facts`.
    variable: Variable
    typed: str = ""
    count: int = 0  # This is the number of elements that lack the input.
    error: Phrase | None = None

    @property
    def text(self) -> str:
        """Return the typed text, with its unit added if it is a bare number."""
        return with_unit(self.variable, self.typed)

    @property
    def as_read(self) -> Phrase:
        """Return the value as it was understood, for the user to confirm."""
        description = self.variable.describe(read_value(self.variable, self.text), _DIGITS)
        # Trailing zeros are dropped, because "2.600 m" could be read as thousands.
        return replace(description, decimals=0) if isinstance(description, Measure) else description


def with_unit(variable: Variable, typed: str) -> str:
    """Return typed text, adding the unit that the page shows if the text is a bare number.

    A number that could be read in two ways raises `InputError`.
    """
    is_bare = variable.is_number and _BARE_NUMBER.fullmatch(typed)
    return disambiguate_number(variable, f"{typed} {variable.unit}".strip() if is_bare else typed)


class Intake:
    """The uploaded files, turned into the design texts to check.

    The chosen standards and typed inputs are added to the user's designs. If the upload has no design, one is written
    that imports the other files.
    """

    def __init__(self, choices: PageChoices, models: dict[Path, ImportedFile]) -> None:
        """Sort the files, raising `InputError` if there is nothing to check or a chosen standard does not exist.

        `models` caches the survey of each model across sets of choices, since a survey may run the model's engine.
        """
        self.choices, self.problems, self._models = choices, Problems(), models
        self._files = [Path(name) for name in choices.files]
        self._yaml = [path for path in self._files if path.suffix.lower() in {".yaml", ".yml"}]
        self.designs = list(filter(looks_like_design, self._yaml))
        if not self.designs and not any(map(is_importable, self._files)):
            self.designs = self._yaml  # The design reader will then say what is wrong with these files.
        if not self.designs and not self.sources:
            raise InputError(Message("web.nothing_to_check", kinds=[*READERS, ".yaml"]))
        if not set(choices.rules) <= self._packs.keys():
            raise InputError(Message("web.bad_form"))

    @cached_property
    def sources(self) -> list[Path]:
        """Return the schedules and models to import, leaving out the data files that a model refers to."""
        importable = [path for path in without_companions(self._files) if is_importable(path) and not self.designs]
        data_files = {
            path.absolute() for file in importable if not is_tabular(file) for path in self._survey_model(file).files
        }
        return [path for path in importable if path.absolute() not in data_files]

    @cached_property
    def models_needing_simulation(self) -> list[str]:
        """Return the models whose conduit flows are known only by running the model's engine."""
        lacking_flows = (
            path for path in self.sources if any("flow" in batch.hints for batch in self._survey_model(path).batches)
        )
        return [path.as_posix() for path in lacking_flows if not is_tabular(path)]

    @cached_property
    def generated_path(self) -> Path:
        """Return the path of the design that the page writes, which differs from that of every uploaded file."""
        name, taken = (self.designs or self.sources)[0].stem, {file.as_posix().casefold() for file in self._files}
        while f"{name}.yaml".casefold() in taken:
            name += "-hidrocheck"
        return Path(f"{name}.yaml")

    @cached_property
    def design_texts(self) -> dict[Path, str]:
        """Return the text of each design to check and to download, with the chosen standards and typed inputs added."""
        if not self.designs:
            return {self.generated_path: self._amend(self._generated_design, self.generated_path, self.rulebook, [])}
        texts = {}
        for path in self.designs:
            with self.problems.catching():
                text = read_text(path, limits.YAML_BYTES).text
                # A design that cannot be read has no rulebook, and its check will report why.
                rulebook = self._rulebooks.get(path)
                texts[path] = self._amend(text, path, rulebook, self.choices.rules) if rulebook else text
        return texts

    def _amend(self, text: str, path: Path, rulebook: Rulebook, packs: Sequence[str]) -> str:
        """Return a design's text with the packs added, and with each valid typed input that its rulebook knows."""
        fields = (
            field
            for field in self.typed_inputs
            if not field.error and _typeable_input(rulebook, field.holder, field.variable.key)
        )
        inputs = [InputAddition(field.holder, field.variable, field.text) for field in fields]
        return add_to_design_text(text, str(path), rulebook, packs, inputs)

    @cached_property
    def _generated_design(self) -> str:
        """Return the text of a design that imports the sources, before the typed inputs are added."""
        return self.choices.design_text([path.as_posix() for path in self.sources], self.models_needing_simulation)

    @cached_property
    def typed_inputs(self) -> list[InputField]:
        """Return the typed inputs that the chosen standards know, each with its error if it cannot be read."""
        fields = [self.field(*name, typed) for name, typed in self.choices.given.items()]
        for field in filter(None, fields):
            try:
                read_value(field.variable, field.text)
            except InputError as error:
                field.error = error.problems[0].message
        return list(filter(None, fields))

    def field(self, holder: str, key: str, typed: str = "") -> InputField | None:
        """Return the form field for an input, or None if the input is unknown or cannot be typed in one box."""
        rulebooks = self._rulebooks.values() if self.designs else [self.rulebook]
        variable = next(filter(None, (_typeable_input(rulebook, holder, key) for rulebook in rulebooks)), None)
        return InputField(holder, variable, typed) if variable else None

    @cached_property
    def rulebook(self) -> Rulebook:
        """Return the rulebook of the user's first design, or else that of the chosen standards."""
        if self.designs and self._documents:
            return self._documents[0].rulebook
        return open_rulebook([PackChoice(name) for name in self.choices.rules], (), self.problems)

    @cached_property
    def surveys(self) -> dict[Path, ImportedFile]:
        """Return how each schedule is read, with any questions that are still open."""
        surveys = {}
        for document in self._documents:
            for file, options in (imported for imported in document.imports if is_tabular(imported[0])):
                with self.problems.catching():
                    surveys[file] = preview_file(file, replace(options, defaults=document.defaults), document.rulebook)
        return surveys

    @cached_property
    def offered_packs(self) -> dict[str, PackFormat]:
        """Return the rule packs to offer, keyed by the name that a design uses for each.

        These are the packs with rules for the types that were read, those already chosen, and those uploaded.
        """
        offered = [*applicable_packs(open_library(()), self._element_types()), *self.choices.rules, PHYSICS_PACK]
        packs = {name: pack for name, pack in self._packs.items() if name in offered or PackChoice(name).path}
        return dict(sorted(packs.items(), key=lambda entry: entry[0] == PHYSICS_PACK))

    def _element_types(self) -> set[str]:
        """Return the ids of the element types in the designs, schedules and models."""
        in_designs = [document.contents for document in self._documents]
        models = [file for document in self._documents for file, _ in document.imports if not is_tabular(file)]
        contents = [*in_designs, *self.surveys.values(), *map(self._survey_model, models)]
        types = {batch.element_type.id for imported in contents for batch in imported.batches}
        return types | {table.element_type for imported in contents for table in imported.tables}

    @cached_property
    def packs_named_by_designs(self) -> set[str]:
        """Return the rule packs that the user's designs name themselves, leaving out those chosen on the page."""
        documents = (document for document in self._documents if self.designs and document.has_rule_packs)
        return {pack for document in documents for pack in document.rulebook.packs} - set(self.choices.rules)

    @property
    def has_standard(self) -> bool:
        """Return whether a standard has been chosen on the page, or is named by every design."""
        return bool(self.choices.rules) or (
            bool(self.designs) and all(document.has_rule_packs for document in self._documents)
        )

    @cached_property
    def _documents(self) -> list[DesignDocument]:
        """Return the designs that can be parsed, recording the errors of the others in `problems`."""
        documents = []
        for path in self.designs or [self.generated_path]:
            with self.problems.catching():
                text = read_text(path, limits.YAML_BYTES).text if self.designs else self.design_texts[path]
                documents.append(read_document(text, path, CommandOptions(self.choices.rules), self.problems, None))
        return documents

    @cached_property
    def _rulebooks(self) -> dict[Path, Rulebook]:
        """Return the rulebook of each design that can be parsed, by path."""
        return {Path(document.position.file): document.rulebook for document in self._documents}

    @cached_property
    def _packs(self) -> dict[str, PackFormat]:
        """Return the built-in rule packs by id and, if the upload has no design, the uploaded packs by path."""
        library = open_library(())
        packs = {pack_id: library.pack(pack_id).content for pack_id in library.pack_files}
        for path in self._yaml if not self.designs else ():
            with suppress(HidrocheckError):  # A file that is not a pack is listed as unused.
                uploaded = open_library([path])
                packs[path.as_posix()] = uploaded.pack(uploaded.pack_at(path)).content
        return packs

    def _survey_model(self, model: Path) -> ImportedFile:
        """Return what a model holds when it is read with no options, from the cache if possible."""
        if model not in self._models:
            self._models[model] = ImportedFile([])
            with suppress(HidrocheckError):  # The check itself reports the error.
                self._models[model] = preview_file(model, ImportOptions(), open_rulebook([], (), Problems()))
        return self._models[model]


def _typeable_input(rulebook: Rulebook, holder: str, key: str) -> Variable | None:
    """Return the input `key` of an element type or of the facts, or None unless it can be typed in one box."""
    with suppress(HidrocheckError):
        element_type = rulebook.facts if holder == FACTS else rulebook.element_type(holder)
        matches = (
            variable
            for variable in element_type.inputs.values()
            if variable.key == key and fits_a_cell(variable) and variable.kind != "reference"
        )
        return next(matches, None)
    return None
