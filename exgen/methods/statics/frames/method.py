"""The steps for a determinate frame."""

from exgen.derivation.working import Working
from exgen.methods.arches.forces import ArchForces
from exgen.methods.numeric.forces import ALONG_MEMBERS
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.bodies import body_word
from exgen.methods.statics.diagrams import show_diagrams
from exgen.methods.statics.frames import wording
from exgen.methods.statics.frames.closing import check_moments, explain_shapes
from exgen.methods.statics.frames.members import answer_links, fields_to_show, write_functions
from exgen.methods.statics.frames.pieces import is_open
from exgen.methods.statics.frames.slopes import SharedSlopes
from exgen.methods.statics.frames.taken_apart import TakenApart
from exgen.methods.statics.internal import answer_from_functions
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.moment_sides import moment_convention
from exgen.methods.statics.ordinates import tabulate_ordinates
from exgen.methods.statics.reactions import (
    answer_reactions,
    check_by_moments,
    find_reactions,
    mention_zero_reactions,
    plan_reactions,
)


def by_frame_statics(working: Working) -> None:
    structure = working.structure
    loading = Loading(working, structure, SharedSlopes(working))
    taken_apart = None if is_open(structure) else TakenApart(loading)
    if taken_apart:
        taken_apart.plan()
        taken_apart.solve()
    else:
        plan_reactions(working)
        find_reactions(loading, resolves=True, draws_whole_once=True)
        mention_zero_reactions(loading)
    answer_reactions(loading)
    answer_links(loading)
    ArchForces(loading).answer()
    needs_cuts = bool(working.open(*ALONG_MEMBERS))
    working.plan(wording.PLAN_CUTS(body=body_word(structure)) if needs_cuts else statics_wording.PLAN_DIAGRAMS)
    if any(load.m for load in structure.concentrated_loads):
        working.plan(statics_wording.PLAN_COUPLE)
    working.plan(wording.PLAN_SIGNS, moment_convention(structure))
    fields = fields_to_show(loading)
    if needs_cuts:
        write_functions(loading, fields)
    has_table = any(ask.kind == "diagram" and set(ask.quantities) & set(working.open()) for ask in working.request.asks)
    answer_from_functions(loading, loading.written, tabulated=fields)
    working.at_the_close(lambda: _finish_ordinates(loading, fields, has_table=has_table))
    # Diagrams that are asked for stand alone, so that they can be drawn larger.
    working.at_the_close(lambda: show_diagrams(loading, "" if has_table else fields))
    working.at_the_close(taken_apart.check if taken_apart else lambda: check_by_moments(loading))
    working.at_the_close(lambda: check_moments(loading))


def _finish_ordinates(loading: Loading, fields: str, *, has_table: bool) -> None:
    """The diagrams close the solution even if no part asks for them, so their ordinates are worked out too."""
    if not loading.written:
        write_functions(loading, fields)
    if not loading.written:
        return
    if not has_table:
        tabulate_ordinates(list(loading.written.values()), fields)
    explain_shapes(loading, fields)
