"""The unknown forces that join the pieces of a frame: two in each pin, and one along each two-force member."""

from collections.abc import Collection

from exgen.derivation.expressions import Letter
from exgen.derivation.measures import A_FORCE, TENSION
from exgen.derivation.tags import Source
from exgen.derivation.values import Unknown
from exgen.figures.teaching.marks import CutBar, Force
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.methods.statics.equilibrium_terms import Action
from exgen.methods.statics.frames import wording
from exgen.methods.statics.frames.pieces import Piece, Pieces, Pin
from exgen.methods.statics.geometry import RIGHT, UP
from exgen.methods.statics.loading import AS_DRAWN, Loading

# In millimetres: the stub of a sloping member is long enough to have its angle marked.
_SLOPING_STUB = 11.0


class Connections:
    """A pin's forces act to the right and upward on the piece that it ties, and the other way on the holder."""

    def __init__(self, loading: Loading, pieces: Pieces) -> None:
        self._loading = loading
        self._pieces = pieces
        self.tensions = {link: Unknown(f"N_{{{link.name}}}", A_FORCE.sensed(TENSION)) for link in pieces.links}
        self.in_pins = {pin: self._unknowns_in(pin) for pin in pieces.pins}

    @property
    def unknowns(self) -> list[Unknown]:
        return [*self.tensions.values(), *(force for forces in self.in_pins.values() for force in forces)]

    def _unknowns_in(self, pin: Pin) -> list[Unknown]:
        """They are C_x and C_y, unless those could be taken for a reaction, a sum of forces or another pin's."""
        structure = self._pieces.structure
        joint = pin.joint
        is_only_pin = sum(other.joint == joint for other in self._pieces.pins) == 1
        if is_only_pin and len(joint) == 1 and joint != "F" and joint not in structure.supports:
            symbols = [f"{joint}_{{x}}", f"{joint}_{{y}}"]
        else:
            member = next(member for member in structure.members_at(joint) if member in pin.piece.members)
            end = joint + member.end if member.start == joint else joint + member.start
            symbols = [f"X_{{{end}}}", f"Y_{{{end}}}"]
        return [Unknown(symbol, A_FORCE.sensed(AS_DRAWN)) for symbol in symbols]

    def on(self, group: Collection[Piece]) -> dict[str, list[Action]]:
        """By joint, what the rest of the frame does to these pieces."""
        holders = self._pieces.holders
        actions: dict[str, list[Action]] = {}
        for pin in self.in_pins:
            has_piece = pin.piece in group
            if has_piece != (holders[pin.joint] in group):
                actions.setdefault(pin.joint, []).extend(self._in_pin(pin, is_reversed=not has_piece))
        for link in self.tensions:
            ends = [joint for joint in (link.start, link.end) if holders[joint] in group]
            if len(ends) == 1:
                actions.setdefault(ends[0], []).append(self._pull(link, ends[0]))
        return actions

    def _in_pin(self, pin: Pin, *, is_reversed: bool) -> list[Action]:
        at = self._pieces.structure.joints[pin.joint]
        actions = []
        for force, way in zip(self.in_pins[pin], (RIGHT, UP), strict=True):
            bearing = way.reversed() if is_reversed else way
            source = Source(force, wording.PIN_FORCE(force=Letter(force.symbol)))
            actions.append(Action(at, bearing, force, source, Force(at, bearing.way, force.symbol)))
        return actions

    def _pull(self, link: Member, joint: str) -> Action:
        geometry = self._loading.geometry
        bearing = geometry.line(link).bearing
        if joint == link.end:
            bearing = bearing.reversed()
        at = self._pieces.structure.joints[joint]
        tension = self.tensions[link]
        source = Source(Quantity("N", (link.name,)), wording.LINK_FORCE(member=link.name))
        if bearing.is_square:
            return Action(at, bearing, tension, source, CutBar(at, bearing.way, tension.symbol))
        stub = CutBar(at, bearing.way, tension.symbol, _SLOPING_STUB)
        return Action(at, bearing, tension, source, stub, angle=geometry.angle_symbol(link))
