"""Building a study's plan from its file, with everything loaded and checked before any work."""

import logging
import math
from collections.abc import Mapping
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError, count_text, unknown_name_error
from arptune.base.limits import MAX_RUNS
from arptune.base.secrets import redact_uris, remember_secrets
from arptune.execution.config import Config, check_config, nearest_size
from arptune.execution.instance_seed_pairs import sizes_of
from arptune.planning.config_file import as_enqueue_entry, is_preset, read_config, values_by_size
from arptune.planning.file_parsing import prefix_errors, read_document
from arptune.planning.fresh_instances import (
    TRAINING_SEEDS,
    InstanceSupply,
    families_from_sizes,
    seeds_of,
)
from arptune.planning.held_out_plan import FixedTest, make_held_out_test
from arptune.planning.instance_set import load_distinct_instances
from arptune.planning.search_limits import Limits
from arptune.planning.search_space import Space
from arptune.planning.study_file import StudyFile, validate_name
from arptune.planning.study_plan import StudyPlan
from arptune.problem.instance_data import InstanceData
from arptune.solver_interface.parameters import Params
from arptune.solver_interface.solver import Solver
from arptune.user_code.checksums import code_checksums
from arptune.user_code.solver_lookup import (
    BUILT_IN,
    find_solver,
    name_without_main_prefix,
    solver_source_and_variable,
)
from arptune.user_code.solver_name import LocatedName, locate_name, names_file, solver_path

log = logging.getLogger(__name__)
_DEFAULT_MAX_RUNS = 3_000
_PAPER_INSTANCES = {f"{n}_{seed}" for n in range(10, 31, 5) for seed in (42, 73)}
_PACKAGE_OF_SAMPLER = {"cmaes": "cmaes", "gp": "torch"}


def read_study_file(path: Path) -> tuple[StudyFile, str]:
    """Read a study file, and return its content and its text without passwords."""
    file, text = read_document(path, StudyFile)
    remember_secrets(file.storage or "")
    return file, redact_uris(text)


def limits_of(file: StudyFile) -> Limits:
    """The file's limits on the search, with a default for `max_runs` if it sets none at all."""
    unlimited = not (file.max_runs or file.trials or file.timeout)
    return Limits(_DEFAULT_MAX_RUNS if unlimited else file.max_runs, file.trials, file.timeout)


def make_plan(
    file: StudyFile, text: str, path: Path, objects: Mapping[str, Solver] | None = None
) -> StudyPlan:
    """Load and check all that a study file names, and return the study's plan.

    `objects` has the solvers that were passed as objects, by their names in `file`.
    """
    names = [file.solver] if isinstance(file.solver, str) else file.solver
    solvers = {name: find_solver(locate_name(name, path.parent), objects=objects) for name in names}
    with prefix_errors("[space]"):
        space = Space(solvers, file.space)
    train, supply = _load_training(file, path.parent)
    plan = with_test(make_search_plan(file, space, train, supply, path.parent))
    plan = replace(
        plan, name=validate_name(file.name or path.stem), text=text, limits=limits_of(file)
    )
    check_tunable(plan)
    check_sampler(plan)
    return plan


def make_search_plan(
    file: StudyFile,
    space: Space,
    train: list[InstanceData],
    supply: InstanceSupply | None,
    folder: Path,
) -> StudyPlan:
    """Build a plan with only what a search needs. It has no name, no limits and no test."""
    _check_anytime_target(file, space)
    sizes = [family.n for family in supply.kinds] if supply else sizes_of(train)
    starts, presets = _build_starts(file, space, sizes, folder)
    return StudyPlan(
        name="",
        file=file,
        text="",
        limits=Limits(None, None, None),
        declared_space=space,
        searches_exponents=True,
        train=train,
        training_draws=supply,
        test=FixedTest([], 1, was_chosen=False),
        starts=starts,
        sampler=file.sampler or ("tpe" if file.racing_keys else "model"),
        presets=presets,
        folder=folder,
        code=code_checksums(space.solvers),
    )


def with_test(plan: StudyPlan) -> StudyPlan:
    """Return the plan with the test that its file asks for, checked at every size."""
    with prefix_errors("[test]"):
        test = make_held_out_test(plan.file, plan.train, plan.training_draws, plan.folder)
    sizes = sorted({*plan.sizes, *test.sizes})
    plan.declared_space.check_sizes(sizes)
    for start in plan.starts:
        check_config(start, plan.space.solvers[start.solver], sizes)
    return replace(plan, test=test)


def check_tunable(plan: StudyPlan) -> None:
    """Refuse a study that has only one config to try."""
    if len(plan.starts) == 1 and not any(plan.declared_space.searched.values()):
        solver = plan.defaults.solver
        if solver not in BUILT_IN and not plan.declared_space.solvers[solver].parameters:
            raise InputError(
                f"There is nothing to tune: {solver} declares no parameter. Import Real, Integer "
                "or Choice from arptune and declare one, as in Solver(search, "
                '[Integer("tries", 5, low=1, high=50)]), and give the search function an argument '
                "of that name. To run a solver without tuning it, use `arptune compare`."
            )
        raise InputError(
            f"There is nothing to tune: {solver} has no parameter left to search. "
            "Give a parameter a range or a list of values in [space]. To run a solver without "
            "tuning it, use `arptune compare`."
        )


