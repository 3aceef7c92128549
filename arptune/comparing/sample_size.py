"""How many instances a comparison would need to show a difference of the size that it saw.

A test's standardised statistic grows with the square root of the number of instances. So the
observed statistic gives the number at which the test would succeed four times out of five.
"""

import math

import numpy as np
from scipy import stats

from arptune.comparing.significance import signed_ranks_of
from arptune.execution.intervals import LEVEL, standard_error_of_mean, unequal_differences

POWER = 0.8


def instances_for_interval(differences: np.ndarray) -> float:
    """The number of instances at which the interval of the mean would exclude zero."""
    statistic = differences.mean() / standard_error_of_mean(differences)
    return _instances_needed(len(differences), statistic, LEVEL)


def instances_for_rank_test(differences: np.ndarray, pairs: int) -> float:
    """The number of instances that Wilcoxon's test would need, at Holm's strictest level."""
    signed_ranks = signed_ranks_of(unequal_differences(differences))
    statistic = signed_ranks.sum() / math.sqrt((signed_ranks**2).sum())
    return _instances_needed(len(differences), statistic, LEVEL / pairs)


def _instances_needed(count: int, statistic: float, level: float) -> float:
    """The instances needed at `level`, if `count` instances gave this standardised statistic.

    The result has two significant digits, and is infinite if no difference was seen at all. It is
    at least twice `count`, since a test that just failed succeeds only half of the time.
    """
    if abs(statistic) < 1e-6:
        return math.inf
    wanted = stats.norm.ppf(1 - level / 2) + stats.norm.ppf(POWER)
    needed = count * max((wanted / statistic) ** 2, 2)
    step = 10 ** max(math.floor(math.log10(needed)) - 1, 0)
    return math.ceil(needed / step) * step
