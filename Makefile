VENV ?= .venv
export VENV
BIN := $(abspath $(VENV))/bin
SOURCE := $(abspath $(VENV))/source
PYTHON := PYTHONPATH=$(SOURCE):$(CURDIR)/scripts QT_QPA_PLATFORM=offscreen $(BIN)/python
PLUGIN := __init__.py plugin.py frames.py frame_tables.py core layers processing ui

.PHONY: setup demo lint test test-qgis-3.40 bench package translations docs

setup:
	@scripts/setup.sh
	@$(PYTHON) scripts/translations.py

demo: setup
	$(PYTHON) scripts/demo.py demo

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	cd $(SOURCE) && MYPYPATH=$(SOURCE)/../stubs $(BIN)/mypy --config-file $(CURDIR)/pyproject.toml -p sewer_design
	cd $(SOURCE) && $(BIN)/lint-imports $(CURDIR)/pyproject.toml --no-cache --no-logo
	$(BIN)/bandit --quiet --recursive $(PLUGIN)
	$(BIN)/flake8 $(PLUGIN)

test: lint
	$(BIN)/python -m pytest $(TESTS)

test-qgis-3.40:
	scripts/in_debian_13.sh make test TESTS="$(TESTS)"

bench: setup
	$(PYTHON) benchmarks/run.py $(PARTS)

package: setup
	$(PYTHON) scripts/package.py dist

translations: setup
	$(PYTHON) scripts/translations.py update

docs: demo
	cp demo/village.png docs/images/
	$(PYTHON) scripts/screenshots.py docs/images
	$(PYTHON) scripts/reference.py
