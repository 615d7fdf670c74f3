"""Drawing variants as a course does: none on which a wrong method earns full marks, where that can be helped."""

from typing import NamedTuple

from exgen.course.course import Settings
from exgen.feedback.lucky import lucky_mistakes
from exgen.problems.redrawing import draw_fairly
from exgen.problems.template import Template
from exgen.problems.typed_keys import unchecked_remark, unchecked_warnings
from exgen.problems.variant import Variant

# How many seeds a page chooses among.
SEEDS = 10**9


class Preview(NamedTuple):
    """A variant for its author or an instructor, with what they should know of it. `remark` needs nothing done."""

    variant: Variant
    warnings: list[str]
    remark: str


def draw_for_course(template: Template, seed: str, settings: Settings) -> Variant:
    """In the course's units, and with moments on its side."""
    return draw_preview(template, seed, settings).variant


def draw_preview(template: Template, seed: str, settings: Settings) -> Preview:
    drawn = draw_fairly(template, seed, lucky_mistakes, customary=settings.units == "us")
    reasons = dict.fromkeys(flaw.reason for flaw in drawn.flaws)
    return Preview(
        variant=drawn.variant.drawn_with(settings.moment_side),
        warnings=[*unchecked_warnings(drawn.variant), *reasons],
        remark=unchecked_remark(drawn.variant),
    )
