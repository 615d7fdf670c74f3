"""Reading YAML into a Pydantic model, with errors that give the file and line.

Each scalar reaches the model as the text that was typed, and the model decides what is a number. That text
remembers its line, so `at` can place a fault that is found long after the file was read.
"""

import logging
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from exgen.decoding import decode, without_code_fence
from exgen.errors import ExgenError, suggest
from exgen.files import read_bytes
from exgen.yaml_input.tree import QUOTE_IT, PlacedError, Route, Tree

MAX_BYTES = 200_000
_DOS_END_OF_FILE = "\x1a"

Model = TypeVar("Model", bound=BaseModel)


class _Placing:
    """A class, since every field of every variant enters one and `contextmanager` is slow."""

    def __init__(self, text: str | None, subject: str) -> None:
        self._text = text
        self._subject = subject

    def __enter__(self) -> None:
        return

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, ExgenError) and not isinstance(error, PlacedError):
            pieces = [getattr(self._text, "place", ""), self._subject, str(error)]
            raise PlacedError(": ".join(piece for piece in pieces if piece)) from None


def at(text: str | None, subject: str = "") -> _Placing:
    """Give any refusal raised inside the place where this text was written."""
    return _Placing(text, subject)


def read_text(path: Path) -> str:
    """A file as editors save it. Where its encoding has to be guessed, a warning says so on standard error."""
    decoded = decode(read_bytes(path, MAX_BYTES), str(path))
    if decoded.guess:
        _warn_once(
            f"{path} is not UTF-8, and its encoding was taken to be {decoded.guess}. "
            f"Check that '{decoded.sample}' looks right, and save the file as UTF-8."
        )
    return tidied(decoded.text)


def tidied(text: str) -> str:
    """With plain line ends, and without what an editor or a copy from a page leaves around it."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip(_DOS_END_OF_FILE)
    return without_code_fence(text)


@cache
def _warn_once(message: str) -> None:
    """One command may read a file many times, and from places that have no report to add a warning to."""
    logging.getLogger(__name__).warning("Warning: %s", message)


def load_model(text: str, source: str, model: type[Model]) -> Model:
    """`source` is the name that messages give the file. Of several faults, one is reported."""
    tree = Tree(text, source)
    try:
        return model.model_validate(tree.data)
    except ValidationError as failure:
        errors = failure.errors(include_url=False)
        # A misspelt key also makes the right one missing, and the misspelling is the cause.
        error = next((error for error in errors if error["type"] == "extra_forbidden"), errors[0])
        raise PlacedError(f"{tree.place(error['loc'])}: {_explain(error, model)}") from None


def _explain(error: Any, model: type[BaseModel]) -> str:
    """One of Pydantic's errors, in words for the file's author."""
    route = error["loc"]
    kind = error["type"]
    is_empty = error["input"] is None
    key = _last_key(route)
    if kind == "extra_forbidden":
        message = f"unknown key '{key}'. {suggest(key, _known_keys(model, route[:-1]))}"
        # What follows the comma in {ask: Find R, the reaction} is read as a key with no value.
        return f"{message} {QUOTE_IT}." if is_empty else message
    if kind == "missing":
        return f"'{key}' is missing."
    if is_empty:
        return f"{key} is empty."
    if kind in ("model_type", "dict_type"):
        return f"{key} must be a mapping, such as {{name: value}}."
    if kind in ("list_type", "tuple_type"):
        return f"{key} must be a list, such as [a, b]."
    cause = error["msg"].removeprefix("Value error, ").replace("Input should", "it must").rstrip(".")
    return f"{key}: {cause}.".replace("?.", "?")


def _last_key(route: Route) -> str:
    for step in reversed(route):
        # Pydantic adds the step "[key]" when the fault is in a mapping's key.
        if isinstance(step, str) and step != "[key]":
            return step
    return "the file"


def _known_keys(model: type[BaseModel], route: Route) -> list[str]:
    """The keys that the mapping at the end of this route may have."""
    for step in route:
        # A list index, or a name that the author chose, leads to no other model.
        model = _model_in(_annotations(model).get(str(step))) or model
    return list(_annotations(model))


def _annotations(model: type[BaseModel]) -> dict[str, Any]:
    """The type of each field, by its key in the file."""
    return {field.alias or name: field.annotation for name, field in model.model_fields.items()}


def _model_in(annotation: Any) -> type[BaseModel] | None:
    """The LoadSpec of `list[LoadSpec] | None`."""
    arguments = get_args(annotation)
    if isinstance(annotation, type) and not arguments and issubclass(annotation, BaseModel):
        return annotation
    for argument in arguments:
        if model := _model_in(argument):
            return model
    return None
