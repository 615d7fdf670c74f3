"""What the exporters share."""

import io
import re
import zipfile
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from exgen.figures.drawings import Figure
from exgen.problems.parts.part import Part
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.sheets.pages import data_url, render
from exgen.sheets.pdf import html_to_pdf

_DOTS_PER_INCH = 144


@dataclass(frozen=True)
class Export:
    """Each template with its variants. Exporters add to `warnings`."""

    title: str
    paper: str
    groups: Sequence[tuple[Template, Sequence[Variant]]]
    warnings: dict[str, None] = field(default_factory=dict)

    def held(self, variant: Variant, kinds: Collection[str], platform: str) -> list[Part]:
        """The parts that a format can hold. The rest are reported."""
        for part in variant.parts:
            if part.key.kind not in kinds:
                left_out = f"{variant.template.id}: part {part.name} is a {part.key.kind}, which {platform} cannot mark"
                self.warnings[f"{left_out}. It was left out."] = None
        return [part for part in variant.parts if part.key.kind in kinds]


Exporter = Callable[[Export], bytes]
NUMBERS_AND_CHOICES = ("number", "integer", "choice")


def decimal(value: float) -> str:
    """With no exponent, which not every platform reads."""
    return f"{Decimal(f'{value + 0.0:.12g}'):f}"


def xml(template: str, **context: object) -> bytes:
    return re.sub("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", render(template, decimal=decimal, **context)).encode()


def png(figure: Figure) -> bytes:
    import pypdfium2

    size = f"{figure.width:.1f}mm {figure.height + 1:.1f}mm"
    style = f"@page {{ size: {size} !important; margin: 0 !important; @bottom-right {{ content: none !important }} }}"
    page = f'<style>{style} img {{ margin: 0 !important }}</style><img alt="" src="{data_url(figure)}">'
    buffer = io.BytesIO()
    with pypdfium2.PdfDocument(html_to_pdf(page, "A4")) as document:
        document[0].render(scale=_DOTS_PER_INCH / 72, grayscale=True).to_pil().save(buffer, "PNG")
    return buffer.getvalue()


def zipped(files: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return buffer.getvalue()
