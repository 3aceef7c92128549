"""The statistics of the verdict and of racing's final race, on scores that are made up."""

from contextlib import suppress

import numpy as np
import pytest

from arptune import ArptuneError
from arptune.execution import paired_differences
from arptune.execution.task import Failure
from arptune.reports import study_summary
from arptune.tuning.racing.final_race import run_race
from arptune.tuning.trial_ranking import difference_from_defaults
from arptune.tuning.verdict import judge, judge_challenger, verdict_on
from tests.support import RACING, read_plan, write_study
from tests.support.made_up import runs_scoring, scoring


@pytest.mark.parametrize(
    ("tuned", "verdict", "words"),
    [
        ([[-2], [-3], [-2.5]] * 2, "better", "Tuning helped"),
        ([[2], [3], [2.5]] * 2, "worse", "made it worse"),
        ([[-2], [1], [-2.5]] * 2, "no-difference", "no clear difference"),
        ([[-1] * 99, [-1] * 99, [0.5] * 99] * 2, "no-difference", "6 unseen instances"),
        ([[-9] * 99, [-9.1] * 99] * 2, "no-difference", "too few for an interval"),
        ([[-9]] * 5 + [[0]] * 95, "no-difference", "differed on only 5 of them"),
        ([[0]] * 10, "no-difference", "may still differ on up to 25.9% of instances"),
    ],
)
def test_verdicts_take_instances_as_the_units(tuned, verdict, words):
    found = judge(runs_scoring(np.zeros_like(tuned)), runs_scoring(tuned))
    assert found.verdict == verdict
    assert words in found.sentence
    assert (found.interval is None) == (np.count_nonzero(np.sum(tuned, axis=1)) < 6)


@pytest.mark.parametrize(
    ("challenger", "words"),
    [
        ([[-1], [1]] * 3, "It could be up to 1.42 points better."),
        ([[2], [3], [2.5]] * 2, "(95% interval: 1.92 to 3.08 points worse). That rules out any"),
        ([[-2], [-3], [-2.5]] * 2, "It does not become the winner"),
        ([[-2], [-3]], "too few for an interval"),
    ],
)
def test_a_challengers_test_bounds_the_gain_and_picks_nothing(challenger, words):
    found = judge_challenger(runs_scoring(np.zeros_like(challenger)), runs_scoring(challenger))
    assert (found.verdict, found.tuned, found.interval) == ("no-difference", 0, None)
    assert found.challenger.difference == pytest.approx(np.mean(challenger))
    assert words in found.sentence


@pytest.mark.parametrize(
    ("failures", "verdict"), [(1, "no-difference"), (5, "no-difference"), (6, "worse")]
)
def test_a_winner_is_worse_only_if_it_fails_too_often_for_chance(failures, verdict):
    default = runs_scoring([[0]] * 60)
    found = verdict_on([default, [Failure("boom")] * failures + default[failures:]], won=True)
    assert (found.verdict, found.interval, found.tuned) == (verdict, None, None)
    assert f"the tuned config failed {failures} of 60 test runs" in found.sentence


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
            verdicts.append(verdict_on(results, won=True).verdict)
    assert len(verdicts) > 200
    assert np.mean(np.array(verdicts) != "no-difference") <= 0.06


def test_a_useless_challenger_wins_the_final_race_one_time_in_twenty(study_of):
    study, plan, rng = (
        study_of(RACING),
        read_plan(write_study(".", RACING)),
        np.random.default_rng(0),
    )

    def noise(stage, configs, cases):
        return [[scoring(rng.normal(), instance.name) for instance, _ in cases] for _ in configs]

    races = [run_race(plan, study, noise) for _ in range(4000)]
    share = np.mean([race.winner != 0 for race in races])
    print(f"A useless challenger won {share:.1%} of 4,000 races")
    assert len(races[0].finalists) == 4
    assert share == pytest.approx(0.05, abs=0.01)  # three standard errors


def test_the_history_and_the_race_table_compare_on_common_tasks(study_of):
    study = study_of(RACING, max_runs=900)
    drawn = [difference_from_defaults(study, trial) for trial in study.trials]
    defaults = study.trials[0].runs
    behind = [trial for trial in study.trials if "behind trial 0 " in trial.reason]
    assert behind
    assert (
        min(trial.score for trial in study.trials if trial.state == "complete")
        < study.trials[0].score
    )
    for trial in behind:
        assert drawn[trial.number] == pytest.approx(float(trial.reason.split()[0]), abs=0.005)
    for trial in study.trials:
        assert drawn[trial.number] == pytest.approx(
            paired_differences.by_task(trial.runs, defaults).mean()
        )

    rows = study_summary.race_table(study, study.outcome).rows
    assert len({row[2] for row in rows}) == 2  # some left after the first heat
    for *_, score, on_the_same_tasks, difference in rows:
        assert float(score) - float(on_the_same_tasks) == pytest.approx(
            float(difference), abs=0.016
        )
