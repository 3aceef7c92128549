"""The three steps, on solvers whose truth is known."""

from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import optuna
import pytest
from scipy import stats

from arptune.runs.pool import open_pool
from arptune.runs.task import Run
from arptune.tuning import coordinator, paired
from arptune.tuning.database import Database
from arptune.tuning.export import study_document
from arptune.tuning.plan import read_plan
from arptune.tuning.store import StudyStore, quiet_optuna
from arptune.tuning.verdict import judge
from tests.support import TINY, write_study

FLAT, PLANTED = "tests.own_solvers:flat", "tests.own_solvers:planted"


@pytest.fixture(scope="module")
def pool():
    with quiet_optuna(), open_pool([], workers=2) as pool:
        yield pool


@pytest.fixture
def study_of(pool, monkeypatch):
    monkeypatch.setattr(coordinator, "certify", lambda routes: None)

    def run(**changes):
        store = StudyStore(Database(Path(), None), optuna.storages.InMemoryStorage())
        return coordinator.Coordinator(
            read_plan(write_study(".", TINY, **changes)), store, pool
        ).run()

    return run


def winner(study):
    return study.trials[study.outcome.race.winner].config


def test_parameters_that_do_nothing_are_seldom_found_better(study_of):
    test = TINY["test"] | {"seeds": list(range(21, 31)), "repeats": 1}
    outcomes = [
        study_of(solver=FLAT, seed=seed, test=test, ablation=False).outcome for seed in range(200)
    ]
    better = sum(outcome.test.verdict == "better" for outcome in outcomes)
    lucky = sum(outcome.race.winner != 0 for outcome in outcomes)
    print(f"better in {better} of 200; a challenger won the race in {lucky}")
    assert better <= 10
    assert 0 < lucky <= 30


@pytest.mark.parametrize("seed", range(3))
def test_a_planted_optimum_is_found_and_explained(study_of, seed):
    study = study_of(solver=PLANTED, seed=seed, max_runs=1500, budget=40, test=None)
    assert winner(study).params["x"] == pytest.approx(0.7, abs=0.05)
    assert study.outcome.test.verdict == "better"
    x, y = study.outcome.ablation
    assert (x.change[0], y.change[0], y.difference) == ("x", "y", 0)
    assert x.interval[1] < 0
    assert {"pruned", "complete"} == {trial.state for trial in study.trials}
    assert study.test_was_chosen
    assert len(study.meaning["test"]) == 30


