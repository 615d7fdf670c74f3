"""The labels of changes of temperature and of misfits."""

from exgen.figures.labels import Place
from exgen.figures.members import places_along, places_on_side
from exgen.figures.view import View
from exgen.mechanics.strains import Misfit, Strain, Temperature
from exgen.mechanics.units import TEMPERATURE


def draw_strains(view: View) -> None:
    """A temperature that varies through the depth is written on each face. A free body shows only its own members'."""
    for strain in view.structure.strains:
        if strain.member not in view.axes:
            continue
        if isinstance(strain, Temperature) and strain.difference and not strain.label:
            _label_face(view, strain.top, places_on_side(view, strain.member, is_left=True))
            _label_face(view, strain.bottom, places_on_side(view, strain.member, is_left=False))
        else:
            view.canvas.label(_label(view, strain), places_along(view, strain.member))


def _label_face(view: View, change: float, places: list[Place]) -> None:
    view.canvas.label(_degrees(view, change), places)


def _label(view: View, strain: Strain) -> str:
    """Among the bars of a truss, a label may be as near to another bar as to its own, so it names its own."""
    is_in_truss = view.structure.member(strain.member).is_bar and len(view.axes) > 1
    text = _text(view, strain)
    return f"{strain.member}: {text}" if is_in_truss else text


def _text(view: View, strain: Strain) -> str:
    if strain.label:
        return strain.label
    if isinstance(strain, Temperature):
        return _degrees(view, strain.mean)
    return _too_long_or_short(view, strain)


def _degrees(view: View, change: float) -> str:
    size = view.amount(change, TEMPERATURE)
    if not change:
        return size
    return f"+{size}" if float(change) > 0 else f"−{size}"


def _too_long_or_short(view: View, misfit: Misfit) -> str:
    return f"{view.small_length(misfit.excess)} too {'long' if float(misfit.excess) > 0 else 'short'}"


def strain_in_words(view: View, strain: Strain) -> str:
    if isinstance(strain, Misfit):
        return f"{strain.member} is made {strain.label or _too_long_or_short(view, strain)}."
    if strain.label or not strain.difference:
        return f"The temperature of {strain.member} changes by {_text(view, strain)}."
    member = view.structure.member(strain.member)
    return (
        f"Looking from {member.start} to {member.end}, the temperature of {member.name} changes by "
        f"{_degrees(view, strain.top)} on its left face and {_degrees(view, strain.bottom)} on its right."
    )
