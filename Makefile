PYTHON ?= python3
BIN := .venv/bin
FILES := $(shell find rules regulations extractor api fixtures -type f -not -path '*/__pycache__/*' | sort)
# A strict editable install links each file, so it is repeated whenever the list of files changes.
# Unlike a plain install it writes no bytecode, so that is a step of its own.
STAMP := .venv/installed-$(firstword $(shell echo $(FILES) | cksum))

.PHONY: install demo test lint docs

install: $(STAMP)

$(STAMP): pyproject.toml
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable '.[dev]' --config-settings editable_mode=strict
	$(BIN)/python -m compileall -q build/__editable__*
	rm -f .venv/installed-*
	touch $@

# Exit status 1 means findings, which the first plan is there to show.
demo: install
	$(BIN)/rozkaz check fixtures/plans/grodkow-service.yaml; test $$? -eq 1
	$(BIN)/rozkaz check fixtures/plans/grodkow-service-compliant.yaml

test: install
	$(BIN)/pytest -q -n auto

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: install
	$(BIN)/python tools/generate_docs.py
