"""What a term or a factor stands for, so that a slip in it can be tried and then put into words."""

from collections.abc import Hashable
from enum import StrEnum
from typing import NamedTuple

from exgen.derivation.wording import Sentence


class Role(StrEnum):
    """What a given or a factor is."""

    LOAD = "load"
    UNIT_LOAD = "unit load"
    INTENSITY = "intensity"
    SETTLEMENT = "settlement"
    # A change of temperature, a coefficient of expansion or a misfit.
    STRAIN = "free strain"
    LENGTH = "length"
    ANGLE = "angle"
    STIFFNESS = "stiffness"
    COUNT = "count"
    RESULTANT = "resultant"
    ARM = "lever arm"
    AREA = "area"
    CENTROID = "centroid"
    COMPONENT = "component"
    COEFFICIENT = "table coefficient"
    ORDINATE = "ordinate"
    # A value that is printed on a diagram which the student is given.
    READING = "reading"
    # A number that the working quotes from statics, without deriving it.
    QUOTED = "quoted"


class Slip(StrEnum):
    """A way to get one term wrong. The first two can happen to any term; a factor lists its own."""

    DROPPED = "dropped"
    REVERSED = "reversed"
    INTENSITY_FOR_RESULTANT = "intensity for resultant"
    OTHER_END = "measured from the other end"
    WRONG_CENTROID = "wrong centroid"
    WRONG_AREA = "wrong area"
    OTHER_COMPONENT = "sine for cosine"
    NOT_RESOLVED = "not resolved"
    NEIGHBOURING_CASE = "neighbouring table case"
    OTHER_FAR_END = "far end fixed for pinned, or pinned for fixed"
    ENDS_SWAPPED = "a and b swapped"
    EQUAL_SHARES = "columns share equally"
    OTHER_COLUMN_END = "column held for pinned, or pinned for held"
    EQUAL_MOVEMENTS = "points of a turning bar move equally"
    HINGE_MISPLACED = "assumed hinge misplaced"


class SwayCorrection(NamedTuple):
    """The `thing` of the terms that put a sway back, once the structure has been solved with that `part` held."""

    part: Hashable


class Source(NamedTuple):
    """Where a term comes from. `words` name it as the student's figure does: "the 40 kN load at D".

    Terms that come from the same load, reaction or bar have the same `thing`.
    """

    thing: Hashable
    words: Sentence
