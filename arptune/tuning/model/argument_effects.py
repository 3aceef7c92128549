"""The effects of the searched parameters, restated for the arguments that the solver gets.

The effect of `d_ini` is the effect of `d_ini_ratio`, with each ratio replaced by the d_ini that it
means at some size. This takes the solver's `at_size` and no model, so it works for stored studies.
"""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from statistics import fmean
from typing import Any

from arptune.execution.task import evenly_spread_sample
from arptune.solver_interface.arguments import (
    arguments_by_stand_in,
    derived_arguments,
    shown_arguments,
)
from arptune.solver_interface.parameters import Params, SizeExponent
from arptune.solver_interface.solver import Solver
from arptune.stores.records import Effect, Estimate

_MOST_SIZES = 3


@dataclass(frozen=True)
class ArgumentCurve:
    """An argument's effect at one size, or at all sizes where it is the same at each."""

    effect: Effect
    places: list[list[int]]
    """For each of its values, the places of the searched parameter's values that lead to it."""


@dataclass(frozen=True)
class ArgumentEffect:
    """What one argument does, as found by moving the searched parameter that mainly decides it."""

    source: Effect
    """The effect of that parameter."""
    curves: list[ArgumentCurve]
    """The argument's curve at each size, smallest first."""
    moved_by: frozenset[str]
    """All searched parameters that change the argument."""

    @classmethod
    def of_parameter(cls, effect: Effect) -> "ArgumentEffect":
        """Wrap a parameter's effect, to show the parameter as it was searched."""
        curve = ArgumentCurve(effect, [[place] for place in range(len(effect.values))])
        return cls(effect, [curve], frozenset([effect.parameter]))

    @property
    def at_largest_size(self) -> Effect:
        """The effect at the largest size, where the argument usually has the most values."""
        return self.curves[-1].effect

    def curve_at(self, n: int | None) -> ArgumentCurve | None:
        """The curve for size n, or None if the argument has a single value at that size."""
        return next((each for each in self.curves if each.effect.size in (None, n)), None)

    def is_independent_of(self, other: "ArgumentEffect") -> bool:
        """Whether each of the two can be moved while the other keeps its value."""
        return not (
            self.source.parameter in other.moved_by or other.source.parameter in self.moved_by
        )


def unprefixed_name(key: str) -> str:
    """The solver's own name for a parameter, without the prefix of a list of solvers."""
    return key.rpartition(".")[2]


def arguments_at(solver: Solver | None, params: Params, n: int) -> Params:
    """The solver's plain arguments for n asteroids, or none if only parameters can be shown."""
    if arguments := shown_arguments(solver, params, n):
        return arguments
    numbers, replaced = derived_arguments(solver, params, n), arguments_by_stand_in(solver)
    others = {name: value for name, value in params.items() if name not in replaced}
    return others | numbers if numbers else {}


def argument_effects(
    effects: list[Effect],
    solver: Solver | None,
    params: Params,
    sizes: Iterable[int],
    defaults: Params | None = None,
) -> list[ArgumentEffect]:
    """The effect of each argument that the search moves, the most important first.

    `effects` are those around `params`, and `defaults` are the values to mark as the default. At
    most three of the sizes are used. Without plain arguments, the result has the parameters.
    """
    shown_sizes = evenly_spread_sample(sorted(sizes), _MOST_SIZES)
    probe = _ArgumentProbe(effects, solver, params, shown_sizes, defaults)
    found = list(filter(None, map(probe.effect_of, probe.names)))
    found = found or list(map(ArgumentEffect.of_parameter, effects))
    return sorted(found, key=lambda each: -each.at_largest_size.worst_value_cost.difference)


