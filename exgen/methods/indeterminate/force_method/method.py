"""The steps of the force method, in order.

The movements of the primary structure are found in one of three ways: from the table of deflections for a beam, in
one table of bars for a truss with one redundant, and by virtual work for anything else.
"""

from collections.abc import Mapping, Sequence

from exgen.derivation.expressions import Expr
from exgen.derivation.working import Working
from exgen.mechanics.quantities import REACTIONS
from exgen.methods.arches import two_hinged
from exgen.methods.deflections.energy.states import require_reactions
from exgen.methods.deflections.energy.strain_energy import find_energy
from exgen.methods.deflections.energy.unit_load import find_displacements
from exgen.methods.deflections.table.span import Span
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.by_bars import BarTable, suits_bar_table
from exgen.methods.indeterminate.force_method.by_table import movements_by_table, table_span
from exgen.methods.indeterminate.force_method.by_work import movements_by_work, states_of, superpose_bars
from exgen.methods.indeterminate.force_method.checks import check_beam, check_by_work
from exgen.methods.indeterminate.force_method.compatibility import Movements, answer_movements, solve_compatibility
from exgen.methods.indeterminate.force_method.diagrams import answer_beam_diagrams, close_with_diagrams
from exgen.methods.indeterminate.force_method.frame_moments import FrameMoments
from exgen.methods.indeterminate.force_method.hung_beam import HungBeam
from exgen.methods.indeterminate.force_method.plan import write_plan
from exgen.methods.indeterminate.force_method.primary import Release, releases_of
from exgen.methods.indeterminate.force_method.redundants import choose_redundants
from exgen.methods.indeterminate.force_method.signs_asked import in_signs_asked
from exgen.methods.indeterminate.force_method.yielding import find_real_rise
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.geometry import Geometry
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import find_reactions
from exgen.methods.trusses.geometry import TrussGeometry


def by_force_method(working: Working) -> None:
    if two_hinged.suits(working):
        two_hinged.by_thrust(working)
        return
    hung = HungBeam.asked_in(working)
    hung_span = table_span(hung.structure, [hung.release]) if hung else None
    if hung and hung_span:
        _work_beam(hung, [hung.release], hung_span)
        return
    structure = working.structure
    is_truss = all(member.is_bar for member in structure.members)
    actual = Loading(working, structure, TrussGeometry(working) if is_truss else Geometry(working))
    releases = releases_of(actual, choose_redundants(working))
    if is_level_beam(structure):
        releases = in_signs_asked(working, releases)
    span = table_span(structure, releases)
    if span:
        _work_beam(actual, releases, span)
    elif suits_bar_table(structure, releases):
        _work_truss(actual, releases[0])
    else:
        _work_any_structure(actual, releases)


def _work_beam(actual: Loading, releases: Sequence[Release], span: Span) -> None:
    working = actual.working
    write_plan(actual, releases, span)
    movements = movements_by_table(working, span, releases)
    _find_redundants(actual, releases, movements)
    rise = find_real_rise(working, releases[0], movements.yielding) if movements.yielding else None
    find_reactions(actual, wording.OTHER_REACTIONS)
    _answer_the_rest(actual, releases, {})
    working.at_the_close(lambda: close_with_diagrams(actual))
    working.at_the_close(lambda: check_beam(actual, releases, rise, movements.curvature))


def _work_truss(actual: Loading, release: Release) -> None:
    write_plan(actual, [release])
    table = BarTable(actual, release)
    _find_redundants(actual, [release], table.find_movements())
    table.find_real_forces()
    _answer_the_rest(actual, [release], actual.tensions)
    actual.working.at_the_close(table.check)


def _work_any_structure(actual: Loading, releases: Sequence[Release]) -> None:
    working = actual.working
    write_plan(actual, releases)
    states = states_of(actual, releases)
    _find_redundants(actual, releases, movements_by_work(working, states))
    if states.loaded.loading.tensions:
        # A truss that is worked from a free joint has its reactions last, if at all.
        bars = superpose_bars(working, states)
        actual.tensions = bars
        if working.open(*REACTIONS):
            require_reactions(actual, wording.OTHER_REACTIONS)
    else:
        find_reactions(actual, wording.OTHER_REACTIONS)
        bars = superpose_bars(working, states)
    moments = FrameMoments.of(actual, states)
    if moments:
        moments.write()
    _answer_the_rest(actual, releases, bars)
    if not all(member.is_bar for member in actual.structure.members):
        working.at_the_close(lambda: close_with_diagrams(actual, moments))
    working.at_the_close(lambda: check_by_work(actual, states, bars, moments))


def _find_redundants(actual: Loading, releases: Sequence[Release], movements: Movements) -> None:
    """From then on, statics takes them as it would any other known force."""
    working = actual.working
    answer_movements(working, releases, movements)
    solve_compatibility(actual, releases, movements)
    for release in releases:
        known = actual.reactions if release.is_reaction else actual.internal
        known[release.redundant] = release.sign * release.unknown
        for quantity, sign in release.answers.items():
            working.answer(quantity, release.unknown, sign)


def _answer_the_rest(actual: Loading, releases: Sequence[Release], bars: Mapping[str, Expr]) -> None:
    """The internal forces, displacements and energies that are asked."""
    answer_beam_diagrams(actual)
    answer_forces(actual)
    found = find_displacements(actual, [release.redundant for release in releases], bars)
    find_energy(actual, found[0] if found else None, bars)
