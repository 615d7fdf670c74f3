"""What the two networks that read a line of writing have in common.

Each gives a probability for every symbol at each step along the line. A reading's probability is the sum over all the
ways of spelling it in those steps, in which a symbol may last several steps, and a step may be empty.
"""

import os
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from exgen.scanning.images import WHITE, Grey

# The probability of each reading.
Spellings = dict[str, float]
EMPTY = ""

_BEAM = 24
_NEGLIGIBLE = 1e-4
# In heights of the line.
_WIDEST = 20


def load(model: Path) -> Any:
    # Otherwise the library reports its use to its maker. It reads this as it loads.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    # Lines differ in width, and a plan of memory would be kept for each.
    options.enable_mem_pattern = False
    return onnxruntime.InferenceSession(str(model), options, providers=["CPUExecutionProvider"])


def brightness(line: Grey, height: int, least_width: int) -> Grey:
    """From 0 for ink to 1 for paper, at this height. Paper is added on the right, to a whole number of steps."""
    width = min(_WIDEST * height, max(1, round(height * line.shape[1] / line.shape[0])))
    resized = cv2.resize(line, (width, height), interpolation=cv2.INTER_AREA)
    padding = max(least_width - width, 8 + -width % 8)
    return np.pad(resized, ((0, 0), (0, padding)), constant_values=WHITE).astype(np.float32) / WHITE


def spellings_of(steps: Grey, symbols: Sequence[str]) -> Spellings:
    """A search that keeps the likeliest beginnings, each with the symbol of its last step."""
    beam = {(EMPTY, EMPTY): 1.0}
    for step in steps:
        likely = [(symbols[int(index)], float(step[index])) for index in np.flatnonzero(step > _NEGLIGIBLE)]
        longer: dict[tuple[str, str], float] = defaultdict(float)
        for (text, last), so_far in beam.items():
            for symbol, probability in likely:
                longer[text if symbol == last else text + symbol, symbol] += so_far * probability
        beam = dict(Counter(longer).most_common(_BEAM))
    totals: Spellings = defaultdict(float)
    for (text, _), probability in beam.items():
        totals[text] += probability
    return dict(totals)


def grouped(spellings: Spellings, by: Callable[[str], str]) -> Spellings:
    """The probability of each thing that `by` makes of a reading."""
    totals: Spellings = defaultdict(float)
    for text, probability in spellings.items():
        totals[by(text)] += probability
    return dict(totals)


def likeliest(spellings: Spellings) -> str:
    return max(spellings, key=spellings.__getitem__, default=EMPTY)