class _ArgumentProbe:
    """Finds what moves each argument, by calling `at_size` with each value of each parameter."""

    def __init__(
        self,
        effects: list[Effect],
        solver: Solver | None,
        params: Params,
        sizes: list[int],
        defaults: Params | None,
    ) -> None:
        self._effects, self._params = {unprefixed_name(e.parameter): e for e in effects}, params
        self._chosen_arguments = {n: own for n in sizes if (own := arguments_at(solver, params, n))}
        self._defaults = {n: arguments_at(solver, defaults, n) if defaults else {} for n in sizes}
        self._arguments_by_value = {
            (name, n): [arguments_at(solver, params | {name: value}, n) for value in effect.values]
            for name, effect in self._effects.items()
            for n in self._chosen_arguments
        }
        declared = solver.parameters if solver else ()
        self._exponents = {each.name for each in declared if isinstance(each, SizeExponent)}
        self.names = list(
            dict.fromkeys(name for own in self._chosen_arguments.values() for name in own)
        )

    def effect_of(self, argument: str) -> ArgumentEffect | None:
        """The effect of one argument, or None if the search does not move it."""
        if argument in self._params:
            # Only its own parameter counts, though FAT-RLS also resets beta where d_ini is 1.
            moving_parameters = [argument] if argument in self._effects else []
        else:
            moving_parameters = [
                name for name in self._effects if self._range_of_movement(name, argument)
            ]
        if not moving_parameters:
            return None
        main = max(
            moving_parameters,
            key=lambda n: (n not in self._exponents, self._range_of_movement(n, argument)),
        )
        source = self._effects[main]
        curves = list(
            filter(None, (self._curve(main, argument, n) for n in self._chosen_arguments))
        )
        if not curves:
            return ArgumentEffect.of_parameter(source)
        first, *others = (replace(each.effect, size=None) for each in curves)
        is_unchanged = main == argument and set(first.values) == set(source.values)
        is_at_every_size = len(curves) == len(self._defaults)
        if (is_unchanged or is_at_every_size) and all(each == first for each in others):
            curves = [replace(curves[0], effect=first)]
        moved_by = frozenset(self._effects[name].parameter for name in moving_parameters)
        return ArgumentEffect(source, curves, moved_by)

    def _places_by_value(self, parameter: str, argument: str, n: int) -> dict[Any, list[int]]:
        """Each value of the argument, with the places of the parameter's values that give it."""
        places = defaultdict(list)
        for place, arguments in enumerate(self._arguments_by_value[parameter, n]):
            if argument in arguments:
                places[arguments[argument]].append(place)
        return dict(places)

    def _range_of_movement(self, parameter: str, argument: str) -> float:
        """How far the parameter moves the argument, summed over the sizes."""
        by_size = (self._places_by_value(parameter, argument, n) for n in self._chosen_arguments)
        return sum(
            max(values) - min(values) if all(map(is_number, values)) else len(values) - 1
            for values in by_size
            if values
        )

    def _curve(self, parameter: str, argument: str, n: int) -> ArgumentCurve | None:
        """Restate a parameter's effect as the argument's at size n.

        The result is None if the argument has a single value there, or never has the chosen one.
        """
        source, places = self._effects[parameter], self._places_by_value(parameter, argument, n)
        chosen = self._chosen_arguments[n].get(argument)
        if len(places) < 2 or chosen not in places:
            return None
        places[chosen] = [source.values.index(source.chosen)]
        default, is_numeric = self._defaults[n].get(argument), all(map(is_number, places))
        values = sorted(places) if is_numeric and not source.listed else list(places)
        effect = Effect(
            parameter=source.parameter.removesuffix(parameter) + argument,
            values=values,
            listed=source.listed or not is_numeric,
            log=source.log and is_numeric and values[0] > 0,
            chosen=chosen,
            default=default if is_number(default) or not is_numeric else None,
            differences=[
                _mean_estimate([source.differences[i] for i in places[v]]) for v in values
            ],
            size=n,
        )
        return ArgumentCurve(effect, [places[value] for value in values])


def _mean_estimate(estimates: list[Estimate]) -> Estimate:
    """The mean of neighbouring estimates. They err together, so their error does not shrink."""
    return Estimate(fmean(e.difference for e in estimates), fmean(e.error for e in estimates))


def is_number(value: object) -> bool:
    """Whether a parameter's value has a place on an axis of numbers."""
    return isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)
