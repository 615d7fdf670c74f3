"""From the parts that an author wrote to the parts that are marked, and the letters that students know them by.

A table becomes one number part for each row, so that nothing further on needs to know of tables.
"""

import re
from collections.abc import Mapping, Sequence

from exgen.errors import ExgenError
from exgen.problems.parts.part import letter_of
from exgen.problems.parts.pooled import PooledSpec
from exgen.problems.parts.schema import MAX_ROWS, OpenSpec, PartSpec, RowSpec
from exgen.structure_files.schema import StructureSpec
from exgen.structure_files.trusses import standard_truss
from exgen.yaml_input.reading import at
from exgen.yaml_input.tree import Located

MAX_PARTS = 80
_LONGEST_ROW_NAME = 30
# The keys that only one kind of part has.
_KIND_WITH_KEY = {"rows": "table", "lines": "open", "on_paper": "open", "sketch": "open"}
_KEYS_OF_OPEN_QUESTION = {"ask", "kind", "answer", "points", "lines", "on_paper", "sketch"}
_BARS_DIFFER = (
    "the bars may differ between variants, and every student's table must have the same rows. "
    "List the `rows`, with bars that every variant has."
)


def expand_parts(written: Mapping[str, PartSpec], structures: Sequence[StructureSpec]) -> dict[str, PartSpec]:
    """`structures` are those that a variant may have."""
    parts: dict[str, PartSpec] = {}
    taken: dict[str, str] = {}
    for written_name, written_spec in written.items():
        with at(written_name, f"part {written_name}"):
            expanded = _expand(written_name, written_spec, structures)
        with at(written_name):
            for name, spec in expanded:
                _take_name(name, taken)
                parts[name] = spec
            if len(parts) > MAX_PARTS:
                raise ExgenError(f"a problem may have {MAX_PARTS} parts, counting each row of a table.")
    return parts


def letters_of(parts: Mapping[str, PartSpec]) -> dict[str, str]:
    """By the part's name. The rows of a table share a letter."""
    by_written_name: dict[str, str] = {}
    letters = {}
    for name, spec in parts.items():
        written_name = spec.table if isinstance(spec, RowSpec) else name
        letters[str(name)] = by_written_name.setdefault(written_name, letter_of(len(by_written_name)))
    return letters


def _take_name(name: str, taken: dict[str, str]) -> None:
    """Answer tables match parts in any letter case."""
    earlier = taken.get(name.casefold())
    if earlier == name:
        raise ExgenError(f"two parts or rows would both be named '{name}'. Rename one.")
    if earlier:
        raise ExgenError(
            f"the part '{name}' differs from another only in letter case, which answer tables ignore. "
            "Rename one. Students never see these names."
        )
    taken[name.casefold()] = name


def _expand(name: str, spec: PartSpec, structures: Sequence[StructureSpec]) -> list[tuple[str, PartSpec]]:
    if isinstance(spec, PooledSpec):
        return [(name, spec)]
    kind = spec.kind.lower()
    for key, only_kind in _KIND_WITH_KEY.items():
        if key in spec.model_fields_set and kind != only_kind:
            raise ExgenError(f"`{key}` is for a part of `kind: {only_kind}`.")
    if kind == "open":
        return [(name, _open_question(spec))]
    if isinstance(spec.rows, dict):
        if spec.answer:
            raise ExgenError("each of these `rows` has its own answer, so leave `answer` out.")
    elif not spec.answer:
        raise ExgenError("'answer' is missing.")
    if kind == "table":
        return [(row_name(name, row.row), row) for row in _rows(name, spec, structures)]
    return [(name, spec)]


def _open_question(spec: PartSpec) -> OpenSpec:
    unused = sorted(spec.model_fields_set - _KEYS_OF_OPEN_QUESTION)
    if unused:
        raise ExgenError(f"an open question is marked by hand, so it has no `{unused[0]}`.")
    fields = dict(spec) | {"answer": "", "model_answer": spec.answer}
    return OpenSpec.model_construct(**fields)


def _rows(table: str, spec: PartSpec, structures: Sequence[StructureSpec]) -> list[RowSpec]:
    rows = spec.rows if "rows" in spec.model_fields_set else _all_bars(structures)
    if not 1 <= len(rows) <= MAX_ROWS:
        raise ExgenError(f"a table has from 1 to {MAX_ROWS} rows, and this one has {len(rows)}.")
    if isinstance(rows, list) and not re.search(r"\brow\b", spec.answer):
        raise ExgenError("a table's `answer` must use `row`, as in N(row), or every row would be the same.")
    shared = dict(spec) | {"kind": "number", "points": spec.points / len(rows), "rows": [], "table": str(table)}
    specs = []
    for row in rows:
        answer = rows[row] if isinstance(rows, dict) else spec.answer
        own = {"row": row, "answer": answer, "is_label": isinstance(rows, dict)}
        specs.append(RowSpec.model_construct(**(shared | own)))
    return specs


def row_name(table: str, row: str) -> str:
    """forces_AB for the row AB, and M_2_5 for the row 2.5."""
    words = re.findall(r"[^\W_]+", re.sub(r"^-", "minus ", row))
    if not words:
        raise ExgenError(f"the row '{row}' needs a letter or a digit, from which its name is made.")
    ending = "_".join(words)[:_LONGEST_ROW_NAME]
    return Located(f"{table}_{ending}", getattr(table, "place", ""))


def _all_bars(structures: Sequence[StructureSpec]) -> list[str]:
    bars_of_each = [_bars(structure) for structure in structures]
    if not any(bars_of_each):
        raise ExgenError("there are no bars to make the rows of this table. List its `rows`.")
    first = bars_of_each[0]
    if any(set(bars) != set(first) for bars in bars_of_each):
        raise ExgenError(_BARS_DIFFER)
    return first


def _bars(structure: StructureSpec) -> list[str]:
    """Refuses a structure whose bars depend on what is drawn."""
    if any("{" in name or bar.when for name, bar in structure.bars.items()):
        raise ExgenError(_BARS_DIFFER)
    bars = list(structure.bars)
    truss = structure.truss
    if truss is None:
        return bars
    if "{" in truss.type or not truss.panels.isdecimal():
        raise ExgenError(_BARS_DIFFER)
    standard = standard_truss(truss.type.lower(), float(truss.panels), panel=1, height=1)
    return list(dict.fromkeys([*standard.bars, *bars]))
