"""What a copier or a phone makes of a page."""

import io
import zlib

import cv2
import numpy as np
import pikepdf
from PIL import Image

from tests.scanning.paper.hand import PIXELS_PER_MM

MM_PER_INCH = 25.4


def noise(dice, shape, spread):
    grain = np.empty(shape, np.float32)
    cv2.setRNGSeed(int(dice.integers(2**31)))
    return cv2.randn(grain, 0, spread)


def smooth_field(dice, shape, cells=4):
    """From 0 to 1, changing slowly."""
    return cv2.resize(dice.random((cells, cells), np.float32), shape[::-1], interpolation=cv2.INTER_LINEAR)


def copied(image, seed):
    """At 150 to 300 dots an inch, askew, perhaps shrunk and upside down, in grey or in black and white."""
    dice = np.random.default_rng(seed)
    dots = dice.choice([150, 200, 200, 300])
    scale = dots / MM_PER_INCH / PIXELS_PER_MM
    page = cv2.resize(np.asarray(image), None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    height, width = page.shape
    degrees = dice.normal(0, 1.2) + dice.choice([0, 180])
    feeding = cv2.getRotationMatrix2D((width / 2, height / 2), degrees, dice.choice([1, 1, 0.97, 0.94]))
    feeding[:, 2] += dice.normal(0, 1.5 * dots / MM_PER_INCH, 2)
    page = cv2.warpAffine(page, feeding, (width, height), borderValue=255)
    for _ in range(dice.poisson(40)):
        cv2.circle(page, (dice.integers(width), dice.integers(height)), int(dice.integers(3) * dots / 300), 40, -1)
    if dice.random() < 0.2:
        streak = page[:, dice.integers(width) :][:, : dice.integers(1, 3)]
        np.minimum(streak, int(dice.integers(90, 200)), out=streak)
    page = cv2.GaussianBlur(page, (0, 0), dice.uniform(0.4, 0.8)) * np.float32(0.96) + noise(dice, page.shape, 4)
    if dots >= 200 and dice.random() < 0.4:
        return Image.fromarray(page > dice.uniform(165, 195))
    return Image.fromarray(np.clip(page, 0, 255).astype(np.uint8))


def photographed(image, seed):
    """On a desk, in perspective, a little curled, unevenly lit and with a shadow across it, at 3 to 12 megapixels."""
    dice = np.random.default_rng(seed)
    width = int(dice.choice([1536, 2448, 3000]))
    shape = (width * 4 // 3, width)
    page = _on_desk(dice, _curled(dice, np.asarray(image)), shape)
    light = 0.55 + 0.4 * smooth_field(dice, shape, cells=3)
    if dice.random() < 0.7:
        light *= 1 - dice.uniform(0.2, 0.5) * _shadow(dice, shape)
    seen = cv2.GaussianBlur(page, (0, 0), dice.uniform(0.5, 1.1) * (width / 1536) ** 0.8) * light
    grey = np.clip(seen + noise(dice, shape, dice.uniform(2, 6)), 0, 255).astype(np.uint8)
    grey = np.ascontiguousarray(np.rot90(grey, dice.integers(4)))
    tints = (1, dice.uniform(0.93, 1), dice.uniform(0.75, 1))
    return Image.fromarray(cv2.merge([cv2.convertScaleAbs(grey, alpha=tint) for tint in tints]))


def _curled(dice, page):
    """Its middle is displaced by a millimetre or two."""
    height, width = page.shape
    rows, columns = np.indices(page.shape, np.float32)
    bow = dice.normal(0, 0.9 * PIXELS_PER_MM, 2).astype(np.float32)
    bent_columns = columns + bow[0] * np.sin(np.pi * rows[:, :1] / height)
    bent_rows = rows + bow[1] * np.sin(np.pi * columns[:1] / width)
    return cv2.remap(page, bent_columns, bent_rows, cv2.INTER_LINEAR, borderValue=255)


def _on_desk(dice, page, shape):
    size = dice.uniform(0.72, 0.88) * shape[0] / len(page)
    page = cv2.resize(page, None, fx=size, fy=size, interpolation=cv2.INTER_AREA)
    height, width = page.shape
    corners = np.array([0, width, width + 1j * height, 1j * height])
    centred = corners - corners.mean()
    nearness = 1 + dice.uniform(-0.08, 0.08) * np.sign(centred.imag) + dice.uniform(-0.05, 0.05) * np.sign(centred.real)
    seen = centred * nearness * np.exp(1j * dice.normal(0, 0.04)) + complex(shape[1], shape[0]) / 2
    view = cv2.getPerspectiveTransform(*(np.float32([each.real, each.imag]).T.copy() for each in (corners, seen)))
    desk = (dice.uniform(40, 170) + 40 * smooth_field(dice, shape, cells=30)).astype(np.uint8)
    return cv2.warpPerspective(page, view, shape[::-1], desk, borderMode=cv2.BORDER_TRANSPARENT)


def _shadow(dice, shape):
    """1 on one side of a line, and 0 on the other. Its edge may be hard or soft."""
    rows, columns = np.indices((400, 300), np.float32)
    angle = dice.uniform(0, 2 * np.pi)
    beyond = (columns - 150) * np.cos(angle) + (rows - 200) * np.sin(angle) - dice.uniform(-90, 90)
    return cv2.resize(np.clip(beyond / dice.uniform(1.5, 25), 0, 1).astype(np.float32), shape[::-1])


def as_pdf(images):
    """As a copier makes it, with a picture for each page. `images` may be a generator, to spare memory."""
    stack = pikepdf.new()
    for image in images:
        if image.mode == "1":
            picture = stack.make_stream(zlib.compress(image.tobytes()), Filter=pikepdf.Name.FlateDecode)
        else:
            jpeg = io.BytesIO()
            image.convert("L").save(jpeg, "JPEG", quality=60)
            picture = stack.make_stream(jpeg.getvalue(), Filter=pikepdf.Name.DCTDecode)
        picture.Subtype = pikepdf.Name.Image
        picture.ColorSpace = pikepdf.Name.DeviceGray
        picture.BitsPerComponent = 1 if image.mode == "1" else 8
        picture.Width, picture.Height = image.size
        height = 595 * image.height / image.width
        page = stack.add_blank_page(page_size=(595, height))
        page.Resources = pikepdf.Dictionary(XObject=pikepdf.Dictionary(Page=picture))
        page.Contents = stack.make_stream(f"595 0 0 {height:.2f} 0 0 cm /Page Do".encode())
    buffer = io.BytesIO()
    stack.save(buffer)
    return buffer.getvalue()
