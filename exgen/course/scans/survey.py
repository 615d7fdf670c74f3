"""Which scanned pages need attention, and which printed pages have not come."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.scans.kept_pages import HELD, read_boxes
from exgen.course.scans.printed import boxes_of
from exgen.sentences import listed
from exgen.store import queries
from exgen.store.scan_tables import BoxState, PageState, PrintedPage, ScannedBox, ScannedPage
from exgen.store.tables import Assignment, IssuedVariant, Problem, Student

# By a page's concern, or with none by its state.
_LABELS = {
    "read": "In use",
    "spare": "Spare copy",
    "discarded": "Discarded",
    "repeated": "Held as repeated",
    "foreign": "Held as foreign",
    "unreadable": "Held as unreadable",
    "outdated": "Outdated",
    "left": "Of a former student",
    "empty": "Empty",
}


@dataclass(frozen=True)
class ListedPage:
    """Page `position` of a `file`. It shows answer page `page` of that `student`, if those are known.

    `concern` is empty if all is well. Otherwise it is the `state` of a held page, or for one in use it is outdated,
    left or empty. `note` explains it.
    """

    id: int
    scan: int
    file: str
    position: int
    student: str
    name: str
    page: int | None
    state: str
    concern: str
    note: str

    @property
    def label(self) -> str:
        return _LABELS[self.concern or self.state]


@dataclass(frozen=True)
class Missing:
    """The numbers of a student's `pages` that were printed, and of which no copy is in use."""

    student: str
    name: str
    pages: list[int]
    has_no_page: bool

    @property
    def in_words(self) -> str:
        if self.has_no_page:
            return "no page at all"
        noun = "page" if len(self.pages) == 1 else "pages"
        return f"{noun} {listed([str(number) for number in self.pages])}"


class Survey:
    """The boxes that were read, set beside what was printed and what the students have now."""

    def __init__(self, session: Session, assignment: Assignment) -> None:
        self._session = session
        self._students = {student.id: student for student in queries.students(session)}
        self._variant_ids = queries.variant_ids(session, assignment)
        variants = select(IssuedVariant.id, IssuedVariant.generation, Problem.number).join_from(IssuedVariant, Problem)
        variants = variants.where(Problem.assignment_id == assignment.id)
        self._variants = {row.id: row for row in session.execute(variants)}
        printed = select(PrintedPage).filter_by(assignment_id=assignment.id).order_by(PrintedPage.id)
        self._printed: dict[int, list[PrintedPage]] = defaultdict(list)
        for page in session.scalars(printed):
            self._printed[page.student_id].append(page)
        self._boxes_by_page: dict[int, list[ScannedBox]] = defaultdict(list)
        self._boxes_by_variant: dict[int, list[ScannedBox]] = defaultdict(list)
        for box in session.scalars(read_boxes(assignment)):
            self._boxes_by_page[box.page_id].append(box)
            self._boxes_by_variant[box.variant_id].append(box)

    def listed(self, page: ScannedPage) -> ListedPage:
        printed = self._session.get(PrintedPage, page.printed_id) if page.printed_id else None
        student = self._students[printed.student_id] if printed else None
        concern, note = self._concern(page, student)
        return ListedPage(
            id=page.id,
            scan=page.scan_id,
            file=page.file,
            position=page.position,
            student=student.identifier if student else "",
            name=student.name if student else "",
            page=printed.number if printed else None,
            state=str(page.state),
            concern=concern,
            note=note,
        )

    def _concern(self, page: ScannedPage, student: Student | None) -> tuple[str, str]:
        """With its note."""
        if page.state in HELD:
            return str(page.state), page.note
        if page.state != PageState.READ:
            return "", page.note
        boxes = self._boxes_by_page[page.id]
        if outdated := self._outdated_problems(boxes):
            problems = listed([f"problem {number}" for number in outdated])
            return "outdated", f"It is from before a redraw or replacement, so it does not count for {problems}."
        if student and student.left_at:
            return "left", "The student has left the course. The answers are kept."
        if not _has_writing(boxes):
            return "empty", "Nothing is written in its boxes. The answers may be on the question sheet."
        return "", page.note

    def _outdated_problems(self, boxes: Sequence[ScannedBox]) -> list[int]:
        """Those that have changed since these boxes were printed, and for which no newer page stands in.

        An empty page does not stand in for one with writing.
        """
        numbers = []
        for variant_id in {box.variant_id for box in boxes}:
            variant = self._variants[variant_id]
            own = [box for box in boxes if box.variant_id == variant_id]
            present = [box for box in self._boxes_by_variant[variant_id] if box.generation == variant.generation]
            if not present or (_has_writing(own) and not _has_writing(present)):
                numbers.append(variant.number)
        return sorted(numbers)

    def missing(self) -> list[Missing]:
        found = []
        for student in self._students.values():
            if student.left_at:
                continue
            numbers = [page.number for page in _last_printing(self._printed[student.id]) if not self._has_come(page)]
            if numbers:
                has_page = any(self._boxes_by_variant[each] for each in self._variant_ids[student.id].values())
                found.append(Missing(student.identifier, student.name, numbers, has_no_page=not has_page))
        return found

    def incomplete(self, pages: Sequence[ScannedPage]) -> list[str]:
        """The students who have some pages that count, and one that is missing or outdated."""
        outdated = {page.student for page in map(self.listed, pages) if page.concern == "outdated"}
        return sorted(outdated | {each.student for each in self.missing() if not each.has_no_page})

    def _has_come(self, page: PrintedPage) -> bool:
        for box in boxes_of(page):
            scanned = self._boxes_by_variant[self._variant_ids[page.student_id][box.problem]]
            generation = page.generations[str(box.problem)]
            if not any(each.part == box.part and each.generation >= generation for each in scanned):
                return False
        return True


def _has_writing(boxes: Sequence[ScannedBox]) -> bool:
    return any(box.state != BoxState.BLANK for box in boxes)


def _last_printing(pages: Sequence[PrintedPage]) -> list[PrintedPage]:
    """Given all of one student's pages, oldest first."""
    newest = {page.number: page for page in pages}
    return [page for number, page in sorted(newest.items()) if number <= pages[-1].count]
