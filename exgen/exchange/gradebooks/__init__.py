"""Marks as files, for people and for learning platforms."""

from collections.abc import Callable

from exgen.exchange.gradebooks import platforms, spreadsheets
from exgen.exchange.gradebooks.book import Column, Gradebook

__all__ = ["FORMATS", "PLATFORMS", "Column", "Gradebook"]

Writer = Callable[[Gradebook], bytes]

PLATFORMS: dict[str, Writer] = {
    "canvas": platforms.to_canvas,
    "moodle": platforms.to_moodle,
    "blackboard": platforms.to_blackboard,
    "brightspace": platforms.to_brightspace,
}
FORMATS: dict[str, Writer] = {"csv": spreadsheets.to_csv, "xlsx": spreadsheets.to_xlsx, **PLATFORMS}
