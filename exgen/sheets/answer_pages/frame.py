"""What every answer page has in the same place, whatever its paper: four corner marks and two copies of its code.

Lengths are in millimetres from the centre of the top left corner mark, to the right and down. The frame that joins the
marks is centred on the paper. Pages that are printed already must stay readable, so none of this may change.
"""

from typing import NamedTuple


class Point(NamedTuple):
    x: float
    y: float


class Rect(NamedTuple):
    """`x` and `y` are its top left corner."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    def moved(self, right: float, down: float) -> "Rect":
        return Rect(self.x + right, self.y + down, self.width, self.height)

    def grown(self, margin: float) -> "Rect":
        return Rect(self.x - margin, self.y - margin, self.width + 2 * margin, self.height + 2 * margin)


FRAME = Rect(0, 0, 180, 250)

# Clockwise from the top left.
MARK_CENTRES = (Point(0, 0), Point(FRAME.right, 0), Point(FRAME.right, FRAME.bottom), Point(0, FRAME.bottom))
# A corner mark is a black disc, with a white one on it and a black one on that.
MARK_DIAMETERS = (9.0, 6.0, 3.0)

# Two upright QR codes, in case a staple or a thumb hides one. A half turn of the page moves both to other places.
CODE_PLACES = (Rect(150, -4, 20, 20), Rect(40, 234, 20, 20))
# Nothing else is printed this near to a corner mark, a code or a box.
CLEAR_MARGIN = 3.0

# A code's text is one of these and the page's own code. A page of questions has that of the first answer page.
ANSWERS_PREFIX = "EXA:"
QUESTIONS_PREFIX = "EXQ:"
