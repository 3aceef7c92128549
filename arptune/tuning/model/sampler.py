"""The model as an Optuna sampler, for a user's own study.

A trial's round follows from its number, and a round's configs from the results before it. So the
sampler writes nothing, and processes that share a storage agree without communicating.

Optuna gives a sampler no public way to write to a trial, so the round reaches `Objective` as a mark
among the trial's relative parameters.
"""

import logging
import threading
from collections.abc import Sequence
from contextvars import ContextVar
from dataclasses import replace
from typing import Any, NamedTuple, Protocol

import optuna
from optuna.distributions import BaseDistribution
from optuna.trial import FrozenTrial, TrialState

from arptune.base.errors import InputError, brief_repr
from arptune.base.former_names import serve_former_names
from arptune.base.limits import MAX_SEED, whole_number
from arptune.execution.config import Config
from arptune.execution.task import derived_seed
from arptune.planning.parameter_ranges import dimension_of
from arptune.planning.plan_building import check_tunable
from arptune.planning.study_plan import StudyPlan
from arptune.stores.optuna_internals import samplers_in
from arptune.stores.optuna_trials import (
    TrialReader,
    blank_misleading_trials,
    enqueued_values,
    has_config,
    is_feasible,
)
from arptune.stores.records import Trial
from arptune.tuning.model.config_assignment import next_config
from arptune.tuning.model.features import Features
from arptune.tuning.model.proposals import TRIALS_BEFORE_A_MODEL, propose_round
from arptune.tuning.model.schedule import TRIALS_IN_A_ROUND, Round, Schedule

log = logging.getLogger(__name__)
_MARK = "arptune.round"
_LOCK = threading.Lock()  # for n_jobs; it is global because a lock cannot be pickled
_OBJECTIVE_ASKS = ContextVar("objective_asks", default=False)


class Planned(Protocol):
    """Anything that has a study plan, which in practice is an `Objective`."""

    plan: StudyPlan


class Mark(NamedTuple):
    """What the sampler tells `Objective` about a trial."""

    signature: str
    round: Round
    outside: Config | None
    """The trial's config, where no values in the space can give it."""


def mark_of(trial: optuna.Trial, plan: StudyPlan) -> Mark | None:
    """The mark that this plan's sampler has given a trial, whatever samplers wrap it."""
    samplers = samplers_in(trial.study.sampler)
    # Asking Optuna's own samplers early could change their random numbers.
    if all(type(each).__module__.startswith("optuna.") for each in samplers):
        return None
    token = _OBJECTIVE_ASKS.set(True)
    try:
        marks = [trial.relative_params.get(_MARK)]
    finally:
        _OBJECTIVE_ASKS.reset(token)
    # A wrapper may pass on only the parameters that it knows.
    key = _trial_key(trial.study, trial)
    open_proposals = (each._open.get(key) for each in samplers if isinstance(each, ModelSampler))  # noqa: SLF001
    marks += [proposal[_MARK] for proposal in open_proposals if proposal]
    return next((mark for mark in marks if mark and mark.signature == plan.signature), None)


def _trial_key(study: optuna.Study, trial: optuna.Trial | FrozenTrial) -> object:
    """A key that identifies a trial, even among studies that have the same name."""
    return study.study_name, trial.number, trial.datetime_start


