"""From a study file to a plan in which everything is loaded and checked, before any work."""

import itertools
import logging
import math
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError, unknown
from arptune.base.limits import MAX_RUNS, MAX_TASKS
from arptune.base.secrets import redact_uris, remember_secrets
from arptune.files.config import config_from, is_preset
from arptune.files.documents import blamed_on, read_document
from arptune.files.instance_set import load_all
from arptune.files.limits import Limits
from arptune.files.plan import Plan
from arptune.files.space import Space
from arptune.files.study_file import StudyFile, checked_name
from arptune.problem.instance import Instance
from arptune.problem.names import named_instance, parts_of
from arptune.runs.cases import sizes_of
from arptune.runs.task import Config, check_config
from arptune.solvers.parameters import Params
from arptune.solvers.registry import find_solver
from arptune.solvers.solver import Solver
from arptune.solvers.sources import code_digests

log = logging.getLogger(__name__)
_DEFAULT_MAX_RUNS = 3_000
_UNSEEN_INSTANCES = 30
_FIRST_UNSEEN_SEED = 1_001
_PAPER_INSTANCES = {f"{n}_{seed}" for n in range(10, 31, 5) for seed in (42, 73)}
_SAMPLER_NEEDS = {"cmaes": "cmaes", "gp": "torch"}


def read_plan(path: Path) -> Plan:
    file, text = read_document(path, StudyFile)
    remember_secrets(file.storage or "")
    with blamed_on(path):
        return make_plan(file, redact_uris(text), path)


def make_plan(
    file: StudyFile, text: str, path: Path, held: Mapping[str, Solver] | None = None
) -> Plan:
    """`held` has the solvers that were passed as objects, by the names that `file` gives them."""
    names = [file.solver] if isinstance(file.solver, str) else file.solver
    solvers = {name: find_solver(name, path.parent, held) for name in names}
    with blamed_on("[space]"):
        space = Space(solvers, file.space)
    with blamed_on("[train]"):
        train = load_all(file.train.names(), file.tolerance, file.engine, path.parent)
    with blamed_on("[test]"):
        test_names = file.test.names() or _unseen(train, path.parent)
        test = load_all(test_names, file.tolerance, file.engine, path.parent)
        _check_apart(train, test)
        if len(test) * file.test.repeats > MAX_TASKS:
            raise InputError(f"That is more than {MAX_TASKS:,} tasks. Lower repeats.")

    unlimited = not (file.max_runs or file.trials or file.timeout)
    limits = Limits(_DEFAULT_MAX_RUNS if unlimited else file.max_runs, file.trials, file.timeout)
    sampler = file.sampler or ("tpe" if file.racing_keys else "model")
    sizes = sizes_of(train + test)
    space.check_sizes(sizes)
    starts, presets = _starts(file, space, sizes, path.parent)
    if len(starts) == 1 and not any(space.searched.values()):
        raise InputError(
            f"There is nothing to tune: {names[0]} has no parameter left to search. "
            "Free one in [space], or use `arptune compare`."
        )
    plan = Plan(
        name=checked_name(file.name or path.stem),
        file=file,
        text=text,
        limits=limits,
        space=space,
        train=train,
        test=test,
        starts=starts,
        sampler=sampler,
        presets=presets,
        folder=path.parent,
        code=code_digests(solvers),
    )
    check_sampler(plan)
    return plan


def _starts(
    file: StudyFile, space: Space, sizes: list[int], folder: Path
) -> tuple[list[Config], dict[int, str]]:
    """The configs to try first; and by their places, the names of those that are presets."""
    starts: list[Config] = []
    presets = {}
    defaults = [{"solver": name} for name in space.solvers]
    for entry in defaults + file.enqueue:
        with blamed_on("enqueue"):
            solver, params = _enqueued(entry, space, folder)
        start = Config(solver, params, file.init, file.budget, file.tolerance)
        check_config(start, space.solvers[solver], sizes)
        if start in starts:
            continue
        if isinstance(entry, str) and is_preset(entry, folder):
            presets[len(starts)] = entry
        starts.append(start)
    return starts, presets


