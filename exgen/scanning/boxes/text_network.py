"""PaddleOCR's PP-OCRv6, from the wheel of rapidocr. It knows many hands and all letters, but is careless of a dot."""

import re
from collections.abc import Sequence
from functools import cache
from importlib.metadata import distribution
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from exgen.scanning.boxes.networks import EMPTY, Spellings, brightness, grouped, load, spellings_of
from exgen.scanning.images import Grey

# Stands for every character that no number has.
OTHER = "?"

_MODEL = "rapidocr/models/PP-OCRv6_rec_small.onnx"
_HEIGHT = 48
_LEAST_WIDTH = 64
# What it may call each character of a number. A space parts nothing, since gaps are measured on the ink.
_LOOK_ALIKES = {
    EMPTY: " ",
    "0": "0Oo〇ºΟοОо",
    "1": "1lI|Ι丨()\\",
    "2": "2Zz",
    "3": "3",
    "4": "4Yy",
    "5": "5Ss",
    "6": "6b",
    "7": "7",
    "8": "8",
    "9": "9qg",
    "-": "-−–—一‐‑－_~",
    "+": "+＋",
    ".": ".·．•・∙⋅",
    ",": ",，、",
    "/": "/",
}
_FRACTION = re.compile(r"[-+]?\d+/\d+")
_SYMBOLS = (*_LOOK_ALIKES, OTHER)


class TextReading(NamedTuple):
    """`text` is the likeliest reading in any characters. `as_number` has the readings in those of a number."""

    text: str
    as_number: Spellings


class _Network(NamedTuple):
    """`grouping` adds the probabilities of the `characters` up into those of the symbols."""

    session: Any
    characters: Sequence[str]
    grouping: Grey


@cache
def _network() -> _Network:
    session = load(Path(str(distribution("rapidocr").locate_file(_MODEL))))
    listed = session.get_modelmeta().custom_metadata_map["character"].removesuffix("\n").split("\n")
    characters = [EMPTY, *listed, " "]
    symbol_of = {alike: symbol for symbol, alikes in _LOOK_ALIKES.items() for alike in alikes} | {EMPTY: EMPTY}
    grouping = np.zeros((len(characters), len(_SYMBOLS)), np.float32)
    for index, character in enumerate(characters):
        grouping[index, _SYMBOLS.index(symbol_of.get(character, OTHER))] = 1
    return _Network(session, characters, grouping)


def read_text(line: Grey) -> TextReading:
    network = _network()
    plane = 2 * brightness(line, _HEIGHT, _LEAST_WIDTH) - 1
    (steps,) = network.session.run(None, {"x": np.stack([plane] * 3)[None]})[0]
    text = "".join(network.characters[index] for index, _ in groupby(steps.argmax(axis=1)))
    return TextReading(text.strip(), grouped(spellings_of(steps @ network.grouping, _SYMBOLS), _without_slashes))


def _without_slashes(text: str) -> str:
    """A slash is a slanting 1, unless it could make a fraction of whole numbers."""
    return text.replace("/", OTHER if _FRACTION.fullmatch(text) else "1")
