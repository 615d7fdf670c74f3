"""The closing check of an influence line: the same force by another route."""

from functools import partial

from exgen.derivation.expressions import At, length
from exgen.derivation.functions import Function
from exgen.derivation.measures import A_NUMBER, Amount
from exgen.derivation.values import Value
from exgen.methods.moving_loads import wording
from exgen.methods.moving_loads.line import InfluenceLine, stretch_words
from exgen.methods.moving_loads.standing import Placed, loaded_deck
from exgen.methods.moving_loads.truss_lines import PanelCut, balance, bar_force, piece_sketch, unit_load_at
from exgen.methods.numeric.parts import part_of
from exgen.methods.statics.cut_drawing import cut_sketch
from exgen.methods.statics.cuts import Walk, X
from exgen.methods.statics.geometry import Geometry
from exgen.methods.statics.loading import Case, Loading
from exgen.methods.statics.reactions import find_reactions
from exgen.methods.statics.wording import CHECK, PIECE


def check_by_statics(line: InfluenceLine, placed: Placed, case: Case) -> None:
    """For a moment or a reaction of a level beam. A shear would depend on the side that an axle stands on."""
    working = line.deck.working
    effect = line.effect
    standing = placed.standing
    where = [stretch_words(low, high) for low, high in standing.covered]
    if standing.axles:
        where = [wording.AT_PLACES(places=[axle.x for axle in standing.axles])]
    claim = wording.CHECK_BY_STATICS(effect=line.words, found=Amount(placed.value), where=where)
    working.step(CHECK, claim, is_numbered=False)
    structure = loaded_deck(working.structure, placed.standing, line.deck.origin)
    loading = Loading(working, structure, Geometry(working), case)
    find_reactions(loading, title=None)
    if effect.name != "M":
        working.check(wording.BY_STATICS, loading.reactions[effect], Value("", placed.value))
        return
    member = structure.member(effect.member)
    walk = Walk.from_simpler_side(loading, member)
    label = wording.ABOUT_THE_CUT
    section = line.deck.x_of(member.name, effect.position)
    if len(standing.axles) == 1 and not structure.hinges and not line.deck.is_same(standing.axles[0].x, section):
        # The line came from the piece without the load, so that one would only repeat its equation.
        left_end, right_end = sorted((member.start, member.end), key=lambda joint: structure.joints[joint][0])
        walk = Walk(loading, member, left_end if standing.axles[0].x < section else right_end)
        label = wording.ON_LOADED_PIECE
    cut = walk.stretch_at(effect.position).cut_at(walk.x_of(effect.position))
    working.draw(partial(cut_sketch, cut, "M", PIECE, line.deck.name_at(section)))
    moment = working.find("M", cut.expression("M"), placed.value.measure, label=label)
    working.check(wording.ON_THE_LINE, placed.value, Value("", moment))


def check_by_other_piece(line: InfluenceLine, loading: Loading, cut: PanelCut) -> None:
    deck = line.deck
    working = deck.working
    x = deck.joints[cut.right_joint]
    working.step(CHECK, wording.CHECK_OTHER_PIECE(joint=cut.right_joint, bar=cut.bar.name), is_numbered=False)
    standing = Loading(working, loading.structure, loading.geometry, loading.case, reactions=dict(loading.reactions))
    kept = set(loading.structure.joints) - cut.left
    piece = part_of(loading.structure, kept)
    for reaction, size in loading.reactions.items():
        if isinstance(size, Function) and reaction.joint in piece.supports:
            there = Value(size.symbol, At(size.expression, X, length(x)), loading.reaction_measure(reaction))
            standing.reactions[reaction] = working.show(there)
    actions = [*standing.actions_on(piece), unit_load_at(deck, cut.right_joint)]
    working.draw(partial(piece_sketch, standing, cut, kept, actions, wording.LOADED_PIECE))
    if cut.centre and deck.is_same(cut.centre[0] - deck.origin, x):
        working.say(wording.LOAD_THROUGH_CENTRE)
    label = balance(standing, cut, kept, actions)
    force = working.find(line.symbol, bar_force(standing, cut, kept, actions), A_NUMBER, label=label)
    working.check(wording.ON_THE_LINE, line.ordinate(x), Value("", force))
