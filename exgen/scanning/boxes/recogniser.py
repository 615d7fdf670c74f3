"""The network that reads a line of writing: PaddleOCR's PP-OCRv6, from the wheel of rapidocr.

It gives a probability for every character at each step along the line. A reading's probability is the sum over all
the ways of spelling it in those steps, in which a character may last several steps, and a step may be empty.
"""

import os
from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from importlib.metadata import distribution
from itertools import groupby
from typing import Any, NamedTuple

import cv2
import numpy as np

from exgen.scanning.images import WHITE, Grey

_MODEL = "rapidocr/models/PP-OCRv6_rec_small.onnx"
_HEIGHT = 48
_PIXELS_A_STEP = 8
_NARROWEST = 64
_WIDEST = 960
_EMPTY = ""
# Stands for every character that no number has.
OTHER = "?"
# What the network may call each character of a number. A space parts nothing, since gaps are measured on the ink.
_LOOK_ALIKES = {
    _EMPTY: " ",
    "0": "0Oo〇ºΟοОо",
    "1": "1lI|Ι丨",
    **{digit: digit for digit in "23456789"},
    "-": "-−–—一‐‑－_~",
    "+": "+＋",
    ".": ".·．•・∙⋅",
    ",": ",，、",
}
_SYMBOLS = (*_LOOK_ALIKES, OTHER)
_BEAM = 8
_NEGLIGIBLE = 1e-4


class Spelling(NamedTuple):
    text: str
    probability: float


class Recognised(NamedTuple):
    """`text` is the likeliest reading in any characters. `as_number` lists those in a number's, the likeliest first.

    `digits_at` says where each digit of the likeliest stands, as a share of the line's width.
    """

    text: str
    as_number: list[Spelling]
    digits_at: list[float]


class _Network(NamedTuple):
    """`grouping` adds the probabilities of the `characters` up into those of the symbols."""

    session: Any
    characters: Sequence[str]
    grouping: Grey


@cache
def _network() -> _Network:
    # Otherwise the library reports its use to its maker. It reads this as it loads.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    # Lines differ in width, and a plan of memory would be kept for each.
    options.enable_mem_pattern = False
    path = str(distribution("rapidocr").locate_file(_MODEL))
    session = onnxruntime.InferenceSession(path, options, providers=["CPUExecutionProvider"])
    listed = session.get_modelmeta().custom_metadata_map["character"].removesuffix("\n").split("\n")
    characters = [_EMPTY, *listed, " "]
    symbol_of = {alike: symbol for symbol, alikes in _LOOK_ALIKES.items() for alike in alikes} | {_EMPTY: _EMPTY}
    grouping = np.zeros((len(characters), len(_SYMBOLS)), np.float32)
    for index, character in enumerate(characters):
        grouping[index, _SYMBOLS.index(symbol_of.get(character, OTHER))] = 1
    return _Network(session, characters, grouping)


def recognise(line: Grey, stretch: float = 1.0) -> Recognised:
    """`line` is dark writing on white. It is made wider by `stretch`."""
    network = _network()
    width = min(_WIDEST, max(1, round(stretch * _HEIGHT * line.shape[1] / line.shape[0])))
    resized = cv2.resize(line, (width, _HEIGHT), interpolation=cv2.INTER_AREA)
    padding = max(_NARROWEST - width, -width % _PIXELS_A_STEP)
    left = padding // 2
    padded = cv2.copyMakeBorder(resized, 0, 0, left, padding - left, cv2.BORDER_CONSTANT, value=(WHITE,))
    planes = np.repeat(padded[None, None].astype(np.float32) * (2 / WHITE) - 1, 3, axis=1)
    (steps,) = network.session.run(None, {"x": planes})[0]
    text = "".join(network.characters[index] for index, _ in groupby(steps.argmax(axis=1)))
    symbols = steps @ network.grouping
    digits_at = [((step + 0.5) * _PIXELS_A_STEP - left) / width for step in _steps_of_digits(symbols)]
    return Recognised(text.strip(), _spellings(symbols), digits_at)


def _steps_of_digits(symbols: Grey) -> list[float]:
    found = []
    for index, run in groupby(enumerate(symbols.argmax(axis=1)), key=lambda step: step[1]):
        if _SYMBOLS[index].isdigit():
            found.append(float(np.mean([step for step, _ in run])))
    return found


def _spellings(symbols: Grey) -> list[Spelling]:
    """A search that keeps the likeliest beginnings, each with the symbol of its last step."""
    beam = {("", _EMPTY): 1.0}
    for step in symbols:
        likely = [(_SYMBOLS[index], float(step[index])) for index in np.flatnonzero(step > _NEGLIGIBLE)]
        longer: dict[tuple[str, str], float] = defaultdict(float)
        for (text, last), so_far in beam.items():
            for symbol, probability in likely:
                longer[text if symbol == last else text + symbol, symbol] += so_far * probability
        beam = dict(sorted(longer.items(), key=lambda entry: -entry[1])[: 2 * _BEAM])
    totals: dict[str, float] = defaultdict(float)
    for (text, _), probability in beam.items():
        totals[text] += probability
    return sorted((Spelling(*entry) for entry in totals.items()), key=lambda spelling: -spelling.probability)
