"""Optuna's own tests of samplers, run on `ModelSampler`, except those for several objectives."""

import pytest
from optuna.distributions import CategoricalDistribution, FloatDistribution, IntDistribution
from optuna.testing import pytest_samplers as cases

import arptune

pytestmark = pytest.mark.usefixtures("quiet_and_uncertified")


class ForFatRls:
    @pytest.fixture
    def sampler(self):
        objective = arptune.Objective("fat-rls", ["synthetic:5_1"], 5)
        return lambda: arptune.ModelSampler(objective)


class TestBasic(ForFatRls, cases.BasicSamplerTestCase):
    pass


class TestSingleOnly(ForFatRls, cases.SingleOnlySamplerTestCase):
    pass


def declared(name, distribution):
    """A parameter, and its entry in the space."""
    if isinstance(distribution, CategoricalDistribution):
        return arptune.Choice(name, distribution.choices[0], distribution.choices), {}
    kind = arptune.Integer if isinstance(distribution, IntDistribution) else arptune.Real
    low, high, log = distribution.low, distribution.high, distribution.log
    return kind(name, low, low, high, log=log), {"step": None if log else distribution.step}


class TestRelative(cases.RelativeSamplerTestCase):
    @pytest.fixture
    def sampler(self, request):
        """For a solver that has the case's own x and y."""
        x, y = CategoricalDistribution([1, 10, 100]), CategoricalDistribution([-1, -10, -100])
        if "relative_params" in request.node.name:
            x = y = FloatDistribution(-10, 10)
        given = request.node.callspec.params if hasattr(request.node, "callspec") else {}
        x, x_entry = declared("x", given.get("x_distribution", x))
        y, y_entry = declared("y", given.get("y_distribution", y))
        solver = arptune.Solver(lambda budget, rng, x, y: None, [x, y])
        objective = arptune.Objective(solver, ["synthetic:5_1"], space={"x": x_entry, "y": y_entry})
        return lambda: arptune.ModelSampler(objective)
