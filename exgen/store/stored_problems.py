"""Students' problems as the tables hold them, with their JSON not yet decoded.

Decoding is most of the cost of loading, and an import needs it for few of its problems.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, Text, bindparam, cast, func, select
from sqlalchemy.orm import Session

from exgen.grading.handwriting import UncheckedBox
from exgen.grading.rulings import Ruling, kept_from_json
from exgen.grading.standings import Attempt
from exgen.grading.tutor_use import TutorUse
from exgen.problems.dealing import StoredParts
from exgen.store import queries
from exgen.store.attempts import Copy
from exgen.store.copies import attempts_in
from exgen.store.scanned_answers import unchecked_boxes
from exgen.store.student_work import StudentProblem
from exgen.store.tables import Assignment, AttemptRow, IssuedVariant, Override, Problem, Submission
from exgen.store.tutoring import tutor_uses


class StoredProblem(NamedTuple):
    """One student's variant of `problem`, with the copies of their attempts at it."""

    problem: Problem
    variant_id: int
    generation: int
    redrawn_at: datetime | None
    drawn_json: str
    parts_json: str
    kept_json: str
    overrides: dict[str, Ruling]
    copies: Sequence[Copy]
    tutor_uses: Sequence[TutorUse]
    unchecked_boxes: Sequence[UncheckedBox]
    may_have_saved: bool = True
    may_have_boxes: bool = True

    def attempts(self, added: Sequence[Copy] = ()) -> list[Attempt]:
        """`added` are copies that were stored after this was loaded."""
        return attempts_in([*self.copies, *added], self.generation)

    def parts(self) -> StoredParts:
        parts: StoredParts = json.loads(self.parts_json)
        return parts

    def decoded(self, attempts: list[Attempt]) -> StudentProblem:
        return StudentProblem(
            variant_id=self.variant_id,
            generation=self.generation,
            number=self.problem.number,
            template_id=self.problem.template_id,
            original=self.problem.original,
            values=json.loads(self.drawn_json),
            parts=self.parts(),
            dropped=self.problem.dropped,
            attempts=attempts,
            overrides=self.overrides,
            kept=kept_from_json(json.loads(self.kept_json)),
            redrawn_at=self.redrawn_at,
            tutor_uses=self.tutor_uses,
            unchecked_boxes=self.unchecked_boxes,
            may_have_saved=self.may_have_saved,
            may_have_boxes=self.may_have_boxes,
        )


def stored_problems(
    session: Session, assignment: Assignment, wanted: ColumnElement[bool], copies: Mapping[int, Sequence[Copy]]
) -> dict[int, list[StoredProblem]]:
    """By student, in the order of the problems. `wanted` picks the variants, and `copies` are by variant."""
    problems = {problem.id: problem for problem in queries.problems(session, assignment)}
    overrides = overrides_by_variant(session, wanted)
    uses = tutor_uses(session, wanted)
    unchecked = unchecked_boxes(session, wanted)
    query = select(
        IssuedVariant.id,
        IssuedVariant.problem_id,
        IssuedVariant.student_id,
        IssuedVariant.generation,
        IssuedVariant.redrawn_at,
        cast(IssuedVariant.drawn, Text),
        cast(IssuedVariant.parts, Text),
        cast(IssuedVariant.kept, Text),
    )
    rows = session.connection().execute(query.where(wanted))
    found = defaultdict(list)
    for variant_id, problem_id, student_id, generation, redrawn_at, drawn, parts, kept in rows:
        found[student_id].append(
            StoredProblem(
                problem=problems[problem_id],
                variant_id=variant_id,
                generation=generation,
                redrawn_at=redrawn_at,
                drawn_json=drawn,
                parts_json=parts,
                kept_json=kept,
                overrides=overrides.get(variant_id, {}),
                copies=copies.get(variant_id, ()),
                tutor_uses=uses.get(variant_id, ()),
                unchecked_boxes=unchecked.get(variant_id, ()),
            )
        )
    return {student: sorted(own, key=lambda stored: stored.problem.number) for student, own in found.items()}


def overrides_by_variant(session: Session, wanted: ColumnElement[bool]) -> dict[int, dict[str, Ruling]]:
    found: dict[int, dict[str, Ruling]] = defaultdict(dict)
    for override in session.scalars(select(Override).join(IssuedVariant).where(wanted)):
        found[override.variant_id][override.part] = Ruling(
            share=override.share, reason=override.reason, answer=override.answer, is_final=override.is_final
        )
    return found


def variants_among(ids: Collection[int]) -> ColumnElement[bool]:
    """The ids are written into the query, since they may be more than a database takes as parameters."""
    return IssuedVariant.id.in_(bindparam("variant_ids", sorted(ids), expanding=True, literal_execute=True))


@dataclass(frozen=True)
class HistorySize:
    copies: int
    answers: int


def history_size(session: Session, variant_ids: Collection[int]) -> HistorySize:
    """How much is stored for these variants, found without loading it."""
    query = select(func.count(AttemptRow.id.distinct()), func.count()).select_from(IssuedVariant)
    query = query.join(AttemptRow).join(Submission).where(variants_among(variant_ids))
    copies, answers = session.execute(query).one()
    return HistorySize(copies, answers)
