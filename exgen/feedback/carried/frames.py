"""The free bodies by which an error passes through a frame that has a two-force member or a closed ring."""

import numpy as np

from exgen.methods.numeric.equations import Array, Statics
from exgen.methods.statics.frames.pieces import Piece, Pieces, is_open


def piece_equations(statics: Statics) -> list[Array]:
    """For each piece, the rows that balance it. There are none for a truss, or where one cut frees a piece."""
    structure = statics.structure
    if is_open(structure) or all(member.is_bar for member in structure.members):
        return []
    pieces = Pieces(structure)
    return [_equations_of(piece, pieces, statics) for piece in pieces.all]


def _equations_of(piece: Piece, pieces: Pieces, statics: Statics) -> Array:
    """Those of its members, of the joints that it holds, of the two-force members and of every pinned end."""
    names = {member.name for member in statics.structure.members}
    places = {member.name for member in (*piece.members, *pieces.links)}
    places |= {joint for joint, holder in pieces.holders.items() if holder is piece}
    return np.array([row for (place, kind), row in statics.rows.items() if place in places or kind in names])
