"""An assignment as it is written in a file."""

from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from zoneinfo import ZoneInfo

from pydantic import Field

from exgen.errors import ExgenError
from exgen.problems.bank import find_template
from exgen.problems.fields import Prose, Strict
from exgen.problems.template import Slug, Template
from exgen.problems.yaml_file import at, load_model, read_text


class AssignmentSpec(Strict):
    name: Slug
    title: str | None = None
    problems: list[Prose] = Field(min_length=1, max_length=50)
    due: Prose | None = None


@dataclass(frozen=True)
class AssignmentFile:
    """`due` is in UTC."""

    source: str
    name: str
    title: str
    templates: tuple[Template, ...]
    due: datetime | None


def read_assignment(path: Path, zone: ZoneInfo) -> AssignmentFile:
    spec, templates = load_model(read_text(path), str(path), AssignmentSpec), []
    for reference in spec.problems:
        with at(reference):
            templates.append(find_template(reference, path.parent))
    with at(spec.due):
        due = _moment(spec.due, zone) if spec.due else None
    return AssignmentFile(str(path), str(spec.name), spec.title or str(spec.name), tuple(templates), due)


def _moment(text: str, zone: ZoneInfo) -> datetime:
    """A date alone means the end of that day."""
    try:
        moment = datetime.fromisoformat(text if ":" in text else f"{text} 23:59")
        local = moment if moment.tzinfo else moment.replace(tzinfo=zone)
        utc = local.astimezone(UTC)
    except (ValueError, OverflowError):
        raise ExgenError(f"the due date '{text}' must be written like 2027-03-14 23:59.") from None
    if not moment.tzinfo and utc.astimezone(zone).replace(tzinfo=None) != moment:
        raise ExgenError(f"the clocks skip {text} in {zone.key}. Choose another time.")
    return utc.replace(tzinfo=None)
