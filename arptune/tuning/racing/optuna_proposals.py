"""Asks Optuna's samplers for the configs that race, and tells them the results.

The sampler works on a study in memory. A resumed search asks it the same questions in the same
order, which puts any sampler back in the state that it had. Any trial may become a finalist, so
every proposal's values are rounded.
"""

import random
import warnings
from collections import defaultdict, deque
from typing import Any

import optuna
from optuna import samplers

from arptune.execution.config import Config
from arptune.execution.task import derived_seed
from arptune.planning.parameter_ranges import Dimension, Options
from arptune.planning.study_plan import StudyPlan
from arptune.tuning.rounding import rounded_config

# TPE's kernels are cut off at a range's ends, so it shuns them; yet the best value is often there.
_TPE_MARGIN = 0.2
# These fall back on random draws for any parameter that some trial lacks. So they are asked for all
# parameters every time, and the inactive ones are dropped afterwards.
_SAMPLERS_WITH_FIXED_SPACE = ("qmc", "cmaes", "gp")
_REPEATS_TO_DRAW_AT_RANDOM = 10
_DRAWS_TO_GIVE_UP = 500
_FAR_WORSE_THAN_ANY_ROUTE = 1_000.0


def _create_sampler(plan: StudyPlan) -> samplers.BaseSampler:
    """Create the Optuna sampler that the plan names."""
    seed = derived_seed(plan.file.seed, "sampler")
    fallback = samplers.RandomSampler(seed)
    match plan.sampler:
        case "tpe":
            return samplers.TPESampler(seed=seed, multivariate=True, group=True)
        case "qmc":
            return samplers.QMCSampler(
                seed=seed,
                scramble=True,
                independent_sampler=fallback,
                warn_independent_sampling=False,
            )
        case "cmaes":
            return samplers.CmaEsSampler(seed=seed, warn_independent_sampling=False)
        case "gp":
            return samplers.GPSampler(seed=seed, warn_independent_sampling=False)
    return fallback  # also for the grid, whose points are all listed


