"""Text to tree.

expression = either ["if" either "else" expression]
either     = both {"or" both}
both       = negation {"and" negation}
negation   = "not" negation | comparison
comparison = sum {("<" | "<=" | ">" | ">=" | "==" | "!=") sum}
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
from typing import NamedTuple

from exgen.errors import ExgenError

MAX_CHARACTERS = 500
MAX_DEPTH = 24
# A chain such as a < b < c holds b twice, so chains inside chains double the tree at each level.
_MAX_NODES = 5000
# In characters, for messages.
_LONGEST_QUOTED_TEXT = 60
_LONGEST_QUOTED_TOKEN = 20


class ExpressionError(ExgenError):
    """An expression that cannot be read or has no value. The caller adds the place."""


@dataclass(frozen=True, slots=True)
class Number:
    """A number as it was typed, without its sign."""

    text: str


@dataclass(frozen=True, slots=True)
class Text:
    """What stood between quotation marks."""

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
_KEYWORDS = frozenset({"and", "or", "not", "if", "else"})
_TOKEN = re.compile(
    r"""\s* (?:
          (?P<number> (?: [0-9]+ \.? [0-9]* | \. [0-9]+ ) (?: [eE] [-+]? [0-9]+ )? )
        | (?P<name>   [^\W\d] \w* )
        | (?P<text>   '[^']*' | "[^"]*" )
        | (?P<sign>   [<>=!]= | [-+*/%^(),<>] )
    )""",
    re.VERBOSE,
)
_PRINTED_SIGNS = str.maketrans({"−": "-", "×": "*", "·": "*", "⋅": "*", "²": "^2", "³": "^3", "⁴": "^4"})
_DEGREE_OF_TEMPERATURE = re.compile(r"° ?(?=[CF]\b)")


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    """The tree of an expression. Limits on its length, depth and size keep any text quick to read and to evaluate."""
    if len(text) > MAX_CHARACTERS:
        raise ExpressionError(f"an expression may have {MAX_CHARACTERS} characters at most.")
    tree = _Parser(text).whole()
    for count, _ in enumerate(walk(tree), start=1):
        if count > _MAX_NODES:
            raise ExpressionError("too many chains of comparisons, such as a < b < c, lie inside one another.")
    return tree


def with_typed_signs(text: str) -> str:
    """As the parser sees it, even between quotation marks: wL² is wL^2."""
    return _DEGREE_OF_TEMPERATURE.sub("deg", text.translate(_PRINTED_SIGNS))


def walk(node: Node) -> Iterator[Node]:
    """The node and everything under it."""
    yield node
    if isinstance(node, Call):
        for argument in node.arguments:
            yield from walk(argument)
    elif isinstance(node, Operation):
        for operand in node.operands:
            yield from walk(operand)


class _Token(NamedTuple):
    """`kind` is the name of a group in `_TOKEN`, or "end". A keyword counts as a sign."""

    kind: str
    text: str


_END = _Token(kind="end", text="")
_OPENING_BRACKET = _Token(kind="sign", text="(")


def _tokens(text: str) -> Iterator[_Token]:
    text = with_typed_signs(text).replace("**", "^").rstrip()
    position = 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if found is None or found.lastgroup is None:
            stray = text[position:].lstrip()[0]
            hint = " Compare with ==." if stray == "=" else ""
            raise ExpressionError(f"'{stray}' has no meaning in '{text[:_LONGEST_QUOTED_TEXT]}'.{hint}")
        word = found[found.lastgroup]
        kind = "sign" if word in _KEYWORDS else found.lastgroup
        yield _Token(kind, word)
        position = found.end()
    yield _END


class _Parser:
    """Recursive descent: from `expression` on, each method reads the rule of its name at the head of this file."""

    def __init__(self, text: str) -> None:
        self.quoted = text.strip()[:_LONGEST_QUOTED_TEXT]
        # The whole text is split first, so that a stray character is reported before any fault of order.
        self.tokens = iter(list(_tokens(text)))
        self.ahead = next(self.tokens)
        self.depth = 0

    def whole(self) -> Node:
        node = self.expression()
        if self.ahead != _END:
            raise self.unexpected()
        return node

    def unexpected(self) -> ExpressionError:
        if self.ahead != _END:
            return ExpressionError(f"'{self.ahead.text[:_LONGEST_QUOTED_TOKEN]}' is out of place in '{self.quoted}'.")
        if self.quoted:
            return ExpressionError(f"'{self.quoted}' ends too soon.")
        return ExpressionError("the expression is empty.")

    def advance(self) -> _Token:
        """Move past the token ahead, and give it."""
        token = self.ahead
        self.ahead = next(self.tokens)
        return token

    def take(self, *signs: str) -> str | None:
        """If one of these signs is ahead, move past it and give it."""
        if self.ahead.text in signs:
            return self.advance().text
        return None

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            raise self.unexpected()

    def nested(self, rule: Callable[[], Node]) -> Node:
        """Read a rule one level deeper. All recursion passes through here, so no text can overflow the stack."""
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise ExpressionError(f"an expression may nest {MAX_DEPTH} deep at most.")
        node = rule()
        self.depth -= 1
        return node

    def chain(self, rule: Callable[[], Node], *signs: str) -> Node:
        """Read `rule {sign rule}`, grouping from the left: a - b - c is (a - b) - c."""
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
        return self.chain(self.both, "or")

    def both(self) -> Node:
        return self.chain(self.negation, "and")

    def negation(self) -> Node:
        if self.take("not"):
            return Operation("not", (self.nested(self.negation),))
        return self.comparison()

    def comparison(self) -> Node:
        """a < b < c is read as a < b and b < c."""
        left = self.sum()
        so_far: Node | None = None
        while sign := self.take(*COMPARISONS):
            right = self.sum()
            link = Operation(sign, (left, right))
            so_far = link if so_far is None else Operation("and", (so_far, link))
            left = right
        return left if so_far is None else so_far

    def sum(self) -> Node:
        return self.chain(self.product, "+", "-")

    def product(self) -> Node:
        node = self.signed()
        while True:
            if sign := self.take("*", "/", "%"):
                node = Operation(sign, (node, self.signed()))
            elif self.ahead.kind == "name" or self.ahead == _OPENING_BRACKET:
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
        if self.take("^"):
            return Operation("^", (base, self.nested(self.signed)))
        return base

    def atom(self) -> Node:
        if self.take("("):
            node = self.nested(self.expression)
            self.expect(")")
            return node
        if self.ahead.kind in ("sign", "end"):
            raise self.unexpected()
        token = self.advance()
        if token.kind == "number":
            return Number(token.text)
        if token.kind == "text":
            return Text(token.text[1:-1])
        if self.take("("):
            return Call(token.text, self.arguments())
        return Name(token.text)

    def arguments(self) -> tuple[Node, ...]:
        """The rest of a call, after its opening bracket."""
        if self.take(")"):
            return ()
        found = [self.nested(self.expression)]
        while self.take(","):
            found.append(self.nested(self.expression))
        self.expect(")")
        return tuple(found)
