"""N, V and M in each member of a frame, once all that acts on its parts is known."""

from collections.abc import Sequence
from functools import partial

from exgen.derivation.expressions import ZERO
from exgen.derivation.measures import A_FORCE, A_MOMENT
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.forces import ALONG_MEMBERS, field_of
from exgen.methods.statics.cut_balance import state_balance
from exgen.methods.statics.cut_drawing import cut_sketch
from exgen.methods.statics.cuts import Walk
from exgen.methods.statics.diagram_notes import explain_fixing_moments
from exgen.methods.statics.frames import wording
from exgen.methods.statics.internal import write_member
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.sections import explain_cutting
from exgen.methods.statics.wording import HENCE, INTERNAL_FORCES_IN
from exgen.methods.unsuitable import Unsuitable


def _members_to_cut(loading: Loading) -> list[Member]:
    """The straight ones that are not two-force members."""
    return [member for member in loading.structure.members if not member.arch and member.name not in loading.tensions]


def fields_to_show(loading: Loading) -> str:
    """V and M always, and N too if a part asks for it or a two-force member has one."""
    asks_axial = any(field_of(quantity) == "N" for quantity in loading.working.request.wanted)
    return "NVM" if asks_axial or loading.tensions else "VM"


def write_functions(loading: Loading, fields: str) -> None:
    """In every member, since the diagrams cover the whole frame."""
    working = loading.working
    in_x = {quantity for ask in working.request.asks if ask.kind == "formula" for quantity in ask.quantities}
    from_start = set()
    for quantity in working.open(*ALONG_MEMBERS):
        if quantity.name.startswith(("at_", "contra")) or (quantity in in_x and quantity.side):
            from_start.add(quantity.member)
    members = _members_to_cut(loading)
    walks = [Walk.from_simpler_side(loading.parts.get(member.name, loading), member) for member in members]
    columns = [walk for walk in walks if _is_plain_column(walk) and walk.member.name not in from_start]
    if len(columns) > 1:
        _write_columns(loading, columns, fields)
    for walk in walks:
        if walk.member.name not in loading.written:
            write_member(walk.loading, walk.member, fields, from_start=walk.member.name in from_start)
    in_order = {member.name: loading.written.pop(member.name) for member in members}
    loading.written.update(in_order)


def _is_plain_column(walk: Walk) -> bool:
    """Whether one cut will do for it, and frees nothing but a length of it under a uniform load at most."""
    run, _ = walk.loading.structure.axis(walk.member).tangent(0)
    if run or walk.behind is None or walk.behind.members or len(walk.stretches) > 1:
        return False
    return all(cut_load.growth is ZERO for cut_load in walk.stretches[0].cut_loads)


def _write_columns(loading: Loading, walks: Sequence[Walk], fields: str) -> None:
    """They share a step, since their equations are short. Those of each stand beside its own free body."""
    working = loading.working
    origins = [wording.X_FROM_IN(joint=walk.near, member=walk.member.name) for walk in walks]
    working.step(INTERNAL_FORCES_IN(member=[walk.member.name for walk in walks]), wording.MEASURE_X(origins=origins))
    explain_cutting(loading, fields)
    for walk in walks:
        (stretch,) = walk.stretches
        walk.fields_shown = fields
        loading.written[walk.member.name] = walk
        working.draw(partial(cut_sketch, stretch, fields, wording.CUT_IN(member=walk.member.name)))
        working.say(wording.IN_MEMBER_FOR(member=walk.member.name, low=stretch.low, high=stretch.high))
        for field in fields:
            function = stretch.function(field)
            state_balance(stretch, field, function.expression)
            if stretch.cut_loads:
                working.define(function, label=HENCE)
            else:
                working.define_hence(function, wording.SO)
        if Quantity("Rm", (walk.near,)) in loading.restraints:
            explain_fixing_moments(loading)


def answer_links(loading: Loading) -> None:
    """A two-force member has one N all along it, and no V or M. So each extreme is first met at its start."""
    working = loading.working
    for quantity in working.open(*ALONG_MEMBERS):
        if quantity.member not in loading.tensions:
            continue
        if quantity.name == "contraflexure":
            raise Unsuitable(f"M does not change sign in {quantity.member}.")
        if quantity.name.startswith("at_") or (quantity.side and field_of(quantity) != "N"):
            working.answer(quantity, ZERO)
        elif field_of(quantity) == "N":
            working.answer(quantity, loading.tensions[quantity.member])
        else:
            _answer_nothing(loading, quantity)


def _answer_nothing(loading: Loading, quantity: Quantity) -> None:
    field = field_of(quantity)
    measure = A_MOMENT if field == "M" else A_FORCE
    label = wording.LINK_DOES_NOT_BEND(member=quantity.member)
    loading.working.answer(quantity, loading.working.find(field, ZERO, measure, label=label))
