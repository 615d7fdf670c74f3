"""The JSON Schema of a template, from which editors give completion."""

import json
from pathlib import Path

from exgen.files import write_atomically
from exgen.problems.template import TemplateSpec


def write_schema(path: Path) -> None:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **TemplateSpec.model_json_schema()}
    schema["title"] = "exgen problem template"
    write_atomically(path, json.dumps(schema, indent=1).encode())
