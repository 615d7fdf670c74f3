"""The lines of mathematics: a value, a function, a system of equations, a check."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

from exgen.derivation.asked import values_in
from exgen.derivation.expansion import NotPolynomial
from exgen.derivation.expressions import ZERO, Expr, Given, Letter, Sum, Wrapper, nodes_of
from exgen.derivation.functions import Coefficient, Expanded
from exgen.derivation.graph import Block, Check, Definition, Extent, Finding, Findings, Grid, Statement
from exgen.derivation.measures import A_NUMBER, Measure, Numbers
from exgen.derivation.printing.document import Equation
from exgen.derivation.printing.elimination import eliminate
from exgen.derivation.printing.integrals import stages_of_integrals
from exgen.derivation.printing.letters import Letters
from exgen.derivation.printing.numerals import FIGURES, Numerals
from exgen.derivation.printing.prose import Prose, with_unit
from exgen.derivation.printing.tex import Writer
from exgen.derivation.scope import Scope
from exgen.derivation.tags import Role
from exgen.derivation.values import Relation, System, Value
from exgen.derivation.wording import Sentence
from exgen.errors import ExgenError
from exgen.mechanics.scalars import is_formula, round_figures

# The two sides of a check must agree to this share of its largest term.
_AGREEMENT = 1e-6
_EXACTLY = 1e-9
# A real stiffness keeps the figures with which it was worked out from E and I.
_STIFFNESS_FIGURES = 6
_LARGEST_RATIO = 20


class FailedCheck(ExgenError):
    """A solution's own closing check does not hold."""


