"""Tests of `arptune.track`, which mirrors a user's own Optuna study in MLflow."""

import json
import os
import pickle
import subprocess
import sys
from collections import Counter
from contextlib import ExitStack
from pathlib import Path

import optuna
import pytest

import arptune
from tests.support import mlflow_client, mlflow_runs, restored, started

INSTANCES = ["synthetic:5_1", "synthetic:6_1"]


def by_number(where, name):
    runs = mlflow_runs(where, name, "trial")
    numbered = {int(run.data.tags["arptune.trial"]): run for run in runs}
    assert len(numbered) == len(runs)
    return numbered


def test_states_and_values_are_optunas(tmp_path):
    objective = arptune.Objective("fat-rls", INSTANCES, 10)

    def wrapper(trial):
        penalty = trial.suggest_float("penalty (own)", 100, 200)
        if trial.number == 0:
            raise optuna.TrialPruned
        if trial.number == 1:
            return 500.0
        score = objective(trial)
        if trial.number == 2:
            raise optuna.TrialPruned
        if trial.number == 3:
            raise KeyError
        return {4: float("nan"), 5: score + penalty}.get(trial.number, score)

    study = optuna.create_study(study_name="mine")
    study.optimize(wrapper, 7, catch=KeyError, callbacks=[arptune.track(objective)])
    runs = [run for _, run in sorted(by_number(tmp_path, "mine").items())]
    states = ["pruned", "complete", "pruned", "failed", "failed", "complete", "complete"]
    assert [run.data.tags["arptune.state"] for run in runs] == states
    assert [run.info.status == "FAILED" for run in runs] == [state == "failed" for state in states]
    assert [run.data.metrics.get("score") for run in runs] == [
        trial.value if trial.state.name == "COMPLETE" else None for trial in study.trials
    ]
    penalty = float(runs[5].data.params["penalty__own_"])
    assert runs[5].data.metrics["mean_score"] == pytest.approx(study.trials[5].value - penalty)
    assert mlflow_runs(tmp_path, "mine", "study")[0].data.metrics["best_score"] == study.best_value


def test_a_study_may_go_on_with_more_instances(tmp_path, caplog):
    study = optuna.create_study(study_name="mine")
    for count in (1, 2):
        objective = arptune.Objective("fat-rls", INSTANCES[:count], 10)
        study.optimize(objective, 2, callbacks=[arptune.track(objective)])
    runs = by_number(tmp_path, "mine")
    assert [runs[number].data.metrics["runs"] for number in range(4)] == [1, 1, 2, 2]
    assert "Cannot log" not in caplog.text


def test_a_run_that_is_deleted_under_the_callback_costs_no_trial(tmp_path, caplog):
    study = optuna.create_study(study_name="mine")
    objective = arptune.Objective("fat-rls", INSTANCES, 10)
    callback = arptune.track(objective)
    study.optimize(objective, 1, callbacks=[callback])
    (parent,) = mlflow_runs(tmp_path, "mine", "study")
    mlflow_client(tmp_path).delete_run(parent.info.run_id)
    study.optimize(objective, 1, callbacks=[callback])
    assert sorted(by_number(tmp_path, "mine")) == [0, 1]
    assert "Cannot log" not in caplog.text


WORKER = f"""
import pathlib, sys, time, optuna, arptune
objective = arptune.Objective("fat-rls", {INSTANCES}, 10)
study = optuna.load_study(study_name="mine", storage="sqlite:///mine.db")
callback = arptune.track(objective)
arptune.solve("synthetic:5_1", "fat-rls", 3)
pathlib.Path(sys.argv[1], "ready").touch()
while len(list(pathlib.Path().glob("*/ready"))) < 3:
    time.sleep(0.01)
study.optimize(objective, 6, callbacks=[callback])
"""


@pytest.mark.slow
@pytest.mark.parametrize("machines", [1, 3])
def test_one_run_per_trial_from_several_processes(tmp_path, machines):
    """Processes with temporary folders of their own share no lock, as on different machines."""
    optuna.create_study(study_name="mine", storage="sqlite:///mine.db")
    with ExitStack() as stack:
        processes = []
        for number in range(3):
            Path(str(number)).mkdir()
            env = {"TMPDIR": str(tmp_path / str(number % machines))}
            command = [sys.executable, "-c", WORKER, number]
            processes.append(stack.enter_context(started(command, env=env, stderr=subprocess.PIPE)))
        for process in processes:
            said = process.communicate(timeout=300)[1]
            assert (process.returncode, b"Cannot log" in said) == (0, False), said.decode()
    (parent,), runs = mlflow_runs(tmp_path, "mine", "study"), by_number(tmp_path, "mine")
    trials = optuna.load_study(study_name="mine", storage="sqlite:///mine.db").trials
    assert {n: run.data.metrics["score"] for n, run in runs.items()} == {
        trial.number: trial.value for trial in trials
    }
    assert {run.data.tags["mlflow.parentRunId"] for run in runs.values()} == {parent.info.run_id}
    assert {run.info.status for run in [parent, *runs.values()]} == {"FINISHED"}


