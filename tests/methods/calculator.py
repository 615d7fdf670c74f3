"""Redoes a worked solution's arithmetic from its printed TeX, as a reader with a calculator would."""

import math
import re
import zlib
from itertools import takewhile

import numpy as np

from exgen.derivation.printing.document import Equation

# A line may miss by this share of its result. An equation may miss by this share of its largest term.
CLOSE = 2e-3
# What is left of an integral that is exactly zero.
_NOISE = 1e-9
_TOKEN = re.compile(r"\\text\{[^{}]*\}|\\[a-zA-Z]+|\\[,;]|\d+\.?\d*|E[IA]|GA|\S")
_SPACING = ("\\,", "\\;", "\\left", "\\right")
_CLOSERS = {"(": ")", "[": "]", "{": "}", "\\langle": "\\rangle", "|": "|"}
_STOPS = (*_CLOSERS.values(), "+", "-", "d", None)
_FUNCTIONS = {"\\cos": math.cos, "\\sin": math.sin, "\\tan": math.tan}
_INVERSES = {"\\sin": math.asin, "\\tan": math.atan}
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(40)


class Letters(dict):
    """A stiffness counts as 1, and any other letter with no value has an arbitrary one."""

    def __missing__(self, name):
        return 1.0 if name in ("EI", "EA", "GA") else 0.5 + zlib.crc32(name.encode()) % 100 / 100


class Parser:
    """Each method gives a function of the letters' values."""

    def __init__(self, tex):
        self.tokens = [token for token in _TOKEN.findall(tex) if token not in _SPACING and "\\text" not in token]

    def next(self):
        return self.tokens[0] if self.tokens else None

    def take(self, *wanted):
        return self.tokens.pop(0) if not wanted or self.next() in wanted else None

    def terms(self):
        found = []
        while not found or self.next() in ("+", "-"):
            sign = -1 if self.take("+", "-") == "-" else 1
            found.append(lambda letters, sign=sign, term=self.product(): sign * term(letters))  # noqa: B008
        return found

    def sum(self):
        terms = self.terms()
        return lambda letters: sum(term(letters) for term in terms)

    def product(self):
        factors = [self.power()]
        # A d with a subscript is a depth, and no differential.
        while self.next() not in _STOPS or self.tokens[:2] == ["d", "_"]:
            self.take("\\times")
            factors.append(self.power())
        return lambda letters: math.prod(factor(letters) for factor in factors)

    def power(self):
        base = self.atom()
        if not self.take("^"):
            return base
        if self.take("\\circ"):
            return base
        exponent = self.atom()
        return lambda letters: base(letters) ** exponent(letters)

    def atom(self):
        token = self.take()
        if token[0].isdigit():
            return lambda letters: float(token)
        if token in _CLOSERS:
            return self.group(token)
        if token in ("\\frac", "\\tfrac"):
            above, below = self.atom(), self.atom()
            return lambda letters: above(letters) / below(letters)
        if token == "\\sqrt":
            inside = self.atom()
            return lambda letters: math.sqrt(inside(letters))
        if token == "\\ln":
            inside = self.atom()
            return lambda letters: math.log(inside(letters))
        if token in _FUNCTIONS:
            return self.function(token)
        if token == "\\int":
            return self.integral()
        name = self.name(token)
        return lambda letters: letters[name]

    def name(self, token):
        if token == "\\bar":
            token += self.braced()
        while self.next() in ("_", "'"):
            token += "'" if self.take() == "'" else self.braced()
        if self.tokens[:4] in (["^", "{", "L", "}"], ["^", "{", "R", "}"]):
            token += self.take() + self.braced()
        return token

    def braced(self):
        if not self.take("{"):
            return self.take()
        text = ""
        while not self.take("}"):
            text += self.braced()
        return text

    def group(self, opener):
        inside = self.sum()
        assert self.take(_CLOSERS[opener]), self.tokens
        if opener == "|":
            return lambda letters: abs(inside(letters))
        if opener == "[" and self.next() == "_":
            low, high = self.limits()
            return lambda letters: inside(_with(letters, "x", high)) - inside(_with(letters, "x", low))
        return inside

    def limits(self):
        assert self.take("_")
        low = self.atom()(Letters())
        assert self.take("^")
        return low, self.atom()(Letters())

    def function(self, token):
        if self.take("^"):
            self.atom()
            ratio = self.atom()
            return lambda letters: math.degrees(_INVERSES[token](ratio(letters)))
        angle = self.power()
        return lambda letters: _FUNCTIONS[token](math.radians(angle(letters)))

    def integral(self):
        low, high = self.limits()
        integrand = self.product()
        assert self.take("d")
        letter = self.name(self.take())
        half = (high - low) / 2
        xs = low + half * (_POINTS + 1)
        return lambda letters: half * _WEIGHTS @ [integrand(_with(letters, letter, x)) for x in xs]


