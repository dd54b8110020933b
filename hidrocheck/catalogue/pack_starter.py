"""This module writes a pack for the user to fill in from a norm, with the rules of `kb/pack-starters.yaml`."""

import datetime
import textwrap
from collections.abc import Iterator
from pathlib import Path

from hidrocheck.catalogue.categories import all_subjects, find_category
from hidrocheck.knowledge.documents import validate
from hidrocheck.knowledge.formats.base import Text
from hidrocheck.knowledge.formats.declaration import Format
from hidrocheck.knowledge.library import open_library
from hidrocheck.text.data import DATA
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.output import write_file
from hidrocheck.text.wording import Language, Message, fold_name
from hidrocheck.text.yaml import read_yaml

_WIDTH = 110


class BlankRuleFormat(Format):
    """This format describes a rule whose limit and clause are left for the user to fill in."""

    id: str
    title: Text
    help: Text
    applies_to: str
    when: str = ""
    when_means: Text | None = None
    given: str = ""  # In the rule's examples, these inputs make it apply.
    excused: str = ""  # These inputs make the rule not apply.
    value: str
    limit: str


class StartersFormat(Format):
    """This is the format of `kb/pack-starters.yaml`, which lists the blank rules for each subject."""

    sewers: tuple[BlankRuleFormat, ...]
    water: tuple[BlankRuleFormat, ...]


def start_pack(subject: str, path: Path, language: Language) -> None:
    """Write a starter pack for one subject, with comments in the user's language. No file is overwritten."""
    starters = vars(validate(read_yaml(DATA / "kb" / "pack-starters.yaml"), StartersFormat).content)
    rules = starters[find_category(subject, {key: name for key, name in all_subjects().items() if key in starters})]
    if path.exists():
        raise InputError(Message("starting.exists"), Position(str(path)))
    lines = [
        *_header_lines(path, language),
        *(line for rule in rules for line in _rule_lines(rule, language)),
        *_footer_lines(language),
    ]
    write_file(path, ("\n".join(lines) + "\n").encode())


def _header_lines(path: Path, language: Language) -> Iterator[str]:
    """Yield the lines of a pack that come before its rules: its id, version, title and status."""
    blank, other_language = _wording("blank", language), "en" if language == "es" else "es"
    yield from _comment_lines(_wording("preface", language))
    for line, key in (
        (f"id: {_pack_id(path) or blank}", "id"),
        ("version: 1.0.0", "version"),
        ("title:", "title"),
        (f"  {language}: &title {blank}", ""),
        (f"  {other_language}: *title", ""),
        (f"jurisdiction: {blank}", "jurisdiction"),
        (f"status: {blank}", "status"),
        (f"status_checked: {datetime.date.today()}", "status_checked"),
    ):
        yield f"{line:28}  # {_wording(key, language)}" if key else line
    yield from ("", *_comment_lines(_wording("rules", language)), "rules:")


def _rule_lines(rule: BlankRuleFormat, language: Language) -> Iterator[str]:
    """Yield the lines of one blank rule, with its explanatory comment and its examples."""
    blank, anchor = _wording("blank", language), rule.id.replace("-", "_")
    given = f"{rule.given}, {rule.value}" if rule.given else rule.value
    yield from _comment_lines(rule.help.say(language), "  ")
    yield f"  - id: {rule.id}"
    yield f"    title: {_bilingual_yaml(rule.title)}"
    yield f"    applies_to: {rule.applies_to}"
    yield "    level: mandatory"
    if rule.when_means:
        yield from (f"    when: {rule.when}", f"    when_means: {_bilingual_yaml(rule.when_means)}")
    yield f"    value: {rule.value}"
    yield f"    {rule.limit}: &{anchor} {blank}"
    yield from ("    source:", "      title: *title", f"      at: {blank}", "    examples:")
    yield f"      - {{given: {{{given}: *{anchor}}}, expect: pass}}"
    yield f"      - {{given: {{{given}: {blank}}}, expect: fail}}  # {_wording(f'past_{rule.limit}', language)}"
    if rule.excused:
        yield f"      - {{given: {{{rule.excused}}}, expect: not_applicable}}"
    yield ""


def _footer_lines(language: Language) -> Iterator[str]:
    """Yield the closing `not_checked` section, where the user lists the clauses that the pack leaves out."""
    blank, other_language = _wording("blank", language), "en" if language == "es" else "es"
    yield from _comment_lines(_wording("not_checked", language))
    yield from ("not_checked:", f"  - clause: {blank}", "    subject:")
    yield from (f"      {language}: &left_out {blank}", f"      {other_language}: *left_out")


def _pack_id(path: Path) -> str:
    """Return a pack id made from the file's name, or an empty string if that id is invalid or already taken."""
    name, library = "-".join(fold_name(path.stem).split()), open_library()
    taken = {*library.pack_files, *library.entry_files, *library.type_files}
    return name if name.isascii() and name[:1].isalpha() and name not in taken else ""


def _bilingual_yaml(text: Text) -> str:
    """Return a text in both languages as an inline YAML mapping."""
    return f'{{en: "{text.en}", es: "{text.es}"}}'


def _wording(key: str, language: Language) -> str:
    """Return one text from the wording of starter packs."""
    return Message(f"packs.{key}").say(language)


def _comment_lines(text: str, indent: str = "") -> list[str]:
    """Return a text as YAML comment lines, wrapped to the width of the file."""
    return textwrap.wrap(text, _WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")
