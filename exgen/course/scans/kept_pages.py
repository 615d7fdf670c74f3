"""Finding the scans that staff made, and their pages and boxes. Students' own photographs are not among them."""

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.store import queries
from exgen.store.scan_tables import PageState, PrintedPage, Scan, ScannedBox, ScannedPage
from exgen.store.tables import ROW_IDS, Assignment

HELD = (PageState.REPEATED, PageState.FOREIGN, PageState.UNREADABLE)


def staff_scans(assignment: Assignment) -> Select[Scan]:
    """Those that are not undone, oldest first."""
    return select(Scan).filter_by(assignment_id=assignment.id, student_id=None, undone_at=None).order_by(Scan.id)


def staff_pages(assignment: Assignment) -> Select[ScannedPage]:
    scan_ids = staff_scans(assignment).with_only_columns(Scan.id).order_by(None).correlate(None)
    return select(ScannedPage).where(ScannedPage.scan_id.in_(scan_ids)).order_by(ScannedPage.id)


def read_boxes(assignment: Assignment) -> Select[ScannedBox]:
    """Those on the pages that count, whichever of the student's numbers they were printed with."""
    pages = staff_pages(assignment).filter_by(state=PageState.READ)
    return boxes_among(pages)


def boxes_among(pages: Select[ScannedPage]) -> Select[ScannedBox]:
    page_ids = pages.with_only_columns(ScannedPage.id).order_by(None).correlate(None)
    return select(ScannedBox).where(ScannedBox.page_id.in_(page_ids)).order_by(ScannedBox.id)


def boxes_on(session: Session, page: ScannedPage) -> list[ScannedBox]:
    return list(session.scalars(select(ScannedBox).filter_by(page_id=page.id).order_by(ScannedBox.id)))


def page_numbered(session: Session, assignment: Assignment, page_id: int) -> ScannedPage:
    page = session.scalar(staff_pages(assignment).filter_by(id=page_id)) if page_id in ROW_IDS else None
    if page is None:
        raise queries.NotFound(f"{assignment.name} has no scanned page {page_id}. Its scan may have been undone.")
    return page


def add_copy(session: Session, page: ScannedPage, scan_id: int, state: str) -> ScannedPage:
    """Another row for the same picture, with no boxes yet."""
    copy = ScannedPage(
        scan_id=scan_id,
        printed_id=page.printed_id,
        file=page.file,
        position=page.position,
        digest=page.digest,
        state=state,
        typed=page.typed,
        image=page.image,
    )
    session.add(copy)
    session.flush()
    return copy


def student_id_of(session: Session, page: ScannedPage) -> int | None:
    if page.printed_id is None:
        return None
    return session.get_one(PrintedPage, page.printed_id).student_id


def page_image(course: Course, name: str, page_id: int) -> bytes:
    """A JPEG. Staff may also see a page that a student has submitted, since they mark its drawings."""
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        sent = select(ScannedPage).join(Scan).where(Scan.assignment_id == assignment.id)
        sent = sent.where(ScannedPage.id == page_id, ScannedPage.state == PageState.SENT)
        page = session.scalar(sent) if page_id in ROW_IDS else None
        image = (page or page_numbered(session, assignment, page_id)).image
    if not image:
        raise queries.NotFound(f"scanned page {page_id} has no picture, since it could not be decoded. Scan it again.")
    return image
