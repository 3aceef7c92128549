"""Turning the values that a user gives into a solver's params, and those into its arguments."""

import inspect
import logging
from collections.abc import Iterable, Mapping
from typing import Any

from arptune.base.errors import (
    ArptuneError,
    InputError,
    brief_repr,
    count_text,
    error_summary,
    unknown_name_error,
)
from arptune.solver_interface.conditions import is_active
from arptune.solver_interface.parameters import (
    Parameter,
    Params,
    condition_text,
    declared_choice,
    validate_value,
)
from arptune.solver_interface.solver import Solver

log = logging.getLogger(__name__)


def parameter_named(solver: Solver, name: str) -> Parameter:
    """The solver's parameter of that name. An unknown name raises an `InputError`."""
    for parameter in solver.parameters:
        if parameter.name == name:
            return parameter
    raise unknown_name_error("parameter", name, (parameter.name for parameter in solver.parameters))


def given_or_defaulted_parameters(solver: Solver, named: Iterable[str]) -> list[Parameter]:
    """The parameters that have a value when the user sets those in `named`.

    They are the named ones, and every other that has a default and is not replaced by a named one.
    """
    names = {parameter_named(solver, name).name for name in named}
    replaced: set[str] = set()
    for name in names & set(solver.replaces):
        if clash := names & set(solver.replaces[name]):
            raise InputError(f"Give either {name} or {min(clash)}, not both.")
        replaced.update(solver.replaces[name])
    return [
        parameter
        for parameter in solver.parameters
        if parameter.name in names
        or (parameter.default is not None and parameter.name not in replaced)
    ]


def complete_params(solver: Solver, given: Mapping[str, Any]) -> Params:
    """Check the given values, add the defaults of the rest, and drop inactive parameters.

    It warns of each given value that it drops.
    """
    if not isinstance(given, Mapping):
        raise InputError(
            f"params must be a dict from parameter names to values, not {brief_repr(given)}."
        )
    values = {
        parameter.name: validate_value(parameter, given.get(parameter.name, parameter.default))
        for parameter in given_or_defaulted_parameters(solver, given)
    }
    active = active_params(solver, values)
    for name in given:
        if name not in active:
            condition = condition_text(parameter_named(solver, name))
            log.warning(f"{name} is ignored: it is active {condition}.")
    return active


def active_params(solver: Solver, values: Mapping[str, Any]) -> Params:
    """Those of `values` whose conditions hold, given these values and the defaults."""
    return {
        name: value
        for name, value in values.items()
        if is_active(parameter_named(solver, name), solver.parameters, values)
    }


def override_params(solver: Solver, params: Params, changes: Mapping[str, Any]) -> Params:
    """Apply `changes` to `params`, and complete the result with defaults.

    A change also removes the values that `replaces` makes its alternatives: setting k removes
    k_ratio, and setting k_ratio removes k.
    """
    displaced: set[str] = set()
    for name, others in solver.replaces.items():
        if name in changes:
            displaced.update(others)
        if any(other in changes for other in others):
            displaced.add(name)
    kept = {name: value for name, value in params.items() if name not in displaced}
    # A kept value that is no longer active goes quietly, and a changed one with a warning.
    return complete_params(solver, {**active_params(solver, {**kept, **changes}), **changes})


def search_arguments(solver: Solver, params: Params, n: int) -> Params:
    """The keyword arguments of `search` for n asteroids. An inactive parameter gets its default."""
    conditional = (each for each in solver.parameters if each.when and each.default is not None)
    values = {parameter.name: parameter.default for parameter in conditional} | params
    values |= {
        parameter.name: declared_choice(parameter, values[parameter.name])
        for parameter in solver.parameters
        if parameter.name in values
    }
    if not solver.at_size:
        return values
    try:
        return {**solver.at_size(values, n)}
    except ArptuneError:
        raise
    except Exception as error:
        raise InputError(
            f"The solver's at_size failed for {count_text(n, 'asteroid')} "
            f"({error_summary(error)}). Use another size, or fix at_size. It must take the "
            "parameters and n, and return a dict of the search function's arguments."
        ) from error


def check_signature(solver: Solver, arguments: Params) -> None:
    """Raise an `InputError` if the search function cannot be called with these arguments."""
    try:
        inspect.signature(solver.search).bind("budget", "rng", **arguments)
    except ValueError:  # a compiled function may have no signature
        return
    except TypeError as error:
        wanted = ", ".join(["budget", "rng", *arguments])
        raise InputError(
            f"The search function's signature does not match the solver's parameters: {error}. It "
            f"must take ({wanted})."
        ) from None
