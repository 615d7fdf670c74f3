"""One page as it came."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field

from exgen.errors import ExgenError
from exgen.scanning.images import Grey
from exgen.scanning.limits import MAX_PIXELS


@dataclass(frozen=True)
class PageImage:
    """`typed` has the text of its form fields that are filled in. A PDF's page `has_markup` if it was drawn on."""

    pixels: Grey
    typed: Mapping[str, str] = field(default_factory=dict)
    has_markup: bool = False

    @property
    def digest(self) -> str:
        digest = hashlib.sha256(json.dumps([self.pixels.shape, self.typed], sort_keys=True).encode())
        digest.update(self.pixels.tobytes())
        return digest.hexdigest()


def check_pixels(width: int, height: int) -> None:
    if width * height > MAX_PIXELS:
        raise ExgenError(
            f"it has a picture of {width:,} by {height:,} pixels, and one may have {MAX_PIXELS:,} at most. "
            "Scan at 200 or 300 dots an inch."
        )
