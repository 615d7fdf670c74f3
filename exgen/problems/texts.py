"""The texts that an author writes for a student: checked when a template is read, and filled in for each variant."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

from exgen.errors import ExgenError
from exgen.expressions.grammar import parse
from exgen.markup.formulas import expressions_in, with_values
from exgen.markup.pieces import Authored, Formula, Piece, Placeholder, Words
from exgen.markup.reading import read_markup
from exgen.markup.spans import MarkupError
from exgen.mechanics.effort import spend
from exgen.structure_files.field_reader import FieldReader
from exgen.yaml_input.fields import text_field
from exgen.yaml_input.reading import at
from exgen.yaml_input.tree import Located

if TYPE_CHECKING:
    from exgen.problems.template import TemplateSpec

# Their braces may be TeX's, so `check_texts` checks them in place of the schema.
Marked = Annotated[str, text_field(str, has_placeholders=False)]
Tex = Marked

# It gives an expression's value as a student reads it.
Printer = Callable[[str], str]

_CHARACTERS_IN_A_STEP = 10
# What YAML makes of \frac, \times, \var and the like between double quotes.
_SWALLOWED_BACKSLASH = re.compile(r"[\a\b\t\v\f\r\x1b](?=[a-z])")
_BRACED_VALUE = re.compile(r"=\s*\{(?P<name>\w+)\}(?![_^])")


def written_texts(spec: "TemplateSpec") -> list[str]:
    """All that may have markup."""
    texts = [spec.statement, spec.solution]
    for part in spec.parts.values():
        texts += [part.ask, *part.options, getattr(part, "model_answer", "")]
    for question in spec.pool.questions if spec.pool else ():
        texts.append(question.ask)
        for each in (question.right, *question.wrong):
            texts += [each.option, each.why]
    return texts


def check_texts(spec: "TemplateSpec", *, is_literal: bool) -> None:
    """Refuses bad markup, TeX or placeholders, with the line of the fault."""
    if is_literal:
        return
    for text in written_texts(spec):
        _check_text(text, spec.parameters)
    for part in spec.parts.values():
        if part.symbol:
            with _at_fault_in(part.symbol):
                _check_formula(_bare(part.symbol), spec.parameters)


def _check_text(field: str, parameters: Collection[str]) -> None:
    with _at_fault_in(field):
        if "$" in field:
            _require_backslashes(field)
        for span in read_markup(field).spans:
            if isinstance(span.piece, Formula):
                _check_formula(span.piece.tex, parameters)
            elif isinstance(span.piece, Placeholder):
                _check_expression(span.piece.expression)


def _require_backslashes(text: str) -> None:
    if _SWALLOWED_BACKSLASH.search(text):
        raise MarkupError("between double quotes, YAML swallows TeX's backslashes. Put this text in single quotes.")


def _check_formula(tex: str, parameters: Collection[str]) -> None:
    _require_backslashes(tex)
    for expression in expressions_in(tex):
        _check_expression(expression)
    for found in _BRACED_VALUE.finditer(tex):
        name = found["name"]
        if name in parameters:
            message = f"inside mathematics, braces are TeX's. Write \\var{{{name}}} to print the value of {name}."
            raise MarkupError(message, found[0])
    with_values(tex, lambda expression: "1")


def _check_expression(expression: str) -> None:
    try:
        parse(expression)
    except ExgenError as error:
        raise MarkupError(f"{{{expression[:60]}}}: {error}", f"{{{expression}}}") from None


@contextmanager
def _at_fault_in(field: str) -> Iterator[None]:
    try:
        yield
    except MarkupError as error:
        with at(field.stretch(error.quoted) if isinstance(field, Located) else field):
            raise


def filled_text(field: str, reader: FieldReader, *, is_literal: bool, printer: Printer | None = None) -> str:
    """With the drawn values in place. It is `Authored` if it has markup.

    A `printer` gives values that the reader does not know.
    """
    if is_literal:
        return reader.text(field)
    spend(len(field) / _CHARACTERS_IN_A_STEP)
    with _at_fault_in(field):
        parsed = read_markup(field)
        printed = _placing_faults(printer or _printer_of(reader))
        pieces = [filled for piece in parsed.pieces for filled in _filled(piece, printed)]
    text = Authored.of(pieces, has_blocks=parsed.has_blocks)
    return text if text.has_markup else str(text)


def filled_tex(field: str, reader: FieldReader) -> str:
    if not field:
        return ""
    with _at_fault_in(field):
        return with_values(_bare(field), _placing_faults(_printer_of(reader)))


def phrase(text: str) -> Authored:
    """Words that have no values to fill in, but may have emphasis or mathematics."""
    parsed = read_markup(" ".join(text.split("\n")))
    return Authored.of(_as_it_stands(piece) for piece in parsed.pieces)


def _as_it_stands(piece: Piece) -> Piece:
    match piece:
        case Placeholder(expression):
            return Words(f"{{{expression}}}")
        case Formula(tex, is_displayed):
            return Formula(with_values(tex, str), is_displayed)
    return piece


def _filled(piece: Piece, printer: Printer) -> tuple[Piece, ...]:
    match piece:
        case Placeholder(expression):
            return _value(printer(expression))
        case Formula(tex, is_displayed):
            return (Formula(with_values(tex, printer), is_displayed),)
    return (piece,)


def _value(printed: str) -> tuple[Piece, ...]:
    """A word that is drawn may be mathematics, as in `choose: [$M_A$, $M_B$]`."""
    if "$" not in printed:
        return (Words(printed),)
    return phrase(printed).pieces


def _printer_of(reader: FieldReader) -> Printer:
    return lambda expression: reader.scope.printed(reader.scope.evaluate(parse(expression)))


def _placing_faults(printer: Printer) -> Printer:
    def printed(expression: str) -> str:
        try:
            return printer(expression)
        except ExgenError as error:
            raise MarkupError(str(error), f"{{{expression}}}") from None

    return printed


def _bare(tex: str) -> str:
    """Dollar signs are not needed round a symbol, and do no harm."""
    return tex.strip().removeprefix("$").removesuffix("$")
