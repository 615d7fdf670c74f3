"""Questions with a second answer that hand working cannot tell from the key.

There are two kinds. A choice may compare values that are nearly equal, and a part may ask where an extreme is
when it is reached, or nearly, in two places.
"""

from collections.abc import Iterator, Sequence

from exgen.errors import ExgenError
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.key import Key
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.quantities import Kind, Quantity, kind_of
from exgen.mechanics.scalars import format_number
from exgen.problems.checks.peaks import TIE, locates_extreme, peak_positions, subject_of
from exgen.problems.parts.part import Part

# A choice that tips when a value changes by this share rests on an exact tie.
_EXACT_TIE = 1e-7


def ties(analysis: Analysis, part: Part) -> Iterator[str]:
    """Each reason why the part has more than one fair answer."""
    if isinstance(part.key, ChoiceKey) and _is_close_call(analysis, part, part.key):
        yield "it compares values that are equal, or nearly. Rule that out with `require`, or make it an option."
    for quantity in part.quantities:
        if not locates_extreme(quantity):
            continue
        position = analysis.value(quantity)
        rival = _rival_position(analysis, part, quantity)
        if rival is not None:
            subject = subject_of(quantity)
            yield f"{subject} has that extreme at both {format_number(position)} and {format_number(rival)}."


def _key_with(analysis: Analysis, part: Part, changed: dict[Quantity, float]) -> Key | None:
    """The part's key if some quantities had other values. None if those give no key."""

    def value_of(quantity: Quantity) -> float:
        return changed[quantity] if quantity in changed else analysis.value(quantity)

    try:
        return part.derive(value_of)
    except ExgenError:
        return None


def _rival_position(analysis: Analysis, part: Part, quantity: Quantity) -> float | None:
    """Another place of the extreme, which gives an answer that would be marked wrong.

    Not every other place does: the distance from the nearer support may be the same for both.
    """
    for position in peak_positions(analysis, quantity):
        other_key = _key_with(analysis, part, {quantity: position})
        if other_key is None or _is_outside_tolerance(other_key, part.key):
            return position
    return None


def _is_outside_tolerance(other: Key, key: Key) -> bool:
    pairs = zip(key.numbers(), other.numbers(), strict=True)
    return any(abs(value - other_value) > tolerance for (value, tolerance), (other_value, _) in pairs)


def _is_close_call(analysis: Analysis, part: Part, key: ChoiceKey) -> bool:
    """Whether a rounding error in some quantity would tip the choice."""
    # "Is A greater?" has an answer when they are exactly equal. "Which is greater?" has none.
    is_yes_or_no = {option.casefold() for option in key.options} == {"yes", "no"}
    allows_equal = key.several or is_yes_or_no
    rounded = [quantity for quantity in part.quantities if kind_of(quantity) not in (Kind.COUNT, Kind.TRUTH)]
    if allows_equal:
        # A student finds an exact zero without rounding.
        rounded = [quantity for quantity in rounded if analysis.value(quantity)]
    # Where each option tests its own quantity, one trial serves for all.
    trials = [rounded] if key.several else [[quantity] for quantity in rounded]
    for quantities in trials:
        if not _tips_choice(analysis, part, quantities, TIE):
            continue
        is_plainly_equal = allows_equal and _tips_choice(analysis, part, quantities, _EXACT_TIE)
        if not is_plainly_equal:
            return True
    return False


def _tips_choice(analysis: Analysis, part: Part, quantities: Sequence[Quantity], share: float) -> bool:
    """Whether an error of this share in the quantities changes the choice, upward or downward but not both.

    If both ways change it, the tie has an option of its own.
    """

    def keeps_choice(error: float) -> bool:
        changed = {each: analysis.value(each) + error * _working_size(analysis, each) for each in quantities}
        other_key = _key_with(analysis, part, changed)
        return other_key is not None and other_key.answer() == part.key.answer()

    return keeps_choice(share) != keeps_choice(-share)


def _working_size(analysis: Analysis, quantity: Quantity) -> float:
    """What its rounding error is a share of. A small value inherits the error of the larger ones of its kind."""
    size = abs(analysis.value(quantity))
    if kind := kind_of(quantity):
        size = max(size, analysis.largest(kind) / 10)
    return size or 1
