"""Keeping, through a regrade, the marks that it would lower."""

from dataclasses import replace

from exgen.course.marks.marking import ROUNDING, Marking, marking_of
from exgen.grading.numerals import DecimalMark
from exgen.grading.rulings import KeptMark, KeptMarks
from exgen.store.student_work import StudentAssignment


def with_marks_kept(mark: DecimalMark, regraded: tuple[StudentAssignment, StudentAssignment]) -> StudentAssignment:
    """Given a paper before and after a regrade, the one after with no problem's mark lower."""
    old, new = regraded
    work = []
    for old_work, new_work in zip(old.problems, new.problems, strict=True):
        before = marking_of(old, old_work, mark)
        kept_work = replace(new_work, kept=_credit_kept(before, marking_of(new, new_work, mark)))
        # New weights are made up for in the total, so they are left out of this comparison.
        after = marking_of(new, kept_work.weighted(old_work.weights), mark)
        work.append(replace(kept_work, kept=_shortfall_kept(before, after)))
    return replace(new, problems=work)


def _credit_kept(before: Marking, after: Marking) -> KeptMarks:
    """For each answer that earns less. Where the best attempt counts, any of them may turn out to be that one."""
    kept = {part: dict(marks) for part, marks in after.problem.kept.items()}
    candidates = before.standings if before.assignment.terms.policy.count == "best" else before.standings[-1:]
    for standing in candidates:
        now = after.earned(standing, diagnose=False)
        for part, was in before.earned(standing, diagnose=False).items():
            if now[part].credit < was.credit or now[part].share < was.share:
                earlier = kept.setdefault(part, {}).get(was.answer, KeptMark())
                if was.credit > earlier.credit:
                    kept[part][was.answer] = replace(before.as_kept(standing, part, was), floor=earlier.floor)
    return kept


def _shortfall_kept(before: Marking, after: Marking) -> KeptMarks:
    """For a part that falls even so, as when reading an answer differently changes which attempts count."""
    kept = {part: dict(marks) for part, marks in after.problem.kept.items()}
    pairs = list(zip(before.counted(diagnose=False), after.counted(diagnose=False), strict=True))
    if sum((was.share - now.share) * was.out_of for was, now in pairs) <= ROUNDING:
        return kept
    for was, now in pairs:
        if now.share < was.share:
            earlier = kept.setdefault(now.part, {}).get(now.answer, KeptMark())
            kept[now.part][now.answer] = replace(earlier, floor=was.share)
    return kept
