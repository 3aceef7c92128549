"""Tests of `Objective` in a user's own Optuna study: its value, pruning and tracking."""

import csv
from pathlib import Path

import numpy as np
import optuna
import pytest

import arptune
from tests import own_solvers
from tests.support import arptune_cli, artifact, mlflow_runs

INSTANCES = ["synthetic:6_1", "synthetic:8_1"]


def test_the_value_is_the_mean_score_of_runs_that_can_be_repeated():
    study = optuna.create_study(storage="sqlite:///mine.db")
    study.optimize(arptune.Objective("fat-rls", instances=INSTANCES, budget=30), n_trials=3)
    assert set(study.best_params) == {"d_ini_ratio", "beta", "k_ratio"}
    scores = []
    for run in study.best_trial.user_attrs["arptune"]["runs"]:
        again = arptune.solve(run["instance"], "fat-rls", 30, run["seed"], params=study.best_params)
        scores.append(
            100 * (again.objective / arptune.solve(run["instance"], "greedy").objective - 1)
        )
    assert study.best_value == pytest.approx(np.mean(scores))


@pytest.mark.filterwarnings("ignore::optuna.exceptions.ExperimentalWarning")
@pytest.mark.parametrize("pruner", ["MedianPruner", "WilcoxonPruner", "HyperbandPruner"])
def test_any_pruner_prunes(pruner):
    study = optuna.create_study(
        study_name="s",
        sampler=optuna.samplers.RandomSampler(0),
        pruner=getattr(optuna.pruners, pruner)(),
    )
    study.optimize(arptune.Objective(own_solvers.planted, INSTANCES, 20, repeats=6), n_trials=20)
    assert {trial.user_attrs["arptune"]["state"] for trial in study.trials} == {
        "complete",
        "pruned",
    }
    assert len(study.best_trial.user_attrs["arptune"]["runs"]) == 12


def test_a_study_that_maximises_is_refused():
    with pytest.raises(arptune.InputError, match="minimize"):
        optuna.create_study(direction="maximize").optimize(arptune.Objective("umm", INSTANCES), 1)


def test_a_users_own_study_is_tracked_and_its_trials_exported(tmp_path):
    objective = arptune.Objective("fat-rls", INSTANCES, 20, space={"k": 3})
    study = optuna.create_study(study_name="mine")
    study.optimize(objective, n_trials=2)
    for _ in range(2):
        study.optimize(objective, n_trials=2, n_jobs=2, callbacks=[arptune.track(objective)])
    (parent,), runs = mlflow_runs(tmp_path, "mine", "study"), mlflow_runs(tmp_path, "mine", "trial")
    assert parent.info.status == "FINISHED"
    assert sorted(run.data.metrics["score"] for run in runs) == sorted(
        t.value for t in study.trials
    )
    arptune_cli("export", "--run", runs[0].info.run_id, "-o", "mine.yaml")
    config, row = (
        arptune.load_config(Path("mine.yaml")),
        next(csv.DictReader(artifact(tmp_path, runs[0], "runs.csv").decode().splitlines())),
    )
    again = arptune.solve(
        row["instance"], config.solver, config.budget, int(row["seed"]), config.init, config.params
    )
    assert again.objective == float(row["objective"])
