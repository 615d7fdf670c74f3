"""A step for each influence line: its functions, its corners and its drawing."""

from functools import partial
from itertools import pairwise

from exgen.derivation.expressions import Given, length
from exgen.derivation.functions import Function
from exgen.derivation.measures import A_LENGTH, Amount, Numbers
from exgen.derivation.tags import Role
from exgen.mechanics.curves.piecewise import Side
from exgen.mechanics.loads import JointLoad, Load, PointLoad
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.methods.moving_loads import wording
from exgen.methods.moving_loads.beam_lines import derive_section_line
from exgen.methods.moving_loads.drawings import line_graph, line_under_beam
from exgen.methods.moving_loads.line import SIDES, Deck, InfluenceLine, Segment, measure_of
from exgen.methods.moving_loads.truss_lines import derive_bar_line, panel_cut
from exgen.methods.moving_loads.unit_load import find_unit_reactions, simply_held
from exgen.methods.numeric.actions import tiny
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.forces import distinct
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.cuts import X
from exgen.methods.statics.loading import Loading
from exgen.methods.unsuitable import Unsuitable

_REACTION_WORDS = {
    "Rx": wording.THE_HORIZONTAL_REACTION,
    "Ry": wording.THE_REACTION,
    "R": wording.THE_REACTION,
    "Rm": wording.THE_FIXING_MOMENT,
}


class Lines:
    """Derives each line when it is first needed. `loading` is None where the reactions cannot be written by hand."""

    def __init__(self, deck: Deck) -> None:
        self.deck = deck
        self.loading = simply_held(deck)
        self.derived: dict[Quantity, InfluenceLine] = {}

    def of(self, effect: Quantity) -> InfluenceLine:
        if effect not in self.derived:
            self.derived[effect] = self._derive(effect)
        return self.derived[effect]

    def _derive(self, effect: Quantity) -> InfluenceLine:
        working = self.deck.working
        line = named_line(self.deck, effect, is_level=bool(self.loading) and is_level_beam(working.structure))
        if self.loading and not self.loading.reactions:
            find_unit_reactions(self.deck, self.loading)
        working.step(wording.LINE_OF(effect=line.words))
        is_by_hand = self.loading is not None and self._derive_by_hand(line, self.loading)
        if not is_by_hand:
            _quote(line)
        # The drawing stands beside the ordinates, unless it is an answer that they lead to.
        if not line.is_asked:
            line.draw(partial(line_graph, line))
            if is_by_hand:
                _show_corners(line)
        answer_ordinates(line)
        if line.is_asked:
            line.draw(partial(line_under_beam if is_level_beam(working.structure) else line_graph, line))
        return line

    def _derive_by_hand(self, line: InfluenceLine, loading: Loading) -> bool:
        effect = line.effect
        structure = loading.structure
        if effect.name in _REACTION_WORDS:
            reaction = loading.reactions.get(effect)
            if not isinstance(reaction, Function):
                return False
            self.deck.working.say(wording.IS_THAT_FUNCTION(reaction=reaction, formula=Numbers(reaction)))
            line.segments = [Segment(0, self.deck.length, reaction)]
            return True
        if is_level_beam(structure):
            asked = [each for each in self.deck.working.open("influence") if each.effect == effect]
            derive_section_line(line, loading, [load_place(self.deck, each) for each in asked])
            return True
        is_truss = all(member.is_bar for member in structure.members)
        cut = panel_cut(structure, structure.member(effect.member)) if is_truss and effect.name == "N" else None
        if cut:
            derive_bar_line(line, loading, cut)
        return cut is not None


