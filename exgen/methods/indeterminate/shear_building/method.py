"""A shear building from the plan to the check.

Members that do not stretch leave the columns' axial forces undetermined, and with them the forces in the girders.
None of those is used, drawn or checked.
"""

from functools import partial

from exgen.derivation.expressions import total
from exgen.derivation.values import Value
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.loads import JointLoad
from exgen.methods.indeterminate.shear_building import wording
from exgen.methods.indeterminate.shear_building.answers import answer_columns, answer_movements, answer_reactions
from exgen.methods.indeterminate.shear_building.building import storeys_of
from exgen.methods.indeterminate.shear_building.sketches import column_diagram, sway_sketches
from exgen.methods.indeterminate.shear_building.sway import Swayed, find_column_forces, find_drift
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.wording import CHECK
from exgen.methods.unsuitable import Unsuitable


def by_storey_shears(loading: Loading) -> None:
    working = loading.working
    swayed = Swayed(loading, storeys_of(loading))
    if not swayed.loads_above(swayed.storeys[0]):
        raise Unsuitable("no horizontal load sways this shear building.")
    working.plan(wording.PLAN)
    working.use_signs(Sign.AXES, Sign.END_MOMENTS)
    _explain_columns(swayed)
    for storey in reversed(swayed.storeys):
        find_drift(swayed, storey)
    answer_movements(swayed)
    find_column_forces(swayed)
    answer_reactions(swayed)
    answer_columns(swayed)
    working.at_the_close(lambda: _show_diagrams(swayed))
    working.at_the_close(lambda: _check(swayed))


def _explain_columns(swayed: Swayed) -> None:
    working = swayed.loading.working
    working.step(wording.STIFFNESS_STEP)
    working.draw(lambda: sway_sketches(working.structure, swayed.storeys))
    working.say(wording.NO_TURNING)
    if len(swayed.storeys) > 1:
        working.say(wording.NUMBERING)
    if any(not isinstance(load, JointLoad) or load.fy or load.m for load in working.structure.loads):
        working.say(wording.OTHER_LOADS)
    working.say(wording.HELD_RULE_FOR)
    working.display(wording.HELD_RULE)
    if any(column.has_pin for column in swayed.columns):
        working.say(wording.PINNED_RULE_FOR)
        working.display(wording.PINNED_RULE)
    working.say(wording.STIFFNESS_MEANS)


def _show_diagrams(swayed: Swayed) -> None:
    """That of M, and that of V if a part asks for it."""
    working = swayed.loading.working
    moments = {}
    shears = {}
    for column in swayed.columns:
        clockwise = {end.joint: swayed.moments[end].number for end in column.span.ends}
        moments[column] = (clockwise[column.member.start], -clockwise[column.member.end])
        shears[column] = (swayed.shears[column].number, swayed.shears[column].number)
    working.step(wording.DIAGRAMS, wording.STRAIGHT_LINES)
    downward = [column.name for column in swayed.columns if not column.span.runs_forward(column.member)]
    if downward:
        working.say(wording.NAMED_DOWNWARD(columns=downward))
    working.say(wording.GIRDERS_LEFT_BLANK)
    working.draw(partial(column_diagram, working.structure, "M", moments), diagrams="M")
    diagrams = [ask for ask in working.request.asks if ask.kind == "diagram"]
    if any(quantity.name == "V" for ask in diagrams for quantity in ask.quantities):
        working.draw(partial(column_diagram, working.structure, "V", shears), diagrams="V")


def _check(swayed: Swayed) -> None:
    """The balance of each storey tests the sums, and the cantilever formula tests a column's stiffness."""
    working = swayed.loading.working
    working.step(CHECK, wording.CHECK_STOREYS, is_numbered=False)
    for storey in reversed(swayed.storeys):
        terms = []
        for column in storey.columns:
            terms.append(total(swayed.moments[end] for end in column.held) / column.height)
        label = wording.STOREY_BALANCE(storey=swayed.name_of(storey))
        working.check(label, total([swayed.load_above(storey), *terms]))
    column = swayed.storeys[0].columns[0]
    shear = swayed.shears[column]
    if column.has_pin:
        working.say(wording.ONE_CANTILEVER(column=column.name))
        sway = shear * column.height**3 / (3 * column.span.rigidity)
    else:
        working.say(wording.TWO_CANTILEVERS(column=column.name))
        sway = 2 * (shear * (column.height / 2) ** 3 / (3 * column.span.rigidity))
    working.check(None, sway, Value("", swayed.drifts[1], swayed.sway_measure))
