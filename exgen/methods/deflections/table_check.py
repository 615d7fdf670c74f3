"""A movement of a cantilever or a simple span, found again from the table of standard cases."""

from collections.abc import Mapping

from exgen.derivation.expressions import total
from exgen.derivation.values import Value
from exgen.mechanics.model import is_rigid
from exgen.methods.deflections import wording
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.table.cases import cases_of
from exgen.methods.deflections.table.span import Span
from exgen.methods.deflections.table.writing import write_case
from exgen.methods.statics.wording import CHECK
from exgen.methods.unsuitable import Unsuitable

# With more cases than this, the check would be longer than the solution.
_MOST_CASES = 3


def check_by_table(asked: AskedMovements, found: Mapping[str, Value]) -> bool:
    """The closing step. `found` holds the movements by symbol. Gives False, with no step, where it does not suit."""
    structure = asked.beam.structure
    if structure.strains or not asked.beam.keeps_symbol or is_rigid(structure.members[0].EI):
        return False
    try:
        span = Span.of(structure)
    except Unsuitable:
        return False
    cases = cases_of(span, structure.loads)
    symbols = [symbol for symbol in asked.movements if found[symbol].number]
    if not symbols or not 0 < len(cases) <= _MOST_CASES:
        return False
    # A deflection tests more of the working than a rotation does.
    symbol = min(symbols, key=lambda each: asked.movements[each].is_rotation)
    movement = {symbol: asked.movements[symbol]}
    working = asked.working
    working.step(CHECK, wording.CHECK_BY_TABLE(symbol=symbol), is_numbered=False)
    if len(cases) == 1:
        shares = [write_case(working, cases[0], movement)[symbol]]
    else:
        shares = [write_case(working, case, movement, number)[symbol] for number, case in enumerate(cases, start=1)]
    label = wording.AS_FOUND if len(cases) == 1 else wording.SUM_AS_FOUND
    # With no symbol, it is not printed a second time.
    working.check(label(symbol=symbol), total(shares), Value("", found[symbol], found[symbol].measure))
    return True
