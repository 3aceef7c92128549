"""Tests of how long a study's test runs to reach a precision, and of testing an answer again."""

import re

import numpy as np
import pytest

import arptune
from arptune.execution import intervals, paired_differences
from arptune.tuning.held_out_length import run_to_precision
from tests.support import (
    FRESH,
    TINY,
    arptune_cli,
    assert_mirrored,
    mlflow_runs,
    read_plan,
    run_untracked,
    stored_study,
    write_study,
)
from tests.support.listeners import StopAfter

PLANTED = FRESH | {"solver": "tests.own_solvers:planted", "budget": 40, "max_runs": 300}


def asked_and_interval(differences, precision, most=None, kinds=1):
    asked = []

    def first(count):
        asked.append(count)
        assert asked == sorted(set(asked))
        return differences[:count]

    used = run_to_precision(first, precision, most or len(differences), kinds)
    return asked, intervals.interval(used)


def test_the_spread_decides_the_length_and_the_mean_does_not():
    values = np.tile([-3.0, 3.0], 2000)
    asked, (low, high) = asked_and_interval(values, 0.2)
    assert asked == [60, 917]  # (2.001 · 3.0253 / 0.2)² = 916.2
    assert 0.19 < (high - low) / 2 <= 0.2
    assert asked_and_interval(values + 50, 0.2) == (asked, pytest.approx((low + 50, high + 50)))
    assert asked_and_interval(values, 0.2, kinds=7)[0] == [63, 917]
    assert asked_and_interval(values, 5)[0] == [60]
    assert asked_and_interval(values, 0.2, most=100)[0] == [60, 100]


def test_a_test_goes_on_if_its_pilot_was_calmer_than_the_rest():
    values = np.concatenate([np.tile([-1.0, 1.0], 30), np.tile([-3.0, 3.0], 2000)])
    asked, (low, high) = asked_and_interval(values, 0.2)
    assert (asked[:2], asked[-1] > 800, high - low <= 0.4) == ([60, 102], True, True)


def test_a_pilot_of_ties_grows_until_it_has_an_interval():
    rare = np.where(np.arange(4000) % 100 == 99, -8.0, 0.0)
    asked, (low, high) = asked_and_interval(rare, 0.2)
    assert (asked, low < -0.08 < high) == ([60, 120, 240, 480, 960], True)
    assert asked_and_interval(np.zeros(4000), 0.2) == ([60, 120, 240, 480], None)


@pytest.mark.parametrize(
    ("precision", "most"), [(0.3, 3000), (0.05, 200)], ids=["reached", "limit"]
)
def test_the_interval_covers_heavy_tails_and_zeros(precision, most):
    rng, covered = np.random.default_rng(0), []
    for _ in range(2000):
        values = (rng.laplace(-1, 2.5, most)) * (rng.random(most) < 0.6)
        _, (low, high) = asked_and_interval(values, precision)
        assert (high - low <= 2 * precision) == (most == 3000)
        covered.append(low <= -0.6 <= high)
    assert 0.93 <= np.mean(covered) <= 0.97


def test_runs_that_happen_to_tie_give_no_interval():
    """The two values differ on one run in fifty, and by a lot."""
    settings = FRESH | {"solver": "tests.own_solvers:seldom_lazy", "max_runs": 40}
    for seed in range(3):
        test = run_untracked(
            settings, name=f"s{seed}", seed=seed, test={"max_runs": 20}
        ).outcome.test
        assert (test.judged_interval, test.conclusion) == (None, "inconclusive")
        assert "For a longer test, set max_runs = " in test.sentence


@pytest.mark.parametrize(("max_runs", "instances"), [(100, 300), (5000, 2500), (1003, 500)])
def test_the_tests_limit_is_the_studys_and_at_least_600(max_runs, instances):
    plan = read_plan(write_study(".", FRESH, test=None, max_runs=max_runs))
    assert (plan.test.precision, plan.test.most_instances(max_runs)) == (0.2, instances)


def test_a_study_tests_until_its_interval_is_as_narrow_as_asked(study_of):
    test = study_of(PLANTED, test={"precision": 1.5, "max_runs": 2000}).outcome.test
    differences = paired_differences.by_task(test.tuned_runs, test.default_runs)
    assert 60 < len(differences) == len({run.instance for run in test.default_runs}) < 1000
    assert test.interval == intervals.interval(differences)
    assert 2.5 < test.interval[1] - test.interval[0] <= 3
    assert (test.conclusion, test.sentence[-21:]) == ("better", "Use the tuned config.")


@pytest.mark.slow
def test_the_runs_that_an_inconclusive_test_asks_for_settle_it():
    settings = FRESH | {
        "solver": "tests.own_solvers:flat",
        "test": {"precision": 2, "max_runs": 120},
    }
    first = run_untracked(settings).outcome.test
    assert (first.conclusion, len(first.default_runs)) == ("inconclusive", 60)
    runs = int(re.search(r"set max_runs = (\d+) in", first.sentence)[1])
    second = run_untracked(settings, test={"precision": 2, "max_runs": runs}).outcome.test
    assert second.conclusion == "equivalent"


def test_a_failed_run_ends_the_test_as_inconclusive(study_of):
    test = study_of(FRESH, solver="tests.own_solvers:bad_default", test=None).outcome.test
    assert (test.conclusion, len(test.tuned_runs)) == ("inconclusive", 60)
    assert test.sentence.endswith("Fix the solver, and tune again.")


@pytest.mark.slow
def test_a_changed_test_tests_the_same_answer_on_new_instances(tmp_path):
    arptune_cli("tune", write_study(".", PLANTED))
    first = stored_study(".", "tiny")
    again = {"test": {"max_runs": 100}}
    with pytest.raises(KeyboardInterrupt):
        run_untracked(PLANTED, listeners=[StopAfter(stage="verdict")], **again)
    assert stored_study(".", "tiny").outcome == first.outcome

    said = arptune_cli("tune", write_study(".", PLANTED, **again)).stdout
    second = stored_study(".", "tiny")
    assert (second.trials, second.outcome.race) == (first.trials, first.outcome.race)
    assert len(second.test_instances) == 50
    assert set(second.test_instances).isdisjoint(first.test_instances)
    assert "This is test 2 of the study" in said
    assert "Test 1 concluded: better" in said
    assert_mirrored(tmp_path, second)
    (run,) = mlflow_runs(tmp_path, "tiny", "study")
    assert run.data.metrics["test/difference"] == second.outcome.test.difference
    assert run_untracked(PLANTED, **again).outcome == second.outcome

    named = run_untracked(PLANTED, test=TINY["test"])
    assert (named.outcome.test.number, len(named.outcome.test.default_runs)) == (3, 6)
    extended = run_untracked(PLANTED, max_runs=400)
    assert (extended.outcome.test.number, len(extended.earlier_tests)) == (4, 3)
    assert set(extended.test_instances).isdisjoint(first.test_instances + second.test_instances)
    with pytest.raises(arptune.InputError, match="overlap in"):
        run_untracked(PLANTED, test={"instances": [first.trials[0].runs[0].instance]})


def test_repeats_alone_still_mean_thirty_instances():
    test = read_plan(write_study(".", FRESH, test={"repeats": 2})).test
    assert (len(test.instances), test.repeats, test.instances[0].name) == (
        30,
        2,
        "synthetic:6_1001",
    )
