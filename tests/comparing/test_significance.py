"""Tests of a comparison's rank tests, against complete enumeration, and of Holm's correction."""

import itertools

import numpy as np
import pytest
from scipy import stats

from arptune.comparing.significance import (
    friedman_p,
    holm_correction,
    rank_sum_p_and_sign,
    signed_rank_p_and_sign,
)


@pytest.mark.parametrize(("instances", "p_value"), [(3, 6 / 6**3), (4, 6 / 6**4)])
def test_friedmans_test_is_exact_for_few_instances_whatever_ties_join_them(instances, p_value):
    """All instances agree on the order of three contenders, which can happen in six ways."""
    scores = np.tile([1.0, 2.0, 3.0], (instances, 1))
    assert friedman_p(scores) == pytest.approx(p_value)
    assert friedman_p(np.vstack([scores, np.zeros((30, 3))])) == pytest.approx(p_value)


def test_friedmans_test_with_tied_ranks_counts_every_order():
    scores = np.array([[1.0, 1, 2], [1, 2, 3], [2, 3, 3]])
    tables = itertools.product(*map(itertools.permutations, scores))
    statistics = np.array([stats.friedmanchisquare(*np.transpose(t)).statistic for t in tables])
    assert friedman_p(scores) == pytest.approx(np.mean(statistics >= statistics[0] - 1e-9))
    assert friedman_p(np.zeros((9, 3))) == friedman_p(scores[:1]) == 1


@pytest.mark.parametrize("unequal", [1, 5, 13, 14, 30])
def test_wilcoxons_test_is_exact_whatever_the_number_of_ties(unequal):
    differences = np.append(-1.0 - np.arange(unequal), np.zeros(100))
    assert signed_rank_p_and_sign(differences) == (pytest.approx(2 / 2**unequal), -1)


def test_mann_whitneys_test_is_exact_with_ties():
    rng, every_order = np.random.default_rng(0), stats.PermutationMethod(np.inf)
    for _ in range(20):
        values, reference = (rng.integers(0, 4, rng.integers(2, 7)) for _ in range(2))
        exact = stats.mannwhitneyu(values, reference, method=every_order)
        side = np.sign(exact.statistic - len(values) * len(reference) / 2)
        assert rank_sum_p_and_sign(values, reference) == (
            pytest.approx(exact.pvalue if side else 1),
            side,
        )


def test_repeats_that_are_all_alike_are_no_more_significant_than_their_number_allows():
    assert rank_sum_p_and_sign(np.zeros(3), np.ones(3)) == (pytest.approx(2 / 20), -1)
    four_of_thirty = np.array([1.0] * 4 + [0.0] * 26)
    fishers = stats.fisher_exact([[4, 26], [0, 30]]).pvalue
    assert rank_sum_p_and_sign(four_of_thirty, np.zeros(30)) == (pytest.approx(fishers), 1)


def test_holm():
    assert holm_correction(np.array([[0.01, 0.04], [0.03, 0.005]])).ravel() == pytest.approx(
        [0.03, 0.06, 0.06, 0.02]
    )
