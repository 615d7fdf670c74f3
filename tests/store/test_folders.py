"""Synced and network folders. Those of Windows and macOS are emulated."""

from pathlib import Path, PurePosixPath, PureWindowsPath
from types import SimpleNamespace

import pytest

from exgen.store import folders
from tests.courses import column

LINUX_MOUNTS = """/dev/sda1 / ext4 rw 0 0
files:/home /home nfs4 rw 0 0
/dev/sdb1 /home/local ext4 rw 0 0
//files/staff /mnt/staff\\040share cifs rw 0 0
"""
MAC_MOUNTS = """/dev/disk3s1s1 on / (apfs, sealed, local, read-only, journaled)
//ada@files/staff on /Volumes/staff share (smbfs, nodev, nosuid, mounted by ada)
"""


@pytest.mark.parametrize(
    ("folder", "service"),
    [
        (PureWindowsPath(r"C:\Users\ada\OneDrive - Example University\Documents\ce301"), "OneDrive"),
        (PureWindowsPath(r"C:\Users\ada\Dropbox (Personal)\ce301"), "Dropbox"),
        (PureWindowsPath(r"C:\Users\ada\iCloudDrive\ce301"), "iCloud"),
        (PureWindowsPath(r"G:\My Drive\ce301"), "Google Drive"),
        (PurePosixPath("/Users/ada/Library/Mobile Documents/com~apple~CloudDocs/ce301"), "iCloud"),
        (PurePosixPath("/Users/ada/Library/CloudStorage/GoogleDrive-ada@example.edu/Meine Ablage"), "Google Drive"),
        (PurePosixPath("/Users/ada/Library/CloudStorage/Box-Box/ce301"), "Box"),
        (PurePosixPath("/home/ada/Nextcloud/ce301"), "Nextcloud"),
        (PurePosixPath("/home/ada/girders/Box/dropboxes"), None),
    ],
)
def test_a_synced_folder_is_known_by_its_name(folder, service):
    assert folders.service_by_name(folder) == service


def test_a_synced_folder_is_known_by_its_marker_or_setting(tmp_path, monkeypatch):
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    monkeypatch.setenv("OneDriveCommercial", str(tmp_path / "Work"))
    assert folders.shared_place(tmp_path / "Documents") is None
    (tmp_path / "Library/Mobile Documents/com~apple~CloudDocs/Documents").mkdir(parents=True)
    (tmp_path / "Teaching").mkdir()
    (tmp_path / "Teaching/.sync_0a1b2c.db").touch()
    for name, service in {"Documents": "iCloud", "Work": "OneDrive", "Teaching": "Nextcloud", "Box": "Box"}.items():
        assert folders.shared_place(tmp_path / name / "ce301") == f"a folder that {service} syncs"


@pytest.mark.parametrize(
    ("platform", "folder", "expected"),
    [
        ("linux", PurePosixPath("/home/ada"), True),
        ("linux", PurePosixPath("/home/local/ada"), False),
        ("linux", PurePosixPath("/homework"), False),
        ("linux", PurePosixPath("/mnt/staff share/ce301"), True),
        ("darwin", PurePosixPath("/Volumes/staff share/ce301"), True),
        ("darwin", PurePosixPath("/Users/ada"), False),
        ("win32", PureWindowsPath(r"\\files\staff\ce301"), True),
        ("win32", PureWindowsPath(r"\\?\UNC\files\staff\ce301"), True),
        ("win32", PureWindowsPath(r"H:\ce301"), True),
        ("win32", PureWindowsPath(r"C:\ce301"), False),
        ("win32", PureWindowsPath(r"\\?\C:\ce301"), False),
    ],
)
def test_a_network_folder_is_known(monkeypatch, platform, folder, expected):
    # Windows gives 3 for a fixed drive, and 4 for a remote one.
    kernel = SimpleNamespace(GetDriveTypeW={"C:\\": 3, "H:\\": 4}.get)
    monkeypatch.setattr(folders, "ctypes", SimpleNamespace(windll=SimpleNamespace(kernel32=kernel)))
    monkeypatch.setattr(folders, "sys", SimpleNamespace(platform=platform))
    monkeypatch.setattr(folders, "_mount_table", lambda: LINUX_MOUNTS if platform == "linux" else MAC_MOUNTS)
    assert folders.is_on_a_network(folder) == expected


def test_a_synced_course_is_warned_of_and_has_no_log_until_it_is_moved(exgen, tmp_path, monkeypatch):
    monkeypatch.setattr("uvicorn.run", lambda *given, **named: None)
    monkeypatch.setattr("socket.create_server", lambda *given, **named: SimpleNamespace(close=lambda: None))
    exgen("init Dropbox/ce301")
    assert "Dropbox syncs" in exgen.err
    monkeypatch.chdir("Dropbox/ce301")
    assert "Dropbox syncs" in exgen("doctor")
    exgen("serve")
    assert "Dropbox syncs" in exgen.err
    exgen("roster list")
    assert exgen.err == ""
    assert column("PRAGMA journal_mode") == ["delete"]
    (tmp_path / "Dropbox").rename(tmp_path / "local")
    assert column("PRAGMA journal_mode") == ["wal"]
    (tmp_path / "local").rename(tmp_path / "OneDrive")
    assert column("PRAGMA journal_mode") == ["delete"]
