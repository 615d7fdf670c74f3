"""A structure's mirror image, and its likeness in US customary units."""

from dataclasses import replace
from typing import assert_never

from exgen.mechanics.customary import CUSTOMARY, Restatement
from exgen.mechanics.hanging import Cable
from exgen.mechanics.loads import (
    AxleTrain,
    JointLoad,
    LineLoad,
    Load,
    MovingLoad,
    MovingUniform,
    PointLoad,
    mirrored_angle,
)
from exgen.mechanics.model import Member, Structure, Support
from exgen.mechanics.scalars import tidy
from exgen.mechanics.strains import Misfit, Strain, Temperature
from exgen.mechanics.units import EXPANSION, FORCE, LENGTH, LINE_LOAD, MOMENT, RIGIDITY, TEMPERATURE, Dimension

_TO_CUSTOMARY = Restatement(is_customary=True)


def mirrored(structure: Structure) -> Structure:
    """Left and right change places. Every name stays with its joint or member."""
    xs = [x for x, _ in structure.joints.values()]
    # The mirror stands midway between the extreme joints, so the structure keeps its place.
    twice_middle = min(xs, key=float) + max(xs, key=float)
    return replace(
        structure,
        joints={name: (tidy(twice_middle - x), y) for name, (x, y) in structure.joints.items()},
        supports={joint: _mirrored_support(support) for joint, support in structure.supports.items()},
        loads=tuple(load.mirrored() for load in structure.loads),
        deck=tuple(reversed(structure.deck)),
        members=tuple(_mirrored_member(member, twice_middle) for member in structure.members),
        strains=tuple(strain.mirrored() for strain in structure.strains),
    )


def _mirrored_member(member: Member, twice_middle: float) -> Member:
    if member.cable is None or member.cable.through is None:
        return member
    x, y = member.cable.through
    return replace(member, cable=Cable(through=(tidy(twice_middle - x), y)))


def _mirrored_support(support: Support) -> Support:
    return replace(support, angle=mirrored_angle(support.angle), dx=-support.dx, rotation=-support.rotation)


def in_customary_units(structure: Structure) -> Structure:
    """The similar structure in kips and feet that `customary` describes, for one in numbers of kN and m."""
    feet = _TO_CUSTOMARY.factor(LENGTH)
    return replace(
        structure,
        joints={name: (x * feet, y * feet) for name, (x, y) in structure.joints.items()},
        members=tuple(_restated_member(member, structure.relative_stiffness) for member in structure.members),
        supports={joint: _restated_support(support) for joint, support in structure.supports.items()},
        loads=tuple(_restated_load(load) for load in structure.loads),
        moving={name: _restated_moving_load(load) for name, load in structure.moving.items()},
        units=CUSTOMARY,
        strains=tuple(map(_restated_strain, structure.strains)),
    )


def _restated(value: float, dimension: Dimension) -> float:
    return tidy(value * _TO_CUSTOMARY.factor(dimension))


def _restated_if_given(value: float | None, dimension: Dimension) -> float | None:
    return None if value is None else _restated(value, dimension)


def _restated_member(member: Member, relative_stiffness: tuple[str, ...]) -> Member:
    """A relative stiffness, such as the 2 of 2EI, has no unit and stays as it is."""
    return replace(
        member,
        EI=member.EI if "EI" in relative_stiffness else _restated_if_given(member.EI, RIGIDITY),
        EA=member.EA if "EA" in relative_stiffness else _restated_if_given(member.EA, FORCE),
        GA=_restated_if_given(member.GA, FORCE),
        alpha=_restated_if_given(member.alpha, EXPANSION),
        depth=_restated_if_given(member.depth, LENGTH),
        cable=member.cable and _restated_cable(member.cable),
    )


def _restated_cable(cable: Cable) -> Cable:
    if cable.through is None:
        return Cable(H=_restated_if_given(cable.H, FORCE), length=_restated_if_given(cable.length, LENGTH))
    x, y = cable.through
    return Cable(through=(_restated(x, LENGTH), _restated(y, LENGTH)))


def _restated_strain(strain: Strain) -> Strain:
    match strain:
        case Temperature():
            return replace(strain, top=_restated(strain.top, TEMPERATURE), bottom=_restated(strain.bottom, TEMPERATURE))
        case Misfit():
            return replace(strain, excess=_restated(strain.excess, LENGTH))
        case _:
            assert_never(strain)


def _restated_support(support: Support) -> Support:
    return replace(
        support,
        kx=_restated(support.kx, LINE_LOAD),
        ky=_restated(support.ky, LINE_LOAD),
        kr=_restated(support.kr, MOMENT),
        dx=_restated(support.dx, LENGTH),
        dy=_restated(support.dy, LENGTH),
    )


def _restated_load(load: Load) -> Load:
    match load:
        case JointLoad():
            return replace(
                load, fx=_restated(load.fx, FORCE), fy=_restated(load.fy, FORCE), m=_restated(load.m, MOMENT)
            )
        case PointLoad():
            return replace(
                load,
                at=_restated(load.at, LENGTH),
                fx=_restated(load.fx, FORCE),
                fy=_restated(load.fy, FORCE),
                m=_restated(load.m, MOMENT),
            )
        case LineLoad():
            first, last = load.w
            return replace(
                load,
                w=(_restated(first, LINE_LOAD), _restated(last, LINE_LOAD)),
                start=_restated(load.start, LENGTH),
                end=_restated_if_given(load.end, LENGTH),
            )
        case _:
            assert_never(load)


def _restated_moving_load(load: MovingLoad) -> MovingLoad:
    match load:
        case AxleTrain():
            return AxleTrain(
                axles=tuple(_restated(axle, FORCE) for axle in load.axles),
                spacing=tuple(_restated(gap, LENGTH) for gap in load.spacing),
            )
        case MovingUniform():
            return MovingUniform(w=_restated(load.w, LINE_LOAD), length=_restated_if_given(load.length, LENGTH))
        case _:
            assert_never(load)
