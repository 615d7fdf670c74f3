"""The building blocks of the file schemas."""

import re
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, PlainValidator, WithJsonSchema

from exgen.errors import ExgenError, suggest
from exgen.expressions.grammar import parse
from exgen.mechanics.units import parse_unit


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def text_field(
    check: Callable[[str], object], words: tuple[str, ...] = (), *, is_filled: bool = True
) -> PlainValidator:
    """A validator for text that keeps its file and line. Text with a {placeholder} is checked when filled."""

    def validate(value: Any) -> str:
        if not isinstance(value, str):
            raise ValueError("one value is needed here. Quote text that starts with { or [")
        try:
            placeholders = re.findall(r"\{([^{}]*)\}", value) if is_filled else []
            for placeholder in placeholders:
                parse(placeholder)
            if not placeholders:
                check(value)
        except ExgenError as error:
            raise ValueError(str(error)) from None
        return value

    listed = {"anyOf": [{"enum": list(words)}, {"type": "string", "pattern": r"\{"}]}
    schema = WithJsonSchema(listed if words else {"type": ["string", "number", "boolean"]})
    return PlainValidator(validate, json_schema_input_type=Annotated[str, schema])


def check_word(word: str, known: tuple[str, ...]) -> str:
    """The known word that this is, in any letter case."""
    for candidate in known:
        if candidate.casefold() == word.casefold():
            return candidate
    raise ExgenError(f"'{word}' is not known. {suggest(word, known)}")


def one_of(*known: str) -> PlainValidator:
    return text_field(lambda word: check_word(word, known), known)


def _check_name(name: str) -> None:
    if not re.fullmatch(r"[^\W\d]\w{0,29}", name):
        raise ExgenError(f"'{name[:40]}' is not a name: use a letter, then letters, digits or _.")


Prose = Annotated[str, text_field(len)]
Identifier = Annotated[str, text_field(_check_name)]
Expression = Annotated[str, text_field(parse)]
UnitText = Annotated[str, text_field(parse_unit)]
