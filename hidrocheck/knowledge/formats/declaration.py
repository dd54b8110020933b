"""This module has the means to declare a format: the base class `Format`, `Field` and `Validators`.

A format is a dataclass that pydantic validates. Importing pydantic takes a quarter of the time of a small check, so
pydantic is imported only when a file is validated, and knowledge that was compiled earlier loads without it.
"""

import dataclasses
import datetime
import inspect
from collections.abc import Callable, Iterable
from types import ModuleType
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, dataclass_transform

if TYPE_CHECKING:
    from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
    from pydantic_core import CoreSchema


def Field(  # noqa: N802, since it stands for pydantic's function of the same name
    default: Any = dataclasses.MISSING,
    *,
    default_factory: Any = dataclasses.MISSING,
    exclude: bool = False,
    **settings: object,
) -> Any:
    """Declare a key of a format. `exclude` leaves the key out of the content hash, and `settings` go to pydantic."""
    return dataclasses.field(default=default, default_factory=default_factory, metadata=settings | {"exclude": exclude})


class Validators:
    """An annotation that stands for some of pydantic's annotations, which `make` creates from the module `pydantic`."""

    def __init__(self, make: Callable[[ModuleType], Iterable[object]]) -> None:
        self._make = make

    def __get_pydantic_core_schema__(self, annotated_type: Any, handler: "GetCoreSchemaHandler") -> "CoreSchema":
        import pydantic

        return handler.generate_schema(Annotated[annotated_type, *self._make(pydantic)])


def constraints(**settings: object) -> Validators:
    """Return an annotation with constraints of `pydantic.Field`, such as `pattern`."""
    return Validators(lambda pydantic: [pydantic.Field(**settings)])


def format_error(key: str) -> ValueError:
    """Return a validation error whose message is `key` in `kb/wording/knowledge.yaml`."""
    from pydantic_core import PydanticCustomError

    return PydanticCustomError("worded", "{key}", {"key": key})


@dataclass_transform(kw_only_default=True, frozen_default=True)
class Format:
    """The base of every format, which is immutable and refuses unknown keys.

    The methods that `dataclass` would generate for each format are written here once, because generating them is slow.
    """

    __dataclass_fields__: ClassVar[dict[str, dataclasses.Field[Any]]]
    __pydantic_config__: ClassVar[dict[str, object]] = {"extra": "forbid", "allow_inf_nan": False}
    shorthand: ClassVar[str | None] = None  # the key that a lone value stands for

    def __init_subclass__(cls) -> None:
        dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)(cls)

    def __init__(self, **values: object) -> None:
        for field in dataclasses.fields(self):
            vars(self)[field.name] = values.pop(field.name, _default_of(field))
        if values or any(value is dataclasses.MISSING for value in vars(self).values()):
            raise TypeError(f"{type(self).__name__} takes the keys {list(vars(self))}")

    def __post_init__(self) -> None:
        """Raise a `format_error` if the keys do not fit together. pydantic calls this after validating each key."""

    def __setattr__(self, name: str, value: object) -> None:
        raise dataclasses.FrozenInstanceError(name)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __hash__(self) -> int:
        return hash(frozenset(vars(self).items()))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{key}={value!r}' for key, value in vars(self).items())})"

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: "GetCoreSchemaHandler", /) -> "CoreSchema":
        from pydantic_core import core_schema

        def expand_shorthand(data: object) -> object:
            return {cls.shorthand: data} if isinstance(data, str | int | float) else data

        if not cls.shorthand:
            return handler(source)
        # The reference moves to the outer schema, or later uses of the format would skip the expansion.
        inner = dict(handler.resolve_ref_schema(handler(source)))
        reference = inner.pop("ref", None)
        return core_schema.no_info_before_validator_function(expand_shorthand, inner, ref=reference)

    @classmethod
    def __get_pydantic_json_schema__(cls, source: "CoreSchema", handler: "GetJsonSchemaHandler", /) -> dict[str, Any]:
        schema = handler(source)
        definition = handler.resolve_ref_schema(schema)
        definition["description"] = inspect.getdoc(cls)
        if cls.shorthand:
            definition["type"] = ["object", "string", "number", "boolean"]
        return schema


class NumericText(str):
    """Text that YAML read as a number, such as the clause `4.10`.

    Lock files hold a hash that was made from the number, so the hashed data has `number` instead of the text.
    """

    __slots__ = ("number",)
    number: object


def as_data(value: Any, *, for_hash: bool = False) -> Any:
    """Return a format, or any part of one, as plain data without the keys that have their default values.

    With `for_hash`, the data is what the content hash covers, in the types that JSON has.
    """
    if isinstance(value, Format):
        kept = (field for field in dataclasses.fields(value) if not (for_hash and field.metadata.get("exclude")))
        value = {field.name: given for field in kept if (given := getattr(value, field.name)) != _default_of(field)}
    if isinstance(value, dict):
        return {key: as_data(item, for_hash=for_hash) for key, item in value.items()}
    if isinstance(value, tuple):
        return [as_data(item, for_hash=for_hash) for item in value]
    if for_hash and isinstance(value, datetime.date):
        return value.isoformat()
    if for_hash and isinstance(value, str):
        return " ".join(str(value.number if isinstance(value, NumericText) else value).split())
    return value


def _default_of(field: dataclasses.Field[Any]) -> object:
    """Return the default value of a key, or `dataclasses.MISSING` if the key is required."""
    return field.default if field.default_factory is dataclasses.MISSING else field.default_factory()
