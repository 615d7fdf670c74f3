"""Text to tree.

expression = either ["if" either "else" expression]
either     = both {"or" both}
both       = negation {"and" negation}
negation   = "not" negation | sum {("<" | "<=" | ">" | ">=" | "==" | "!=") sum}
sum        = product {("+" | "-") product}
product    = signed {("*" | "/" | "%") signed | power}     side by side multiplies: 200 GPa
signed     = ("+" | "-") signed | power
power      = atom ["^" signed]
atom       = number | 'text' | name | name "(" [expression {"," expression}] ")" | "(" expression ")"
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from exgen.errors import ExgenError

MAX_CHARACTERS = 500
MAX_DEPTH = 24
# A chain such as a < b < c holds b twice, so chains inside chains double the tree at each level.
_MAX_NODES = 5000


class ExpressionError(ExgenError):
    """An expression that cannot be read or has no value. The caller adds the place."""


@dataclass(frozen=True, slots=True)
class Number:
    text: str


@dataclass(frozen=True, slots=True)
class Text:
    text: str


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Call:
    name: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Operation:
    """Unary minus is `negate`; the operands of `if` are the condition, then the two values."""

    operator: str
    operands: tuple["Node", ...]


Node = Number | Text | Name | Call | Operation

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
KEYWORDS = frozenset({"and", "or", "not", "if", "else"})
_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
        |(?P<name>[^\W\d]\w*)|(?P<text>'[^']*'|"[^"]*")|(?P<sign>[<>=!]=|[-+*/%^(),<>]))""",
    re.VERBOSE,
)
_PRINTED_SIGNS = str.maketrans({"−": "-", "×": "*", "·": "*", "⋅": "*", "²": "^2", "³": "^3", "⁴": "^4"})


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    if len(text) > MAX_CHARACTERS:
        raise ExpressionError(f"an expression may have {MAX_CHARACTERS} characters at most.")
    tree = _Parser(text).whole()
    if next(islice(walk(tree), _MAX_NODES, None), None) is not None:
        raise ExpressionError("too many chains of comparisons, such as a < b < c, lie inside one another.")
    return tree


def walk(node: Node) -> Iterator[Node]:
    """The node and everything under it."""
    yield node
    children = node.arguments if isinstance(node, Call) else node.operands if isinstance(node, Operation) else ()
    for child in children:
        yield from walk(child)


def _tokens(text: str) -> Iterator[tuple[str, str]]:
    text = text.translate(_PRINTED_SIGNS).replace("**", "^").rstrip()
    position = 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if token is None or token.lastgroup is None:
            sign = text[position:].lstrip()[0]
            hint = " Compare with ==." if sign == "=" else ""
            raise ExpressionError(f"'{sign}' has no meaning in '{text[:60]}'.{hint}")
        word = token[token.lastgroup]
        yield "sign" if word in KEYWORDS else token.lastgroup, word
        position = token.end()


class _Parser:
    def __init__(self, text: str) -> None:
        self.shown = text.strip()[:60]
        self.ahead = [("end", ""), *reversed(list(_tokens(text)))]
        self.depth = 0

    def whole(self) -> Node:
        node = self.expression()
        if self.ahead[-1][0] != "end":
            raise self.unexpected()
        return node

    def unexpected(self) -> ExpressionError:
        kind, word = self.ahead[-1]
        if kind == "end":
            return ExpressionError(f"'{self.shown}' ends too soon." if self.shown else "the expression is empty.")
        return ExpressionError(f"'{word[:20]}' is out of place in '{self.shown}'.")

    def take(self, *signs: str) -> str:
        kind, word = self.ahead[-1]
        return self.ahead.pop()[1] if kind == "sign" and word in signs else ""

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            raise self.unexpected()

    def nested(self, rule: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise ExpressionError(f"an expression may nest {MAX_DEPTH} deep at most.")
        node = rule()
        self.depth -= 1
        return node

    def chain(self, rule: Callable[[], Node], *signs: str) -> Node:
        node = rule()
        while sign := self.take(*signs):
            node = Operation(sign, (node, rule()))
        return node

    def expression(self) -> Node:
        node = self.either()
        if not self.take("if"):
            return node
        condition = self.either()
        self.expect("else")
        return Operation("if", (condition, node, self.nested(self.expression)))

    def either(self) -> Node:
        return self.chain(lambda: self.chain(self.negation, "and"), "or")

    def negation(self) -> Node:
        if self.take("not"):
            return Operation("not", (self.nested(self.negation),))
        node = left = self.sum()
        while sign := self.take(*COMPARISONS):
            right = self.sum()
            comparison = Operation(sign, (left, right))
            node, left = comparison if node is left else Operation("and", (node, comparison)), right
        return node

    def sum(self) -> Node:
        return self.chain(self.product, "+", "-")

    def product(self) -> Node:
        node = self.signed()
        while True:
            if sign := self.take("*", "/", "%"):
                node = Operation(sign, (node, self.signed()))
            elif self.ahead[-1][0] == "name" or self.ahead[-1] == ("sign", "("):
                node = Operation("*", (node, self.power()))
            else:
                return node

    def signed(self) -> Node:
        if sign := self.take("+", "-"):
            operand = self.nested(self.signed)
            return operand if sign == "+" else Operation("negate", (operand,))
        return self.power()

    def power(self) -> Node:
        base = self.atom()
        return Operation("^", (base, self.nested(self.signed))) if self.take("^") else base

    def atom(self) -> Node:
        if self.take("("):
            node = self.nested(self.expression)
            self.expect(")")
            return node
        if self.ahead[-1][0] in ("sign", "end"):
            raise self.unexpected()
        kind, word = self.ahead.pop()
        if kind == "number":
            return Number(word)
        if kind == "text":
            return Text(word[1:-1])
        return Call(word, self.arguments()) if self.take("(") else Name(word)

    def arguments(self) -> tuple[Node, ...]:
        if self.take(")"):
            return ()
        found = [self.nested(self.expression)]
        while self.take(","):
            found.append(self.nested(self.expression))
        self.expect(")")
        return tuple(found)
