"""The features of the regression, and the prior on how large each one's weight is.

Each range has a curve of its own (Legendre polynomials), each option a level, and each pair of one
solver's parameters a coarse interaction. An inactive parameter adds nothing.
"""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.legendre import legvander

from arptune.execution.config import Config
from arptune.planning.parameter_ranges import Options
from arptune.planning.study_plan import StudyPlan
from arptune.tuning.model.axes import Axes, Axis
from arptune.tuning.model.regression import WeightPrior

_DEGREE = 8
_MOST_INTERACTIONS = 300  # a fit's time grows with the cube of the number of features
_OTHER_OPTION = 0.5  # how far any other option is from the default, where a whole range is 1

# The prior variance of a parameter's linear term, in units of one run's noise, and factors on it.
_EFFECT = 0.02
_INTERACTIONS = 0.5  # for all of a parameter's interactions together
_DECAY = 2.5  # a term of degree k has the factor k to the minus this power
_DISTANCE = 30.0  # for the squared distance from the defaults, which are seldom a random guess
_OUTSIDE = 10.0  # for a config that lies outside the space, and so has a level of its own
# How far the data may move the logarithm of each, as a standard deviation.
_EFFECT_SPREAD, _INTERACTIONS_SPREAD, _DECAY_SPREAD = 1.5, 1.5, 0.7
_RELEVANCE_SPREAD = 1.0  # of each parameter's own factor


@dataclass(frozen=True)
class _Shape:
    """A basis function along one axis: a polynomial for a range, or the level of one option."""

    axis: int
    degree: int
    """The polynomial's degree, or 1 for an option's level."""


def _shape_degrees(axis: Axis) -> list[int]:
    """The degree of each of an axis's shapes."""
    if isinstance(axis.span, Options):
        return [1] * len(axis.levels)
    return list(range(1, min(_DEGREE, len(axis.levels) - 1) + 1))


class Features:
    """Turns points and configs into rows of the regression's feature matrix.

    The columns are the shapes, their interactions, the squared distance from the defaults, and an
    indicator for each start that lies outside the space.
    """

    def __init__(self, plan: StudyPlan) -> None:
        self.plan, self.axes = plan, Axes(plan)
        self._shapes = [
            _Shape(number, degree)
            for number, axis in enumerate(self.axes.all)
            for degree in _shape_degrees(axis)
        ]
        self._pairs = self._interaction_pairs()
        self._points: dict[str, np.ndarray] = {}
        self.prior = self._build_prior()

    def _interaction_pairs(self) -> np.ndarray:
        """Pairs of shapes, up to the highest degree of which there are not too many."""
        solvers = [axis.solver for axis in self.axes.all]
        coarse = [(i, shape) for i, shape in enumerate(self._shapes) if shape.degree <= 2]
        for highest in (4, 3, 2):
            pairs = [
                (i, j)
                for (i, first), (j, second) in itertools.combinations(coarse, 2)
                if first.axis != second.axis
                and solvers[first.axis] == solvers[second.axis]
                and first.degree + second.degree <= highest
            ]
            if len(pairs) <= _MOST_INTERACTIONS:
                return np.array(pairs, int).reshape(-1, 2)
        return np.empty((0, 2), int)

    def of_points(self, points: np.ndarray) -> np.ndarray:
        """The feature matrix, with a row for each point."""
        active, filled_points = self.axes.active(points), np.nan_to_num(points)
        # Scaled so that each has mean 0 and variance 1 along its axis.
        curves = legvander(2 * filled_points - 1, _DEGREE) * np.sqrt(2 * np.arange(_DEGREE + 1) + 1)
        gaps = np.nan_to_num(points - self.axes.defaults) * active
        blocks = [np.empty((len(points), 0))]
        for number, axis in enumerate(self.axes.all):
            if isinstance(axis.span, Options):
                block = (filled_points[:, [number]] == axis.levels) - 1 / len(axis.levels)
                gaps[:, number] = _OTHER_OPTION * (gaps[:, number] != 0)
            else:
                block = curves[:, number, _shape_degrees(axis)]
            blocks.append(block * active[:, [number]])
        shapes = np.hstack(blocks)
        interactions = shapes[:, self._pairs[:, 0]] * shapes[:, self._pairs[:, 1]]
        outside = np.zeros((len(points), len(self.plan.outside_starts)))
        return np.column_stack([shapes, interactions, (gaps**2).sum(axis=1), outside])

    def of_configs(self, configs: Sequence[Config]) -> np.ndarray:
        """The feature matrix, with a row for each config. A config may lie outside the space."""
        features = self.of_points(np.array([self._cached_point(config) for config in configs]))
        outside = self.plan.outside_starts
        for column, start in enumerate(outside, start=-len(outside)):
            features[:, column] = [config == start for config in configs]
        return features

    def _cached_point(self, config: Config) -> np.ndarray:
        """The point of a config. It is cached, since every fit needs the points of all trials."""
        if (key := repr(config)) not in self._points:
            self._points[key] = self.axes.point(config)
        return self._points[key]

    def _build_prior(self) -> WeightPrior:
        """Build the prior on the features' weights.

        Its settings control the size of all effects, the size of the interactions, the decay with
        the degree, and each axis's relevance, in that order.
        """
        count = len(self.axes.all)
        centre, loadings = [], []

        def add(factor: float, *shapes: _Shape) -> None:
            log_degree = sum(np.log(shape.degree) for shape in shapes)
            relevance = np.zeros(count)
            relevance[[shape.axis for shape in shapes]] = _RELEVANCE_SPREAD
            interacts = _INTERACTIONS_SPREAD if len(shapes) > 1 else 0
            centre.append(np.log(_EFFECT * factor) - _DECAY * log_degree)
            loadings.append([_EFFECT_SPREAD, interacts, _DECAY_SPREAD * log_degree, *relevance])

        for shape in self._shapes:
            add(1, shape)
        for i, j in self._pairs:
            add(_INTERACTIONS / count, self._shapes[i], self._shapes[j])
        add(_DISTANCE)
        for _ in self.plan.outside_starts:
            add(_OUTSIDE)
        return WeightPrior(np.array(centre), np.array(loadings))
