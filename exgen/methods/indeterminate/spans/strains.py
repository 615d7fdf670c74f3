"""Members that grow, by a change of temperature or a misfit. That moves their joints by known amounts."""

from exgen.derivation.expressions import ZERO, Expr, Factor, Given, total
from exgen.derivation.measures import A_LENGTH, Senses
from exgen.derivation.tags import Role, Source
from exgen.mechanics.model import Member
from exgen.mechanics.strains import Misfit, Strain
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.runs import Run, is_square, runs_of
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.statics.equilibrium_terms import tagged
from exgen.methods.statics.geometry import sign_of
from exgen.methods.unsuitable import Unsuitable

_A_GROWTH = A_LENGTH.sensed(Senses("longer", "shorter"))


def _lengthens(strain: Strain) -> bool:
    return bool(strain.excess if isinstance(strain, Misfit) else strain.mean)


def _grows(span: Span) -> bool:
    structure = span.loading.structure
    return any(_lengthens(strain) for member in span.members for strain in structure.strains_on(member.name))


def has_growth(assembly: Assembly) -> bool:
    return any(map(_grows, assembly.spans))


def spans_along(run: Run) -> list[Span]:
    return [span for span in run.assembly.spans if span.is_level == run.is_level and span.first in run.joints]


def require_freedom_to_grow(assembly: Assembly) -> None:
    """Between two supports that hold it along its length, a member that grows has a force that needs its EA."""
    if not has_growth(assembly):
        return
    if not is_square(assembly):
        raise Unsuitable("a member changes its length, in a frame with sloping members or supports.")
    for run in runs_of(assembly):
        growing = [span.name for span in spans_along(run) if _grows(span)]
        if growing and len(run.holders) > 1:
            raise Unsuitable(f"the supports stop {growing[0]} from changing its length, which causes an axial force.")


def shifts_along(run: Run) -> dict[str, Expr]:
    """How far growth moves each joint along the run, from the one that a support holds, or else from its first.

    Each growth gets a line of the working, if it bends some member.
    """
    shifts: dict[str, Expr] = {run.holders[0].joint if run.holders else run.joints[0]: ZERO}
    growths = {span: _find_growth(span, run) for span in spans_along(run)}
    while growths:
        span = next(each for each in growths if each.first in shifts or each.second in shifts)
        growth = growths.pop(span)
        if span.first in shifts:
            shifts[span.second] = shifts[span.first] + growth
        else:
            shifts[span.first] = shifts[span.second] - growth
    return shifts


def _find_growth(span: Span, run: Run) -> Expr:
    if not _grows(span):
        return ZERO
    working = span.loading.working
    (member,) = span.members
    size = total(_growth_from(strain, span, member) for strain in working.structure.strains_on(member.name))
    if not run.crossing:
        working.say_once(wording.GROWS_FREELY)
        return size
    working.say_once(wording.GROWTH)
    if any(each.difference and each.member == member.name for each in working.structure.temperatures):
        working.say_once(wording.MEAN_TEMPERATURE)
    return working.find(f"e_{{{span.name}}}", size, _A_GROWTH)


def _growth_from(strain: Strain, span: Span, member: Member) -> Expr:
    if not _lengthens(strain):
        return ZERO
    if isinstance(strain, Misfit):
        size = sign_of(strain.excess) * Given(abs(strain.excess), Role.SETTLEMENT)
        return tagged(size, Source(strain, wording.THE_MISFIT(member=member.name)))
    assert member.alpha is not None
    change = sign_of(strain.mean) * Given(abs(strain.mean), Role.LOAD)
    size = Given(member.alpha, Role.LOAD, "α") * Factor(change, Role.LOAD, symbol="T") * span.length
    return tagged(size, Source(strain, wording.THE_TEMPERATURE(member=member.name)))
