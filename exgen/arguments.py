"""Checking what a Python program passes in, against the annotations of what it calls.

A value of the wrong type would otherwise fail somewhere deep inside, with an error that does not name it.
"""

import inspect
import math
import os
import reprlib
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import fields, is_dataclass
from datetime import date
from functools import cache, wraps
from numbers import Integral, Real
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, ParamSpec, TypeVar, Union, get_args, get_origin, get_type_hints

from exgen.errors import ExgenError, suggest, system_errors_explained

FilePath = str | os.PathLike[str]
Checker = Callable[[Any], bool]

Parameters = ParamSpec("Parameters")
Returned = TypeVar("Returned")

_IN_WORDS: dict[object, str] = {
    str: "text",
    bool: "True or False",
    int: "a whole number",
    float: "a number",
    date: "a datetime",
    NoneType: "None",
    os.PathLike: "a path",
    Callable: "a function",
}


def checked(function: Callable[Parameters, Returned]) -> Callable[Parameters, Returned]:
    """Makes a function raise `ExgenError` for arguments that do not fit it, and for files that the system refuses.

    `Annotated[int, range(1, 61)]` bounds a whole number.
    """
    signature = inspect.signature(function)
    name = function.__name__

    @wraps(function)
    def call(*positional: Parameters.args, **keywords: Parameters.kwargs) -> Returned:
        for keyword in keywords:
            if keyword not in signature.parameters:
                known = [parameter for parameter in signature.parameters if parameter != "self"]
                raise ExgenError(f"{name}: unknown keyword '{keyword}'. {suggest(keyword, known)}")
        try:
            bound = signature.bind(*positional, **keywords)
        except TypeError as error:
            raise ExgenError(f"{name}: {error}.") from None
        for parameter, value in bound.arguments.items():
            wanted = signature.parameters[parameter].annotation
            if not checker_for(wanted)(value):
                raise ExgenError(f"{name}: `{parameter}` must be {_in_words(wanted)}, not {reprlib.repr(value)}.")
            bound.arguments[parameter] = built_in(value)
        with system_errors_explained():
            return function(*bound.args, **bound.kwargs)

    return call


def as_path(path: FilePath) -> Path:
    """With ~ for the home folder, since no shell has expanded it."""
    text = os.fsdecode(path)
    if "\0" in text:
        raise ExgenError(f"{text[:60]!a} is not a path: it holds a zero byte.")
    if text.startswith(("~/", "~\\")):
        return Path(text).expanduser()
    return Path(text)


def is_number(value: object) -> bool:
    """NumPy's numbers and fractions count. True, False and a whole number too large for a float do not."""
    if isinstance(value, Integral):
        return is_finite(value)
    return isinstance(value, Real)


def is_finite(value: Any) -> bool:
    """Whether this is a finite number, of any library that can give it as a float."""
    try:
        return math.isfinite(value) and not isinstance(value, bool)
    except (TypeError, ValueError, OverflowError):
        return False


def is_list(value: object) -> bool:
    """Also a tuple, a set or an array."""
    if isinstance(value, (list, tuple)):
        return True
    is_lone_number = getattr(value, "shape", None) == ()
    return isinstance(value, Collection) and not isinstance(value, str | bytes | Mapping) and not is_lone_number


def built_in(value: Any) -> Any:
    """Another library's number as Python's own. Anything else stays as it is."""
    if not is_number(value):
        return value
    return int(value) if isinstance(value, Integral) else float(value)


@cache
def checker_for(annotation: Any, is_float: Checker = is_number) -> Checker:
    """A test of whether a value fits the annotation, down to each item and field. `is_float` tests a `float`."""
    origin = get_origin(annotation)
    if annotation in (inspect.Parameter.empty, Any):
        return lambda value: True
    if annotation is float:
        return is_float
    if annotation is int:
        return lambda value: isinstance(value, Integral) and not isinstance(value, bool)
    if origin is Literal:
        return lambda value: isinstance(value, str) and value in get_args(annotation)
    if origin is Annotated:
        _, allowed = get_args(annotation)
        return lambda value: checker_for(int)(value) and int(value) in allowed
    if origin in (Union, UnionType):
        return _checker_for_any_of([checker_for(choice, is_float) for choice in get_args(annotation)])
    if origin in (Mapping, Sequence, tuple):
        return _checker_for_collection(annotation, is_float)
    if isinstance(annotation, type) and is_dataclass(annotation):
        return _checker_for_record(annotation, is_float)
    kind = origin or annotation
    return lambda value: isinstance(value, kind)


def _checker_for_any_of(choices: list[Checker]) -> Checker:
    first, *others = choices
    if not others:
        return first
    rest = _checker_for_any_of(others)
    return lambda value: first(value) or rest(value)


def _checker_for_collection(annotation: Any, is_float: Checker) -> Checker:
    """The items of a tuple are taken to be of one type."""
    inner = get_args(annotation)
    first_fits = checker_for(inner[0], is_float)
    if get_origin(annotation) is Mapping:
        value_fits = checker_for(inner[1], is_float)
        return lambda given: (
            isinstance(given, Mapping) and all(first_fits(key) and value_fits(value) for key, value in given.items())
        )
    if get_origin(annotation) is tuple and Ellipsis not in inner:
        return lambda given: is_list(given) and len(given) == len(inner) and all(map(first_fits, given))
    return lambda given: is_list(given) and all(map(first_fits, given))


def _checker_for_record(kind: type, is_float: Checker) -> Checker:
    hints = get_type_hints(kind)
    tests = [(field.name, field.default, checker_for(hints[field.name], is_float)) for field in fields(kind)]

    def fits_record(record: Any) -> bool:
        if not isinstance(record, kind):
            return False
        for name, default, fits in tests:
            value = getattr(record, name)
            # Most fields are left at their defaults, and a small structure takes no longer to solve than to check.
            if value is not default and not fits(value):
                return False
        return True

    return fits_record


def _in_words(annotation: Any) -> str:
    origin = get_origin(annotation)
    inner = get_args(annotation)
    if origin is Annotated:
        return f"a whole number from {inner[1][0]:,} to {inner[1][-1]:,}"
    if origin in (Union, UnionType):
        return " or ".join(map(_in_words, inner))
    if origin is Mapping:
        return f"a dict from {_in_words(inner[0])} to {_in_words(inner[1])}"
    if origin is Sequence:
        return f"a list, each item {_in_words(inner[0])}"
    return _IN_WORDS.get(origin or annotation) or f"a {annotation.__name__}"
