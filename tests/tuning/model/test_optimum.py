"""Tests of when the model's best config leaves a parameter's default."""

import math

import numpy as np
import pytest

from arptune.tuning.model import regression
from arptune.tuning.model.features import Features
from arptune.tuning.model.optimum import best_configs
from arptune.tuning.model.surrogate import Observation, Surrogate
from tests.support import TINY, read_plan, write_study


def linear_model(slope, error):
    """The score changes by slope ± error as x goes from 0 to 1, and by nothing else."""
    plan = read_plan(write_study(".", TINY, solver="tests.own_solvers:graded", space={"y": 0.5}))
    model = Surrogate(Features(plan), [Observation(plan.defaults, 0, 1, 0.0)])
    first = np.eye(model.observed.shape[1])[0] / (2 * math.sqrt(3))  # √3·(2x − 1) is that feature
    model.posterior = regression.WeightPosterior(slope * first, error * first[:, None], noise=1e-3)
    return model


@pytest.mark.parametrize(("slope", "x"), [(-0.45, 0.2), (-0.55, 1), (0.45, 0.2), (0.55, 0)])
def test_the_answer_leaves_the_default_only_for_a_gain_of_half_a_standard_error(slope, x):
    model = linear_model(slope, error=1)
    answer, *others = best_configs(model)
    assert answer.params["x"] == x
    assert (0 if slope > 0 else 1) in [config.params["x"] for config in others]
    (estimate,) = model.estimates([answer])
    assert (estimate.difference, estimate.error) == pytest.approx((slope * (x - 0.2), abs(x - 0.2)))
