"""The joints and bars of the standard bridge trusses."""

from exgen.errors import ExgenError
from exgen.mechanics.axes import Point

TRUSS_TYPES = ("pratt", "howe", "warren")
_MAX_PANELS = 60


def standard_truss(kind: str, panels: float, panel: float, height: float) -> tuple[dict[str, Point], list[str]]:
    """Lower joints L0 to Ln. Uk stands over Lk or, in a Warren truss, over the middle of panel k."""
    if float(panels) not in range(2, _MAX_PANELS + 1):
        raise ExgenError(f"a truss has a whole number of panels, from 2 to {_MAX_PANELS}.")
    count, is_warren = int(float(panels)), kind == "warren"
    upper = range(1, count + is_warren)
    joints: dict[str, Point] = {f"L{k}": (k * panel, 0) for k in range(count + 1)}
    joints |= {f"U{k}": ((k - is_warren / 2) * panel, height) for k in upper}
    bars = [f"L{k}L{k + 1}" for k in range(count)] + [f"U{k}U{k + 1}" for k in upper[:-1]]
    if is_warren:
        return joints, bars + [bar for k in upper for bar in (f"L{k - 1}U{k}", f"U{k}L{k}")]
    bars += ["L0U1", f"U{count - 1}L{count}", *(f"L{k}U{k}" for k in upper)]
    # A Pratt truss's diagonals run down toward midspan, and a Howe truss's up.
    falls = {k: (2 * k < count) == (kind == "pratt") for k in upper[:-1]}
    return joints, bars + [f"U{k}L{k + 1}" if down else f"L{k}U{k + 1}" for k, down in falls.items()]
