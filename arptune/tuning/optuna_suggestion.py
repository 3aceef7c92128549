"""Turning an Optuna trial into the config that it runs.

The solver runs with exactly the values that Optuna shows. A value may come from the sampler, from
`enqueue_trial`, from a `PartialFixedSampler`, from the user's function, or from an earlier trial
that is run again. None is clipped or dropped: one that the solver cannot take is an error.
"""

import copy
import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import optuna
from optuna.trial import BaseTrial, FixedTrial

from arptune.base.errors import InputError, brief_repr, error_summary, unknown_name_error
from arptune.execution.config import Config
from arptune.planning.parameter_ranges import Dimension, dimension_for_fixed_value
from arptune.planning.search_space import Space
from arptune.planning.study_plan import StudyPlan
from arptune.solver_interface.parameters import Choice, validate_value
from arptune.solver_interface.values import active_params, override_params
from arptune.stores.optuna_internals import values_fixed_by
from arptune.stores.optuna_trials import enqueued_values, is_retry, stored_trial
from arptune.stores.study_reader import KEY
from arptune.tuning.model.sampler import mark_of
from arptune.tuning.model.schedule import Round

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Suggestion:
    """What a trial runs, and what the user's study had settled for it beforehand."""

    config: Config
    round: Round | None = None
    fixed: dict[str, Any] = field(default_factory=dict)
    """The values that the study's sampler has fixed."""
    own_ranges: list[str] = field(default_factory=list)
    """The parameters that the user's function has suggested with a range of its own."""


def suggest_config(trial: BaseTrial, plan: StudyPlan, is_alone: bool = False) -> Suggestion:
    """Suggest the solver's parameters in a trial.

    `is_alone` says that no function wraps the Objective, so that the trial has no other parameters.
    """
    if not isinstance(trial, optuna.Trial):
        return Suggestion(_config_of_replayed_trial(trial, plan))
    mark = mark_of(trial, plan)
    space, stored = plan.space if mark else plan.declared_space, stored_trial(trial)
    enqueued, fixed = enqueued_values(stored), values_fixed_by(trial.study.sampler)
    if is_alone:
        _refuse_unknown_parameters(space, "This trial was enqueued with", enqueued)
        _refuse_unknown_parameters(space, "PartialFixedSampler fixes", fixed)
    shown, spans = _values_already_in_trial(trial, space), space.dimensions()
    grid = stored.system_attrs.get("search_space", {}).keys() & space.parameters()
    if unused := sorted(grid - spans.keys() - shown.keys()):
        raise InputError(
            f"GridSampler has values for {unused[0]}, which the Objective does not search. Give "
            "that parameter a range in the Objective's `space`."
        )
    given, fixed = (
        validate_solver_values(space, enqueued | shown),
        validate_solver_values(space, fixed),
    )
    own_ranges = [
        key
        for key in ([] if is_retry(stored) else shown)
        if key not in spans or trial.distributions[key] != spans[key].distribution()
    ]
    start = mark.outside if mark and not given else None
    if start and space.solver_in(fixed, start.solver) == start.solver:
        config = _build_config_from_outside_start(trial, plan, start, fixed)
    else:
        config = _suggest_from_space(
            trial, plan, _space_with_given_as_dimensions(space, fixed | given)
        )
    for name in _inactive_given_keys(space, config, given):
        _warn_once(
            f"A trial has a value for {name}, but that parameter is inactive in the trial, "
            "because its `when` condition does not hold. The value is ignored, and the solver "
            "gets the parameter's default."
        )
    return Suggestion(config, mark.round if mark else None, fixed, own_ranges)


def _inactive_given_keys(space: Space, config: Config, given: Mapping[str, Any]) -> list[str]:
    """The conditional parameters that were given a value, but play no part in this config."""
    conditional = (each.name for each in space.solvers[config.solver].parameters if each.when)
    keys = (space.key(config.solver, name) for name in conditional if name not in config.params)
    return [key for key in keys if key in given]


@cache
def _warn_once(message: str) -> None:
    log.warning(message)


def validate_solver_values(space: Space, values: Mapping[str, Any]) -> dict[str, Any]:
    """Pick out the values that are for the solver, and validate each by its parameter's type."""
    declared = space.parameters()
    with _as_input_error("The study gives the solver a value that it cannot take:"):
        return {
            key: validate_value(declared[key], values[key]) for key in values if key in declared
        }


@contextmanager
def _as_input_error(cause: str, remedy: str = "") -> Iterator[None]:
    """Turn a `ValueError` into an `InputError` that also gives the cause and the remedy."""
    try:
        yield
    except ValueError as error:
        detail = str(error) if isinstance(error, InputError) else f"({error_summary(error)})."
        raise InputError(f"{cause} {detail} {remedy}".strip()) from None


