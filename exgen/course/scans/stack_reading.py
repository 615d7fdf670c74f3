"""Turning a stack's files into readings, one page at a time, in worker processes."""

import json
from collections.abc import Generator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from exgen.acting import current_actor
from exgen.errors import ExgenError
from exgen.scanning.readings import PageReading, ScanFile
from exgen.sheets.answer_pages.boxes import Box
from exgen.workers import Workers

MAX_FILES = 2000
# What a system leaves in a folder of pictures. Hidden files are passed over too.
_LITTER = ("thumbs.db", "desktop.ini")

Layouts = Mapping[str, Sequence[Box]]


class PagePlace(NamedTuple):
    """`position` counts from 1."""

    file: ScanFile
    position: int


class _Job(NamedTuple):
    """The layouts go by way of a file, which each worker reads once."""

    place: PagePlace
    layouts: Path


def files_at(paths: Sequence[Path]) -> list[ScanFile]:
    """A folder stands for the files in it and in its own folders."""
    files = []
    for path in paths:
        if not path.exists():
            raise ExgenError(f"{path}: there is no such file or folder.")
        files += _files_in(path) if path.is_dir() else [ScanFile(path.absolute(), path.name)]
    return files


def _files_in(folder: Path) -> list[ScanFile]:
    files = []
    for path in folder.rglob("*"):
        inner = path.relative_to(folder)
        is_hidden = any(part.startswith(".") for part in inner.parts)
        if path.is_file() and not is_hidden and path.name.lower() not in _LITTER:
            files.append(ScanFile(path.absolute(), inner.as_posix()))
        if len(files) > MAX_FILES:
            break
    if not files:
        raise ExgenError(f"{folder}: the folder has no files.")
    return sorted(files, key=lambda file: file.name)


def list_pages(files: Sequence[ScanFile], workers: Workers) -> list[PagePlace]:
    """Every file is checked before any is read, so a bad one refuses them all."""
    if not files:
        raise ExgenError("give at least one file to scan.")
    if len(files) > MAX_FILES:
        raise ExgenError(f"a scan may have {MAX_FILES:,} files at most. Scan them in several lots.")
    try:
        counts = list(workers.map(_count, files, batch=1, apart=current_actor().uses_service))
    except ExgenError as error:
        raise ExgenError(f"{error} Nothing was stored.") from None
    places = []
    for file, count in zip(files, counts, strict=True):
        places += [PagePlace(file, position) for position in range(1, count + 1)]
    return places


def read_pages(places: Sequence[PagePlace], layouts: Layouts, workers: Workers) -> Generator[PageReading, None, None]:
    """In order. The service does no image work in its own process, where that would delay students."""
    with TemporaryDirectory(prefix="exgen-layouts-") as folder:
        path = Path(folder, "layouts.json")
        stored = {code: [box.stored() for box in boxes] for code, boxes in layouts.items()}
        path.write_text(json.dumps(stored), encoding="utf-8")
        jobs = [_Job(place, path) for place in places]
        yield from workers.map(_read, jobs, batch=1, apart=current_actor().uses_service)


def _count(file: ScanFile) -> int:
    from exgen.scanning.pages import count_pages

    return count_pages(file)


def _read(job: _Job) -> PageReading:
    from exgen.scanning.pages import read_page

    return read_page(job.place.file, job.place.position - 1, _layouts_in(job.layouts))


@lru_cache(maxsize=1)
def _layouts_in(path: Path) -> Layouts:
    stored = json.loads(path.read_text(encoding="utf-8"))
    return {code: [Box.from_stored(box) for box in boxes] for code, boxes in stored.items()}
