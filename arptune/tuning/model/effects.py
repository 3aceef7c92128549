"""What it would cost, by the model, to move one parameter away from a config."""

import itertools

import numpy as np

from arptune.files.dimensions import Range
from arptune.runs.config import Config
from arptune.solver_parts.arguments import resolved
from arptune.stores.records import Effect, Estimate
from arptune.tuning.model.optimum import along
from arptune.tuning.model.surrogate import Surrogate

_MOST_JOINT_AXES = 2


def effects_around(model: Surrogate, answer: Config) -> list[Effect]:
    """Of each parameter that is active in the answer, the most important first."""
    point, effects = model.axes.whole_point(answer), []
    for number in _movable_axes(model, answer):
        axis = model.axes.all[number]
        levels = np.union1d(axis.levels, point[number])
        _, differences = _moved_to(model, point, along(point, number, levels))
        effects.append(
            Effect(
                parameter=axis.key,
                values=[axis.value(level) for level in levels],
                listed=not isinstance(axis.span, Range),
                log=isinstance(axis.span, Range) and axis.span.log,
                chosen=axis.value(point[number]),
                default=axis.default,
                differences=differences,
                continuous=isinstance(axis.span, Range) and not (axis.span.whole or axis.span.step),
            )
        )
    return sorted(effects, key=lambda effect: -effect.importance.difference)


def effects_at_each_size(model: Surrogate, answer: Config) -> list[Effect]:
    """Of d_ini and its like, as the solver gets them at each size.

    The parameters that decide one move together.
    Where several ways lead to one value, the most favourable one counts.
    """
    plan, point, effects = model.plan, model.axes.whole_point(answer), []
    solver = plan.space.solvers[answer.solver]
    for name, stand_ins in solver.replaces.items():
        keys = [plan.space.key(answer.solver, each) for each in (name, *stand_ins)]
        numbers = [n for n in _movable_axes(model, answer) if model.axes.all[n].key in keys]
        if not 0 < len(numbers) <= _MOST_JOINT_AXES:
            continue
        levels = [np.union1d(model.axes.all[n].levels, point[n]) for n in numbers]
        grid = list(itertools.product(*levels))
        points = np.tile(point, (len(grid), 1))
        points[:, numbers] = grid
        configs, differences = _moved_to(model, point, points)
        for n in plan.sizes:
            if (chosen := resolved(solver, answer.params, n).get(name)) is None:
                continue
            best: dict[float, Estimate] = {}
            for config, estimate in zip(configs, differences, strict=True):
                value = resolved(solver, config.params, n).get(name, chosen)
                if value not in best or estimate.least < best[value].least:
                    best[value] = estimate
            values = sorted(best)
            effects.append(
                Effect(
                    parameter=plan.space.key(answer.solver, name),
                    values=values,
                    listed=False,
                    log=False,
                    chosen=chosen,
                    default=None,
                    differences=[best[value] for value in values],
                    size=n,
                )
            )
    return effects


def _movable_axes(model: Surrogate, answer: Config) -> list[int]:
    inside = model.axes.active(model.axes.point(answer)[None])[0]
    return [
        number
        for number, axis in enumerate(model.axes.all)
        if axis.solver and inside[number] and len(axis.levels) > 1
    ]


def _moved_to(
    model: Surrogate, point: np.ndarray, others: np.ndarray
) -> tuple[list[Config], list[Estimate]]:
    """Each other point's config, and its score less that of `point`."""
    gaps = model.features.of_points(others) - model.features.of_points(point[None])
    configs = [model.axes.config(other) for other in others]
    # The model is smooth, and does not know where two configs make the very same runs.
    usual = model.plan.arguments_key(model.axes.config(point))
    gaps[[model.plan.arguments_key(config) == usual for config in configs]] = 0
    means, errors = gaps @ model.posterior.mean, model.posterior.deviation(gaps)
    return configs, list(map(Estimate, means.tolist(), errors.tolist()))
