"""Checking that a user's solver still makes the runs that are stored, by repeating a few.

No checksum notices a change in a data file, an environment variable or an installed library, but a
repeated run may.
"""

import logging
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from arptune.base.version import __version__
from arptune.execution.config import Config
from arptune.execution.repeat_check_rules import (
    MOST_CHECK_SECONDS,
    QUIET_CHECK_SECONDS,
    is_same_result,
)
from arptune.execution.task import Run, Task, any_threaded, evenly_spread_sample
from arptune.user_code.solver_lookup import name_without_main_prefix

if TYPE_CHECKING:
    from arptune.execution.pool import Pool

log = logging.getLogger(__name__)
_REPEATED, _REPEATED_OF_OTHER_RELEASES = 2, 4
"""A check that takes longer than the first is announced, and one beyond the second is skipped."""

ConfigAndRun = tuple[Config, Run]


def first_changed_run(
    stored: Sequence[ConfigAndRun], task_of: Callable[[Config, Run], Task], pool: "Pool"
) -> Run | None:
    """Repeat a few of one solver's stored runs, and return the first whose result has changed.

    It returns None if none has changed. It also returns None, with a warning, if the solver's runs
    are not repeatable at all.
    """
    if not (sample := _choose_runs_to_repeat(stored)):
        return None
    tasks = [task_of(*each) for each in sample]
    changed = [
        (task, run, result)
        for task, (_, run), result in zip(tasks, sample, pool.run_in_one_worker(tasks), strict=True)
        if not is_same_result(run, result)
    ]
    # Releases may round differently, which changes about three runs in a thousand.
    may_be_rounding = len(changed) == 1 < len(sample) and changed[0][1].release != __version__
    if not changed or may_be_rounding:
        return None
    task, run, result = changed[0]
    if any_threaded([run, result]):
        log.warning(
            f"{name_without_main_prefix(task.config.solver)} gave a different result when its "
            f"stored run on {run.instance} with seed {run.seed} was repeated. It evaluates from "
            "threads, whose order can change a run, so arptune cannot tell whether the solver "
            "has changed. The stored runs are used as they are."
        )
        return None
    if all(is_same_result(result, again) for again in pool.run_in_one_worker([task, task])):
        return run
    log.warning(
        f"{name_without_main_prefix(task.config.solver)} gives a different result each time for "
        "the same seed, so arptune cannot tell whether the solver has changed. The stored runs "
        "are used as they are. Take all randomness from `rng`, and keep no state between runs."
    )
    return None


def _choose_runs_to_repeat(stored: Sequence[ConfigAndRun]) -> list[ConfigAndRun]:
    """Choose the runs to repeat, spread from the first to the last.

    If those are slow, it chooses only the quickest run, or none if even that takes too long.
    """
    if not stored:
        return []
    count = _REPEATED if stored[0][1].release == __version__ else _REPEATED_OF_OTHER_RELEASES
    sample = evenly_spread_sample(stored, count)
    if sum(run.seconds for _, run in sample) <= QUIET_CHECK_SECONDS:
        return sample
    config, run = min(stored, key=lambda each: each[1].seconds)
    solver, minutes = name_without_main_prefix(config.solver), f"{run.seconds / 60:.1f} minutes"
    if run.seconds > MOST_CHECK_SECONDS:
        log.warning(
            f"A run of {solver} takes {minutes}, so no stored run is repeated to check that the "
            "solver is unchanged. A change in its data files or its libraries would go unnoticed."
        )
        return []
    log.info(
        f"Repeating one stored run of {solver}, to check that the solver is unchanged ({minutes})."
    )
    return [(config, run)]
