import os

import pytest

from exgen.errors import ExgenError
from exgen.files import write_atomically


def test_a_pipe_is_written_to_and_stays_a_pipe(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_atomically(pipe, b"marks")
        assert reader.read() == b"marks"
    assert pipe.is_fifo()


def test_a_link_still_leads_to_the_file_and_a_private_file_stays_private(tmp_path):
    (target := tmp_path / "marks.csv").write_text("old")
    target.chmod(0o600)
    (link := tmp_path / "link.csv").symlink_to(target)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert (target.read_text(), target.stat().st_mode & 0o777) == ("new", 0o600)


def test_a_folder_is_refused_by_name(tmp_path):
    with pytest.raises(ExgenError, match=f"{tmp_path.name}: cannot be written: is a directory"):
        write_atomically(tmp_path, b"marks")
