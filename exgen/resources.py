"""Where exgen's own folders, and a course's files, are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel holds them inside the package; a checkout keeps them beside it.
_ROOT = PACKAGE if (PACKAGE / "problem_bank").is_dir() else PACKAGE.parent

TEMPLATES = _ROOT / "templates"
PROBLEM_BANK = _ROOT / "problem_bank"
MIGRATIONS = _ROOT / "migrations"

SETTINGS_FILE = "course.yaml"
DATABASE_FILE = "course.db"
# SQLite keeps files with these endings beside a database that is in use.
LOG_ENDINGS = ("-wal", "-shm", "-journal")
CACHE_FOLDER = ".cache"
# Where `exgen serve` listens by default.
LOCAL_ADDRESS = "http://127.0.0.1:8000"
