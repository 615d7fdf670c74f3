"""What the checks of a template need to know about each kind of load. A new kind needs a case in each function."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple, assert_never

from exgen.mechanics.loads import JointLoad, LineLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.units import FORCE, LINE_LOAD, MOMENT, Dimension


class Magnitude(NamedTuple):
    size: float
    dimension: Dimension


class Component(NamedTuple):
    """A part of a load that a diagram may show or hide by itself: that part `alone`, and the `rest` of the load."""

    noun: str
    alone: Load
    rest: tuple[Load, ...]


def magnitudes(load: Load) -> list[Magnitude]:
    """The numbers that a sheet would print for the load."""
    match load:
        case JointLoad() | PointLoad():
            resultant = abs(complex(load.fx, load.fy))
            found = [Magnitude(resultant, FORCE), Magnitude(abs(load.m), MOMENT)]
        case LineLoad():
            found = [Magnitude(abs(intensity), LINE_LOAD) for intensity in load.w]
        case _:
            assert_never(load)
    return [magnitude for magnitude in found if magnitude.size]


def components(load: Load) -> list[Component]:
    match load:
        case JointLoad() | PointLoad():
            return [
                Component("horizontal force", alone=replace(load, fy=0, m=0), rest=(replace(load, fx=0),)),
                Component("vertical force", alone=replace(load, fx=0, m=0), rest=(replace(load, fy=0),)),
                Component("couple", alone=replace(load, fx=0, fy=0), rest=(replace(load, m=0),)),
            ]
        case LineLoad():
            return [Component("line load", alone=load, rest=())]
        case _:
            assert_never(load)


def joint_under(load: Load, structure: Structure) -> str | None:
    """The joint on which the whole load stands, if there is one."""
    match load:
        case JointLoad():
            return load.joint
        case PointLoad():
            return _joint_at(structure, load.member, load.at)
        case LineLoad():
            return None
        case _:
            assert_never(load)


def _joint_at(structure: Structure, member_name: str, position: float) -> str | None:
    member = structure.member(member_name)
    span = structure.axis(member).span
    if is_zero(position, span):
        return member.start
    if is_zero(position - span, span):
        return member.end
    return None


def moved(load: Load, new_position: Callable[[str, float], float]) -> Load:
    """The load with each of its positions replaced by `new_position(member, position)`."""
    match load:
        case JointLoad():
            return load
        case PointLoad():
            return replace(load, at=new_position(load.member, load.at))
        case LineLoad():
            end = None if load.end is None else new_position(load.member, load.end)
            return replace(load, start=new_position(load.member, load.start), end=end)
        case _:
            assert_never(load)