def _refuse_unknown_parameters(space: Space, source: str, values: Mapping[str, Any]) -> None:
    """Refuse a value for a parameter that no solver has. `source` opens the message."""
    for key in values.keys() - space.parameters():
        error = unknown_name_error("parameter", key, space.parameters())
        raise InputError(f"{source} a value for a parameter that the solver does not have. {error}")


def _values_already_in_trial(trial: optuna.Trial, space: Space) -> dict[str, Any]:
    """The solver's values that the trial had before this call.

    If another Objective has run in this trial, its values do not override what this one has fixed.
    """
    keys = space.parameters().keys()
    if trial.user_attrs.get(KEY, {}).get("number") == trial.number:
        own = {space.key(solver, name) for solver, fixed in space.fixed.items() for name in fixed}
        return {key: value for key, value in trial.params.items() if key in keys - own}
    return {key: value for key, value in trial.params.items() if key in keys}


def _space_with_given_as_dimensions(space: Space, given: Mapping[str, Any]) -> Space:
    """The space, with a dimension for each given value that the solver would not get otherwise."""
    declared, searched, constants = space.parameters(), space.dimensions(), space.constants()
    return space.changed(
        searched={
            key: dimension_for_fixed_value(declared[key], value)
            for key, value in given.items()
            if key not in searched and constants.get(key) != value
        },
        kept=given,
    )


def _suggest_value(trial: BaseTrial, space: Space, key: str, span: Dimension) -> Any:
    """The value that Optuna shows for a parameter, which is suggested now if it has none yet."""
    if key not in trial.params:
        with _as_input_error(
            f"Optuna refuses {key} as {span}",
            "Make the Objective's `space` fit the sampler and the enqueued or fixed values. Within "
            "one study, Optuna allows no change to a list of values or to a log scale.",
        ):
            span.suggest(trial, key)
    return validate_solver_values(space, {key: trial.params[key]})[key]


def _suggest_from_space(trial: BaseTrial, plan: StudyPlan, space: Space) -> Config:
    """Build a config from the trial's values, and suggest those that it does not have yet."""
    return plan.config(*space.choose(lambda key, span: _suggest_value(trial, space, key, span)))


def _build_config_from_outside_start(
    trial: BaseTrial, plan: StudyPlan, start: Config, given: Mapping[str, Any]
) -> Config:
    """Build the config of a start that lies outside the space, with the given values put in."""
    space, solver = (
        _space_with_given_as_dimensions(plan.space, given),
        plan.space.solvers[start.solver],
    )
    if start.solver != plan.defaults.solver:
        _suggest_value(trial, space, "solver", space.dimensions()["solver"])
    keys = {name: space.key(start.solver, name) for name in space.searched[start.solver]}
    changes = {name: given[key] for name, key in keys.items() if key in given}
    active = active_params(solver, start.params | changes)
    changes = {
        name: _suggest_value(trial, space, keys[name], space.searched[start.solver][name])
        for name in changes
        if name in active
    }
    return plan.config(start.solver, override_params(solver, start.params, changes))


def _config_of_replayed_trial(trial: BaseTrial, plan: StudyPlan) -> Config:
    """The config of a `FixedTrial` or a `FrozenTrial`, which has all its values already."""
    space = plan.declared_space
    held = _fixed_trial_values(trial, space) if isinstance(trial, FixedTrial) else trial.params
    given = validate_solver_values(space, held)
    space = _space_with_given_as_dimensions(space, given)
    try:
        space.choose(lambda key, _: given[key])
    except KeyError as missing:
        # Defaults that lie outside the space have run without showing their values.
        solver = space.solver_in(given, plan.defaults.solver)
        if start := next((each for each in plan.outside_starts if each.solver == solver), None):
            return _build_config_from_outside_start(trial, plan, start, given)
        raise InputError(
            f"This {type(trial).__name__} has no value for {brief_repr(missing.args[0])}. Give "
            "the trial a value for each parameter that the Objective searches."
        ) from None
    return _suggest_from_space(trial, plan, space)


def _fixed_trial_values(trial: FixedTrial, space: Space) -> dict[str, Any]:
    """The values that a `FixedTrial` holds.

    It shows a value only once it is asked for it, so a copy is asked for all of them.
    """
    asked = copy.deepcopy(trial)
    for key, parameter in space.parameters().items():
        if key in trial.params:
            continue
        try:
            if isinstance(parameter, Choice):
                dimension_for_fixed_value(parameter, parameter.default).suggest(asked, key)
            else:
                asked.suggest_float(key, -float("inf"), float("inf"))
        except ValueError as error:
            if "not found" not in str(error):
                raise InputError(
                    f"This FixedTrial has an invalid value for {key}: {error}"
                ) from None
    return asked.params
