"""Tests that the real values that a search chose are rounded before the final race."""

from dataclasses import replace

import optuna
import pytest
from hypothesis import given
from hypothesis import strategies as st

import arptune
from arptune.tuning.rounding import rounded_config
from tests.support import FRESH, read_plan, write_study

GRADED = FRESH | {"solver": "tests.own_solvers:graded", "budget": 30, "ablation": False}
GRADED |= {"max_runs": 300, "space": {"x": {"low": 0.00123, "high": 0.9871}, "y": 0.3}}


def is_short(value):
    return value == float(f"{value:.3g}")


def rounded(params, given=(), **changes):
    plan = read_plan(write_study(".", FRESH, **changes))
    configs = [plan.config("fat-rls", plan.defaults.params | each) for each in (params, *given)]
    return rounded_config(plan, configs[0], configs[1:]).params


@pytest.mark.parametrize("sampler", ["model", "tpe", "grid"])
def test_the_config_that_races_and_is_tested_is_the_rounded_one(study_of, tasks_run, sampler):
    study = study_of(GRADED, sampler=sampler)
    challenger = study.trials[study.outcome.race.challenger].config
    assert challenger.params["x"] not in (0.2, 0.00123, 0.9871)
    assert all(map(is_short, challenger.params.values()))
    tested = {run.instance for run in study.outcome.test.default_runs}
    on_the_test = [task.config for task in tasks_run if task.instance.name in tested]
    assert challenger in on_the_test
    assert all(config in (challenger, study.defaults) for config in on_the_test)


def test_three_digits_unless_a_whole_argument_would_change():
    assert rounded({"beta": 3.2066056200126})["beta"] == 3.21
    # At n = 8, a ratio of 0.375 would give d_ini = 3 in place of 2.
    assert rounded({"d_ini_ratio": 0.374961234})["d_ini_ratio"] == 0.37496
    assert rounded({"d_ini_ratio": 0.364961234})["d_ini_ratio"] == 0.365


def test_more_digits_near_an_end_and_in_a_narrow_range():
    assert rounded({"beta": 2.34567}, space={"beta": {"high": 2.3459}})["beta"] == 2.3457
    narrow = {"beta": {"low": 2.0, "high": 2.01}}
    assert rounded({"beta": 2.0043219}, space=narrow)["beta"] == 2.0043


@pytest.mark.parametrize(
    "changes",
    [
        {"space": {"beta": 2.34567}},
        {"space": {"beta": [1.5, 2.34567]}},
        {"space": {"beta": {"high": 2.34567}}},
        {"space": {"beta": {"low": 1.34567, "high": 3.0, "step": 0.5}}},
        {"enqueue": [{"beta": 2.34567}]},
        {"given": [{"beta": 2.34567}]},
    ],
    ids=["fixed", "listed", "an end", "a step", "enqueued", "enqueued in Optuna"],
)
def test_a_value_that_the_user_gave_stays(changes):
    assert rounded({"beta": 2.34567}, **changes)["beta"] == 2.34567


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    return read_plan(write_study(tmp_path_factory.mktemp("plan"), FRESH))


@given(st.floats(0.05, 1), st.floats(1, 10), st.floats(0, 1), st.floats(-1.5, 1.5))
def test_rounding_keeps_d_ini_and_k_and_stays_in_the_space(plan, ratio, beta, k, exponent):
    values = {"d_ini_ratio": ratio, "beta": beta, "k_ratio": k, "d_ini_exponent": exponent}
    config = plan.config("fat-rls", values)
    short = rounded_config(plan, config)
    assert plan.space.holds("fat-rls", short.params)
    for n in plan.sizes:
        before, after = config.arguments_at(n), short.arguments_at(n)
        assert (after["d_ini"], after["k"]) == (before["d_ini"], before["k"])
        assert after["beta"] == pytest.approx(before["beta"], rel=0.006)
    assert rounded_config(replace(plan, rounds_values=False), config) == config


def test_the_answer_of_a_users_own_study_is_rounded_but_not_its_fixed_value():
    space = {"x": {"low": 0.0123, "high": 0.9871}}
    objective = arptune.Objective(
        GRADED["solver"], sizes=[6], source="synthetic", budget=30, space=space
    )
    sampler = optuna.samplers.PartialFixedSampler({"y": 0.30123}, arptune.ModelSampler(objective))
    study = optuna.create_study(sampler=sampler)
    study.optimize(objective, 48)
    params = arptune.conclude(study, objective, test={"max_runs": 20}).params
    assert params["y"] == 0.30123
    assert params["x"] != 0.2
    assert is_short(params["x"])
