"""What the runs so far say of any config: its score against the defaults, and how surely."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from arptune.runs.config import Config
from arptune.stores.records import Estimate
from arptune.tuning.model.features import Features
from arptune.tuning.model.regression import regress


@dataclass(frozen=True)
class Observation:
    """A trial, as the model sees it. The trials of one round ran the same tasks."""

    trial: int
    config: Config
    round: int
    runs: int
    score: float | None
    """None if it failed."""


class Surrogate:
    def __init__(self, features: Features, observations: Sequence[Observation]) -> None:
        self.features, self.plan, self.axes = features, features.plan, features.axes
        self.observations = observations
        self.observed = self.features.of_configs([each.config for each in observations])
        self.posterior = regress(
            self.observed,
            _scores(observations),
            np.array([each.runs for each in observations], float),
            np.array([each.round for each in observations]),
            self.features.prior,
        )
        self._defaults = self.features.of_configs([self.plan.defaults])

    def estimates(self, configs: Sequence[Config]) -> list[Estimate]:
        means, errors = self.against_defaults(self.features.of_configs(configs))
        return list(map(Estimate, means.tolist(), errors.tolist()))

    def against_defaults(self, features: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each row's expected score less the defaults', and the standard error of that."""
        gaps = features - self._defaults
        return gaps @ self.posterior.mean, self.posterior.deviation(gaps)


def _scores(observations: Sequence[Observation]) -> np.ndarray:
    """A failed trial counts as clearly the worst of its round, which steers the search away."""
    by_round = defaultdict(list)
    for each in observations:
        if each.score is not None:
            by_round[each.round].append(each.score)
    widths = [max(scores) - min(scores) for scores in by_round.values()]
    penalty = max(float(np.mean(widths or [0])) / 2, 1.0)
    return np.array(
        [
            max(by_round[each.round], default=0) + penalty if each.score is None else each.score
            for each in observations
        ]
    )
