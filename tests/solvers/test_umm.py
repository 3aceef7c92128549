"""Tests of UMM against its definition."""

import itertools
from collections import Counter

import numpy as np
import pytest
from scipy.stats import chisquare

from arptune.solvers import umm
from tests.support.permutations import inversions


def test_mallows_samples_have_the_models_distribution():
    mode, rng = np.array([2, 0, 3, 1]), np.random.default_rng(0)
    counts = Counter(tuple(umm.mallows(mode, 0.6, rng.random(4))) for _ in range(20_000))
    routes = list(itertools.permutations(range(4)))
    odds = np.array([0.6 ** inversions(mode, route) for route in routes])
    assert chisquare([counts[r] for r in routes], 20_000 * odds / odds.sum()).pvalue > 0.001


def test_dispersion_gives_the_expected_distance():
    mode, rng, phi = np.arange(15), np.random.default_rng(0), umm.dispersion(15, 20.0)
    assert (
        19.7
        < np.mean([inversions(mode, umm.mallows(mode, phi, rng.random(15))) for _ in range(3000)])
        < 21.3
    )


def test_the_best_tenth_holds_nine_tenths_of_the_weight():
    values = np.random.default_rng(0).normal(500, 30, 50)
    weights = np.sort(umm.weights(values, np.sort(values), 0.1, 0.9))
    assert weights[-6:].sum() / weights.sum() == pytest.approx(0.9, abs=1e-3)
    assert umm.weights(np.ones(5), np.ones(5), 0.1, 0.9).tolist() == [1] * 5