class ModelSampler(optuna.samplers.BaseSampler):
    """An Optuna sampler that proposes configs from a regression model of all runs so far.

    This is the sampler that `arptune.tune` uses. It proposes trials in rounds of twelve. All trials
    of a round run the same tasks, and one of these trials runs the solver's defaults.

    Each round has different tasks, so you can compare the scores of two trials only if they are in
    the same round. To get the study's winner, call `arptune.conclude`, and do not use
    `study.best_trial`.

    Args:
        objective: The `Objective` that the study's trials call.
        seed: The random seed for the proposals. It defaults to the `seed` of the `Objective`. If
            several processes work on one study, give them all the same seed.

    Raises:
        InputError: If the `Objective` has no parameter to tune, or the study does not minimise a
            single value.

    Example:
        >>> import arptune, optuna
        >>> objective = arptune.Objective("fat-rls", sizes=[6], source="synthetic", budget=10)
        >>> study = optuna.create_study(sampler=arptune.ModelSampler(objective, seed=0))
        >>> study.optimize(objective, n_trials=3)
        >>> study.trials[0].params["beta"]
        1.2
    """

    def __init__(self, objective: Planned, seed: int | None = None) -> None:
        if not isinstance(getattr(objective, "plan", None), StudyPlan):
            raise InputError(
                f"ModelSampler takes an arptune.Objective, not {brief_repr(objective)}."
            )
        self._plan = plan = objective.plan
        check_tunable(plan)
        self._seed = plan.file.seed if seed is None else whole_number("The seed", seed, 0, MAX_SEED)
        self._features, self._schedule = Features(plan), Schedule(plan)
        self._reader = TrialReader(plan.signature)
        self._proposed: dict[object, dict[int, list[Config]]] = {}
        """The configs that were proposed, by study and by round."""
        self._round_size = len(self._propose_configs(0, TRIALS_IN_A_ROUND, [], {}))
        self._warnings: set[str] = set()
        self._open: dict[object, dict[str, Any]] = {}
        """The values and the mark of each trial that is still running."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update({"_open": {}} | state)  # the pickles of earlier releases lack it

    def infer_relative_search_space(
        self, study: optuna.Study, trial: FrozenTrial
    ) -> dict[str, BaseDistribution]:
        # If the user's function suggests first, it may give a parameter another kind of range,
        # which Optuna refuses for a relative one. Then `sample_independent` hands out the values.
        axes = self._features.axes.all if _OBJECTIVE_ASKS.get() else []
        return {axis.key: axis.span.distribution() for axis in axes}

    def sample_relative(
        self, study: optuna.Study, trial: FrozenTrial, search_space: dict[str, BaseDistribution]
    ) -> dict[str, Any]:
        proposal = self._proposal(study, trial)
        return {key: value for key, value in proposal.items() if key in {*search_space, _MARK}}

    def sample_independent(
        self,
        study: optuna.Study,
        trial: FrozenTrial,
        param_name: str,
        param_distribution: BaseDistribution,
    ) -> Any:
        _check_single_objective(study)
        if param_name in self._features.axes.index:
            value = self._proposal(study, trial)[param_name]
            if value in dimension_of(param_distribution):
                return value
        self._warn_once(
            f"ModelSampler draws {param_name} at random, because its model covers only the ranges "
            f"in the Objective's `space`. To tune {param_name}, make sure that it is a parameter "
            "of the Solver, and give its range in `space`."
        )
        random_sampler = optuna.samplers.RandomSampler(
            derived_seed(self._seed, trial.number, param_name)
        )
        return random_sampler.sample_independent(study, trial, param_name, param_distribution)

    def after_trial(
        self,
        study: optuna.Study,
        trial: FrozenTrial,
        state: TrialState,
        values: Sequence[float] | None,
    ) -> None:
        self._open.pop(_trial_key(study, trial), None)

    def _proposal(self, study: optuna.Study, trial: FrozenTrial) -> dict[str, Any]:
        """A trial's value on every axis, and its mark."""
        _check_single_objective(study)
        with _LOCK:
            if (key := _trial_key(study, trial)) not in self._open:
                its_round, config = self._assign_round_and_config(study, trial)
                space, axes = self._plan.space, self._features.axes
                nearest = zip(axes.all, axes.filled_point(config), strict=True)
                values = {axis.key: axis.value(coordinate) for axis, coordinate in nearest}
                point = space.point(config.solver, config.params)
                values |= {name: value for name, (value, _) in point.items()}
                is_inside = enqueued_values(trial) or space.holds(config.solver, config.params)
                mark = Mark(self._plan.signature, its_round, None if is_inside else config)
                self._open[key] = values | {_MARK: mark}
            return self._open[key]

    def _assign_round_and_config(
        self, study: optuna.Study, trial: FrozenTrial
    ) -> tuple[Round, Config]:
        """Work out a trial's round, and the config that it runs there."""
        # Under HyperbandPruner, the study's own method would give only one bracket's trials.
        trials = optuna.Study.get_trials(study, deepcopy=False)
        number, place = divmod(trial.number, self._round_size)
        its_round = self._schedule.unlimited_round(number, self._round_size)
        proposed = self._proposed.setdefault((study.study_name, trials[0].datetime_start), {})
        if number not in proposed:
            ended = self._trials_to_learn_from(trials)
            proposed[number] = self._propose_configs(number, its_round.trials, ended, proposed)
        configs = proposed[number] or [self._plan.defaults]  # every config has failed
        before = trials[trial.number - place : trial.number]
        return its_round, next_config(self._plan, number, configs, before)

    def _trials_to_learn_from(self, trials: list[FrozenTrial]) -> list[Trial]:
        """The ended trials. An infeasible one counts as failed, so that the search avoids it."""
        defaults = self._plan.defaults
        return [
            trial
            if is_feasible(trials[trial.number]) or trial.config == defaults
            else replace(trial, state="failed")
            for trial in blank_misleading_trials(self._reader.ended(trials), defaults)
        ]

    def _propose_configs(
        self, number: int, count: int, ended: list[Trial], proposed: dict[int, list[Config]]
    ) -> list[Config]:
        """Propose up to `count` configs for round `number`, learning from the `ended` trials."""
        ran = [trial for trial in ended if has_config(trial)]
        if len(ended) >= TRIALS_BEFORE_A_MODEL and not ran:
            self._warn_once(
                "No trial has called the Objective that ModelSampler was given, so the sampler "
                "learns nothing. Pass the same Objective to ModelSampler and to study.optimize."
            )
        return propose_round(self._features, self._seed, number, count, ran, proposed)

    def _warn_once(self, message: str) -> None:
        if message not in self._warnings:
            self._warnings.add(message)
            log.warning(message)


def _check_single_objective(study: optuna.Study) -> None:
    if len(study.directions) > 1:
        raise InputError(
            f"ModelSampler minimises one value, but this study has {len(study.directions)} "
            "directions. Create the study with one direction, or use one of Optuna's samplers."
        )


serve_former_names(__name__)  # for the pickles of earlier releases
