"""Which line of the working answers which part, and how its result is then written."""

from collections import defaultdict

from exgen.derivation.asked import SAME_SIZE, value_for, values_shown
from exgen.derivation.expressions import Expr
from exgen.derivation.graph import Ask, Conclusion, Definition, Derivation, Picture
from exgen.derivation.printing.document import Outcome, sense_note
from exgen.derivation.printing.numerals import Numerals
from exgen.derivation.printing.prose import Prose, in_text, with_unit
from exgen.derivation.values import Value
from exgen.mechanics.quantities import Kind, Quantity, kind_of
from exgen.mechanics.scalars import is_formula

_SEE_DIAGRAM = "See the diagram."


class Letters:
    """Hands each part's letter to the first place that shows its answer."""

    def __init__(self, derivation: Derivation, prose: Prose, numerals: Numerals) -> None:
        self._numerals = numerals
        self._to_four_figures = Prose(derivation.request.structure, Numerals(in_full=False))
        self._derivation = derivation
        self._prose = prose
        self._waiting = [ask for ask in derivation.request.asks if ask.letter]
        self._asks_of: dict[Expr, list[Ask]] = defaultdict(list)
        self.summary: dict[str, str] = {}
        shown = values_shown(derivation.story.steps)
        for ask in self._waiting:
            value = value_for(derivation, ask, shown)
            if value:
                self._asks_of[value].append(ask)

    def outcome(self, value: Value) -> Outcome:
        unit = self._prose.unit(value.measure)
        shown = with_unit(self._prose.number(value), unit if value.stored else "")
        sense = _sense_of(value)
        asks = self._asks_of.pop(value, [])
        restated = self._as_asked(asks[0], value) if asks else ""
        for ask in asks:
            answer = self._as_asked(ask, value) or shown
            self.summary[ask.letter] = f"{in_text(answer)} {sense_note(answer, sense)}".strip()
        return Outcome(
            symbol=value.symbol,
            value=value.stored,
            unit=unit,
            sense=sense,
            shown=shown,
            letters=[ask.letter for ask in asks],
            restated=restated,
        )

    def of_block(self, block: Conclusion | Definition | Picture) -> list[str]:
        """For the parts whose answers are choices, formulas in x or diagrams."""
        asks = [ask for ask in self._waiting if _answers(block, ask)]
        self._waiting = [ask for ask in self._waiting if ask not in asks]
        if isinstance(block, Picture):
            self.summary |= {ask.letter: _SEE_DIAGRAM for ask in asks}
        return [ask.letter for ask in asks]

    def _as_asked(self, ask: Ask, value: Value) -> str:
        """Empty where the part has the working's own unit, sign and figures."""
        if not value.stored:
            return ""
        if ask.size is None:
            sign = ask.sign * self._derivation.answers[ask.quantities[0]].sign
            return self._prose.number(-value.stored, value.measure) if sign < 0 else ""
        # The working may carry more figures than an answer needs.
        prose = self._prose if self._numerals.is_plain(ask.size) else self._to_four_figures
        number = prose.number(ask.size, value.measure)
        if abs(ask.size - value.stored) <= SAME_SIZE * abs(ask.size) and prose is self._prose:
            return ""
        unit = ask.unit.label.removesuffix(f"/{ask.unit.per}").removeprefix(ask.unit.times or "") if ask.unit else ""
        return with_unit(number, unit)


def _sense_of(value: Value) -> str:
    """A formula has a sense only if its sign is the same for all values of its symbols."""
    size = value.stored
    if not size:
        return ""
    if is_formula(size) and not ((size.samples > 0).all() or (size.samples < 0).all()):
        return ""
    senses = value.measure.senses
    return senses.positive if float(size) > 0 else senses.negative


def _draws(picture: Picture, ordinate: Quantity) -> bool:
    if ordinate.name == "influence":
        return ordinate.effect == picture.line_of
    return ordinate.plain.name in picture.diagrams


def _answers(block: Conclusion | Definition | Picture, ask: Ask) -> bool:
    if isinstance(block, Picture):
        return ask.kind == "diagram" and _draws(block, ask.quantities[0])
    if isinstance(block, Definition):
        return ask.kind == "formula" and bool(ask.quantities) and set(ask.quantities) <= set(block.gives)
    if ask.kind != "choice":
        return False
    if not ask.quantities:
        return not block.quantities
    # Counts are worked out before the verdict that rests on them.
    judged = {quantity for quantity in ask.quantities if kind_of(quantity) is not Kind.COUNT}
    return (judged or set(ask.quantities)) <= set(block.quantities)
