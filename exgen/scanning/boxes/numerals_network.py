"""Our own small network, which `training/` makes. It knows only numbers, with their dots and crossings out."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from exgen.scanning.boxes.networks import EMPTY, Spellings, brightness, load, spellings_of
from exgen.scanning.images import Grey

MODEL = Path(__file__).with_name("numerals.onnx")
HEIGHT = 32
# The point stands for a comma too.
SYMBOLS = (EMPTY, *"0123456789-+.")


class NumeralsReading(NamedTuple):
    """`struck` is the probability that some of the line is crossed out."""

    spellings: Spellings
    struck: float


@cache
def _session() -> Any:
    return load(MODEL)


def read_numerals(line: Grey) -> NumeralsReading:
    ink = 1 - brightness(line, HEIGHT, least_width=HEIGHT)
    (steps,), (log_odds,) = _session().run(None, {"line": ink[None, None]})
    return NumeralsReading(spellings_of(np.exp(steps.T), SYMBOLS), struck=float(1 / (1 + np.exp(-log_odds))))
