"""Whether one student's answers would earn full marks on another's variant."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from exgen.grading.kinds.key import Key

# A classmate passes on answers rounded to three figures, which may lie this far from their own key.
_ROUNDING = 0.005

_Array = NDArray[np.float64]


class Fingerprint(NamedTuple):
    """The numbers in a variant's keys, and how far from each a classmate's key may be and still pass for it."""

    values: _Array
    reaches: _Array


def fingerprint(keys: Sequence[Key]) -> Fingerprint:
    """Formulas and diagrams count only where no plain number is asked for.

    Counts and choices are too few to keep a class apart, so they are left out.
    """
    telling = [key for key in keys if key.kind == "number"]
    if not telling:
        telling = [key for key in keys if key.kind in ("formula", "diagram")]
    numbers = [pair for key in telling for pair in key.numbers()]
    values = np.array([value for value, _ in numbers], dtype=float)
    tolerances = np.array([tolerance for _, tolerance in numbers], dtype=float)
    return Fingerprint(values=values, reaches=tolerances + _ROUNDING * np.abs(values))


class CopyGuard:
    """Holds the fingerprints issued so far for one problem.

    Two clash when every value of one is within reach of the other's. Those of different lengths cannot clash, and
    nor can empty ones.
    """

    def __init__(self) -> None:
        self._by_length: dict[int, _Table] = {}

    def clashes(self, new: Fingerprint) -> bool:
        table = self._by_length.get(len(new.values))
        return table is not None and table.count_clashes(new) > 0

    def add(self, new: Fingerprint) -> None:
        length = len(new.values)
        if length == 0:
            return
        if length not in self._by_length:
            self._by_length[length] = _Table(length)
        self._by_length[length].add(new)

    def sharing(self) -> int:
        """How many clash with at least one other."""
        return sum(table.sharing() for table in self._by_length.values())


class _Table:
    """Fingerprints of one length, a row each."""

    def __init__(self, length: int) -> None:
        self._values: _Array = np.empty((0, length))
        self._reaches: _Array = np.empty((0, length))

    def add(self, new: Fingerprint) -> None:
        self._values = np.concatenate([self._values, [new.values]])
        self._reaches = np.concatenate([self._reaches, [new.reaches]])

    def count_clashes(self, new: Fingerprint) -> int:
        # The first value rules out nearly all, which keeps a large class quick.
        first_gaps = np.abs(self._values[:, 0] - new.values[0])
        near_rows = np.flatnonzero(first_gaps <= np.maximum(self._reaches[:, 0], new.reaches[0]))
        gaps = np.abs(self._values[near_rows] - new.values)
        is_within_reach = gaps <= np.maximum(self._reaches[near_rows], new.reaches)
        return int(is_within_reach.all(axis=1).sum())

    def sharing(self) -> int:
        rows = map(Fingerprint, self._values, self._reaches)
        # Each row clashes with itself.
        return sum(self.count_clashes(row) > 1 for row in rows)
