"""Tests of conditional parameters, from their declaration to the export."""

import logging
from importlib.util import find_spec
from pathlib import Path

import optuna
import pytest

import arptune
from arptune import Choice, Integer, Real, Solver
from arptune.planning.study_file import SAMPLERS
from tests.own_solvers import branching
from tests.support import (
    TINY,
    arptune_cli,
    arptune_json,
    mlflow_runs,
    needs,
    read_plan,
    write_study,
)

BRANCHING = "tests.own_solvers:branching"
BRANCHES = [{"mode"}, {"mode", "x", "tune_y"}, {"mode", "x", "tune_y", "y"}]


def branch(params):
    return BRANCHES[(params["mode"] == "near") + params.get("tune_y", False)]


@pytest.mark.slow
@pytest.mark.parametrize("sampler", SAMPLERS)
def test_every_sampler_searches_only_what_is_active(study_of, sampler):
    if sampler == "gp":
        needs(find_spec("torch"), "PyTorch (the extra `gp`)")
    study = study_of(solver=BRANCHING, sampler=sampler, max_runs=None, trials=14, ablation=False)
    assert not [trial.reason for trial in study.trials if trial.state == "failed"]
    assert all(set(t.config.params) == branch(t.config.params) for t in study.trials)
    assert {len(trial.config.params) for trial in study.trials} == {1, 3, 4}


def test_the_model_finds_the_best_branch_and_the_ablation_walks_to_it(study_of):
    study = study_of(solver=BRANCHING, max_runs=900, budget=100)
    params = study.winner.config.params
    assert (params["x"], params["y"]) == pytest.approx((0.7, 0.3), abs=0.2)
    (step,) = study.outcome.ablation
    assert all(f"{name} = " in step.change for name in params)


def test_inactive_parameters_are_not_stored_logged_exported_or_shown(tmp_path):
    space = {"tune_y": False, "y": {"low": 0.0, "high": 0.5}}
    done = arptune_cli("tune", write_study(".", TINY, solver=BRANCHING, space=space, max_runs=60))
    assert "y is ignored, because it applies only when tune_y is True" in done.stderr
    assert "\ny " not in done.stdout
    for trial in optuna.load_study(study_name="tiny", storage="sqlite:///optuna.db").trials:
        assert set(trial.params) == branch(trial.params) - {"tune_y"}
    for run in mlflow_runs(tmp_path, "tiny", "trial"):
        assert ("x" in run.data.params) == (run.data.params["mode"] == "near")
    arptune_cli("export", "tiny", "--trial", 0, "-o", "defaults.toml")
    assert arptune.load_config("defaults.toml").params == {"mode": "far"}


def test_an_objective_suggests_only_what_is_active():
    study = optuna.create_study(sampler=optuna.samplers.RandomSampler(0))
    study.optimize(arptune.Objective(branching, ["synthetic:5_1"], 10), n_trials=15)
    assert {frozenset(trial.params) for trial in study.trials} == set(map(frozenset, BRANCHES))


def test_an_inactive_value_is_ignored_aloud_and_an_inherited_one_quietly(caplog):
    with caplog.at_level(logging.WARNING):
        arptune.solve("synthetic:5_1", branching, 10, params={"x": 0.7})  # it asserts the default
    assert "x is ignored: it is active only when mode is near" in caplog.text
    Path("near.toml").write_text(f'solver = "{BRANCHING}"\nparams = {{ mode = "near", x = 0.7 }}')
    command = "solve", "synthetic:5_1", "--config", "near.toml", "--param", "mode=far"
    assert arptune_json(*command)["params"] == {"mode": "far"}


def test_a_fixed_conditional_value_is_part_of_the_studys_meaning():
    first, second = (
        read_plan(write_study(".", TINY, solver=BRANCHING, space={"x": x})) for x in (0.3, 0.4)
    )
    assert first.design() != second.design()
    assert first.space.complete(BRANCHING, {"mode": "near"})["x"] == 0.3


@pytest.mark.parametrize(
    ("when", "message"),
    [
        ({"mod": ["a"]}, "Did you mean 'mode'"),
        ({"mode": ["c"]}, "one of a, b"),
        ({"mode": "a"}, "List the values"),
        ({"mode": []}, "List the values"),
        ({"rate": [0.5]}, "Choice or an Integer"),
        ({"count": [1]}, "cycle"),
        ("mode", "must be a dict"),
    ],
    ids=str,
)
def test_a_bad_condition_is_refused_where_it_is_declared(when, message):
    others = [Choice("mode", "a", ["a", "b"]), Real("rate", 0.5, 0, 1)]
    with pytest.raises(arptune.InputError, match=message):
        Solver(print, [*others, Integer("count", 1, 1, 3, when=when)])
