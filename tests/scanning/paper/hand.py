"""One invented writer. Their digits are real, and their signs, points and ticks are drawn. Ink runs from 0 to 1."""

from typing import NamedTuple

import cv2
import numpy as np

from tests.scanning.paper.digits import load_digits

PIXELS_PER_MM = 12
# MNIST's digits were scaled to fit so many pixels.
DIGIT_PIXELS = 20


class CrossedOut(NamedTuple):
    """An answer that was struck out, perhaps with another beside it."""

    text: str
    instead: str = ""


def trimmed(ink):
    left, top, width, height = cv2.boundingRect((ink > 0.15).astype(np.uint8))
    return ink[top : top + height, left : left + width]


def lay_on(page, ink, left, top):
    room = page[max(0, round(top)) :, max(0, round(left)) :][: ink.shape[0], : ink.shape[1]]
    np.maximum(room, ink[: room.shape[0], : room.shape[1]], out=room)


class Hand:
    """`digits` is "tuning" or "measuring". Only the benchmark may measure, and nothing is tuned on what it finds."""

    def __init__(self, seed, digits="tuning"):
        self.dice = np.random.default_rng(seed)
        self.digits = load_digits(digits)
        self.height = self.dice.uniform(5, 8.5) * PIXELS_PER_MM
        self.breadth = self.dice.uniform(0.75, 1.0)
        self.gap = self.dice.uniform(0.06, 0.28)
        self.slant = self.dice.normal(0, 0.08)
        self.pen = max(3, round(self.height * self.dice.uniform(0.07, 0.12)))
        # From pencil to felt pen.
        self.darkness = self.dice.uniform(0.55, 0.95)
        self.writes_commas = self.dice.random() < 0.15
        self.way_of_choosing = self.dice.choice(["fill", "tick", "cross"], p=[0.7, 0.15, 0.15])

    def stroke(self, ink, *points):
        """Through points given as complex numbers, with a tremor."""
        path = np.interp(np.linspace(0, len(points) - 1, 8 * len(points)), range(len(points)), points)
        path = path + np.cumsum(self.dice.normal(0, 0.35, len(path))) * 1j
        cv2.polylines(ink, [np.int32(np.column_stack([path.real, path.imag]))], False, 1, self.pen)

    def number(self, text):
        height = self.height
        line = np.zeros((round(3 * height), round(height * (2 + 1.4 * len(text)))), np.float32)
        x = height / 2
        foot = 2 * height
        for character in text:
            foot += self.dice.normal(0, 0.025 * height)
            x += self._write(line, character, x, foot)
            x += height * self.dice.normal(self.gap, 0.06)
        shear = np.float32([[1, -self.slant, 1.5 * height * self.slant], [0, 1, 0]])
        return trimmed(cv2.warpAffine(line, shear, line.shape[::-1]))

    def _write(self, line, character, x, foot):
        """Gives the width that it takes."""
        height = self.height
        if character == "-":
            length = height * self.dice.uniform(0.3, 0.7)
            start = complex(x, foot - height * self.dice.uniform(0.35, 0.62))
            self.stroke(line, start, start + length * np.exp(1j * self.dice.normal(0, 0.1)))
            return length + self.pen / 2
        if character == ".":
            radius = max(2, round(self.pen * self.dice.uniform(0.5, 0.85)))
            centre = complex(x + radius, foot - height * self.dice.uniform(0.03, 0.18))
            if self.writes_commas:
                self.stroke(line, centre + 2, centre + height * complex(-0.06, self.dice.uniform(0.18, 0.32)))
            else:
                cv2.circle(line, (round(centre.real), round(centre.imag)), radius, 1, -1)
            return 2 * radius
        source = self.dice.choice(self.digits[character]).astype(np.float32) / 255
        scale = height * self.dice.uniform(0.9, 1.08) / DIGIT_PIXELS
        large = cv2.resize(source, None, fx=scale * self.breadth, fy=scale, interpolation=cv2.INTER_CUBIC)
        # Enlarging blurs a stroke, and a pen's has an edge.
        glyph = trimmed(np.clip(2 * large - 0.55, 0, 1))
        lay_on(line, glyph, x, foot - len(glyph))
        return glyph.shape[1]

    def answer(self, value):
        """A number, or one that is `CrossedOut`."""
        if not isinstance(value, CrossedOut):
            return self.number(value)
        struck = self._struck(np.pad(self.number(value.text), PIXELS_PER_MM))
        if not value.instead:
            return struck
        fresh = self.number(value.instead)
        both = np.zeros((max(len(struck), len(fresh)), struck.shape[1] + fresh.shape[1] + 20), np.float32)
        lay_on(both, struck, 0, 0)
        lay_on(both, fresh, struck.shape[1] + 20, (len(both) - len(fresh)) / 2)
        return both

    def _struck(self, ink):
        height, width = ink.shape

        def at(across, down):
            return complex(across * (width - 8) + 4, height * self.dice.normal(down, 0.05))

        strokes = {
            "level": [(at(0, 0.5), at(1, 0.5))],
            "slanting": [(at(0, 0.75), at(1, 0.25))],
            "double": [(at(0, 0.38), at(1, 0.38)), (at(0, 0.62), at(1, 0.62))],
            "cross": [(at(0, 0.85), at(1, 0.15)), (at(0, 0.15), at(1, 0.85))],
            "scribble": [[at(share, (0.2, 0.8)[index % 2]) for index, share in enumerate(np.linspace(0, 1, 9))]],
        }
        for points in strokes[self.dice.choice(list(strokes))]:
            self.stroke(ink, *points)
        return ink

    def bubble(self, diameter):
        """It is centred in an image of twice that size."""
        ink = np.zeros((round(2 * diameter),) * 2, np.float32)
        centre = diameter * (1 + 1j + complex(*self.dice.normal(0, 0.035, 2)))
        radius = diameter / 2
        if self.way_of_choosing == "fill":
            turns = np.linspace(0, 1, 70)
            self.stroke(ink, *(centre + radius * self.dice.uniform(0.75, 1) * turns * np.exp(45j * turns)))
        elif self.way_of_choosing == "tick":
            self.stroke(ink, centre - 0.6 * radius, centre + radius * (-0.1 + 0.6j), centre + radius * (1.1 - 1.2j))
        else:
            for corner in (1 + 1j, 1 - 1j):
                self.stroke(ink, centre - 0.8 * radius * corner, centre + 0.8 * radius * corner)
        return ink
