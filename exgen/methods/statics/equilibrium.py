"""Determinate beams and frames: reactions, then sections."""

from exgen.derivation.working import Working
from exgen.methods.arches.three_hinged import by_hinge_equation, is_three_hinged
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.forces import ALONG_MEMBERS
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics import wording
from exgen.methods.statics.area_table import tabulate_by_areas
from exgen.methods.statics.bodies import body_word
from exgen.methods.statics.diagrams import show_diagrams
from exgen.methods.statics.frames.method import by_frame_statics
from exgen.methods.statics.frames.pieces import is_open
from exgen.methods.statics.internal import answer_forces
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.ordinates import tabulate_ordinates
from exgen.methods.statics.reactions import check_by_moments, find_reactions, plan_reactions, plan_strains
from exgen.methods.statics.section_check import check_moment_equations
from exgen.methods.unsuitable import Unsuitable


def by_equilibrium(working: Working) -> None:
    structure = working.structure
    if all(member.is_bar for member in structure.members):
        raise Unsuitable("the structure is a truss. Use joints or sections.")
    Statics(in_floats(structure)).require_determinate()
    if not is_open(structure) or body_word(structure) == wording.FRAME:
        by_frame_statics(working)
    elif is_three_hinged(structure):
        by_hinge_equation(working)
    else:
        _by_beam_statics(working)
    plan_strains(working)


def _by_beam_statics(working: Working) -> None:
    structure = working.structure
    needs_cuts = bool(working.open(*ALONG_MEMBERS))
    plan_reactions(working)
    working.plan(wording.PLAN_SECTIONS if needs_cuts else wording.PLAN_DIAGRAMS)
    if any(load.m for load in structure.concentrated_loads):
        working.plan(wording.PLAN_COUPLE)
    loading = Loading.of(working)
    find_reactions(loading, resolves=True)
    # Axial forces alone are quicker to find by a cut at each place.
    answer_forces(loading, every_interval=working.open(*ALONG_MEMBERS) != working.open("N"))
    working.at_the_close(lambda: _tabulate_unasked(loading))
    working.at_the_close(lambda: show_diagrams(loading))
    working.at_the_close(lambda: check_by_moments(loading))
    working.at_the_close(lambda: check_moment_equations(loading))


def _tabulate_unasked(loading: Loading) -> None:
    """The diagrams close the solution even if no part asks for them, so their ordinates are worked out too."""
    walks = list(loading.written.values())
    if not walks:
        tabulate_by_areas(loading)
    elif not any(ask.kind == "diagram" for ask in loading.working.request.asks):
        tabulate_ordinates(walks, walks[0].fields_shown)
