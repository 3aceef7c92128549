"""Tests that arptune reproduces the results that the benchmark's authors published."""

import numpy as np
import pytest

import arptune
from benchmarks import agreement, medians

pytestmark = pytest.mark.usefixtures("reference_data")


@pytest.mark.slow
def test_published_evaluations():
    errors = agreement.relative_errors()
    assert {tolerance: len(each) for tolerance, each in errors.items()} == {1e-4: 2000, 1e-6: 1000}
    for each in errors.values():
        assert np.median(each) <= 1e-6
        assert np.mean(each <= 1e-4) >= 0.96
        assert np.mean(each <= 1e-3) >= 0.98


def test_published_greedy_routes():
    same, gaps = zip(*agreement.greedy_gaps(), strict=True)
    assert same == (True,) * 10
    assert max(gaps) <= 0.05


@pytest.mark.slow
def test_a_slice_of_the_published_medians(tmp_path):
    groups = medians.run_comparison_file(
        medians.PAPER, tmp_path, ["15_42", "15_73", "20_42"], skip=["cego"]
    )
    for solver, deviations in medians.deviations(groups).items():
        assert abs(deviations.mean()) <= 1.5, solver


def test_numpy_still_draws_the_published_asteroids():
    instance = arptune.load_instance("arp_10_42")
    assert (instance.name, instance.source) == ("10_42", "gtoc11")
    assert instance.asteroids[:3] == ("7449", "64589", "54626")
