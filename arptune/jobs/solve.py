"""One solver run, in the user's own process."""

import logging
import os
from collections.abc import Mapping
from typing import Any

from arptune.base.errors import InputError, brief
from arptune.files.config import load_config, preset_names
from arptune.files.documents import SYNTAXES
from arptune.jobs.instance import Instance, problem_of
from arptune.jobs.route import RunResult
from arptune.problem.best_routes import best_known_for, gap_text
from arptune.runs.config import Config, config_at, warn_of_caps, with_values
from arptune.runs.solve import run_solver
from arptune.solver_parts.budget import DEFAULT_BUDGET
from arptune.solver_parts.solver import Solver
from arptune.solver_parts.values import check_signature, search_arguments
from arptune.user_code.finding import find_solver, solver_names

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
    """Run a solver once. The same arguments give the same run.

    `solver` is a solver or its name, or else a config, its file or a preset's name. `config` is for
    a config whose solver must be passed as an object. The other arguments override a config; with
    none, the budget is 400 and the start is random.
    """
    found, base = _solver_and_config(solver, config)
    if not isinstance(params or {}, Mapping):
        raise InputError(f"params must map names to values, not be {brief(params)}.")
    problem = problem_of(instance, base.tolerance)
    used = with_values(config_at(base, problem.n), found, params or {})
    values = used.params
    check_signature(found, search_arguments(found, values, problem.n))
    warn_of_caps(used, found, [problem.n])
    budget = base.budget if budget is None else budget
    solution = run_solver(problem, found, budget, seed, init or base.init, values)
    if (best := best_known_for(problem)) and best.gap(solution.objective) < 0:
        sentence = gap_text(problem, best, solution.route, solution.objective)
        log.warning(f"This run reached {solution.objective:.2f}. {sentence}")
    return RunResult(**vars(solution), problem=problem)


def _solver_and_config(solver: Any, config: ConfigSource | None) -> tuple[Solver, Config]:
    if _is_config(solver):
        if config is not None:
            raise InputError("Two configs are given. With `config`, `solver` must be a solver.")
        base = _loaded(solver)
        return find_solver(base.solver), base
    if config is None:
        return find_solver(solver), Config("", {}, "random", DEFAULT_BUDGET)
    return find_solver(solver), _loaded(config)


def _is_config(given: object) -> bool:
    if not isinstance(given, str):
        return isinstance(given, Config | os.PathLike)
    if given in preset_names():
        return given not in solver_names()
    names_an_object = ":" in given[2:]  # past a drive's letter
    return given.lower().endswith(tuple(SYNTAXES)) and not names_an_object


def _loaded(source: ConfigSource) -> Config:
    return source if isinstance(source, Config) else load_config(source)
