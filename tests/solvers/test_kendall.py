"""Tests of Kendall distances between routes."""

import numpy as np
import pytest

from arptune.solvers.cego import acquisition
from tests.support.permutations import inversions, signatures


@pytest.mark.parametrize("n", [5, 64, 130])
def test_kendall_distances(n):
    routes = [np.random.default_rng(seed).permutation(n) for seed in range(4)]
    expected = [[inversions(a, b) for b in routes] for a in routes]
    assert acquisition.distance_matrix(signatures(routes)).tolist() == expected
