"""The worked examples of tests/cases/structures.yaml."""

import json
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from ruamel.yaml import YAML

from exgen.structure_files.solved import parse_structure


@dataclass
class Case:
    name: str
    data: dict
    expect: dict
    error: str | None

    @cached_property
    def solved(self):
        return parse_structure(json.dumps(self.data), self.name)


@cache
def load_cases(with_errors=False):
    text = (Path(__file__).parents[1] / "cases" / "structures.yaml").read_text(encoding="utf-8")
    cases = [
        Case(case["name"], case["structure"], case.get("expect", {}), case.get("error"))
        for case in YAML(typ="safe").load_all(text)
    ]
    return [case for case in cases if with_errors or not case.error]
