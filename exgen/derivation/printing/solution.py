"""A whole derivation as a worked solution."""

from collections.abc import Sequence
from typing import assert_never

from exgen.derivation import graph
from exgen.derivation.asked import value_in
from exgen.derivation.measures import Decimals
from exgen.derivation.printing.document import Block, Boxed, Equation, Illustration, Step, Table, WorkedSolution
from exgen.derivation.printing.letters import Letters
from exgen.derivation.printing.lines import Lines
from exgen.derivation.printing.numerals import Numerals
from exgen.derivation.printing.prose import Prose, in_text
from exgen.derivation.values import System
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.signs import Signs

_ROUNDING = Sentence(
    "Values are rounded for printing only, so a calculator may differ in the last figure. "
    "They have four figures, or more where they are exact or a later line needs them."
)


def print_solution(derivation: graph.Derivation) -> WorkedSolution:
    """Raises `FailedCheck` if its closing check does not hold."""
    return _Printer(derivation).solution()


class _Printer:
    def __init__(self, derivation: graph.Derivation) -> None:
        numerals = Numerals()
        self._derivation = derivation
        self._prose = Prose(derivation.request.structure, numerals)
        self._letters = Letters(derivation, self._prose, numerals)
        self._lines = Lines(numerals, self._prose, self._letters)

    def solution(self) -> WorkedSolution:
        derivation = self._derivation
        story = derivation.story
        self._lines.prepare_all([block for step in story.steps for block in step.blocks])
        opening = self._blocks([*story.plan, _ROUNDING] if self._lines.has_rounded else story.plan)
        if story.signs:
            opening.append(Illustration(Signs(tuple(story.signs))))
        steps = [Step(derivation.title, opening, is_numbered=False)] if opening else []
        for step in story.steps:
            steps.append(Step(self._prose.sentence(step.title), self._blocks(step.blocks), step.is_numbered))
        return WorkedSolution(
            title=derivation.title,
            steps=steps,
            results=derivation.results,
            read_forces=derivation.read_forces,
            summary=self._letters.summary,
            write_number=self._write_number,
        )

    def _write_number(self, size: float) -> str:
        return in_text(self._prose.number(size))

    def _blocks(self, blocks: Sequence[graph.Block]) -> list[Block]:
        """Sentences that follow one another are run into a paragraph."""
        printed: list[Block] = []
        for block in blocks:
            if isinstance(block, Sentence) and printed and type(printed[-1]) is str:
                printed[-1] = f"{printed[-1]} {self._prose.sentence(block)}"
            else:
                printed += self._block(block)
        return printed

    def _block(self, block: graph.Block) -> Sequence[Block]:
        match block:
            case Sentence():
                return [self._prose.sentence(block)]
            case graph.Finding():
                return [self._lines.finding(block)]
            case graph.Findings():
                return self._lines.findings(block)
            case System():
                return self._lines.system(block)
            case graph.Definition():
                return [self._lines.definition(block)]
            case graph.Statement():
                return [self._lines.statement(block)]
            case graph.Check():
                return self._lines.check(block)
            case graph.Display():
                return [Equation(symbols=self._prose.sentence(block.tex, is_tex=True), is_relation=True)]
            case graph.Conclusion():
                return [Boxed(self._prose.sentence(block.sentence), self._letters.of_block(block))]
            case graph.Grid():
                return [self._table(block)]
            case graph.Picture():
                return [Illustration(block.make(), block.diagrams, self._letters.of_block(block))]
            case _:
                assert_never(block)

    def _table(self, grid: graph.Grid) -> Table:
        header = [self._prose.field(cell) for cell in grid.header]
        rows = [[self._cell(cell) for cell in row] for row in grid.rows]
        is_summed = any(isinstance(cell, Decimals) for row in grid.rows for cell in row)
        return Table(header, rows, is_summed)

    def _cell(self, cell: object) -> str:
        text = self._prose.cell(cell)
        value = value_in(cell)
        if value is None:
            return text
        outcome = self._letters.outcome(value)
        if not outcome.letters:
            return text
        if outcome.restated:
            text += f", that is {self._letters.summary[outcome.letters[0]]}"
        return Boxed(text, outcome.letters)
