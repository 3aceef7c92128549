"""Tests that the answer of `conclude` is a config that the user's study allows."""

import optuna
import pytest
from optuna.distributions import FloatDistribution
from optuna.samplers import PartialFixedSampler, RandomSampler

import arptune
from arptune.tuning.verdict_text import NEXT_STEPS
from tests.support.own_study import (
    DEFAULTS,
    Delegating,
    answer_of,
    graded,
    modelled,
    recorder,
    records,
)

pytestmark = [
    pytest.mark.usefixtures("quiet_and_uncertified"),
    pytest.mark.filterwarnings(
        "ignore::optuna.exceptions.ExperimentalWarning", "ignore:.*out of (the )?range"
    ),
]
RULED_OUT = "The defaults cannot be the winner"


@pytest.fixture(params=["model", "random"])
def study_for(request):
    if request.param == "model":
        return modelled
    return lambda objective, **keys: optuna.create_study(sampler=RandomSampler(0), **keys)


def constrained(objective, low, high):
    def function(trial):
        score = objective(trial)
        trial.set_constraint("x", max(low - trial.params["x"], trial.params["x"] - high))
        return score

    return function


def test_fixed_parameters_are_fixed_in_the_answer_even_after_a_reload(study_for):
    objective, storage = recorder(), optuna.storages.InMemoryStorage()
    study = study_for(objective, study_name="s", storage=storage)
    study.optimize(objective, 12)
    inner = PartialFixedSampler({"x": 1.5, "k": 15}, study.sampler)
    study.sampler = Delegating(PartialFixedSampler({"x": 0.0}, inner))
    study.optimize(objective, 12)
    answer = answer_of(optuna.load_study(study_name="s", storage=storage), objective)
    assert (answer.params["x"], answer.params["k"], set(answer.ranges)) == (0.0, 15, {"mode"})
    assert {(t.params["x"], t.params["k"]) for t in study.trials[12:]} == {(0.0, 15)}
    assert RULED_OUT in answer.summary


def test_an_answer_that_is_worse_than_ruled_out_defaults_does_not_advise_them():
    study = modelled(objective := recorder())
    study.sampler = PartialFixedSampler({"x": 0.0, "k": 1, "mode": "odd"}, study.sampler)
    study.optimize(objective, 2)
    answer = arptune.conclude(study, objective, test={"max_runs": 100})
    assert (answer.params["x"], answer.verdict) == (0.0, "worse")
    assert NEXT_STEPS["worse"] not in answer.summary
    assert RULED_OUT in answer.report().html


@pytest.mark.parametrize(("high", "is_ruled_out"), [(7, False), (3, True)])
def test_the_defaults_are_allowed_where_the_space_spells_them_otherwise(high, is_ruled_out):
    """Their d_ini_ratio means d_ini = 4 on eight asteroids."""
    space = {"d_ini": {"low": 1, "high": high}}
    study = modelled(objective := arptune.Objective("fat-rls", ["synthetic:8_1"], 5, space=space))
    study.optimize(objective, 3)
    assert (RULED_OUT in answer_of(study, objective).summary) == is_ruled_out


def test_a_fixed_solver_is_the_answer():
    objective = arptune.Objective(["fat-rls", "umm"], ["synthetic:5_1"], 12)
    study = modelled(objective)
    study.optimize(objective, 6)
    study.sampler = PartialFixedSampler({"solver": "umm"}, study.sampler)
    study.optimize(objective, 6)
    answer = answer_of(study, objective)
    assert [answer.solver, *(each.solver for each in answer.ranking)] == ["umm", "umm"]


def test_the_answer_lies_in_the_space_that_conclude_is_given(study_for, caplog):
    study = study_for(wide := recorder())
    study.optimize(wide, 24)
    assert answer_of(study, wide).params["x"] > 0.7
    narrow = recorder(x={"low": 0.3, "high": 0.7})
    answer = answer_of(study, narrow)
    assert all(0.3 <= x <= 0.7 for x in (answer.params["x"], *answer.ranges["x"]))
    assert RULED_OUT in answer.summary
    assert "with values outside the Objective's space" in caplog.text
    with pytest.raises(arptune.InputError, match="allows none of its complete trials"):
        answer_of(study, recorder(x=2.9))


@pytest.mark.parametrize(("low", "high"), [(0, 0.6), (0.4, 0.9)])
def test_the_answer_and_its_range_meet_the_constraints(study_for, low, high):
    study = study_for(objective := recorder())
    study.optimize(objective, 6)  # before there was a constraint
    study.optimize(constrained(objective, low, high), 30)
    answer = answer_of(study, objective)
    challenger = answer.challenger_params or answer.params
    assert all(low <= x <= high for x in (answer.params["x"], challenger["x"], *answer.ranges["x"]))
    assert RULED_OUT in answer.summary or low <= DEFAULTS["x"]
    assert all(trial.constraints["x"] <= 0 for trial in study.trials[36:])
    assert answer.plot().axes


