"""The search space as coordinates: a range runs from 0 to 1, and options are numbered.

A point has a coordinate on every axis, and an array of points has a row for each.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from arptune.execution.config import Config
from arptune.planning.parameter_ranges import Dimension, Options
from arptune.planning.study_plan import StudyPlan
from arptune.solver_interface.conditions import required_parent_values
from arptune.solver_interface.parameters import default_of

_OVERSHOOT = 0.1  # the best value is often an end, which a plain draw would never hit
_LEVELS = 41


@dataclass(frozen=True)
class Axis:
    """One dimension of the search space: a searched parameter, or the choice of solver."""

    key: str
    span: Dimension
    solver: str | None
    """The solver that has this parameter, or None on the axis that chooses the solver."""
    default: Any
    """The default value, or None if it is not among the searched values."""
    conditions: list[tuple[str, list[Any]]]
    """The axis is active where each of these axes has one of these values."""

    def coordinate(self, values: Any) -> Any:
        """The coordinate of a value. For a range, `values` may also be an array."""
        span = self.span
        if isinstance(span, Options):
            return span.choices.index(values)
        scale: Any = np.log if span.log else np.float64
        width = scale(span.high) - scale(span.low)
        return (scale(values) - scale(span.low)) / (width or 1)

    def value(self, coordinate: float) -> Any:
        """The allowed value that lies nearest to a coordinate."""
        if isinstance(self.span, Options):
            return self.span.choices[int(coordinate)]
        if self.default is not None and coordinate == self.coordinate(self.default):
            return self.default
        number = self._nearest_values(np.array(coordinate))
        value = float(f"{number:.14g}")  # 0.35, not 0.35000000000000003
        if self.span.whole:
            value = round(float(number))
        return min(max(value, self.span.low), self.span.high)

    def _nearest_values(self, coordinates: np.ndarray) -> np.ndarray:
        """The values nearest to these coordinates that the range and its step allow."""
        span, share = self.span, coordinates.clip(0, 1)
        assert not isinstance(span, Options)
        if span.log:
            numbers = span.low * (span.high / span.low) ** share
        else:
            numbers = span.low + (span.high - span.low) * share
        if step := span.step or int(span.whole):
            most = int((span.high - span.low) / step + 1e-9)
            numbers = span.low + step * np.minimum(np.round((numbers - span.low) / step), most)
        return numbers

    def draw(self, rng: np.random.Generator, count: int) -> np.ndarray:
        """Draw random coordinates, one from each of `count` equal parts of the axis."""
        shares = (rng.permutation(count) + rng.random(count)) / count
        if isinstance(self.span, Options):
            return np.floor(shares * len(self.span.choices))
        return self.coordinate(self._nearest_values(shares * (1 + 2 * _OVERSHOOT) - _OVERSHOOT))

    @cached_property
    def levels(self) -> np.ndarray:
        """Coordinates that cover the axis: every option, or evenly spaced values of a range."""
        if isinstance(self.span, Options):
            return np.arange(len(self.span.choices), dtype=float)
        return np.unique(self.coordinate(self._nearest_values(np.linspace(0, 1, _LEVELS))))


class Axes:
    """All axes of a study's search space. It converts between configs and points."""

    def __init__(self, plan: StudyPlan) -> None:
        self._plan = plan
        self.all = _build_axes(plan)
        self.index = {axis.key: number for number, axis in enumerate(self.all)}
        self.defaults = np.array(
            [np.nan if axis.default is None else axis.coordinate(axis.default) for axis in self.all]
        )

    def draw(self, rng: np.random.Generator, count: int) -> np.ndarray:
        """Draw `count` random points that are spread evenly along each axis."""
        return np.column_stack([axis.draw(rng, count) for axis in self.all])

    def point(self, config: Config) -> np.ndarray:
        """The coordinates of a config, with NaN where it has no value or one outside the space."""
        point = np.full(len(self.all), np.nan)
        for key, (value, _) in self._plan.space.point(config.solver, config.params).items():
            point[self.index[key]] = self.all[self.index[key]].coordinate(value)
        return point

    def filled_point(self, config: Config) -> np.ndarray:
        """The coordinates of a config, with the default or else the middle for each NaN."""
        middle = [axis.levels[len(axis.levels) // 2] for axis in self.all]
        fallback, point = (
            np.where(np.isnan(self.defaults), middle, self.defaults),
            self.point(config),
        )
        return np.where(np.isnan(point), fallback, point)

    def config(self, point: np.ndarray) -> Config:
        """The config at a point. Inactive coordinates are ignored."""

        def value_of(key: str, _: Dimension) -> Any:
            return self.all[self.index[key]].value(point[self.index[key]])

        return self._plan.config(*self._plan.space.choose(value_of))

    def active(self, points: np.ndarray) -> np.ndarray:
        """Whether each coordinate of each point has an effect."""
        active = ~np.isnan(points)
        for number, axis in enumerate(self.all):
            for key, values in axis.conditions:
                parent = self.all[self.index[key]]
                allowed = [parent.coordinate(value) for value in values if value in parent.span]
                near = np.abs(points[:, [self.index[key]]] - allowed) < 1e-12
                active[:, number] &= near.any(axis=1)
        return active


def _build_axes(plan: StudyPlan) -> list[Axis]:
    """Build an axis for each searched parameter, after one for the solver if there are several."""
    space, axes = plan.space, []
    has_several_solvers = len(space.solvers) > 1
    if has_several_solvers:
        axes.append(Axis("solver", Options(tuple(space.solvers)), None, plan.defaults.solver, []))
    for solver, searched in space.searched.items():
        declared = {parameter.name: parameter for parameter in space.solvers[solver].parameters}
        for name, span in searched.items():
            conditions: list[tuple[str, list[Any]]] = (
                [("solver", [solver])] if has_several_solvers else []
            )
            for parent, values in required_parent_values(declared[name], list(declared.values())):
                if parent.name in searched:
                    conditions.append((space.key(solver, parent.name), list(values)))
            default = default_of(declared[name])
            inside = default is not None and default in span
            key = space.key(solver, name)
            axes.append(Axis(key, span, solver, default if inside else None, conditions))
    return axes