class Lines:
    """`prepare_all` must see every block before any is written, since a later line can ask for more figures."""

    def __init__(self, numerals: Numerals, prose: Prose, letters: Letters) -> None:
        self._numerals = numerals
        self._prose = prose
        self._letters = letters
        self._integration = cache(stages_of_integrals)
        self._simplified = cache(_simplified)
        self._elimination = cache(eliminate)

    @property
    def has_rounded(self) -> bool:
        return self._numerals.has_rounded

    def prepare_all(self, blocks: Sequence[Block]) -> None:
        self._numerals.settle([partial(self._prepare, block) for block in blocks])

    def _prepare(self, block: Block) -> None:
        if isinstance(block, System):
            self._prepare_system(block)
            self._prepare_elimination(block)
        elif isinstance(block, Definition):
            self._prepare_coefficients(block.function.collected)
        elif isinstance(block, Check):
            for side in (block.relation.left, block.relation.right):
                self._prepare_expression(side, side.number)
        elif isinstance(block, Finding | Findings | Grid):
            for value in values_in(block):
                self._prepare_expression(value.expression, value.stored)
        if isinstance(block, Grid):
            for value in _values_in_sentences(block):
                self._prepare_expression(value.expression, value.stored)

    def _prepare_expression(self, expression: Expr, result: Any) -> None:
        if isinstance(expression, Given) and expression.role is Role.READING and not is_formula(result):
            self._numerals.keep_as_read(result)
        for node in nodes_of(expression):
            if isinstance(node, Given) and node.role is Role.STIFFNESS and float(node.stored) > _LARGEST_RATIO:
                self._numerals.carry(node.stored, _STIFFNESS_FIGURES)
        for replaced in ({}, *self._integration(expression)):
            self._numerals.make_reach(result, lambda scope: scope(expression), replaced)

    def _prepare_coefficients(self, collected: Expr) -> None:
        """Each must follow from the printed numbers of the form that it was collected from."""
        for node in nodes_of(collected):
            if isinstance(node, Coefficient):
                self._numerals.make_reach(node.stored, node.recompute)

    def _prepare_system(self, system: System) -> None:
        if system.figures:
            for relation in system.relations:
                self._carry(relation.left - relation.right, system.figures)
            for result in system.solution:
                self._numerals.carry(result, system.figures)
        versions = [system.relations]
        if len(system.relations) > 1 or _has_like_terms(system):
            versions.append(self._simplified(system))
            for relation in self._simplified(system):
                self._prepare_coefficients(relation.left)
        for relations in versions:
            solve = partial(system.solve, relations=relations)
            for index, result in enumerate(system.solution):
                self._numerals.make_reach(result, partial(_one_unknown, solve, index), closely=bool(system.figures))

    def _prepare_elimination(self, system: System) -> None:
        elimination = self._elimination(system)
        if elimination is None:
            return
        for entry in elimination.entries:
            self._numerals.make_reach(entry.stored, entry.recompute, closely=bool(system.figures))
        for stage in elimination.stages:
            if stage.unknown and stage.root:
                self._prepare_expression(stage.root, stage.unknown.value.stored)

    def _carry(self, expression: Expr, figures: int) -> None:
        """To each value in it, and to those that they were worked out from."""
        for node in nodes_of(expression):
            if isinstance(node, Value):
                self._numerals.carry(node.stored, figures)
                self._carry(node.expression, figures)

    def finding(self, finding: Finding) -> Equation:
        value = finding.value
        outcome = self._letters.outcome(value)
        result = self._prose.number(value)
        in_symbols, *in_numbers = self._forms(value.expression)
        if _without_spaces(in_symbols) == _without_spaces(in_numbers[0]):
            in_symbols = ""
        named = _distinct([value.symbol, finding.principle, in_symbols], besides=[*in_numbers, result])
        numbers = _distinct(in_numbers, besides=[result])
        return Equation(
            symbols=" = ".join(named) or value.symbol,
            numbers=numbers[0] if numbers else "",
            simplified=numbers[1:],
            outcomes=(outcome,),
            label=self._prose.sentence(finding.label),
        )

    def findings(self, findings: Findings) -> list[Equation]:
        equations: list[Equation] = []
        for value in findings.values:
            equation = replace(self.finding(Finding(value, "", findings.label)), symbols=value.symbol)
            equations.append(replace(equation, label="", runs_on=True) if equations else equation)
        return equations

    def _forms(self, expression: Expr) -> list[str]:
        """In symbols, with the numbers, and then through the stages of any integrals."""
        forms = [Writer(self._numerals, in_symbols=True)(expression), Writer(self._numerals)(expression)]
        return forms + [Writer(self._numerals, replaced=stage)(expression) for stage in self._integration(expression)]

    def definition(self, definition: Definition) -> Equation:
        function = definition.function
        numbers = Writer(self._numerals, open_letters=definition.open_letters)
        in_symbols = Writer(self._numerals, in_symbols=True)(function.expression)
        in_numbers = _distinct([numbers(function.expression), numbers(function.collected)])
        if _terms_of(in_numbers[0]) == _terms_of(in_numbers[-1]):
            in_numbers = in_numbers[-1:]
        if _terms_of(in_symbols) == _terms_of(in_numbers[0]):
            in_symbols = ""
        named = _distinct([function.symbol, definition.principle, in_symbols], besides=in_numbers)
        letters = self._letters.of_block(definition)
        note = self._extent(definition.extent) if letters and definition.extent else ""
        for letter in letters:
            self._letters.summary[letter] = f"${function.symbol} = {in_numbers[-1]}$ {note}".strip()
        return Equation(
            symbols=" = ".join(named),
            numbers=in_numbers[0],
            simplified=in_numbers[1:],
            label=self._prose.sentence(definition.label),
            runs_on=definition.runs_on,
            letters=letters,
            note=note,
        )

    def _extent(self, extent: Extent) -> str:
        unit = self._prose.unit(extent.measure)
        holds = self._prose.sentence(extent.holds)
        return f"in {unit}, {holds}" if unit else holds

    def statement(self, statement: Statement) -> Equation:
        if statement.only_in_symbols:
            tex = _equality(Writer(self._numerals, in_symbols=True), statement.relation)
            label = self._prose.sentence(statement.relation.label)
            return Equation(numbers=tex, label=label, is_relation=True, leads_on=True)
        return self._relation(statement.relation, statement.open_letters)

    def system(self, system: System) -> list[Equation]:
        outcomes = tuple(self._letters.outcome(unknown.value) for unknown in system.unknowns)
        if len(system.relations) == 1:
            collected = self._simplified(system)[0] if _has_like_terms(system) else None
            written = self._relation(system.relations[0], system.unknowns, collected)
            unknown = system.unknowns[0]
            solved_already = f"{unknown.symbol} = {self._prose.number(unknown)}"
            needless = (solved_already, f"-{unknown.symbol} = 0")
            symbols = "" if written.symbols in needless else written.symbols
            numbers = "" if written.numbers in needless else written.numbers
            return [Equation(symbols, numbers, outcomes, written.label, written.simplified, is_relation=True)]
        pairs = zip(system.relations, self._simplified(system), strict=True)
        equations = [self._relation(relation, system.unknowns, simplified) for relation, simplified in pairs]
        elimination = self._elimination(system)
        if elimination is None:
            return [*equations, Equation(outcomes=outcomes, label="Solving these together:", is_relation=True)]
        equations = [replace(each, label=f"({number}) {each.label}") for number, each in enumerate(equations, start=1)]
        for stage in elimination.stages:
            letters = [stage.unknown] if stage.unknown else system.unknowns
            found = (outcomes[system.unknowns.index(stage.unknown)],) if stage.unknown else ()
            equations.append(replace(self._relation(stage.relation, letters), symbols="", outcomes=found))
        return equations

    def _relation(
        self, relation: Relation, open_letters: Collection[Letter], simplified: Relation | None = None
    ) -> Equation:
        numbers = Writer(self._numerals, open_letters=open_letters)
        in_numbers = _equality(numbers, relation)
        in_symbols = _equality(replace(numbers, in_symbols=True), relation)
        return Equation(
            symbols="" if in_symbols == in_numbers else in_symbols,
            numbers=in_numbers,
            simplified=_distinct([_equality(numbers, simplified)], besides=[in_numbers]) if simplified else (),
            label=self._prose.sentence(relation.label),
            is_relation=True,
        )

    def check(self, check: Check) -> list[Equation]:
        """A sum that must vanish takes one line. Two sides that must agree take a line each."""
        relation = check.relation
        label = self._prose.sentence(relation.label)
        _require_to_hold(relation, label)
        if relation.right is ZERO:
            forms = _distinct(self._forms(relation.left), besides=["0"])
            return [_check_line(label, self._vanishing(relation.left, forms))]
        left = self._side(relation.left)
        right = self._side(relation.right)
        if "=" not in right:
            return [_check_line(label, left)]
        return [Equation(numbers=left, label=label), _check_line("", right)]

    def _vanishing(self, expression: Expr, forms: Sequence[str]) -> str:
        """The printed numbers seldom give quite zero. The line then shows the two totals that cancel."""
        residue = self._numerals.redone(lambda scope: scope(expression))
        if is_formula(residue) or abs(residue) <= _EXACTLY * _largest_term(expression):
            return " = ".join(forms) + " = 0"
        terms = self._numerals.redone(lambda scope: [scope(term) for term in _summands(expression)])
        added = sum(term for term in terms if term > 0)
        taken = -sum(term for term in terms if term < 0)
        if added and taken:
            measure = _stiffness_under(expression)
            totals = [self._prose.number(_as_total(total), measure) for total in (added, taken)]
            forms = _distinct([*forms, " - ".join(totals)])
            if totals[0] == totals[1]:
                return " = ".join(forms) + " = 0"
        return " = ".join(forms) + r" \approx 0"

    def _side(self, expression: Expr) -> str:
        """One side of a check, down to its result."""
        if isinstance(expression, Value):
            amount = with_unit(self._prose.number(expression), self._prose.unit(expression.measure))
            return " = ".join(_distinct([expression.symbol, amount]))
        result = self._prose.number(expression.number, _stiffness_under(expression))
        return " = ".join([*_distinct(self._forms(expression), besides=[result]), result])


