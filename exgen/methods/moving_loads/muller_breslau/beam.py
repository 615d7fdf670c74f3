"""A level beam from left to right: its supports, its hinges and its spans, and the place of a release."""

from itertools import pairwise
from typing import NamedTuple

from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.methods.moving_loads.line import Deck
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.unsuitable import Unsuitable


class Span(NamedTuple):
    """Between two neighbouring supports, which are at the x of `low` and of `high`."""

    left: str
    right: str
    low: float
    high: float

    @property
    def name(self) -> str:
        return self.left + self.right

    @property
    def length(self) -> float:
        return self.high - self.low


class Release(NamedTuple):
    """Where an effect is released. `field` is Ry, Rm, V or M. A section lies in the member that starts at `joint`."""

    field: str
    joint: str
    x: float

    @property
    def is_section(self) -> bool:
        return self.field in ("V", "M")


class Beam:
    def __init__(self, deck: Deck) -> None:
        self.deck = deck
        self.structure = deck.working.structure
        self.joints = list(deck.joints)
        self._require_plain()
        self.supports = [joint for joint in self.joints if joint in self.structure.supports]
        self.walls = [joint for joint in self.supports if self.structure.supports[joint].type == "fixed"]
        self.hinges = [joint for joint in self.joints[1:-1] if self._is_pinned(joint)]
        self.spans = [Span(*ends, *map(deck.joints.__getitem__, ends)) for ends in pairwise(self.supports)]
        for wall in self.walls:
            if self._is_pinned(wall) or wall in self.joints[1:-1]:
                raise Unsuitable(f"the fixed support {wall} must be at an end of the beam, and hold it rigidly.")

    def _require_plain(self) -> None:
        structure = self.structure
        if not is_level_beam(structure) or len(structure.members) != len(self.joints) - 1:
            raise Unsuitable("it needs a level beam whose whole length is the deck.")
        for joint, support in structure.supports.items():
            is_sloping = support.type == "roller" and support.angle % 180 != 90
            if support.type not in ("pin", "roller", "fixed") or support.has_spring or is_sloping:
                raise Unsuitable(f"the support {joint} must be a pin, a level roller or a fixed end, with no spring.")

    def _is_pinned(self, joint: str) -> bool:
        return any(self.structure.is_pinned(member, joint) for member in self.structure.members_at(joint))

    @property
    def is_determinate(self) -> bool:
        """Under vertical loads."""
        return len(self.supports) + len(self.walls) == 2 + len(self.hinges)

    @property
    def unbroken(self) -> list[str]:
        """The supports whose moments statics does not give, if there is no hinge."""
        return [joint for joint in self.supports if joint in self.walls or joint in self.supports[1:-1]]

    def is_supported_at(self, x: float) -> bool:
        return any(self.deck.is_same(x, self.deck.joints[joint]) for joint in self.supports)

    def members_in(self, span: Span) -> list[Member]:
        joints = self.joints[self.joints.index(span.left) : self.joints.index(span.right) + 1]
        return [member for member in self.structure.members if member.start in joints and member.end in joints]

    def span_after(self, joint: str) -> Span | None:
        """The one that holds the member on the right of a joint. An overhang is in none."""
        x = self.deck.joints[joint]
        return next((span for span in self.spans if span.low <= x < span.high), None)

    def runs_leftward(self, member: Member) -> bool:
        return self.deck.joints[member.end] < self.deck.joints[member.start]

    def release_of(self, effect: Quantity) -> Release:
        if effect.name == "Ry" or (effect.name == "Rm" and effect.joint in self.walls):
            return Release(effect.name, effect.joint, self.deck.joints[effect.joint])
        if effect.name not in ("V", "M"):
            raise Unsuitable(f"it releases a vertical reaction, a fixing moment, V or M, and not {effect}.")
        member = self.structure.member(effect.member)
        x = self.deck.x_of(member.name, effect.position)
        for joint in (member.start, member.end):
            if self.deck.is_same(x, self.deck.joints[joint]):
                x = self.deck.joints[joint]
                is_free_to_turn = joint not in self.walls and joint in (self.joints[0], self.joints[-1], *self.hinges)
                if joint in (self.joints[0], self.joints[-1]) and joint not in self.supports:
                    raise Unsuitable(f"{joint} is a free end, so there is nothing to release there.")
                if effect.name == "M" and is_free_to_turn:
                    raise Unsuitable(f"the moment at {joint} is zero under any load, so there is nothing to release.")
        return Release(effect.name, member.end if self.runs_leftward(member) else member.start, x)
