"""Making a problem worth more or less than its template says."""

from exgen.errors import ExgenError
from exgen.problems.dealing import StoredParts


def scaled(parts: StoredParts, points: float | None) -> StoredParts:
    """The parts keep their proportions, and add up to `points`. With None they stay as they are."""
    if points is None:
        return parts
    total = sum(part["points"] for part in parts)
    if not total:
        raise ExgenError(f"a problem whose parts have no points cannot be made worth {points:g}.")
    return [part | {"points": part["points"] * points / total} for part in parts]
