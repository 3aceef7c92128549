"""A sweep in Optuna's storage: a study with no trials, whose `arptune.sweep` lists the cells."""

import logging
import time
import uuid
from collections.abc import Callable
from dataclasses import replace

import optuna
from optuna.storages import RDBStorage

from arptune.base.errors import InputError
from arptune.execution.pool import Pool
from arptune.planning.sweep_cells import CellSetting
from arptune.planning.sweep_plan import SweepPlan
from arptune.stores.database import Database
from arptune.stores.json_records import to_json
from arptune.stores.optuna_sql import rename
from arptune.stores.ownership import disown
from arptune.stores.records import Predecessor, Sweep
from arptune.stores.reopening import (
    FRESH,
    asks_for_more_trials,
    check_settings,
    code_change,
    continuing,
    is_finished,
)
from arptune.stores.study_reader import KEY, SWEEP_KEY, attribute_by_study, read_study, read_sweep
from arptune.stores.study_store import quiet_optuna, unused_old_name

log = logging.getLogger(__name__)


def open_sweep(
    database: Database, plan: SweepPlan, fresh: bool, keep_trials: bool, pool: Callable[[], Pool]
) -> tuple[Sweep, set[CellSetting], dict[str, int]]:
    """Store the sweep, and return it with what its cells have left to run.

    The set has the cells that are finished. The dict has those that need only a new test, by name,
    with the runs that each has used.

    Nothing is written if any stored cell cannot go on. The caller holds the sweep's lock.
    """
    with quiet_optuna(), database.connected() as storage, database.faults():
        predecessor = _set_aside(database, storage, plan.name) if fresh else None
        if plan.name in attribute_by_study(database, KEY):
            raise InputError(
                f"{plan.name!r} is stored as a single study. "
                f"Give the sweep another `name`. Or {FRESH}."
            )
        stored = read_sweep(database, plan.name)
        finished, retested = _finished_cells(database, plan, stored, keep_trials, pool)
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
            holder = optuna.create_study(storage=storage, study_name=plan.name, load_if_exists=True)
            if holder.get_trials(deepcopy=False):
                raise InputError(
                    f"The Optuna study {plan.name!r} was not made by `arptune tune`. "
                    "Give the sweep another `name`."
                )
            holder.set_user_attr(SWEEP_KEY, to_json(sweep))
    return sweep, finished, retested


def _finished_cells(
    database: Database,
    plan: SweepPlan,
    stored: Sweep | None,
    keep_trials: bool,
    pool: Callable[[], Pool],
) -> tuple[set[CellSetting], dict[str, int]]:
    begun, finished, retested = attribute_by_study(database, KEY), set(), {}
    starting_afresh = attribute_by_study(database, f"{KEY}.all_failed")
    for setting, cell in plan.cells.items():
        if cell.name not in begun or cell.name in starting_afresh:
            continue
        study = read_study(database, cell.name)
        if not (stored and study.cell and study.cell.sweep_uid == stored.uid):
            raise InputError(
                f"A cell of this sweep would be called {cell.name!r}, and another study has that "
                "name. Give the sweep another `name`."
            )
        cell = continuing(cell, study)
        check_settings(study, cell)
        code_change(study, cell, keep_trials, pool)
        if is_finished(study, cell):
            finished.add(setting)
        elif study.outcome and not asks_for_more_trials(study, cell):
            retested[cell.name] = study.outcome.runs_used
    return finished, retested


def _set_aside(database: Database, storage: RDBStorage, name: str) -> Predecessor | None:
    """The sweep with every cell that it ever had, or a single study of that name."""
    studies = attribute_by_study(database, KEY)
    if not (old := attribute_by_study(database, SWEEP_KEY).get(name) or studies.get(name)):
        return None
    new_name = unused_old_name(storage, name)
    cells = {
        study: f"{new_name}-{cell['label']}"
        for study, attribute in studies.items()
        if (cell := attribute.get("cell")) and cell["sweep_uid"] == old["uid"]
    }
    for each in (name, *cells):
        disown(optuna.load_study(study_name=each, storage=storage))
    rename(storage, {name: new_name, **cells})
    log.info(f"What was stored as {name!r} is now called {new_name!r}, with all its trials.")
    return Predecessor(old["uid"], new_name)
