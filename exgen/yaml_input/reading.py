"""Reading YAML into a Pydantic model, with errors that give the file and line.

Every scalar stays the text that was typed, so `007` and `2027-03-14` lose nothing, and the model
decides what is a number. No tag builds an object.
"""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, Self, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from ruamel.yaml import YAML, nodes
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from exgen.decoding import decode, without_code_fence
from exgen.errors import ExgenError, suggest
from exgen.files import read_bytes

MAX_BYTES = 200_000
_MAX_VALUES = 50_000
_MAX_DEPTH = 20
_QUOTE_IT = "Inside { } or [ ], a comma splits a value unless it is quoted"

Model = TypeVar("Model", bound=BaseModel)
Route = tuple[str | int, ...]


class PlacedError(ExgenError):
    """Its message already names the file and line."""


class Located(str):
    """Text that remembers its file and line."""

    place: str

    def __new__(cls, text: str, place: str = "") -> Self:
        located = super().__new__(cls, text)
        located.place = place
        return located


@contextmanager
def at(text: str | None, subject: str = "") -> Iterator[None]:
    """Give any refusal raised inside the place where this text was written."""
    try:
        yield
    except PlacedError:
        raise
    except ExgenError as error:
        raise PlacedError(": ".join(filter(None, (getattr(text, "place", ""), subject, str(error))))) from None


def read_text(path: Path) -> str:
    """A file as editors save it. Where its encoding has to be guessed, a warning says so on standard error."""
    decoded = decode(read_bytes(path, MAX_BYTES), str(path))
    if decoded.guess:
        _warn_once(
            f"{path} is not UTF-8, and its encoding was taken to be {decoded.guess}. "
            f"Check that '{decoded.sample}' looks right, and save the file as UTF-8."
        )
    text = decoded.text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    return without_code_fence(text)


@cache
def _warn_once(message: str) -> None:
    """One command may read a file many times, and from places that have no report to add a warning to."""
    logging.getLogger(__name__).warning("Warning: %s", message)


def load_model(text: str, source: str, model: type[Model]) -> Model:
    tree = _Tree(text, source)
    try:
        return model.model_validate(tree.data)
    except ValidationError as failure:
        errors = failure.errors(include_url=False)
        # A misspelt key also makes the right one missing, and the misspelling is the cause.
        error = next((error for error in errors if error["type"] == "extra_forbidden"), errors[0])
        raise PlacedError(f"{tree.place(error['loc'])}: {_explain(error, model)}") from None


def _explain(error: Any, model: type[BaseModel]) -> str:
    route, kind = error["loc"], error["type"]
    key = next((step for step in reversed(route) if isinstance(step, str) and step != "[key]"), "the file")
    if kind == "extra_forbidden":
        hint = f" {_QUOTE_IT}." if error["input"] is None else ""
        return f"unknown key '{key}'. {suggest(key, _known_keys(model, route[:-1]))}{hint}"
    if kind == "missing":
        return f"'{key}' is missing."
    if error["input"] is None:
        return f"{key} is empty."
    if kind in ("model_type", "dict_type"):
        return f"{key} must be a mapping, such as {{name: value}}."
    if kind in ("list_type", "tuple_type"):
        return f"{key} must be a list, such as [a, b]."
    return (
        f"{key}: {error['msg'].removeprefix('Value error, ').replace('Input should', 'it must').rstrip('.')}.".replace(
            "?.", "?"
        )
    )


def _known_keys(model: type[BaseModel], route: Route) -> list[str]:
    def fields(of: type[BaseModel]) -> dict[str, Any]:
        return {field.alias or name: field.annotation for name, field in of.model_fields.items()}

    def inner_model(annotation: Any) -> type[BaseModel] | None:
        if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, BaseModel):
            return annotation
        return next(filter(None, map(inner_model, get_args(annotation))), None)

    for step in route:
        model = inner_model(fields(model).get(str(step))) or model
    return list(fields(model))


