"""Ruled lines from a problem down to the foot of its page.

CSS cannot stretch a box to the foot of a page. So an image keeps the least room, and draws on below it.
"""

from typing import Any

from exgen.sheets.answer_pages.placing import POINTS_PER_MILLIMETRE

# In millimetres.
_SPACING = 8.0
_THICKNESS = 0.15
_GREY = 0.65


class Ruling:
    """It has the two methods that WeasyPrint asks of an image. `foot` is the page's bottom margin in print.css."""

    def __init__(self, foot: float) -> None:
        self._foot = foot

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[None, None, None]:
        return None, None, None

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        _, _, _, scale, _, top = stream.ctm.values
        millimetre = POINTS_PER_MILLIMETRE / abs(scale)
        room = top / POINTS_PER_MILLIMETRE - self._foot
        stream.set_color_rgb(_GREY, _GREY, _GREY)
        for line in range(1, int(room / _SPACING) + 1):
            stream.rectangle(0, line * _SPACING * millimetre, width, _THICKNESS * millimetre)
        stream.fill()


# By the addresses that a page gives them.
RULINGS = {"ruling:": Ruling(foot=17), "ruling:coded": Ruling(foot=24)}