USER = f"""
import json, os, optuna, arptune
before = dict(os.environ)
objective = arptune.Objective("fat-rls", {INSTANCES}, 10)
callback = arptune.track(objective, dir="ours")
import mlflow
from mlflow import environment_variables as settings
mlflow.set_tracking_uri("sqlite:///mlflow.db")
before["MLFLOW_TRACKING_URI"] = os.environ.pop("MLFLOW_TRACKING_URI", None)
with mlflow.start_run(run_name="theirs"):
    optuna.create_study(study_name="mine").optimize(objective, 1, callbacks=[callback])
    mlflow.log_metric("own", 1)
print(json.dumps({{
    "added": [name for name in os.environ if "MLFLOW" in name and name not in before],
    "retries": settings.MLFLOW_HTTP_REQUEST_MAX_RETRIES.get(),
    "timeout": settings.MLFLOW_HTTP_REQUEST_TIMEOUT.get(),
}}))
"""


@pytest.mark.slow
def test_the_users_own_settings_and_runs_are_left_alone(tmp_path):
    env = {name: value for name, value in os.environ.items() if "MLFLOW_HTTP" not in name}
    done = subprocess.run([sys.executable, "-c", USER], env=env, capture_output=True, check=True)
    seen = json.loads(done.stdout)
    assert (seen["added"], seen["retries"] > 0, seen["timeout"]) == ([], True, 120)
    (theirs,) = mlflow_client(tmp_path).search_runs(["0"])
    assert (theirs.data.metrics, theirs.info.status) == ({"own": 1}, "FINISHED")
    assert list(by_number(tmp_path / "ours", "mine")) == [0]


@pytest.mark.parametrize("place", [0, 1])
def test_of_two_objectives_in_one_trial_the_tracked_one_is_logged(tmp_path, place):
    both = [arptune.Objective("fat-rls", [name], 10) for name in INSTANCES[:2]]
    study, callbacks = optuna.create_study(study_name="mine"), [arptune.track(both[place])]
    study.optimize(lambda trial: both[0](trial) + both[1](trial), 1, callbacks=callbacks)
    assert by_number(tmp_path, "mine")[0].data.tags["arptune.best_instance"] == INSTANCES[place]


def test_a_wrapped_objective_serves_two_directions(tmp_path):
    objective = arptune.Objective("fat-rls", INSTANCES, 10, repeats=7)
    study = optuna.create_study(study_name="mine", directions=["minimize", "maximize"])
    callbacks = [arptune.track(objective)]
    study.optimize(lambda trial: (objective(trial), trial.params["beta"]), 1, callbacks=callbacks)
    metrics = by_number(tmp_path, "mine")[0].data.metrics
    assert [metrics["value_0"], metrics["value_1"]] == study.trials[0].values


def test_the_best_score_has_one_point_for_each_trial(tmp_path):
    objective, study = (
        arptune.Objective("fat-rls", INSTANCES, 10),
        optuna.create_study(study_name="mine"),
    )
    for _ in range(2):  # each time with a new callback, as after a restart
        study.optimize(objective, 3, callbacks=[arptune.track(objective)])
    (parent,) = mlflow_runs(tmp_path, "mine", "study")
    history = mlflow_client(tmp_path).get_metric_history(parent.info.run_id, "best_score")
    values = [trial.value for trial in study.trials]
    assert sorted((m.step, m.value) for m in history) == [
        (i, min(values[: i + 1])) for i in range(6)
    ]


def test_the_callback_travels_to_another_process(tmp_path):
    objective = arptune.Objective("fat-rls", INSTANCES, 10)
    callback, study = arptune.track(objective), optuna.create_study(study_name="mine")
    study.optimize(objective, 1, callbacks=[callback])
    study.optimize(objective, 1, callbacks=[pickle.loads(pickle.dumps(callback))])
    assert sorted(by_number(tmp_path, "mine")) == [0, 1]


def trials_of_each_study(where, experiment):
    runs = mlflow_runs(where, experiment, "trial")
    return sorted(Counter(run.data.tags["mlflow.parentRunId"] for run in runs).values())


def test_a_copy_gets_runs_of_its_own_and_a_moved_study_keeps_its_runs(tmp_path):
    objective = arptune.Objective("fat-rls", INSTANCES, 10)

    def go_on(name, file, trials):
        study = optuna.create_study(
            study_name=name, storage=f"sqlite:///{file}", load_if_exists=True
        )
        study.optimize(objective, trials, callbacks=[arptune.track(objective)])

    go_on("one", "own.db", 1)
    source = {"from_study_name": "one", "from_storage": "sqlite:///own.db"}
    optuna.copy_study(**source, to_storage="sqlite:///own.db", to_study_name="two")
    optuna.copy_study(**source, to_storage="sqlite:///other.db")
    go_on("two", "own.db", 1)
    go_on("one", "other.db", 2)
    assert (trials_of_each_study(tmp_path, "one"), trials_of_each_study(tmp_path, "two")) == (
        [1, 3],
        [2],
    )
    Path("own.db").rename("moved.db")
    go_on("one", "moved.db", 1)
    assert trials_of_each_study(tmp_path, "one") == [2, 3]


def test_a_copy_of_a_study_that_an_earlier_release_tracked_gets_runs_of_its_own(
    tmp_path, monkeypatch
):
    monkeypatch.chdir(folder := restored("bf92e87-own-study", tmp_path))
    storage, before = "sqlite:///optuna.db", trials_of_each_study(folder, "mine")
    optuna.copy_study(
        from_study_name="mine", from_storage=storage, to_storage=storage, to_study_name="copy"
    )
    objective = arptune.Objective("fat-rls", INSTANCES, 10)
    copy = optuna.load_study(study_name="copy", storage=storage)
    copy.optimize(objective, 1, callbacks=[arptune.track(objective)])
    assert trials_of_each_study(folder, "mine") == before
    assert trials_of_each_study(folder, "copy") == [len(copy.trials)]
