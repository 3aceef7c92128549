"""Running a comparison. Each run is kept in comparisons.db as it arrives, and never run twice."""

import hashlib
import json
from collections.abc import Callable
from dataclasses import replace

from arptune.base.errors import ArptuneError
from arptune.base.version import __version__
from arptune.files.comparison_file import Comparison, Contender
from arptune.runs.cases import repeated
from arptune.runs.config import config_at
from arptune.runs.pool import Pool
from arptune.runs.task import Failure, Run, Task
from arptune.solvers.sources import code_digests, source_digests
from arptune.stores.comparison_store import ComparisonStore


def run_comparison(
    comparison: Comparison, store: ComparisonStore, pool: Pool, progressed: Callable[[float], None]
) -> list[list[Run]]:
    """Each contender's runs. They all get the same seeds."""
    tasks = [_keyed_tasks(comparison, contender) for contender in comparison.contenders]
    wanted = {key: task for own in tasks for key, task in own.items()}
    runs = {key: run for key in wanted if (run := store.run(key))}
    missing = [key for key in wanted if key not in runs]
    for key, result in zip(missing, pool.stream([wanted[k] for k in missing]), strict=True):
        if isinstance(result, Failure):
            raise ArptuneError(
                f"{wanted[key].config.solver} failed: {result.reason}. Mend it or leave it out "
                "with --skip, then run the same command: finished runs are kept."
            )
        store.keep(key, result)
        runs[key] = result
        progressed(len(runs) / len(wanted))
    # A stored run may know its instance by another name.
    return [[replace(runs[key], instance=own[key].instance.name) for key in own] for own in tasks]


def _keyed_tasks(comparison: Comparison, contender: Contender) -> dict[str, Task]:
    """Under a key that changes with anything that could change the run, a user's code included."""
    config = contender.config
    own, every = source_digests([config.solver]), code_digests({config.solver: contender.solver})
    imported = [every] if len(every) > len(own) else []
    tasks = {}
    for instance, seed in repeated(
        comparison.instances, contender.repeats, comparison.file.seed, "compare"
    ):
        running = config_at(config, instance.n)
        code = [__version__, own, vars(running), *imported]
        identity = json.dumps([code, instance.fingerprint, instance.engine, seed], sort_keys=True)
        tasks[hashlib.sha256(identity.encode()).hexdigest()] = Task(running, instance, seed)
    return tasks
