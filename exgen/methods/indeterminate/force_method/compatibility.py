"""The equations that put each release back where the real structure holds it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from exgen.derivation.expressions import ZERO, Expr, Letter, Term, total
from exgen.derivation.measures import Amount
from exgen.derivation.tags import Source
from exgen.derivation.values import Relation, System, Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.quantities import Quantity
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.primary import Release
from exgen.methods.indeterminate.force_method.shapes import is_beam_prop, settlement_sketch
from exgen.methods.indeterminate.force_method.yielding import OF_THE_BEAM
from exgen.methods.statics.loading import Loading

# Simultaneous compatibility equations are nearly alike, so four figures would not do.
_FIGURES_IN_A_SYSTEM = 5


@dataclass
class Movements:
    """How the primary structure moves at its releases: under the loads, and for a unit of each redundant.

    `flexibilities` is by the release that moves, and then the one that acts. A movement under the loads is positive in
    the sense of its redundant, unless `signs` holds −1 for it. A beam that is worked from the table also has
    the `yielding` of its spring or tie for a unit force, and its free `curvature` from temperature, if it has them.
    """

    under_loads: dict[Release, Value] = field(default_factory=dict)
    flexibilities: dict[tuple[Release, Release], Value] = field(default_factory=dict)
    signs: dict[Release, int] = field(default_factory=dict)
    yielding: Value | None = None
    curvature: Value | None = None


def displacement_quantity(release: Release, releases: Sequence[Release]) -> Quantity:
    return Quantity("primary_displacement", (releases.index(release) + 1, *(each.as_asked for each in releases)))


def answer_movements(working: Working, releases: Sequence[Release], movements: Movements) -> None:
    """Those that are asked of this primary structure."""
    redundants = tuple(release.as_asked for release in releases)
    for quantity in working.open("primary_displacement", "flexibility"):
        if quantity.arguments[len(quantity.indices) :] != redundants:
            continue
        moved, *acting = (releases[index - 1] for index in quantity.indices)
        if acting:
            working.answer(quantity, movements.flexibilities[moved, acting[0]], moved.sign * acting[0].sign)
        else:
            working.answer(quantity, movements.under_loads[moved], moved.sign * movements.signs.get(moved, 1))


def solve_compatibility(actual: Loading, releases: Sequence[Release], movements: Movements) -> None:
    working = actual.working
    working.step(wording.COMPATIBILITY)
    if movements.yielding and _is_pressed_down(releases[0], movements):
        working.draw(lambda: settlement_sketch(actual, releases[0]))
        working.say(_how_gap_closes(releases[0], movements))
    else:
        working.say(_how_movements_add(releases, movements))
    working.say(*_conditions(releases))
    for release in releases:
        if movements.signs.get(release, 1) < 0:
            working.say(_reversal(release, movements.under_loads[release]))
    values = [*movements.under_loads.values(), *movements.flexibilities.values()]
    stiffnesses = {value.measure.per for value in values if value.stored}
    if len(stiffnesses) == 1 and None not in stiffnesses and all(each.settlement is ZERO for each in releases):
        working.say(wording.STIFFNESS_CANCELS(stiffness=stiffnesses.pop()))
        movements = _times_stiffness(movements)
    relations = [_equation(release, releases, movements) for release in releases]
    figures = _FIGURES_IN_A_SYSTEM if len(releases) > 1 else 0
    if len(releases) == 1 and _sinks_part_way(releases[0], movements):
        working.draw(lambda: settlement_sketch(actual, releases[0]))
    working.show_system(System(relations, [release.unknown for release in releases], figures))


def _sinks_part_way(release: Release, movements: Movements) -> bool:
    """Whether a beam's support sinks, but by less than the loads would move the beam without it."""
    if release.settlement is ZERO or not is_beam_prop(release):
        return False
    under_loads = movements.signs.get(release, 1) * movements.under_loads[release].number
    return float(under_loads) < float(release.settlement.number) < 0


def _is_pressed_down(release: Release, movements: Movements) -> bool:
    """Whether the loads move a beam's joint downward, by an amount that can be drawn."""
    under_loads = movements.signs.get(release, 1) * movements.under_loads[release].number
    return not release.structure.is_symbolic and float(under_loads) < 0


def _how_gap_closes(release: Release, movements: Movements) -> Sentence:
    """At a spring or a tie."""
    assert movements.yielding is not None
    redundant = release.unknown
    sentence = wording.GAP_TO_TIE if release.tie else wording.GAP_TO_SPRING
    return sentence(
        joint=release.joint,
        redundant=redundant,
        lift=Letter(OF_THE_BEAM) * redundant,
        give=movements.yielding * redundant,
        whole=movements.flexibilities[release, release] * redundant,
    )


