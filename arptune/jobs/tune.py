"""Running a study."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import tomli_w

from arptune.base.errors import InputError
from arptune.base.files import as_path
from arptune.base.garbage import seldom_collected
from arptune.base.secrets import redact_uris, remember_secrets
from arptune.files.documents import document_from
from arptune.files.plan import Plan
from arptune.files.planning import make_plan, read_plan
from arptune.files.study_file import StudyFile
from arptune.jobs.mappings import Settings
from arptune.jobs.study import StudyResult, result_of
from arptune.reports.progress import progress_display
from arptune.runs.pool import open_pool, worker_count
from arptune.stores.database import Database
from arptune.stores.records import Study
from arptune.stores.reopening import finished_as_planned
from arptune.tracking.destination import Destination
from arptune.tracking.tracker import Tracker


def tune(
    study_file: str | os.PathLike[str] | Mapping[str, Any],
    *,
    dir: str | os.PathLike[str] = ".",
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = True,
    fresh: bool = False,
    keep_trials: bool = False,
) -> StudyResult:
    """Run, resume or extend a study, with its stores in `dir`, and track it in MLflow.

    `study_file` is a path, or a mapping with the file's keys, in which a solver may be an object.
    `fresh` sets a stored study of that name aside and starts again. `keep_trials` goes on with a
    stored study although its solver's code has changed.
    """
    if isinstance(study_file, Mapping):
        plan = _plan_of(Settings(study_file))
    else:
        plan = read_plan(as_path("A study that is no mapping", study_file))
    folder = as_path("dir", dir)
    return run_study(plan, folder, workers, scheduler, progress, fresh, keep_trials)[0]


def _plan_of(settings: Settings) -> Plan:
    """It is stored as the file that it stands for. With no name, it takes its solver's."""
    data = settings.for_study()
    file = document_from(data, StudyFile)
    if not file.name:
        first = file.solver if isinstance(file.solver, str) else file.solver[0]
        data = {"name": first.rpartition(":")[2], **data}
        file = document_from(data, StudyFile)
    remember_secrets(file.storage or "")
    try:
        text = tomli_w.dumps(data)
    except TypeError:
        raise InputError("In a study, a config can only be one of the list `enqueue`.") from None
    return make_plan(file, redact_uris(text), Path("study.toml"), settings.held)


@seldom_collected()
def run_study(
    plan: Plan,
    folder: Path,
    workers: int | None,
    scheduler: str | None,
    progress: bool,
    fresh: bool,
    keep_trials: bool,
) -> tuple[StudyResult, Study]:
    worker_count(workers, scheduler)
    if fresh and keep_trials:
        raise InputError("Give either --fresh or --keep-trials.")
    destination, database = Destination(folder), Database(folder, plan.file.storage)
    database.check_apart_from(destination.uri)
    destination.check_not_optunas()
    tracker = Tracker(destination, {instance.name: instance for instance in plan.train})
    if database.exists and not fresh:
        with database.owning(plan.name):
            if study := finished_as_planned(database, plan):  # it needs no workers, and no Optuna
                with tracker:
                    tracker.study_started(study)
                return result_of(study, folder, tracker.run_ids), study

    with open_pool(plan.space.solvers, workers, scheduler, plan.file.time_limit) as pool:
        # Imported while the workers start.
        from arptune.stores.study_store import StudyStore, quiet_optuna
        from arptune.tuning.coordinator import Coordinator

        with (
            quiet_optuna(),
            database.connected(owner_of=plan.name) as storage,
            tracker,
            progress_display(progress) as display,
        ):
            store = StudyStore(database, storage, fresh, keep_trials)
            study = Coordinator(plan, store, pool, [tracker, display]).run()
    return result_of(study, folder, tracker.run_ids), study
