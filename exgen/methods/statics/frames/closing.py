"""What is said of a frame's diagrams before they are drawn, and the check on its equations of M."""

from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr
from exgen.derivation.measures import Amount
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.bulges import explain_bulges
from exgen.methods.statics.cuts import Stretch, Walk
from exgen.methods.statics.frames import wording
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.ordinates import degree_of
from exgen.methods.statics.section_check import check_joint_moment
from exgen.methods.statics.sections import has_couple, ordinate


class _Curve(NamedTuple):
    """`bulge` is the side of its chord on which its middle lies."""

    field: str
    degree: int
    bulge: int


def explain_shapes(loading: Loading, fields: str) -> None:
    """Under the table of ordinates: what joins them up, and what the two-force members carry."""
    working = loading.working
    walks: list[Walk] = list(loading.written.values())
    members_by_curve: dict[_Curve, list[str]] = {}
    for walk in walks:
        for curve in _curves_in(walk, fields):
            members_by_curve.setdefault(curve, []).append(walk.member.name)
    for curve, members in members_by_curve.items():
        if curve.field == "M":
            explain_bulges(loading)
            continue
        shape = statics_wording.CURVES[curve.degree]
        side = statics_wording.SIGNS[curve.bulge]
        working.say(wording.CURVE(field=curve.field, shape=shape, side=side, members=members))
    if not members_by_curve:
        working.say(wording.ALL_STRAIGHT)
    links = [wording.LINK_CARRIES(member=name, force=Amount(size)) for name, size in loading.tensions.items()]
    if links:
        working.say(wording.LINKS_IN_DIAGRAMS(links=links))


def _curves_in(walk: Walk, fields: str) -> list[_Curve]:
    curves = []
    for field in fields:
        for stretch in walk.stretches:
            degree = degree_of(stretch, field)
            if degree in statics_wording.CURVES:
                curves.append(_Curve(field, degree, _bulge(stretch, field)))
    return list(dict.fromkeys(curves))


def _bulge(stretch: Stretch, field: str) -> int:
    places = (stretch.low, (stretch.low + stretch.high) / 2, stretch.high)
    first, middle, last = (ordinate(stretch, field, x).number for x in places)
    return sign_of(middle - (first + last) / 2)


def check_moments(loading: Loading) -> None:
    """Where equations from opposite pieces meet at a joint, or else at a far end that carries no moment."""
    walks: list[Walk] = list(loading.written.values())
    working = loading.working
    for walk in walks:
        facing = _facing(loading, walk)
        if facing and _at_far_end(walk).number:
            check_joint_moment(walk, facing, _at_far_end(facing))
            return
    for walk in walks:
        if _ends_with_no_moment(loading, walk) and degree_of(walk.stretches[-1], "M"):
            working.say(statics_wording.CHECK_END_MOMENT(joint=walk.far))
            working.check(statics_wording.IN_MEMBER(member=walk.member.name), _at_far_end(walk), ZERO)
            return


def _at_far_end(walk: Walk) -> Expr:
    last = walk.stretches[-1]
    return ordinate(last, "M", last.high)


def _facing(loading: Loading, walk: Walk) -> Walk | None:
    """The one other member that is rigidly joined to its far end, if that is walked to there in the same signs."""
    structure = loading.structure
    joint = walk.far
    attached = [member for member in structure.members_at(joint) if not structure.is_pinned(member, joint)]
    if len(attached) != 2 or walk.member not in attached or has_couple(loading, joint):
        return None
    attached.remove(walk.member)
    other: Walk | None = loading.written.get(attached[0].name)
    return other if other and other.far == joint and other.turn != walk.turn else None


def _ends_with_no_moment(loading: Loading, walk: Walk) -> bool:
    structure = loading.structure
    is_free = structure.is_pinned(walk.member, walk.far) or len(structure.members_at(walk.far)) == 1
    return is_free and not has_couple(loading, walk.far)