def test_each_step_has_its_own_tasks_and_trials_share_theirs(study_of, pool, monkeypatch):
    seen, submit = [], pool._submit
    monkeypatch.setattr(pool, "_submit", lambda batch: (seen.extend(batch), submit(batch))[1])
    train = {"source": "synthetic", "sizes": [5, 6, 7], "seeds": [1, 2, 3]}
    study = study_of(train=train, max_runs=300, ablation=False)
    cases = [(task.instance.name, task.seed) for task in seen]
    searched = sum(trial.runs_used for trial in study.trials)
    search, race, test = (
        cases[:searched],
        cases[searched : study.outcome.runs_used],
        cases[study.outcome.runs_used :],
    )
    assert len(set(search)) == study.tasks_per_trial
    assert not set(search) & set(race)
    assert {name for name, _ in test} == set(study.meaning["test"])
    assert not {name for name, _ in search + race} & set(study.meaning["test"])
    assert len(test) == study.outcome.extra_runs
    for trial in study.trials:
        assert [run.size for run in trial.runs] == [5, 6, 7] * (len(trial.runs) // 3)
    assert study.trials[0].config.params == {
        "d_ini_ratio": 0.5,
        "beta": 1.2,
        "k_ratio": 1,
        "d_ini_exponent": 1,
    }


@pytest.mark.parametrize("max_runs", [4, 11, 50, 333])
def test_max_runs_is_honoured_and_the_race_gets_its_share(study_of, max_runs):
    outcome = study_of(max_runs=max_runs).outcome
    assert 0.8 * max_runs <= outcome.runs_used <= max_runs
    assert outcome.race.runs_used >= int(0.5 * max_runs) - 1


def test_trials_is_honoured(study_of):
    study = study_of(max_runs=None, trials=7)
    assert len(study.trials) == 7
    assert study.outcome.race.runs_used / study.outcome.runs_used == pytest.approx(0.5, abs=0.02)


def test_a_timeout_ends_the_search_and_leaves_a_race(study_of):
    study = study_of(
        solver="tests.own_solvers:slow", max_runs=10**6, timeout=3.0, racing={"tasks_per_trial": 8}
    )
    assert study.trials[-1].search_seconds >= 3 * 0.5
    assert 0 < study.outcome.race.runs_used < study.outcome.runs_used < 400


@pytest.mark.parametrize("sampler", ["random", "qmc", "CMA-ES", *["gp"] * bool(find_spec("torch"))])
def test_samplers(study_of, sampler):
    study, again, tpe = (
        study_of(sampler=s, trials=16, max_runs=None) for s in (sampler, sampler, "tpe")
    )
    configs = [trial.config for trial in study.trials]
    assert len({str(config) for config in configs}) == 16
    assert (
        configs
        == [trial.config for trial in again.trials]
        != [trial.config for trial in tpe.trials]
    )


@pytest.mark.parametrize("pruner", ["paired", "wilcoxon", "median", "halving", "hyperband", "none"])
def test_pruners(study_of, pruner):
    racing = {"block_size": 15, "tasks_per_trial": 60}
    study = study_of(solver=FLAT, pruner=pruner, trials=25, max_runs=None, racing=racing)
    pruned = [trial for trial in study.trials if trial.state == "pruned"]
    assert bool(pruned) == (pruner != "none")
    assert all(trial.reason and len(trial.runs) < 60 for trial in pruned)


def test_a_grid_visits_each_point_once(study_of):
    space = {"beta": [1.2, 3], "k": {"low": 1, "high": 7, "step": 3}, "d_ini": 2}
    study = study_of(sampler="grid", space=space, max_runs=1000)
    points = sorted((t.config.params["beta"], t.config.params["k"]) for t in study.trials[1:])
    assert points == [(1.2, 1), (1.2, 4), (1.2, 7), (3, 1), (3, 4), (3, 7)]
    assert {trial.config.params["d_ini"] for trial in study.trials} == {2}


def test_the_solver_can_be_searched_and_starts_enqueued(study_of):
    Path("mine.json").write_text('{"solver": "fat-rls", "params": {"beta": 50}}')
    study = study_of(
        solver=["random", "fat-rls", "beam"],
        space={"beam": {"time_weight": 0}},
        enqueue=[{"solver": "beam", "candidates": 3}, "mine.json"],
        max_runs=400,
    )
    first = [trial.config for trial in sorted(study.trials, key=lambda trial: trial.proposal)[:5]]
    assert [config.solver for config in first] == ["random", "fat-rls", "beam", "beam", "fat-rls"]
    assert (first[3].params["candidates"], first[4].params["beta"]) == (3, 50)
    assert all(("beta" in t.config.params) == (t.config.solver == "fat-rls") for t in study.trials)
    assert winner(study).solver == "beam"
    assert study.outcome.ablation[0].change == "solver = beam"
    assert study_document(study)["provenance"]["grey_box"]


def test_when_the_defaults_hold_every_export_says_so(study_of):
    study = study_of(solver=PLANTED, space={"x": {"low": 0.0, "high": 0.1}})
    race, test = study.outcome.race, study.outcome.test
    assert (race.winner, test.verdict, test.difference) == (0, "no-difference", 0)
    assert study_document(study)["provenance"]["verdict"] == "no-difference"
    challenger = study_document(study, race.challenger)
    assert challenger["params"]["x"] <= 0.1
    assert (challenger["provenance"]["verdict"], challenger["provenance"]["study_verdict"]) == (
        "untested",
        "no-difference",
    )


def runs_scoring(scores_by_instance):
    blank = Run(0, [0], 1, [], "", 0, 0, 100, 0, 0)
    return [
        replace(blank, objective=100 + score, instance=str(i))
        for i, scores in enumerate(scores_by_instance)
        for score in scores
    ]


@pytest.mark.parametrize(
    ("tuned", "verdict", "words"),
    [
        ([[-2], [-3], [-2.5]], "better", "Tuning helped"),
        ([[2], [3], [2.5]], "worse", "Use the defaults"),
        ([[-2], [1], [-2.5]], "no-difference", "no difference"),
        ([[-1] * 99, [-1] * 99, [0.5] * 99], "no-difference", "3 unseen instances"),
        ([[-9] * 99, [-9.1] * 99], "no-difference", "too few for an interval"),
    ],
)
def test_verdicts_take_instances_as_the_units(tuned, verdict, words):
    found = judge(runs_scoring(np.zeros_like(tuned)), runs_scoring(tuned), kept=False)
    assert found.verdict == verdict
    assert words in found.sentence
    assert (found.interval is None) == (len(tuned) < 3)


def test_the_statistics_are_students():
    values = np.random.default_rng(0).normal(0.4, 1, 12)
    assert paired.interval(values) == pytest.approx(
        tuple(stats.ttest_1samp(values, 0).confidence_interval())
    )
    assert paired.p_above_zero(values) == pytest.approx(
        stats.ttest_1samp(values, 0, alternative="greater").pvalue
    )
