"""What paired differences show about their true mean: a 95% interval, and p-values.

Student's interval is too narrow for real differences between two configs. Many of them are ties,
which say nothing about how large the others can be, and the rest have long and often skewed tails.
`interval` allows for both, and `python -m benchmarks.intervals` checks it by simulation.

SciPy is imported inside the functions, so that the workers start before it has loaded.
"""

import math
from typing import NamedTuple

import numpy as np

LEVEL = 0.05
DIGITS = 9
"""Values are rounded to so many decimals, so that one route ties with itself across engines."""
LEAST_UNEQUAL = 6
"""An interval needs so many differences other than zero. Five of one sign have p = 0.0625."""
MOST_TO_ENUMERATE = 13
"""For up to so many differences other than zero, every choice of their signs is tried."""
# Johnson's (1978) correction of the t statistic for skewness, at the ends of a 95% interval.
_SKEWNESS_FACTOR = (2 * 1.96**2 + 1) / 6

Interval = tuple[float, float]


class _PlainAndSkewCorrectedMeans(NamedTuple):
    """The mean and the mean corrected for skewness, the lower first, with their uncertainty."""

    lower: float
    upper: float
    standard_error: float
    degrees_of_freedom: float


def unequal_differences(differences: np.ndarray) -> np.ndarray:
    """The differences that are not ties."""
    return differences[differences.round(DIGITS) != 0]


def interval(differences: np.ndarray) -> Interval | None:
    """A 95% interval for the true mean, or None if too few differences are other than zero.

    It is Student's interval, widened in two ways. Each unequal difference gives half a degree of
    freedom, and a tie gives none. The end on the side of the longer tail is moved out by Johnson's
    correction for skewness.
    """
    from scipy.special import stdtrit

    if not (mean := _estimate_mean(differences)):
        return None
    margin = float(stdtrit(mean.degrees_of_freedom, 1 - LEVEL / 2)) * mean.standard_error
    return mean.lower - margin, mean.upper + margin


def two_sided_p(differences: np.ndarray) -> float:
    """The p-value for a true mean of zero. It is below `LEVEL` just when `interval` excludes zero.

    Where there is no interval, it is the exact test's.
    """
    from scipy.special import stdtr

    if not (mean := _estimate_mean(differences)):
        return sign_flip_p(differences)
    distance_from_zero = max(mean.lower, -mean.upper, 0)
    return 2 * float(stdtr(mean.degrees_of_freedom, -distance_from_zero / mean.standard_error))


def _estimate_mean(differences: np.ndarray) -> _PlainAndSkewCorrectedMeans | None:
    """Estimate the true mean, or return None if too few differences are other than zero."""
    unequal_count = len(unequal_differences(differences))
    if unequal_count < LEAST_UNEQUAL:
        return None
    mean, error = float(differences.mean()), standard_error_of_mean(differences)
    deviations = differences - mean
    skewness = float(np.mean(deviations**3) / max(np.mean(deviations**2) ** 1.5, 1e-300))
    corrected = mean + _SKEWNESS_FACTOR * skewness / math.sqrt(len(differences)) * error
    return _PlainAndSkewCorrectedMeans(
        min(mean, corrected), max(mean, corrected), error, unequal_count / 2
    )


def sign_flip_p(differences: np.ndarray, alternative: str = "two-sided") -> float:
    """The exact p-value of the paired permutation test, for a few unequal differences."""
    from scipy.stats import permutation_test

    values = unequal_differences(differences)
    if len(values) < 2:  # SciPy takes no fewer
        return 0.5 if alternative == "greater" and values.sum() > 0 else 1.0
    test = permutation_test(
        (values,), np.sum, permutation_type="samples", alternative=alternative, n_resamples=np.inf
    )
    return float(test.pvalue)


def students_p_above_zero(differences: np.ndarray) -> float:
    """The one-sided t-test's p-value, which is small when the true mean is above zero.

    It is quick, and can be too small where few differences are unequal. So it serves for pruning,
    and is not reported.
    """
    from scipy.special import stdtr

    if len(differences) < 2 or not differences.any():
        return 1.0
    return float(
        stdtr(len(differences) - 1, -differences.mean() / standard_error_of_mean(differences))
    )


def p_above_zero(differences: np.ndarray) -> float:
    """A one-sided p-value: the exact test's for a few unequal differences, or else Student's."""
    if len(unequal_differences(differences)) <= MOST_TO_ENUMERATE:
        return sign_flip_p(differences, "greater")
    return students_p_above_zero(differences)


def standard_error_of_mean(differences: np.ndarray) -> float:
    """The standard error of the mean. It is never quite zero, so it is safe to divide by."""
    return max(float(differences.std(ddof=1)) / math.sqrt(len(differences)), 1e-12)
