"""Keeping a guess from being carried where there are many routes to an answer.

Each route opens a window round one more number. A student who has really followed a route lands close to its middle,
since they worked from their own figures. So the windows of the less usual routes can be narrow.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey

# Routes are listed with the plainest first, and those past this many are too roundabout to be taken.
_MOST_ROUTES = 12
_FEW_ROUTES = 3
_SAME = 1e-6


def narrowed(right: Key, routes: Iterable[Key], spare: Iterable[Key] = ()) -> Iterator[Key]:
    """With few routes, the first keeps the part's tolerance. Otherwise it has half, and the rest share a half.

    The `spare` routes are taken only while there are few in all, and they narrow no other.
    """
    if not isinstance(right, NumberKey):
        yield from routes
        return
    distinct: list[NumberKey] = []
    for key in routes:
        if isinstance(key, NumberKey) and _is_new(key, [right, *distinct]):
            distinct.append(key)
            if len(distinct) == 1:
                # Most answers that follow at all fit this, which saves working out the other routes.
                yield _with_share(key, 1 / 2)
            if len(distinct) == _MOST_ROUTES:
                break
    if len(distinct) <= _FEW_ROUTES:
        yield from distinct[:1]
    for key in distinct[1:]:
        yield _with_share(key, 1 / (2 * len(distinct)))
    for key in spare if len(distinct) < _FEW_ROUTES else ():
        if isinstance(key, NumberKey) and _is_new(key, [right, *distinct]):
            yield _with_share(key, 1 / (2 * _FEW_ROUTES)) if distinct else key
            distinct.append(key)
            if len(distinct) == _FEW_ROUTES:
                return


def _with_share(key: NumberKey, share: float) -> NumberKey:
    """It always allows for an answer that is written to three figures."""
    return replace(key, tolerance=min(key.tolerance, share * key.tolerance + _half_of_third_figure(key.value)))


def _is_new(key: NumberKey, others: Iterable[NumberKey]) -> bool:
    return not any(
        math.isclose(key.value, each.value, rel_tol=_SAME, abs_tol=_SAME * each.tolerance) for each in others
    )


def _half_of_third_figure(value: float) -> float:
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) - 2) if value else 0.0
