"""Cutting a derivation into the tutor's steps, which are called stages here.

What a working says after a value may give that value away, as "This is negative, so" does. So each of its steps is cut
wherever words or a drawing follow a result. A stage is then a lead-in, and the results that it leads to.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile

from exgen.derivation import graph
from exgen.derivation.asked import values_in, values_shown
from exgen.derivation.graph import Block, Derivation, Step
from exgen.derivation.printing.letters import Letters
from exgen.derivation.printing.numerals import Numerals
from exgen.derivation.printing.prose import Prose
from exgen.derivation.values import System, Value
from exgen.derivation.wording import Sentence
from exgen.feedback.tutor.questions import Question, QuestionWriter
from exgen.problems.parts.part import Part

# Besides the answers to parts, a table is asked for its first few values and a stage for its last few.
_MOST_FROM_A_TABLE = 3
_MOST_IN_A_STAGE = 6


@dataclass
class Stage:
    """`step` is the one that it was cut from, and `is_first` says that it opens that step."""

    step: Step
    is_first: bool
    blocks: list[Block] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    @property
    def lead_in(self) -> list[Block]:
        """The words and drawings before its results. The reasons for a conclusion would give that away."""
        if any(isinstance(block, graph.Conclusion) for block in self.blocks):
            return []
        return list(takewhile(_leads_in, self.blocks))

    @property
    def has_results(self) -> bool:
        return not all(map(_leads_in, self.blocks))


def stages_of(derivation: Derivation, parts: Sequence[Part]) -> list[Stage]:
    """Every part is asked for once: where the working answers it, or else with the last questions.

    What comes after the last part, such as the rest of a truss, is told without questions.
    """
    asker = _Asker(derivation, parts)
    stages = [stage for step in derivation.story.steps for stage in _cut(step, asker)]
    for stage in stages:
        stage.questions = _few_enough(stage.questions)
    if stages:
        asking = [stage for stage in stages if stage.questions] or stages
        asking[-1].questions += asker.for_parts_left()
    for stage in takewhile(_asks_for_no_part, reversed(stages)):
        stage.questions = []
    return stages


def _asks_for_no_part(stage: Stage) -> bool:
    return not any(question.part for question in stage.questions)


def _leads_in(block: Block) -> bool:
    if isinstance(block, graph.Picture):
        return not block.diagrams
    return isinstance(block, Sentence | graph.Display)


def _cut(step: Step, asker: "_Asker") -> list[Stage]:
    stages = [Stage(step, is_first=True)]
    for run in _runs(step.blocks):
        block = run[-1]
        questions = asker.questions_on(block, is_closing=not step.is_numbered)
        if isinstance(run[0], graph.Statement):
            label = run[0].relation.label
            questions = [replace(question, label=label or question.label) for question in questions]
        if questions and isinstance(block, graph.Conclusion):
            _join_reasons(stages)
        elif _starts_a_stage(block, questions, stages[-1]):
            stages.append(Stage(step, is_first=False))
        stages[-1].blocks += run
        stages[-1].questions += questions
    return stages


def _runs(blocks: Sequence[Block]) -> list[list[Block]]:
    """Each block alone, except that an equation goes with the result on the next line, which it would give away."""
    runs: list[list[Block]] = []
    for block in blocks:
        if runs and isinstance(runs[-1][-1], graph.Statement) and not _leads_in(block):
            runs[-1].append(block)
        else:
            runs.append([block])
    return runs


def _starts_a_stage(block: Block, questions: Sequence[Question], stage: Stage) -> bool:
    """Results that are not asked for stand apart from those that are, since the student may need them first."""
    if not stage.has_results:
        return False
    return _leads_in(block) or bool(questions) != bool(stage.questions)


def _join_reasons(stages: list[Stage]) -> None:
    """Makes the last stage hold all that has been told since the last question, and nothing else."""
    if stages[-1].questions:
        stages.append(Stage(stages[-1].step, is_first=False))
    while len(stages) > 1 and not stages[-2].questions:
        reasons = stages.pop()
        stages[-1].blocks += reasons.blocks


def _few_enough(questions: Sequence[Question]) -> list[Question]:
    on_the_way = [question for question in questions if not question.is_answer]
    passed_over = {id(question) for question in on_the_way[:-_MOST_IN_A_STAGE]}
    return [question for question in questions if id(question) not in passed_over]


class _Asker:
    """Goes through the blocks in order, and asks for each thing where it first shows."""

    def __init__(self, derivation: Derivation, parts: Sequence[Part]) -> None:
        structure = derivation.request.structure
        numerals = Numerals()
        self._letters = Letters(_lettered_by_name(derivation, parts), Prose(structure, numerals), numerals)
        values = values_shown(derivation.story.steps)
        self._writer = QuestionWriter(structure, parts, values, derivation.request.stop_at)
        self._parts_left = {part.name: part for part in parts if part.key.kind != "open"}
        self._seen: set[Value] = set()

    def questions_on(self, block: Block, *, is_closing: bool) -> list[Question]:
        """A closing step, such as the check, is asked only for the parts that it answers."""
        questions = [*self._on_whole(block), *self._on_values(block)]
        if is_closing:
            return [question for question in questions if question.part]
        if isinstance(block, graph.Grid):
            first_few = {id(each) for each in questions[:_MOST_FROM_A_TABLE]}
            return [each for each in questions if each.is_answer or id(each) in first_few]
        return questions

    def for_parts_left(self) -> list[Question]:
        return [self._writer.for_part(part) for part in self._parts_left.values()]

    def _on_whole(self, block: Block) -> Iterator[Question]:
        if not isinstance(block, graph.Conclusion | graph.Definition | graph.Picture):
            return
        letters = self._letters.of_block(block)
        for letter in letters:
            yield self._writer.for_part(self._parts_left.pop(letter))
        if isinstance(block, graph.Definition) and not letters:
            question = self._writer.for_function(block.function, block.label)
            if question:
                yield question

    def _on_values(self, block: Block) -> Iterator[Question]:
        label = _label_of(block)
        for value in values_in(block):
            if value in self._seen:
                continue
            self._seen.add(value)
            letters = self._letters.outcome(value).letters
            for letter in letters:
                yield self._writer.for_part(self._parts_left.pop(letter), value, label)
            question = None if letters else self._writer.for_value(value, label)
            if question:
                yield question


def _lettered_by_name(derivation: Derivation, parts: Sequence[Part]) -> Derivation:
    """The rows of a table share a letter, so each part's name stands in for its letter."""
    asks = [replace(ask, letter=part.name) for ask, part in zip(derivation.request.asks, parts, strict=True)]
    return replace(derivation, request=replace(derivation.request, asks=asks), tell=lambda: derivation.story)


def _label_of(block: Block) -> Sentence | None:
    if isinstance(block, graph.Finding | graph.Findings):
        return block.label
    if isinstance(block, System) and len(block.relations) == 1:
        return block.relations[0].label
    return None
