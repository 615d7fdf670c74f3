"""The table as it is written by hand, down to the cycle at which a student stops.

The exact moments follow its sums, in a row of their own. They are what the rest of the working goes on with.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from exgen.derivation.expressions import Expr
from exgen.derivation.measures import A_MOMENT, Amount, Decimals
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.moment_distribution.cycles import Distribution
from exgen.methods.indeterminate.moment_distribution.factors import plain_factor
from exgen.methods.indeterminate.moment_distribution.layout import Layout
from exgen.methods.indeterminate.moment_distribution.stopping import decimals_for
from exgen.methods.indeterminate.spans.assembly import Overhang
from exgen.methods.indeterminate.spans.span import End

Column = End | Overhang

_FACTOR_DECIMALS = 4
# No more fit across a page. A wider table is cut between joints.
_MOST_COLUMNS = 9
# A moment this small beside the limit is rounding error.
_NOTHING = 1e-9


class Row(NamedTuple):
    """The `cells` go by `Column`, and one that is missing is left blank."""

    label: object
    cells: Mapping[Any, object]


class _Moments(NamedTuple):
    """A row that is added into the sums."""

    label: object
    sizes: Mapping[Any, float]


def show_table(distribution: Distribution, limit: float) -> None:
    """It stops when no joint is out of balance by more than `limit`."""
    layout = distribution.layout
    working = layout.assembly.loading.working
    added = [*_opening_rows(distribution), *_cycles(distribution, limit)]
    sums = {column: sum(row.sizes.get(column, 0.0) for row in added) for column in columns_of(layout)}
    exact = {**distribution.finals, **overhang_moments(distribution)}
    shortfall = max(abs(sums[end] - final.number) for end, final in distribution.finals.items())
    is_closed = shortfall <= _NOTHING * limit
    decimals = decimals_for(limit)
    if is_closed:
        # Its sums are the exact values, which may be printed to a fifth figure.
        decimals += 1

    rows = [_factor_row(distribution)]
    rows += [in_decimals(row.label, row.sizes, decimals) for row in added if row.sizes]
    if is_closed:
        working.say_once(wording.CLOSES)
        rows.append(Row(wording.SUM, exact))
    else:
        rule = wording.STOPS if distribution.is_loaded else wording.SWAY_STOPS
        working.say_once(rule(limit=Amount(limit, A_MOMENT)))
        rows += [in_decimals(wording.SUM, sums, decimals), Row(wording.EXACT, exact)]
    write_rows(layout, rows)
    if not is_closed:
        _explain_exact_row(layout, shortfall, decimals)


def _explain_exact_row(layout: Layout, shortfall: float, decimals: int) -> None:
    working = layout.assembly.loading.working
    # Rounded up, so that "no more than" is true.
    last_place = 10.0**-decimals
    most = Amount(round(shortfall + last_place / 2, decimals) or last_place, A_MOMENT)
    if working.has_said(wording.EXACT_ROW):
        working.say(wording.EXACT_AGAIN(most=most))
    else:
        working.say_once(wording.EXACT_ROW(most=most))


def columns_of(layout: Layout) -> list[Column]:
    """Joint by joint. At each, the member that leads furthest to the left comes first."""
    assembly = layout.assembly
    joints = assembly.loading.structure.joints
    columns: list[Column] = []
    for joint in _joints_in_order(layout):
        here: list[Column] = [*assembly.ends_at(joint), *(each for each in assembly.overhangs if each.root == joint)]
        columns += sorted(here, key=lambda column: joints[_joints_of(column)[1]][0])
    return columns


def _joints_in_order(layout: Layout) -> list[str]:
    """From left to right, and from foot to top but down the last column, as one walks round a portal."""
    assembly = layout.assembly
    joints = assembly.loading.structure.joints
    rightmost = max(joints[joint][0] for joint in assembly.joints)

    def place(joint: str) -> tuple[float, float]:
        x, y = joints[joint]
        return (x, -y) if x == rightmost else (x, y)

    return sorted(assembly.joints, key=place)


def _joints_of(column: Column) -> tuple[str, str]:
    """Its own joint, and that at the other end of its member."""
    if isinstance(column, Overhang):
        return column.root, column.neighbour
    return column.joint, column.far.joint


def overhang_moments(distribution: Distribution) -> dict[Any, Expr]:
    if not distribution.is_loaded:
        return {}
    return {each: each.moment.size for each in distribution.layout.assembly.overhangs if each.moment}


def _factor_row(distribution: Distribution) -> Row:
    layout = distribution.layout
    cells: dict[Column, object] = dict.fromkeys(layout.assembly.overhangs, 0)
    for end in layout.assembly.ends:
        factor = distribution.factors.get(end)
        cells[end] = Decimals(factor.number, _FACTOR_DECIMALS) if factor else plain_factor(layout, end)
    return Row(wording.FACTOR_ROW, cells)


def _opening_rows(distribution: Distribution) -> Iterator[_Moments]:
    """An overhang's moment stands in the first row."""
    of_overhangs = overhang_moments(distribution)
    for label, moments in distribution.locked:
        yield _Moments(label, _numbers({**moments, **of_overhangs}))
        of_overhangs = {}
    yield _Moments(wording.RELEASE_ROW, _numbers(distribution.releases))
    yield _Moments(wording.CARRY_OVER_ROW, _numbers(distribution.from_releases))


