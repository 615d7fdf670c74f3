"""Keys and marks, from the stored variants and attempts. Marks are worked out afresh and never stored."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from exgen.course.course import Course
from exgen.exchange.questions.book import value_and_tolerance
from exgen.feedback.marker import Marker
from exgen.grading.numerals import DecimalMark
from exgen.grading.scoring import PartMark, Standing, StudentMarks, mean_the_same, standings
from exgen.grading.verdicts import Judgement, Verdict
from exgen.store import queries
from exgen.store.papers import Paper, Work, papers
from exgen.workers import Workers

_MOST_NAMED = 20


@dataclass(frozen=True)
class KeyRow:
    student: str
    problem: int
    part: str
    value: float | str
    unit: str
    tolerance: float | None
    points: float


def class_papers(course: Course, name: str, student: str | None = None) -> list[Paper]:
    with course.database.reading() as session:
        only = None if student is None else queries.student_named(session, student)
        return papers(session, queries.assignment_named(session, name), only)


def answer_key(everyone: Sequence[Paper], figures: int = 12) -> Iterator[KeyRow]:
    for paper in everyone:
        for work in paper.work:
            for (name, key), points in zip(work.keys.items(), work.points.values(), strict=True):
                value, tolerance = value_and_tolerance(key, figures)
                yield KeyRow(paper.student, work.number, name, value, key.unit, tolerance, points)


class Marking:
    """One student's attempts at one problem."""

    def __init__(self, paper: Paper, work: Work, mark: DecimalMark) -> None:
        self.paper = paper
        self.work = work
        self.marker = Marker(work.keys, work.variant, paper.policy.reading_rules(mark))
        self.standings = list(standings(work.attempts, paper.policy, paper.due, self.marker.reading))
        self.latest = self.standings[-1] if self.standings else Standing()

    @property
    def attempts_left(self) -> int | None:
        return None if self.paper.policy.attempts is None else self.paper.policy.attempts - self.latest.used

    @property
    def uncounted(self) -> set[int]:
        """The indices of attempts that were past the limit or too late."""
        return set(range(len(self.work.attempts))) - {standing.index for standing in self.standings}

    def counted(self, *, diagnose: bool) -> list[PartMark]:
        chosen = self.latest
        if self.paper.policy.count == "best" and len(self.standings) > 1:
            chosen = max(reversed(self.standings), key=lambda each: total(self.marks_of(each, diagnose=False)))
        return self.marks_of(chosen, diagnose=diagnose)

    def marks_of(self, standing: Standing, *, diagnose: bool) -> list[PartMark]:
        policy, work, points, marks = self.paper.policy, self.work, self.work.points, []
        for name, latest in self.marker.judge_all(standing.answers, diagnose=diagnose).items():
            judged, days = self._most_favourable(standing, name, latest)
            share, ruling, notes = (
                policy.credit(judged) * policy.kept(days),
                work.overrides.get(name),
                [judged.feedback],
            )
            text, former = standing.answers.get(name, ""), work.kept.get(name, {})
            kept = max(
                (former[old] for old in former if mean_the_same(name, old, text, self.marker.reading)), default=0
            )
            if ruling:
                share = ruling.share
                notes.append(f"Marked by the instructor: {ruling.reason}")
            elif kept > share:
                share = kept
                notes.append("The mark from before a regrade is kept.")
            elif days:
                notes.append(f"{days} day{'s' * (days > 1)} late: {100 * (1 - policy.kept(days)):.4g} % off.")
            notes += ["This part was dropped."] * (name in work.dropped)
            given = (work.number, name, text, judged.verdict)
            earned = (round(points[name] * share, 9), points[name], " ".join(filter(None, notes)))
            marks.append(PartMark(*given, *earned, judged.mistake, days, ruling is not None, share))
        return marks

    def _most_favourable(self, standing: Standing, name: str, judged: Judgement) -> tuple[Judgement, int]:
        """With its days late. Whether an answer is carried depends on others, so it is as late as those it needs."""
        policy, days = self.paper.policy, standing.days_late.get(name, 0)
        if judged.verdict in (Verdict.CORRECT, Verdict.BLANK) or max(standing.days_late.values()) == days:
            return judged, days
        choices = []
        for day in sorted({each for each in standing.days_late.values() if each >= days}):
            then = self.marker.judge_all(standing.answers_by(day), diagnose=False)[name]
            choices.append((judged if then.verdict is judged.verdict else then, day))
        return max(choices, key=lambda c: (policy.credit(c[0]) * policy.kept(c[1]), policy.credit(c[0])))


def total(parts: Sequence[PartMark]) -> float:
    return round(sum(part.points for part in parts), 9)


def mark_paper(paper: Paper, mark: DecimalMark, diagnose: bool) -> StudentMarks:
    markings = [Marking(paper, work, mark) for work in paper.work]
    parts = [part for marking in markings for part in marking.counted(diagnose=diagnose)]
    score, out_of = total(parts), round(sum(part.out_of for part in parts), 9)
    former = (out_of * _share_under(weights, paper, mark) for weights in paper.former_weights)
    top_up = round(max([score, *former]) - score, 9)
    uncounted = [marking.work.number for marking in markings if marking.uncounted]
    notes = [f"This includes {top_up:.3g} added because the parts' earlier weights give more."] * (top_up > 0)
    notes += [f"An attempt at problem {k} was past the limit or too late, and does not count." for k in uncounted]
    who = paper.student, paper.name, paper.email
    return StudentMarks(*who, round(score + top_up, 9), out_of, parts, " ".join(notes), uncounted)


def _share_under(weights: Sequence[float], paper: Paper, mark: DecimalMark) -> float:
    """Of the total, had the parts these points. Another attempt may then be the best."""
    each = iter(weights)
    work = [replace(own, parts=[{**part, "points": next(each)} for part in own.parts]) for own in paper.work]
    return mark_paper(replace(paper, work=work, former_weights=[]), mark, diagnose=False).share


def listed(problems: Iterable[tuple[str, int]]) -> str:
    """Students with their problems, for a warning."""
    named = [f"{student} (problem {number})" for student, number in problems]
    return ", ".join(named[:_MOST_NAMED]) + f" and {len(named) - _MOST_NAMED} more" * (len(named) > _MOST_NAMED)


def uncounted_warnings(problems: Iterable[tuple[str, int]]) -> list[str]:
    who = listed(problems)
    said = f"attempts past the limit or too late are stored, and do not count: {who}. An extension lets them count."
    return [said] * bool(who)


def grade(course: Course, everyone: Sequence[Paper], workers: Workers, *, diagnose: bool = True) -> list[StudentMarks]:
    marked = list(workers.map(partial(mark_paper, mark=course.settings.decimal_mark, diagnose=diagnose), everyone))
    out_of = max((row.out_of for row in marked), default=0.0)
    return [row if row.parts else replace(row, out_of=out_of) for row in marked]
