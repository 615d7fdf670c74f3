"""The templates that ship with exgen."""

from pathlib import Path

from exgen.errors import ExgenError, suggest
from exgen.problems.template import Template, parse_template
from exgen.problems.yaml_file import read_text
from exgen.resources import PROBLEM_BANK


def _files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(PROBLEM_BANK.glob("*/*.yaml"))}


def bank_templates() -> list[Template]:
    return [find_template(name, PROBLEM_BANK) for name in _files()]


def find_template(reference: str, base: Path) -> Template:
    """A bank id, or a path from the folder `base`."""
    files = _files()
    if reference in files:
        return parse_template(read_text(files[reference]), files[reference].name)
    path = base / reference.replace("\\", "/")
    if path.suffix.lower() not in (".yaml", ".yml", ".json"):
        raise ExgenError(f"'{reference}' is neither a bank problem nor a .yaml file. {suggest(reference, files)}")
    return parse_template(read_text(path), str(path))
