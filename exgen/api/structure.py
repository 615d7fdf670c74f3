"""The `Structure` that Python programs build: the model's own, with a constructor that takes short forms too."""

import operator
import reprlib
from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from typing import Any, get_type_hints

from exgen.api.short_forms import KEYWORDS, read_short_forms
from exgen.arguments import checker_for, is_finite
from exgen.errors import ExgenError, suggest
from exgen.expressions.scope import Scope
from exgen.mechanics import model
from exgen.mechanics.scalars import is_formula
from exgen.structure_files.solved import SolvedStructure

_FIELDS = [field.name for field in fields(model.Structure)]
_FIELD_TYPES = get_type_hints(model.Structure)


class _CountingEveryModel(type):
    """The solver and structure files make the model's own class, and to a program that is a `Structure` too."""

    def __instancecheck__(cls, instance: object) -> bool:
        if cls is Structure:
            return isinstance(instance, model.Structure)
        return super().__instancecheck__(instance)


class Structure(model.Structure, metaclass=_CountingEveryModel):
    """A plane structure, from objects such as `Member`, from the keys of a structure file, or from both.

    Objects alone are kept as they are given, and checked by `solve`. Anything else is read and checked at once, as a
    file is. Either way, the attributes hold objects and numbers.
    """

    # What a file says beyond the model. `dataclasses.replace` leaves these behind, as they may no longer hold.
    _find: Mapping[str, str] = {}
    _scope: Scope | None = None
    _ratios: tuple[str, ...] = ()
    # The contents that were found to be objects, which need no second look while they stay the same.
    _checked: Sequence[object] = ()

    def __init__(self, /, *positional: Any, **keywords: Any) -> None:
        given = _by_name(positional, keywords)
        if _is_all_objects(given):
            super().__init__(**given)
            vars(self).update(_checked=_contents(self))
            return
        relative_stiffness = given.pop("relative_stiffness", ())
        if not _fits_field("relative_stiffness", relative_stiffness):
            raise ExgenError(f"Structure: relative_stiffness lists EI or EA, not {reprlib.repr(relative_stiffness)}.")
        read = read_short_forms(given)
        super().__init__(**_fields_of(replace(read.structure, relative_stiffness=relative_stiffness)))
        vars(self).update(_find=read.find, _scope=read.scope, _ratios=read.structure.relative_stiffness)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, model.Structure):
            return NotImplemented
        return _however_written(self) == _however_written(other)


def solved_form(structure: model.Structure) -> SolvedStructure:
    """A program may have changed the structure's lists since it was made, so short forms are looked for again."""
    given = _fields_of(structure)
    if not (_is_as_checked(structure) or _is_all_objects(given)):
        return solved_form(Structure(**given))
    if type(structure) is not Structure:
        return SolvedStructure(model.Structure(**given))
    given["relative_stiffness"] = structure.relative_stiffness or structure._ratios
    return SolvedStructure(model.Structure(**given), dict(structure._find), structure._scope)


def _by_name(positional: tuple[Any, ...], keywords: dict[str, Any]) -> dict[str, Any]:
    if len(positional) > len(_FIELDS):
        raise ExgenError(f"Structure: at most {len(_FIELDS)} arguments can be given without their names.")
    given = dict(zip(_FIELDS, positional, strict=False))
    known = [*_FIELDS, *KEYWORDS]
    for keyword in keywords:
        if keyword not in known:
            raise ExgenError(f"Structure: unknown keyword '{keyword}'. {suggest(keyword, known)}")
        if keyword in given:
            raise ExgenError(f"Structure: {keyword} is given twice.")
    return given | keywords


def _fields_of(structure: model.Structure) -> dict[str, Any]:
    return {name: getattr(structure, name) for name in _FIELDS}


def _contents(structure: model.Structure) -> list[object]:
    """Everything in the lists and dicts that a program could change."""
    contents: list[object] = [*structure.members, *structure.loads, *structure.hinges, *structure.deck]
    contents += structure.strains
    for named in (structure.joints, structure.supports, structure.moving):
        contents += [*named, *named.values()]
    return contents


def _is_as_checked(structure: model.Structure) -> bool:
    if type(structure) is not Structure:
        return False
    contents = _contents(structure)
    return len(contents) == len(structure._checked) and all(map(operator.is_, contents, structure._checked))


def _is_all_objects(given: Mapping[str, Any]) -> bool:
    """Whether the model can take these arguments as they are."""
    return "joints" in given and "members" in given and all(_fits_field(name, value) for name, value in given.items())


def _fits_field(name: str, value: Any) -> bool:
    is_number = _is_scalar_or_rigid if name == "members" else _is_scalar
    return name in _FIELD_TYPES and checker_for(_FIELD_TYPES[name], is_number)(value)


def _is_scalar(value: Any) -> bool:
    """A finite number, or a formula from a structure with symbols."""
    return is_formula(value) or is_finite(value)


def _is_scalar_or_rigid(value: Any) -> bool:
    return _is_scalar(value) or model.is_rigid(value)


def _however_written(structure: model.Structure) -> model.Structure:
    """With tuples for lists, and without `relative_stiffness`, which a file sets by itself and changes no number."""
    return model.Structure(
        joints={name: (x, y) for name, (x, y) in structure.joints.items()},
        members=tuple(structure.members),
        supports=structure.supports,
        loads=tuple(structure.loads),
        hinges=tuple(structure.hinges),
        deck=tuple(structure.deck),
        moving=structure.moving,
        units=structure.units,
        strains=tuple(structure.strains),
    )
