"""An answer that is written in the sense that its part counts positive."""

from exgen.derivation.expressions import Expr
from exgen.derivation.measures import Measure
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.mechanics.quantities import Quantity


def sign_asked(working: Working, quantity: Quantity) -> int:
    """−1 if its own part, or a table that holds it, counts it positive against the solver's sense."""
    in_tables = [ask.sign for ask in working.request.asks if ask.kind == "table" and quantity in ask.quantities]
    return in_tables[0] if in_tables else working.asked_sign(quantity)


def find_as_asked(working: Working, quantity: Quantity, symbol: str, size: Expr, measure: Measure) -> Value:
    """A line that answers the quantity. `size` and `measure` are in the solver's sense."""
    sign = sign_asked(working, quantity)
    found = working.find(symbol, sign * size, measure.sensed(measure.senses.times(sign)))
    working.answer(quantity, found, sign)
    return found
