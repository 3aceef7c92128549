"""The model as an Optuna sampler, for `tune` and for anyone's own study.

A trial's round follows from its number, and a round's configs from the results before it. So the
sampler writes nothing, and processes that share a storage agree without a word.

Optuna gives a sampler no public way to write to a trial, so the round reaches `Objective` as a mark
among the trial's relative parameters. `tune` seats each trial itself, since its limits shape the
rounds.
"""

import logging
import threading
from typing import Any, NamedTuple, Protocol

import numpy as np
import optuna
from optuna.distributions import BaseDistribution
from optuna.trial import FrozenTrial

from arptune.base.errors import InputError, brief
from arptune.base.limits import MAX_SEED, whole_number
from arptune.files.plan import Plan
from arptune.files.planning import check_tunable
from arptune.runs.config import Config
from arptune.runs.task import derived_seed
from arptune.stores.optuna_trials import TrialReader
from arptune.stores.records import Trial
from arptune.tuning.model.features import Features
from arptune.tuning.model.proposals import TRIALS_BEFORE_A_MODEL, round_configs
from arptune.tuning.model.schedule import TRIALS_IN_A_ROUND, Round, Schedule
from arptune.tuning.model.surrogate import observations_of, one_thread

log = logging.getLogger(__name__)
SEAT = "arptune.seat"
"""A trial's attribute, for a round and a place in it that `tune`'s limits have decided."""
_MARK = "arptune.round"
_LOCK = threading.Lock()  # for n_jobs; not the sampler's own, which users pickle


class Planned(Protocol):
    plan: Plan


class _Mark(NamedTuple):
    signature: str
    round: Round
    outside: Config | None
    """The trial's config, where no values in the space can give it."""


def suggested(trial: optuna.trial.BaseTrial, plan: Plan) -> tuple[Config, Round | None]:
    """A trial's config; and its round, if this plan's sampler has marked it."""
    markers = ModelSampler | optuna.samplers.PartialFixedSampler
    mark = None
    if isinstance(trial, optuna.Trial) and isinstance(trial.study.sampler, markers):
        mark = trial.relative_params.get(_MARK)
    if not mark or mark.signature != plan.signature:
        return plan.config(*plan.declared_space.suggest(trial)), None
    return mark.outside or plan.config(*plan.space.suggest(trial)), mark.round


