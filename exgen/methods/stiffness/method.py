"""The direct stiffness method, from the plan to the check."""

from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.model import Structure
from exgen.methods.statics.geometry import Geometry
from exgen.methods.statics.loading import Loading
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.bars import bar_element
from exgen.methods.stiffness.beams import beam_element
from exgen.methods.stiffness.closing import answer_member_forces, answer_movements, check, show_forces
from exgen.methods.stiffness.equations import assemble, find_load_vector, solve
from exgen.methods.stiffness.fixed_forces import find_fixed_end_forces
from exgen.methods.stiffness.forces import find_member_forces, find_reactions, needs_reactions
from exgen.methods.stiffness.freedoms import Freedoms
from exgen.methods.stiffness.matrices import matrix_of_numbers, vector
from exgen.methods.stiffness.model import Model
from exgen.methods.stiffness.numbering import freedoms_in_words
from exgen.methods.stiffness.pictures import freedoms_sketch
from exgen.methods.trusses.geometry import TrussGeometry
from exgen.methods.unsuitable import Unsuitable


def by_stiffness(working: Working) -> None:
    structure = working.structure
    _require_suitable(structure)
    is_truss = all(member.is_bar for member in structure.members)
    geometry = TrussGeometry(working) if is_truss else Geometry(working)
    model = Model(Loading(working, structure, geometry), Freedoms(structure))
    working.plan(wording.PLAN, wording.PLAN_TRUSS_SIGNS if is_truss else wording.PLAN_SIGNS)
    working.use_signs(Sign.AXES)
    if any(member.is_bar for member in structure.members):
        working.use_signs(Sign.AXIAL)
    if isinstance(geometry, TrussGeometry):
        geometry.measure_angled_bars()
    _number_freedoms(model)
    _write_member_matrices(model)
    entries = assemble(model)
    find_fixed_end_forces(model)
    solve(model, entries, find_load_vector(model))
    answer_movements(model)
    find_member_forces(model)
    if needs_reactions(model):
        find_reactions(model)
    answer_member_forces(model)
    working.at_the_close(lambda: show_forces(model))
    working.at_the_close(lambda: check(model))


def _require_suitable(structure: Structure) -> None:
    if structure.is_symbolic:
        raise Unsuitable("its matrices are worked only in numbers.")
    # Statics could not then recover the axial forces of the diagrams from the end moments and the reactions.
    bending = [member for member in structure.members if not member.is_bar]
    joints = {joint for member in bending for joint in (member.start, member.end)}
    if bending and len(bending) > 2 * len(joints) - 3:
        raise Unsuitable("its bending members would be redundant even if they were pinned together.")


def _number_freedoms(model: Model) -> None:
    working = model.working
    freedoms = model.freedoms
    working.step(wording.FREEDOMS)
    working.draw(lambda: freedoms_sketch(freedoms))
    if freedoms.is_plain_beam:
        working.say(wording.NOTHING_LENGTHWISE)
    elif not all(map(freedoms.stretches, model.structure.members)):
        working.say(wording.KEEP_THEIR_LENGTH)
    working.say(wording.FREEDOMS_ARE, *freedoms_in_words(freedoms), wording.HELD_IS_ZERO)


def _write_member_matrices(model: Model) -> None:
    working = model.working
    working.step(wording.MEMBER_MATRICES, wording.HOW_TO_READ)
    for member in sorted(model.structure.members, key=lambda member: member.is_bar):
        element = bar_element(model, member) if member.is_bar else beam_element(model, member)
        model.elements.append(element)
        rows = [[element.matrix[row, column] for column in element.places] for row in element.places]
        numbers = vector([str(model.freedoms.number(place)) for place in element.places], "matrix")
        entries = matrix_of_numbers(rows, model.symbol)
        working.display(wording.MEMBER_MATRIX(member=member.name, entries=entries, numbers=numbers))
