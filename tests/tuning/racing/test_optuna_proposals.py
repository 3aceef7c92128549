"""Tests that each sampler does its job in a race, by checks that chance and negated scores fail."""

import math
from importlib.util import find_spec

import numpy as np
import optuna
import pytest
from scipy.stats import qmc

from arptune.execution.task import Run
from arptune.tuning.model import proposals as model_proposals
from arptune.tuning.racing import optuna_proposals
from tests.support import RACING, needs
from tests.support.searches import GRADED, SLOPE, distance

TRIALS = {"model": 150, "tpe": 70, "cmaes": 90, "gp": 24, "qmc": 65, "random": 65}
# Each of these once left a trial without some parameter, and so emptied Optuna's common space.
SITUATIONS = {
    "plain": {},
    "defaults outside": {"space": {"x": {"low": 0.21, "high": 1.0}}},
    "enqueued outside": {"space": {"y": {"low": 0.0, "high": 0.99}}, "enqueue": [{"y": 1.0}]},
    "two solvers": {"solver": [GRADED, "tests.own_solvers:flat"]},
}


def searched(study_of, sampler, **changes):
    if sampler == "gp":
        needs(find_spec("torch"), "PyTorch (the extra `gp`)")
    racing = {"pruner": "none", "racing": {"tasks_per_trial": 8, "final_share": 0.01}}
    settings = SLOPE | ({} if sampler == "model" else racing)
    return study_of(settings, sampler=sampler, trials=TRIALS[sampler], **changes)


def homes_in(study):
    return np.median([distance(trial) for trial in study.trials[-len(study.trials) // 3 :]]) < 0.25


def is_even(study):
    points = [[t.config.params[name] for name in "xy"] for t in study.trials if distance(t) != 1]
    points = np.array(points[2:])
    spread = (points - points.min(axis=0)) / np.ptp(points, axis=0)
    # Uniform draws have an expected discrepancy of 0.39 / n.
    return qmc.discrepancy(spread) * len(points) < 0.13


@pytest.fixture
def sample_at_random(monkeypatch):
    def replace():
        monkeypatch.setattr(
            optuna_proposals, "_create_sampler", lambda plan: optuna.samplers.RandomSampler(0)
        )
        monkeypatch.setattr(model_proposals, "TRIALS_BEFORE_A_MODEL", math.inf)

    return replace


@pytest.mark.slow
@pytest.mark.parametrize("situation", SITUATIONS)
@pytest.mark.parametrize("sampler", ["model", "tpe", "cmaes", "gp"])
def test_a_learning_sampler_homes_in(study_of, sampler, situation):
    assert homes_in(searched(study_of, sampler, **SITUATIONS[situation]))


@pytest.mark.slow
@pytest.mark.parametrize("sampler", ["model", "tpe", "cmaes", "gp"])
def test_it_does_not_on_negated_scores_or_by_chance(
    study_of, negate_scores, sample_at_random, monkeypatch, sampler
):
    score = Run.score
    negate_scores()
    assert not homes_in(searched(study_of, sampler))
    monkeypatch.setattr(Run, "score", score)
    sample_at_random()
    assert not homes_in(searched(study_of, sampler))


@pytest.mark.slow
@pytest.mark.parametrize("situation", SITUATIONS)
def test_qmc_spreads_more_evenly_than_chance(study_of, sample_at_random, situation):
    assert is_even(searched(study_of, "qmc", **SITUATIONS[situation]))
    sample_at_random()
    assert not is_even(searched(study_of, "qmc", **SITUATIONS[situation]))


@pytest.mark.slow
def test_random_is_uniform_and_follows_the_seed(study_of):
    studies = [searched(study_of, "random", seed=seed) for seed in (0, 0, 1)]
    first, again, other = ([t.config.params["x"] for t in study.trials] for study in studies)
    assert first == again != other
    assert np.quantile(first + other, [0.25, 0.75]) == pytest.approx([0.25, 0.75], abs=0.1)


def test_a_grid_visits_each_point_once(study_of):
    space = {"beta": [1.2, 3], "k": {"low": 1, "high": 7, "step": 3}, "d_ini": 2}
    study = study_of(sampler="grid", space=space, max_runs=1000)
    points = sorted((t.config.params["beta"], t.config.params.get("k", 7)) for t in study.trials)
    assert points == [(1.2, 1), (1.2, 4), (1.2, 7), (3, 1), (3, 4), (3, 7)]
    assert {trial.config.params["d_ini"] for trial in study.trials} == {2}


def test_racing_trials_share_their_tasks_and_the_race_has_its_own(study_of, tasks_run):
    study = study_of(RACING, max_runs=300, ablation=False)
    cases = [(task.instance.name, task.seed) for task in tasks_run]
    count = sum(trial.runs_used for trial in study.trials)
    assert len(set(cases[:count])) == study.tasks_per_trial
    assert not set(cases[:count]) & set(cases[count:])
    assert study.outcome.race.runs_used == pytest.approx(150, abs=1)


@pytest.mark.slow
def test_tpe_is_not_drawn_to_where_the_solver_fails(study_of):
    def failures(sampler):
        settings = {"max_runs": 160, "trials": 60, "racing": {"tasks_per_trial": 1}}
        study = study_of(solver="tests.own_solvers:cliff", sampler=sampler, **settings)
        return sum(trial.state == "failed" for trial in study.trials)

    assert failures("tpe") < failures("random")
