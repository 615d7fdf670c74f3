"""Reading `Structure`'s arguments as a structure file.

A short form is what such a file holds, as `"AB"` for `Member("A", "B")` or `"pin"` for `Support("pin")`.
Objects are written out as the keys that they stand for, and the whole as JSON, which is YAML too. So the short
forms, their checks and their messages are exactly those of a file.
"""

import json
import math
import re
import reprlib
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from exgen.arguments import built_in, is_finite, is_list, is_number
from exgen.errors import ExgenError
from exgen.expressions.scope import Scope
from exgen.mechanics.hanging import Cable
from exgen.mechanics.loads import AxleTrain, ConcentratedLoad, LineLoad, MovingUniform
from exgen.mechanics.model import Arch, Member, Structure, Support, is_rigid
from exgen.mechanics.strains import Misfit, Temperature
from exgen.mechanics.units import Units
from exgen.structure_files.schema import StructureFileSpec
from exgen.structure_files.solved import parse_structure

KEYWORDS = list(StructureFileSpec.model_fields)

_SOURCE = "Structure"
_LINE_OF_SOURCE = re.compile(rf"^{_SOURCE}:(\d+)")
_MAX_DEPTH = 6
# In degrees.
_SAME_ANGLE = 1e-9
_LINE_LOAD_KEYS = {"start": "from", "end": "to"}
_MEMBER_KEYWORDS = ("members", "bars", "arches", "cables")


@dataclass(frozen=True)
class ReadStructure:
    """`scope` holds the symbols, if there are any."""

    structure: Structure
    find: dict[str, str]
    scope: Scope | None


def read_short_forms(given: Mapping[str, Any]) -> ReadStructure:
    if not given:
        raise ExgenError(f"{_SOURCE}: give joints with members, bars, arches or cables, or else a truss.")
    _refuse_overridden(given)
    described = _with_strains_among_loads({**given, **_members_by_keyword(given)})
    lines = []
    for keyword, value in described.items():
        lines.append(f"{keyword}: {json.dumps(_as_data(value, keyword), ensure_ascii=False)}")
    try:
        solved = parse_structure("\n".join(lines), _SOURCE)
    except ExgenError as error:
        raise ExgenError(_naming_keyword(str(error), list(described))) from None
    return ReadStructure(
        structure=solved.structure,
        find={str(name): str(expression) for name, expression in solved.find.items()},
        scope=solved.scope if solved.structure.is_symbolic else None,
    )


def _with_strains_among_loads(given: dict[str, Any]) -> dict[str, Any]:
    """A file lists temperatures and misfits among its loads."""
    described = dict(given)
    strains = described.pop("strains", ())
    loads = described.get("loads", ())
    if not is_list(strains):
        raise ExgenError(f"{_SOURCE}: strains must be a list, not {reprlib.repr(strains)}.")
    if len(strains) and is_list(loads):
        described["loads"] = [*loads, *strains]
    return described


def _refuse_overridden(given: Mapping[str, Any]) -> None:
    """`dataclasses.replace` passes on the members that an earlier `section` or `truss` made, and those would win."""
    members = list(given["members"]) if is_list(given.get("members")) else []
    if not members or not all(isinstance(member, Member) for member in members):
        return
    if "truss" in given and any(member.start == "L0" for member in members):
        raise ExgenError(f"{_SOURCE}: the members are those of a truss already. Make a new Structure from `truss`.")
    has_other_members = "bars" in given or "arches" in given or "truss" in given
    if "section" in given and not has_other_members and all(member.EI or member.EA for member in members):
        raise ExgenError(
            f"{_SOURCE}: every Member has its own stiffness, which `section` does not change. "
            "Make a new Structure, or change the members."
        )


def _naming_keyword(message: str, keywords: list[str]) -> str:
    """Each keyword was written on a line of its own, so a line's number tells which one is at fault."""
    return _LINE_OF_SOURCE.sub(lambda line: f"{_SOURCE}, in {keywords[int(line[1]) - 1]}", message)