class Proposals:
    """Hands out the configs of a racing search: first the listed ones, then the sampler's.

    No two proposals make the same runs. A sampler that repeats one is told that one's result.
    """

    def __init__(self, plan: StudyPlan) -> None:
        self._plan = plan
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)
            self._study = optuna.create_study(study_name="search", sampler=_create_sampler(plan))
        seed = derived_seed(plan.file.seed, "unproposed")
        self._random_study = optuna.create_study(sampler=samplers.RandomSampler(seed))
        self._listed_configs = deque(_start_and_grid_configs(plan))
        self._uses_sampler = plan.sampler != "grid" and any(plan.space.searched.values())
        self._proposed: set[str] = set()
        self._waiting_trials: dict[str, list[optuna.Trial]] = defaultdict(list)
        self._results: dict[str, float | None] = {}
        self.count = float("inf") if self._uses_sampler else len(self._listed_configs)
        """How many proposals there are, as far as is known."""

    def ask(self, index: int, stored: Config | None) -> Config | None:
        """Return proposal number `index`, or None if no config is left.

        A `stored` config has already run, so it replaces whatever the sampler proposes.
        """
        trial, config = None, self._listed_configs[0] if self._listed_configs else None
        if config is None and self._uses_sampler:
            trial, config = self._sample_new_config(stored)
        if trial and stored not in (None, config):
            self._study.tell(trial, state=optuna.trial.TrialState.FAIL)
            trial = None
        config = stored or config
        if config is None:
            self.count = index
            return None
        self._proposed.add(self._plan.arguments_key(config))
        while self._listed_configs and not self._is_new(self._listed_configs[0]):
            self._listed_configs.popleft()
        if not self._uses_sampler:
            self.count = index + 1 + len(self._listed_configs)
        if trial := trial or self._enqueue_trial(config):
            self._tell_when_known(config, trial)
        return config

    def tell(self, config: Config, estimate: float | None) -> None:
        """Tell the sampler a config's estimated score, which is None if the config failed."""
        key = self._plan.arguments_key(config)
        self._results[key] = estimate
        for trial in self._waiting_trials.pop(key, []):
            self._study.tell(trial, self._score_of_failure() if estimate is None else estimate)

    def _score_of_failure(self) -> float:
        """A score for a failed config that is clearly worse than all so far.

        Samplers ignore a trial that is marked as failed, and would take its region as unexplored.
        """
        scores = [score for score in self._results.values() if score is not None]
        return 2 * max(scores) - min(scores) + 1 if scores else _FAR_WORSE_THAN_ANY_ROUTE

    def _is_new(self, config: Config) -> bool:
        return self._plan.arguments_key(config) not in self._proposed

    def _tell_when_known(self, config: Config, trial: optuna.Trial) -> None:
        """Give the sampler's trial the config's result, as soon as there is one."""
        key = self._plan.arguments_key(config)
        self._waiting_trials[key].append(trial)
        if key in self._results:
            self.tell(config, self._results[key])

    def _sample_new_config(
        self, stored: Config | None
    ) -> tuple[optuna.Trial | None, Config | None]:
        """Sample a config that has not been proposed yet, and return it after its Optuna trial.

        If the sampler keeps repeating itself, the config is drawn at random and has no trial. If
        that finds nothing new either, both are None.
        """
        for _ in range(_REPEATS_TO_DRAW_AT_RANDOM):
            trial = self._study.ask()
            config = rounded_config(self._plan, self._suggest_config(trial))
            if config == stored or self._is_new(config):
                return trial, config
            self._tell_when_known(config, trial)
        for _ in range(_DRAWS_TO_GIVE_UP):
            drawn = self._plan.config(*self._plan.space.suggest(self._random_study.ask()))
            if self._is_new(config := rounded_config(self._plan, drawn)):
                return None, config
        return None, None

    def _suggest_config(self, trial: optuna.Trial) -> Config:
        plan, space = self._plan, self._plan.space
        if plan.sampler not in _SAMPLERS_WITH_FIXED_SPACE:
            return plan.config(*space.suggest(trial, _TPE_MARGIN if plan.sampler == "tpe" else 0))
        values = {
            key: self._suggest_value(trial, key, span) for key, span in space.dimensions().items()
        }
        return plan.config(*space.choose(lambda key, _: values[key]))

    def _suggest_value(self, trial: optuna.Trial, key: str, span: Dimension) -> Any:
        if self._is_suggested_by_index(span):
            assert isinstance(span, Options)
            return span.choices[trial.suggest_int(key, 0, len(span.choices) - 1)]
        return span.suggest(trial, key)

    def _is_suggested_by_index(self, span: Dimension) -> bool:
        """Whether the sampler sees these options as list indices, since CMA-ES needs numbers."""
        return self._plan.sampler == "cmaes" and isinstance(span, Options)

    def _enqueue_trial(self, config: Config) -> optuna.Trial | None:
        """Start a trial for a config that the sampler did not choose, if it lies in the space."""
        if not self._plan.space.holds(config.solver, config.params):
            return None
        point = self._plan.space.point(config.solver, config.params)
        self._study.enqueue_trial(
            {
                key: span.grid_search_points().index(value)
                if self._is_suggested_by_index(span)
                else value
                for key, (value, span) in point.items()
            }
        )
        trial = self._study.ask()
        self._suggest_config(trial)
        return trial


def _start_and_grid_configs(plan: StudyPlan) -> list[Config]:
    """The starts and a grid's points, without any that make the same runs as an earlier one."""
    points = []
    if plan.sampler == "grid":
        points = [
            rounded_config(plan, plan.config(*point)) for point in plan.space.grid_search_points()
        ]
        random.Random(plan.file.seed).shuffle(points)  # a study cut short still covers it
    distinct: dict[str, Config] = {}
    for config in plan.starts + points:
        distinct.setdefault(plan.arguments_key(config), config)
    return list(distinct.values())
