"""`exgen scan`, and the commands under `exgen scans`."""

from collections.abc import Sequence
from datetime import date
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from exgen.arguments import FilePath, checked
from exgen.course.commands.folder import InFolder, Processes
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.workers import Progress, Workers, ignore_progress

if TYPE_CHECKING:
    from exgen.course.scans.report import ScanReport
    from exgen.course.scans.stacks import ScanReceipt


class ScanningCommands(InFolder):
    @property
    def scans(self) -> "ScannedPageCommands":
        return ScannedPageCommands(self.folder, self.warn)

    @checked
    def scan(
        self,
        name: str,
        files: FilePath | Sequence[FilePath] = (),
        *,
        submitted_at: str | date | None = None,
        undo: bool = False,
        number: int | None = None,
        workers: Processes = 1,
        progress: Progress = ignore_progress,
    ) -> "ScanReceipt | str":
        """Read scanned answer pages from files or folders. With `undo`, take back the last scan, or scan `number`."""
        from exgen.course.scans.stack_reading import files_at
        from exgen.course.scans.stacks import scan
        from exgen.course.scans.undoing import undo_scan
        from exgen.exchange.timestamps import read_moment
        from exgen.scanning.extra import require_extra

        paths = [files] if isinstance(files, str | PathLike) else list(files)
        if undo:
            if paths or submitted_at:
                raise ExgenError("--undo takes no files and no time. It takes back the last scan, or --number N.")
            return undo_scan(self._open(), name, number)
        require_extra()
        if number is not None:
            raise ExgenError("--number goes only with --undo.")
        course = self._open()
        handed_in = read_moment(str(submitted_at), course.zone) if submitted_at else None
        found = files_at([self._input(path) for path in paths])
        with Workers(workers) as pool:
            receipt = scan(course, name, found, pool, progress, handed_in)
        self.warn([*receipt.warnings, *receipt.concerns])
        return receipt


class ScannedPageCommands(InFolder):
    """What became of scanned pages. `page_id` is a page's number in the report."""

    @checked
    def report(self, name: str) -> "ScanReport":
        """The scans, their pages, and the pages that are missing."""
        from exgen.course.scans.report import scan_report

        return scan_report(self._open(), name)

    @checked
    def picture(self, name: str, page_id: int, *, out: FilePath | None = None) -> Path:
        """Write a page's picture, as a JPEG."""
        from exgen.course.scans.kept_pages import page_image

        path = self._output(out or f"{name}-page-{page_id}.jpg")
        if path.suffix.lower() not in (".jpg", ".jpeg"):
            raise ExgenError("a picture's file name ends in .jpg or .jpeg.")
        write_atomically(path, page_image(self._open(), name, page_id))
        return path

    @checked
    def assign(self, name: str, page_id: int, student: str, *, page: int | None = None) -> str:
        """Read a page as this student's. `page` says which of their answer pages it is, if they have several."""
        from exgen.course.scans.held import assign_page

        return assign_page(self._open(), name, page_id, student, page)

    @checked
    def use(self, name: str, page_id: int) -> str:
        """Use a repeated page in place of the copy that counts."""
        from exgen.course.scans.held import use_page

        return use_page(self._open(), name, page_id)

    @checked
    def count(self, name: str, page_id: int) -> str:
        """Count a page from before a redraw for the student's present numbers."""
        from exgen.course.scans.held import count_page

        return count_page(self._open(), name, page_id)

    @checked
    def discard(self, name: str, page_id: int, *, undo: bool = False) -> str:
        """Put a page aside. With `undo`, bring it back."""
        from exgen.course.scans.held import discard_page, restore_page

        if undo:
            return restore_page(self._open(), name, page_id)
        return discard_page(self._open(), name, page_id)
