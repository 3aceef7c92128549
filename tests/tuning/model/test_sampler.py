"""Tests of `ModelSampler` in a user's own Optuna study."""

import pickle
import subprocess
import sys
from collections import defaultdict
from contextlib import ExitStack

import numpy as np
import optuna
import pytest

import arptune
from tests import own_solvers
from tests.support import run_untracked, started
from tests.support.own_study import GRADED, graded, miss, modelled, records, tasks_of

pytestmark = pytest.mark.usefixtures("quiet_and_uncertified")

DEFAULTS = {each.name: each.default for each in own_solvers.graded.parameters}


def late_miss(study):
    late = [trial.params for trial in study.trials[-36:] if trial.params not in (DEFAULTS, {})]
    return np.median([miss(params) for params in late])


def assert_in_rounds(study, size=12):
    """Each round has the defaults and its own tasks, which all its trials share."""
    tasks, configs = defaultdict(set), defaultdict(list)
    for number, record in enumerate(records(study)):
        assert record["round"] == number // size
        tasks[record["round"]].add(tasks_of(record))
        configs[record["round"]].append(record["config"]["params"])
    assert {len(own) for own in tasks.values()} == {1}
    instances = [name for (own,) in tasks.values() for name, _ in own]
    assert len(set(instances)) == len(instances)
    assert all(DEFAULTS in own for own in configs.values())


@pytest.mark.slow
def test_it_proposes_what_tune_does_and_homes_in():
    objective = graded()
    study = modelled(objective)
    study.optimize(objective, 120)
    assert_in_rounds(study)
    assert late_miss(study) < 0.3  # by chance it is 0.55

    train = {"source": "synthetic", "sizes": [7]}
    settings = {"solver": GRADED, "budget": 60, "trials": 122, "train": train, "ablation": False}
    tuned = run_untracked(settings, test={"max_runs": 6})
    assert [(t.config.params, t.score) for t in tuned.trials[:120]] == [
        (t.params, t.value) for t in study.trials
    ]


@pytest.mark.slow
def test_ask_and_tell_a_reload_and_a_pickle_change_nothing():
    objective = graded()
    whole = modelled(objective)
    whole.optimize(objective, 50)
    stored = {"storage": "sqlite:///mine.db", "study_name": "mine", "load_if_exists": True}
    modelled(objective, **stored).optimize(objective, 29)
    objective = pickle.loads(pickle.dumps(objective))
    study = modelled(objective, **stored)
    study.optimize(objective, 7)
    study.sampler = pickle.loads(pickle.dumps(study.sampler))
    for count in (12, 2):
        for trial in [study.ask() for _ in range(count)]:
            study.tell(trial, objective(trial))
    assert [(t.params, t.value) for t in study.trials] == [
        (t.params, t.value) for t in whole.trials
    ]
    other = modelled(objective, seed=1)
    other.optimize(objective, 2)
    assert other.trials[1].params != whole.trials[1].params


def test_an_enqueued_trial_joins_its_round_and_the_defaults_still_run():
    objective = graded()
    study = modelled(objective)
    study.enqueue_trial({"x": 0.11, "y": 0.22})
    study.enqueue_trial({"x": 0.33})
    study.optimize(objective, 24)
    assert_in_rounds(study)
    ran = [record["config"]["params"] for record in records(study)]
    assert ran[:3] == [{"x": 0.11, "y": 0.22}, DEFAULTS | {"x": 0.33}, DEFAULTS]


def test_defaults_outside_the_space_run_all_the_same():
    objective = graded("fat-rls", budget=10, space={"d_ini": {"low": 1, "high": 6}, "beta": [2, 3]})
    study = modelled(objective)
    study.enqueue_trial({"d_ini": 2, "beta": 3, "k_ratio": 0.5})
    study.optimize(objective, 3)
    enqueued, defaults, sampled = (record["config"]["params"] for record in records(study))
    assert (enqueued["d_ini"], defaults["d_ini_ratio"], defaults["beta"]) == (2, 0.5, 1.2)
    assert (study.trials[1].params, study.trials[2].params) == ({}, sampled)


def test_a_small_space_has_small_rounds():
    objective = graded(space={"x": [DEFAULTS["x"], 0.65, 0.7], "y": DEFAULTS["y"]})
    study = modelled(objective)
    study.optimize(objective, 9)
    assert_in_rounds(study, size=3)