def check_sampler(plan: Plan) -> None:
    file = plan.file
    if (module := _SAMPLER_NEEDS.get(plan.sampler)) and not find_spec(module):
        raise InputError(
            f"The {plan.sampler} sampler needs the package {module}. "
            f"Run `pip install {module}`, or choose another sampler."
        )
    if file.racing_keys and not plan.races:
        raise InputError(
            f"The model sampler does not race, so {file.racing_keys[0]} has no meaning for it. "
            'Remove that key, or choose a sampler that races, such as "tpe".'
        )
    if plan.sampler == "grid":
        plan.space.grid()
    tasks, least = plan.size_count, 4 * plan.size_count
    affordable = (plan.limits.max_runs or MAX_RUNS) >= least
    if plan.races:
        tasks = plan.tasks_per_trial
        least = max(math.ceil(2 * tasks / (1 - file.racing.final_share)), least)
        affordable = plan.search_runs >= 2 * tasks
    if not affordable:
        raise InputError(
            f"max_runs = {plan.limits.max_runs} cannot pay for two trials of {tasks} "
            f"runs and a final race. Raise it to {least} or more."
        )


def _enqueued(entry: dict[str, Any] | str, space: Space, folder: Path) -> tuple[str, Params]:
    if isinstance(entry, str):
        config = config_from(entry, folder)
        entry = {"solver": config.solver, **config.params}
    values = dict(entry)
    solver = values.pop("solver", next(iter(space.solvers)))
    if str(solver) not in space.solvers:
        raise unknown("solver in this study", solver, space.solvers)
    return solver, space.complete(solver, values)


def _unseen(train: list[Instance], folder: Path) -> list[str]:
    """Instances of the training sizes and sources, each with a seed that nothing else has."""
    parts = [parts_of(instance.name) for instance in train]
    if None in parts:
        raise InputError("None can be drawn like a whole table. Name the test instances.")
    kinds = sorted({(part.source, part.n) for part in parts if part})
    taken = {part.seed for part in parts if part}
    seeds = (seed for seed in itertools.count(_FIRST_UNSEEN_SEED) if seed not in taken)
    each = math.ceil(_UNSEEN_INSTANCES / len(kinds))
    names = [f"{source}:{n}_{next(seeds)}" for source, n in kinds for _ in range(each)]
    # Draws from a small table can coincide.
    drawn = [named_instance(name, train[0].tolerance, "native", folder) for name in names]
    seen = {instance.fingerprint for instance in train}
    return list({i.fingerprint: i.name for i in drawn if i.fingerprint not in seen}.values())


def _check_apart(train: list[Instance], test: list[Instance]) -> None:
    trained = {instance.fingerprint for instance in train}
    if shared := [instance.name for instance in test if instance.fingerprint in trained]:
        raise InputError(
            f"The train and test instances overlap in {', '.join(shared[:5])}. "
            "A verdict needs instances that tuning never saw: remove them from one set."
        )
    draws = {_draw_of(instance) for instance in train} - {None}
    if kin := [instance.name for instance in test if _draw_of(instance) in draws]:
        log.warning(
            f"The test instance {kin[0]} has the seed of a training instance, so they share "
            "asteroids. Other seeds make a cleaner test."
        )
    if paper := [instance.name for instance in train if instance.name in _PAPER_INSTANCES]:
        log.warning(
            f"{paper[0]} is one of the paper's ten instances. After training on it, "
            "results there are not comparable with the published ones."
        )


def _draw_of(instance: Instance) -> tuple[str, int] | None:
    """Instances of one source and seed share their first asteroids."""
    parts = parts_of(instance.name)
    return (parts.source, parts.seed) if parts else None
