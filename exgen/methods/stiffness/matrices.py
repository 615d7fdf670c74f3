"""Matrices and vectors as TeX, with placeholders for their entries."""

from collections.abc import Sequence

from exgen.derivation.expressions import ZERO, Expr, Stiffness
from exgen.derivation.measures import Numbers
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence


def matrix(rows: Sequence[Sequence[object]], environment: str = "bmatrix") -> Sentence:
    """An entry is anything that a sentence's field may be."""
    fields: dict[str, object] = {}
    lines = []
    for row_number, row in enumerate(rows):
        entries = {f"entry_{row_number}_{column}": entry for column, entry in enumerate(row)}
        fields |= entries
        lines.append(" & ".join(f"<{name}>" for name in entries))
    body = r" \\ ".join(lines)
    return Sentence(rf"{{\begin{{{environment}}} {body} \end{{{environment}}}}}", fields)


def vector(entries: Sequence[object], environment: str = "bmatrix") -> Sentence:
    return matrix([[entry] for entry in entries], environment)


def vector_of_numbers(entries: Sequence[Expr]) -> Sentence:
    return vector([Numbers(entry) for entry in entries])


def matrix_of_numbers(rows: Sequence[Sequence[Expr]], factor: Stiffness | None) -> Sentence:
    """A stiffness that is a `factor` of every entry stands in front."""
    body = matrix([[Numbers(bare(entry)) for entry in row] for row in rows])
    return Sentence("<factor> <body>")(factor=factor or "", body=body)


def bare(size: Expr) -> Expr:
    """Its number, without the stiffness that multiplies or divides it."""
    return size if size is ZERO else Value("", size)