@pytest.mark.slow
@pytest.mark.parametrize("stop", [optuna.TrialPruned, KeyError])
def test_it_shuns_what_is_pruned_or_fails(stop):
    objective = graded()

    def wrapper(trial):
        score = objective(trial)
        if trial.params["x"] > 0.5:
            raise stop
        return score

    study = modelled(objective)
    study.optimize(wrapper, 144, catch=KeyError)
    stopped = [trial.state.name != "COMPLETE" for trial in study.trials]
    assert np.mean(stopped[:24]) > 0.35 > 0.25 > np.mean(stopped[-60:])
    assert arptune.conclude(study, objective, test={"max_runs": 20}).params["x"] <= 0.5


def test_an_interruption_is_not_held_against_a_config():
    calls = []

    def search(budget, rng, x, y):
        calls.append(1)
        if len(calls) == 1:
            raise KeyboardInterrupt
        own_solvers.graded.search(budget, rng, x, y)

    objective = graded(arptune.Solver(search, own_solvers.graded.parameters))
    study = modelled(objective)
    with pytest.raises(KeyboardInterrupt):
        study.optimize(objective, 1)
    study.optimize(objective, 12)
    assert study.trials[12].params == DEFAULTS


@pytest.mark.slow
def test_it_minimises_what_the_function_returns(caplog):
    objective = graded()

    def wrapper(trial):
        trial.suggest_float("own", 0, 1)
        return objective(trial) + 300 * abs(trial.params["x"] - 0.45)

    study = modelled(objective)
    study.optimize(wrapper, 96)
    assert caplog.text.count("draws own at random") == 1
    assert len({trial.params["own"] for trial in study.trials}) == 96
    answer = arptune.conclude(study, objective, test={"max_runs": 20})
    assert answer.params["x"] == pytest.approx(0.45, abs=0.07)
    assert "not the Objective's scores" in caplog.text
    assert "winner has no value for own" in caplog.text


def test_it_learns_from_another_samplers_trials():
    objective = graded()
    study = optuna.create_study(sampler=optuna.samplers.RandomSampler(0))
    study.optimize(objective, 30)
    study.sampler = arptune.ModelSampler(objective)
    study.optimize(objective, 6)
    assert study.trials[30].params == DEFAULTS
    assert np.median([miss(trial.params) for trial in study.trials[31:]]) < 0.25


def test_another_objective_than_the_samplers_is_noticed(caplog):
    study = modelled(graded(budget=4))
    study.optimize(graded(budget=5), 25)
    assert {record["round"] for record in records(study)} == {None}
    assert "No trial has called the Objective" in caplog.text


@pytest.mark.slow
@pytest.mark.parametrize("workers", [1, 2])
def test_n_jobs(workers):
    with graded(workers=workers) as objective:
        study = modelled(objective)
        study.optimize(objective, 120, n_jobs=3)
    assert_in_rounds(study)
    assert late_miss(study) < 0.3


WORKER = """
import optuna, pathlib, sys, time
from tests.support.own_study import graded, modelled
objective = graded()
study = modelled(objective, study_name="mine", storage="sqlite:///mine.db", load_if_exists=True)
study.optimize(objective, 1)
pathlib.Path(sys.argv[1] + ".ready").touch()
while len(list(pathlib.Path().glob("*.ready"))) < 2:
    time.sleep(0.01)
study.optimize(objective, 59)
"""


@pytest.mark.slow
def test_two_processes_on_one_storage():
    study = optuna.create_study(study_name="mine", storage="sqlite:///mine.db")
    with ExitStack() as stack:
        commands = ([sys.executable, "-c", WORKER, number] for number in range(2))
        both = [stack.enter_context(started(each, stderr=subprocess.DEVNULL)) for each in commands]
        assert [process.wait(300) for process in both] == [0, 0]
    assert_in_rounds(study)
    assert len({repr(trial.params) for trial in study.trials[:12]}) == 12
    assert late_miss(study) < 0.3


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: arptune.ModelSampler("umm"), "takes an arptune.Objective"),
        (lambda: arptune.ModelSampler(graded(), seed=-1), "seed"),
        (lambda: arptune.ModelSampler(graded("random")), "nothing to tune"),
    ],
)
def test_misuse(make, reason):
    with pytest.raises(arptune.InputError, match=reason):
        make()
