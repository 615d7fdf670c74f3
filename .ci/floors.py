"""Print each dependency in pyproject.toml pinned to its lowest declared version, as a requirements file."""

import sys
import tomllib
from pathlib import Path

USERS_EXTRAS = ("postgres", "cluster", "scan")


def main() -> None:
    project = tomllib.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))["project"]
    requirements = list(project["dependencies"])
    for extra in USERS_EXTRAS:
        requirements += project["optional-dependencies"][extra]
    for requirement in requirements:
        # What follows a semicolon is a condition, such as python_version >= "3.12".
        versions, semicolon, condition = requirement.partition(";")
        print(versions.replace(">=", "==") + semicolon + condition)


if __name__ == "__main__":
    main()
