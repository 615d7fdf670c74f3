"""What a right answer is, for each kind of part. A key is plain data and is stored with its variant."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class NumberKey:
    """`value` and the absolute `tolerance` are in `unit`.

    `positive` is the direction that counts as positive: up, down, left, right, clockwise,
    anticlockwise, tension, compression, sagging or hogging. It is empty where none applies.
    """

    value: float
    tolerance: float
    unit: str = ""
    positive: str = ""


@dataclass(frozen=True)
class WholeKey:
    value: int


@dataclass(frozen=True)
class ChoiceKey:
    """`right` indexes `options`, which a sheet letters a, b, c. With `several`, all right ones are wanted."""

    options: tuple[str, ...]
    right: tuple[int, ...]
    several: bool = False


@dataclass(frozen=True)
class FormulaKey:
    """`formula` is in the expression grammar, over positive `symbols`.

    Where it is a function of position, `variable` runs over `interval`, whose ends are formulas too.
    An answer must agree within the relative `tolerance`, which allows for rounded coefficients.
    """

    formula: str
    symbols: tuple[str, ...]
    tolerance: float = 0.01
    unit: str = ""
    positive: str = ""
    variable: str = ""
    interval: tuple[str, str] = ("0", "1")


Shape = Literal["constant", "linear", "parabolic", "cubic"]


@dataclass(frozen=True)
class Interval:
    """One stretch of a diagram between two named points, with the ordinate just inside each end.

    `start` and `end` are distances from the diagram's left end, in the structure's units.
    """

    start_name: str
    end_name: str
    start: float
    end: float
    at_start: float
    at_end: float
    shape: Shape


@dataclass(frozen=True)
class DiagramKey:
    """Answered interval by interval, as in `0 linear 40; 40 parabolic -12.5`."""

    quantity: Literal["N", "V", "M"]
    intervals: tuple[Interval, ...]
    tolerances: tuple[tuple[float, float], ...]
    unit: str
    positive: str = ""


Key = NumberKey | WholeKey | ChoiceKey | FormulaKey | DiagramKey
