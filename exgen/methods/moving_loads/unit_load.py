"""The reactions of one rigid body under a unit load at x."""

from dataclasses import replace

from exgen.derivation.expressions import ONE, ZERO, Expr, Given, length
from exgen.derivation.functions import Function
from exgen.derivation.tags import Role
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Distance, Force, Mark
from exgen.figures.teaching.signs import Sign
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import FORCE
from exgen.methods.moving_loads import wording
from exgen.methods.moving_loads.line import Deck
from exgen.methods.statics.bodies import caption, distance_label, marks_of
from exgen.methods.statics.cuts import X
from exgen.methods.statics.geometry import Geometry
from exgen.methods.statics.loading import Case, Loading

# How far along the deck the unit load is drawn.
_DRAWN_AT = 0.3


def simply_held(deck: Deck) -> Loading | None:
    """The unloaded structure, if it is one body on two supports with vertical reactions, or a cantilever."""
    working = deck.working
    structure = replace(working.structure, loads=())
    loading = Loading(working, structure, Geometry(working), Case(per=FORCE))
    names = sorted(reaction.name for reaction in loading.restraints)
    has_hinge = structure.hinges or any(member.pinned for member in structure.members)
    if has_hinge or names not in (["Rx", "Ry", "Ry"], ["Rm", "Rx", "Ry"]):
        return None
    return loading


def find_unit_reactions(deck: Deck, loading: Loading) -> None:
    """A step that gives `loading` its reactions as functions of x."""
    working = deck.working
    working.step(wording.UNIT_REACTIONS)
    working.use_signs(Sign.AXES)
    working.draw(lambda: _sketch(deck, loading))
    place = {joint: x - deck.origin for joint, (x, _) in loading.structure.joints.items()}
    held = sorted((each for each in loading.restraints if each.name == "Ry"), key=lambda each: place[each.joint])
    for reaction in loading.restraints:
        loading.reactions[reaction] = ZERO

    def define(reaction: Quantity, expression: Expr, label: Sentence) -> None:
        function = Function(loading.reaction_symbol(reaction), expression, keeps_form=True)
        loading.reactions[reaction] = working.define(function, label=label)

    if len(held) == 1:
        (wall,) = held
        define(wall, ONE, wording.VERTICAL_FORCES)
        arm = X - length(place[wall.joint])
        define(Quantity("Rm", wall.arguments), arm, wording.MOMENTS_ABOUT(joint=wall.joint))
        return
    left, right = held
    span = length(place[right.joint] - place[left.joint])
    arms = {left: length(place[right.joint]) - X, right: X - length(place[left.joint])}
    for reaction, centre in ((left, right.joint), (right, left.joint)):
        symbol = loading.reaction_symbol(reaction)
        moment = Given(1, Role.UNIT_LOAD) * arms[reaction]
        label = wording.MOMENTS_GIVE(joint=centre, reaction=symbol, span=span, moment=moment)
        define(reaction, arms[reaction] / span, label)
    if place[left.joint] > 0 or place[right.joint] < deck.length:
        working.say(wording.BEYOND_A_SUPPORT)


def _sketch(deck: Deck, loading: Loading) -> Sketch:
    structure = loading.structure
    start = structure.joints[structure.deck[0]]
    x = _DRAWN_AT * deck.length
    is_truss = any(member.is_bar for member in structure.members)
    if is_truss:
        x = min(deck.joints.values(), key=lambda joint_x: abs(joint_x - x)) or x
    at = (deck.origin + x, start[1])
    marks: list[Mark] = [*marks_of(loading.actions_on(structure)), Force(at, (0, -1), "1", pulls=is_truss, known=True)]
    marks.append(Distance(start, at, "x"))
    for joint in structure.supports:
        distance = structure.joints[joint][0] - deck.origin
        if distance:
            marks.append(Distance(start, structure.joints[joint], distance_label(distance, structure)))
    return Sketch(caption(wording.UNIT_LOAD_AT_X, structure), structure, marks, supports=False, size=Size.HALF)
