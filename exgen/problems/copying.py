"""Whether one student's answers would earn full marks on another's variant."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from exgen.grading.kinds.key import Key

# A classmate passes on answers rounded to three figures, which may lie this far from their own key.
_ROUNDING = 0.005

Array = NDArray[np.float64]


def fingerprint(keys: Sequence[Key]) -> Array:
    """Values and their reaches. Counts and choices are too few to keep a class apart, so they are left out."""
    chosen = [key for key in keys if key.kind == "number"] or [k for k in keys if k.kind in ("formula", "diagram")]
    values, tolerances = np.array([pair for key in chosen for pair in key.numbers()], dtype=float).reshape(-1, 2).T
    return np.array([values, tolerances + _ROUNDING * np.abs(values)])


class CopyGuard:
    """Holds the fingerprints issued so far for one problem. Those of different lengths cannot clash."""

    def __init__(self) -> None:
        self._issued: dict[int, Array] = {}

    def _matches(self, new: Array) -> int:
        issued = self._issued.get(new.size)
        if issued is None or not new.size:
            return 0
        # The first value rules out nearly all, which keeps a large class quick.
        near = issued[np.abs(issued[:, 0, 0] - new[0, 0]) <= np.maximum(issued[:, 1, 0], new[1, 0])]
        return int((np.abs(near[:, 0] - new[0]) <= np.maximum(near[:, 1], new[1])).all(axis=1).sum())

    def clashes(self, new: Array) -> bool:
        return self._matches(new) > 0

    def add(self, new: Array) -> None:
        self._issued[new.size] = np.concatenate([self._issued.get(new.size, np.empty((0, *new.shape))), [new]])

    def sharing(self) -> int:
        """How many clash with at least one other."""
        return sum(self._matches(each) > 1 for issued in self._issued.values() for each in issued)
