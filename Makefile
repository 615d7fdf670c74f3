PYTHON ?= python3
BENCHMARKS ?= solver sheets sheet_pages service marking wrong_answers free_credit guesses release scaling scanning
BIN := .venv/bin

.PHONY: demo test test-install test-floors lint benchmark

demo: .venv/installed
	@folder=demo; n=1; while [ -e $$folder ]; do n=$$((n + 1)); folder=demo-$$n; done; $(BIN)/exgen demo $$folder

# The tests start many processes, and without bytecode files each would compile exgen again.
# Some wait on servers and locks, so three workers keep two cores busy.
# Hypothesis's plugin would have each of them read the whole source, though few tests need that.
test: .venv/installed-dev
	OPENBLAS_NUM_THREADS=1 PYTHONDONTWRITEBYTECODE= $(BIN)/pytest -q -n 3 --dist worksteal -p no:hypothesispytest

# Outside the checkout, with only the dependencies that users get.
test-install: .venv/installed-dev
	set -e; scratch=$$(mktemp -d); trap 'rm -rf "$$scratch"' EXIT; \
	$(BIN)/pip wheel -q --no-deps -w "$$scratch" .; $(PYTHON) -m venv "$$scratch/env"; cd "$$scratch"; \
	env/bin/pip install -q -c "$(CURDIR)/constraints.txt" exgen-*.whl; \
	env/bin/exgen demo from-wheel; (cd from-wheel && ../env/bin/exgen doctor); \
	(cd from-wheel && ../env/bin/exgen sheets hw1 --scannable --student demo01 --out paper && \
	../env/bin/exgen scan hw1 paper 2>&1 | grep -F 'pip install "exgen[scan]"'); \
	env/bin/python -c 'from pathlib import Path; from exgen.web.app import create_app; create_app(Path("from-wheel"))'; \
	env/bin/pip install -q --force-reinstall --no-deps "git+file://$(CURDIR)"; env/bin/exgen demo from-git

# Every direct dependency at its lowest declared version, with the newest of all that those need.
test-floors:
	set -e; scratch=$$(mktemp -d); trap 'rm -rf "$$scratch"' EXIT; \
	$(PYTHON) -m venv "$$scratch/env"; cd "$$scratch"; \
	env/bin/python "$(CURDIR)/.ci/floors.py" "$(CURDIR)/pyproject.toml" > floors.txt; \
	env/bin/pip install -q -r floors.txt "$(CURDIR)"; \
	env/bin/python "$(CURDIR)/.ci/smoke.py"

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: .venv/installed-benchmarks
	set -e; for name in $(BENCHMARKS); do OPENBLAS_NUM_THREADS=1 $(BIN)/python benchmarks/$$name.py; done

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "exgen needs Python 3.11 or later. Try: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install -q -c constraints.txt -e .
	@touch $@

.venv/installed-%: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install -q -c constraints.txt -e '.[$*]'
	@touch $@
