"""The portal method's own step: the bays of a storey share its shear equally."""

from functools import partial

from exgen.derivation.expressions import ONE, Expr, Factor, Given, Rival, as_expression
from exgen.derivation.measures import A_FORCE, RIGHTWARD
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Value
from exgen.mechanics.storeys import Storey
from exgen.methods.approximate import wording
from exgen.methods.approximate.drawings import storey_sketch
from exgen.methods.approximate.frame import Frame
from exgen.methods.statics.equilibrium_terms import force_sum, tagged
from exgen.methods.statics.geometry import RIGHT


def find_column_shears(frame: Frame) -> None:
    for storey in frame.storeys:
        _share_shear(frame, storey)


def _share_shear(frame: Frame, storey: Storey) -> None:
    working = frame.working
    working.step(wording.COLUMN_SHEARS(storey=frame.name_of(storey)))
    working.draw(partial(storey_sketch, frame, storey))
    working.say(wording.CUT_STOREY(columns=[column.name for column in storey.columns]))
    working.say_once(wording.SHARES)
    if len(storey.girders) > 1:
        working.say_once(wording.INNER_COLUMNS)
    loads = force_sum(frame.loads_at(frame.joints_above(storey)), RIGHT)
    shear = working.find("S", loads, A_FORCE.sensed(RIGHTWARD), label=wording.STOREY_SHEAR)
    first, *others = storey.columns
    outer = Value(frame.shears[first.name].symbol, _outer_share(shear, len(storey.girders)), A_FORCE)
    frame.shears[first.name] = working.show(outer, label=wording.OUTER_COLUMN)
    for column in others:
        symbol = frame.shears[column.name].symbol
        if storey.bays_beside(column) == 1:
            frame.shears[column.name] = working.find(symbol, outer, A_FORCE, label=wording.OUTER_COLUMN)
        else:
            double = Factor(2, Role.COUNT, [Rival(Slip.EQUAL_SHARES, ONE)]) * outer
            share = tagged(double, Source((first.name, "V"), wording.THE_SHEAR(member=first.name)))
            frame.shears[column.name] = working.find(symbol, share, A_FORCE, label=wording.INNER_COLUMN)


def _outer_share(shear: Value, bays: int) -> Expr:
    halves = Factor(2 * Given(bays, Role.COUNT, "n"), Role.COUNT, [Rival(Slip.EQUAL_SHARES, as_expression(bays + 1))])
    return tagged(shear / halves, Source(shear, wording.THE_STOREY_SHEAR))
