"""Drawing on a printed sheet all that a scan is measured by: corner marks, codes, outlines and bubbles.

They are drawn here, and not by the page's styles, so that they lie exactly where the stored boxes say.
"""

import io
from collections.abc import Iterator, Sequence
from itertools import groupby

import pikepdf

from exgen.sheets.answer_pages import frame
from exgen.sheets.answer_pages.boxes import OUTLINE_WIDTH, AnswerPage, Box
from exgen.sheets.answer_pages.fields import Form
from exgen.sheets.answer_pages.frame import Point, Rect
from exgen.sheets.answer_pages.placing import Placing, circle_path
from exgen.sheets.merge import STARTS_A_LEAF

# The code of a page of questions stands in the foot that print.css leaves for it, this far from the paper's edges.
_QUESTION_CODE_SIZE = 13.0
_FROM_RIGHT_EDGE = 58.0
_FROM_BOTTOM_EDGE = 7.0


def stamped(pdf: bytes, pages: Sequence[AnswerPage]) -> bytes:
    """The document ends with these answer pages. Any pages before them hold the questions."""
    buffer = io.BytesIO()
    with pikepdf.open(io.BytesIO(pdf)) as document:
        first = len(document.pages) - len(pages)
        for printed in document.pages[:first]:
            _draw(printed, _question_code(printed, pages[0].code))
        form = Form(document)
        for printed, page in zip(document.pages[first:], pages, strict=True):
            _draw(printed, _answer_page(page))
            form.add(printed, page.boxes)
        document.pages[first].obj[STARTS_A_LEAF] = True
        document.save(buffer, object_stream_mode=pikepdf.ObjectStreamMode.generate, deterministic_id=True)
    return buffer.getvalue()


def _draw(page: pikepdf.Page, operators: Iterator[str]) -> None:
    """The operators are in the frame's millimetres. A screen reader passes over what they draw."""
    page.contents_add(b"q\n", prepend=True)
    drawing = "\n".join(["Q /Artifact BMC q", Placing.of(page).matrix, *operators, "Q EMC"])
    page.contents_add(drawing.encode())


def _question_code(page: pikepdf.Page, code: str) -> Iterator[str]:
    paper = Placing.of(page).paper
    top = paper.bottom - _FROM_BOTTOM_EDGE - _QUESTION_CODE_SIZE
    place = Rect(paper.right - _FROM_RIGHT_EDGE, top, _QUESTION_CODE_SIZE, _QUESTION_CODE_SIZE)
    return _qr_code(frame.QUESTIONS_PREFIX + code, place, error="m")


def _answer_page(page: AnswerPage) -> Iterator[str]:
    for centre in frame.MARK_CENTRES:
        for grey, diameter in zip((0, 1, 0), frame.MARK_DIAMETERS, strict=True):
            yield f"{grey} g {circle_path(centre, diameter / 2)} f"
    for place in frame.CODE_PLACES:
        yield from _qr_code(frame.ANSWERS_PREFIX + page.code, place, error="h")
    yield f"0 G {OUTLINE_WIDTH} w"
    for box in page.boxes:
        yield from _outlines(box)


def _outlines(box: Box) -> Iterator[str]:
    if not box.bubbles:
        yield f"{box.place.x} {box.place.y} {box.place.width} {box.place.height} re S"
    for bubble in box.bubbles:
        radius = bubble.place.width / 2
        yield f"{circle_path(Point(bubble.place.x + radius, bubble.place.y + radius), radius)} S"


def _qr_code(text: str, place: Rect, error: str) -> Iterator[str]:
    """One path for all its dark runs, so that no seam shows between them."""
    import segno

    # A fixed mask saves trying all eight.
    rows = segno.make_qr(text, error=error, mask=2, boost_error=False).matrix
    module = place.width / len(rows)
    yield f"q 0 g {module:.5f} 0 0 {module:.5f} {place.x:.3f} {place.y:.3f} cm"
    for y, row in enumerate(rows):
        x = 0
        for is_dark, run in groupby(row):
            length = len(list(run))
            if is_dark:
                yield f"{x} {y} {length} 1 re"
            x += length
    yield "f Q"
