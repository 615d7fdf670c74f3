"""Telling a workbook's format by its content."""

from exgen.errors import ExgenError
from exgen.exchange.formats.ods import CONTENT, read_ods
from exgen.exchange.formats.package import Package
from exgen.exchange.grid import Sheets, Tally

_ZIP = b"PK\3\4"
# Both an xls workbook and an xlsx one with a password are kept in this container.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(data: bytes, source: str) -> Sheets:
    try:
        return _sheets(data, source)
    except ExgenError:
        raise
    except Exception:  # A damaged workbook can raise nearly anything from inside the libraries.
        if data.startswith(_ZIP):
            cause = "this is not an xlsx workbook or an ODS one that can be read"
        else:
            cause = "this workbook has a password, or is damaged"
        raise ExgenError(f"{source}: {cause}. Save it as xlsx or CSV.") from None


def _sheets(data: bytes, source: str) -> Sheets:
    """Excel's formats need libraries that are slow to import."""
    if data.startswith(_COMPOUND_FILE):
        from exgen.exchange.formats.xls import read_xls

        return read_xls(data, Tally(source))
    package = Package(data, source)
    if CONTENT in package.names:
        return read_ods(package, Tally(source))
    from exgen.exchange.formats.xlsx import read_xlsx

    return read_xlsx(package, Tally(source))