def _numbers(moments: Mapping[Any, Expr]) -> dict[Column, float]:
    return {column: moment.number for column, moment in moments.items() if moment.number}


def _cycles(distribution: Distribution, limit: float) -> Iterator[_Moments]:
    """The table ends on a balance, unless a carry-over leaves every joint balanced.

    Each cycle at least halves the sum of the unbalanced moments' sizes, so the loop ends.
    """
    layout = distribution.layout
    unbalanced = {joint: moment.number for joint, moment in distribution.unbalanced.items()}
    number = 1
    while any(abs(moment) > _NOTHING * limit for moment in unbalanced.values()):
        balances: dict[End, float] = {}
        for end in layout.balanced:
            if abs(unbalanced[end.joint]) > _NOTHING * limit:
                balances[end] = -distribution.factors[end].number * unbalanced[end.joint]
        yield _Moments(wording.BALANCE_ROW(number=number), balances)
        if all(abs(moment) <= limit for moment in unbalanced.values()):
            return
        carried = {end.far: balance / 2 for end, balance in balances.items() if layout.receives(end.far)}
        yield _Moments(wording.CARRY_OVER_ROW, carried)
        unbalanced = {joint: sum(carried.get(end, 0.0) for end in ends) for joint, ends in layout.sharing.items()}
        number += 1


def in_decimals(label: object, sizes: Mapping[Any, float], decimals: int) -> Row:
    return Row(label, {column: Decimals(size, decimals) for column, size in sizes.items()})


def write_rows(layout: Layout, rows: Sequence[Row]) -> None:
    """Under the names of the joints and the ends."""
    working = layout.assembly.loading.working
    for columns in _pages(columns_of(layout)):
        header = [wording.JOINT_ROW, *(_joints_of(column)[0] for column in columns)]
        names = [wording.END_ROW, *("".join(_joints_of(column)) for column in columns)]
        body = [[row.label, *(row.cells.get(column, "") for column in columns)] for row in rows]
        working.table(header, [names, *body])


def _pages(columns: Sequence[Column]) -> list[list[Column]]:
    by_joint: dict[str, list[Column]] = {}
    for column in columns:
        by_joint.setdefault(_joints_of(column)[0], []).append(column)
    pages: list[list[Column]] = [[]]
    for at_joint in by_joint.values():
        if pages[-1] and len(pages[-1]) + len(at_joint) > _MOST_COLUMNS:
            pages.append([])
        pages[-1] += at_joint
    return pages
