"""Writing on a printed sheet. The boxes are found as anybody could find them, from the PDF's form fields."""

import cv2
import numpy as np
import pikepdf
import pypdfium2
from PIL import Image

from tests.scanning.paper.hand import PIXELS_PER_MM, lay_on

PIXELS_PER_POINT = PIXELS_PER_MM * 25.4 / 72


def written(pdf, values, hand):
    """An image of each page that has fields. `values` are by field, with a choice's options parted by commas."""
    images = []
    with pikepdf.open(pdf) as fields, pypdfium2.PdfDocument(pdf) as printed:
        for index, page in enumerate(fields.pages):
            if "/Annots" in page:
                paper = np.asarray(printed[index].render(PIXELS_PER_POINT, grayscale=True).to_pil().convert("L"))
                ink = np.zeros(paper.shape, np.float32)
                for widget in page.Annots:
                    _fill_in(ink, widget, values, hand)
                images.append(Image.fromarray((paper * (1 - hand.darkness * ink)).astype(np.uint8)))
    return images


def _fill_in(ink, widget, values, hand):
    value = values.get(str(widget.get("/Parent", widget).T))
    if not value:
        return
    rectangle = pikepdf.Rectangle(widget.Rect)
    left = PIXELS_PER_POINT * rectangle.llx
    top = len(ink) - PIXELS_PER_POINT * rectangle.ury
    width = PIXELS_PER_POINT * rectangle.width
    height = PIXELS_PER_POINT * rectangle.height
    if "/Parent" in widget:
        if any(f"/{option}" in widget.AP.N for option in value.split(", ")):
            lay_on(ink, hand.bubble(width), left - width / 2, top - width / 2)
        return
    answer = hand.answer(value)
    # A writer squeezes what would not fit. Now and then it touches the outline all the same.
    squeeze = min(1, 0.96 * width / answer.shape[1])
    answer = cv2.resize(answer, None, fx=squeeze, fy=squeeze**0.5, interpolation=cv2.INTER_AREA)
    across = hand.dice.choice([hand.dice.uniform(0.01, 0.2), hand.dice.uniform(0.35, 0.65)])
    down = (height - len(answer)) / 2 + hand.dice.normal(0, 0.8 * PIXELS_PER_MM)
    lay_on(ink, answer, left + across * (width - answer.shape[1]), top + down)
