# Every target sets up what it needs, and can be run again.
PYTHON ?= python3
BIN := .venv/bin
DEMO := output/demo

.PHONY: demo test lint bench sample system

demo: .venv/.product system
	$(BIN)/examsmith generate --topic parabolic --items 15 --versions 2 --seed 2026 --out $(DEMO) --force
	$(BIN)/python tools/sample_class.py $(DEMO)
	$(BIN)/examsmith grade $(DEMO) $(DEMO)/responses.csv

test: .venv/.development system
	$(BIN)/pytest -n auto -ra

lint: .venv/.development
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/.product system
	$(BIN)/python bench/run.py

sample: .venv/.product system
	rm -rf output/sample
	$(BIN)/examsmith generate --topic parabolic --items 9 --seed 7 --out output/sample
	rm output/sample/all-papers.pdf

system: .venv/.product
	@sh tools/install_pango.sh $(BIN)/python

.venv/.product: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[scan]"
	touch $@

.venv/.development: .venv/.product
	$(BIN)/python -m pip install --quiet --editable ".[scan,dev]"
	touch $@
