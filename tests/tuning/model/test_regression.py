"""Tests of the Bayesian linear regression and of how its prior is fitted."""

import math

import numpy as np
import pytest
from scipy import optimize, stats
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import DotProduct

from arptune.tuning.model import regression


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
    found = regression.fit_regression(x, y, np.ones(25), np.zeros(25), prior)
    assert found.mean == pytest.approx(weights, abs=1e-3)


def test_the_regression_is_scikit_learns_gaussian_process():
    rng = np.random.default_rng(0)
    x, new, groups = rng.normal(size=(30, 4)), rng.normal(size=(5, 4)), np.arange(30) // 6
    counts, variances = rng.integers(1, 5, 30).astype(float), np.array([2, 1, 0.5, 0.1])
    y = x @ [1, -1, 0.3, 0] + 10 * groups + rng.normal(size=30) / np.sqrt(counts)
    prior = regression.WeightPrior(np.log(variances), np.zeros((4, 1)))
    ours = regression.fit_regression(x, y, counts, groups, prior)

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
        regression.fit_regression(
            x, y, np.ones(80), np.zeros(80), regression.WeightPrior(np.zeros(20), loadings)
        )
        for loadings in (halves, 0 * halves)
    )
    assert np.abs(fitted.mean[10:]).sum() < 0.7 * np.abs(rigid.mean[10:]).sum()
    assert fitted.noise == pytest.approx(1, abs=0.2)
