"""Helpers for the tests of both searches, on a solver whose optimum is known."""

import itertools
import math

from tests.support import TINY

GRADED = "tests.own_solvers:graded"
SLOPE = TINY | {"solver": GRADED, "budget": 100, "max_runs": None, "ablation": False}
SLOPE |= {"train": {"source": "synthetic", "sizes": [6], "seeds": [1, 2, 3, 4]}}


def distance(trial):
    """From `graded`'s best point. A uniform draw's median is 0.45."""
    params = trial.config.params
    return math.hypot(params["x"] - 0.7, params["y"] - 0.3) if trial.config.solver == GRADED else 1


def rounds_of(study):
    return [list(trials) for _, trials in itertools.groupby(study.trials, lambda t: t.round)]
