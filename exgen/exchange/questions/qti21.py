"""A QTI 2.1 package with an item a variant."""

from exgen.exchange.questions.export import NUMBERS_AND_CHOICES, Export, png, xml, zipped


def to_qti21(export: Export) -> bytes:
    files: dict[str, bytes] = {}
    items: dict[str, list[str]] = {}
    for variant in (variant for _, variants in export.groups for variant in variants):
        if parts := export.held(variant, NUMBERS_AND_CHOICES, "QTI 2.1"):
            name = f"item{len(items) + 1:04}"
            own = {f"{name}.xml": xml("export/qti21.xml", name=name, variant=variant, parts=parts)}
            if variant.figure:
                own |= {f"{name}.png": png(variant.figure), f"{name}.txt": variant.figure.description.encode()}
            items[name], files = list(own), files | own
    return zipped({"imsmanifest.xml": xml("export/qti21-manifest.xml", items=items), **files})
