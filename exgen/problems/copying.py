"""Whether one student's answers would earn full marks on another's variant."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from exgen.grading.keys import NumberKey

# A classmate passes on answers rounded to three figures, which may lie this far from their own key.
_ROUNDING = 0.005


class CopyGuard:
    """Holds the keys issued so far for one problem, each a sequence in the order of its parts."""

    def __init__(self, parts: int, capacity: int) -> None:
        self._values = np.empty((capacity, parts))
        self._reach = np.empty((capacity, parts))
        self._count = 0

    def clashes(self, keys: Sequence[NumberKey]) -> bool:
        return bool(self._matches(*_arrays(keys)).any())

    def add(self, keys: Sequence[NumberKey]) -> None:
        self._values[self._count], self._reach[self._count] = _arrays(keys)
        self._count += 1

    def sharing(self) -> int:
        """How many of the keys clash with at least one other."""
        issued = zip(self._values[: self._count], self._reach[: self._count], strict=True)
        return sum(int(self._matches(values, reach).sum() > 1) for values, reach in issued)

    def _matches(self, values: NDArray[np.float64], reach: NDArray[np.float64]) -> NDArray[np.bool_]:
        gaps = np.abs(self._values[: self._count] - values)
        return np.asarray((gaps <= np.maximum(self._reach[: self._count], reach)).all(axis=1))


def _arrays(keys: Sequence[NumberKey]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    values = np.array([key.value for key in keys])
    return values, np.array([key.tolerance for key in keys]) + _ROUNDING * np.abs(values)
