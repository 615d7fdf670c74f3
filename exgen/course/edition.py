"""What tells a file in the cache that this exgen made from one that another did."""

import hashlib
from functools import cache
from importlib.metadata import version

from exgen.resources import PACKAGE, TEMPLATES

_PRINTED_WITH = ("fontpkg-arimo", "fontpkg-source-serif-4", "weasyprint", "ziamath")


@cache
def edition() -> str:
    """A digest of exgen itself, and of the releases of what it prints with."""
    files = [*PACKAGE.rglob("*.py"), *TEMPLATES.rglob("*.*")]
    contents = sorted(path.read_bytes() for path in files)
    contents += [version(package).encode() for package in _PRINTED_WITH]
    return hashlib.sha256(b"".join(contents)).hexdigest()
