"""Breaking an equation into lines between its forms, as it is set out by hand."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from exgen.derivation.printing.document import Equation, Outcome, sense_note

# In millimetres, as they are printed.
_CHARACTER = 1.85
_OPERATOR = 4.15
_INDENT = 6.0
_NAME = 18.0
# A labelled form may be this much wider than its estimate.
_DOUBT = 4.0
_SUBSCRIPT_SHARE = 0.7

_FRACTION = re.compile(r"\\t?frac\{([^{}]*)\}\{([^{}]*)\}")
_SCRIPT = re.compile(r"[_^]\{([^{}]*)\}")
_GROUP = re.compile(r"\\(?:text|boxed|sqrt|mathrm)\{([^{}]*)\}")
_OPERATORS = re.compile(r"\\times|\\Rightarrow|\\approx|\\sum|\\int|[=+-]")
_COMMAND = re.compile(r"\\(?:left|right|[,;])|\\(?=sin|cos|tan|max|min)|\s")


@dataclass(frozen=True)
class Run:
    """One form of an equation. A `label` goes before it; the `sense` of a result and its parts' `letters` go after."""

    tex: str
    label: str = ""
    sense: str = ""
    letters: Sequence[str] = ()

    @property
    def width(self) -> float:
        after = len(self.sense) + 4 * len(self.letters)
        return _width_of(self.tex) + _width_of_label(self.label) + _CHARACTER * after


@dataclass(frozen=True)
class Broken:
    lines: Sequence[Sequence[Run]]


def broken(equations: Sequence[Equation], width: float) -> Broken:
    """On one line if they fit, and otherwise with each form kept whole."""
    runs: list[Run] = []
    for equation in equations:
        if runs and not (runs[-1].sense or runs[-1].letters):
            runs[-1] = replace(runs[-1], tex=runs[-1].tex + r",\quad")
        forms = _runs_of(equation)
        whole = _joined(forms)
        is_small = len(equations) > 1 and whole.width <= width - _INDENT - _DOUBT
        runs += [whole] if is_small else forms
    first = runs[0]
    if first.label and first.width > width - _DOUBT:
        runs = [Run("", first.label), replace(first, label=""), *runs[1:]]
    lines: list[list[Run]] = [[]]
    room = width
    for run in runs:
        if lines[-1] and run.width > room:
            lines.append([])
            room = width - _INDENT
        lines[-1].append(run)
        room -= run.width
    return Broken(lines)


def fits(equation: Equation, width: float) -> bool:
    """Whether it can be set in this width with no form broken."""
    return all(replace(run, label="").width <= width - _INDENT for run in _runs_of(equation))


def _joined(runs: Sequence[Run]) -> Run:
    """One of several small equations on a line is not broken."""
    return replace(runs[-1], tex=" ".join(run.tex.removeprefix("{}") for run in runs), label=runs[0].label)


def _runs_of(equation: Equation) -> list[Run]:
    runs = _relation(equation) if equation.is_relation else _chain(equation)
    return [replace(runs[0], label=equation.label), *runs[1:]]


def _relation(equation: Equation) -> list[Run]:
    """Each form follows from the one before."""
    arrow = r"\;\Rightarrow\; "
    runs = [Run(arrow + form if index else form) for index, form in enumerate(equation.forms)]
    for outcome in equation.outcomes:
        lead = arrow if equation.forms else r"\quad "
        runs.append(Run(f"{lead}{outcome.symbol} = {_result(outcome)}", "", _sense(outcome), outcome.letters))
    return runs


def _chain(equation: Equation) -> list[Run]:
    """Forms that are equal to one another, down to the result."""
    forms = [form for written in equation.forms for form in written.split(" = ")]
    sense = equation.note
    letters = equation.letters
    if letters:
        forms[-1] = _boxed(forms[-1])
    for outcome in equation.outcomes:
        forms.append(_result(outcome))
        sense = _sense(outcome)
        letters = outcome.letters
    if equation.is_check:
        forms[-1] += r" \quad \checkmark"
    # A name is never left alone on its line.
    together = 2 if _width_of(forms[0]) <= _NAME else 1
    texts = [" = ".join(forms[:together]), *(f"{{}} = {form}" for form in forms[together:])]
    return [*map(Run, texts[:-1]), Run(texts[-1], sense=sense, letters=letters)]


def _result(outcome: Outcome) -> str:
    if not outcome.letters:
        return outcome.shown
    if not outcome.restated:
        return _boxed(outcome.shown)
    has_same_sign = outcome.restated.startswith("-") == outcome.shown.startswith("-")
    has_same_unit = outcome.restated.partition(r"\text")[2] == outcome.shown.partition(r"\text")[2]
    joiner = r" \approx " if has_same_unit else " = "
    if not has_same_sign:
        joiner = r", \text{ that is }\; "
    return outcome.shown + joiner + _boxed(outcome.restated)


def _sense(outcome: Outcome) -> str:
    return sense_note(outcome.restated or outcome.shown, outcome.sense)


def _boxed(tex: str) -> str:
    return rf"\boxed{{{tex}}}"


def _width_of_label(label: str) -> float:
    stretches = label.split("$")
    return _CHARACTER * sum(map(len, stretches[::2])) + sum(map(_width_of, stretches[1::2]))


def _width_of(tex: str) -> float:
    """An estimate. Groups are flattened from the inside out, and a fraction is as wide as its wider half."""
    while True:
        flatter = _SCRIPT.sub(lambda script: "x" * round(_SUBSCRIPT_SHARE * len(script[1].lstrip("\\"))), tex)
        flatter = _GROUP.sub(r"\1", flatter)
        flatter = _FRACTION.sub(lambda fraction: max(fraction[1], fraction[2], key=len), flatter)
        if flatter == tex:
            break
        tex = flatter
    tex, operators = _OPERATORS.subn("", tex)
    return _OPERATOR * operators + _CHARACTER * len(re.sub(r"\\[a-zA-Z]+", "x", _COMMAND.sub("", tex)))
