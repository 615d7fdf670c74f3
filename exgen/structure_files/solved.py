"""A structure file: one structure, and what to find."""

import math
import reprlib
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, TypeGuard

from exgen.arguments import checked
from exgen.derivation.graph import Ask, Request
from exgen.derivation.printing.document import WorkedSolution
from exgen.derivation.printing.solution import print_solution
from exgen.errors import ExgenError
from exgen.expressions.grammar import Call, Name, Node, parse
from exgen.expressions.scope import Amount, Scope
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.effort import limited, spend
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import FIELDS, Kind, Quantity, is_elastic, kind_of
from exgen.mechanics.stiffness import StiffnessCheck, defaulted, has_stiffness_entry
from exgen.mechanics.units import NUMBER
from exgen.methods.registry import derive
from exgen.structure_files.asking import Asker
from exgen.structure_files.building import build_structure
from exgen.structure_files.diagram import Diagram
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.schema import StructureFileSpec
from exgen.structure_files.sections import given_as_ratios
from exgen.yaml_input.fields import check_word
from exgen.yaml_input.reading import MAX_BYTES, at, load_model, read_text

_STEPS_PER_CHARACTER = 10
_STEPS_PER_QUESTION = 100
# A hand method must agree with the solver to this share of the value, or of the structure's largest of its kind.
_AGREEMENT = 1e-6
_NEGLIGIBLE = 1e-10
_KINDS_WITH_A_LARGEST = (Kind.FORCE, Kind.MOMENT, Kind.DISPLACEMENT, Kind.ROTATION, Kind.POSITION)
_FINGERPRINT_STEPS = 7


@dataclass(frozen=True)
class Result:
    """`value` is a float, int, bool or text, or a SymPy expression. `unit` is its printed label."""

    value: Any
    unit: str = ""


