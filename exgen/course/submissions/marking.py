"""The last step of an import: marking the problems whose new rows may not count, to warn of those that do not.

No mark is kept. Marks are worked out from the stored attempts whenever they are wanted.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from exgen.acting import advice
from exgen.course.marks.marking import Marking, marking_of
from exgen.course.marks.totals import listed, override_warnings, uncounted_warnings
from exgen.course.submissions import limits
from exgen.course.submissions.storing import SentProblem
from exgen.grading.numerals import DecimalMark
from exgen.grading.policy import days_late
from exgen.grading.standings import mean_the_same
from exgen.options import option
from exgen.store.student_work import latest_answers
from exgen.store.tables import Origin


@dataclass
class _Findings:
    """Each list holds students, with a problem's number or a part's label."""

    early: list[tuple[str, int]] = field(default_factory=list)
    replaced: list[tuple[str, int]] = field(default_factory=list)
    uncounted: list[tuple[str, int]] = field(default_factory=list)
    held_down: list[tuple[str, str]] = field(default_factory=list)
    unchecked: list[tuple[str, int]] = field(default_factory=list)

    def add(self, marking: Marking, displaced: Mapping[str, str]) -> None:
        student = marking.assignment.student.identifier
        problem = marking.problem
        latest = problem.latest
        reading = marking.marker.reading
        if not all(mean_the_same(part, latest.get(part, ""), text, reading) for part, text in displaced.items()):
            self.replaced.append((student, problem.number))
        if marking.uncounted:
            self.uncounted.append((student, problem.number))
        self.held_down += [(student, f"{problem.number}.{part}") for part in marking.held_down]

    def warnings(self) -> Iterator[str]:
        if self.early:
            yield f"rows from before a redraw are stored, and do not count: {listed(self.early)}."
        if self.replaced:
            who = listed(self.replaced)
            how = f"To make the rows the latest, use {option('--again')}."
            yield f"later answers or a redraw stand in place of rows: {who}. {how}"
        yield from uncounted_warnings(self.uncounted)
        yield from override_warnings(self.held_down)
        if self.unchecked:
            how = advice(command="`exgen grade` shows what counts.", page="Each student's page shows what counts.")
            yield (
                "more rows are stored that may not count, and they were too many to check here: "
                f"{listed(self.unchecked)}. {how}"
            )


def marking_warnings(problems: Sequence[SentProblem], decimal_mark: DecimalMark) -> list[str]:
    findings = _Findings()
    effort = 0
    for sent in problems:
        assignment = sent.before.assignment
        stored = sent.before.stored
        who = (assignment.student.identifier, stored.problem.number)
        if any(row.generation < stored.generation for row in sent.rows):
            findings.early.append(who)
            displaced = {}
        else:
            displaced = _displaced_answers(sent)
        if not (displaced or stored.overrides or _may_break_the_terms(sent)):
            continue
        if effort > limits.MAX_EFFORT_OF_MARKING:
            findings.unchecked.append(who)
            continue
        marking = marking_of(assignment, stored.decoded(stored.attempts(sent.added)), decimal_mark)
        findings.add(marking, displaced)
        effort += _effort_of(marking)
    return list(findings.warnings())


def _displaced_answers(sent: SentProblem) -> dict[str, str]:
    """The last answers in rows with no time, where the part's newest answer has another text."""
    undated: dict[str, str] = {}
    for row in sent.rows:
        if row.origin is Origin.UNDATED:
            undated |= row.answers
    if not undated:
        return {}
    latest = latest_answers(sent.before.stored.attempts(sent.added))
    return {part: text for part, text in undated.items() if text != latest.get(part)}


def _may_break_the_terms(sent: SentProblem) -> bool:
    """Whether an attempt could be past the limit, or too late to earn anything."""
    terms = sent.before.assignment.terms
    copies = [*sent.before.stored.copies, *sent.added]
    if terms.policy.attempts is not None and len({copy.attempt_id for copy in copies}) > terms.policy.attempts:
        return True
    times = [copy.sending.at for copy in copies if copy.sending.at]
    if not times or terms.due is None or max(times) <= terms.due:
        return False
    return not terms.policy.share_left(days_late(max(times), terms.due))


def _effort_of(marking: Marking) -> int:
    """Every answer was read. Under an override or lenient marking, each attempt may have been solved and scored too."""
    problem = marking.problem
    effort = limits.EFFORT_OF_DECODING_A_PART * len(problem.parts)
    for attempt in problem.attempts:
        for part, text in attempt.answers.items():
            effort += limits.effort_of_reading(text, marking.marker.keys[part])
    if problem.overrides or marking.assignment.terms.policy.marking == "lenient":
        effort += limits.EFFORT_OF_SOLVING * len(problem.attempts)
    return effort
