"""`arptune.solve`, which runs a solver once in the user's own process."""

import logging
import os
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from arptune.api.instance import Instance, instance_data_of
from arptune.api.route_results import RunResult
from arptune.base.errors import InputError, brief_repr
from arptune.execution.config import (
    Config,
    config_at,
    default_config,
    override_config,
    warn_of_caps,
    warn_of_untuned_sizes,
)
from arptune.execution.single_run import Solution, run_solver
from arptune.planning.config_file import load_config, preset_names
from arptune.planning.file_parsing import SYNTAXES
from arptune.problem.best_routes import best_known_for, gap_text
from arptune.problem.instance_data import InstanceData
from arptune.solver_interface.solver import Solver
from arptune.solver_interface.values import check_signature, search_arguments
from arptune.user_code.in_memory import choose_solver_name
from arptune.user_code.solver_lookup import find_solver, solver_names

log = logging.getLogger(__name__)
ConfigSource = Config | str | os.PathLike[str]


def solve(
    instance: Instance | str,
    solver: Solver | ConfigSource,
    budget: int | None = None,
    seed: int = 0,
    init: str | None = None,
    params: Mapping[str, Any] | None = None,
    *,
    config: ConfigSource | None = None,
) -> RunResult:
    """Run a solver once on one instance, and return the best route that it finds.

    The solver runs in the calling process. Repeating a call gives the same result, provided that
    the solver takes all its random numbers from `rng` and does not evaluate routes from several
    threads.

    Args:
        instance: An `Instance`, or its name.
        solver: The solver to run, as a `Solver` or its name. You can also give a config here, as a
            `Config`, the path of a config file, or the name of a preset (a tuned config that comes
            with arptune).
        budget: The number of evaluations that the run may make. The default is the config's
            budget, or 400 if there is no config.
        seed: The solver's random seed.
        init: The first route of the run: "random" or "greedy". The default is the config's start,
            or "random" if there is no config.
        params: Parameter values that override the config's values or the solver's defaults.
        config: A config to use with `solver`. You need `config` only if arptune cannot find the
            config's solver by its name, for example because the solver was defined in a notebook.

    Returns:
        A `RunResult`.

    Raises:
        InputError: If a value that you pass is invalid. An exception from the solver is raised
            unchanged.

    Example:
        >>> import arptune
        >>> arptune.solve("synthetic:10_1", "fat-rls", budget=50, params={"d_ini": 3}).evaluations
        50
    """
    found, base = _solver_and_config(solver, config)
    if not isinstance(params or {}, Mapping):
        raise InputError(
            f"params must be a dict of parameter names and values, not {brief_repr(params)}."
        )
    instance_data = instance_data_of(instance, base.tolerance)
    values = override_config(config_at(base, instance_data.n), found, params or {}).params
    check_signature(found, search_arguments(found, values, instance_data.n))
    _, solution = run_config(
        instance_data, found, base, seed, params=values, budget=budget, init=init or None
    )
    if (best := best_known_for(instance_data)) and best.gap(solution.objective) < 0:
        sentence = gap_text(instance_data, best, solution.route, solution.objective)
        log.warning(f"This run found a route that costs {solution.objective:.2f}. {sentence}")
    return RunResult(**vars(solution), problem=instance_data)


def run_config(
    instance: InstanceData, solver: Solver, config: Config, seed: int, **overrides: Any
) -> tuple[Config, Solution]:
    """Run a config once, with warnings where it does not suit the instance's size.

    This is the work that `arptune.solve` and `arptune solve` share. Each of the `overrides` that
    is not None replaces that field of the config. The result has the config that ran, too.
    """
    warn_of_untuned_sizes(config, [instance.n])
    given = {field: value for field, value in overrides.items() if value is not None}
    used = replace(config_at(config, instance.n), **given)
    warn_of_caps(used, solver, [instance.n])
    return used, run_solver(instance, solver, used.budget, seed, used.init, used.params)


def _solver_and_config(solver: Any, config: ConfigSource | None) -> tuple[Solver, Config]:
    """The solver and the config that the arguments `solver` and `config` of `solve` stand for."""
    if _is_config(solver):
        if config is not None:
            raise InputError(
                "Two configs are given, one as `solver` and one as `config`. Leave out `config`, "
                "or pass a solver as `solver`."
            )
        base = _as_config(solver)
        return find_solver(base.solver), base
    if config is None:
        found = find_solver(solver)
        return found, default_config(
            solver if isinstance(solver, str) else choose_solver_name(found, {})
        )
    return find_solver(solver), _as_config(config)


def _is_config(given: object) -> bool:
    """Whether the argument `solver` is a config, a config's file or a preset, and not a solver."""
    if not isinstance(given, str):
        return isinstance(given, Config | os.PathLike)
    if given in preset_names():
        return given not in solver_names()
    names_an_object = ":" in given[2:]  # skips the colon of a Windows drive
    return given.lower().endswith((*SYNTAXES, ".csv")) and not names_an_object


def _as_config(source: ConfigSource) -> Config:
    return source if isinstance(source, Config) else load_config(source)
