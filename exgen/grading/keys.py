"""The kinds of key by name, and their stored form."""

from collections.abc import Mapping
from typing import Any

from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import IntegerKey, NumberKey

KINDS: dict[str, type[Key]] = {each.kind: each for each in (NumberKey, IntegerKey, ChoiceKey, FormulaKey, DiagramKey)}


def key_to_json(key: Key) -> dict[str, Any]:
    return {"kind": key.kind, **vars(key)}


def key_from_json(data: Mapping[str, Any]) -> Key:
    fields = dict(data)
    return KINDS[fields.pop("kind", NumberKey.kind)](**fields)
