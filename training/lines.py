"""Lines of invented numbers to train on, as `Ink.as_line` gives them, with ink high. Sizes are in pixels.

Their digits are the tuning half of the MNIST sample, and some printed ones. MNIST was written in America, so the
strokes of other countries' ones, sevens and noughts are added.
"""

from functools import cache
from importlib.resources import files
from itertools import pairwise

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

from exgen.scanning.boxes.numerals_network import HEIGHT
from exgen.scanning.boxes.punctuation import PADDING
from exgen.sheets.fonts import SANS, SERIF
from tests.scanning.paper.digits import load_digits

DIGIT = 40
TOP = 30
FOOT = TOP + DIGIT
WIDEST = 176
# Of each digit's 250. The rest are kept for choosing thresholds.
TRAINED_ON = 220


@cache
def printed_digits():
    """For each face, its ten digits."""
    faces = []
    for family in (SANS, SERIF):
        for name in (family.upright_file, family.italic_file):
            font = ImageFont.truetype(str(files(family.package) / "files" / name), 28)
            face = {}
            for digit in "0123456789":
                picture = Image.new("L", (28, 28))
                ImageDraw.Draw(picture).text((14, 24), digit, fill=255, font=font, anchor="ms")
                face[digit] = np.asarray(picture)
            faces.append(face)
    return faces


def invented_number(dice):
    digits = "".join(dice.choice(list("0123456789"), dice.choice([1, 1, 2, 3, 3, 3, 4, 4, 5])))
    place = dice.integers(len(digits))
    if place or dice.random() < 0.1:
        digits = f"{digits[:place]}.{digits[place:]}"
    return dice.choice(["", "-", "+"], p=[0.57, 0.4, 0.03]) + digits


def trimmed(ink):
    left, top, width, height = cv2.boundingRect((ink > 70).astype(np.uint8))
    return ink[top : top + max(1, height), left : left + max(1, width)]


def stroke(ink, dice, points, width):
    """A pen's path through the points, which is never quite straight."""
    path = []
    for start, end in pairwise(points):
        shares = np.linspace(0, 1, 6)[:, None]
        bow = np.sin(np.pi * shares) * dice.normal(0, 0.035, 2) * np.linalg.norm(np.subtract(end, start))
        path += list((1 - shares) * start + shares * end + np.clip(bow, -4, 4))
    cv2.polylines(ink, [np.array(path, np.int32)], False, 255, max(1, round(width)))


def glyph(dice, digit, face, pen):
    source = face[digit] if face else load_digits("tuning")[digit][dice.integers(TRAINED_ON)]
    size = 2 * DIGIT
    turn = cv2.getRotationMatrix2D((14, 14), dice.normal(0, 1 if face else 6), 2)
    turn[:, 2] += size / 2 - 14
    ink = cv2.warpAffine(source, turn, (size, size), flags=cv2.INTER_CUBIC)
    if dice.random() < (0.5 if face else 0.85):
        nudges = dice.normal(0, 1.8, (6, 6, 2)).astype(np.float32)
        warp = cv2.resize(nudges, (size, size), interpolation=cv2.INTER_CUBIC)
        places = np.indices((size, size), np.float32)[::-1].transpose(1, 2, 0)
        ink = cv2.remap(ink, places + warp, None, cv2.INTER_LINEAR)
    rows, columns = np.nonzero(ink > 128)
    if not face and len(rows):
        add_continental_stroke(ink, dice, digit, rows, columns, pen)
    return trimmed(ink)


def add_continental_stroke(ink, dice, digit, rows, columns, pen):
    middle = np.abs(rows - 42) < 3
    if digit == "7" and middle.any() and dice.random() < 0.3:
        x = columns[middle].mean()
        stroke(ink, dice, [(x - dice.uniform(6, 13), 43), (x + dice.uniform(6, 13), 41)], pen)
    if digit == "1" and dice.random() < 0.25:
        tip = (columns[0], rows[0] + 1)
        stroke(ink, dice, [tip, (tip[0] - dice.uniform(8, 18), tip[1] + dice.uniform(11, 24))], pen)
    if digit == "0" and dice.random() < 0.04:
        stroke(ink, dice, [(columns.max(), rows.min()), (columns.min(), rows.max())], pen)


