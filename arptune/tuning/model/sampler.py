"""The model as an Optuna sampler: Thompson sampling among variations of the best config."""

from typing import Any

import numpy as np
import optuna
from optuna.distributions import BaseDistribution
from optuna.trial import FrozenTrial

from arptune.tuning.model.axes import Axes
from arptune.tuning.model.optimum import best_points
from arptune.tuning.model.surrogate import Surrogate

_CANDIDATES = 400  # for each solver
# Plain Thompson sampling wants good trials. Here only the answer counts, so it explores more.
_WIDTH = 1.4


class ThompsonSampler(optuna.samplers.BaseSampler):
    """Each trial gets the candidate that is best in one draw from the model's posterior."""

    def __init__(self, axes: Axes) -> None:
        self._axes = axes
        self._candidates = np.empty((0, len(axes.all)))

    def begin_round(self, model: Surrogate | None, rng: np.random.Generator, trials: int) -> None:
        """With no model yet, the round's trials are spread evenly over the space."""
        self._model, self._rng = model, rng
        if model is None:
            spares = self._axes.draw(rng, _CANDIDATES)
            points = np.vstack([self._axes.draw(rng, trials), spares])
        else:
            points = self._variations(model, least=4 * trials)
        effective = np.where(self._axes.active(points), points, -1)
        _, distinct = np.unique(effective, axis=0, return_index=True)
        self._candidates = points[np.sort(distinct)]
        self._unused = np.ones(len(distinct), bool)
        if model is not None:
            self._features = model.features.of_points(self._candidates)

    def _variations(self, model: Surrogate, least: int) -> np.ndarray:
        """Each solver's best point, with a random share of its coordinates drawn anew."""
        centres = np.array(best_points(model, caution=0))
        count = max(_CANDIDATES * len(centres), least)
        points = centres[np.arange(count) % len(centres)]
        anew = self._rng.random(points.shape) < self._rng.random((count, 1))
        return np.where(anew, self._axes.draw(self._rng, count), points)

    @property
    def candidate_count(self) -> int:
        """How many trials this round can have."""
        return len(self._candidates)

    def infer_relative_search_space(
        self, study: optuna.Study, trial: FrozenTrial
    ) -> dict[str, BaseDistribution]:
        return {axis.key: axis.span.distribution() for axis in self._axes.all}

    def sample_relative(
        self, study: optuna.Study, trial: FrozenTrial, search_space: dict[str, BaseDistribution]
    ) -> dict[str, Any]:
        rows = np.flatnonzero(self._unused)
        row = rows[0]
        if self._model is not None:
            scores = self._features @ self._model.posterior.draw(self._rng, _WIDTH)
            row = rows[scores[rows].argmin()]
        self._unused[row] = False
        point = zip(self._axes.all, self._candidates[row], strict=True)
        return {axis.key: axis.value(coordinate) for axis, coordinate in point}

    def sample_independent(
        self,
        study: optuna.Study,
        trial: FrozenTrial,
        param_name: str,
        param_distribution: BaseDistribution,
    ) -> Any:
        raise AssertionError(f"{param_name} was drawn with all the others, in sample_relative")
