"""The stiffness matrix of a bar, in the global axes.

A bar at θ to the x axis lengthens by a·d, where a = (−c, −s, c, s) and d holds the movements of its ends. Its tension
is EA/L times that, and acts on the ends as a. So its matrix is (EA/L) a aᵀ.
"""

from exgen.derivation.expressions import EA, ONE, ZERO, Expr, Factor, Rival, length
from exgen.derivation.measures import A_LENGTH, Amount
from exgen.derivation.tags import Role, Slip
from exgen.derivation.values import Value
from exgen.mechanics.model import Member
from exgen.methods.statics.geometry import sign_of
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.freedoms import Place, Way
from exgen.methods.stiffness.model import Bar, Model
from exgen.methods.trusses.geometry import projections


def bar_element(model: Model, member: Member) -> Bar:
    """Works out its length, its direction and the entries of its matrix."""
    working = model.working
    name = member.name
    working.say_once(wording.BAR_MATRIX_IS)
    if not model.bars:
        working.display(wording.BAR_MATRIX)
    run, rise = projections(model.structure, member, member.start)
    sides = {"run": Amount(run, A_LENGTH), "rise": Amount(rise, A_LENGTH)}
    working.say(wording.BAR_RUNS(bar=name, start=member.start, end=member.end, **sides))
    span = model.loading.geometry.line(member).length
    stiffness = Value(f"(EA/L)_{{{name}}}", model.rigidity(member, EA) / span, model.stiffness_measure())
    if run and rise:
        cosine = Value(f"c_{{{name}}}", length(run) / span)
        sine = Value(f"s_{{{name}}}", length(rise) / span)
        working.show_together(cosine, sine, stiffness)
        shares = {Way.X: _share(cosine, sine), Way.Y: _share(sine, cosine)}
        block = _sloping_block(model, name, stiffness, shares)
    else:
        shares = {Way.X: _square_share(run), Way.Y: _square_share(rise)}
        working.show(stiffness, label=wording.SQUARE_BAR(cosine=shares[Way.X].number, sine=shares[Way.Y].number))
        block = {(row, column): stiffness * shares[row] * shares[column] for row in shares for column in shares}
    signs = {member.start: -1, member.end: 1}
    pulls = {Place(joint, way): sign * share for joint, sign in signs.items() for way, share in shares.items()}
    matrix = {}
    for row in pulls:
        for column in pulls:
            matrix[row, column] = signs[row.joint] * signs[column.joint] * block[row.way, column.way]
    return Bar(member, list(pulls), matrix, stiffness, pulls)


def _square_share(side: float) -> Expr:
    return sign_of(side) * ONE if side else ZERO


def _share(own: Value, other: Value) -> Expr:
    """A student who takes the sine for the cosine still gets the sign from the figure."""
    swapped = sign_of(own.number * other.number) * other
    return Factor(own, Role.COMPONENT, [Rival(Slip.OTHER_COMPONENT, swapped)])


def _sloping_block(model: Model, name: str, stiffness: Value, shares: dict[Way, Expr]) -> dict[tuple[Way, Way], Expr]:
    """The upper left quarter of the matrix, which the other three repeat."""
    cosine = shares[Way.X]
    sine = shares[Way.Y]
    measure = model.stiffness_measure()
    level = Value(f"(c^{{2}}EA/L)_{{{name}}}", cosine**2 * stiffness, measure)
    mixed = Value(f"(cs\\,EA/L)_{{{name}}}", cosine * sine * stiffness, measure)
    upright = Value(f"(s^{{2}}EA/L)_{{{name}}}", sine**2 * stiffness, measure)
    model.working.show_together(level, mixed, upright)
    return {(Way.X, Way.X): level, (Way.X, Way.Y): mixed, (Way.Y, Way.X): mixed, (Way.Y, Way.Y): upright}