def punctuation(dice, character, pen):
    """With the height of its top on the line."""
    ink = np.zeros((60, 60), np.uint8)
    if character == ".":
        if dice.random() < 0.3:
            stroke(ink, dice, [(30, 20), (30 - dice.uniform(-1, 6), 20 + dice.uniform(6, 17))], pen)
            return trimmed(ink), FOOT - dice.uniform(2, 9)
        axes = np.maximum(1, pen * dice.uniform(0.4, 1, 2)).round().astype(int)
        cv2.ellipse(ink, (30, 30), axes.tolist(), dice.uniform(0, 180), 0, 360, 255, -1)
        return trimmed(ink), FOOT - dice.uniform(0, 11 if dice.random() < 0.9 else 24)
    length = dice.uniform(9, 34) if character == "-" else dice.uniform(16, 28)
    stroke(ink, dice, [(10, 30), (10 + length, 30 + length * dice.normal(-0.03, 0.1))], pen)
    if character == "+":
        stroke(ink, dice, [(10 + length / 2, 30 - length / 2), (10 + length / 2, 30 + length / 2)], pen)
    ink = trimmed(ink)
    return ink, TOP + DIGIT * dice.uniform(0.3, 0.72) - len(ink) / 2


def written(dice, text, pen):
    face = printed_digits()[dice.integers(4)] if dice.random() < 0.07 else None
    line = np.zeros((100, 420), np.uint8)
    x = 25
    gap = dice.uniform(-2, 16)
    breadth = dice.uniform(0.65, 1.1)
    for character in text:
        if character.isdigit():
            ink = glyph(dice, character, face, pen)
            height = dice.uniform(0.82, 1.12)
            ink = cv2.resize(ink, (max(1, round(ink.shape[1] * breadth * height)), max(1, round(len(ink) * height))))
            top = FOOT - len(ink) + dice.normal(0, 2)
        else:
            ink, top = punctuation(dice, character, pen)
        room = line[max(0, round(top)) :, x:][: ink.shape[0], : ink.shape[1]]
        np.maximum(room, ink[: room.shape[0], : room.shape[1]], out=room)
        x = max(x + 2, round(x + ink.shape[1] + gap + dice.normal(0, 2.5)))
    return line


def strike_out(line, dice, pen):
    """All of the number, or one stretch of it."""
    left, _, width, _ = cv2.boundingRect(line)
    if width > 70 and dice.random() < 0.3:
        part = dice.uniform(30, width / 2)
        left += dice.choice([0, width - part])
        width = part
    start = left - dice.uniform(2, 12)
    end = left + width + dice.uniform(2, 12)
    kind = dice.integers(5)
    pen *= dice.uniform(0.6, 1.2)
    if kind == 0:
        stroke(line, dice, [(start, dice.uniform(42, 60)), (end, dice.uniform(40, 58))], pen)
    if kind == 1:
        for level in (43, 56):
            stroke(line, dice, [(start, dice.normal(level, 3)), (end, dice.normal(level, 3))], pen)
    if kind in (2, 3):
        stroke(line, dice, [(start, dice.normal(FOOT, 5)), (end, dice.normal(TOP, 5))], pen)
    if kind == 3:
        stroke(line, dice, [(start, dice.normal(TOP, 5)), (end, dice.normal(FOOT, 5))], pen)
    if kind == 4:
        turns = np.arange(start, end + 8, dice.uniform(4, 12))
        stroke(line, dice, [(x, dice.normal((TOP + 4, FOOT - 4)[index % 2], 4)) for index, x in enumerate(turns)], pen)


def scanned(line, dice):
    slant = dice.normal(0.04, 0.17)
    tilt = dice.normal(0, 0.02)
    line = cv2.warpAffine(line, np.array([[1, slant, -50 * slant], [tilt, 1, -100 * tilt]]), line.shape[::-1])
    # Blur and then a threshold make the pen thicker or thinner.
    ink = cv2.GaussianBlur(line, (0, 0), dice.uniform(0.5, 1.7)).astype(np.float32)
    edge = ink.max() * dice.uniform(0.3, 0.6)
    ink = np.clip(128 + (ink - edge) * 255 / ink.max() * dice.uniform(1, 3), 0, 255) * (ink > 15)
    ink = np.pad(trimmed(ink), round(DIGIT * PADDING * dice.uniform(0.8, 1.2)))
    width = min(WIDEST, max(HEIGHT // 2, round(HEIGHT * ink.shape[1] / ink.shape[0])))
    ink = cv2.resize(ink, (width, HEIGHT), interpolation=cv2.INTER_AREA) / 255
    return ink * (dice.uniform(0.75, 1) + dice.normal(0, 0.07, ink.shape))


def example(dice):
    """A line, and what it says. One that is crossed out says nothing."""
    text = invented_number(dice)
    pen = dice.uniform(2.5, 6)
    line = written(dice, text, pen)
    if dice.random() < 0.11:
        strike_out(line, dice, pen)
        text = ""
    return scanned(line, dice), text
