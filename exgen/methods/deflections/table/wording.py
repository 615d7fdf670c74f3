"""What is said about the table's cases."""

from exgen.derivation.wording import Sentence

CASE = Sentence("Case\N{NO-BREAK SPACE}<number> is <load>.")
ONLY_CASE = Sentence("From the table of standard cases, we take <load>.")
WITH_VALUES = Sentence("<load>, with <values>")
CASE_TITLE = Sentence("Case <number>")
TABLE_CASE_TITLE = Sentence("The standard case")
SUM = Sentence("Adding the cases")
EQUALS = Sentence("$<symbol> = <amount>$")
IN_PARTS = Sentence(
    "The table has no case for this distributed load, so we add up cases that it has. An opposite load cancels any "
    "excess."
)
NO_CASES = Sentence("No load bends the beam.")
SHORTER_DISTANCE = Sentence(
    "The formula for midspan takes the shorter distance from the load to a support, which here is <distance>."
)

FORCE_AT_FREE_END = Sentence("<sense> point load at the free end of a cantilever")
FORCE_AT_MIDSPAN = Sentence("<sense> point load at the middle of a simple span")
FORCE = Sentence("<sense> point load part of the way along <beam>")
COUPLE_AT_FREE_END = Sentence("<sense> couple at the free end of a cantilever")
COUPLE_AT_END = Sentence("<sense> couple at the end <joint> of a simple span")
COUPLE = Sentence("<sense> couple part of the way along <beam>")
FULL_UNIFORM = Sentence("<sense> uniform load over the whole of <beam>")
UNIFORM = Sentence("<sense> uniform load over part of <beam>")
FULL_RISING = Sentence("<sense> triangular load, zero at <joint>, over the whole of <beam>")
RISING = Sentence("<sense> triangular load, zero at <joint>, over part of <beam>")
FULL_FALLING = Sentence("<sense> triangular load, greatest at the wall, over the whole of <beam>")
FALLING = Sentence("<sense> triangular load, greatest at the wall, over part of <beam>")

CANTILEVER = Sentence("a cantilever")
SIMPLE_SPAN = Sentence("a simple span")
DOWNWARD = Sentence("a downward")
UPWARD = Sentence("an upward")
CLOCKWISE = Sentence("a clockwise")
ANTICLOCKWISE = Sentence("an anticlockwise")
