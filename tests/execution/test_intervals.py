"""Tests of the interval and the p-values of paired differences."""

import itertools
import math

import numpy as np
import pytest
from scipy import stats

from arptune.execution import intervals

SHAPES = {
    "normal": lambda rng, size: rng.normal(-1, 3, size),
    "long tails": lambda rng, size: rng.laplace(-1, 3, size),
    "only gains": lambda rng, size: -rng.exponential(1, size),
}


def test_symmetric_differences_get_students_interval_with_half_the_degrees_of_freedom():
    values = np.array([-4.0, -2, -1, 1, 2, 4, -3, 3]) + 0.5
    margin = stats.t.ppf(0.975, 4) * stats.sem(values)
    assert intervals.interval(values) == pytest.approx((0.5 - margin, 0.5 + margin))


@pytest.mark.parametrize("sign", [1, -1])
def test_skewness_moves_out_the_end_at_the_longer_tail_alone(sign):
    values = sign * np.random.default_rng(0).exponential(size=20)
    near, far = sorted(sign * end for end in intervals.interval(values))
    margin, mean = stats.t.ppf(0.975, 10) * stats.sem(values), abs(values.mean())
    shift = abs(stats.skew(values)) * (2 * 1.96**2 + 1) / (6 * math.sqrt(20)) * stats.sem(values)
    assert (near, far) == pytest.approx((mean - margin, mean + margin + shift))


@pytest.mark.parametrize(("unequal", "ties"), [(0, 500), (5, 0), (5, 500)])
def test_fewer_than_six_unequal_differences_give_no_interval(unequal, ties):
    differences = np.concatenate([-1.0 - np.arange(unequal), np.full(ties, 1e-13)])
    assert intervals.interval(differences) is None
    assert intervals.two_sided_p(differences) == min(2 / 2**unequal, 1)
    assert intervals.interval(np.append(differences, [-1.0] * 6))


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("count", "ties"), [(10, 0), (20, 0), (20, 0.5), (100, 0.83), (100, 0.95)])
def test_the_interval_holds_the_truth_and_is_not_much_wider_than_students(shape, count, ties):
    rng = np.random.default_rng(0)
    tests = SHAPES[shape](rng, (2000, count)) * (rng.random((2000, count)) >= ties)
    given = [(each, ends) for each in tests if (ends := intervals.interval(each))]
    assert np.mean([low <= ties - 1 <= high for _, (low, high) in given]) >= 0.93
    widths = [
        (high - low) / each.std(ddof=1) for each, (low, high) in given if (each != 0).sum() >= 20
    ]
    assert np.mean(widths or 0) <= 1.3 * 2 * stats.t.ppf(0.975, count - 1) / math.sqrt(count)


def test_an_interval_never_excludes_zero_where_the_exact_sign_test_would_not():
    excluded = 0
    for wins, losses, ties in itertools.product(range(25), range(8), (0, 3, 100)):
        differences = np.array([-1.0] * wins + [1.0] * losses + [0.0] * ties)
        if (ends := intervals.interval(differences)) and not ends[0] <= 0 <= ends[1]:
            excluded += 1
            assert stats.binomtest(wins, wins + losses).pvalue < 0.06, (wins, losses, ties)
    assert excluded > 200


def test_the_p_value_is_below_the_level_just_when_the_interval_excludes_zero():
    rng, excluded = np.random.default_rng(0), []
    for _ in range(500):
        differences = rng.choice([-1, 1]) * (rng.exponential(size=12) - 0.4)
        low, high = intervals.interval(differences)
        excluded.append(not low <= 0 <= high)
        assert (intervals.two_sided_p(differences) < 0.05) == excluded[-1]
    assert 0.2 < np.mean(excluded) < 0.8


def test_a_one_sided_p_value_is_exact_for_few_unequal_differences_and_else_students():
    few = [[5.0], [-5.0], [0.0, 0.0], [1.0, 3.0], [1.0, 1.0, 1.0] + [0.0] * 27, [3.0, 2.0, -1.0]]
    assert [intervals.p_above_zero(np.array(each)) for each in few] == pytest.approx(
        [1 / 2, 1, 1, 1 / 4, 1 / 8, 2 / 8]
    )
    many = np.random.default_rng(0).normal(0.4, 1, 14)
    students = stats.ttest_1samp(many, 0, alternative="greater").pvalue
    assert intervals.p_above_zero(many) == pytest.approx(students)
