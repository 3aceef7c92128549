"""Running a study."""

import logging
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import tomli_w

from arptune.base.errors import InputError
from arptune.base.files import as_path
from arptune.base.interruption import resumable
from arptune.base.secrets import redact_uris, remember_secrets
from arptune.files.documents import document_from
from arptune.files.plan import Plan
from arptune.files.study_file import StudyFile
from arptune.files.sweep_plan import SweepPlan, make_plan_or_sweep, read_plan_or_sweep
from arptune.jobs.mappings import Settings
from arptune.jobs.runner import CommandOptions, run_study, run_sweep
from arptune.jobs.study import StudyResult, result_of
from arptune.jobs.sweep import SweepResult
from arptune.reports.sweep_summary import edge_warnings
from arptune.reports.tuned_values import edge_warning

log = logging.getLogger(__name__)


@resumable
def tune(
    study_file: str | os.PathLike[str] | Mapping[str, Any],
    *,
    dir: str | os.PathLike[str] = ".",
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = True,
    fresh: bool = False,
    keep_trials: bool = False,
) -> StudyResult | SweepResult:
    """Run, resume or extend a study or a sweep, with its stores in `dir`, and track it in MLflow.

    `study_file` is a path, or a mapping with the file's keys, in which a solver may be an object.
    `fresh` sets a stored study of that name aside and starts again. `keep_trials` goes on with a
    stored study although its solver's code has changed.
    """
    if isinstance(study_file, Mapping):
        plan = _plan_of(Settings(study_file))
    else:
        plan = read_plan_or_sweep(as_path("A study that is no mapping", study_file))
    options = CommandOptions(as_path("dir", dir), workers, scheduler, progress, fresh, keep_trials)
    if isinstance(plan, SweepPlan):
        answers, database = run_sweep(plan, options)
        for warning in edge_warnings(answers):
            log.warning(warning)
        return SweepResult(answers, database)
    study, run_ids = run_study(plan, options)
    for edge in study.outcome.edges if study.outcome else []:
        log.warning(edge_warning(edge))
    return result_of(study, options.folder, run_ids)


def _plan_of(settings: Settings) -> Plan | SweepPlan:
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
    return make_plan_or_sweep(file, redact_uris(text), Path("study.toml"), settings.objects)
