"""How a contender does over its whole budget, and not only at the end."""

import math
from collections.abc import Sequence
from statistics import fmean

import numpy as np

from arptune.execution.intervals import DIGITS
from arptune.execution.task import Run, instance_weights, mean_best_so_far, scores_so_far

TARGET_SCORES = np.arange(-50, 101)
"""The scores that `attainment_curve` counts as targets.

They are fixed, so any two curves compare."""
_CURVE_POINTS = 100


def anytime_score(runs: Sequence[Run], budget: int) -> float:
    """The mean score of the best route so far. NaN if a run begins with none, as a beam does."""
    if any(not run.improvements or run.improvements[0][0] > 1 for run in runs):
        return math.nan
    return fmean(100 * (mean_best_so_far(run, budget) / run.greedy - 1) for run in runs)


def attainment_curve(runs: Sequence[Run], budget: int) -> tuple[np.ndarray, np.ndarray]:
    """Return numbers of evaluations, and the share of (run, target) pairs reached by each.

    The curve begins when the first run has a whole route. Each instance has the same weight.
    """
    evaluations = np.unique(np.geomspace(1, budget, _CURVE_POINTS).round().astype(int))
    scores = scores_so_far(runs, evaluations).round(DIGITS)
    missed = np.searchsorted(TARGET_SCORES, scores)  # all of them, where there is no route yet
    has_begun = ~np.isnan(scores).all(axis=0)
    mean_missed = np.average(missed, axis=0, weights=instance_weights(runs))
    return evaluations[has_begun], 1 - mean_missed[has_begun] / len(TARGET_SCORES)
