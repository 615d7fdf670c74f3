"""Where a table stops: when no joint is out of balance by more than a small, round moment."""

import math

# The limit is at most this share of the largest moment.
USUAL_SHARE = 0.005
_ROUND_DIGITS = (5, 2, 1)
_ROUNDING = 1e-9


def round_limit(most: float) -> float:
    """The greatest of ..., 0.1, 0.2, 0.5, 1, ... that is no more than `most`."""
    power = math.floor(math.log10(most) + _ROUNDING)
    candidates = (float(f"{digit}e{power}") for digit in _ROUND_DIGITS)
    return next(limit for limit in candidates if limit <= most * (1 + 10 * _ROUNDING))


def decimals_for(limit: float) -> int:
    """The moments in a table have one decimal more than its limit does."""
    return max(0, 1 - math.floor(math.log10(limit) + _ROUNDING))