def _members_by_keyword(given: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """A file lists bars, arches and cables apart, where `members` may hold `Member` objects of every kind."""
    grouped: dict[str, dict[str, Any]] = {}
    names_and_objects = []
    for keyword in _MEMBER_KEYWORDS:
        if isinstance(given.get(keyword), Mapping):
            grouped[keyword] = dict(given[keyword])
        elif is_list(given.get(keyword)):
            grouped[keyword] = {}
            names_and_objects += [(keyword, entry) for entry in given[keyword]]
        elif keyword in given:
            raise ExgenError(f"{_SOURCE}: {keyword} must be a list or a dict, not {reprlib.repr(given[keyword])}.")
    halves_by_arch: dict[Arch, list[Member]] = {}
    for keyword, entry in names_and_objects:
        if isinstance(entry, Member) and entry.arch is not None:
            halves_by_arch.setdefault(_checked_arch(entry.arch), []).append(entry)
        else:
            _add_entry(grouped, keyword, entry)
    for arch, halves in halves_by_arch.items():
        _add(grouped, "arches", _arch_name(arch), _arch_keys(arch, halves))
    return grouped


def _add_entry(grouped: dict[str, dict[str, Any]], keyword: str, entry: Any) -> None:
    if isinstance(entry, str):
        _add(grouped, keyword, entry, {})
    elif isinstance(entry, Arch) and keyword == "arches":
        _add(grouped, keyword, _arch_name(entry), _non_default_fields(entry, without=("joints",)))
    elif isinstance(entry, Member) and entry.cable is not None:
        _add(grouped, "cables", f"{entry.start}{entry.end}", _cable_keys(entry))
    elif isinstance(entry, Member):
        keys = _stiffness(entry) | _pins(entry)
        _add(grouped, "bars" if entry.is_bar else keyword, f"{entry.start}{entry.end}", keys)
    else:
        raise ExgenError(f"{_SOURCE}, in {keyword}: {reprlib.repr(entry)} is neither a name nor a Member.")


def _add(grouped: dict[str, dict[str, Any]], keyword: str, name: str, keys: dict[str, Any]) -> None:
    group = grouped.setdefault(keyword, {})
    if name in group:
        raise ExgenError(f"{_SOURCE}, in {keyword}: {name} is listed twice.")
    group[name] = keys


def _stiffness(member: Member) -> dict[str, Any]:
    return _non_default_fields(member, without=("start", "end", "is_bar", "arch", "pinned"))


def _pins(*members: Member) -> dict[str, Any]:
    if not all(is_list(member.pinned) for member in members):
        raise ExgenError(f"{_SOURCE}: the `pinned` of a Member lists joints, as in pinned=['B'].")
    pinned = [joint for member in members for joint in member.pinned]
    return {"pinned": pinned} if pinned else {}


def _cable_keys(member: Member) -> dict[str, Any]:
    if not isinstance(member.cable, Cable) or member != Member(member.start, member.end, cable=member.cable):
        raise ExgenError(f"{_SOURCE}: a cable is a Member with two joints, a Cable and nothing else.")
    return _non_default_fields(member.cable)


def _checked_arch(arch: Any) -> Arch:
    """Its joints may have been given as a list."""
    if not isinstance(arch, Arch) or not is_list(arch.joints) or len(arch.joints) != 3:
        raise ExgenError(f"{_SOURCE}: {reprlib.repr(arch)} is not an Arch through three joints.")
    left, middle, right = map(str, arch.joints)
    return replace(arch, joints=(left, middle, right))


def _arch_name(arch: Arch) -> str:
    return "".join(_checked_arch(arch).joints)


def _arch_keys(arch: Arch, halves: list[Member]) -> dict[str, Any]:
    left, middle, right = arch.joints
    ends = sorted(f"{half.start}{half.end}" for half in halves)
    if ends != sorted([left + middle, middle + right]) or _stiffness(halves[0]) != _stiffness(halves[1]):
        raise ExgenError(
            f"{_SOURCE}, in members: beside short forms, an arch needs the halves {left + middle} and "
            f"{middle + right} with one stiffness. Otherwise give the whole structure as objects."
        )
    return _non_default_fields(arch, without=("joints",)) | _stiffness(halves[0]) | _pins(*halves)


def _non_default_fields(record: Any, without: tuple[str, ...] = ()) -> dict[str, Any]:
    """The fields of a dataclass, less those that are left at their defaults."""
    found = {}
    for field in fields(record):
        value = getattr(record, field.name)
        is_default = not is_list(value) and value == field.default
        if value is None and not is_default:
            # In a file it would mean the default, and so a load or a spring could vanish unnoticed.
            raise ExgenError(f"{_SOURCE}: the {field.name} of a {type(record).__name__} cannot be None.")
        if field.name not in without and not is_default:
            found[field.name] = value
    return found


def _as_data(value: Any, keyword: str, depth: int = 0) -> Any:
    """Only dicts, lists, text and None, as a file's reader gives them."""
    if depth > _MAX_DEPTH:
        raise ExgenError(f"{_SOURCE}, in {keyword}: lists and dicts are nested too deeply.")
    value = _object_as_keys(value)
    if value is None or isinstance(value, str):
        return value
    if is_rigid(value) and keyword in (*_MEMBER_KEYWORDS, "section"):
        return "rigid"
    if is_number(value) and is_finite(value):
        # The file's reader takes every value as text, since it may hold a unit or an expression.
        return repr(built_in(value))
    if isinstance(value, Mapping):
        return {str(key): _as_data(item, keyword, depth + 1) for key, item in value.items()}
    if is_list(value):
        return [_as_data(item, keyword, depth + 1) for item in value]
    raise ExgenError(f"{_SOURCE}, in {keyword}: {reprlib.repr(value)} is not a finite number, text, a list or a dict.")


def _object_as_keys(value: Any) -> Any:
    """The keys that a file has for one of the model's objects. Anything else stays as it is."""
    if isinstance(value, LineLoad):
        return {_LINE_LOAD_KEYS.get(name, name): item for name, item in _non_default_fields(value).items()}
    if isinstance(value, ConcentratedLoad):
        return _point_load_keys(value)
    if isinstance(value, Temperature):
        faces = {"top": value.top, "bottom": value.bottom}
        return _non_default_fields(value, without=tuple(faces)) | {"temperature": faces}
    if isinstance(value, Misfit):
        return _non_default_fields(value, without=("excess",)) | {"misfit": value.excess}
    if isinstance(value, Support | AxleTrain | MovingUniform | Units | Cable):
        return _non_default_fields(value)
    return value


def _point_load_keys(load: ConcentratedLoad) -> dict[str, Any]:
    """An object's `angle` only says how to print fx and fy, where a file's goes with `force` in their place."""
    if not _is_along_its_angle(load):
        # A file's load needs some size, even if that is zero.
        return {"fy": 0} | _non_default_fields(load, without=("angle",))
    return {"force": math.hypot(load.fx, load.fy)} | _non_default_fields(load, without=("fx", "fy"))


def _is_along_its_angle(load: ConcentratedLoad) -> bool:
    if load.angle is None or not all(map(is_finite, (load.fx, load.fy, load.angle))):
        return False
    difference = math.degrees(math.atan2(load.fy, load.fx)) - load.angle
    return abs(math.remainder(difference, 360)) < _SAME_ANGLE
