"""The drop of a bracket's tip under its one load, found again from the standard formulas for a cantilever."""

from collections.abc import Sequence
from typing import NamedTuple

from exgen.derivation.expressions import Expr, Given, length, total
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_ROTATION, Amount
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Distance, Gap, Line, LineStyle, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Member, Structure
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.rigidity import Rigidity, stiffness_of
from exgen.methods.statics.bodies import caption
from exgen.methods.statics.geometry import difference
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.wording import CHECK

_SHARES = [step / 12 for step in range(13)]
# As a share of the longer member.
_DROP_DRAWN = 0.14


class _Bracket(NamedTuple):
    """A `post` that stands fixed at its `foot`, and a level `arm` with a downward `load` at its `tip`."""

    structure: Structure
    post: Member
    arm: Member
    foot: str
    knee: str
    tip: str
    load: float


def _bracket_in(structure: Structure) -> _Bracket | None:
    if len(structure.members) != 2 or len(structure.supports) != 1 or len(structure.loads) != 1:
        return None
    (foot,) = structure.supports
    (load,) = structure.loads
    if not isinstance(load, JointLoad) or load.fy >= 0 or any(member.arch for member in structure.members):
        return None
    knees = [joint for joint in structure.joints if len(structure.members_at(joint)) == 2]
    if any(not stiffness_of(member, "M") for member in structure.members):
        return None
    if structure.relative_stiffness or len({foot, load.joint, *knees}) != 3:
        return None
    (knee,) = knees
    (foot_x, foot_y), (knee_x, knee_y), (_, tip_y) = (structure.joints[joint] for joint in (foot, knee, load.joint))
    if difference(knee_x, foot_x) or difference(tip_y, knee_y) or knee_y < foot_y:
        return None
    (post,) = structure.members_at(foot)
    (arm,) = structure.members_at(load.joint)
    return _Bracket(structure, post, arm, foot, knee, load.joint, -load.fy)


def check_bracket(loading: Loading, drop: Value) -> bool:
    """The closing step. Gives False, with no step, if the structure is no such bracket."""
    bracket = _bracket_in(loading.structure)
    if bracket is None:
        return False
    working = loading.working
    load = Given(bracket.load, Role.LOAD, "P")
    reach = length(loading.structure.axis(bracket.arm).span, "b")
    height = length(loading.structure.axis(bracket.post).span, "h")
    names = {"post": bracket.post.name, "arm": bracket.arm.name, "knee": bracket.knee, "tip": bracket.tip}
    sizes = {"load": Amount(load, A_FORCE), "reach": Amount(reach, A_LENGTH), "height": Amount(height, A_LENGTH)}
    working.step(CHECK, wording.CHECK_BRACKET(**names, **sizes), is_numbered=False)
    working.draw(lambda: Row("", [_arm_bent(bracket), _post_bent(bracket)]))
    bending = load * reach**3 / (3 * _stiffness(bracket, bracket.arm, "M"))
    drops = [working.find("δ_{1}", bending, A_LENGTH, label=wording.ARM_BENDS(**names))]
    turning = load * reach * height / _stiffness(bracket, bracket.post, "M")
    turn = working.find(f"θ_{{{bracket.knee}}}", turning, A_ROTATION, label=wording.POST_BENDS(**names))
    drops.append(working.find("δ_{2}", turn * reach, A_LENGTH, label=wording.ARM_SWINGS(**names)))
    shifts = [(bracket.post, "N", height, wording.POST_SHORTENS), (bracket.arm, "V", reach, wording.ARM_SHEARS)]
    for member, field, span, words in shifts:
        if stiffness_of(member, field):
            shift = load * span / _stiffness(bracket, member, field)
            drops.append(working.find(f"δ_{{{len(drops) + 1}}}", shift, A_LENGTH, label=words(**names)))
    working.check(wording.IN_ALL, total(drops), Rigidity(loading.structure).in_numbers(drop))
    return True


def _stiffness(bracket: _Bracket, member: Member, field: str) -> Expr:
    symbol = Rigidity(bracket.structure).own_symbol(member, field)
    return Given(stiffness_of(member, field) or 1, Role.STIFFNESS, symbol)


def _arm_bent(bracket: _Bracket) -> Sketch:
    joints = bracket.structure.joints
    (knee_x, top), (tip_x, _) = joints[bracket.knee], joints[bracket.tip]
    drop = _drop_drawn(bracket)
    curve = [(knee_x + share * (tip_x - knee_x), top - drop * share**2 * (3 - share) / 2) for share in _SHARES]
    return _sketch(bracket, bracket.arm, [Line(curve, LineStyle.ACCENT), Gap((tip_x, top), curve[-1], "δ_{1}")])


def _post_bent(bracket: _Bracket) -> Sketch:
    """Under a constant moment the post is a parabola, and the arm stays straight and square to its top."""
    joints = bracket.structure.joints
    (foot_x, bottom), (tip_x, top) = joints[bracket.foot], joints[bracket.tip]
    drop = _drop_drawn(bracket)
    sway = drop / (tip_x - foot_x) * (top - bottom) / 2
    curve = [(foot_x + sway * share**2, bottom + share * (top - bottom)) for share in _SHARES]
    level_tip = (tip_x + sway, top)
    moved_tip = (tip_x + sway, top - drop)
    marks: list[Mark] = [
        Line([*curve, moved_tip], LineStyle.ACCENT),
        Line([(tip_x, top), level_tip]),
        Gap(level_tip, moved_tip, "δ_{2}"),
    ]
    return _sketch(bracket, bracket.post, marks)


def _drop_drawn(bracket: _Bracket) -> float:
    return _DROP_DRAWN * max(bracket.structure.axis(member).span for member in (bracket.post, bracket.arm))


def _sketch(bracket: _Bracket, bent: Member, marks: Sequence[Mark]) -> Sketch:
    structure = bracket.structure
    joints = structure.joints
    reach = Distance(joints[bracket.knee], joints[bracket.tip], "b")
    height = Distance(joints[bracket.foot], joints[bracket.knee], "h", along="y")
    title = caption(wording.ONLY_BENDS(member=bent.name), structure)
    return Sketch(title, structure, [*marks, reach, height], size=Size.HALF)
