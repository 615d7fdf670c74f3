"""Keeping, through a regrade or an edit, the marks that it would lower."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import NamedTuple

from exgen.course.marks.marking import ROUNDING, Marking, marking_of, total
from exgen.course.marks.totals import mark_assignment, open_to_keeping
from exgen.errors import ExgenError
from exgen.grading.handwriting import parts_in_review
from exgen.grading.numerals import DecimalMark
from exgen.grading.rulings import KeptMark, KeptMarks, kept_for_whole_problem, share_kept_of_whole_problem
from exgen.store.student_work import StudentAssignment, StudentProblem


class Regraded(NamedTuple):
    """One student's assignment on either side of a regrade."""

    old: StudentAssignment
    new: StudentAssignment


def require_reviewed(everyone: Iterable[StudentAssignment], decimal_mark: DecimalMark) -> None:
    """What an answer in review has earned is not known yet, so it could not be kept."""
    for assignment in everyone:
        rules = assignment.terms.policy.reading_rules(decimal_mark)
        for problem in assignment.problems:
            if problem.unchecked_boxes and parts_in_review(problem.unchecked_boxes, problem.keys, rules):
                raise ExgenError(
                    f"{assignment.name} has scanned answers in review, whose marks could not be kept from falling. "
                    "Review them first."
                )


def with_marks_kept(decimal_mark: DecimalMark, regraded: Regraded) -> StudentAssignment:
    """The new assignment, with no problem's mark lower than in the old one."""
    problems = []
    for old_problem, new_problem in zip(regraded.old.problems, regraded.new.problems, strict=True):
        before = marking_of(regraded.old, old_problem, decimal_mark)
        after = marking_of(regraded.new, new_problem, decimal_mark)
        credited = replace(new_problem, kept=_credit_kept(before, after))
        # New weights are made up for in the total, so they are left out of this comparison.
        with_credit = marking_of(regraded.new, credited.weighted(old_problem.weights), decimal_mark)
        problems.append(replace(credited, kept=_shortfall_kept(before, with_credit)))
    return replace(regraded.new, problems=problems)


def with_marks_kept_through_edit(
    decimal_mark: DecimalMark, regraded: Regraded, fresh: Collection[int]
) -> StudentAssignment:
    """`fresh` are the numbers of the problems that were added or replaced.

    No answer to a replaced problem means anything for the new one, so what is kept is a share of the whole problem.
    """
    old, new = regraded
    staying = [problem.number for problem in old.problems if problem.number not in fresh]
    problems = {problem.number: problem for problem in new.problems}
    if (old.terms.due, old.terms.policy) != (new.terms.due, new.terms.policy):
        kept = with_marks_kept(decimal_mark, Regraded(old=_only(old, staying), new=_only(new, staying)))
        for number in staying:
            problems[number] = _with_any_fall_made_up(decimal_mark, old, kept, number)
    for problem in old.problems:
        if problem.number in fresh and (share := _best_share(decimal_mark, old, problem.number)):
            problems[problem.number] = replace(problems[problem.number], kept=kept_for_whole_problem(share))
    return replace(new, problems=list(problems.values()))


def _with_any_fall_made_up(
    decimal_mark: DecimalMark, old: StudentAssignment, new: StudentAssignment, number: int
) -> StudentProblem:
    """An open question keeps no mark of its own, and falls if it has become late."""
    old_problem = old.problem(number)
    problem = new.problem(number)
    before = marking_of(old, old_problem, decimal_mark)
    after = marking_of(new, problem.weighted(old_problem.weights), decimal_mark)
    if after.score >= before.score - ROUNDING:
        return problem
    covered = open_to_keeping(old_problem, before.counted(diagnose=False))
    share = max(total(covered) / sum(mark.out_of for mark in covered), share_kept_of_whole_problem(problem.kept))
    return replace(problem, kept=problem.kept | kept_for_whole_problem(share))


def _only(assignment: StudentAssignment, numbers: Collection[int]) -> StudentAssignment:
    problems = [problem for problem in assignment.problems if problem.number in numbers]
    return replace(assignment, problems=problems, terms=replace(assignment.terms, former_weights=[]))


def _best_share(decimal_mark: DecimalMark, assignment: StudentAssignment, number: int) -> float:
    """Of one problem, under any weights that the student's mark may rest on."""
    weightings = [assignment, *map(assignment.weighted, assignment.terms.former_weights)]
    return max(mark_assignment(_only(each, [number]), decimal_mark, diagnose=False).share for each in weightings)


def _credit_kept(before: Marking, after: Marking) -> KeptMarks:
    """For each answer that earns less. Where the best attempt counts, any of them may turn out to be that one."""
    kept = _copy(after.problem.kept)
    candidates = before.standings if before.policy.count == "best" else before.standings[-1:]
    for standing in candidates:
        earned_after = after.earned(standing, diagnose=False)
        for part, was in before.earned(standing, diagnose=False).items():
            now = earned_after[part]
            if now.credit < was.credit or now.share < was.share:
                earlier = kept.setdefault(part, {}).get(was.answer, KeptMark())
                if was.credit > earlier.credit:
                    kept[part][was.answer] = replace(before.as_kept(standing, part, was), floor=earlier.floor)
    return kept


def _shortfall_kept(before: Marking, after: Marking) -> KeptMarks:
    """For a part that falls even so, as when reading an answer differently changes which attempts count."""
    kept = _copy(after.problem.kept)
    pairs = list(zip(before.counted(diagnose=False), after.counted(diagnose=False), strict=True))
    shortfall = sum((was.share - now.share) * was.out_of for was, now in pairs)
    if shortfall <= ROUNDING:
        return kept
    for was, now in pairs:
        if now.share < was.share:
            earlier = kept.setdefault(now.part, {}).get(now.answer, KeptMark())
            # The cost of shown steps comes off a kept mark too, so it is not kept twice.
            floor = was.share + was.tutor_cost / was.out_of if was.tutor_cost else was.share
            kept[now.part][now.answer] = replace(earlier, floor=floor)
    return kept


def _copy(kept: KeptMarks) -> KeptMarks:
    return {part: dict(marks) for part, marks in kept.items()}
