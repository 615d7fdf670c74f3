"""The table as it is written by hand, down to the cycle whose moments are too small to print.

Its sums are therefore the exact moments, which the rest of the working goes on with.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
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
_FIGURES = 4
# A moment this small beside the largest is rounding error.
_NOTHING = 1e-9


class Row(NamedTuple):
    """The `cells` go by `Column`, and one that is missing is left blank."""

    label: object
    cells: Mapping[Any, object]


class _Moments(NamedTuple):
    """A row that is added into the sums. For a balance, `unbalanced` is the largest moment that it shares out."""

    label: object
    sizes: Mapping[Any, float]
    unbalanced: float | None = None


def show_table(distribution: Distribution, limit: float | None) -> None:
    """`limit` is the unbalanced moment at which a sheet lets a student stop."""
    layout = distribution.layout
    working = layout.assembly.loading.working
    opening = list(_opening_rows(distribution))
    sizes = [abs(size) for row in opening for size in row.sizes.values()]
    sizes += [abs(moment.number) for moment in distribution.finals.values()]
    largest = max(sizes) or 1
    decimals = max(_decimals_beside(largest), decimals_for(limit) if limit else 0)
    cycles = list(_cycles(distribution, least=10.0**-decimals / 2, nothing=_NOTHING * largest))
    balances = [row.unbalanced for row in cycles if row.unbalanced is not None]

    rows = [_factor_row(distribution)]
    rows += [in_decimals(row.label, row.sizes, decimals) for row in (*opening, *cycles) if row.sizes]
    sums = {**distribution.finals, **overhang_moments(distribution)}
    rows.append(Row(wording.SUM(tag=distribution.tag), sums))
    if len(balances) > 1:
        working.say_once(wording.GOES_ON)
    elif balances:
        working.say_once(wording.CLOSES)
    write_rows(layout, rows)
    working.say_once(wording.ROUNDED_ENTRIES)
    if len(balances) > 1:
        _say_where_to_stop(distribution, balances, limit)


def _decimals_beside(largest: float) -> int:
    """Four figures of the largest moment. Among hundreds there are mostly tens too, which need a second decimal."""
    decimals = max(0, _FIGURES - 1 - math.floor(math.log10(largest)))
    return 2 if decimals == 1 else decimals


def _say_where_to_stop(distribution: Distribution, unbalanced: Sequence[float], limit: float | None) -> None:
    """`unbalanced` holds the largest moment that each balance shares out."""
    working = distribution.layout.assembly.loading.working
    for number, moment in enumerate(unbalanced, start=1):
        if limit and moment <= limit:
            working.say(wording.MAY_STOP(number=number, limit=Amount(limit, A_MOMENT)))
            return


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
    """From left to right, and from foot to top but down the last column, as one walks round a portal.

    Where three members meet, the feet come last, so that the two ends of each beam stand side by side.
    """
    assembly = layout.assembly
    joints = assembly.loading.structure.joints
    rightmost = max(joints[joint][0] for joint in assembly.joints)

    def place(joint: str) -> tuple[bool, float, float]:
        x, y = joints[joint]
        is_last = assembly.has_branches and all(end.span.is_upright for end in assembly.ends_at(joint))
        return is_last, x, -y if x == rightmost else y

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


def _cycles(distribution: Distribution, least: float, nothing: float) -> Iterator[_Moments]:
    """They end before the first row with no moment as large as `least`. One below `nothing` is left blank.

    Each cycle at least halves the sum of the unbalanced moments' sizes, so the loop ends.
    """
    layout = distribution.layout
    unbalanced = {joint: moment.number for joint, moment in distribution.unbalanced.items()}
    for number in count(1):
        balances: dict[End, float] = {}
        for end in layout.balanced:
            if abs(unbalanced[end.joint]) > nothing:
                balances[end] = -distribution.factors[end].number * unbalanced[end.joint]
        if _largest(balances) < least:
            return
        yield _Moments(wording.BALANCE_ROW(number=number), balances, _largest(unbalanced))
        carried = {end.far: balance / 2 for end, balance in balances.items() if layout.receives(end.far)}
        if _largest(carried) < least:
            return
        yield _Moments(wording.CARRY_OVER_ROW, carried)
        unbalanced = {joint: sum(carried.get(end, 0.0) for end in ends) for joint, ends in layout.sharing.items()}


def _largest(moments: Mapping[Any, float]) -> float:
    return max(map(abs, moments.values()), default=0.0)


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