class ModelSampler(optuna.samplers.BaseSampler):
    """The sampler of `arptune.tune`: one model of all runs proposes twelve trials at a time.

    Those twelve are a round. They run the same few tasks, and one of them is the defaults. Values
    compare only within a round, so ask `arptune.conclude` for the answer, not `study.best_trial`.

    Args:
        objective: The `Objective` that the study's trials call.
        seed: Of the proposals; by default the objective's. Processes on one storage share it.

    Raises:
        InputError: If the objective has nothing to tune, or the study does not minimise one value.

    Example:
        >>> import arptune, optuna
        >>> objective = arptune.Objective("fat-rls", sizes=[6], source="synthetic", budget=10)
        >>> study = optuna.create_study(sampler=arptune.ModelSampler(objective, seed=0))
        >>> study.optimize(objective, n_trials=3)
        >>> study.trials[0].params["beta"]
        1.2
    """

    def __init__(self, objective: Planned, seed: int | None = None) -> None:
        if not isinstance(getattr(objective, "plan", None), Plan):
            raise InputError(f"ModelSampler takes an arptune.Objective, not {brief(objective)}.")
        self._plan = plan = objective.plan
        check_tunable(plan)
        self._seed = plan.file.seed if seed is None else whole_number("The seed", seed, 0, MAX_SEED)
        self._features, self._schedule = Features(plan), Schedule(plan)
        self._reader = TrialReader(plan.signature)
        self._proposed: dict[object, dict[int, list[Config]]] = {}
        """By study, and by round."""
        self._round_size = len(self._configs(0, TRIALS_IN_A_ROUND, [], []))
        self._warnings: set[str] = set()

    def infer_relative_search_space(
        self, study: optuna.Study, trial: FrozenTrial
    ) -> dict[str, BaseDistribution]:
        return {axis.key: axis.span.distribution() for axis in self._features.axes.all}

    def sample_relative(
        self, study: optuna.Study, trial: FrozenTrial, search_space: dict[str, BaseDistribution]
    ) -> dict[str, Any]:
        _check_one_value(study)
        with _LOCK:
            trials = study.get_trials(deepcopy=False)
            its_round, place = trial.user_attrs.get(SEAT) or self._seat(trial.number, trials)
            proposed = self._proposed.setdefault((study.study_name, trials[0].datetime_start), {})
            if (number := its_round.number) not in proposed:
                earlier = [config for n in proposed if n < number for config in proposed[n]]
                ended = self._reader.ended(trials)
                proposed[number] = self._configs(number, its_round.trials, ended, earlier)
        configs = proposed[number] or [self._plan.defaults]  # every config has failed
        config, space, axes = configs[place % len(configs)], self._plan.space, self._features.axes
        nearest = zip(axes.all, axes.whole_point(config), strict=True)
        values = {axis.key: axis.value(coordinate) for axis, coordinate in nearest}
        values |= {
            key: value for key, (value, _) in space.point(config.solver, config.params).items()
        }
        is_inside = _is_enqueued(trial) or space.holds(config.solver, config.params)
        mark = _Mark(self._plan.signature, its_round, None if is_inside else config)
        return {key: value for key, value in values.items() if key in search_space} | {_MARK: mark}

    def sample_independent(
        self,
        study: optuna.Study,
        trial: FrozenTrial,
        param_name: str,
        param_distribution: BaseDistribution,
    ) -> Any:
        _check_one_value(study)
        self._warn_once(
            f"ModelSampler draws {param_name} at random, since its model knows only the "
            "Objective's own ranges. To tune it, make it a parameter of the Solver."
        )
        chance = optuna.samplers.RandomSampler(derived_seed(self._seed, trial.number, param_name))
        return chance.sample_independent(study, trial, param_name, param_distribution)

    def _seat(self, number: int, trials: list[FrozenTrial]) -> tuple[Round, int]:
        """A trial that we did not choose takes no place, so that the defaults always get theirs."""
        its_round, place = divmod(number, self._round_size)
        before = [each for each in trials if number - place <= each.number < number]
        others = {each.number for each in before if _is_enqueued(each)}
        others |= {t.number for t in self._reader.ended(before) if t.runs and not _is_of_a_round(t)}
        return self._schedule.unlimited_round(its_round, self._round_size), place - len(others)

    def _configs(
        self, number: int, count: int, ended: list[Trial], proposed: list[Config]
    ) -> list[Config]:
        plan, known_rounds = self._plan, number - self._schedule.overlaps(number)
        ran = [trial for trial in ended if trial.config.solver]
        if len(ended) >= TRIALS_BEFORE_A_MODEL and not ran:
            self._warn_once(
                "No trial has called the Objective that ModelSampler was given, so it learns "
                "nothing. Give the sampler and the study the same one."
            )
        known = [trial for trial in ran if trial.round is None or trial.round < known_rounds]
        earlier = proposed + [trial.config for trial in ran if (trial.round or 0) < number]
        tried = set(map(plan.arguments_key, earlier)) if len(plan.starts) > 1 else set()
        rng = np.random.default_rng(derived_seed(self._seed, "round", number))
        with one_thread():
            return round_configs(self._features, observations_of(plan, known), tried, count, rng)

    def _warn_once(self, message: str) -> None:
        if message not in self._warnings:
            self._warnings.add(message)
            log.warning(message)


def _is_enqueued(trial: FrozenTrial) -> bool:
    return bool(trial.system_attrs.get("fixed_params"))


def _is_of_a_round(trial: Trial) -> bool:
    return trial.round is not None and not trial.finalist


def _check_one_value(study: optuna.Study) -> None:
    if len(study.directions) > 1:
        raise InputError(
            f"ModelSampler minimises one value, and this study has {len(study.directions)} "
            "directions. Return one value, or use one of Optuna's samplers."
        )