class SolvedStructure:
    """Answers expressions such as `M(AB, 4)` about one structure."""

    def __init__(self, structure: Structure, find: dict[str, str] | None = None, scope: Scope | None = None) -> None:
        if not isinstance(structure, Structure):
            raise ExgenError(f"a Structure is needed here, not {reprlib.repr(structure)}.")
        self.find = find or {}
        self.analysis = Analysis(structure)
        self.structure = self.analysis.structure
        self.scope = scope or Scope({}, structure.units)
        self._asker = Asker(self.analysis, self.scope)
        self._stiffness = StiffnessCheck(self.analysis, defaulted(structure))

    def __getitem__(self, expression: str) -> Any:
        return self.result(expression).value

    def _repr_svg_(self) -> str:
        """A notebook shows the structure's figure."""
        from exgen.figures.structure import structure_figure

        return structure_figure(self.structure).svg

    def _repr_html_(self) -> str:
        """The figure on white, since a dark theme would hide its black lines."""
        return f'<div style="background: white; padding: 1em; width: fit-content">{self._repr_svg_()}</div>'

    @cached_property
    def results(self) -> dict[str, Result]:
        """Of the file's `find`."""
        found = {}
        with self.limited():
            for name, expression in self.find.items():
                with at(expression, name):
                    found[str(name)] = self.result(expression)
        return found

    def limited(self, at_most: float = math.inf) -> AbstractContextManager[None]:
        """Bounds the work done on this structure inside it."""
        return limited(at_most=at_most, count_calls=self.structure.is_symbolic)

    @checked
    def result(self, expression: str) -> Result:
        """The expression's value with its unit."""
        with self.limited():
            spend(_STEPS_PER_QUESTION)
            return self._result(parse(expression))

    def _result(self, node: Node) -> Result:
        if self._asks_equations(node):
            return self._equations(node)
        question, value = self._asker.ask(node)
        if has_stiffness_entry(question.quantities) and isinstance(value, Amount):
            return self._entry_result(value, self._stiffness.times(question.size))
        per = self._stiffness.per(question.size, question.quantities)
        is_movement = isinstance(node, Call) and node in question.terms and is_elastic(question.terms[node])
        if is_movement and not per:
            per = self._stiffness_given_as_ratios()
        if not isinstance(value, Amount):
            return Result(value)
        kinds = {kind_of(quantity) for quantity in question.quantities}
        if kinds == {Kind.COUNT} and float(value.number).is_integer():
            return Result(int(float(value.number)))
        if self.structure.is_symbolic:
            return _formula_result(self._as_formula(value.number), per)
        unit = self.structure.units.unit(value.dimension or NUMBER, per).label
        if not unit and value.is_angle:
            unit = "rad"
        # Adding zero turns -0.0 into 0.0.
        return Result(value.number + 0.0, unit)

    def _entry_result(self, entry: Amount, times: str | None) -> Result:
        """An entry of the stiffness matrix, as a multiple of any stiffness that is not given."""
        times = times or self._stiffness_given_as_ratios()
        if not self.structure.is_symbolic:
            return Result(entry.number + 0.0, self.structure.units.unit(entry.dimension or NUMBER, times=times).label)
        if times:
            raise ExgenError(f"this depends on {times}. List it in `symbols`, and add `section: {{{times}: {times}}}`.")
        return _formula_result(self._as_formula(entry.number), None)

    def _stiffness_given_as_ratios(self) -> str | None:
        """EI or EA, where every member has a value of it but those are mere multiples, such as 2EI."""
        if self._stiffness.unstated or not self.structure.relative_stiffness:
            return None
        return self.structure.relative_stiffness[0]

    def _as_formula(self, number: float) -> Any:
        """Every coordinate is a formula, so adding none of one makes a plain number a formula too."""
        x, _ = next(iter(self.structure.joints.values()))
        exact: Any = number + 0 * x
        return exact.formula

    @checked
    def worked(self, method: str) -> WorkedSolution:
        """The file's `find` by a hand method, checked against the reference solver."""
        with self.limited():
            request = Request(self.structure, [Ask((quantity,)) for quantity in self._wanted()])
            with limited(count_calls=True):
                worked = print_solution(derive(method, request))
            self._check_against_solver(worked)
        return worked

    def _check_against_solver(self, worked: WorkedSolution) -> None:
        for quantity, by_hand in worked.results.items():
            value = self.analysis.value(quantity)
            kind = kind_of(quantity)
            # A formula has no rounding error to allow for, and an arch has no formula for its largest force.
            largest = 0.0
            if kind in _KINDS_WITH_A_LARGEST and not self.structure.is_symbolic:
                largest = self.analysis.largest(kind)
            # Put this way round, a result that is not a number disagrees.
            agrees = abs(float(by_hand - value)) <= _AGREEMENT * max(abs(float(value)), float(largest)) + _NEGLIGIBLE
            if not agrees:
                raise ExgenError(f"the hand method gives {by_hand} for {quantity}, but the solver gives {value}.")

    def _wanted(self) -> list[Quantity]:
        """The quantities in the file's `find`, each once."""
        wanted: list[Quantity] = []
        for node in map(parse, self.find.values()):
            if self._asks_equations(node):
                continue
            question, _ = self._asker.ask(node)
            wanted += question.quantities
        return list(dict.fromkeys(wanted))

    @checked
    def diagram(self, member: str, field: str) -> Piecewise:
        """N, V, M, ux, uy or rotation as a function of position along a member."""
        field = check_word(field, FIELDS)
        self.result(f"max_{field}({member})")
        return Diagram(self.analysis.solution.field(member.strip(), field).pieces)

    @checked
    def influence_line(self, quantity: str) -> Piecewise:
        """A quantity such as `M(AB, 6)` as a function of the unit load's global x."""
        node = parse(quantity)
        if not isinstance(node, Call):
            raise ExgenError(f"'{quantity}' is not one quantity, such as Ry(B).")
        asked = self._asker.quantity(node)

        def whole(analysis: Analysis) -> float:
            return _fingerprint(analysis.influence_line(asked))

        with self.limited():
            self._stiffness.per(whole, [asked])
            return Diagram(self.analysis.influence_line(asked).pieces)

    def require_meaningful_forces(self) -> None:
        """Refuse a structure that is unstable, or whose forces rest on a stiffness that is not given."""

        def whole(analysis: Analysis) -> float:
            return sum(abs(float(force)) for force in analysis.solution.forces)

        whole(self.analysis)
        self._stiffness.per(whole, [Quantity("N")])

    def _asks_equations(self, node: Node) -> TypeGuard[Call]:
        """As `M(AB, x)` does, unless x is one of the structure's symbols."""
        is_field = isinstance(node, Call) and node.name in FIELDS and node.arguments[1:] == (Name("x"),)
        return is_field and "x" not in self.scope.names

    def _equations(self, call: Call) -> Result:
        from exgen.mechanics.symbolic.equations import piecewise_formula

        peak = self._asker.quantity(Call(f"max_{call.name}", call.arguments[:1]))
        member = peak.member
        self.analysis.solver.undetermined.refuse(peak)

        def whole(analysis: Analysis) -> float:
            return _fingerprint(analysis.solution.field(member, call.name))

        per = self._stiffness.per(whole, [peak])
        formula = piecewise_formula(self.analysis.solution.field(member, call.name))
        return _formula_result(formula, per)


def _formula_result(formula: Any, per: str | None) -> Result:
    return Result(formula, f"per {per}" if per else "")


def _fingerprint(curve: Piecewise) -> float:
    """One number that changes when the curve does."""
    length = curve.end - curve.start
    positions = [curve.start + length * step / _FINGERPRINT_STEPS for step in range(_FINGERPRINT_STEPS + 1)]
    return sum(abs(float(curve(position))) for position in positions)


def parse_structure(text: str, source: str = "structure") -> SolvedStructure:
    """From a structure file's text. `source` is the name that messages give it."""
    spec = load_model(text, source, StructureFileSpec)
    with limited(count_calls=bool(spec.symbols)):
        # Reading a long file takes a good part of the time allowed.
        spend(_STEPS_PER_CHARACTER * min(len(text), MAX_BYTES))
        reader = FieldReader(Scope({}, spec.units.chosen())).with_symbols(spec.symbols, spec.assume)
        structure = build_structure(spec, reader)
        if spec.symbols:
            from exgen.mechanics.symbolic.assumptions import choose_proportions

            choose_proportions(structure)
        relative = defaulted(structure) or given_as_ratios(spec, structure, reader)
        return SolvedStructure(replace(structure, relative_stiffness=tuple(relative)), spec.find, reader.scope)


def read_structure_file(path: Path | str) -> SolvedStructure:
    return parse_structure(read_text(Path(path)), str(path))