def _check_anytime_target(file: StudyFile, space: Space) -> None:
    """Refuse the target `anytime` for a grey-box solver or a budget of 1."""
    if file.target != "anytime":
        return
    rule = 'target = "anytime" takes the mean of the best route so far at every evaluation'
    if space.grey_box:
        raise InputError(
            f"{rule}. But {name_without_main_prefix(space.grey_box[0])} is a grey-box solver, "
            "which spends its budget on single legs and may have no complete route until the end. "
            'Use target = "final".'
        )
    if file.budget == 1:
        raise InputError(
            f"{rule}, but a run with a budget of 1 has only one evaluation. Raise the budget, or "
            'use target = "final".'
        )


def _load_training(
    file: StudyFile, folder: Path
) -> tuple[list[InstanceData], InstanceSupply | None]:
    """Load the instances that [train] names, or else make the supply that it asks for."""
    if file.train is None:
        raise InputError(
            "The table [train] is missing. Add it with the instance sizes to tune for, as in "
            "sizes = [20]."
        )
    if file.train.is_fresh:
        with prefix_errors("[test]"):
            named = seeds_of(file.test.names() if file.test.given_fixed_test_keys else [])
        with prefix_errors("[train]"):
            families = families_from_sizes(file.train.source, file.train.sizes)
            supply = InstanceSupply(
                families, TRAINING_SEEDS, file.seed, named, file.tolerance, file.engine, folder
            )
            supply.check()
        return [], supply
    with prefix_errors("[train]"):
        train = load_distinct_instances(file.train.names(), file.tolerance, file.engine, folder)
    if paper := [instance.name for instance in train if instance.name in _PAPER_INSTANCES]:
        log.warning(
            f"{paper[0]} is one of the FAT-RLS paper's ten instances. If you tune on it, your "
            "results on that instance cannot be compared fairly with the published results."
        )
    return train, None


def _build_starts(
    file: StudyFile, space: Space, sizes: list[int], folder: Path
) -> tuple[list[Config], dict[int, str]]:
    """Return the configs to try first, and the names of the presets among them by position."""
    starts: list[Config] = []
    presets = {}
    defaults = [{"solver": name} for name in space.solvers]
    for entry in defaults + file.enqueue:
        with prefix_errors("enqueue"):
            solver, at_each_size = _read_enqueue_entry(entry, space, sizes, folder)
        for params in at_each_size:
            start = Config(solver, params, file.init, file.budget, file.tolerance)
            if start in starts:
                continue
            if isinstance(entry, str) and is_preset(entry, folder):
                presets[len(starts)] = entry
            starts.append(start)
    return starts, presets


def with_stored_sampler(plan: StudyPlan, stored: str) -> StudyPlan:
    """Return the plan with a stored study's sampler, if the file names none.

    The plan keeps its own sampler if the file has racing keys that the stored one would refuse.
    """
    file, as_stored = plan.file, replace(plan, sampler=stored)
    if not file.sampler and (as_stored.races or not file.racing_keys):
        plan = as_stored
    check_sampler(plan)
    return plan


def check_sampler(plan: StudyPlan) -> None:
    """Refuse a sampler that is not installed, or does not fit the file's keys or limits."""
    file = plan.file
    if (module := _PACKAGE_OF_SAMPLER.get(plan.sampler)) and not find_spec(module):
        raise InputError(
            f"The {plan.sampler} sampler needs the package {module}. "
            f"Run `pip install {module}`, or choose another sampler."
        )
    if file.racing_keys and not plan.races:
        raise InputError(
            f'{file.racing_keys[0]} has no meaning for the sampler "model", which does not race '
            'its trials. Remove that key, or choose a sampler that races, such as "tpe".'
        )
    if plan.sampler == "grid":
        plan.space.grid_search_points()
    tasks, least = plan.size_count, 4 * plan.size_count
    affordable = (plan.limits.max_runs or MAX_RUNS) >= least
    if plan.races:
        tasks = plan.tasks_per_trial
        least = max(math.ceil(2 * tasks / (1 - file.racing.final_share)), least)
        affordable = plan.search_runs >= 2 * tasks
    if not affordable:
        raise InputError(
            f"max_runs = {plan.limits.max_runs} is too small for two trials of "
            f"{count_text(tasks, 'run')} each and a final race. Raise it to {least} or more."
        )


def _solver_name_in_study(space: Space, given: Any) -> str:
    """The study's own name for an enqueued solver. A config in another folder may use another."""
    if isinstance(given, LocatedName) and (path := solver_path(given)).is_file():
        theirs = path.read_bytes(), given.rpartition(":")[2]
        own = {
            name: solver_source_and_variable(name, solver) for name, solver in space.solvers.items()
        }
        if same := [name for name in own if own[name] == theirs]:
            return str(given) if given in same else same[0]
        if names_file(given) and given in own:
            raise InputError(
                f"This config is for the solver in {path}, but the study's solver {given} has "
                "different code. To try the config's values anyway, write them as a table under "
                "`enqueue`."
            )
    if str(given) not in space.solvers:
        raise unknown_name_error("solver in this study", given, space.solvers)
    return str(given)


def _read_enqueue_entry(
    entry: dict[str, Any] | str, space: Space, sizes: list[int], folder: Path
) -> tuple[str, list[Params]]:
    """Return the solver of an `enqueue` entry and its values.

    There is one set of values, or one for each of `sizes` if the entry has `by_size`.
    """
    if isinstance(entry, str):
        entry = as_enqueue_entry(read_config(entry, folder))
    values = dict(entry)
    solver = _solver_name_in_study(space, values.pop("solver", next(iter(space.solvers))))
    if not isinstance(values.get("by_size"), dict):
        return solver, [space.complete(solver, values)]
    by_size = values_by_size(values.pop("by_size"))
    return solver, [
        space.complete(solver, values | by_size[nearest_size(by_size, n)]) for n in sizes
    ]
