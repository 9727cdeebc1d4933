PYTHON ?= $(shell command -v python3.11 || command -v python3)
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: reference dictionary demo test lint lint-text lint-types benchmarks

demo: $(VENV)/.installed
	$(BIN)/smokehouse demo

test: lint
	$(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder

# The text is linted while the other packages install.
lint:
	@$(MAKE) --no-print-directory --jobs 2 lint-text lint-types

lint-text: $(VENV)/.installed-linters
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/sqlfluff lint --processes 2 models macros tests/dbt analyses

lint-types: $(VENV)/.installed-dev
	$(BIN)/mypy

benchmarks: $(VENV)/.installed-dev
	$(BIN)/python -m benchmarks

reference: dictionary
	$(BIN)/python docs/generate.py

dictionary: $(VENV)/.installed
	$(BIN)/smokehouse dictionary --out docs/reference/dictionary.md

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/python
	@echo "Installing into $(VENV); this takes a minute or two."
	$(INSTALL) --editable .
	touch $@

$(VENV)/.installed-linters: constraints.txt | $(BIN)/python
	$(INSTALL) ruff sqlfluff
	touch $@

$(VENV)/.installed-dev: pyproject.toml $(VENV)/.installed-linters
	@echo "Installing into $(VENV); this takes a minute or two."
	$(INSTALL) --editable '.[dev]'
	touch $@ $(VENV)/.installed
