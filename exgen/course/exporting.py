"""Drawing variants for a question book or a learning platform."""

from collections.abc import Sequence
from functools import partial

from exgen.course.course import Settings
from exgen.errors import ExgenError
from exgen.exchange.questions.export import Export
from exgen.exchange.questions.registry import EXPORTERS
from exgen.problems.building import build_variant
from exgen.problems.dealing import deal
from exgen.problems.fields import check_word
from exgen.problems.template import Template
from exgen.workers import Workers

MAX_QUESTIONS = 5000


def export_questions(
    templates: Sequence[Template], count: int, form: str, seed: str, settings: Settings, workers: Workers
) -> tuple[bytes, list[str]]:
    """The file, and any warnings. Each key is solved twice, as for a class."""
    exporter, groups, warnings = EXPORTERS[check_word(form, tuple(EXPORTERS))], [], dict[str, None]()
    if count * len(templates) > MAX_QUESTIONS:
        raise ExgenError(f"an export may have {MAX_QUESTIONS:,} questions at most.")
    for template in templates:
        seeds = [partial("export {} {} {}".format, seed, number) for number in range(count)]
        hands = deal(template, seeds, workers, customary=settings.units == "us").hands
        distinct = {repr(hand.values): hand.values for hand in hands}
        if len(distinct) < count:
            warnings[f"{template.id} gave only {len(distinct)} different variant(s)."] = None
        groups.append((template, [build_variant(template, values) for values in distinct.values()]))
    return exporter(Export(settings.title, settings.paper, groups, warnings)), list(warnings)
