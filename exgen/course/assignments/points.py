"""Making a problem worth more or less than its template says."""

from collections.abc import Iterable

from exgen.errors import ExgenError
from exgen.grading.results import POINT_DECIMALS
from exgen.problems.dealing import StoredParts
from exgen.problems.template import template_from
from exgen.store.tables import Problem


def scaled(parts: StoredParts, points: float | None) -> StoredParts:
    """The parts keep their proportions, and add up to `points`. With None they stay as they are."""
    if points is None:
        return parts
    total = sum(part["points"] for part in parts)
    if not total:
        raise ExgenError(f"a problem whose parts have no points cannot be made worth {points:g}.")
    return [part | {"points": part["points"] * points / total} for part in parts]


def maximum_of(problems: Iterable[Problem]) -> float:
    """What an assignment's marks are out of. It needs nobody to have a sheet."""
    maximum = 0.0
    for problem in problems:
        template = template_from(problem.original, problem.template_id)
        parts = [{"name": name, "points": part.points} for name, part in template.spec.parts.items()]
        maximum += sum(part["points"] for part in scaled(parts, problem.points) if part["name"] not in problem.dropped)
    return round(maximum, POINT_DECIMALS)
