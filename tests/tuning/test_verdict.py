"""The statistics of the verdict and of racing's final race, on scores that are made up."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from arptune.reports import summary
from arptune.runs import paired
from arptune.runs.task import Run
from arptune.tuning.merit import difference_from_defaults
from arptune.tuning.racing.final_race import run_race
from arptune.tuning.verdict import judge, judge_challenger
from tests.support import RACING, read_plan, write_study

BLANK = Run(0, [0], 1, [], "", 0, 0, 100, 0, 0)


def scoring(score, instance):
    return replace(BLANK, objective=100 + score, improvements=[(1, score)], instance=str(instance))


def runs_scoring(scores_by_instance):
    return [scoring(score, i) for i, scores in enumerate(scores_by_instance) for score in scores]


@pytest.mark.parametrize(
    ("tuned", "verdict", "words"),
    [
        ([[-2], [-3], [-2.5]], "better", "Tuning helped"),
        ([[2], [3], [2.5]], "worse", "made it worse"),
        ([[-2], [1], [-2.5]], "no-difference", "no difference"),
        ([[-1] * 99, [-1] * 99, [0.5] * 99], "no-difference", "3 unseen instances"),
        ([[-9] * 99, [-9.1] * 99], "no-difference", "too few for an interval"),
    ],
)
def test_verdicts_take_instances_as_the_units(tuned, verdict, words):
    found = judge(runs_scoring(np.zeros_like(tuned)), runs_scoring(tuned))
    assert found.verdict == verdict
    assert words in found.sentence
    assert (found.interval is None) == (len(tuned) < 3)


@pytest.mark.parametrize(
    ("challenger", "words"),
    [
        ([[-1], [0], [1]], "rules out a gain from it of more than 2.48 points"),
        ([[2], [3], [2.5]], "rules out any gain"),
        ([[-2], [-3], [-2.5]], "the test picks nothing"),
        ([[-2], [-3]], "too few for an interval"),
    ],
)
def test_a_challengers_test_bounds_the_gain_and_picks_nothing(challenger, words):
    found = judge_challenger(runs_scoring(np.zeros_like(challenger)), runs_scoring(challenger))
    assert (found.verdict, found.tuned, found.interval) == ("no-difference", 0, None)
    assert found.challenger.difference == pytest.approx(np.mean(challenger))
    assert words in found.sentence


def test_the_statistics_are_students():
    values = np.random.default_rng(0).normal(0.4, 1, 12)
    assert paired.interval(values) == pytest.approx(
        tuple(stats.ttest_1samp(values, 0).confidence_interval())
    )
    assert paired.p_above_zero(values) == pytest.approx(
        stats.ttest_1samp(values, 0, alternative="greater").pvalue
    )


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
        assert drawn[trial.number] == pytest.approx(paired.by_task(trial.runs, defaults).mean())

    rows = summary.race_table(study, study.outcome).rows
    assert len({row[2] for row in rows}) == 2  # some left after the first heat
    for *_, score, on_the_same_tasks, difference in rows:
        assert float(score) - float(on_the_same_tasks) == pytest.approx(
            float(difference), abs=0.016
        )
