"""The model's estimates of what it costs to move one or two parameters away from a config."""

import itertools

import numpy as np

from arptune.execution.config import Config
from arptune.planning.parameter_ranges import Range
from arptune.solver_interface.arguments import derived_arguments
from arptune.stores.pair_effect import PairEffect
from arptune.stores.records import Effect, Estimate
from arptune.tuning.model.argument_effects import argument_effects
from arptune.tuning.model.optimum import points_along_axis
from arptune.tuning.model.surrogate import Surrogate

_MOST_JOINT_AXES = 2
_MOST_VALUES, _THINNED_VALUES = 200, 41
_STORED_DECIMALS = 3


def effects_around(model: Surrogate, answer: Config) -> list[Effect]:
    """The effect of each parameter that is active in the answer, the most important first."""
    point, effects = model.axes.filled_point(answer), []
    for number in _movable_axes(model, answer):
        axis = model.axes.all[number]
        levels = _levels_including_point(model, point, number)
        _, differences = _estimate_moves(model, point, points_along_axis(point, number, levels))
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
    return sorted(effects, key=lambda effect: -effect.worst_value_cost.difference)


def derived_argument_effects_by_size(model: Surrogate, answer: Config) -> list[Effect]:
    """The effects of the arguments that `at_size` works out, such as d_ini, at each size.

    The parameters that decide an argument move together.
    Where several ways lead to one value, the most favourable one counts.
    """
    plan, point, effects = model.plan, model.axes.filled_point(answer), []
    solver = plan.space.solvers[answer.solver]
    for name, axis_numbers in _axes_by_derived_argument(model, answer).items():
        if not 0 < len(axis_numbers) <= _MOST_JOINT_AXES:
            continue
        configs, differences = _estimate_moves(
            model, point, _grid_around(model, point, axis_numbers)
        )
        for n in plan.sizes:
            if (chosen := derived_arguments(solver, answer.params, n).get(name)) is None:
                continue
            best: dict[float, Estimate] = {}
            for config, estimate in zip(configs, differences, strict=True):
                value = derived_arguments(solver, config.params, n).get(name, chosen)
                if value not in best or estimate.least < best[value].least:
                    best[value] = estimate
            values = _thin_values(best, chosen)
            effects.append(
                Effect(
                    parameter=plan.space.key(answer.solver, name),
                    values=values,
                    listed=isinstance(chosen, bool),
                    log=False,
                    chosen=chosen,
                    default=None,
                    differences=[best[value] for value in values],
                    size=n,
                )
            )
    return effects


def _axes_by_derived_argument(model: Surrogate, answer: Config) -> dict[str, list[int]]:
    """The searched axes behind each argument that `at_size` works out.

    These are the axes that the solver's `replaces` names, and any other along which the argument
    changes at some training size.
    """
    plan, point = model.plan, model.axes.filled_point(answer)
    solver, usual = plan.space.solvers[answer.solver], model.axes.config(point)
    chosen = {n: own for n in plan.sizes if (own := derived_arguments(solver, usual.params, n))}
    axes: dict[str, list[int]] = {name: [] for own in chosen.values() for name in own}
    for number in _movable_axes(model, answer) if axes else []:
        axis = model.axes.all[number]
        line = [model.axes.config(each) for each in points_along_axis(point, number, axis.levels)]
        moved = {
            name
            for n, own in chosen.items()
            for config in line
            for name, value in derived_arguments(solver, config.params, n).items()
            if value != own.get(name)
        }
        for name, axis_numbers in axes.items():
            declared = (name, *solver.replaces.get(name, ()))
            if name in moved or axis.key in (plan.space.key(answer.solver, n) for n in declared):
                axis_numbers.append(number)
    return axes


def _thin_values(best: dict[float, Estimate], chosen: float) -> list[float]:
    """Sort the values, and if there are very many, keep the most favourable of each stretch.

    Two parameters can give a real argument another value at every point of their grid.
    """
    values = sorted(best)
    if len(values) <= _MOST_VALUES:
        return values
    stretches = np.array_split(np.arange(len(values)), _THINNED_VALUES)
    kept = {min((values[i] for i in each), key=lambda v: best[v].least) for each in stretches}
    return sorted(kept | ({chosen} & best.keys()))


def pair_effect(model: Surrogate, answer: Config, effects: list[Effect]) -> PairEffect | None:
    """The joint effect of the two most important parameters, or None if there are not two.

    `effects` are those around the answer.
    """
    if not (keys := _most_important_pair(model, answer, effects)):
        return None
    point, axis_numbers = model.axes.filled_point(answer), [model.axes.index[key] for key in keys]
    differences, _ = model.against_defaults(
        model.features.of_points(_grid_around(model, point, axis_numbers))
    )
    rows = differences.reshape(len(_levels_including_point(model, point, axis_numbers[0])), -1)
    return PairEffect(keys, rows.round(_STORED_DECIMALS).tolist())


def _most_important_pair(
    model: Surrogate, answer: Config, effects: list[Effect]
) -> tuple[str, str] | None:
    """The two parameters for the heat map, preferably those behind two independent arguments.

    A pair in which one parameter switches the other off comes last, since it shows no more than
    their own curves do.
    """
    solver = model.plan.space.solvers[answer.solver]
    arguments = argument_effects(effects, solver, answer.params, model.plan.sizes)
    pairs = [
        (first.source.parameter, second.source.parameter)
        for first, second in itertools.combinations(arguments, 2)
        if first.is_independent_of(second)
    ]
    pairs += itertools.combinations((each.parameter for each in effects), 2)

    def is_nested(pair: tuple[str, str]) -> bool:
        axes = (model.axes.all[model.axes.index[key]] for key in pair)
        return any(parent in pair for axis in axes for parent, _ in axis.conditions)

    return min(pairs, key=is_nested, default=None)


def _levels_including_point(model: Surrogate, point: np.ndarray, number: int) -> np.ndarray:
    """Coordinates that cover an axis, with the point's own among them."""
    return np.union1d(model.axes.all[number].levels, point[number])


def _grid_around(model: Surrogate, point: np.ndarray, axis_numbers: list[int]) -> np.ndarray:
    """Copies of a point with every combination of the levels of these axes."""
    grid = list(
        itertools.product(
            *(_levels_including_point(model, point, number) for number in axis_numbers)
        )
    )
    points = np.tile(point, (len(grid), 1))
    points[:, axis_numbers] = grid
    return points


def _movable_axes(model: Surrogate, answer: Config) -> list[int]:
    """The numbers of the parameters' axes that are active in the answer and have several levels."""
    inside = model.axes.active(model.axes.point(answer)[None])[0]
    return [
        number
        for number, axis in enumerate(model.axes.all)
        if axis.solver and inside[number] and len(axis.levels) > 1
    ]


def _estimate_moves(
    model: Surrogate, point: np.ndarray, others: np.ndarray
) -> tuple[list[Config], list[Estimate]]:
    """Return each other point's config, and its estimated score minus that of `point`."""
    gaps = model.features.of_points(others) - model.features.of_points(point[None])
    configs = [model.axes.config(other) for other in others]
    # The model is smooth, and does not know where two configs make the very same runs.
    usual = model.plan.arguments_key(model.axes.config(point))
    gaps[[model.plan.arguments_key(config) == usual for config in configs]] = 0
    means, errors = gaps @ model.posterior.mean, model.posterior.deviation(gaps)
    return configs, list(map(Estimate, means.tolist(), errors.tolist()))
