"""This module defines the value types and base models that all knowledge formats share."""

import hashlib
import json
from pathlib import Path
from typing import Annotated, Any, ClassVar, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetJsonSchemaHandler,
    PlainSerializer,
    SerializationInfo,
    ValidatorFunctionWrapHandler,
    WithJsonSchema,
    WrapValidator,
    model_validator,
)
from pydantic_core import CoreSchema, PydanticCustomError

from hidrocheck.text.nodes import Numeral
from hidrocheck.text.wording import Language, say


def format_error(key: str) -> PydanticCustomError:
    """Return a validation error whose message is `key` in `kb/wording/knowledge.yaml`."""
    return PydanticCustomError("worded", "{key}", {"key": key})


def _as_text(value: object) -> object:
    """Return a number or a boolean as text, and any other value unchanged."""
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value).removesuffix(".0") if isinstance(value, int | float) else value


class _NumericText(str):
    """Text that YAML read as a number, such as the clause `4.10`.

    Lock files hold a hash that was made from the number, so `Versioned.content` gives `number` instead of the text.
    """

    __slots__ = ("number",)
    number: object


def _keep_as_typed(value: object, check: ValidatorFunctionWrapHandler) -> object:
    """Validate a text field, keeping the exact digits of a value that YAML read as a number."""
    if not isinstance(value, Numeral):
        return check(_as_text(value))
    digits = _NumericText(value.text)
    digits.number = _as_text(value)
    return digits


def _serialise_text(text: str, info: SerializationInfo) -> object:
    """Return a text field as it was typed or, when the content is dumped for hashing, as YAML read it."""
    return text.number if isinstance(text, _NumericText) and info.context == _AS_CONTENT else str(text)


_AS_CONTENT = "content"
_ANY_SCALAR = WithJsonSchema({"type": ["string", "number", "boolean"]})

Id = Annotated[str, Field(pattern=r"^[a-z0-9]+([-.][a-z0-9]+)*$", max_length=80)]
Identifier = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$", max_length=80)]
Version = Annotated[str, Field(pattern=r"^\d+\.\d+\.\d+$")]
# This type holds an expression or a value as text, even if YAML read it as a number.
ScalarText = Annotated[str, BeforeValidator(_as_text), _ANY_SCALAR]
# This type holds text that must be shown exactly as it was typed, because clause 4.10 is not clause 4.1.
VerbatimText = Annotated[str, WrapValidator(_keep_as_typed), PlainSerializer(_serialise_text), _ANY_SCALAR]


# Every format derives from this class, so it is immutable and refuses unknown keys.
class Format(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, allow_inf_nan=False)

    shorthand: ClassVar[str | None] = None  # the key that a lone value stands for

    @model_validator(mode="before")
    @classmethod
    def _expand_shorthand(cls, data: object) -> object:
        return {cls.shorthand: data} if cls.shorthand and isinstance(data, str | int | float) else data

    @classmethod
    def __get_pydantic_json_schema__(cls, core_schema: CoreSchema, handler: GetJsonSchemaHandler, /) -> dict[str, Any]:
        schema = handler(core_schema)
        if cls.shorthand:
            handler.resolve_ref_schema(schema)["type"] = ["object", "string", "number", "boolean"]
        return schema


class Text(Format):
    """A text in English and Spanish. If only one language is given, that language serves for both."""

    shorthand = "en"
    en: VerbatimText = ""
    es: VerbatimText = ""

    @model_validator(mode="after")
    def _require_some_text(self) -> Self:
        if not (self.en.strip() or self.es.strip()):
            raise format_error("empty_text")
        return self

    def say(self, language: Language) -> str:
        return ((self.es or self.en) if language == "es" else (self.en or self.es)).strip()


class ChoiceFormat(Text):
    """The name of a choice in each language, and other accepted spellings."""

    aliases: tuple[ScalarText, ...] = ()
    kind_of: Identifier | None = Field(
        None, description="The choice whose row is used in a table that has no row for this one."
    )


