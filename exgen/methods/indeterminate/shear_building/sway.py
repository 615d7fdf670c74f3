"""Each storey's stiffness and sway, and the shears and end moments that the sway gives its columns."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from exgen.derivation.expressions import EI, ONE, ZERO, Expr, Factor, Rival, as_expression, total
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_MOMENT, RIGHTWARD, Measure
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.units import FORCE, LENGTH
from exgen.methods.indeterminate.shear_building import wording
from exgen.methods.indeterminate.shear_building.building import Column, Storey
from exgen.methods.indeterminate.shear_building.sketches import storey_sketch
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT
from exgen.methods.indeterminate.spans.span import End, keeps_ei
from exgen.methods.statics.bodies import name_of_part
from exgen.methods.statics.equilibrium_terms import force_sum, tagged
from exgen.methods.statics.geometry import RIGHT
from exgen.methods.statics.loading import Loading


@dataclass(eq=False)
class Swayed:
    """A building and its values so far. `drifts` holds, by a storey's number, how far its top moves past its foot."""

    loading: Loading
    storeys: Sequence[Storey]
    stiffnesses: dict[Column, Value] = field(default_factory=dict)
    drifts: dict[int, Value] = field(default_factory=dict)
    shears: dict[Column, Value] = field(default_factory=dict)
    moments: dict[End, Value] = field(default_factory=dict)

    @property
    def columns(self) -> list[Column]:
        return [column for storey in self.storeys for column in storey.columns]

    @property
    def sway_measure(self) -> Measure:
        return A_LENGTH.sensed(RIGHTWARD).over(EI if keeps_ei(self.loading.structure) else None)

    def symbol(self, letter: str, storey: Storey) -> str:
        return letter if len(self.storeys) == 1 else f"{letter}_{{{storey.number}}}"

    def name_of(self, storey: Storey) -> Sentence:
        if len(self.storeys) == 1:
            return wording.ONLY_STOREY
        return wording.STOREY_UNDER(floor=name_of_part(storey.joints, self.loading.structure))

    def joints_above(self, storey: Storey) -> list[str]:
        return [joint for each in self.storeys if each.number >= storey.number for joint in each.joints]

    def loads_above(self, storey: Storey) -> list[JointLoad]:
        """The horizontal parts of those on its floor and on the floors above."""
        joints = self.joints_above(storey)
        at_joints = [load for load in self.loading.structure.loads if isinstance(load, JointLoad)]
        return [_horizontal_part(load) for load in at_joints if load.fx and load.joint in joints]

    def load_above(self, storey: Storey) -> Expr:
        return force_sum(self.loading.load_actions(self.loads_above(storey)), RIGHT)


def _horizontal_part(load: JointLoad) -> JointLoad:
    return JointLoad(load.joint, fx=load.fx) if load.fy or load.m else load


def find_drift(swayed: Swayed, storey: Storey) -> None:
    """A step from the stiffness of its columns to its sway."""
    working = swayed.loading.working
    structure = working.structure
    name = swayed.name_of(storey)
    measure = Measure(FORCE.times(LENGTH, -1), times=EI if keeps_ei(structure) else None)
    working.step(wording.STOREY_STEP(storey=name))
    terms = []
    for column in storey.columns:
        source = Source((column.span, "stiffness"), wording.THE_STIFFNESS(column=column.name))
        size = tagged(_multiple(column) * column.span.rigidity / column.height**3, source)
        label = (wording.PINNED_COLUMN if column.has_pin else wording.HELD_COLUMN)(column=column.name)
        swayed.stiffnesses[column] = working.find(f"k_{{{column.name}}}", size, measure, label=label)
        terms.append(tagged(swayed.stiffnesses[column], source))
    stiffness = working.find(swayed.symbol("K", storey), total(terms), measure, label=wording.TOGETHER)
    working.draw(lambda: storey_sketch(structure, storey, swayed.joints_above(storey), swayed.loads_above(storey)))
    working.say_once(wording.CUT_STOREY)
    load = swayed.load_above(storey)
    shear = working.find(swayed.symbol("S", storey), load, A_FORCE.sensed(RIGHTWARD), label=wording.STOREY_SHEAR)
    drift = tagged(shear / stiffness, Source(shear, wording.THE_STOREY_SHEAR(storey=name)))
    swayed.drifts[storey.number] = working.find(swayed.symbol("Δ", storey), drift, swayed.sway_measure)


def _multiple(column: Column) -> Expr:
    """Of EI/h³, in its stiffness."""
    right, wrong = (3, 12) if column.has_pin else (12, 3)
    return Factor(right, Role.COUNT, [Rival(Slip.OTHER_COLUMN_END, as_expression(wrong))])


def find_column_forces(swayed: Swayed) -> None:
    """A step with each column's shear, and a table of the end moments."""
    working = swayed.loading.working
    working.step(wording.COLUMN_FORCES, wording.SHEAR_RULE)
    for storey in swayed.storeys:
        for column in storey.columns:
            shear = swayed.stiffnesses[column] * swayed.drifts[storey.number]
            source = Source((column.span, "shear"), wording.THE_SHEAR(column=column.name))
            swayed.shears[column] = working.find(column.shear_symbol, tagged(shear, source), A_FORCE)
    working.say(wording.MOMENT_RULE)
    if any(column.has_pin for column in swayed.columns):
        working.say(wording.PINNED_MOMENT_RULE)
    rows = []
    for column in swayed.columns:
        for end in column.span.ends:
            swayed.moments[end] = Value(end.symbol("M"), _end_moment(swayed, column, end), AN_END_MOMENT)
        moments = [swayed.moments[end] for end in column.span.ends]
        rows.append([column.name, Value("", swayed.shears[column], A_FORCE), column.height, *moments])
    working.table(_header(swayed), rows)


def _end_moment(swayed: Swayed, column: Column, end: End) -> Expr:
    if end not in column.held:
        return ZERO
    moment = swayed.shears[column] * column.height
    if not column.has_pin:
        moment = moment / Factor(2, Role.COUNT, [Rival(Slip.DROPPED, ONE)])
    return tagged(-moment, Source((column.span, "moment"), wording.THE_MOMENT(column=column.name)))


def _header(swayed: Swayed) -> list[Sentence]:
    structure = swayed.loading.structure
    headings = [(wording.SHEAR, A_FORCE), (wording.HEIGHT, A_LENGTH), (wording.FOOT, A_MOMENT), (wording.TOP, A_MOMENT)]
    header = [wording.COLUMN]
    for name, measure in headings:
        unit = structure.units.unit(measure.dimension).label
        header.append(name if structure.is_symbolic else wording.WITH_UNIT(name=name, unit=unit))
    return header