class _Tree:
    def __init__(self, text: str, source: str) -> None:
        self.source = source
        self.lines: dict[Route, int] = {(): 1}
        self.count = 0
        try:
            root = YAML(typ="safe", pure=True).compose(text.removeprefix("\ufeff").replace("\N{NO-BREAK SPACE}", " "))
        except MarkedYAMLError as error:
            raise self._syntax_error(error, text) from None
        except (YAMLError, RecursionError, AssertionError, ValueError):
            raise PlacedError(f"{source}: this is not a YAML file that can be read.") from None
        if root is None:
            raise PlacedError(f"{source}: the file is empty.")
        self.data = self._build(root, ())

    def _syntax_error(self, error: MarkedYAMLError, text: str) -> PlacedError:
        mark = error.problem_mark or error.context_mark
        opened = f" ({error.context}, from line {error.context_mark.line + 1})" if error.context_mark else ""
        line = text.split("\n")[mark.line] if mark.line <= text.count("\n") else ""
        hint = "Indent with spaces, not tabs." if "\t" in line else "Quote any text that holds { } [ ] or a colon."
        return PlacedError(f"{self.source}:{mark.line + 1}: not valid YAML: {error.problem}{opened}. {hint}")

    def place(self, route: Sequence[str | int]) -> str:
        known: Route = ()
        for step in route:
            known = (*known, step) if (*known, step) in self.lines else known
        return f"{self.source}:{self.lines[known]}"

    def _refuse(self, node: nodes.Node, cause: str) -> PlacedError:
        return PlacedError(f"{self.source}:{node.start_mark.line + 1}: {cause}")

    def _build(self, node: nodes.Node, route: Route) -> Any:
        self.count += 1
        if self.count > _MAX_VALUES or len(route) > _MAX_DEPTH:
            raise self._refuse(node, f"a file may hold {_MAX_VALUES} values, nested {_MAX_DEPTH} deep, at most.")
        self.lines.setdefault(route, node.start_mark.line + 1)
        if not str(node.tag).startswith("tag:yaml.org,2002:") or "python" in str(node.tag):
            raise self._refuse(node, f"the tag {node.tag} is not allowed.")
        if isinstance(node, nodes.ScalarNode):
            is_null = str(node.tag).endswith(":null")
            return None if is_null else Located(node.value, f"{self.source}:{node.start_mark.line + 1}")
        is_list = isinstance(node, nodes.SequenceNode)
        if getattr(node, "flow_style", False):
            self._check_commas(node.value if is_list else [part for pair in node.value for part in pair])
        if is_list:
            return [self._build(child, (*route, index)) for index, child in enumerate(node.value)]
        return self._mapping(node, route)

    def _check_commas(self, children: list[nodes.Node]) -> None:
        plain = [child for child in children if isinstance(child, nodes.ScalarNode) and not child.style]
        for index, child in enumerate(plain):
            closes_later = any(
                later.value.count(")") > later.value.count("(") for later in plain[index + 1 : index + 8]
            )
            if child.value.count("(") > child.value.count(")") and closes_later:
                raise self._refuse(
                    child, f"'{child.value}' is cut short. {_QUOTE_IT}: write 'M(AB, 4)' with the quotes."
                )

    def _mapping(self, node: nodes.Node, route: Route) -> dict[str, Any]:
        merged: dict[str, Any] = {}
        own: dict[str, Any] = {}
        for key, value in node.value:
            if not isinstance(key, nodes.ScalarNode):
                raise self._refuse(key, "a key must be plain text. Quote any text that starts with { or [.")
            if key.value in own:
                raise self._refuse(key, f"'{key.value}' is given twice.")
            if key.value == "<<" and isinstance(value, nodes.MappingNode):
                merged |= self._build(value, (*route, "<<"))
                continue
            self.lines[*route, key.value] = key.start_mark.line + 1
            own[Located(key.value, self.place((*route, key.value)))] = self._build(value, (*route, key.value))
        return merged | own