def _how_movements_add(releases: Sequence[Release], movements: Movements) -> Sentence:
    if len(releases) > 1:
        return wording.MOVEMENTS_ADD
    (only,) = releases
    flexibility = movements.flexibilities[only, only]
    movement = flexibility * only.unknown
    sentence = wording.ONE_MOVEMENT_ADDS_TO if only.structure.strains else wording.ONE_MOVEMENT_ADDS
    under_loads = movements.under_loads[only]
    return sentence(redundant=only.unknown, flexibility=flexibility, movement=movement, other=under_loads)


def _reversal(release: Release, movement: Value) -> Sentence:
    """For a movement under the loads that a part counts against the sense of its redundant."""
    senses = release.measure.senses
    sentence = wording.OPPOSITE_TURN if release.is_couple else wording.OPPOSITE_SENSE
    return sentence(
        joint=release.joint,
        sense=senses.positive,
        other=senses.negative,
        redundant=release.unknown,
        movement=movement,
        reversed=-movement,
        size=Amount(-movement, movement.measure),
    )


def _times_stiffness(movements: Movements) -> Movements:
    """Each keeps its symbol, and is printed as its bare number."""

    def bare(value: Value) -> Value:
        return Value(value.symbol, value, value.measure.over(None))

    return Movements(
        under_loads={release: bare(value) for release, value in movements.under_loads.items()},
        flexibilities={pair: bare(value) for pair, value in movements.flexibilities.items()},
        signs=movements.signs,
    )


def _conditions(releases: Sequence[Release]) -> list[Sentence]:
    """Supports that hold in the same way share a sentence."""
    conditions = [_condition(release) for release in releases]
    for one, several in ((wording.STAYS_LEVEL, wording.STAY_LEVEL), (wording.DOES_NOT_TURN, wording.DO_NOT_TURN)):
        if len(releases) > 1 and all(condition.text == one.text for condition in conditions):
            return [several(joints=[release.joint for release in releases])]
    return conditions


def _condition(release: Release) -> Sentence:
    """What the real structure does there."""
    if release.cut_bar:
        return wording.BAR_FITS(member=release.cut_bar)
    if release.redundant.name == "M":
        return wording.NO_KINK(member=release.redundant.member, joint=release.joint)
    if release.settlement is not ZERO:
        senses = release.measure.senses
        is_positive = float(release.settlement.number) > 0
        size = release.settlement if is_positive else -release.settlement
        sense = senses.positive if is_positive else senses.negative
        sentence = wording.SETTLES if is_positive else wording.SETTLES_AGAINST
        amount = _as_stated(size, release)
        return sentence(
            joint=release.joint,
            symbol=size,
            size=amount,
            sense=sense,
            positive=senses.positive,
            redundant=release.unknown,
        )
    if release.structure.supports[release.joint].has_spring:
        return wording.SPRING_FITS(joint=release.joint)
    if release.is_couple:
        return wording.DOES_NOT_TURN(joint=release.joint)
    if release.redundant.name == "Ry":
        return wording.STAYS_LEVEL(joint=release.joint)
    return wording.DOES_NOT_MOVE(joint=release.joint, redundant=release.unknown)


def _as_stated(size: Expr, release: Release) -> object:
    """A settlement is given in millimetres or inches, and is worked in the unit of the spans."""
    amount = Amount(size, release.measure)
    units = release.structure.units
    small = units.small_length
    if release.is_couple or release.structure.is_symbolic or small.label == units.length:
        return amount
    return wording.CONVERTED(stated=units.to_unit(size.number, small), unit=small.label, amount=amount)


def _equation(moved: Release, releases: Sequence[Release], movements: Movements) -> Relation:
    under_loads = movements.under_loads[moved]
    source = Source(moved, wording.OF_THE_PRIMARY(movement=under_loads))
    gap = Term(movements.signs.get(moved, 1) * under_loads, source)
    restoring: list[Expr] = []
    for acting in releases:
        source = Source(acting.as_asked, acting.words)
        restoring.append(Term(movements.flexibilities[moved, acting] * acting.unknown, source))
    terms = [gap, *restoring] if len(releases) == 1 else [*restoring, gap]
    settlement = moved.settlement
    if settlement is not ZERO:
        settlement = Term(settlement, Source((moved, "settlement"), wording.SETTLEMENT(joint=moved.joint)))
    label = wording.AT_RELEASE(number=moved.tag)
    if moved.cut_bar:
        label = wording.AT_CUT(member=moved.cut_bar)
    elif moved.is_named_by_joint:
        label = wording.AT_JOINT(joint=moved.tag, sense=moved.measure.senses.positive or wording.ALONG_REACTION)
    return Relation(label, total(terms), settlement)
