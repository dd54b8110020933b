"""This module sorts the uploaded files by kind, and reads them as far as the user's choices so far allow."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from hidrocheck.calculation.model import Variable
from hidrocheck.catalogue.categories import group_by_country
from hidrocheck.knowledge.formats.packs import PackFormat
from hidrocheck.knowledge.library import open_library
from hidrocheck.knowledge.rulebook import PHYSICS_PACK, Rulebook
from hidrocheck.readers.discovery import looks_like_design
from hidrocheck.readers.interface import CommandOptions, ImportedFile, ImportOptions
from hidrocheck.readers.registry import READERS, is_importable, is_tabular, preview_file, without_companions
from hidrocheck.readers.yaml.additions import FACTS, InputAddition, add_to_design_text
from hidrocheck.readers.yaml.document import DesignDocument, read_document
from hidrocheck.readers.yaml.packs import PackChoice, applicable_packs, open_rulebook
from hidrocheck.text import limits
from hidrocheck.text.errors import HidrocheckError, InputError, Problems
from hidrocheck.text.files import read_text
from hidrocheck.text.wording import Language, Message
from hidrocheck.web.choices import PageChoices, ReadingChoice, import_entry, import_options
from hidrocheck.web.fields import InputField, has_a_box
from hidrocheck.web.new_design import ElementForm, as_yaml
from hidrocheck.web.shared_corrections import with_shared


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
        if not (self.designs or self.sources or choices.new_design):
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
        """Return the models whose conduit flows are known only by running the engine, unless a design asks for that."""
        documents = self._documents if self.designs else ()
        imported = [file for document in documents for file, options in document.imports if not options.simulate]
        models = (path for path in (*self.sources, *imported) if not is_tabular(path))
        return [
            path.as_posix()
            for path in models
            if any("flow" in batch.hints for batch in self._survey_model(path).batches)
        ]

    @property
    def simulates(self) -> bool:
        """Return whether those models are run. They are by default, unless the user's own design imports them."""
        chosen = not self.designs if self.choices.simulate is None else self.choices.simulate
        return chosen and bool(self.models_needing_simulation)

    @property
    def options(self) -> CommandOptions:
        """Return the options with which to read the designs. The design that the page writes needs none."""
        return CommandOptions(import_options=ImportOptions(simulate=bool(self.designs) and self.simulates))

    @cached_property
    def generated_path(self) -> Path:
        """Return the path of the design that the page writes, which differs from that of every uploaded file."""
        name = new.subject if (new := self.choices.new_design) else (self.designs or self.sources)[0].stem
        while f"{name}.yaml".casefold() in {file.as_posix().casefold() for file in self._files}:
            name += "-hidrocheck"
        return Path(f"{name}.yaml")

    @cached_property
    def design_texts(self) -> dict[Path, str]:
        """Return the text of each design to check and to download, with the standards, answers and waivers added."""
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
        """Return a design's text with the packs and its waivers added, and each valid answer that fits it."""
        inputs = [
            InputAddition(holder, field.variable, field.value)
            for (holder, key), field in self.typed_inputs.items()
            if not field.error and _typeable_input(rulebook, holder, key)
        ]
        steps = [step for step in self.choices.steps if step.design == path.as_posix()]
        for answer in (answer for step in steps for answer in step.answers):
            if variable := _typeable_input(rulebook, answer.type, answer.input):
                inputs.append(InputAddition(answer.type, variable, answer.as_typed(), answer.element))
        waivers = [waiver.as_entry() for step in steps for waiver in step.waivers]
        return add_to_design_text(text, str(path), rulebook, packs, inputs, waivers)

    @cached_property
    def _generated_design(self) -> str:
        """Return the text of the typed design, or of one that imports the sources, before the answers are added."""
        if self.choices.new_design:
            return self.choices.new_design.design_text(self.rulebook, self.choices.rules, self.choices.title_block)
        names = [path.as_posix() for path in self.sources]
        corrections = with_shared(self.choices.corrections, names, self._preview)
        simulated = self.models_needing_simulation if self.simulates else ()
        imports = [import_entry(name, corrections, simulate=name in simulated) for name in names]
        return as_yaml({"hidrocheck": 1, **self.choices.title_block, "rules": [*self.choices.rules], "import": imports})

    def _preview(self, file: str, corrections: Sequence[ReadingChoice]) -> ImportedFile:
        """Return how a table is read under some corrections. A model or an unreadable file has no tables."""
        with suppress(HidrocheckError):  # The check itself reports the error.
            if is_tabular(Path(file)):
                return preview_file(Path(file), import_options(file, corrections), self.rulebook)
        return ImportedFile([])

    @cached_property
    def forms(self) -> list[ElementForm]:
        """Return the form of each element of a design that is typed on the page."""
        return self.choices.new_design.forms(self.rulebook) if self.choices.new_design else []

    @cached_property
    def typed_inputs(self) -> dict[tuple[str, str], InputField]:
        """Return the box of each answer that the chosen standards know, by the id of its type and by its key."""
        return {name: field for name, typed in self.choices.given.items() if (field := self.field(*name, typed))}

    def field(self, holder: str, key: str, typed: str = "") -> InputField | None:
        """Return the box for an input, or None if the input is unknown or cannot be typed in one box."""
        rulebooks = self._rulebooks.values() if self.designs else [self.rulebook]
        variable = next(filter(None, (_typeable_input(rulebook, holder, key) for rulebook in rulebooks)), None)
        return InputField(f"given:{holder}:{key}", variable, typed) if variable else None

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
        offered = [*applicable_packs(open_library(()), self.element_types), *self.choices.rules, PHYSICS_PACK]
        packs = {name: pack for name, pack in self._packs.items() if name in offered or PackChoice(name).path}
        return dict(sorted(packs.items(), key=lambda entry: entry[0] == PHYSICS_PACK))

    def packs_by_country(self, language: Language) -> dict[str, list[str]]:
        """Return the names of the offered packs under the names of their countries."""
        packs = self.offered_packs
        return group_by_country(packs, lambda name: packs[name].jurisdiction or "", language)

    @cached_property
    def element_types(self) -> set[str]:
        """Return the ids of the element types in the designs, schedules and models."""
        in_designs = [document.contents for document in self._documents]
        models = [file for document in self._documents for file, _ in document.imports if not is_tabular(file)]
        contents = [*in_designs, *self.surveys.values(), *map(self._survey_model, models)]
        types = {batch.element_type.id for imported in contents for batch in imported.batches}
        types |= {form.element_type.id for form in self.forms}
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
        return next((item for item in element_type.inputs.values() if item.key == key and has_a_box(item)), None)
    return None
