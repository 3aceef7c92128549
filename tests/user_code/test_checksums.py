"""Tests that an edit of a solver's files is noticed, so that two versions are never mixed."""

import json
import tomllib
from pathlib import Path

import optuna
import pytest

import arptune
from arptune.execution.config import Config
from arptune.execution.task import Task
from arptune.problem.instance_names import load_instance_data
from arptune.user_code.solver_lookup import find_solver
from tests.support import (
    TINY,
    arptune_cli,
    arptune_json,
    artifact,
    assert_mirrored,
    mlflow_runs,
    pool_for,
    restored,
    stored_study,
    write_study,
)

SOLVER = """
import arptune

def search(budget, rng, x):
    from helper import TRIES

    for _ in range(TRIES):
        budget.evaluate(rng.permutation(budget.n))

solver = arptune.Solver(search, [arptune.Real("x", 0.5, 0, 1)])
"""
SETTINGS = TINY | {"solver": "mine:solver", "max_runs": 40}


@pytest.fixture(autouse=True)
def own_solver():
    Path("mine.py").write_text(SOLVER)
    Path("helper.py").write_text("TRIES = 1")


def edit():
    Path("helper.py").write_text("TRIES = 10")


@pytest.mark.slow
def test_an_edit_stops_the_study_until_the_user_chooses(tmp_path):
    arptune_cli("tune", write_study(".", SETTINGS))
    before = stored_study(".", "tiny")
    edit()
    said = arptune_cli("tune", "study.toml", status=2).stderr
    assert all(words in said for words in ("code of helper has", "--fresh", "--keep-trials"))
    assert stored_study(".", "tiny") == before

    (note,) = arptune.tune("study.toml", keep_trials=True, progress=False).code_changes
    assert "helper changed" in note
    assert "and the verdict" in note
    (run,) = mlflow_runs(tmp_path, "tiny", "study")
    assert note in artifact(tmp_path, run, "report.html").decode()

    # The choice holds, and no stage of the earlier code is reused.
    (note,) = arptune_json("tune", write_study(".", SETTINGS, max_runs=60))["code_changes"]
    study = stored_study(".", "tiny")
    assert ("verdict" in note, study.trials[: len(before.trials)]) == (False, before.trials)
    assert {run.evaluations for run in study.outcome.test.default_runs} == {10}
    first = next(r for r in mlflow_runs(tmp_path, "tiny", "trial") if "#1 " in r.info.run_name)
    for which in (["tiny"], ["--run", first.info.run_id]):
        exported = tomllib.loads(arptune_cli("export", *which).stdout)
        assert exported["provenance"]["code_changes"] == [note]


@pytest.mark.slow
def test_fresh_sets_the_old_study_aside_whole(tmp_path):
    arptune_cli("tune", write_study(".", SETTINGS))
    before = stored_study(".", "tiny")
    edit()
    assert "'tiny-old-1'" in arptune_cli("tune", "study.toml", "--fresh").stderr
    old, new = stored_study(".", "tiny-old-1"), stored_study(".", "tiny")
    assert (old.trials, old.outcome) == (before.trials, before.outcome)
    assert ({t.runs[0].evaluations for t in new.trials}, new.code_changes) == ({10}, [])
    for study in (old, new):
        assert_mirrored(tmp_path, study)

    arptune.tune(write_study(".", SETTINGS, budget=15), fresh=True, progress=False)
    assert stored_study(".", "tiny-old-2").uid == new.uid
    with pytest.raises(arptune.InputError, match="either --fresh or --keep-trials"):
        arptune.tune("study.toml", fresh=True, keep_trials=True)


def test_a_study_that_knows_only_its_solvers_own_module(tmp_path):
    folder = restored("v1-own-solver", tmp_path)
    before, source = stored_study(folder, "own"), (folder / "mine.txt").read_text()
    (folder / "mine.py").write_text(source + "# edited\n")
    assert "has changed" in arptune_cli("tune", "study.toml", cwd=folder, status=2).stderr
    (folder / "mine.py").write_text(source)
    assert arptune_json("tune", "study.toml", cwd=folder)["code_changes"] == []
    assert stored_study(folder, "own").trials[: len(before.trials)] == before.trials != []


def test_which_modules_count():
    from arptune.user_code.checksums import code_checksums

    files = {
        "kit/__init__.py": "",
        "kit/solver.py": "import numpy, json\nfrom mine import solver\nfrom . import moves\n"
        "def later():\n    import importlib, absent\n    importlib.import_module('plugin')\n",
        "kit/moves.py": "def later():\n    from .deep.er import thing\n    from . import solver",
        "kit/deep/er.py": "raise SystemExit('never run')",
        "kit/unused.py": "",
        "plugin.py": "not even Python",
    }
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)
    found = set(code_checksums({name: find_solver(name) for name in ("kit.solver:solver", "umm")}))
    assert found == {"kit", "kit.solver", "kit.moves", "kit.deep.er", "plugin", "mine", "helper"}


def test_a_worker_that_starts_after_an_edit_runs_nothing():
    Path("mine.py").write_text("from tests.own_solvers import faulty as solver")
    find_solver("mine:solver")
    instance = load_instance_data("synthetic:4_1")
    sound, crash = (
        Task(Config("mine:solver", {"fault": fault}, "random", 5), instance, 1)
        for fault in ("none", "crash once")
    )
    with pool_for(["mine:solver"], workers=1) as pool:
        list(pool.results_in_order([sound]))
        Path("mine.py").write_text("from tests.own_solvers import bad_default as solver")
        with pytest.raises(arptune.ArptuneError, match="a worker found in mine"):
            list(pool.results_in_order([crash]))


@pytest.mark.slow
def test_a_comparison_runs_again_after_an_edit_of_a_helper():
    command = "compare", "--solver", "mine:solver", "--instance", "synthetic:8_1", "--json"
    first = json.loads(arptune_cli(*command).stdout)["results"][0]["median"]
    edit()
    assert json.loads(arptune_cli(*command).stdout)["results"][0]["median"] < first


def test_a_users_own_optuna_study_gets_a_warning(caplog):
    study = optuna.create_study()
    for step in (lambda: None, lambda: None, edit):
        assert "has changed" not in caplog.text
        step()
        study.optimize(arptune.Objective("mine:solver", ["synthetic:4_1"]), n_trials=2)
    assert caplog.text.count("code of helper has changed") == 1