class CitationFormat(Format):
    """A reference to the work that was consulted, the place in that work, and the author whom the work credits."""

    shorthand = "title"
    id: Id | None = Field(None, description="A key of `sources`.")
    title: VerbatimText | None = Field(None, description="The name of a work that `sources` does not list.")
    at: VerbatimText | None = Field(None, description="The table, clause or section.")
    after: str | None = Field(None, description="The author whom the source credits.")
    second_hand: bool = Field(False, description="True if this clause was seen only in someone else's account of it.")

    @model_validator(mode="after")
    def _require_id_or_title(self) -> Self:
        if bool(self.id) == bool(self.title):
            raise format_error("id_or_title")
        return self


class CaseFormat(Format):
    """One way to get a value. The first case whose `when` holds is used."""

    shorthand = "value"
    when: ScalarText | None = None
    value: ScalarText | None = Field(
        None, description="Leave this out if the case has no value, and say why in `note`."
    )
    note: Text | None = Field(None, description="Shown in reports when this case is used.")

    @model_validator(mode="after")
    def _require_value_or_note(self) -> Self:
        if self.value is None and self.note is None:
            raise format_error("value_or_note")
        return self


def _as_list(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


Equation = Annotated[
    tuple[CaseFormat, ...], BeforeValidator(_as_list, json_schema_input_type=CaseFormat | list[CaseFormat])
]
Limits = Annotated[
    tuple[ScalarText, ...], BeforeValidator(_as_list, json_schema_input_type=ScalarText | list[ScalarText])
]
Identifiers = Annotated[
    tuple[Identifier, ...], BeforeValidator(_as_list, json_schema_input_type=Identifier | list[Identifier])
]


class Versioned(Format):
    """An item of knowledge that has an id and a version, and that lock files can record."""

    id: Id
    version: Version
    title: Text

    not_hashed: ClassVar[dict[str, Any]] = {}  # keys that only shape reports, in the form of pydantic's `exclude`

    def content(self) -> dict[str, Any]:
        """Return the item as plain data, without its comments, layout, default values or version."""
        left_out = {"version": True, **self.not_hashed}
        dumped = self.model_dump(mode="json", exclude_defaults=True, exclude=left_out, context=_AS_CONTENT)
        content: dict[str, Any] = _collapse_whitespace(dumped)
        return content

    def sha256(self) -> str:
        """Return the hash of the content, which does not depend on the order of keys."""
        return hashlib.sha256(json.dumps(self.content(), sort_keys=True).encode()).hexdigest()


def _collapse_whitespace(data: Any) -> Any:
    """Return plain data with every run of whitespace in its texts replaced by one space."""
    if isinstance(data, dict):
        return {key: _collapse_whitespace(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_collapse_whitespace(item) for item in data]
    return " ".join(data.split()) if isinstance(data, str) else data


class SourceFormat(Format):
    """A published work. A text that is the same in both languages may be given once."""

    title: str | Text = Field(description="The name of the work in reports.")
    reference: str | Text = Field("", description="Authors, publisher and year.")
    opened: str | Text = Field("", description="The copy that was read.")
    second_hand: bool = Field(False, description="True if the original publication was not seen.")

    def say(self, language: Language) -> str:
        return say(self.title, language)


class VocabularyFormat(Versioned):
    """A file of sources, materials or linings, treated as one versioned item.

    It is versioned because the meaning of a name can change a verdict or its citation.
    """

    sources: dict[str, SourceFormat]
    materials: dict[str, ChoiceFormat]
    linings: dict[str, ChoiceFormat]


class SharedFormat(Format):
    """Sources, materials and linings, which tables and packs refer to by key."""

    version: Version = "1.0.0"
    sources: dict[Id, SourceFormat] = Field(default_factory=dict)
    materials: dict[Identifier, ChoiceFormat] = Field(default_factory=dict)
    linings: dict[Identifier, ChoiceFormat] = Field(default_factory=dict)

    def vocabulary(self, file: Path, *, built_in: bool) -> VocabularyFormat:
        """Return this file as a versioned item, whose id is made from the name of the file."""
        name = file.stem if built_in else f"own-{file.stem}"
        names: dict[str, Any] = {"sources": self.sources, "materials": self.materials, "linings": self.linings}
        return VocabularyFormat.model_construct(None, id=name, version=self.version, title=Text(en=name), **names)
