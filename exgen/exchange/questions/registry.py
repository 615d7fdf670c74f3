"""The export formats by name."""

from exgen.exchange.questions import book, canvas, moodle, qti21
from exgen.exchange.questions.export import Exporter

EXPORTERS: dict[str, Exporter] = {
    "moodle": moodle.to_moodle,
    "canvas": canvas.to_canvas,
    "qti21": qti21.to_qti21,
    "json": book.to_json,
    "pdf": book.to_pdf,
}
