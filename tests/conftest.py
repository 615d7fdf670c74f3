import json

import pytest

from exgen.cli.main import main


@pytest.fixture(autouse=True)
def _own_database(monkeypatch):
    monkeypatch.delenv("EXGEN_DATABASE_URL", raising=False)


@pytest.fixture
def exgen(tmp_path, monkeypatch, capsys):
    """Runs a command line in an empty folder. Gives its output, or raises SystemExit with its error."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        capsys.readouterr()
        monkeypatch.setattr("sys.argv", ["exgen", *line.split()])
        with pytest.raises(SystemExit) as ended:
            main()
        run.out, run.err = capsys.readouterr()
        if ended.value.code:
            raise ended.value
        return json.loads(run.out) if "--json" in line else run.out

    return run
