"""The model, which estimates any config's score against the defaults from the runs so far."""

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass

import numpy as np
from threadpoolctl import ThreadpoolController

from arptune.execution.config import Config
from arptune.execution.task import mean_score
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import Estimate, Trial
from arptune.tuning.model.features import Features
from arptune.tuning.model.regression import fit_regression

# The thread pools are found on import, before the tracker's thread runs: looking through the
# loaded libraries while another thread loads one can deadlock. The imports above have loaded
# those of NumPy and SciPy.
_THREAD_POOLS = ThreadpoolController()
_OBSERVATIONS_OF_A_RACE = 1_000


@dataclass(frozen=True)
class Observation:
    """A config's mean score on some tasks, which all observations of its group share."""

    config: Config
    group: int
    runs: int
    score: float | None
    """The mean score, or None if the trial failed or a user's function rejected it."""


def observations_of(plan: StudyPlan, trials: Sequence[Trial], step: int = 0) -> list[Observation]:
    """Turn trials into the observations that the model learns from. Each round is a group.

    Trials without a round share one list of tasks. It is cut into groups where any of them stopped,
    and with a `step` also after every so many tasks.
    """
    stops = {len(each.runs) for each in trials if each.round is None} | {0}
    ends = sorted(stops | set(range(0, max(stops), step) if step else ()))
    found: dict[tuple[int, str], Observation] = {}
    if any(each.runs and each.value is not None for each in trials):
        trials = [each for each in trials if not each.finalist]  # they lack the user's values
    for trial in filter(lambda each: each.runs_used, trials):
        own = []
        if trial.round is not None:
            group = 2 * trial.round + trial.finalist
            own.append(Observation(trial.config, group, trial.full_runs, _observed_score(trial)))
        elif trial.state != "failed":
            own += [
                Observation(trial.config, -end, end - start, mean_score(trial.runs[start:end]))
                for start, end in itertools.pairwise(ends)
                if end <= len(trial.runs)
            ]
        for each in own:  # the same runs a second time are no further evidence
            found.setdefault((each.group, plan.arguments_key(each.config)), each)
    return list(found.values())


def _observed_score(trial: Trial) -> float | None:
    """A trial's score or the user's own value, or None unless it is complete and finite."""
    if trial.state != "complete":
        return None
    result = trial.score if trial.value is None else trial.value
    return result if math.isfinite(result) else None


def fit_search_model(plan: StudyPlan, trials: Sequence[Trial]) -> "Surrogate | None":
    """Fit a model to a search's trials, without the final race that may follow them.

    The result is None if the trials give no observations.
    """
    searched = list(itertools.dropwhile(lambda each: each.finalist, reversed(trials)))[::-1]
    step = 0
    if all(each.round is None for each in searched):
        # From the means of a few trials alone, the model could not tell an effect from noise.
        step = math.ceil(sum(len(each.runs) for each in searched) / _OBSERVATIONS_OF_A_RACE)
    observations = observations_of(plan, searched, step)
    return Surrogate(Features(plan), observations) if observations else None


def limit_blas_to_one_thread() -> AbstractContextManager[object]:
    """A context that limits linear algebra to one thread, for all work with the model.

    The last digits of a matrix product depend on how many threads compute it.
    """
    return _THREAD_POOLS.limit(limits=1, user_api="blas")


class Surrogate:
    """The model of the scores, which is fitted to the observations when it is created."""

    def __init__(self, features: Features, observations: Sequence[Observation]) -> None:
        self.features, self.plan, self.axes = features, features.plan, features.axes
        self.observations = observations
        self.observed = self.features.of_configs([each.config for each in observations])
        self.posterior = fit_regression(
            self.observed,
            _scores_with_failure_penalty(observations),
            np.array([each.runs for each in observations], float),
            np.array([each.group for each in observations]),
            self.features.prior,
        )
        self._defaults = self.features.of_configs([self.plan.defaults])

    def estimates(self, configs: Sequence[Config]) -> list[Estimate]:
        """Each config's estimated difference from the defaults, with its standard error."""
        means, errors = self.against_defaults(self.features.of_configs(configs))
        return list(map(Estimate, means.tolist(), errors.tolist()))

    def against_defaults(self, features: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each row's expected score less the defaults', and the standard error of that."""
        gaps = features - self._defaults
        return gaps @ self.posterior.mean, self.posterior.deviation(gaps)


def _scores_with_failure_penalty(observations: Sequence[Observation]) -> np.ndarray:
    """The observations' scores, where a failure counts as clearly the worst of its group.

    That steers the search away from configs that fail.
    """
    by_group = defaultdict(list)
    for each in observations:
        if each.score is not None:
            by_group[each.group].append(each.score)
    widths = [max(scores) - min(scores) for scores in by_group.values()]
    penalty = max(float(np.mean(widths or [0])) / 2, 1.0)
    return np.array(
        [
            max(by_group[each.group], default=0) + penalty if each.score is None else each.score
            for each in observations
        ]
    )
