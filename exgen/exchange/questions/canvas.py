"""QTI 1.2 as Canvas reads it. An item holds one answer, so each part is a group of items that stand alone."""

from uuid import uuid4

from exgen.exchange.questions.export import NUMBERS_AND_CHOICES, Export, png, xml, zipped
from exgen.sheets.pages import render

# Canvas rounds a typed answer to this.
_SMALLEST = 1e-4


def to_canvas(export: Export) -> bytes:
    files: dict[str, bytes] = {}
    groups: dict[str, list[dict[str, object]]] = {}
    # Canvas replaces what an earlier import made under the same identifier.
    quiz = f"exgen{uuid4().hex}"
    for template, variants in export.groups:
        for variant in variants:
            parts, image = export.held(variant, NUMBERS_AND_CHOICES, "Canvas"), f"images/{quiz}-{len(files) + 1}.png"
            if parts and variant.figure:
                files[image] = png(variant.figure)
            for part in parts:
                if any(value and 0 < tolerance < _SMALLEST for value, tolerance in part.key.numbers()):
                    warning = f"{template.id}: part {part.name} is too small for Canvas. Ask it in a smaller unit."
                    export.warnings[f"{warning} Such variants were left out."] = None
                    continue
                address = f"%24IMS-CC-FILEBASE%24/{image}"
                text = render("export/question.html", variant=variant, parts=[part], blanks=[""], source=address.format)
                groups.setdefault(f"{template.id}: {part.name}", []).append({"part": part, "text": text})
    images = list(files)
    files[f"{quiz}/{quiz}.xml"] = xml("export/canvas.xml", quiz=quiz, title=export.title, groups=groups)
    files[f"{quiz}/assessment_meta.xml"] = xml("export/canvas-settings.xml", quiz=quiz, title=export.title)
    return zipped({"imsmanifest.xml": xml("export/canvas-manifest.xml", quiz=quiz, images=images), **files})