def _values_in_sentences(grid: Grid) -> list[Value]:
    """The results of cells that show their arithmetic."""
    sentences = [cell for row in grid.rows for cell in row if isinstance(cell, Sentence)]
    written = [each.expression for cell in sentences for each in cell.fields.values() if isinstance(each, Numbers)]
    return [expression for expression in written if isinstance(expression, Value)]


def _stiffness_under(expression: Expr) -> Measure:
    """The measure of a side of a check, as far as to say whether it is over EI."""
    try:
        monomials = Expanded(expression).expansion.coefficients
    except NotPolynomial:
        return A_NUMBER
    divisors = [part.letter for monomial in monomials for part in monomial if part.power < 0]
    return A_NUMBER.over(divisors[0]) if divisors else A_NUMBER


def _check_line(label: str, tex: str) -> Equation:
    return Equation(numbers=tex, label=label, is_check=True)


def _require_to_hold(relation: Relation, label: str) -> None:
    difference = relation.left.number - relation.right.number
    scale = max(_largest_term(relation.left), _largest_term(relation.right))
    # Put this way round, a result that is not a number fails.
    holds = abs(float(difference)) <= _AGREEMENT * scale + 1e-12
    if not holds:
        raise FailedCheck(f"the worked solution fails its own check ({label}) by {float(difference):.6g}.")


def _summands(expression: Expr) -> Sequence[Expr]:
    while isinstance(expression, Wrapper) and expression.number == expression.inner.number:
        expression = expression.inner
    return expression.terms if isinstance(expression, Sum) else [expression]


def _largest_term(expression: Expr) -> float:
    return max(abs(float(term.number)) for term in _summands(expression))


def _as_total(size: float) -> float:
    """To four figures, or to five where the fifth would be a zero that only fills a place."""
    figures = FIGURES + 1 if size >= 10**FIGURES else FIGURES
    return float(round_figures(size, figures))


def _equality(write: Writer, relation: Relation) -> str:
    return f"{write(relation.left)} = {write(relation.right)}"


def _distinct(forms: Iterable[str], besides: Collection[str] = ()) -> list[str]:
    seen = {"", *map(_without_spaces, besides)}
    kept = []
    for form in forms:
        if _without_spaces(form) not in seen:
            seen.add(_without_spaces(form))
            kept.append(form)
    return kept


def _without_spaces(tex: str) -> str:
    """A product of symbols is spaced otherwise than the same formula is."""
    return tex.replace(r"\,", "").replace(" ", "")


def _terms_of(tex: str) -> list[str]:
    """With their signs and in a fixed order, to tell a sum that is only rearranged."""
    return sorted(term.removeprefix("+") for term in re.split(r"(?=[+-])", _without_spaces(tex)) if term)


def _has_like_terms(system: System) -> bool:
    """Whether a single equation is a sum set to zero, in which its unknown stands more than once."""
    relation = system.relations[0]
    return relation.right is ZERO and sum(node is system.unknowns[0] for node in nodes_of(relation.left)) > 1


def _simplified(system: System) -> list[Relation]:
    """Each equation with its like terms collected."""
    differences = (relation.left - relation.right for relation in system.relations)
    return [Relation(None, Expanded(difference, system.unknowns).collected()) for difference in differences]


def _one_unknown(solve: Callable[[Scope], Sequence[Any]], index: int, scope: Scope) -> Any:
    return scope.remembered(solve, solve)[index]
