"""The building blocks of the file schemas."""

import re
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, PlainValidator, WithJsonSchema

from exgen.errors import ExgenError, suggest
from exgen.expressions.grammar import parse
from exgen.mechanics.units import parse_unit

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


class Strict(BaseModel):
    """A part of a file, in which an unknown key is refused."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def text_field(
    check: Callable[[str], object], words: tuple[str, ...] = (), *, has_placeholders: bool = True
) -> PlainValidator:
    """A validator for text that keeps its file and line.

    `check` raises `ExgenError` for bad text. Text with a {placeholder} cannot be checked until it is filled, so only
    the placeholder is parsed here. `words` are offered by editors.
    """

    def validate(value: Any) -> str:
        if not isinstance(value, str):
            raise ValueError("one value is needed here. Quote text that starts with { or [")
        try:
            placeholders = _PLACEHOLDER.findall(value) if has_placeholders else []
            for placeholder in placeholders:
                parse(placeholder)
            if not placeholders:
                check(value)
        except ExgenError as error:
            raise ValueError(str(error)) from None
        return value

    return PlainValidator(validate, json_schema_input_type=Annotated[str, _json_schema(words)])


def _json_schema(words: tuple[str, ...]) -> WithJsonSchema:
    if not words:
        # An editor reads 4 and true as a number and a boolean, where exgen keeps the text.
        return WithJsonSchema({"type": ["string", "number", "boolean"]})
    text_with_placeholder = {"type": "string", "pattern": r"\{"}
    return WithJsonSchema({"anyOf": [{"enum": list(words)}, text_with_placeholder]})


def check_word(word: str, known: tuple[str, ...]) -> str:
    """The known word that this is, in any letter case."""
    for candidate in known:
        if candidate.casefold() == word.casefold():
            return candidate
    raise ExgenError(f"'{word}' is not known. {suggest(word, known)}")


def one_of(*known: str) -> PlainValidator:
    """Accepts these words in any letter case, and keeps the text as it was typed."""
    return text_field(lambda word: check_word(word, known), known)


def _check_name(name: str) -> None:
    if not re.fullmatch(r"[^\W\d]\w{0,29}", name):
        raise ExgenError(f"'{name[:40]}' is not a name: use a letter, then letters, digits or _.")


def _accept_any(text: str) -> None:
    return


Prose = Annotated[str, text_field(_accept_any)]
Identifier = Annotated[str, text_field(_check_name)]
Expression = Annotated[str, text_field(parse)]
UnitText = Annotated[str, text_field(parse_unit)]
