"""Reading one page of a file: what kind it is, whose, and what its boxes hold."""

import hashlib
from collections.abc import Mapping, Sequence

from exgen.errors import ExgenError
from exgen.scanning.boxes.reading import are_in_place, count_misplaced, read_boxes, with_typed
from exgen.scanning.files.opening import count_pages, page_image
from exgen.scanning.files.page_image import PageImage
from exgen.scanning.images import Grey, as_jpeg, as_png, evenly_lit, fitted, from_saved
from exgen.scanning.locating import locate
from exgen.scanning.readings import BoxReading, PageKind, PageReading, ScanFile
from exgen.scanning.straight_page import StraightPage
from exgen.sheets.answer_pages.boxes import Box

__all__ = ["count_pages", "read_again", "read_page"]

# In pixels, for a page that could not be straightened: its kept image, the widest ink on that, and its crops.
_KEPT_SIDE = 1800
_WIDEST_INK = 121
_CROP_SIDE = 500
_MISFIT = "Its boxes are not where its code says, so the code may be that of another sheet in view."
_NOT_FLAT = "Its boxes are not where they should be, as when a page is creased or covered. They are all in review."
_NOT_PLACED = "The boxes could not be found on this page. Read the answer from the whole page."


def read_page(file: ScanFile, index: int, layouts: Mapping[str, Sequence[Box]]) -> PageReading:
    """`index` counts from zero, and `layouts` are by code. A page that is bad raises nothing, but has `trouble`."""
    try:
        page = page_image(file, index)
    except ExgenError as refusal:
        trouble = f"It could not be decoded: {refusal}"
        return PageReading(_digest_of_place(file, index), PageKind.UNKNOWN, trouble=trouble)
    sighting = locate(page.pixels)
    if sighting.kind in (PageKind.QUESTIONS, PageKind.BLANK):
        return PageReading(page.digest, sighting.kind, sighting.code)
    if sighting.placement is None:
        return _as_it_came(page, sighting.trouble)
    straight = StraightPage.of(page.pixels, sighting.placement)
    boxes = layouts.get(sighting.code, ())
    readings = read_boxes(straight, boxes, passed_over=page.typed)
    trouble = sighting.trouble
    if not are_in_place(readings):
        if not sighting.has_both_codes:
            return _as_it_came(page, _MISFIT)
        readings = _unplaced(straight.image, boxes)
        trouble = f"{trouble} {_NOT_FLAT}".strip()
    return PageReading(
        digest=page.digest,
        kind=sighting.kind,
        code=sighting.code,
        image=straight.kept(),
        typed=page.typed,
        boxes=with_typed(readings, boxes, page.typed, has_markup=page.has_markup),
        trouble=trouble,
    )


def _as_it_came(page: PageImage, trouble: str) -> PageReading:
    kept = as_jpeg(evenly_lit(fitted(page.pixels, _KEPT_SIDE), _WIDEST_INK))
    return PageReading(page.digest, PageKind.UNKNOWN, image=kept, typed=page.typed, trouble=trouble)


def read_again(image: bytes, typed: Mapping[str, str], boxes: Sequence[Box]) -> list[BoxReading]:
    """From the `image` of its `PageReading`. With no code to tell, a page may have been kept upside down."""
    pixels = from_saved(image)
    straight = StraightPage.from_kept(pixels)
    ways_up = [straight, straight.upside_down()] if straight else []
    readings = min((read_boxes(each, boxes, passed_over=typed) for each in ways_up), key=count_misplaced, default=None)
    if readings is None or not are_in_place(readings):
        readings = _unplaced(pixels, boxes)
    return with_typed(readings, boxes, typed)


def _unplaced(image: Grey, boxes: Sequence[Box]) -> list[BoxReading]:
    whole = BoxReading(has_ink=True, text="", doubt=_NOT_PLACED, crop=as_png(fitted(image, _CROP_SIDE)))
    return [whole] * len(boxes)


def _digest_of_place(file: ScanFile, index: int) -> str:
    with file.path.open("rb") as content:
        digest = hashlib.file_digest(content, "sha256")
    digest.update(str(index).encode())
    return digest.hexdigest()
