"""Tests of the statistics of the verdict and of racing's final race, on made-up scores."""

import math
from contextlib import suppress
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from arptune import ArptuneError
from arptune.execution import paired_differences
from arptune.execution.task import Failure
from arptune.reports import study_summary
from arptune.reports.tables import interval_text
from arptune.stores.study_store import new_study
from arptune.tuning.racing.final_race import run_final_race
from arptune.tuning.stage_runner import StageRunner
from arptune.tuning.verdict import judge_results, judge_when_defaults_stay, judge_winner, run_test
from tests.support import RACING, TINY, read_plan, write_study
from tests.support.made_up import runs_scoring, scoring


@pytest.mark.parametrize(
    ("tuned", "verdict", "words"),
    [
        ([[-2], [-3], [-2.5]] * 2, "better", "Tuning helped"),
        ([[2], [3], [2.5]] * 2, "worse", "made the solver worse"),
        ([[-2], [1], [-2.5]] * 2, "no-difference", "no clear difference"),
        ([[-1] * 99, [-1] * 99, [0.5] * 99] * 2, "no-difference", "6 unseen instances"),
        ([[-9] * 99, [-9.1] * 99] * 2, "no-difference", "too few for an interval"),
        ([[-9]] * 5 + [[0]] * 95, "no-difference", "differed on only 5 of them"),
        ([[0]] * 10, "no-difference", "may still differ on up to 25.9% of instances"),
    ],
)
def test_verdicts_take_instances_as_the_units(tuned, verdict, words):
    found = judge_winner(runs_scoring(np.zeros_like(tuned)), runs_scoring(tuned))
    assert found.verdict == verdict
    assert words in found.sentence
    assert (found.interval is None) == (np.count_nonzero(np.sum(tuned, axis=1)) < 6)


@pytest.mark.parametrize(
    ("challenger", "words"),
    [
        ([[-1], [1]] * 3, "The challenger could be up to 1.42 points better."),
        ([[2], [3], [2.5]] * 2, "1.92 to 3.08 points worse). The interval does not include zero"),
        ([[-2], [-3], [-2.5]] * 2, "It still does not become the winner"),
        ([[2], [3], [2.5]] * 2, "The test rules out any gain from the challenger."),
        ([[-2], [-3]], "too few for an interval"),
    ],
)
def test_a_challengers_test_bounds_the_gain_and_picks_nothing(challenger, words):
    found = judge_when_defaults_stay(
        runs_scoring(np.zeros_like(challenger)), runs_scoring(challenger)
    )
    assert (found.verdict, found.tuned, found.interval) == ("no-difference", 0, None)
    assert found.challenger.difference == pytest.approx(np.mean(challenger))
    assert words in found.sentence


@pytest.mark.parametrize(
    ("failures", "verdict"), [(1, "no-difference"), (5, "no-difference"), (6, "worse")]
)
def test_a_winner_is_worse_only_if_it_fails_too_often_for_chance(failures, verdict):
    default = runs_scoring([[0]] * 60)
    found = judge_results([default, [Failure("boom")] * failures + default[failures:]], won=True)
    assert (found.verdict, found.interval, found.tuned) == (verdict, None, None)
    assert f"the tuned config failed {failures} of 60 test runs" in found.sentence


@pytest.mark.slow
@pytest.mark.parametrize("chance", [0.005, 0.02, 0.05])
def test_a_solver_that_fails_at_random_is_seldom_called_better_or_worse(chance):
    rng, verdicts = np.random.default_rng(0), []
    for _ in range(300):
        results = [
            [
                Failure("boom") if rng.random() < chance else scoring(rng.normal(), i)
                for i in range(20)
            ]
            for _ in range(2)
        ]
        with suppress(ArptuneError):  # both fail, and often
            verdicts.append(judge_results(results, won=True).verdict)
    assert len(verdicts) > 200
    assert np.mean(np.array(verdicts) != "no-difference") <= 0.06


@pytest.mark.slow
def test_a_useless_challenger_wins_the_final_race_one_time_in_twenty(study_of):
    study, plan, rng = (
        study_of(RACING),
        read_plan(write_study(".", RACING)),
        np.random.default_rng(0),
    )

    def noise(stage, configs, cases):
        return [[scoring(rng.normal(), instance.name) for instance, _ in cases] for _ in configs]

    races = [run_final_race(plan, study, noise) for _ in range(4000)]
    share = np.mean([race.winner != 0 for race in races])
    print(f"A useless challenger won {share:.1%} of 4,000 races")
    assert len(races[0].finalists) == 4
    assert share == pytest.approx(0.05, abs=0.01)  # three standard errors


@pytest.mark.parametrize("sign", [1, -1])
def test_a_mean_on_either_side_of_zero_is_no_verdict_while_the_interval_holds_zero(sign):
    tuned = runs_scoring([[10 + sign * d] for d in (-1, 3) * 3])
    found = judge_winner(runs_scoring([[10]] * 6), tuned)
    assert (found.verdict, found.default, found.tuned) == ("no-difference", 10, 10 + sign)
    margin = 3.18245 * 2 / math.sqrt(5)  # Student's t with three degrees of freedom
    assert found.interval == pytest.approx((sign - margin, sign + margin), abs=1e-4)
    assert f"could be up to {margin - sign:.2f} points better" in found.sentence


@pytest.mark.parametrize("number", [1, 2])
def test_only_a_later_test_says_which_it_is(number, pool):
    plan = read_plan(write_study(".", TINY))
    test = run_test(plan, None, False, number, 0, StageRunner(plan, new_study(plan, ""), pool))
    assert test.sentence.startswith("This is test 2 " if number == 2 else "The defaults stay")


def test_repeats_are_averaged_within_their_instance():
    def pair(instances):
        scores = [[i, i + 2, i + 7] for i in range(instances)]
        return runs_scoring(scores), runs_scoring(np.ones_like(scores))

    assert list(paired_differences.by_instance(*pair(2))) == pytest.approx([2, 3])
    assert list(paired_differences.differences_to_test(*pair(8))) == pytest.approx(range(2, 10))
    assert (
        len(paired_differences.differences_to_test(*pair(7))) == 21
    )  # too few instances, so each run counts
    same = runs_scoring([[4, 4, 4], [1, 2]]), runs_scoring([[1, 1, 1], [0, 0]])
    assert list(paired_differences.by_distinct_task(*same)) == pytest.approx([3, 1, 2])


def test_the_printed_figures_are_tuned_less_default():
    assert interval_text((-1.5, 0.25)) == "-1.50 to +0.25"
    default = runs_scoring([[10]] * 12)
    tuned = runs_scoring([[d] for d in (7, 9) * 3 + (11, 13) * 3])
    for runs in (default, tuned):
        runs[6:] = [replace(run, route=[0, 1]) for run in runs[6:]]
    study = SimpleNamespace(kept_defaults=False, target="final")
    assert study_summary._test_table(study, judge_winner(default, tuned)).rows == [
        ["n = 1", "10.00", "8.00", "-2.00", "-3.42 to -0.58"],
        ["n = 2", "10.00", "12.00", "+2.00", "+0.58 to +3.42"],
        ["all", "10.00", "10.00", "+0.00", "-1.65 to +1.65"],
    ]
