"""The arguments that a search function gets, in the form in which they are shown to the user.

A study may search a ratio such as `d_ini_ratio`, which the solver's `at_size` turns into the
argument `d_ini`. Users think in arguments, so tables, figures and exports lead with them.
"""

import inspect
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from arptune.base.errors import InputError, count_text
from arptune.solver_interface.parameters import Params, plain_value, value_text
from arptune.solver_interface.solver import Solver
from arptune.solver_interface.values import search_arguments


def arguments_in_signature_order(solver: Solver, params: Params, n: int) -> Params:
    """The arguments for n asteroids, in the order in which the search function names them."""
    arguments, named = search_arguments(solver, params, n), []
    with suppress(ValueError):  # a compiled function may have no signature
        named = list(inspect.signature(solver.search).parameters)
    return {name: arguments[name] for name in named if name in arguments} | arguments


def as_plain_values(arguments: Params, n: int) -> Params:
    """The arguments as built-in numbers, text and switches. Any other value is an error."""
    for name, value in arguments.items():
        if plain_value(value) is None:
            raise InputError(
                f"For {count_text(n, 'asteroid')}, the solver's argument {name} is of the type "
                f"{type(value).__name__}. A table of arguments can hold only numbers, text, True "
                "and False."
            )
    return {name: plain_value(value) for name, value in arguments.items()}


def shown_arguments(solver: Solver | None, params: Params, n: int) -> Params:
    """The arguments to show for n asteroids: what `at_size` gives, less inactive parameters.

    It is empty where the parameters have to be shown instead: the solver has no `at_size` or is not
    at hand, it refuses this size, or some argument is not a plain value.
    """
    if not (solver and solver.at_size):
        return {}
    try:
        arguments = as_plain_values(arguments_in_signature_order(solver, params, n), n)
    except InputError:
        return {}
    inactive = {each.name for each in solver.parameters if each.when} - params.keys()
    return {name: value for name, value in arguments.items() if name not in inactive}


def shown_arguments_by_size(
    solver: Solver | None, params: Params, sizes: Iterable[int]
) -> dict[str, dict[int, Any]]:
    """Each shown argument's value at each size, smallest size first."""
    by_name: dict[str, dict[int, Any]] = {}
    for n in sorted(sizes):
        for name, value in shown_arguments(solver, params, n).items():
            by_name.setdefault(name, {})[n] = value
    return by_name


def span_text(values: Iterable[Any]) -> str:
    """One argument's values over several sizes, as in "3–4"."""
    distinct = list(dict.fromkeys(values))
    if any(isinstance(value, str | bool) for value in distinct):
        return "/".join(map(value_text, distinct))
    low, high = value_text(min(distinct)), value_text(max(distinct))
    return low if low == high else f"{low}{' to ' if low.startswith('-') else '–'}{high}"


def arguments_by_stand_in(solver: Solver | None) -> dict[str, str]:
    """Each ratio or exponent that `replaces` names, with the argument that it stands in for."""
    if not (solver and solver.at_size):
        return {}
    return {ratio: name for name, ratios in solver.replaces.items() for ratio in ratios}


def derived_arguments(solver: Solver | None, params: Params, n: int) -> dict[str, float]:
    """The numbers that `at_size` works out for n asteroids, such as d_ini and k.

    These are the arguments that `replaces` names, and those that have no parameter of their name.
    """
    if not (solver and solver.at_size):
        return {}
    try:
        arguments = search_arguments(solver, params, n)
    except InputError:  # a user's at_size need not work at every size
        return {}
    values = {name: plain_value(value) for name, value in arguments.items()}
    names = list(arguments_by_stand_in(solver).values())
    if None not in values.values():
        declared = {parameter.name for parameter in solver.parameters}
        names += [name for name in values if name not in declared]
    return {name: value for name in names if isinstance(value := values.get(name), int | float)}


def capped_arguments_text(solver: Solver, by_size: Mapping[int, Params]) -> str:
    """Sentences that say where `at_size` caps a value, such as d_ini, at one of these sizes.

    It covers the parameters that replace others, and is empty if none is capped.
    """
    clauses = []
    for name in solver.replaces:
        caps = [
            f"{value} at n = {n}"
            for n, params in by_size.items()
            if name in params
            and (value := derived_arguments(solver, params, n).get(name, params[name]))
            != params[name]
        ]
        if caps:
            clauses.append(f"{name} is capped at {', '.join(caps)}.")
    return " ".join(clauses)
