PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable
EXTRAS ?= cmaes,dask,docs,postgres,test,lint

.PHONY: demo docs test test-quick test-oldest lint install

demo: install
	$(BIN)/arptune tune studies/quickstart.toml

test: .venv/test-tools
	$(BIN)/pytest --numprocesses auto --dist worksteal $(ARGS)

test-quick: .venv/test-tools
	$(BIN)/pytest --numprocesses logical --dist worksteal @tests/quick.txt $(ARGS)

docs: .venv/test-tools
	$(BIN)/sphinx-build --quiet --fail-on-warning --fresh-env --doctree-dir .docs_cache docs docs/_site

test-oldest:
	$(PYTHON) -m venv --clear .venv-oldest
	$(PYTHON) tests/lower_bounds.py > .venv-oldest/lower-bounds.txt
	.venv-oldest/bin/pip install --quiet --no-compile --constraint .venv-oldest/lower-bounds.txt \
		--editable '.[cmaes,dask,postgres,test]'
	.venv-oldest/bin/pytest --numprocesses auto --dist worksteal tests/cli/test_smoke.py \
		tests/stores tests/formats tests/tracking tests/faults/test_stores.py \
		tests/faults/test_one_writer.py tests/reports tests/own_study $(ARGS)

lint: .venv/test-tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

install: .venv/installed

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

.venv/test-tools: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) '.[$(EXTRAS)]'
	touch $@ .venv/installed
