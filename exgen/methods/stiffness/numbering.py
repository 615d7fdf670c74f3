"""The freedoms in words and as arrows, as both the sheet and the solution give them."""

from collections.abc import Sequence

from exgen.derivation.wording import Sentence
from exgen.figures.drawings import Figure
from exgen.figures.teaching.layout import Row
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.statics.bodies import caption
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.equations import entry_symbol
from exgen.methods.stiffness.freedoms import Freedoms, Group, Place, Way
from exgen.methods.stiffness.pictures import freedoms_sketch
from exgen.methods.unsuitable import Unsuitable


def freedoms_in_words(freedoms: Freedoms) -> list[Sentence]:
    return [_in_words(freedoms, group) for group in freedoms.free]


def _in_words(freedoms: Freedoms, group: Group) -> Sentence:
    # A tie that grows takes its far joint further than the freedom does.
    joints = group.joints[:1] if freedoms.structure.strains else group.joints
    return wording.FREEDOM_IS[group.way](number=str(group.number), joints=joints)


def _numbered(structure: Structure, asked: Sequence[Quantity]) -> Freedoms | None:
    """None unless an entry of K is asked for, and the method can number every such entry."""
    entries = [quantity for quantity in asked if quantity.name == "stiffness"]
    if not entries:
        return None
    try:
        freedoms = Freedoms(structure)
        for entry in entries:
            freedoms.entry(entry)
    except Unsuitable:
        return None
    return freedoms


def freedom_notes(structure: Structure, asked: Sequence[Quantity]) -> list[str]:
    """What a sheet must say if it asks for an entry of K. Otherwise there is nothing."""
    freedoms = _numbered(structure, asked)
    if freedoms is None:
        return []
    has_turns = any(group.way is Way.TURN for group in freedoms.free)
    entry_means = wording.ENTRY_MEANS(action="force or couple" if has_turns else "force")
    sentences = [wording.NUMBER_THEM, *freedoms_in_words(freedoms), entry_means]
    return [caption(sentence, structure) for sentence in sentences]


def freedoms_figure(structure: Structure, asked: Sequence[Quantity]) -> Figure | None:
    """What such a sheet must draw. The arrows have a sketch of their own, so that none is taken for a load."""
    freedoms = _numbered(structure, asked)
    if freedoms is None:
        return None
    return Row("", [freedoms_sketch(freedoms)]).figure()


def numbered_symbols(structure: Structure, asked: Sequence[Quantity]) -> dict[Quantity, str]:
    """Such as K_12 and d_1, where the sheet numbers the freedoms."""
    freedoms = _numbered(structure, asked)
    if freedoms is None:
        return {}
    symbols = {}
    for quantity in asked:
        if quantity.name == "stiffness":
            symbols[quantity] = entry_symbol(*freedoms.entry(quantity))
        elif quantity.name in list(Way) and not quantity.has_position:
            place = Place.of(quantity)
            if any(group.places[0] == place for group in freedoms.free):
                symbols[quantity] = f"d_{{{freedoms.number(place)}}}"
    return symbols
