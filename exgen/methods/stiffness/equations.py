"""Assembling K and the load vector, and solving K d = F."""

from exgen.derivation.expressions import ZERO, Expr, total
from exgen.derivation.tags import Source
from exgen.derivation.values import Relation, Value
from exgen.methods.statics.equilibrium_terms import tagged
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.fixed_forces import gather_joint_loads
from exgen.methods.stiffness.freedoms import Group
from exgen.methods.stiffness.imposed import spring_slack, spring_source, spring_stiffness
from exgen.methods.stiffness.matrices import matrix_of_numbers, vector, vector_of_numbers
from exgen.methods.stiffness.model import FORCES, Model

# K, by the numbers of its row and its column.
Entries = dict[tuple[int, int], Expr]


def entry_symbol(row: int, column: int) -> str:
    return f"K_{{{row}{column}}}"


def assemble(model: Model) -> Entries:
    """A step that finds the entries on and above the diagonal, and answers those that are asked."""
    working = model.working
    free = model.freedoms.free
    working.step(wording.ASSEMBLY, wording.HOW_TO_ASSEMBLE)
    if len(free) > 1:
        working.say(wording.SYMMETRIC)
    if any(support.has_spring for support in model.structure.supports.values()):
        working.say(wording.SPRINGS_ADD)
    asked = {quantity: model.freedoms.entry(quantity) for quantity in working.open("stiffness")}
    entries: Entries = {}
    empty = []
    for index, row in enumerate(free):
        for column in free[index:]:
            position = row.number, column.number
            size = _entry(model, row, column)
            if size is ZERO and not {position, position[::-1]} & set(asked.values()):
                empty.append(Value(entry_symbol(*position), ZERO))
            else:
                size = working.find(entry_symbol(*position), size, model.stiffness_measure(row.way, column.way))
            entries[position] = size
            entries[position[::-1]] = size
    if empty:
        working.say(wording.NO_ENTRY(entries=empty))
    for quantity, position in asked.items():
        working.answer(quantity, entries[position])
    return entries


def _entry(model: Model, row: Group, column: Group) -> Expr:
    terms = []
    for element in model.elements:
        source = Source(element.name, wording.THE_STIFFNESS(member=element.name))
        for (force, movement), entry in element.matrix.items():
            if force in row.places and movement in column.places and entry.number:
                terms.append(tagged(entry, source))
    if row is column:
        terms += [tagged(spring_stiffness(model, place), spring_source(place)) for place in row.places]
    return total(terms)


def find_load_vector(model: Model) -> list[Expr]:
    working = model.working
    is_any_held = any(element.held for element in model.elements)
    working.step(wording.LOAD_VECTOR, wording.LOADS_LESS_HELD if is_any_held else wording.JOINT_LOADS_ONLY)
    gather_joint_loads(model)
    loads: list[Expr] = []
    for group in model.freedoms.free:
        terms = [term for place in group.places for term in model.direct.get(place, [])]
        for place in group.places:
            of_spring = spring_stiffness(model, place) * spring_slack(model, place)
            if of_spring is not ZERO:
                working.say_once(wording.SPRING_LOAD)
                terms.append(tagged(of_spring, spring_source(place)))
            for element in model.elements:
                terms.append(tagged(-element.held.get(place, ZERO), element.held_source(place)))
        loads.append(working.find(f"F_{{{group.number}}}", total(terms), FORCES[group.way]))
    return loads


def solve(model: Model, entries: Entries, loads: list[Expr]) -> None:
    working = model.working
    unknowns = model.unknowns
    working.step(wording.SOLUTION, wording.EACH_ROW)
    stiffness = matrix_of_numbers([[entries[row, column] for column in unknowns] for row in unknowns], model.symbol)
    movements = vector(list(unknowns.values()))
    working.display(wording.EQUATIONS(stiffness=stiffness, movements=movements, loads=vector_of_numbers(loads)))
    relations = []
    for row, load in zip(unknowns, loads, strict=True):
        resisting = total(entries[row, column] * unknown for column, unknown in unknowns.items())
        relations.append(Relation(None, resisting - load))
    working.solve(relations, list(unknowns.values()))
