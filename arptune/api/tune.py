"""`arptune.tune`, which runs a study or a sweep."""

import logging
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import tomli_w

from arptune.api.dict_settings import DictSettings
from arptune.api.study_result import StudyResult, build_result
from arptune.api.study_runner import TuneOptions, run_study, run_sweep
from arptune.api.sweep_result import SweepResult
from arptune.base.errors import InputError
from arptune.base.files import as_path
from arptune.base.interruption import with_resume_hint
from arptune.base.secrets import redact_uris, remember_secrets
from arptune.planning.file_parsing import validate_document
from arptune.planning.study_file import StudyFile
from arptune.planning.study_plan import StudyPlan
from arptune.planning.sweep_plan import SweepPlan, make_plan_or_sweep, read_plan_or_sweep
from arptune.reports.sweep_summary import edge_warnings
from arptune.reports.tuned_values import edge_warning

log = logging.getLogger(__name__)


@with_resume_hint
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
    """Tune a solver, test the result against the solver's defaults, and log the study to MLflow.

    If the study was stopped, calling `tune` again with the same settings resumes it. If the study
    has finished, such a call returns the stored result at once. If you raise a limit such as
    `max_runs`, the call extends the study. A script that calls `tune` needs no
    `if __name__ == "__main__"` guard.

    Args:
        study_file: The path of a study file, or a dict with the same keys. `arptune init` writes
            such a file. In a dict, `solver` may be a `Solver` object, and `name` defaults to the
            name of the solver.
        dir: The project folder, which holds the Optuna and MLflow databases and the reports.
        workers: The number of processes that run the solver. None means one for each core.
        scheduler: The address of a Dask scheduler. If it is given, the solver runs on that cluster
            instead of in local processes.
        progress: Whether to show the study's progress.
        fresh: If True, start the study again from the beginning. A stored study with the same name
            is kept under a new name.
        keep_trials: If True, continue a stored study even though the solver's code has changed.

    Returns:
        A `StudyResult`, or a `SweepResult` if the settings have a `sweep` key.

    Raises:
        InputError: If the settings are invalid, or conflict with those of the stored study.
        ArptuneError: If the study cannot finish, for example because every trial fails. The
            finished trials are kept.

    Example:
        >>> import arptune
        >>> train = {"source": "synthetic", "sizes": [6]}
        >>> settings = {"solver": "fat-rls", "budget": 10, "max_runs": 40, "train": train}
        >>> study = arptune.tune(settings | {"test": {"max_runs": 20}}, workers=1, progress=False)
        >>> study.params["beta"] >= 1
        True
    """
    if isinstance(study_file, Mapping):
        plan = _plan_from_settings(DictSettings(study_file))
    else:
        plan = read_plan_or_sweep(as_path("A study that is not a dict", study_file))
    options = TuneOptions(as_path("dir", dir), workers, scheduler, progress, fresh, keep_trials)
    if isinstance(plan, SweepPlan):
        answers, database = run_sweep(plan, options)
        for warning in edge_warnings(answers):
            log.warning(warning)
        return SweepResult(answers, database)
    study, run_ids = run_study(plan, options)
    for edge in study.outcome.edges if study.outcome else []:
        log.warning(edge_warning(edge))
    return build_result(study, options.folder, run_ids)


def _plan_from_settings(settings: DictSettings) -> StudyPlan | SweepPlan:
    """Make the plan of a study or a sweep whose settings are a mapping.

    The plan holds the text of the equivalent study file, which is stored with the study. A study
    without a name takes that of its first solver.
    """
    data = settings.for_study()
    file = validate_document(data, StudyFile)
    if not file.name:
        first = file.solver if isinstance(file.solver, str) else file.solver[0]
        data = {"name": first.rpartition(":")[2], **data}
        file = validate_document(data, StudyFile)
    remember_secrets(file.storage or "")
    try:
        text = tomli_w.dumps(data)
    except TypeError:
        raise InputError(
            "In a study's settings, a Config object is allowed only in the list `enqueue`."
        ) from None
    return make_plan_or_sweep(file, redact_uris(text), Path("study.toml"), settings.objects)
