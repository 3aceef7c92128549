"""Stein's two-stage rule: a pilot's spread, and never the mean, decides how long a test runs."""

import math
from collections.abc import Callable

import numpy as np
from scipy.special import stdtrit

PILOT = 60
# Where two configs mostly make the same run, a pilot of zeros would claim to know the spread.
_LEAST_UNEQUAL, _LONGEST_PILOT = 30, 480


def margin_to_precision(
    differences_on: Callable[[int], np.ndarray], precision: float, most: int, kinds: int
) -> float:
    """The half-width of the 95% interval, around the mean of all the differences asked for.

    `differences_on(count)` gives those of the first so many instances. Each count is a multiple of
    `kinds`, and at most `most`.
    """

    def balanced(count: float) -> int:
        return min(math.ceil(count / kinds) * kinds, most)

    pilot = differences_on(balanced(PILOT))
    while np.count_nonzero(pilot) < _LEAST_UNEQUAL and len(pilot) < min(_LONGEST_PILOT, most):
        pilot = differences_on(balanced(2 * len(pilot)))
    margin_of_one = float(stdtrit(len(pilot) - 1, 0.975) * pilot.std(ddof=1))
    count = balanced(max((margin_of_one / precision) ** 2, len(pilot)))
    differences_on(count)
    return margin_of_one / math.sqrt(count)
