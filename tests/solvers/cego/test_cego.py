"""Tests of CEGO against its definition."""

import numpy as np
import pytest
from scipy.stats import norm
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import RBF

from arptune.solvers.cego import acquisition
from tests.support.permutations import precedences, signatures


def test_expected_improvement_is_that_of_an_rbf_process_on_precedences():
    rng = np.random.default_rng(0)
    routes, y = [rng.permutation(8) for _ in range(30)], rng.normal(size=20)
    x = np.array([precedences(route) for route in routes])
    process = GaussianProcessRegressor(RBF(0.2**-0.5), optimizer=None).fit(x[:20], y)
    mean, spread = process.predict(x[20:], return_std=True)
    z = (y.min() - mean) / spread
    model = acquisition.Model(
        signatures(routes[:20]).T.copy(),
        np.exp(-0.1 * np.arange(29)),
        process.alpha_,
        np.ascontiguousarray(np.linalg.inv(process.L_)),
        y.min(),
    )
    for route, exact in zip(routes[20:], spread * (z * norm.cdf(z) + norm.pdf(z)), strict=True):
        assert acquisition.expected_improvement(model, route, exact * 0.999) == pytest.approx(exact)
        assert acquisition.expected_improvement(model, route, exact * 1.1) <= exact * 1.1


def test_cycle_crossover_alternates_cycles():
    child = np.empty(6, np.int64)
    acquisition.cycle_crossover(np.arange(6), np.array([1, 0, 2, 4, 5, 3]), child)
    assert child.tolist() == [0, 1, 2, 4, 5, 3]
