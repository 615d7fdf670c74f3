"""Changing values in a YAML file that a person wrote, and leaving the rest of it as they wrote it."""

import json
from collections.abc import Mapping

from ruamel.yaml import YAML


def with_values(text: str, values: Mapping[str, str | None]) -> str:
    """The text is a valid mapping of scalars. A key that it lacks is added."""
    text = text.replace("\N{NO-BREAK SPACE}", " ")
    for key, value in values.items():
        text = _with_value(text, key, json.dumps(value, ensure_ascii=False))
    return text


def _with_value(text: str, key: str, written: str) -> str:
    root = YAML(typ="safe", pure=True).compose(text)
    for key_node, value_node in root.value:
        if key_node.value != key:
            continue
        start = value_node.start_mark.index
        # A block of text takes in the line break after it.
        old = text[start : value_node.end_mark.index].rstrip()
        if old:
            return text[:start] + written + text[start + len(old) :]
        after_colon = text.index(":", key_node.end_mark.index) + 1
        return f"{text[:after_colon]} {written}{text[after_colon:]}"
    if root.flow_style:
        inside = root.start_mark.index + len("{")
        return f"{text[:inside]}{key}: {written}, {text[inside:]}"
    indent = " " * root.start_mark.column
    return _with_line(text, root.end_mark.index, f"{indent}{key}: {written}")


def _with_line(text: str, index: int, line: str) -> str:
    before = text[:index]
    if before and not before.endswith("\n"):
        before += "\n"
    return f"{before}{line}\n{text[index:]}"
