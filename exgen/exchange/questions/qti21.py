"""A QTI 2.1 package with an item a variant."""

from exgen.exchange.questions.export import Export, png, xml, zipped


def to_qti21(export: Export) -> bytes:
    files: dict[str, bytes] = {}
    items: dict[str, list[str]] = {}
    for number, question in enumerate(export.questions("QTI 2.1"), 1):
        name = f"item{number:04}"
        own = {f"{name}.xml": xml("export/qti21.xml", name=name, question=question)}
        figure = question.variant.figure
        if figure:
            own[f"{name}.png"] = png(figure)
            own[f"{name}.txt"] = figure.description.encode()
        items[name] = list(own)
        files.update(own)
    return zipped({"imsmanifest.xml": xml("export/qti21-manifest.xml", items=items), **files})
