"""The joints and bars of the standard bridge trusses."""

from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.mechanics.axes import Point

TRUSS_TYPES = ("pratt", "howe", "warren")
_MAX_PANELS = 60


class Truss(NamedTuple):
    """A bar is named by its two joints."""

    joints: dict[str, Point]
    bars: list[str]


def standard_truss(kind: str, panels: float, panel: float, height: float) -> Truss:
    """Lower joints L0 to Ln. Uk stands over Lk or, in a Warren truss, over the middle of panel k."""
    if float(panels) not in range(2, _MAX_PANELS + 1):
        raise ExgenError(f"a truss has a whole number of panels, from 2 to {_MAX_PANELS}.")
    count = int(float(panels))
    if kind == "warren":
        upper = range(1, count + 1)
        setback = 0.5
        web = _warren_web(count)
    else:
        upper = range(1, count)
        setback = 0.0
        web = _web_with_verticals(kind, count)
    joints: dict[str, Point] = {f"L{k}": (k * panel, 0) for k in range(count + 1)}
    joints |= {f"U{k}": ((k - setback) * panel, height) for k in upper}
    lower_chord = [f"L{k}L{k + 1}" for k in range(count)]
    upper_chord = [f"U{k}U{k + 1}" for k in upper[:-1]]
    return Truss(joints=joints, bars=lower_chord + upper_chord + web)


def _warren_web(panels: int) -> list[str]:
    bars = []
    for k in range(1, panels + 1):
        bars += [f"L{k - 1}U{k}", f"U{k}L{k}"]
    return bars


def _web_with_verticals(kind: str, panels: int) -> list[str]:
    """A Pratt truss's diagonals run down toward midspan, and a Howe truss's up."""
    end_posts = ["L0U1", f"U{panels - 1}L{panels}"]
    verticals = [f"L{k}U{k}" for k in range(1, panels)]
    diagonals = []
    for k in range(1, panels - 1):
        starts_left_of_midspan = 2 * k < panels
        falls_to_right = starts_left_of_midspan if kind == "pratt" else not starts_left_of_midspan
        diagonals.append(f"U{k}L{k + 1}" if falls_to_right else f"L{k}U{k + 1}")
    return end_posts + verticals + diagonals
