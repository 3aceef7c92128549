"""Tests of the model's estimates of scores, of their errors and of the noise."""

import math

import numpy as np
import pytest

from arptune.tuning.model import regression
from arptune.tuning.model.features import Features
from arptune.tuning.model.surrogate import Observation, Surrogate
from tests.support import TINY, read_plan, write_study

GRADED = "tests.own_solvers:graded"


@pytest.mark.parametrize(("counts", "squares"), [([1] * 5, 2 + 8), ([4, 4, 4, 1, 3], 8 + 12)])
def test_the_noise_has_a_degree_of_freedom_less_for_each_round(counts, squares):
    scores, rounds = np.array([1.0, 2, 3, 10, 14]), np.array([7, 7, 7, 9, 9])
    prior = regression.WeightPrior(np.zeros(1), np.zeros((1, 1)))
    found = regression.fit_regression(
        np.zeros((5, 1)), scores, np.array(counts, float), rounds, prior
    )
    assert found.noise == pytest.approx(math.sqrt(squares / (5 - 2)))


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
