"""Many trials in one pass through the graph. Each number becomes an array, with a lane for each trial."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from exgen.derivation.expressions import Constant, Expr, Letter
from exgen.derivation.scope import Scope, Trial

Array = NDArray[np.float64]

# What one trial does to a node: it puts an expression in its place, or multiplies it by a number.
Change = Expr | float

# In one lane, the node at `row` is multiplied by the `number`, or replaced by it, or replaced by the expression that
# has that index.
_ENTRY = np.dtype([("row", np.uint32), ("lane", np.uint32), ("kind", np.uint8), ("number", float)])
_MULTIPLE, _CONSTANT, _EXPRESSION = range(3)


class Changes:
    """Each trial maps some nodes to their changes: 0 drops a term, −1 reverses it, and an expression replaces it.

    They are packed, so that they are small to keep and quick to use again.
    """

    __slots__ = ("_entries", "_nodes", "_replacements", "count")

    def __init__(self, trials: Sequence[Mapping[Expr, Change]]) -> None:
        self.count = len(trials)
        self._nodes = tuple({node: None for trial in trials for node in trial})
        rows = {node: row for row, node in enumerate(self._nodes)}
        entries: list[tuple[int, int, int, float]] = []
        replacements: dict[Expr, int] = {}
        for lane, trial in enumerate(trials):
            for node, change in trial.items():
                if not isinstance(change, Expr):
                    entries.append((rows[node], lane, _MULTIPLE, change))
                elif isinstance(change, Constant) and change not in rows:
                    entries.append((rows[node], lane, _CONSTANT, change.size))
                else:
                    entries.append((rows[node], lane, _EXPRESSION, replacements.setdefault(change, len(replacements))))
        self._entries = np.array(entries, dtype=_ENTRY)
        self._replacements = tuple(replacements)

    def blends(self, stand_ins: Mapping[Expr, float]) -> dict[Expr, "_Blend"]:
        """What takes the place of each node that some trial changes, or that has a stand-in."""
        rows = self._entries["row"]
        lanes = self._entries["lane"]
        kinds = self._entries["kind"]
        numbers = self._entries["number"]
        multiples = np.ones((len(self._nodes), self.count))
        multiples[rows, lanes] = np.where(kinds == _MULTIPLE, numbers, 0)
        offsets = np.zeros(multiples.shape)
        offsets[rows, lanes] = np.where(kinds == _CONSTANT, numbers, 0)
        has_offset = np.count_nonzero(offsets, axis=1).tolist()
        blends = {}
        for row, node in enumerate(self._nodes):
            blends[node] = _Blend(node, multiples[row], offsets[row] if has_offset[row] else None)
        for row, lane, _, index in np.compress(kinds == _EXPRESSION, self._entries).tolist():
            blends[self._nodes[row]].replace(lane, self._replacements[int(index)])
        for node, stand_in in stand_ins.items():
            is_left_alone = np.ones(self.count, dtype=bool)
            if node in blends:
                is_left_alone[lanes[rows == self._nodes.index(node)]] = False
            else:
                blends[node] = _Blend(node, np.ones(self.count), None)
            blends[node].add_row(stand_in, is_left_alone)
        return blends


class Lanes:
    """The values of expressions under some trials.

    Given `stand_ins`, the values have two rows. In the second, those numbers replace their nodes as well, wherever
    the trial leaves the node alone. What does not rest on them is worked out once for both rows.

    `letters` gives numbers to letters. A column of numbers gives the values a row for each.
    A lane whose arithmetic breaks down, as by a division by zero, gives NaN or an infinity.
    """

    def __init__(
        self,
        trials: Sequence[Mapping[Expr, Change]] | Changes,
        stand_ins: Mapping[Expr, float] | None = None,
        letters: Mapping[Letter, Any] | None = None,
    ) -> None:
        changes = trials if isinstance(trials, Changes) else Changes(trials)
        self._zeros = np.zeros(changes.count if stand_ins is None else (2, changes.count))
        self._scope = Trial(changes.blends(stand_ins or {}))
        self._scope.bound = letters or {}

    def values(self, expression: Expr) -> Array:
        with np.errstate(all="ignore"):
            return np.asarray(self._zeros + self._scope.of(expression))


class _Blend(Expr):
    """A node times its `multiples`, plus its `offsets`, plus each replacement in the lanes that have it."""

    __slots__ = ("_multiples", "_node", "_offsets", "_replacements")

    def __init__(self, node: Expr, multiples: Array, offsets: Array | None) -> None:
        self._node = node
        self._multiples = multiples
        self._offsets = offsets
        self._replacements: dict[Expr, Array] = {}

    def replace(self, lane: int, replacement: Expr) -> None:
        if replacement not in self._replacements:
            self._replacements[replacement] = np.zeros(self._multiples.shape)
        self._replacements[replacement][lane] = 1

    def add_row(self, stand_in: float, in_lanes: NDArray[np.bool_]) -> None:
        """It is like the first row, but for the stand-in in these lanes."""
        offsets = np.zeros(self._multiples.shape) if self._offsets is None else self._offsets
        self._offsets = np.array([offsets, np.where(in_lanes, stand_in, offsets)])
        self._multiples = np.array([self._multiples, np.where(in_lanes, 0, self._multiples)])

    def compute(self, scope: Scope) -> Any:
        # Through `compute`, since the scope would hand the node back to this blend.
        result = self._node.compute(scope) * self._multiples
        if self._offsets is not None:
            result = result + self._offsets
        for replacement, in_lanes in self._replacements.items():
            result = result + scope.of(replacement) * in_lanes
        return result
