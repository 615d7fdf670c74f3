"""What a hand method writes on."""

from collections.abc import Callable, Sequence

from exgen.derivation.asked import values_shown
from exgen.derivation.expressions import ZERO, Expr, Letter, Operand, as_expression, nodes_of
from exgen.derivation.functions import Expanded, Function, Root, root_near
from exgen.derivation.graph import (
    Answer,
    Block,
    Check,
    Conclusion,
    Definition,
    Derivation,
    Display,
    Extent,
    Finding,
    Findings,
    Grid,
    Picture,
    Request,
    Statement,
    Step,
    Story,
)
from exgen.derivation.measures import A_LENGTH, Measure
from exgen.derivation.ordering import next_solvable
from exgen.derivation.values import Relation, System, Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.layout import Drawing
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.quantities import Quantity

_BY_TRIAL = Sentence("By trial, or with a calculator's solver, the root in this interval is")


class Working:
    """A derivation in the making. Everything is added to the latest step."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.structure = request.structure
        self.answers: dict[Quantity, Answer] = {}
        self.read_forces: Callable[[Quantity], float] | None = None
        self._plan: list[Sentence] = []
        self._signs: list[Sign] = []
        self._steps = [Step(Sentence(""))]
        self._said: set[str] = set()
        self._closing: list[Callable[[], None]] = []

    # What is asked

    def open(self, *names: str) -> list[Quantity]:
        """The quantities with these names, or with any, that are still to be found."""
        unanswered = [quantity for quantity in self.request.wanted if quantity not in self.answers]
        return [quantity for quantity in unanswered if not names or quantity.name in names]

    def asked_sign(self, quantity: Quantity) -> int:
        """−1 if a part counts this quantity positive in the other sense, such as a deflection downward."""
        return next((ask.sign for ask in self.request.asks if ask.quantities == (quantity,)), 1)

    def answer(self, quantity: Quantity, found: Operand, sign: int = 1) -> None:
        """The quantity, in the solver's signs, is `sign` times what was found. A value gets its part's letter."""
        if isinstance(found, Unknown):
            found = found.value
        self.answers[quantity] = Answer(as_expression(found), sign)

    def values(self) -> list[Value]:
        """All that the steps so far have worked out."""
        return values_shown(self._steps)

    # Words and pictures

    def plan(self, *sentences: Sentence) -> None:
        """For the opening paragraph."""
        self._plan += sentences

    def use_signs(self, *signs: Sign) -> None:
        """For the sketch of signs under the plan."""
        self._signs += [sign for sign in signs if sign not in self._signs]

    def step(self, title: Sentence, *reasons: Sentence, is_numbered: bool = True) -> None:
        self._steps.append(Step(title, list(reasons), is_numbered))

    def say(self, *sentences: Sentence) -> None:
        """Sentences that follow one another make one paragraph."""
        for sentence in sentences:
            self._add(sentence)

    def say_once(self, sentence: Sentence) -> None:
        """An explanation that a repeated step need not repeat."""
        if sentence.text not in self._said:
            self._said.add(sentence.text)
            self._add(sentence)

    def has_said(self, sentence: Sentence) -> bool:
        """Whether `say_once` has."""
        return sentence.text in self._said

    def display(self, tex: Sentence) -> None:
        """A formula with no numbers to work out. Its text is TeX, with no dollar signs."""
        self._add(Display(tex))

    def conclude(self, sentence: Sentence, *quantities: Quantity) -> None:
        """The answer to a part that is a choice. It is boxed, with the letter of each part on these quantities."""
        self._add(Conclusion(sentence, quantities))

    def table(self, header: Sequence[object], rows: Sequence[Sequence[object]]) -> None:
        self._add(Grid(header, rows))

    def draw(self, make: Callable[[], Drawing], diagrams: str = "", line_of: Quantity | None = None) -> None:
        """A narrow drawing is printed beside what follows it. `diagrams` is "VM" if it holds those two."""
        self._add(Picture(make, diagrams, line_of))

    def draw_at_head(self, make: Callable[[], Drawing]) -> None:
        """Before all else in the present step, where only its end shows whether there is anything to draw."""
        self._steps[-1].blocks.insert(0, Picture(make, ""))

    # Mathematics

    def find(
        self, symbol: str, expression: Operand, measure: Measure, principle: str = "", label: Sentence | None = None
    ) -> Value:
        """A line that goes from the principle to symbols, to numbers, to the result."""
        return self.show(Value(symbol, expression, measure), principle, label)

    def show(self, value: Value, principle: str = "", label: Sentence | None = None) -> Value:
        """The line of a value that is already made."""
        self._add(Finding(value, principle, label))
        return value

    def show_together(self, *values: Value, label: Sentence | None = None) -> None:
        """One line for a few small values, such as a bar's length, cosine and sine."""
        self._add(Findings(values, label))

    def define(
        self,
        function: Function,
        principle: str = "",
        label: Sentence | None = None,
        gives: Sequence[Quantity] = (),
        extent: Extent | None = None,
    ) -> Function:
        """A line that writes a function out, and collects its terms. `gives` is for a part that asks for it."""
        self._add(Definition(function, principle, label, _open_letters(function.expression), gives, extent=extent))
        return function

    def define_hence(self, function: Function, label: Sentence) -> None:
        """A function that follows from the equation before it, and shares its line where there is room."""
        self._add(Definition(function, "", label, _open_letters(function.expression), (), runs_on=True))

    def state(self, relation: Relation, *, only_in_symbols: bool = False) -> None:
        """Write an equation down. It needs no numbers if the next line has them."""
        letters = [] if only_in_symbols else _open_letters(relation.left - relation.right)
        self._add(Statement(relation, letters, only_in_symbols))

    def solve(self, relations: Sequence[Relation], unknowns: Sequence[Unknown]) -> None:
        """Write these equations down and solve them together."""
        self._add(System(relations, unknowns))

    def show_system(self, system: System) -> None:
        """The lines of a system that is already solved."""
        self._add(system)

    def settle(
        self,
        relations: Sequence[Relation],
        unknowns: Sequence[Unknown],
        before: Callable[[Relation], None] | None = None,
    ) -> list[Relation]:
        """Solve as by hand, one unknown at a time where that is possible, preferring the earlier equations.

        Gives the equations that were not used. Some unknown may be left unsolved. `before` is called as each
        equation is taken up, to draw its free body.
        """
        unused = list(relations)
        while any(unknown.solved is None for unknown in unknowns):
            solvable = next_solvable(unused)
            if solvable is None:
                break
            for relation in solvable.relations:
                unused.remove(relation)
                if before:
                    before(relation)
            self.solve(solvable.relations, solvable.unknowns)
        return unused

    def root(self, symbol: str, expression: Expr, x: Letter, position: float, label: Sentence | None = None) -> Value:
        """Set a polynomial in x to zero, and work out the root that is known to be at `position`."""
        expanded = Expanded(expression)
        self.state(Relation(label, expanded.collected()))
        root = root_near(expanded, x, position)
        return self.find(symbol, root, A_LENGTH, label=_BY_TRIAL if isinstance(root, Root) else None)

    def check(self, label: Sentence | None, left: Operand, right: Operand = ZERO) -> None:
        """Two things that must be equal. If they are not, the solution is refused when it is printed."""
        self._add(Check(Relation(label, as_expression(left), as_expression(right))))

    # The whole

    def at_the_close(self, write: Callable[[], None]) -> None:
        """Put off steps that no answer needs, such as the diagrams and the check, until the story is told."""
        self._closing.append(write)

    def aside(self) -> "Working":
        """Scrap paper. What is found on it joins the graph, but is not printed."""
        return Working(Request(self.structure, asks=()))

    def finished(self, title: str) -> Derivation:
        steps = [step for step in self._steps if step.blocks]
        return Derivation(title, self.request, self.answers, steps, self._tell, self.read_forces)

    def _tell(self) -> Story:
        while self._closing:
            self._closing.pop(0)()
        return Story(self._plan, self._signs, [step for step in self._steps if step.blocks])

    def _add(self, block: Block) -> None:
        self._steps[-1].blocks.append(block)


def _open_letters(expression: Expr) -> list[Letter]:
    return [node for node in nodes_of(expression) if isinstance(node, Unknown) and node.solved is None]
