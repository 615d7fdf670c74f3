"""A variant's worked solution, and the check of its key against that."""

from collections.abc import Sequence

from exgen.errors import ExgenError
from exgen.grading.keys import NumberKey
from exgen.mechanics.scalars import format_number
from exgen.methods.registry import work
from exgen.methods.steps import Unsuitable, WorkedSolution
from exgen.problems.variant import Variant

# The two solutions must agree to this share of the key, or of its tolerance where the key is near zero.
_OF_KEY, _OF_TOLERANCE = 1e-6, 1e-3


class Disagreement(ExgenError):
    """The hand method and the key differ."""


def checked_solution(variant: Variant, keys: Sequence[NumberKey] | None = None) -> WorkedSolution | None:
    """None if there is no structure, or the template names no method and none suits.

    `keys` are the stored ones, where the variant was issued earlier.
    """
    if variant.structure is None:
        return None
    wanted = list(dict.fromkeys(quantity for part in variant.parts for quantity in part.question.quantities))
    try:
        worked = work(variant.method, variant.structure, wanted, variant.redundants)
    except Unsuitable:
        if variant.method is None:
            return None
        raise
    for part, key in zip(variant.parts, keys or [part.key for part in variant.parts], strict=True):
        by_hand = part.value_from(worked.results.__getitem__)
        if not abs(by_hand - key.value) <= max(_OF_KEY * abs(key.value), _OF_TOLERANCE * key.tolerance, 1e-12):
            raise Disagreement(
                f"the key of part {part.name} is {format_number(key.value, 8)}, but the hand method gives "
                f"{format_number(by_hand, 8)}."
            )
    return worked
