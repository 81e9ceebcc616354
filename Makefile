VENV ?= .venv
export VENV
BIN := $(abspath $(VENV))/bin
SOURCE := $(abspath $(VENV))/source
PYTHON := PYTHONPATH=$(SOURCE):$(CURDIR)/scripts QT_QPA_PLATFORM=offscreen $(BIN)/python

.PHONY: setup demo test lint

setup:
	@scripts/setup.sh

demo: setup
	$(PYTHON) scripts/demo.py demo

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	cd $(SOURCE) && $(BIN)/mypy --config-file $(CURDIR)/pyproject.toml -p sewer_design

test: lint
	$(BIN)/python -m pytest
