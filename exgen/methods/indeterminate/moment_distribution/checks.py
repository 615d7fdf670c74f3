"""The checks on a table's sums: the balance of the joints, and either their rotations or the shears of a sway."""

from collections.abc import Mapping, Sequence

from exgen.derivation.expressions import ZERO, Expr, total
from exgen.derivation.measures import A_MOMENT
from exgen.derivation.values import Value
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.moment_distribution.cycles import Distribution
from exgen.methods.indeterminate.moment_distribution.props import name_of, shears_from
from exgen.methods.indeterminate.moment_distribution.sway import AssumedSway
from exgen.methods.indeterminate.slope_deflection.equations import joint_balance
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.checks import check_slope, explain_slopes
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.statics.equilibrium_terms import force_sum
from exgen.methods.statics.wording import CHECK


def check_distribution(held: Distribution, sways: Sequence[AssumedSway], finals: Mapping[End, Value]) -> None:
    """The shears test the correction for sway. With no sway, the rotations test the factors and the carry-overs."""
    layout = held.layout
    assembly = layout.assembly
    working = assembly.loading.working
    working.step(CHECK, is_numbered=False)
    shared = {joint: ends for joint, ends in layout.sharing.items() if len(ends) > 1}
    if shared:
        working.say(wording.JOINTS_BALANCE)
    for joint in shared:
        balance = joint_balance(assembly, joint)
        working.check(balance.label, balance.left)
    if sways:
        for sway in sways:
            _check_shears(sway.run, shears_from(layout, finals, sway.run))
    elif shared:
        _check_rotation(held, next(iter(shared.values())))
    else:
        _check_slopes(assembly)


def _check_rotation(held: Distribution, ends: Sequence[End]) -> None:
    """Of the joint where these ends meet."""
    assembly = held.layout.assembly
    working = assembly.loading.working
    first, *others = ends
    joint = first.joint
    working.say(wording.TURN_TOGETHER(joint=joint))
    working.display(wording.GAINS)
    working.say(wording.SOLVE_GAINS)
    gains = _find_gains(held, ends)
    label = wording.ROTATION_FROM(joint=joint, span=first.span.name)
    rotation = working.find(f"θ_{{{joint}}}", _rotation(first, gains), assembly.rotation_measure, label=label)
    expected = Value("", rotation, assembly.rotation_measure) if rotation.number else ZERO
    for end in others:
        working.check(wording.ROTATION_FROM(joint=joint, span=end.span.name), _rotation(end, gains), expected)


def _check_slopes(assembly: Assembly) -> None:
    """Where no two members are rigidly joined, an end at a fixed support must keep that support's slope."""
    supports = assembly.loading.structure.supports
    fixed = [joint for joint, support in supports.items() if support.type == "fixed" and not support.rotation]
    ends = [end for joint in fixed for end in assembly.rigid_ends_at(joint)]
    if ends:
        explain_slopes(assembly, ends, wording.WALL_HOLDS)
        for end in ends:
            check_slope(assembly, end, ZERO)


def _check_shears(run: Run, shears: Mapping[End, Value]) -> None:
    working = run.assembly.loading.working
    part = name_of(run)
    working.say(wording.SHEARS_BALANCE(part=part))
    for shear in shears.values():
        working.show(shear)
    label = wording.SIDEWAYS_BALANCE if run.is_level else wording.UPRIGHT_BALANCE
    working.check(label(part=part), force_sum(run.actions(shears), run.bearing))


def _find_gains(held: Distribution, ends: Sequence[End]) -> dict[End, Value]:
    """A table of them, for both ends of these ends' spans."""
    assembly = held.layout.assembly
    spans = [span for span in assembly.spans if any(end.span is span for end in ends)]
    columns = [end for span in spans for end in span.ends]
    locked = [row for row in held.locked if row.moments]
    gains = {}
    for end in columns:
        size = total([held.finals[end], *(-row.moments.get(end, ZERO) for row in locked)])
        gains[end] = Value(end.symbol("δM"), size, A_MOMENT)
    # A copy with no name is not boxed as an answer again.
    rows = [[wording.FINAL_ROW, *(Value("", held.finals[end], A_MOMENT) for end in columns)]]
    for label, moments in locked:
        rows.append([wording.LESS(row=label), *(Value("", moments.get(end, ZERO), A_MOMENT) for end in columns)])
    rows.append([wording.GAIN_ROW, *gains.values()])
    assembly.loading.working.table([wording.END_ROW, *(end.joint + end.far.joint for end in columns)], rows)
    return gains


def _rotation(end: End, gains: Mapping[End, Value]) -> Expr:
    span = end.span
    return (2 * gains[end] - gains[end.far]) * span.length / (6 * span.rigidity)
