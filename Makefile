PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable
PYTEST := $(BIN)/pytest --numprocesses auto --dist worksteal
EXTRAS ?= cmaes,dask,docs,postgres,test,lint
# The tests that lean most on Optuna, MLflow, SQLAlchemy and matplotlib.
OLDEST_TESTS := tests/stores tests/formats tests/tracking tests/reports \
	tests/end_to_end/test_smoke.py tests/end_to_end/test_any_optuna_sequence.py \
	tests/api/test_compare.py tests/api/test_conclude.py tests/api/test_objective_workers.py \
	tests/api/test_track.py tests/base/test_outputs.py tests/base/test_secrets.py \
	tests/comparing/test_overall.py tests/comparing/test_significance.py \
	tests/tuning/test_ablation.py tests/tuning/test_allowed_configs.py \
	tests/tuning/test_optuna_suggestion.py tests/tuning/model/test_config_assignment.py \
	tests/tuning/model/test_sampler.py tests/tuning/model/test_sampler_conformance.py

.PHONY: demo docs test test-quick test-slow test-all test-oldest lint install

demo: install
	$(BIN)/arptune tune studies/quickstart.toml

test: .venv/test-tools
	$(PYTEST) -m "not slow" $(ARGS)

test-quick: test

test-slow: .venv/test-tools
	$(PYTEST) -m slow $(ARGS)

test-all: .venv/test-tools
	$(PYTEST) $(ARGS)

docs: .venv/test-tools
	$(BIN)/sphinx-build --quiet --fail-on-warning --fresh-env --doctree-dir .docs_cache docs docs/_site

test-oldest:
	$(PYTHON) -m venv --clear .venv-oldest
	$(PYTHON) tests/lower_bounds.py > .venv-oldest/lower-bounds.txt
	.venv-oldest/bin/pip install --quiet --no-compile --constraint .venv-oldest/lower-bounds.txt \
		--editable '.[cmaes,dask,postgres,test]'
	.venv-oldest/bin/pytest --numprocesses auto --dist worksteal $(OLDEST_TESTS) $(ARGS)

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
