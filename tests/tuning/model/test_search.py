"""The search by a model: its regression, its rounds, and what it makes of awkward spaces."""

import itertools

import numpy as np
import pytest
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import DotProduct

from arptune.reports.plots.model_effects import effect_blocks, is_clear
from arptune.tuning.listener import Listener
from arptune.tuning.model import regression
from arptune.tuning.model.features import Features
from arptune.tuning.model.schedule import Schedule
from arptune.tuning.model.surrogate import Observation, Surrogate
from tests.support import TINY, read_plan, run_untracked, write_study

GRADED = "tests.own_solvers:graded"


def rounds_of(study):
    return [list(trials) for _, trials in itertools.groupby(study.trials, lambda t: t.round)]


def test_the_regression_is_scikit_learns_gaussian_process():
    rng = np.random.default_rng(0)
    x, new, groups = rng.normal(size=(30, 4)), rng.normal(size=(5, 4)), np.arange(30) // 6
    counts, variances = rng.integers(1, 5, 30).astype(float), np.array([2, 1, 0.5, 0.1])
    y = x @ [1, -1, 0.3, 0] + 10 * groups + rng.normal(size=30) / np.sqrt(counts)
    prior = regression.WeightPrior(np.log(variances), np.zeros((4, 1)))
    ours = regression.regress(x, y, counts, groups, prior)

    levels = 1e3 * np.eye(5)[groups]  # next to no prior knowledge of a group's level
    theirs = GaussianProcessRegressor(DotProduct(0, "fixed"), alpha=1 / counts)
    theirs.fit(np.hstack([x * np.sqrt(variances), levels]), y)
    mean, deviation = theirs.predict(np.hstack([new * np.sqrt(variances), np.zeros((5, 5))]), True)
    assert new @ ours.mean == pytest.approx(mean, abs=1e-3)
    assert ours.deviation(new) == pytest.approx(ours.noise * deviation, rel=1e-3)


def test_the_prior_is_fitted_so_that_idle_features_shrink():
    rng = np.random.default_rng(1)
    x = rng.normal(size=(80, 20))
    y = x[:, :10] @ rng.normal(size=10) + rng.normal(size=80)
    halves = np.repeat(2 * np.eye(2), 10, axis=0)
    fitted, rigid = (
        regression.regress(
            x, y, np.ones(80), np.zeros(80), regression.WeightPrior(np.zeros(20), loadings)
        )
        for loadings in (halves, 0 * halves)
    )
    assert np.abs(fitted.mean[10:]).sum() < 0.7 * np.abs(rigid.mean[10:]).sum()
    assert fitted.noise == pytest.approx(1, abs=0.2)


