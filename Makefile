PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
ACTIONS ?= 20000
PORT ?= 8000

.PHONY: run test lint check bench walk screenshots site serve test-site clean

run: $(VENV)/.app
	@$(BIN)/huffterm $(ARGS)

# Many tests start the command. Compiling first saves each of them from doing it.
test: $(VENV)/.dev
	@$(BIN)/python -m compileall -q huffterm
	$(BIN)/pytest -q -n auto --dist worksteal $(ARGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/mypy --platform win32 --cache-dir .mypy_cache/win32
	$(BIN)/mypy --platform darwin --cache-dir .mypy_cache/darwin

check: lint test

bench: $(VENV)/.browser
	$(BIN)/python -m tests.benchmarks.run $(ARGS)

walk: $(VENV)/.dev
	HUFFTERM_WALK=$(ACTIONS) $(BIN)/pytest -q -n auto tests/ui/test_random_walk.py

screenshots: site $(VENV)/.browser
	$(BIN)/python -m screenshots.make $(ARGS)

site: | $(BIN)/pip
	$(BIN)/python huffterm/web/build.py site

serve: site
	$(BIN)/python -m http.server --bind 127.0.0.1 --directory site $(PORT)

test-site: site $(VENV)/.browser
	$(BIN)/pytest -q -n 2 -m site tests/web $(ARGS)

clean:
	rm -rf $(VENV) site dist .hypothesis .mypy_cache .pytest_cache .ruff_cache

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "huffterm needs Python 3.11 or later: try make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.app: pyproject.toml | $(BIN)/pip
	@echo "Setting up $(VENV), once..."
	@$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@$(BIN)/python -m compileall -q huffterm
	@touch $@

$(VENV)/.dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@ $(VENV)/.app

$(VENV)/.browser: $(VENV)/.dev
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[browser]'
	@touch $@
