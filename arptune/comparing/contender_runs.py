"""Running a comparison. Each run is kept in comparisons.db as it arrives, and never run twice."""

import hashlib
import json
import logging
from collections.abc import Callable
from dataclasses import replace

from arptune.base.errors import ArptuneError
from arptune.base.version import __version__
from arptune.execution.config import Config, config_at
from arptune.execution.instance_seed_pairs import repeated_cases
from arptune.execution.pool import Pool
from arptune.execution.stored_run_check import first_changed_run
from arptune.execution.task import Failure, Run, Task
from arptune.planning.comparison_plan import ComparisonPlan, Contender, quoted
from arptune.stores.comparison_store import ComparisonStore
from arptune.user_code.checksums import code_checksums
from arptune.user_code.solver_lookup import BUILT_IN

log = logging.getLogger(__name__)


def run_comparison(
    comparison: ComparisonPlan,
    store: ComparisonStore,
    pool: Pool,
    progressed: Callable[[float], None],
) -> list[list[Run]]:
    """Make the runs that the store lacks, and return each contender's runs.

    All contenders that are not imported get the same seeds.
    """
    for contender in comparison.contenders:
        if contender.solver and contender.config.solver not in BUILT_IN:
            _detect_solver_edit(comparison, contender, store, pool)
    tasks = [_tasks_by_key(comparison, contender, store) for contender in comparison.contenders]
    wanted = {key: task for own in tasks for key, task in own.items()}
    runs = {key: run for key in wanted if (run := store.run(key))}
    missing = [key for key in wanted if key not in runs]
    for key, result in zip(
        missing, pool.results_in_order([wanted[k] for k in missing]), strict=True
    ):
        if isinstance(result, Failure):
            raise ArptuneError(
                f"{wanted[key].config.solver} failed: {result.reason}. Fix the solver, or leave it "
                "out with --skip. Then run the command again. The finished runs are kept."
            )
        store.keep(key, result)
        runs[key] = result
        progressed(len(runs) / len(wanted))
    # A stored run may know its instance by another name.
    made = [[replace(runs[key], instance=own[key].instance.name) for key in own] for own in tasks]
    return [
        contender.imported.runs if contender.imported else own
        for contender, own in zip(comparison.contenders, made, strict=True)
    ]


def _detect_solver_edit(
    comparison: ComparisonPlan, contender: Contender, store: ComparisonStore, pool: Pool
) -> None:
    """Repeat a few of a contender's stored runs, to detect that its solver has changed.

    If one comes out differently, no stored run of that solver is used again, in any comparison.
    """
    instances = {instance.name: instance for instance in comparison.instances}
    stored = [
        (task.config, replace(run, instance=task.instance.name))
        for key, task in _tasks_by_key(comparison, contender, store).items()
        if (run := store.run(key))
    ]

    def task_of(config: Config, run: Run) -> Task:
        return Task(config, instances[run.instance], run.seed)

    if changed := first_changed_run(stored, task_of, pool):
        store.count_behaviour_change(contender.config.solver)
        log.warning(
            f"{quoted(contender.label)} no longer repeats its stored result on {changed.instance} "
            f"with seed {changed.seed}, so code or data that the solver uses has changed. "
            "arptune makes all of this solver's runs again."
        )


def _tasks_by_key(
    comparison: ComparisonPlan, contender: Contender, store: ComparisonStore
) -> dict[str, Task]:
    """A contender's tasks, by the key under which the store keeps their runs.

    The key changes with anything that could change the run, including a user's code.
    """
    if not contender.solver:
        return {}
    config = contender.config
    version = [
        __version__,
        code_checksums({config.solver: contender.solver}),
        store.behaviour_change_count(config.solver),
    ]
    tasks = {}
    for instance, seed in repeated_cases(
        comparison.instances, contender.repeats, comparison.file.seed, "compare"
    ):
        running = config_at(config, instance.n)
        code = [*version, vars(running)]
        identity = json.dumps([code, instance.fingerprint, instance.engine, seed], sort_keys=True)
        tasks[hashlib.sha256(identity.encode()).hexdigest()] = Task(running, instance, seed)
    return tasks
