"""Tests that each pruner stops bad trials, by checks that chance and negated scores fail."""

import random

import numpy as np
import optuna
import pytest

from arptune.execution.task import Run
from arptune.tuning.racing import search
from arptune.tuning.racing.optuna_pruners import report_runs_to_pruner, should_prune
from tests.support.searches import SLOPE, distance


def pruned_with(study_of, pruner):
    racing = {"block_size": 15, "tasks_per_trial": 45, "final_share": 0.01}
    return study_of(SLOPE, sampler="random", pruner=pruner, trials=40, racing=racing, budget=30)


def stops_the_bad_ones(study):
    """The nearest trials go on, and a pruned trial is mostly farther than a complete one."""
    trials = sorted(study.trials[6:], key=distance)
    pruned, kept = ([distance(t) for t in trials if t.state == s] for s in ("pruned", "complete"))
    best_go_on = all(trial.state == "complete" for trial in trials[:2])
    # No more can be asked of Hyperband, which never prunes in one of its brackets.
    return best_go_on and bool(pruned) and np.greater.outer(pruned, kept).mean() > 0.65


@pytest.mark.slow
@pytest.mark.parametrize("pruner", ["paired", "wilcoxon", "median", "halving", "hyperband"])
def test_a_pruner_stops_bad_trials(study_of, negate_scores, pruner):
    study = pruned_with(study_of, pruner)
    assert stops_the_bad_ones(study)
    assert all(t.reason and len(t.runs) < 45 for t in study.trials if t.state == "pruned")
    negate_scores()
    assert not stops_the_bad_ones(pruned_with(study_of, pruner))


@pytest.mark.slow
def test_a_coin_does_not_and_none_prunes_nothing(study_of, monkeypatch):
    assert {trial.state for trial in pruned_with(study_of, "none").trials} == {"complete"}
    coin = random.Random(0)
    monkeypatch.setattr(search, "should_prune", lambda trial: coin.random() < 0.4)
    assert sum(stops_the_bad_ones(pruned_with(study_of, "median")) for _ in range(5)) <= 1


def test_one_good_first_block_gives_no_immunity_from_the_median_pruner():
    study = optuna.create_study(pruner=optuna.pruners.MedianPruner(n_startup_trials=1))

    def after_each_block(trial, objectives):
        runs = [Run(objective, [0], 1, [], "", 0, 0, 100, 0, 0) for objective in objectives]
        for block in range(1, len(runs) + 1):
            report_runs_to_pruner(trial, runs[:block], 1, block)
            yield should_prune(trial)

    usual = study.ask()
    assert list(after_each_block(usual, [105, 105, 105])) == [False] * 3
    study.tell(usual, 5)
    assert list(after_each_block(study.ask(), [100, 106, 130])) == [False, False, True]