def named_line(deck: Deck, effect: Quantity, *, is_level: bool) -> InfluenceLine:
    """A line with its symbol and its words, and no segments yet. The moment in one that `is_level` is sagging."""
    structure = deck.working.structure
    measure = measure_of(effect, is_level=is_level)
    if effect.name in _REACTION_WORDS:
        symbol = Loading.of(deck.working).reaction_symbol(effect)
        return InfluenceLine(deck, effect, symbol, _REACTION_WORDS[effect.name](joint=effect.joint), measure)
    if effect.name not in ("N", "V", "M"):
        raise Unsuitable(f"statics gives no influence line for {effect}.")
    member = structure.member(effect.member)
    if member.is_bar:
        words = wording.THE_BAR_FORCE(bar=member.name)
        return InfluenceLine(deck, effect, f"{effect.name}_{{{member.name}}}", words, measure)
    position = effect.position if effect.has_position else 0
    name = deck.name_at(deck.x_of(member.name, position)) if is_level_beam(structure) else ""
    section = name or wording.SECTION_AT(distance=Amount(position, A_LENGTH), joint=member.start)
    symbol = f"{effect.name}_{{{name}}}" if name else effect.name
    return InfluenceLine(deck, effect, symbol, wording.THE_SECTION_FORCE[effect.name](section=section), measure)


def _show_corners(line: InfluenceLine) -> None:
    """Those that are not zero."""
    for x in line.edges:
        for side in SIDES:
            if line.ordinate(x, side).stored:
                line.show_ordinate(x, side)


def answer_ordinates(line: InfluenceLine) -> None:
    working = line.deck.working
    for quantity in working.open("influence"):
        if quantity.effect == line.effect:
            working.answer(quantity, line.show_ordinate(*load_place(line.deck, quantity)), line.sign)


def load_place(deck: Deck, ordinate: Quantity) -> tuple[float, Side]:
    """The x of the unit load, and its side of any jump."""
    x = ordinate.position - deck.origin
    effect = ordinate.effect
    outer_end = {"before": 0, "after": deck.length}.get(ordinate.side or "")
    is_at_section = effect.has_position and deck.is_same(x, deck.x_of(effect.member, effect.position))
    if effect.name != "M" and is_at_section and outer_end is not None and deck.is_same(x, outer_end):
        raise Unsuitable(f"the load of {ordinate} is on the end joint itself, where the line has no ordinate.")
    return x, "before" if ordinate.side == "before" else "after"


def _quote(line: InfluenceLine) -> None:
    """From statics in numbers, for a structure with hinges, curves or sloping reactions."""
    deck = line.deck
    structure = deck.working.structure
    statics = Statics(structure)
    effect = line.effect
    segments = []
    rows = []
    for left, right in pairwise(deck.joints):
        member = next(member for member in structure.members if {member.start, member.end} == {left, right})
        stops = [deck.joints[left], deck.joints[right]]
        if effect.has_position and effect.member == member.name:
            stops.append(deck.x_of(member.name, effect.position))
        for low, high in pairwise(distinct(stops, stops[1] - stops[0])):
            # The load stands inside the interval, since at its ends it could be on either side of the section.
            near, far = (
                _effect_of(deck, statics, member, effect, low + share * (high - low)) for share in (1 / 3, 2 / 3)
            )
            first, last = (Given(tiny(end), Role.QUOTED) for end in (2 * near - far, 2 * far - near))
            expression = first + (last - first) * (X - length(low)) / length(high - low)
            segments.append(Segment(low, high, line.function(expression)))
            rows.append([wording.X_RANGE(low=low, high=high), first, last])
    line.segments = segments
    deck.working.say_once(wording.QUOTED)
    deck.working.table([wording.LOAD_BETWEEN, wording.AT_LEFT_END, wording.AT_RIGHT_END], rows)


def _effect_of(deck: Deck, statics: Statics, member: Member, effect: Quantity, x: float) -> float:
    """A load over a bar reaches its two joints by the lever rule."""
    share = (x - deck.joints[member.start]) / (deck.joints[member.end] - deck.joints[member.start])
    loads: list[Load] = [PointLoad(member.name, share * statics.structure.axis(member).span, fy=-1)]
    if member.is_bar:
        loads = [JointLoad(member.start, fy=share - 1), JointLoad(member.end, fy=-share)]
    return statics.solve(loads).value(effect)
