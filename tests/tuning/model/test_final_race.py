"""The method's arithmetic, against values that are worked out by hand or by SciPy."""

import math
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import optimize, stats

from arptune.execution import paired_differences
from arptune.execution.config import Config
from arptune.reports import study_summary
from arptune.reports.tables import interval_text
from arptune.stores.records import Estimate, Trial
from arptune.stores.study_store import new_study
from arptune.tuning.model import regression
from arptune.tuning.model.features import Features
from arptune.tuning.model.final_race import decide
from arptune.tuning.model.optimum import best_configs
from arptune.tuning.model.surrogate import Observation, Surrogate
from arptune.tuning.stage_runner import StageRunner
from arptune.tuning.verdict import judge, run_test
from tests.support import TINY, read_plan, write_study
from tests.support.made_up import runs_scoring, scoring


def linear_model(slope, error):
    """The score changes by slope ± error as x goes from 0 to 1, and by nothing else."""
    plan = read_plan(write_study(".", TINY, solver="tests.own_solvers:graded", space={"y": 0.5}))
    model = Surrogate(Features(plan), [Observation(plan.defaults, 0, 1, 0.0)])
    first = np.eye(model.observed.shape[1])[0] / (2 * math.sqrt(3))  # √3·(2x − 1) is that feature
    model.posterior = regression.WeightPosterior(slope * first, error * first[:, None], noise=1e-3)
    return model


@pytest.mark.parametrize(("slope", "x"), [(-0.45, 0.2), (-0.55, 1), (0.45, 0.2), (0.55, 0)])
def test_the_answer_leaves_the_default_only_for_a_gain_of_half_a_standard_error(slope, x):
    model = linear_model(slope, error=1)
    answer, *others = best_configs(model)
    assert answer.params["x"] == x
    assert (0 if slope > 0 else 1) in [config.params["x"] for config in others]
    (estimate,) = model.estimates([answer])
    assert (estimate.difference, estimate.error) == pytest.approx((slope * (x - 0.2), abs(x - 0.2)))


def finalist(number, scores):
    runs = [scoring(score, instance) for instance, score in enumerate(scores)]
    config = Config("s", {"x": number}, "random", 1)
    return Trial(number, number, config, "complete", "", runs, len(runs), len(runs), 0, 0, 0)


# With a noise of 2, the mean of eight differences has a standard error of 1.
@pytest.mark.parametrize(
    ("modelled", "raced", "wins"),
    [
        ((-0.3, 1), [-0.3] * 8, False),  # together -0.3 ± 0.71
        ((-0.3, 1), [-0.5] * 8, True),  # -0.4 ± 0.71
        ((-0.6, 1), [0.5] * 8, True),  # the model is sure enough, and together they gain
        ((-0.4, 1), [0.3] * 8, False),
        ((-0.6, 1), [0.7] * 8, False),  # together they lose
        ((2, 2), [-1.1] * 8, True),  # the race weighs four times as much: -0.48 ± 0.89
        ((2, 2), [-1.0] * 8, False),  # -0.4 ± 0.89
        ((0, 1), [-9, 7] * 4, False),  # a noisy race, ± 3.02: -0.10 ± 0.95
        ((-9, 1), [-9] * 2, False),  # too few instances
        ((-9, 1), [-9] * 3, True),
    ],
)
def test_the_final_race_weighs_the_model_and_its_own_runs(modelled, raced, wins):
    model = SimpleNamespace(
        posterior=SimpleNamespace(noise=2), estimates=lambda _: [Estimate(*modelled)]
    )
    race = decide([finalist(0, [5] * len(raced)), finalist(1, np.add(raced, 5))], model)
    assert (race.winner, race.challenger, race.runs_used) == (int(wins), 1, 2 * len(raced))
    assert race.finalists[1].difference == pytest.approx(np.mean(raced))


@pytest.mark.parametrize(("counts", "squares"), [([1] * 5, 2 + 8), ([4, 4, 4, 1, 3], 8 + 12)])
def test_the_noise_has_a_degree_of_freedom_less_for_each_round(counts, squares):
    scores, rounds = np.array([1.0, 2, 3, 10, 14]), np.array([7, 7, 7, 9, 9])
    prior = regression.WeightPrior(np.zeros(1), np.zeros((1, 1)))
    found = regression.regress(np.zeros((5, 1)), scores, np.array(counts, float), rounds, prior)
    assert found.noise == pytest.approx(math.sqrt(squares / (5 - 2)))


def test_the_prior_is_the_most_probable_one():
    rng = np.random.default_rng(0)
    x = rng.normal(size=(25, 3))
    y = x @ [2, -1, 3] + rng.normal(size=25)
    contrasts = np.linalg.svd(np.ones((1, 25)))[2][1:]  # all that a round's level leaves alone

    def cost(setting):
        shape = np.eye(24) + math.exp(1.5 * setting - 1) * contrasts @ x @ x.T @ contrasts.T
        variance = contrasts @ y @ np.linalg.solve(shape, contrasts @ y) / 24
        return setting**2 / 2 - stats.multivariate_normal(cov=variance * shape).logpdf(
            contrasts @ y
        )

    variance = math.exp(1.5 * optimize.minimize_scalar(cost).x - 1)
    centred = contrasts @ x
    weights = np.linalg.solve(centred.T @ centred + np.eye(3) / variance, centred.T @ contrasts @ y)
    prior = regression.WeightPrior(np.full(3, -1.0), np.full((3, 1), 1.5))
    found = regression.regress(x, y, np.ones(25), np.zeros(25), prior)
    assert found.mean == pytest.approx(weights, abs=1e-3)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_mean_on_either_side_of_zero_is_no_verdict_while_the_interval_holds_zero(sign):
    tuned = runs_scoring([[10 + sign * d] for d in (-1, 3) * 3])
    found = judge(runs_scoring([[10]] * 6), tuned)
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
    assert list(paired_differences.evidence(*pair(8))) == pytest.approx(range(2, 10))
    assert len(paired_differences.evidence(*pair(7))) == 21  # too few instances, so each run counts
    same = runs_scoring([[4, 4, 4], [1, 2]]), runs_scoring([[1, 1, 1], [0, 0]])
    assert list(paired_differences.by_distinct_task(*same)) == pytest.approx([3, 1, 2])


def test_the_printed_figures_are_tuned_less_default():
    assert interval_text((-1.5, 0.25)) == "-1.50 to +0.25"
    default = runs_scoring([[10]] * 12)
    tuned = runs_scoring([[d] for d in (7, 9) * 3 + (11, 13) * 3])
    for runs in (default, tuned):
        runs[6:] = [replace(run, route=[0, 1]) for run in runs[6:]]
    study = SimpleNamespace(kept_defaults=False, target="final")
    assert study_summary._verdict_table(study, judge(default, tuned)).rows == [
        ["n = 1", "10.00", "8.00", "-2.00", "-3.42 to -0.58"],
        ["n = 2", "10.00", "12.00", "+2.00", "+0.58 to +3.42"],
        ["all", "10.00", "10.00", "+0.00", "-1.65 to +1.65"],
    ]
