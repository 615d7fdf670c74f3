"""The check that the members at each joint have turned together, which the table never states."""

from collections.abc import Mapping, Sequence

from exgen.derivation.expressions import ZERO, Expr, total
from exgen.derivation.measures import A_MOMENT
from exgen.derivation.values import Value
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.moment_distribution.cycles import Distribution
from exgen.methods.indeterminate.moment_distribution.sway import AssumedSway
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.bodies import shear_by_moments
from exgen.methods.indeterminate.spans.checks import check_slope, explain_slopes
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.statics.bodies import name_of_part
from exgen.methods.statics.equilibrium_terms import force_sum
from exgen.methods.statics.wording import CHECK


def check_distribution(held: Distribution, sways: Sequence[AssumedSway]) -> None:
    """The rotations test the tables, and the shears test the correction for sway."""
    held.layout.assembly.loading.working.step(CHECK, is_numbered=False)
    _check_rotations(held, sways)
    for sway in sways:
        _check_shears(sway.run)


def _check_rotations(held: Distribution, sways: Sequence[AssumedSway]) -> None:
    """With δM for what an end has gained since it was locked, its rotation is (2δM − δM far) L / 6EI."""
    layout = held.layout
    assembly = layout.assembly
    working = assembly.loading.working
    shared = {joint: ends for joint, ends in layout.sharing.items() if len(ends) > 1}
    if not shared:
        if not sways:
            _check_slopes(assembly)
        return
    working.say(wording.TURN_TOGETHER)
    if sways:
        working.say(wording.GAIN_WITH_SWAY)
    gains = _find_gains(held, sways, [end for ends in shared.values() for end in ends])
    for joint, (first, *others) in shared.items():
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


def _check_shears(run: Run) -> None:
    assembly = run.assembly
    working = assembly.loading.working
    part = name_of_part(run.joints, working.structure)
    working.say(wording.SHEARS_BALANCE(part=part))
    shears = {end: shear_by_moments(assembly, end) for end in run.crossing}
    label = wording.SIDEWAYS_BALANCE if run.is_level else wording.UPRIGHT_BALANCE
    working.check(label(part=part), force_sum(run.actions(shears), run.bearing))


def _find_gains(held: Distribution, sways: Sequence[AssumedSway], ends: Sequence[End]) -> dict[End, Value]:
    """Of both ends of these ends' spans."""
    assembly = held.layout.assembly
    gains = {}
    for span in dict.fromkeys(end.span for end in ends):
        for end in span.ends:
            locked = [row.moments.get(end, ZERO) for row in held.locked]
            locked += [sway.multiple * sway.moments[end] for sway in sways if end in sway.moments]
            size = total([assembly.moments[end].size, *(-moment for moment in locked)])
            gains[end] = Value(end.symbol("δM"), size, A_MOMENT)
        assembly.loading.working.show_together(*(gains[end] for end in span.ends))
    return gains


def _rotation(end: End, gains: Mapping[End, Value]) -> Expr:
    span = end.span
    return (2 * gains[end] - gains[end.far]) * span.length / (6 * span.rigidity)