def test_a_range_meets_a_constraint_whose_violations_never_run(study_for, caplog):
    study = study_for(objective := recorder())

    def skipping(trial):
        x = trial.suggest_float("x", 0, 2)
        trial.set_constraint("x", x - 1.2)
        return 1e3 if x > 1.2 else objective(trial)

    study.optimize(skipping, 24)
    assert answer_of(study, objective).ranges["x"][1] <= 1.2
    assert "add_trial" not in caplog.text


def test_a_value_for_an_inactive_parameter_is_warned_of(caplog):
    objective = graded("tests.own_solvers:branching", budget=5)
    study = optuna.create_study()
    study.enqueue_trial({"mode": "near", "x": 0.9})
    study.optimize(objective, 1)
    assert "does not hold" not in caplog.text
    study.enqueue_trial({"mode": "far", "x": 0.9})
    study.optimize(objective, 1)
    assert "A trial has a value for x, but that parameter is inactive" in caplog.text


@pytest.mark.filterwarnings("ignore:`constraints_func` has been deprecated")
def test_a_samplers_constraints_func_counts():
    sampler = optuna.samplers.TPESampler(seed=0, constraints_func=lambda t: [t.params["x"] - 0.5])
    study = optuna.create_study(sampler=sampler, pruner=optuna.pruners.NopPruner())
    study.optimize(objective := recorder(), 10)
    assert min(study.trials, key=lambda trial: trial.value).params["x"] > 0.5
    assert answer_of(study, objective).params == DEFAULTS | study.best_params


def test_the_model_steers_away_from_infeasible_configs():
    study = modelled(objective := recorder())
    study.optimize(constrained(objective, 0, 0.8), 72)
    infeasible = [trial.constraints["x"] > 0 for trial in study.trials]
    assert sum(infeasible[48:]) < sum(infeasible[:24]) / 2


@pytest.mark.parametrize("rejects", ["by its range", "by pruning", "by a penalty"])
def test_the_answer_is_one_that_the_users_function_accepts(study_for, rejects):
    objective = recorder()

    def function(trial):
        if rejects == "by its range":
            trial.suggest_float("x", 0.3, 0.9, log=True)
        elif not 0.3 <= trial.suggest_float("x", 0, 2) <= 0.9:
            if rejects == "by a penalty":
                return 1000
            raise optuna.TrialPruned
        return objective(trial)

    study = study_for(objective)
    study.optimize(function, 24)
    answer = answer_of(study, objective)
    assert 0.3 <= answer.params["x"] <= 0.9
    assert RULED_OUT in answer.summary


@pytest.mark.parametrize("name", ["x", "spare"])
def test_one_trial_with_a_narrow_range_does_not_bind_the_study(name):
    study = optuna.create_study(sampler=RandomSampler(0))
    study.optimize(objective := recorder(), 8)
    trial = study.ask({name: FloatDistribution(0, 0.01)})
    study.tell(trial, objective(trial) + 100)
    assert answer_of(study, objective).params == DEFAULTS | study.best_params


def test_a_final_race_fits_a_study_whose_trials_had_a_list_of_values():
    study = modelled(listed := recorder(x=[0.2, 0.5]), storage="sqlite:///mine.db")
    study.optimize(listed, 6)
    answer = answer_of(study, recorder())
    assert [record["finalist"] for record in records(study)[5:]] == [False, True, True]
    assert answer.params in [record["config"]["params"] for record in records(study)[6:]]


def test_restrictions_that_contradict_each_other_are_refused():
    study = optuna.create_study(sampler=PartialFixedSampler({"x": 1.0}, RandomSampler(0)))
    study.optimize(objective := recorder(x=0.5), 1)
    with pytest.raises(arptune.InputError, match="PartialFixedSampler fixes x at 1"):
        answer_of(study, objective)
    study, objective = optuna.create_study(), recorder()
    study.optimize(lambda trial: trial.suggest_float("x", 2.5, 3) + objective(trial), 1)
    with pytest.raises(arptune.InputError, match="no value in common"):
        answer_of(study, objective)


def test_trials_that_are_told_late_get_a_new_final_race_and_a_new_test():
    study = modelled(objective := recorder())
    study.optimize(objective, 13)
    late = [study.ask() for _ in range(5)]
    first = answer_of(study, objective)
    assert (answer_of(study, objective), len(study.trials)) == (first, 20)
    for trial in late:
        study.tell(trial, objective(trial))
    assert answer_of(study, objective).test.number == 2
    assert [record["finalist"] for record in records(study)[17:]] == [False, *[True] * 4]
