"""Opening a sweep: deciding what to do with each stored cell before any runs, and storing it."""

import time
import uuid
from collections.abc import Callable
from dataclasses import replace

from arptune.base.errors import InputError
from arptune.execution.pool import Pool
from arptune.planning.sweep_cells import CellSetting
from arptune.planning.sweep_plan import SweepPlan
from arptune.stores.database import Database
from arptune.stores.records import Sweep
from arptune.stores.study_reader import KEY, attribute_by_study, read_study, read_sweep
from arptune.stores.study_store import quiet_optuna
from arptune.stores.sweep_store import set_aside_sweep, write_sweep
from arptune.tuning.resuming import FRESH_ADVICE, Action, decide_action, log_finished, resume_plan


def open_sweep(
    database: Database,
    plan: SweepPlan,
    fresh: bool,
    keep_trials: bool,
    get_pool: Callable[[], Pool],
) -> tuple[Sweep, set[CellSetting], dict[str, int]]:
    """Store the sweep, and return it with what its cells have left to run.

    The set has the cells that are finished. The dict has those that need only a new test, by name,
    with the runs that each has used.

    Nothing is written if any stored cell cannot go on. The caller holds the sweep's lock.
    """
    with quiet_optuna(), database.connected() as storage, database.translating_errors():
        predecessor = set_aside_sweep(database, storage, plan.name) if fresh else None
        if plan.name in attribute_by_study(database, KEY):
            raise InputError(
                f"{plan.name!r} is stored as a single study, but the study file now has a [sweep]. "
                f"To keep both, give the sweep another `name`. {FRESH_ADVICE}"
            )
        stored = read_sweep(database, plan.name)
        finished, retested = _check_and_classify_cells(
            database, plan, stored, keep_trials, get_pool
        )
        sweep = Sweep(
            name=plan.name,
            uid=uuid.uuid4().hex,
            cells=list(plan.cells),
            solvers=list(plan.any_cell.space.solvers),
            target=plan.any_cell.file.target,
            study_file=plan.text,
            started=time.time(),
            predecessor=predecessor,
        )
        if stored:
            lasting = {key: getattr(stored, key) for key in ("uid", "started", "predecessor")}
            sweep = replace(sweep, **lasting)
        if sweep != stored:
            write_sweep(storage, sweep)
    return sweep, finished, retested


def _check_and_classify_cells(
    database: Database,
    plan: SweepPlan,
    stored: Sweep | None,
    keep_trials: bool,
    get_pool: Callable[[], Pool],
) -> tuple[set[CellSetting], dict[str, int]]:
    """Refuse a cell that cannot go on. Return the finished cells, and those to test again."""
    begun, finished, retested = attribute_by_study(database, KEY), set(), {}
    starting_afresh = attribute_by_study(database, f"{KEY}.all_failed")
    for setting, cell in plan.cells.items():
        if cell.name not in begun or cell.name in starting_afresh:
            continue
        study = read_study(database, cell.name)
        if not (stored and study.cell and study.cell.sweep_uid == stored.uid):
            raise InputError(
                f"A cell of this sweep would be called {cell.name!r}, but another study already "
                "has that name. Give the sweep another `name`."
            )
        cell = resume_plan(cell, study)
        action = decide_action(study, cell, keep_trials, get_pool).action
        if action is Action.NOTHING:
            log_finished(study, cell)
            finished.add(setting)
        elif action is Action.RETEST:
            assert study.outcome
            retested[cell.name] = study.outcome.runs_used
    return finished, retested
