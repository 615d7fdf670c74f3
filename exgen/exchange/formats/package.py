"""The zipped XML in which xlsx and ODS workbooks are saved. It is streamed, so that no tree of it is ever held."""

import io
import zipfile
from xml.parsers import expat

from exgen.errors import ExgenError
from exgen.exchange.grid import MAX_CHARACTERS

MAX_UNPACKED = 50_000_000
MAX_ELEMENTS = 600_000
_CHUNK = 1_000_000

Attributes = dict[str, str]


class Listener:
    """Hears the elements of one part, named without their prefix. `text` is all that came since the last tag."""

    def opened(self, name: str, attributes: Attributes, text: str) -> None:
        """An element starts."""

    def closed(self, name: str, text: str) -> None:
        """An element ends."""


class _Collector(Listener):
    def __init__(self, wanted: tuple[str, ...]) -> None:
        self.found: dict[str, list[Attributes]] = {name: [] for name in wanted}

    def opened(self, name: str, attributes: Attributes, text: str) -> None:
        if name in self.found:
            self.found[name].append({key.rpartition(":")[2]: value for key, value in attributes.items()})


class Package:
    """What is read of all its parts counts toward the limits."""

    def __init__(self, data: bytes, source: str) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self._source = source
        self._unpacked = 0
        self._elements = 0
        self.names = set(self._archive.namelist())

    def attributes_of(self, part: str, *names: str) -> dict[str, list[Attributes]]:
        """For each name, the attributes of the part's elements that have it."""
        collector = _Collector(names)
        self.read(part, collector)
        return collector.found

    def read(self, part: str, listener: Listener) -> None:
        pieces: list[str] = []

        def start(name: str, attributes: Attributes) -> None:
            listener.opened(name.rpartition(":")[2], attributes, "".join(pieces))
            pieces.clear()

        def end(name: str) -> None:
            listener.closed(name.rpartition(":")[2], "".join(pieces))
            pieces.clear()

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = start
        parser.EndElementHandler = end
        parser.CharacterDataHandler = pieces.append
        parser.StartDoctypeDeclHandler = _refuse_declarations
        fed = 0
        with self._archive.open(part) as stream:
            while chunk := stream.read(_CHUNK):
                self._count(chunk)
                parser.Parse(chunk)
                fed += len(chunk)
                if fed - parser.CurrentByteIndex > _CHUNK:
                    raise ValueError("a tag has no end")
                if sum(map(len, pieces)) > MAX_CHARACTERS:
                    raise ExgenError(f"{self._source}: a table may have {MAX_CHARACTERS:,} characters at most.")
        parser.Parse(b"", True)

    def _count(self, chunk: bytes) -> None:
        self._unpacked += len(chunk)
        self._elements += chunk.count(b"<") - chunk.count(b"</")
        if self._unpacked > MAX_UNPACKED:
            raise ExgenError(
                f"{self._source}: a workbook may unpack to {MAX_UNPACKED:,} bytes at most. Save it as CSV."
            )
        if self._elements > MAX_ELEMENTS:
            raise ExgenError(
                f"{self._source}: a workbook may hold {MAX_ELEMENTS:,} XML elements at most, and even an empty cell "
                "is one if it is styled. Save it as CSV."
            )


def _refuse_declarations(*declaration: object) -> None:
    """No spreadsheet writes a document type, whose entities could multiply without end."""
    raise ValueError("a document type is declared")
