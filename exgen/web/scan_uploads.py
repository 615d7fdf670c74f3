"""Receiving a stack. It may be large, so it goes straight to files in a private folder, and never sits in memory."""

from collections.abc import Callable
from pathlib import Path

from fastapi import HTTPException, Request
from python_multipart import MultipartParser
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import parse_options_header
from starlette.concurrency import run_in_threadpool

from exgen.course.scans.stack_reading import MAX_FILES
from exgen.files import storable
from exgen.scanning.limits import MAX_FILE_BYTES
from exgen.scanning.readings import ScanFile
from exgen.web.forms import MAX_FIELDS, field
from exgen.web.guards import MAX_BODY, allow_body
from exgen.web.priorities import current_place

# Of all the files together.
MAX_UPLOAD_BYTES = MAX_FILE_BYTES
MAX_FILE_NAME = 200
_MAX_TEXT_BYTES = 4000
_MALFORMED = "The upload was cut short or garbled. Nothing was stored. Send it again."


async def receive_file(request: Request, folder: Path, name: str) -> ScanFile:
    """The file is the request's whole body."""
    path = folder / "file"
    with path.open("wb") as file:
        await _stream(request, file.write)
    return ScanFile(path, storable(name))


async def _stream(request: Request, take: Callable[[bytes], object]) -> None:
    """It may take minutes, so the request gives up its turn."""
    allow_body(request, MAX_UPLOAD_BYTES + MAX_BODY)
    current_place().leave()
    async for chunk in request.stream():
        await run_in_threadpool(take, chunk)


class StackForm:
    """A form with any number of files. They are stored under numbers, so a sender's name never becomes a path."""

    def __init__(self, folder: Path) -> None:
        self.files: list[ScanFile] = []
        self._folder = folder
        self._fields: dict[bytes, bytearray] = {}
        self._header = bytearray()
        # Where the part that is arriving goes.
        self._target: Path | bytearray = bytearray()
        self._is_whole = False

    def field(self, name: str) -> str:
        return storable(self._fields.get(name.encode(), b"").decode(errors="replace").strip())

    async def receive(self, request: Request) -> None:
        _, options = parse_options_header(request.headers.get("content-type", ""))
        if b"boundary" not in options:
            # Such a form has no files. Its token is checked all the same.
            plain = await request.form(max_files=0, max_fields=MAX_FIELDS)
            self._fields[b"token"] = bytearray(field(plain, "token").encode(errors="replace"))
            return
        try:
            await _stream(request, self._parser(options[b"boundary"]).write)
        except FormParserError:
            raise HTTPException(400, _MALFORMED) from None
        if not self._is_whole:
            raise HTTPException(400, _MALFORMED)

    def _parser(self, boundary: bytes) -> MultipartParser:
        return MultipartParser(
            boundary,
            {
                "on_header_value": self._take_header,
                "on_header_end": self._end_header,
                "on_part_data": self._take_data,
                "on_part_end": self._end_part,
                "on_end": self._end,
            },
        )

    def _take_header(self, data: bytes, start: int, end: int) -> None:
        _extend(self._header, data[start:end])

    def _end_header(self) -> None:
        kind, options = parse_options_header(bytes(self._header))
        self._header.clear()
        if kind != b"form-data":
            return
        if file_name := options.get(b"filename"):
            self._begin_file(file_name.decode(errors="replace"))
        elif len(self._fields) < MAX_FIELDS:
            self._target = self._fields.setdefault(options.get(b"name", b""), bytearray())

    def _begin_file(self, name: str) -> None:
        if len(self.files) == MAX_FILES:
            raise HTTPException(413, f"{MAX_FILES:,} files can be sent at most. Nothing was stored.")
        self._target = self._folder / str(len(self.files))
        self._target.touch()
        self.files.append(ScanFile(self._target, storable(name[:MAX_FILE_NAME])))

    def _take_data(self, data: bytes, start: int, end: int) -> None:
        if isinstance(self._target, Path):
            with self._target.open("ab") as file:
                file.write(data[start:end])
        else:
            _extend(self._target, data[start:end])

    def _end_part(self) -> None:
        self._target = bytearray()

    def _end(self) -> None:
        self._is_whole = True


def _extend(text: bytearray, more: bytes) -> None:
    text.extend(more)
    if len(text) > _MAX_TEXT_BYTES:
        raise HTTPException(400, _MALFORMED)