def test_estimates_ignore_a_rounds_difficulty_and_their_errors_are_honest():
    plan = read_plan(write_study(".", TINY, solver=GRADED))
    features, misses = Features(plan), []

    def truth(config):
        return 8 * (config.params["x"] - 0.6) ** 2 - 2 * config.params["x"] * config.params["y"]

    for seed in range(40):
        rng = np.random.default_rng(seed)
        configs = [features.axes.config(point) for point in features.axes.draw(rng, 125)]
        difficulty, noise = rng.normal(0, 50, 10), rng.normal(0, 3 / 2, 120)
        observations = [
            Observation(config, i // 12, 4, truth(config) + difficulty[i // 12] + noise[i])
            for i, config in enumerate(configs[:120])
        ]
        estimates = Surrogate(features, observations).estimates(configs[120:])
        for config, estimate in zip(configs[120:], estimates, strict=True):
            miss = estimate.difference - (truth(config) - truth(plan.defaults))
            misses.append((miss, miss / estimate.error))
    points, errors = np.sqrt(np.mean(np.square(misses), axis=0))
    assert points < 0.6  # one trial against another would miss by 2.1
    assert 0.7 < errors < 1.3


def test_each_round_has_fresh_common_tasks_and_the_defaults(study_of):
    study = study_of(max_runs=600)
    *rounds, final = rounds_of(study)
    tasks = [{tuple((r.instance, r.seed) for r in t.runs) for t in own} for own in rounds_of(study)]
    assert {len(own) for own in tasks} == {1}
    everything = [case for (own,) in tasks for case in own]
    assert len(everything) == len(set(everything))
    assert {len(own) for own in rounds[:-1]} == {12}
    assert all(own[0].config == study.trials[0].config for own in [*rounds, final])
    assert [trial for trial in study.trials if trial.has_full_score] == final
    assert study.outcome.race.runs_used == sum(len(t.runs) for t in final) <= 0.06 * 600


@pytest.mark.parametrize(("max_runs", "most"), [(3000, 300), (30_000, 900), (10**7, 17_000)])
def test_trials_grow_only_as_the_root_of_the_runs(max_runs, most):
    schedule = Schedule(read_plan(write_study(".", TINY, max_runs=max_runs)))
    while (size := schedule.next_round())[1] >= 2:
        schedule.add(*size)
    assert 0.8 * most < schedule.trials < most
    assert 0.99 * max_runs < schedule.runs + 2 * schedule.final_tasks() <= max_runs


def test_wide_rounds_overlap_so_that_a_cluster_stays_busy(monkeypatch):
    from arptune.execution.pool import Pool

    submitted, ahead, submit = [], [], Pool.submit
    monkeypatch.setattr(Pool, "submit", lambda *a: (submitted.append(len(a[1])), submit(*a))[1])

    class Watcher(Listener):
        def trial_finished(self, trial):
            ahead.append(len(submitted) - 1 - trial.round)

    study = run_untracked(TINY, parallel_trials=40, max_runs=800, listeners=[Watcher()])
    assert [len(own) for own in rounds_of(study)[:3]] == [40] * 3
    assert submitted[0] == 120
    assert ahead[:120] == [0] * 40 + [1] * 80


def test_the_effects_and_the_choice_come_from_one_model(study_of):
    study = study_of(solver="tests.own_solvers:planted", max_runs=1200, budget=40)
    x, y = study.outcome.findings.effects
    assert (x.parameter, is_clear(x), is_clear(y)) == ("x", True, False)
    _, _, importance, curves, _ = effect_blocks(study, study.outcome.findings)
    assert importance.png[:4] == curves.png[:4] == b"\x89PNG"
    assert (x.chosen, x.default) == (study.winner.config.params["x"], 0.2)
    curve = dict(zip(x.values, x.differences, strict=True))
    assert min(curve, key=lambda value: curve[value].difference) == pytest.approx(
        x.chosen, abs=0.03
    )
    estimate = study.outcome.findings.estimates[study.winner.number]
    assert curve[0.2].difference == pytest.approx(-estimate.difference, rel=0.1)


def test_a_list_of_solvers_is_ranked(study_of):
    study = study_of(solver=["tests.own_solvers:flat", "random", "beam"], max_runs=500)
    ranking = study.outcome.findings.ranking
    assert [each.config.solver for each in ranking] == ["beam", "random", "tests.own_solvers:flat"]
    assert ranking[0].config == study.winner.config
    assert ranking[0].estimate.difference < ranking[1].estimate.difference < -5


def test_whole_stepped_listed_and_fixed_parameters_keep_to_their_values(study_of):
    space = {
        "m_ini": {"low": 2, "high": 9, "step": 3},
        "ratio": [0.05, 0.2],
        "mass": 0.8,
        "start_distance": {"low": 0.1, "high": 0.4, "step": 0.1},
        "final_distance": {"low": 2.0, "high": 2.0},
    }
    study = study_of(solver="umm", space=space, max_runs=300)
    configs = [t.config.params for t in study.trials if t.config != study.trials[0].config]
    assert {name: {params[name] for params in configs} for name in space} == {
        "m_ini": {2, 5, 8},
        "ratio": {0.05, 0.2},
        "mass": {0.8},
        "start_distance": {0.1, 0.2, 0.3, 0.4},
        "final_distance": {2.0},
    }


@pytest.mark.parametrize("space", [{"x": 0.1, "y": 0.9}, {"x": [0.1], "y": [0.9]}], ids=str)
def test_an_enqueued_config_outside_the_space_can_win(study_of, space):
    best = {"x": 0.7, "y": 0.3}
    study = study_of(solver=GRADED, space=space, enqueue=[best, {"x": 0.0}], max_runs=400)
    assert study.winner.config.params == best


def test_failures_steer_the_search_away_and_never_win(study_of):
    study = study_of(solver="tests.own_solvers:cliff", max_runs=900, budget=100)
    failed = [trial.state == "failed" for trial in study.trials]
    assert np.mean(failed[:24]) > 0.3 > 0.2 > np.mean(failed[-60:])
    assert 0.35 < study.winner.config.params["x"] <= 0.6
    assert [e is None for e in study.outcome.findings.estimates] == failed


def test_an_answer_that_fails_the_final_race_leaves_the_defaults(study_of, monkeypatch):
    from arptune.tuning.model import final_race

    def untried(model):
        return [model.plan.config("tests.own_solvers:cliff", {"x": 0.7, "y": 0.3})]

    monkeypatch.setattr(final_race, "best_configs", untried)
    study = study_of(solver="tests.own_solvers:cliff", space={"x": {"low": 0.0, "high": 0.6}})
    assert (study.kept_defaults, study.outcome.race.challenger) == (True, None)
    assert "over the edge" in study.outcome.race.finalists[1].failure


def test_the_final_race_can_overrule_the_model(study_of, monkeypatch):
    from arptune.stores.records import Estimate
    from arptune.tuning.model import final_race

    bad = {"x": 0.0, "y": 1.0}
    monkeypatch.setattr(final_race, "best_configs", lambda model: [model.plan.config(GRADED, bad)])
    for error, kept in ((0.01, False), (1.9, True)):
        hope = Estimate(-1, error)
        monkeypatch.setattr(Surrogate, "estimates", lambda _, configs, h=hope: [h] * len(configs))
        assert study_of(solver=GRADED, budget=200, max_runs=400).kept_defaults == kept
