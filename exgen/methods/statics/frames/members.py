"""N, V and M in each member of a frame, once all that acts on its parts is known."""

from exgen.derivation.expressions import ZERO
from exgen.derivation.measures import A_FORCE, A_MOMENT
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.forces import ALONG_MEMBERS, field_of
from exgen.methods.statics.frames import wording
from exgen.methods.statics.internal import write_member
from exgen.methods.statics.loading import Loading
from exgen.methods.unsuitable import Unsuitable


def members_to_cut(loading: Loading) -> list[Member]:
    """The straight ones that are not two-force members."""
    return [member for member in loading.structure.members if not member.arch and member.name not in loading.tensions]


def write_functions(loading: Loading) -> None:
    """All three in every member, since the diagrams show them all."""
    working = loading.working
    in_x = {quantity for ask in working.request.asks if ask.kind == "formula" for quantity in ask.quantities}
    from_start = set()
    for quantity in working.open(*ALONG_MEMBERS):
        if quantity.name.startswith(("at_", "contra")) or (quantity in in_x and quantity.side):
            from_start.add(quantity.member)
    for member in members_to_cut(loading):
        own = loading.parts.get(member.name, loading)
        write_member(own, member, "NVM", from_start=member.name in from_start)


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
