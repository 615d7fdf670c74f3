"""Choosing the fewest equations that must be solved together."""

from collections.abc import Sequence

from exgen.derivation.ordering import Solvable, next_solvable
from exgen.derivation.values import Relation, Unknown

# The search for a small block gives up after this many sets of unknowns, and all that are left go together.
_MOST_TRIED = 300


def smallest_block(relations: Sequence[Relation]) -> Solvable | None:
    """Among equal blocks, the one whose equations come first."""
    found = next_solvable(relations)
    if found is not None and len(found.unknowns) <= 3:
        return found
    held = {relation: unknowns_in(relation) for relation in relations}
    waiting = list(dict.fromkeys(unknowns for unknowns in held.values() if unknowns))
    seen = set(waiting)
    for _ in range(_MOST_TRIED):
        if not waiting:
            break
        unknowns = min(waiting, key=len)
        waiting.remove(unknowns)
        within = [relation for relation in relations if held[relation] and held[relation] <= unknowns]
        block = next_solvable(within) if len(within) >= len(unknowns) else None
        if block is not None:
            return block
        for others in held.values():
            if others & unknowns and others | unknowns not in seen:
                seen.add(others | unknowns)
                waiting.append(others | unknowns)
    return found


def unknowns_in(relation: Relation) -> frozenset[Unknown]:
    """Those that are still to be found."""
    residual = relation.residual()
    return frozenset(letter for letter in residual.letters if residual.coefficient_of(letter))
