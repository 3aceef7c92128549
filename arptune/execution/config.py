"""A config: a solver with values for its parameters, which may depend on the instance's size."""

import logging
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from arptune.base.errors import InputError, list_text
from arptune.base.limits import MAX_SIZE, whole_number
from arptune.base.optional_work import warn_once
from arptune.execution.single_run import check_setting
from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.solver_interface.arguments import arguments_in_signature_order, capped_arguments_text
from arptune.solver_interface.budget import DEFAULT_BUDGET
from arptune.solver_interface.parameters import Params, params_text
from arptune.solver_interface.solver import Solver
from arptune.solver_interface.values import check_signature, override_params, search_arguments
from arptune.user_code.in_memory import NameWithSolver
from arptune.user_code.solver_lookup import find_solver

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Config:
    """A solver together with a value for each of its parameters.

    A config also holds the start and the budget, so you need to add only an instance and a seed to
    run it. Get a config from `load_config`, from `StudyResult.config` or from
    `SweepResult.config_for`. A config from a sweep can hold separate values for each tuned size.

    Attributes:
        solver: The name of the solver.
        params: The parameter values, by name. If the config has separate values for each size,
            `params` holds only the values that are the same at every size. Use `params_at` to get
            all of them.
        init: How each run starts: "random" for a random route, or "greedy" for the greedy route.
        budget: The number of evaluations that one run may make.
        tolerance: The tolerance of the numerical optimiser that chooses the waiting time and the
            flight time of each leg.

    Example:
        >>> import arptune
        >>> config = arptune.load_config("fat-rls-informed-100")
        >>> config.params_at(11) == config.params_at(10)
        True
        >>> list(config.arguments_at(20))
        ['d_ini', 'beta', 'k']
    """

    solver: str
    params: Params
    init: str
    budget: int
    tolerance: float = DEFAULT_TOLERANCE

    def params_at(self, n: int) -> Params:
        """Return the parameter values that the config uses on an instance of n asteroids.

        If the config has separate values for several sizes, it uses those of the size nearest to n.

        Args:
            n: The number of asteroids.
        """
        whole_number("The size", n, 1, MAX_SIZE)
        return dict(self.params)

    def arguments_at(self, n: int) -> Params:
        """Return the arguments that the solver's search function receives for n asteroids.

        Some solvers compute their arguments from the parameters and n. For example, a study of
        FAT-RLS searches `d_ini_ratio` by default, and the argument `d_ini` is computed from that
        ratio and n.

        Args:
            n: The number of asteroids.

        Raises:
            InputError: If the solver cannot be found, or does not accept that size.
        """
        params, solver = self.params_at(n), solver_named(self.solver)
        return arguments_in_signature_order(solver, override_params(solver, params, {}), int(n))


@dataclass(frozen=True)
class ConfigBySize(Config):
    """A config that has separate values for each of several sizes.

    Any other size uses the values of the nearest. `params` has only the values that all sizes
    share.
    """

    by_size: dict[int, Params] = field(kw_only=True)

    def params_at(self, n: int) -> Params:
        """Return the parameter values of the size that is nearest to n."""
        whole_number("The size", n, 1, MAX_SIZE)
        return dict(self.by_size[nearest_size(self.by_size, n)])


def default_config(solver: str) -> Config:
    """A solver's config with the default setting, and with no values but the solver's defaults."""
    return Config(solver, {}, "random", DEFAULT_BUDGET)


def solver_named(name: str) -> Solver:
    """Find the solver that a config names.

    If the solver was passed to a study as an object, the name itself still holds it.
    """
    return name.solver if isinstance(name, NameWithSolver) else find_solver(name)


def nearest_size(sizes: Iterable[int], n: int) -> int:
    """The size that is nearest to n. Of two that are equally near, it is the smaller."""
    return min(sizes, key=lambda size: (abs(size - n), size))


def make_config_by_size(setting: Config, by_size: dict[int, Params]) -> ConfigBySize:
    """Make a config with these values by size, and all else taken from `setting`."""
    first, *others = by_size.values()
    shared = {n: v for n, v in first.items() if all(other.get(n) == v for other in others)}
    in_order = dict(sorted(by_size.items()))
    return ConfigBySize(
        setting.solver, shared, setting.init, setting.budget, setting.tolerance, by_size=in_order
    )


def combine_winners(winners: Mapping[int | None, Config]) -> Config:
    """Combine a sweep's winners at each size into one config.

    A sweep that has no sizes has its only winner under the key None.
    """
    first = next(iter(winners.values()))
    if any(config.solver != first.solver for config in winners.values()):
        raise InputError(
            "Different solvers won at different sizes, but a config can have only one solver. "
            "Use the study of each size separately. `arptune list` shows the names of those "
            "studies."
        )
    by_size = {n: dict(config.params) for n, config in winners.items() if n is not None}
    return (
        make_config_by_size(first, by_size)
        if by_size
        else replace(first, params=dict(first.params))
    )


def config_at(config: Config, n: int) -> Config:
    """The plain config that runs on n asteroids."""
    return Config(config.solver, config.params_at(n), config.init, config.budget, config.tolerance)


def override_config(config: Config, solver: Solver, changes: Mapping[str, Any]) -> Config:
    """Copy the config, with these changes applied at every size.

    A parameter that still has no value gets the solver's default.
    """
    if isinstance(config, ConfigBySize):
        by_size = {n: override_params(solver, own, changes) for n, own in config.by_size.items()}
        return make_config_by_size(config, by_size)
    return replace(config, params=override_params(solver, config.params, changes))


def values_text(config: Config) -> str:
    """The config's values for people to read, size by size if they depend on the size."""
    if isinstance(config, ConfigBySize):
        return "; ".join(f"n = {n}: {params_text(own)}" for n, own in config.by_size.items())
    return params_text(config.params)


def check_config(config: Config, solver: Solver, sizes: Iterable[int]) -> None:
    """Raise an `InputError` for anything that a run on these sizes would refuse later."""
    check_setting(solver, config.init, config.budget)
    for n in sizes:
        check_signature(solver, search_arguments(solver, config.params_at(n), n))


def verdict_scope_text(sizes: Iterable[int]) -> str:
    """Sentences on what the verdict of a config by size does and does not cover."""
    return (
        f"The verdict covers only n = {list_text(sorted(sizes))}. For any other size, arptune "
        "takes the values of the nearest tuned size, and rescales those that depend on n. Such "
        "values were not tested, so tune the sizes that you will use."
    )


def warn_of_untuned_sizes(config: Config, sizes: Iterable[int]) -> None:
    """Warn if a config by size is to run outside its sizes. A loop of runs gets one warning."""
    if not isinstance(config, ConfigBySize):
        return
    low, high = min(config.by_size), max(config.by_size)
    if any(not low <= n <= high for n in sizes):
        warn_once(
            f"This config of {config.solver} ({config.init} start, budget {config.budget}) was "
            f"tuned for n = {list_text(list(config.by_size))}, and it is being run on a size "
            "outside that range. It uses the parameters of the nearest tuned size, which may be "
            "worse than the defaults on the new size. Tune the sizes that you will use."
        )


def warn_of_caps(config: Config, solver: Solver, sizes: Sequence[int]) -> None:
    """Warn if the solver lowers one of the config's values at any of these sizes."""
    if caps := capped_arguments_text(solver, {n: config.params_at(n) for n in sizes}):
        log.warning(caps)