def _with(letters, name, value):
    return Letters({**letters, name: value})


def terms_of(tex, letters=None):
    parser = Parser(tex)
    terms = parser.terms()
    assert not parser.tokens, (tex, parser.tokens)
    return [term(Letters(letters or {})) for term in terms]


def evaluate(tex):
    return sum(terms_of(tex))


def _check_chain(equation):
    """Each form with numbers gives the result. With no result, as for M(x), each gives what the last does."""
    forms = [equation.numbers, *equation.simplified]
    if equation.outcomes:
        result = evaluate(equation.outcomes[0].shown)
        for form in forms:
            allowed = CLOSE * abs(result) or max(CLOSE * max(map(abs, terms_of(form))), _NOISE)
            assert abs(evaluate(form) - result) <= allowed, equation
        return
    size = max(abs(term) for form in forms for term in terms_of(form))
    assert abs(evaluate(forms[0]) - evaluate(forms[-1])) <= CLOSE * size, equation


def _check_relation(relation, outcomes):
    letters = {}
    for outcome in outcomes:
        parser = Parser(outcome.symbol)
        parser.take("EI", "EA")
        letters[parser.name(parser.take())] = evaluate(outcome.shown)
    left, right = (terms_of(side, letters) for side in relation.split(" = "))
    assert abs(sum(left) - sum(right)) <= CLOSE * max(map(abs, left + right)), (relation, outcomes)


def _check_closing(equation):
    """The last form with numbers gives the result that is printed after it."""
    worked_out = equation.numbers.split(r" \approx ")[0]
    is_nearly_zero = equation.numbers.endswith(r"\approx 0")
    *forms, result = (f"{worked_out} = 0" if is_nearly_zero else worked_out).split(" = ")
    # A sum that nearly vanishes ends with the two totals that cancel, so the form before them is redone too.
    has_totals = is_nearly_zero or re.search(r" = (\S+) - \1 = 0$", worked_out)
    for form in forms[-2:] if has_totals else forms[-1:]:
        if not re.search("[A-Za-zθ]", re.sub(r"\\[a-z]+|E[IA]|d?x", "", form)):
            terms = terms_of(form)
            assert abs(sum(terms) - evaluate(result)) <= CLOSE * max(map(abs, terms)), equation


def _check_eliminations(equations):
    """Numbered equations, and those made from them, hold for the results of the lines that solve them."""
    for start in (index for index, each in enumerate(equations) if each.label.startswith("(1) ")):
        system = list(takewhile(lambda each: not each.outcomes, equations[start:]))
        count = sum(each.label.startswith("(") for each in system)
        outcomes = [each.outcomes[0] for each in equations[start + len(system) :][:count]]
        for each in system:
            collected = each.forms[-1]
            _check_relation(collected, outcomes)
            left, right = (terms_of(side) for side in each.numbers.split(" = "))
            miss = sum(left) - sum(right) - evaluate(collected.removesuffix(" = 0"))
            assert abs(miss) <= CLOSE * max(map(abs, left + right)), each


def check_arithmetic(worked):
    """Gives the number of lines checked."""
    checked = 0
    waiting = []
    equations = [block for step in worked.steps for block in step.blocks if isinstance(block, Equation)]
    _check_eliminations(equations)
    for equation in equations:
        if not equation.is_relation:
            waiting = []
            if equation.numbers:
                (_check_chain if equation.symbols or equation.outcomes else _check_closing)(equation)
                checked += 1
        elif not equation.outcomes:
            waiting.append(equation)
        else:
            # The equations of a system stand just before its solution, one for each unknown.
            system = waiting[-len(equation.outcomes) :] if len(equation.outcomes) > 1 else [equation]
            for relation in (form for each in system for form in (each.numbers, *each.simplified) if form):
                _check_relation(relation, equation.outcomes)
                checked += 1
    return checked
