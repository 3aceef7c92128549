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
    """Tune a solver, test the answer against its defaults, and track it all in MLflow.

    The same call resumes a stopped study, and returns a finished one at once. With raised limits
    it extends the study. A script needs no `__main__` guard.

    Args:
        study_file: The path of a study file, which `arptune init` writes, or a mapping with its
            keys. In a mapping a solver may be a `Solver`, and `name` is by default the solver's.
        dir: The project folder, which holds the stores and the reports.
        workers: How many processes run the solver. None is one for each core.
        scheduler: The address of a Dask scheduler, to run on its workers instead.
        progress: Whether to show how far it is.
        fresh: Start again. The stored study of that name is kept under another.
        keep_trials: Go on with a stored study although its solver's code has changed.

    Returns:
        A `StudyResult`, or a `SweepResult` if there is a `sweep` key.

    Raises:
        InputError: If the settings are wrong, or differ from those of the stored study.
        ArptuneError: If it cannot finish, as when every trial fails. Finished trials are kept.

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
        plan = read_plan_or_sweep(as_path("A study that is no mapping", study_file))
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
        raise InputError("In a study, a config can only be one of the list `enqueue`.") from None
    return make_plan_or_sweep(file, redact_uris(text), Path("study.toml"), settings.objects)
