"""What tells a file in the cache that this exgen made from one that another did."""

import hashlib
from functools import cache
from importlib.metadata import version

from exgen.resources import PACKAGE, TEMPLATES

_PRINTED_WITH = ("fontpkg-arimo", "fontpkg-source-serif-4", "weasyprint", "ziamath")


def _digest_of_source() -> str:
    digest = hashlib.sha256()
    for path in sorted(PACKAGE.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()


# Taken at the start, since exgen may be upgraded while a service runs.
SOURCE_DIGEST = _digest_of_source()


@cache
def edition() -> str:
    """A digest of exgen itself, and of the releases of what it prints with."""
    contents = sorted(path.read_bytes() for path in TEMPLATES.rglob("*.*"))
    contents += [version(package).encode() for package in _PRINTED_WITH]
    return hashlib.sha256(SOURCE_DIGEST.encode() + b"".join(contents)).hexdigest()
