"""Telling whether a folder is synced or on a network, where SQLite's locks do not keep a database safe."""

import ctypes
import os
import re
import subprocess
import sys
from pathlib import Path, PurePath, PurePosixPath

# The names that each service gives its folder. On macOS the account follows a hyphen.
_FOLDER_NAMES = {
    "OneDrive": r"OneDrive( - .+|-.+)?",
    "Dropbox": r"Dropbox( \(.+\)|-.+)?|.+ Dropbox",
    "iCloud": r"iCloud ?Drive|Mobile Documents",
    "Google Drive": r"Google ?Drive(-.+)?|My Drive|Shared drives",
    "Box": r"Box Sync|Box-Box",
    "Nextcloud": r"Nextcloud(\d+|-.+)?",
    "ownCloud": r"ownCloud(\d+|-.+)?",
    "a cloud service": r"CloudStorage",
}
# What each keeps at the top of its folder, whatever that is called.
_MARKERS = {
    ".dropbox.cache": "Dropbox",
    ".shortcut-targets-by-id": "Google Drive",
    ".tmp.driveupload": "Google Drive",
    ".nextcloudsync.log": "Nextcloud",
    ".sync_*.db": "Nextcloud",
    ".stfolder": "Syncthing",
}
_ONEDRIVE_VARIABLES = ("OneDrive", "OneDriveCommercial", "OneDriveConsumer")
_NETWORK_FILE_SYSTEMS = re.compile(
    r"nfs\d?|cifs|smb\d|smbfs|afpfs|afs|webdav|davfs|9p|drvfs|vboxsf|ceph|lustre|gpfs|beegfs"
    r"|fuse\.(sshfs|rclone|gvfsd-fuse|glusterfs|s3fs|onedriver|google-drive-ocamlfuse|vmhgfs-fuse)"
)
_WINDOWS_REMOTE_DRIVE = 4


def shared_place(folder: Path) -> str | None:
    """Words such as "a folder that Dropbox syncs", or None for a folder that this machine alone changes."""
    folder = folder.resolve()
    service = service_by_name(folder) or _service_by_setting(folder) or _service_by_marker(folder)
    if service:
        return f"a folder that {service} syncs"
    if is_on_a_network(folder):
        return "a network folder"
    return None


def service_by_name(folder: PurePath) -> str | None:
    for service, pattern in _FOLDER_NAMES.items():
        if any(re.fullmatch(pattern, part, re.IGNORECASE) for part in folder.parts):
            return service
    return None


def _service_by_setting(folder: Path) -> str | None:
    for variable in _ONEDRIVE_VARIABLES:
        top = os.environ.get(variable)
        if top and folder.is_relative_to(top):
            return "OneDrive"
    try:
        home = Path.home()
    except RuntimeError:
        return None
    # Anywhere else, a folder of this name is more likely to be about box girders.
    if folder.is_relative_to(home / "Box"):
        return "Box"
    # When iCloud syncs these two, they stay where they are and get a link in iCloud Drive.
    icloud = home / "Library" / "Mobile Documents" / "com~apple~CloudDocs"
    for name in ("Desktop", "Documents"):
        if folder.is_relative_to(home / name) and os.path.lexists(icloud / name):
            return "iCloud"
    return None


def _service_by_marker(folder: Path) -> str | None:
    for above in (folder, *folder.parents):
        for marker, service in _MARKERS.items():
            try:
                if any(above.glob(marker)):
                    return service
            except OSError:
                continue
    return None


def is_on_a_network(folder: PurePath) -> bool:
    if sys.platform == "win32":
        drive = folder.drive.removeprefix("\\\\?\\")
        if drive.endswith(":"):
            return bool(ctypes.windll.kernel32.GetDriveTypeW(f"{drive}\\") == _WINDOWS_REMOTE_DRIVE)
        # What is left is \\server\share.
        return True
    mounts = _mounts()
    for above in (folder, *folder.parents):
        if above in mounts:
            return bool(_NETWORK_FILE_SYSTEMS.fullmatch(mounts[above]))
    return False


def _mounts() -> dict[PurePath, str]:
    """The kind of file system at each mount point."""
    mounts: dict[PurePath, str] = {}
    for line in _mount_table().splitlines():
        if sys.platform == "linux":
            found = re.match(r"\S+ (?P<point>\S+) (?P<kind>\S+)", line)
        else:
            found = re.match(r".+? on (?P<point>/.*) \((?P<kind>[^,)]+)", line)
        if found:
            point = found["point"].replace("\\040", " ")
            mounts[PurePosixPath(point)] = found["kind"]
    return mounts


def _mount_table() -> str:
    try:
        if sys.platform == "linux":
            return os.fsdecode(Path("/proc/self/mounts").read_bytes())
        return os.fsdecode(subprocess.run(["/sbin/mount"], capture_output=True, timeout=5).stdout)
    except (OSError, subprocess.TimeoutExpired):
        return ""
