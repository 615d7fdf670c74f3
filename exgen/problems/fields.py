"""The building blocks of the file schemas."""

import re
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, WithJsonSchema

from exgen.errors import ExgenError, suggest
from exgen.expressions.grammar import parse
from exgen.mechanics.units import parse_unit


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)


def text_field(check: Callable[[str], object], schema: dict[str, Any] | None = None) -> tuple[Any, Any]:
    """Validators for text that keeps its file and line. Text with a {placeholder} is checked when filled."""

    def validate(value: Any) -> str:
        if not isinstance(value, str):
            raise ValueError("one value is needed here. Quote text that starts with { or [")
        try:
            placeholders = re.findall(r"\{([^{}]*)\}", value)
            for placeholder in placeholders:
                parse(placeholder)
            if not placeholders:
                check(value)
        except ExgenError as error:
            raise ValueError(str(error)) from None
        return value

    return PlainValidator(validate), WithJsonSchema(schema or {"type": ["string", "number", "boolean"]})


def check_word(word: str, known: tuple[str, ...]) -> str:
    if word not in known:
        raise ExgenError(f"'{word}' is not known. {suggest(word, known)}")
    return word


def one_of(*known: str) -> tuple[Any, Any]:
    schema = {"anyOf": [{"enum": list(known)}, {"type": "string", "pattern": r"\{.*\}"}]}
    return text_field(lambda word: check_word(word, known), schema)


def _check_name(name: str) -> None:
    if not re.fullmatch(r"[^\W\d]\w{0,29}", name):
        raise ExgenError(f"'{name[:40]}' is not a name: use a letter, then letters, digits or _.")


def shorthand(expand: Callable[[Any], Any], accepted: Any) -> Any:
    """Lets a file give a short form, which `expand` turns into the full one."""
    return BeforeValidator(expand, json_schema_input_type=accepted)


Prose = Annotated[str, *text_field(len)]
Identifier = Annotated[str, *text_field(_check_name)]
Expression = Annotated[str, *text_field(parse)]
UnitText = Annotated[str, *text_field(parse_unit)]
