"""Finds the configs that the model rates best, which have usually not been run."""

from collections.abc import Callable

import numpy as np

from arptune.execution.config import Config
from arptune.tuning.model.surrogate import Surrogate

_SWEEPS = 4
# An answer is judged by its estimate plus this many standard errors. The defaults have no error
# against themselves, so a parameter leaves its default only as far as the evidence carries it.
CAUTION = 0.5
_NEGLIGIBLE = 0.003  # a gain of this share of one run's noise is no reason to leave a default

Cost = Callable[[np.ndarray], np.ndarray]
"""A function from rows of features to the values to minimise."""


def _cost_function(model: Surrogate, caution: float) -> Cost:
    """The function to minimise: the estimated score plus `caution` standard errors."""

    def cost(features: np.ndarray) -> np.ndarray:
        if not caution:
            return features @ model.posterior.mean
        differences, errors = model.against_defaults(features)
        return differences + caution * errors

    return cost


def best_configs(model: Surrogate) -> list[Config]:
    """The configs to recommend, best first. None of them has failed."""
    failed = {
        model.plan.arguments_key(each.config) for each in model.observations if each.score is None
    }
    tried = [each.config for each in model.observations]
    # Where some configs fail, one that has never run is not to be trusted.
    if failed:
        return _sort_by_cautious_estimate(
            model, [c for c in tried if model.plan.arguments_key(c) not in failed]
        )
    optima = [model.axes.config(point) for point in best_points(model, CAUTION)]
    # The cautious optimum may be the defaults themselves, and a challenger is still wanted.
    incautious_optima = [model.axes.config(point) for point in best_points(model, caution=0)]
    outside = [start for start in model.plan.outside_starts if start in tried]
    return _sort_by_cautious_estimate(model, optima + outside) + _sort_by_cautious_estimate(
        model, incautious_optima + tried
    )


def _sort_by_cautious_estimate(model: Surrogate, configs: list[Config]) -> list[Config]:
    """Sort configs by their cautious estimates, best first."""
    if not configs:
        return []
    costs = _cost_function(model, CAUTION)(model.features.of_configs(configs))
    return [configs[row] for row in costs.argsort(kind="stable")]


def best_points(model: Surrogate, caution: float) -> list[np.ndarray]:
    """The best point of each solver that has run, found by a descent from its best config."""
    cost, points = _cost_function(model, caution), []
    costs = cost(model.observed)
    for solver in model.plan.space.solvers:
        own = [row for row, each in enumerate(model.observations) if each.config.solver == solver]
        if own:
            best = model.observations[min(own, key=lambda row: costs[row])]
            points.append(_descend(model, model.axes.filled_point(best.config), solver, cost))
    return points


def _descend(model: Surrogate, point: np.ndarray, solver: str, cost: Cost) -> np.ndarray:
    """Minimise the cost by setting each of a solver's coordinates in turn to its best level."""
    own = [(number, axis) for number, axis in enumerate(model.axes.all) if axis.solver == solver]
    for _ in range(_SWEEPS):
        before = point
        for number, axis in own:
            default = [] if axis.default is None else [model.axes.defaults[number]]
            line = points_along_axis(point, number, [*default, point[number], *axis.levels])
            costs = cost(model.features.of_points(line))
            costs[: len(default)] -= _NEGLIGIBLE * model.posterior.noise
            point = line[costs.argmin()]
        if (point == before).all():
            break
    return point


def points_along_axis(
    point: np.ndarray, axis_number: int, levels: list[float] | np.ndarray
) -> np.ndarray:
    """Copies of a point, one for each of these levels on one axis."""
    line = np.tile(point, (len(levels), 1))
    line[:, axis_number] = levels
    return line
