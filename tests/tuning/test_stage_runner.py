"""Tests of `timeout` in [test], on a clock that moves one second with each run that arrives."""

from collections import Counter
from types import SimpleNamespace

import optuna
import pytest

import arptune
from arptune.execution.persistent_pool import PersistentPool
from arptune.execution.pool import Pool
from arptune.reports import study_summary
from arptune.tuning import stage_runner
from tests.support import FRESH, SWEEP, run_untracked

GRADED = FRESH | {"solver": "tests.own_solvers:graded", "budget": 30, "max_runs": 200}
LONG = {"max_runs": 2000, "precision": 0.01}


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    clock = SimpleNamespace(now=0.0, time=stage_runner.time.time)
    clock.monotonic = lambda: clock.now
    monkeypatch.setattr(stage_runner, "time", clock)
    for kind in (Pool, PersistentPool):

        def ticking(pool, tasks, stream=kind.results_in_order):
            results = stream(pool, tasks)
            try:
                for result in results:
                    clock.now += 1
                    yield result
            finally:
                results.close()

        monkeypatch.setattr(kind, "results_in_order", ticking)
    return clock


def sizes_tested(study):
    return [run.size for run in study.outcome.test.default_runs]


@pytest.mark.slow
@pytest.mark.parametrize(("seconds", "instances"), [(50, 26), (120, 60), (150, 76)])
def test_it_ends_the_test_with_the_interval_reached(study_of, clock, seconds, instances):
    """The three cases end within the first 60 instances, just at their end, and after them."""
    study = study_of(GRADED, test=LONG | {"timeout": seconds})
    test = study.outcome.test
    assert clock.now == study.outcome.extra_runs == 2 * instances
    assert (test.instances, test.tasks, len(test.tuned_runs)) == (instances,) * 3
    assert sizes_tested(study).count(6) == sizes_tested(study).count(8)
    assert test.verdict == "better"
    assert test.interval[0] < test.difference < test.interval[1] < 0
    assert f"ended early, at its timeout of {seconds} s" in test.sentence
    assert study.outcome.ablation == []
    facts = study_summary.study_fact_lines(study, study.outcome)
    assert "The test's timeout left no time for the ablation." in facts


@pytest.mark.slow
def test_a_short_test_is_the_start_of_the_long_one(study_of):
    short = study_of(GRADED, test={"max_runs": 80, "timeout": 40}).outcome
    whole = study_of(GRADED, test={"max_runs": 80}).outcome
    enough = study_of(GRADED, test={"max_runs": 80, "timeout": 10_000}).outcome

    def results(outcome):
        return [(run.instance, run.objective) for run in outcome.test.tuned_runs]

    assert results(short) == results(whole)[:20]
    assert (results(enough), enough.ablation) == (results(whole), whole.ablation)
    assert whole.ablation
    assert not enough.test.timed_out
    assert not enough.ablation_timed_out


@pytest.mark.slow
def test_the_ablation_gets_the_time_that_the_test_leaves(study_of):
    whole = study_of(GRADED, test={"max_runs": 80}).outcome
    study = study_of(GRADED, test={"max_runs": 80, "timeout": whole.extra_runs - 7})
    assert study.outcome.test.sentence == whole.test.sentence
    assert [step.change for step in study.outcome.ablation] == [s.change for s in whole.ablation]
    assert 80 < study.outcome.extra_runs < whole.extra_runs
    assert "The test's timeout cut the ablation short." in study_summary.study_fact_lines(
        study, study.outcome
    )


def test_named_instances_are_taken_size_by_size_in_turn(study_of):
    named = {"source": "synthetic", "sizes": [6, 8], "seeds": list(range(100, 120)), "repeats": 2}
    study = study_of(GRADED, test=named | {"timeout": 30})
    assert sizes_tested(study) == [6, 8] * 8
    assert any(
        "covers 16 of its 40 named" in each
        for each in study_summary.study_fact_lines(study, study.outcome)
    )


def test_named_instances_all_count_equally(study_of):
    names = ["synthetic:8_100", *(f"synthetic:6_{seed}" for seed in range(101, 108))]
    test = study_of(GRADED, test={"instances": names, "timeout": 44}).outcome.test
    assert Counter(run.instance for run in test.tuned_runs) == dict.fromkeys(names, 2)
    assert test.difference == pytest.approx(test.tuned - test.default)


@pytest.mark.slow
def test_a_sweep_says_that_its_tests_were_ended_early():
    settings = SWEEP | {"sweep": {"size": [5, 6]}, "max_runs": 30, "test": {"timeout": 6}}
    sweep = arptune.tune(settings, workers=1, progress=False)
    assert "At n = 5 and 6 the test ended early, at its timeout." in sweep.summary


@pytest.mark.slow
def test_too_little_time_for_an_interval_and_then_more():
    test = run_untracked(GRADED, test={"timeout": 0.001}).outcome.test
    assert (test.instances, test.interval, test.conclusion) == (2, None, "inconclusive")
    assert "raise timeout in [test], and tune again. Until then, " in test.sentence
    again = run_untracked(GRADED, test={"timeout": 60}).outcome.test
    assert (again.number, again.instances, again.verdict) == (2, 30, "better")
    assert run_untracked(GRADED, test={"timeout": 60}).outcome.test == again


def test_it_holds_for_a_users_own_study():
    objective = arptune.Objective(GRADED["solver"], sizes=[6], source="synthetic", budget=30)
    study = optuna.create_study(sampler=optuna.samplers.RandomSampler(0))
    study.optimize(objective, 5)
    answer = arptune.conclude(study, objective, test=LONG | {"timeout": 20})
    assert (answer.runs.stage == "verdict").sum() == 20
