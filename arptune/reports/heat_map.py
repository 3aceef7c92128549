"""The numbers of a study's heat map: two arguments' values, the estimates, and what stays blank."""

import itertools
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from arptune.execution.config import Config
from arptune.reports.config_and_instance_text import instance_sizes
from arptune.reports.study_effects import StudyEffects, has_log_axis
from arptune.stores.pair_effect import PairEffect
from arptune.stores.records import Effect, Study
from arptune.tuning.model.argument_effects import (
    ArgumentCurve,
    ArgumentEffect,
    arguments_at,
    is_number,
    unprefixed_name,
)

_NEARBY_SHARE = 1 / 8
"""A trial is near a cell if it lies within this share of each axis's length from it. That is
about the finest detail of the model's curves. The figure's caption states the share in words."""


@dataclass(frozen=True)
class MapAxis:
    """One axis of a heat map. Listed values are at the places 0, 1, 2 and so on."""

    curve: ArgumentCurve
    default: Any
    """The defaults' value on this axis, or None if they have none."""

    @property
    def effect(self) -> Effect:
        return self.curve.effect

    @property
    def is_log(self) -> bool:
        return has_log_axis(self.effect)

    @cached_property
    def listed_values(self) -> list[Any]:
        """The searched values, and after them the default if it is not among them."""
        values = self.effect.values
        return values if self.default in (None, *values) else [*values, self.default]

    def place(self, value: Any) -> float:
        """Where a value is drawn. It is NaN for one that has no place on this axis."""
        if self.effect.listed:
            return self.listed_values.index(value) if value in self.listed_values else np.nan
        return value if is_number(value) and (value > 0 or not self.is_log) else np.nan

    @cached_property
    def edges(self) -> np.ndarray:
        """The borders of the cells, which lie halfway between neighbouring values."""
        centres = self._centres
        padded = np.array([2 * centres[0] - centres[1], *centres, 2 * centres[-1] - centres[-2]])
        halfway = (padded[:-1] + padded[1:]) / 2
        return np.exp(halfway) if self.is_log else halfway

    def is_near_cell(self, places: np.ndarray) -> np.ndarray:
        """Whether each place (a column) lies in each cell (a row) or near its centre."""
        is_inside = (self.edges[:-1, None] <= places) & (places <= self.edges[1:, None])
        if self.effect.listed:
            return is_inside
        reach = _NEARBY_SHARE * (self._centres[-1] - self._centres[0]) * (1 + 1e-9)
        return is_inside | (np.abs(self._on_axis_scale(places) - self._centres[:, None]) <= reach)

    @cached_property
    def _centres(self) -> np.ndarray:
        """The centres of the cells, as logarithms on a log axis."""
        values = self.effect.values
        places = range(len(values)) if self.effect.listed else values
        return self._on_axis_scale(np.array(places, float))

    def _on_axis_scale(self, places: np.ndarray) -> np.ndarray:
        return np.log(places) if self.is_log else places


@dataclass(frozen=True)
class HeatMap:
    """One panel of the heat map: the model's estimates over the values of two arguments."""

    x: MapAxis
    y: MapAxis
    size: int | None
    """The size whose values the axes show, or None if they hold for every training size."""
    differences: np.ndarray
    """The estimated score less the defaults', with a row for each x. A blank cell has NaN."""
    trials: np.ndarray
    """The places of the trials that did not fail, with a row of x and y for each."""

    @property
    def default_place(self) -> tuple[float, float] | None:
        place = self.x.place(self.x.default), self.y.place(self.y.default)
        return None if np.isnan(place).any() else place

    @property
    def tuned_place(self) -> tuple[float, float]:
        return self.x.place(self.x.effect.chosen), self.y.place(self.y.effect.chosen)


def heat_maps(study: Study, pair: PairEffect | None, effects: StudyEffects) -> list[HeatMap]:
    """The heat map's panels: one for each shown size, or one for all.

    The axes are the solver's arguments where those vary independently, and otherwise the searched
    parameters. There is no panel without a stored pair.
    """
    if not pair:
        return []
    names = tuple(map(unprefixed_name, pair.parameters))
    for x, y in itertools.permutations(effects.arguments, 2):
        is_stored = (x.source.parameter, y.source.parameter) == names
        if (
            is_stored
            and x.is_independent_of(y)
            and (maps := _maps_for_axes(study, effects, pair, x, y))
        ):
            return maps
    searched = {each.parameter: ArgumentEffect.of_parameter(each) for each in effects.searched}
    return _maps_for_axes(study, effects, pair, *(searched[name] for name in names))


def _maps_for_axes(
    study: Study, effects: StudyEffects, pair: PairEffect, x: ArgumentEffect, y: ArgumentEffect
) -> list[HeatMap]:
    """The panels that have these two arguments as their axes."""
    solver, largest = (
        study.solvers.get(effects.solver),
        max(instance_sizes(study, "train"), default=1),
    )
    ran = [trial.config for trial in study.trials if trial.runs and trial.state != "failed"]
    sizes: list[int | None] = [
        *sorted({c.effect.size for c in x.curves + y.curves if c.effect.size})
    ]

    def value_in(config: Config, argument: ArgumentEffect, curve: ArgumentCurve) -> Any:
        if config.solver != effects.solver:
            return None
        name, effect = curve.effect.parameter, curve.effect
        if set(effect.values) == set(argument.source.values) and name in config.params:
            return config.params[name]
        return arguments_at(solver, config.params, effect.size or largest).get(name)

    def axis_and_trial_places(
        argument: ArgumentEffect, curve: ArgumentCurve
    ) -> tuple[MapAxis, np.ndarray]:
        axis = MapAxis(curve, value_in(study.defaults, argument, curve))
        return axis, np.array([axis.place(value_in(each, argument, curve)) for each in ran], float)

    maps = []
    for n in sizes or [None]:
        if (x_curve := x.curve_at(n)) and (y_curve := y.curve_at(n)):
            (x_axis, xs), (y_axis, ys) = (
                axis_and_trial_places(x, x_curve),
                axis_and_trial_places(y, y_curve),
            )
            has_trials = x_axis.is_near_cell(xs) @ y_axis.is_near_cell(ys).T
            differences = np.where(has_trials, _cell_means(pair, x_curve, y_curve), np.nan)
            trials = np.column_stack([xs, ys])[~np.isnan(xs + ys)]
            maps.append(HeatMap(x_axis, y_axis, n, differences, trials))
    return maps


def _cell_means(pair: PairEffect, x: ArgumentCurve, y: ArgumentCurve) -> np.ndarray:
    """The estimated difference in each cell, with a row for each x.

    Several stored values may lead to one value of an argument, which then gets their mean.
    """
    stored = np.array(pair.differences)
    rows = np.array([stored[places].mean(axis=0) for places in x.places])
    return np.column_stack([rows[:, places].mean(axis=1) for places in y.places])
