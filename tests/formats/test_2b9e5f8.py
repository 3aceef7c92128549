"""Tests that everything that commit 2b9e5f8 stored opens, resumes and exports."""

import json
import pickle
import sqlite3
from contextlib import closing
from pathlib import Path

import optuna
import pandas as pd
import pytest

import arptune
from tests.support import arptune_cli, arptune_json, mlflow_runs, restored, stored_study

QUIET = {"workers": 1, "progress": False}
STORAGE = "sqlite:///optuna.db"


def test_a_finished_sweep_keeps_its_runs_and_exports_the_same_values(tmp_path):
    folder = restored("2b9e5f8-sweep", tmp_path)
    cells = ["finished-n5-random-8", "finished-n7-random-8"]
    before = [stored_study(folder, cell) for cell in cells]
    logged = {run.info.run_id for run in mlflow_runs(folder, "finished", "trial")}

    sweep = arptune.tune(folder / "study.toml", dir=folder, **QUIET)
    assert [stored_study(folder, cell) for cell in cells] == before
    assert {run.info.run_id for run in mlflow_runs(folder, "finished", "trial")} == logged
    assert "Verdict" in sweep.studies[0].report().html
    assert sweep.report().path.exists()
    for file in ("config.toml", "config.json", "config.yaml"):
        theirs = arptune.load_config(folder / file)
        arptune_cli("export", "finished", "-o", file, cwd=folder)
        assert arptune.load_config(folder / file) == theirs == sweep.config_for()


@pytest.mark.parametrize("file", ["config.toml", "config.json", "config.yaml"])
def test_a_config_by_size_runs_with_the_nearest_sizes_values(tmp_path, file):
    folder = restored("2b9e5f8-sweep", tmp_path)
    config = arptune.load_config(folder / file)
    winners = [study.params for study in arptune.load_study("finished", folder).studies]
    assert winners[0] != winners[1]
    assert [config.params_at(n) for n in (5, 7)] == winners
    run = arptune.solve("synthetic:7_1", config)
    same = arptune.solve("synthetic:7_1", "fat-rls", budget=8, params=winners[1])
    assert run.improvements == same.improvements


@pytest.mark.slow
def test_an_interrupted_sweep_ends_as_that_release_would_have_ended_it(tmp_path):
    folder = restored("2b9e5f8-interrupted-sweep", tmp_path)
    assert len(stored_study(folder, "halfway-n7-random-8").trials) == 17
    sweep = arptune.tune(folder / "study.toml", dir=folder, **QUIET)
    uninterrupted = json.loads((folder / "uninterrupted.json").read_text())
    assert [study.name for study in sweep.studies] == list(uninterrupted)
    for study, theirs in zip(sweep.studies, uninterrupted.values(), strict=True):
        trials = [trial.config.params for trial in stored_study(folder, study.name).trials]
        assert trials == list(map(pytest.approx, theirs["trials"]))
        assert study.params == pytest.approx(theirs["params"])
        assert [study.test.default, study.test.tuned] == pytest.approx(
            [theirs["default"], theirs["tuned"]]
        )
    sweep.export("tuned.toml")
    assert arptune.load_config("tuned.toml") == sweep.config_for()


@pytest.mark.slow
def test_a_comparison_is_listed_and_gives_the_same_runs(tmp_path):
    folder = restored("2b9e5f8-comparison", tmp_path)
    (listed,) = arptune_json("list", cwd=folder)["comparisons"]
    assert (listed["name"], listed["state"]) == ("three", "finished")
    assert "MRPD" not in listed["verdict"]  # it stored the lowest mean, which no test confirmed

    contest = arptune.compare(folder / "comparison.toml", dir=folder, **QUIET)
    theirs = pd.read_csv(folder / "runs.csv")
    assert list(contest.runs.objective) == pytest.approx(list(theirs.objective))
    with closing(sqlite3.connect(folder / "comparisons.db")) as database:
        assert database.execute("SELECT count(*) FROM runs").fetchone()[0] >= len(theirs) == 24


def own_objective():
    return arptune.Objective("fat-rls", sizes=[5, 8], source="synthetic", budget=8, seed=3)


@pytest.mark.slow
@pytest.mark.parametrize("is_pickled", [False, True], ids=["made again", "from pickles"])
def test_a_users_own_study_goes_on_as_it_would_have(tmp_path, monkeypatch, is_pickled):
    monkeypatch.chdir(folder := restored("2b9e5f8-own-study", tmp_path))
    objective = own_objective()
    sampler = arptune.ModelSampler(objective, seed=1)
    if is_pickled:
        objective = pickle.loads(Path("objective.pickle").read_bytes())
        sampler = pickle.loads(Path("sampler.pickle").read_bytes())
    logged = {run.info.run_id for run in mlflow_runs(folder, "mine", "trial")}
    study = optuna.load_study(study_name="mine", storage=STORAGE, sampler=sampler)
    study.optimize(objective, 8, callbacks=[arptune.track(objective)])

    theirs = json.loads(Path("continued.json").read_text())
    for trial, expected in zip(study.trials[30:], theirs, strict=True):
        assert trial.params == pytest.approx(expected["params"])
        assert trial.value == pytest.approx(expected["value"])
    now = {run.info.run_id for run in mlflow_runs(folder, "mine", "trial")}
    assert (len(logged), len(now), logged < now) == (30, 38, True)
    answer = arptune.conclude(study, objective, test={"max_runs": 20})
    answer.export("tuned.toml")
    assert arptune.load_config("tuned.toml").params == answer.params


def test_a_concluded_study_of_a_users_own_gives_the_same_answer_again(tmp_path, monkeypatch):
    monkeypatch.chdir(restored("2b9e5f8-own-study", tmp_path))
    study = optuna.load_study(study_name="concluded", storage=STORAGE)
    answer = arptune.conclude(study, own_objective(), test={"max_runs": 20})
    theirs = json.loads(Path("concluded.json").read_text())
    assert answer.params == pytest.approx(theirs["params"])
    assert answer.test.default == pytest.approx(theirs["default"])
    assert (len(study.trials), answer.test.number) == (theirs["trials"], 1)
