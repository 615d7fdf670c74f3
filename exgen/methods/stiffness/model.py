"""What the steps of the method share: the freedoms, each member's matrix, and how values are measured."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from exgen.derivation.expressions import EA, EI, ZERO, Expr, Given, Stiffness
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_MOMENT, A_ROTATION, ANTICLOCKWISE, RIGHTWARD, UPWARD, Measure
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Unknown
from exgen.derivation.working import Working
from exgen.mechanics.model import Member, Structure
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.statics.geometry import RIGHT, UP
from exgen.methods.statics.loading import Loading
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.freedoms import Freedoms, Place, Way

BEARINGS = {Way.X: RIGHT, Way.Y: UP}
FORCES = {Way.X: A_FORCE.sensed(RIGHTWARD), Way.Y: A_FORCE.sensed(UPWARD), Way.TURN: A_MOMENT.sensed(ANTICLOCKWISE)}
_MOVEMENTS = {
    Way.X: A_LENGTH.sensed(RIGHTWARD),
    Way.Y: A_LENGTH.sensed(UPWARD),
    Way.TURN: A_ROTATION.sensed(ANTICLOCKWISE),
}
_FORCE_LETTERS = {Way.X: "H", Way.Y: "R", Way.TURN: "M"}


def end_force_symbol(member: Member, place: Place) -> str:
    """Such as M_BA, for the moment on the end B of the member between A and B."""
    far = member.end if place.joint == member.start else member.start
    return f"{_FORCE_LETTERS[place.way]}_{{{place.joint}{far}}}"


@dataclass(eq=False)
class Element:
    """A member whose `matrix` gives the force along each of its `places` for a unit movement of each.

    `held` has the forces on its ends while every freedom is held, and `forces` the final ones.
    """

    member: Member
    places: Sequence[Place]
    matrix: Mapping[tuple[Place, Place], Expr]
    held: dict[Place, Expr] = field(default_factory=dict, kw_only=True)
    forces: dict[Place, Expr] = field(default_factory=dict, kw_only=True)

    @property
    def name(self) -> str:
        return self.member.name

    def held_source(self, place: Place) -> Source:
        return Source((self.name, place), wording.THE_HELD[place.way](member=self.name, joint=place.joint))

    def force_symbol(self, place: Place, *, is_held: bool = False) -> str:
        return end_force_symbol(self.member, place) + ("^{F}" if is_held else "")


@dataclass(eq=False)
class Bar(Element):
    """`stiffness` is EA/L, and `pulls` holds how much a unit movement of each place lengthens it."""

    stiffness: Expr
    pulls: Mapping[Place, Expr]
    held_tension: Expr = ZERO


@dataclass(eq=False)
class Beam(Element):
    """A member that bends. `axial` is its EA/L, or zero if it keeps its length."""

    span: Span
    axial: Expr


@dataclass(eq=False)
class Model:
    """`known` holds the movements that settlements and strains cause while every freedom is held.

    `direct` holds the terms of the loads that reach each place without bending a member.
    """

    loading: Loading
    freedoms: Freedoms
    elements: list[Element] = field(default_factory=list)
    known: dict[Place, Expr] = field(default_factory=dict)
    growths: dict[str, Expr] = field(default_factory=dict)
    direct: dict[Place, list[Expr]] = field(default_factory=dict)

    @property
    def working(self) -> Working:
        return self.loading.working

    @property
    def structure(self) -> Structure:
        return self.loading.structure

    @property
    def bars(self) -> list[Bar]:
        return [element for element in self.elements if isinstance(element, Bar)]

    @property
    def beams(self) -> list[Beam]:
        return [element for element in self.elements if isinstance(element, Beam)]

    @cached_property
    def unknowns(self) -> dict[int, Unknown]:
        """By the freedom's number."""
        groups = self.freedoms.free
        return {group.number: Unknown(group.symbol, self.movement_measure(group.way)) for group in groups}

    def freedom(self, place: Place) -> Expr:
        """The unknown that moves this place, or zero."""
        return self.unknowns.get(self.freedoms.number(place), ZERO)

    @cached_property
    def symbol(self) -> Stiffness | None:
        """EI or EA, if every stiffness is a multiple of it. A spring or an imposed movement needs its value."""
        structure = self.structure
        if structure.strains or any(each.has_spring or each.settles for each in structure.supports.values()):
            return None
        if all(member.is_bar for member in structure.members):
            symbol = EA
        elif any(map(self.freedoms.stretches, structure.members)):
            return None
        else:
            symbol = EI
        is_unstated = all(getattr(member, symbol.symbol) is None for member in structure.members)
        return symbol if is_unstated or symbol.symbol in structure.relative_stiffness else None

    def rigidity(self, member: Member, kind: Stiffness) -> Expr:
        """The member's EI or EA."""
        size = getattr(member, kind.symbol) or 1
        if self.symbol is None:
            return Given(size, Role.STIFFNESS, kind.symbol)
        return kind if size == 1 else Given(size, Role.STIFFNESS) * kind

    def movement_measure(self, way: Way) -> Measure:
        return _MOVEMENTS[way].over(self.symbol)

    def stiffness_measure(self, force: Way = Way.X, movement: Way = Way.X) -> Measure:
        dimension = FORCES[force].dimension.times(_MOVEMENTS[movement].dimension, -1)
        return Measure(dimension, times=self.symbol)
