"""The length of a test on drawn instances.

The test starts with a pilot, which measures the spread of the differences. That spread decides the
length, and the differences' mean plays no part.
"""

import math
from collections.abc import Callable

import numpy as np
from scipy.special import stdtrit

from arptune.execution.intervals import LEVEL, interval, unequal_differences

PILOT_INSTANCES = 60
MOST_PILOT_INSTANCES = 480
# Where two configs mostly make the same run, a pilot of zeros would claim to know the spread.
_UNEQUAL_IN_A_PILOT = 30
_LEAST_GROWTH = 1.1  # so that a test which is nearly long enough does not creep on in tiny steps


def run_to_precision(
    differences_on: Callable[[int], np.ndarray], precision: float, most: int, kinds: int
) -> np.ndarray:
    """Ask for more differences until their interval's half-width is `precision`, and return them.

    `differences_on(count)` gives the differences on the first `count` instances. Each count is a
    multiple of `kinds`, the number of kinds of instance, and at most `most`.
    """
    wanted: float | None = PILOT_INSTANCES
    while wanted:
        differences = differences_on(min(math.ceil(wanted / kinds) * kinds, most))
        wanted = _next_instance_count(differences, precision) if len(differences) < most else None
    return differences


def _next_instance_count(differences: np.ndarray, precision: float) -> float | None:
    """How many instances the test should have next, or None if it is long enough."""
    count, unequal_count = len(differences), len(unequal_differences(differences))
    if unequal_count < _UNEQUAL_IN_A_PILOT and count < MOST_PILOT_INSTANCES:
        return 2 * count
    if not (ends := interval(differences)):
        return 2 * count if unequal_count else None
    if (ends[1] - ends[0]) / 2 <= precision:
        return None
    # The interval's widening fades as the test grows, so Student's width predicts it best.
    needed = float(stdtrit(count - 1, 1 - LEVEL / 2) * differences.std(ddof=1) / precision) ** 2
    return max(needed, _LEAST_GROWTH * count)
