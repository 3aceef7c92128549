"""`arptune.track`, which logs a user's own Optuna study to MLflow."""

import logging
import os
import tempfile
import threading
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import optuna
from filelock import FileLock

from arptune.api.objective import Objective
from arptune.base.errors import InputError
from arptune.base.files import as_path
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import Study
from arptune.stores.study_store import new_study
from arptune.tracking.client import MlflowException
from arptune.tracking.destination import Destination
from arptune.tracking.optuna_log import OptunaLog
from arptune.tracking.own_study_uid import ensure_study_uid
from arptune.tracking.sqlite_runs import DeletedInMlflowError
from arptune.tracking.tracker import RETRY_SECONDS, warn_untracked

log = logging.getLogger(__name__)
_FOLDER_ATTRIBUTE = "arptune.tracked_in"
_MAX_ATTEMPTS = 8
# The store answered, but another process had just written or removed the same run.
_CONFLICT_CODES = {"INVALID_PARAMETER_VALUE", "BAD_REQUEST", "RESOURCE_DOES_NOT_EXIST"}


def track(
    objective: Objective, dir: str | os.PathLike[str] = "."
) -> Callable[[optuna.Study, optuna.trial.FrozenTrial], None]:
    """Make an Optuna callback that logs each trial of your own study to MLflow.

    The trials are logged in the same form as those of `arptune.tune`, and `arptune.conclude` later
    adds the verdict. If MLflow cannot be reached, the callback warns you. It logs the missed trials
    the next time that it is called and can reach MLflow.

    Optuna's value for a trial is logged as the metric `score`. For a trial of `ModelSampler` the
    metric is called `partial_score`, because it can be compared only within the trial's round. If
    you wrap the `Objective` in a function that returns a value other than the score, the mean score
    of the solver's runs is also logged, as `mean_score`. In a study with several directions, the
    values are logged as `value_0`, `value_1` and so on. In such a study, you must wrap the
    `Objective` in a function that returns one value for each direction, and the trials are not
    pruned.

    The callback stores `dir` in the study's user attribute `arptune.tracked_in`. If you copy the
    study with `optuna.copy_study`, the copy is logged to new MLflow runs. The callback can be
    pickled, for use in other processes.

    The callback does not change your own MLflow settings or your active MLflow run. The one
    exception is MLflow's telemetry, which is turned off if arptune imports MLflow before you do.

    Args:
        objective: The `Objective` that the study's trials call.
        dir: The folder that holds MLflow's database, mlflow.db. If the environment variable
            MLFLOW_TRACKING_URI is set, the trials are logged there instead.

    Returns:
        A callback for `study.optimize`. If you use `ask` and `tell`, call the callback yourself
        after `tell`, with the study and the trial.

    Raises:
        InputError: If `objective` is not an `Objective`.

    Example:
        >>> import arptune, optuna
        >>> objective = arptune.Objective("fat-rls", ["synthetic:6_1"], budget=10)
        >>> optuna.create_study().optimize(objective, 2, callbacks=[arptune.track(objective)])
    """
    if not isinstance(objective, Objective):
        raise InputError("Pass the arptune.Objective to track: arptune.track(objective).")
    return _Callback(objective.plan, as_path("dir", dir).resolve())


class _Callback:
    """The callback that `track` returns. It logs the ended trials of any study that calls it."""

    def __init__(self, plan: StudyPlan, folder: Path) -> None:
        self._plan, self._folder, self._destination = plan, folder, Destination(folder)
        self._destination.check_not_optunas()
        self._logs: dict[str, OptunaLog] = {}
        self._lock = threading.Lock()
        self._retry_at = 0.0

    def __reduce__(self) -> tuple[type["_Callback"], tuple[StudyPlan, Path]]:
        """Pickle only the plan and the folder. A copy makes its own lock and MLflow connections."""
        return _Callback, (self._plan, self._folder)

    def __call__(self, study: optuna.Study, _: optuna.trial.FrozenTrial) -> None:
        with self._lock:
            if time.monotonic() < self._retry_at:
                return
            try:
                if study.user_attrs.get(_FOLDER_ATTRIBUTE) != str(self._folder):
                    study.set_user_attr(_FOLDER_ATTRIBUTE, str(self._folder))
                uid = ensure_study_uid(study)
                _write_under_lock(uid, lambda: self._log_new_trials(study, uid))
            except Exception as error:
                if not self._retry_at:
                    remedy = "The missing runs will be logged after a later trial."
                    warn_untracked(self._destination, error, remedy)
                self._retry_at = time.monotonic() + RETRY_SECONDS

    def _log_new_trials(self, study: optuna.Study, uid: str) -> None:
        """Log the trials that MLflow lacks. After an error, the next call starts a new log."""
        if not (mirror := self._logs.pop(uid, None)):
            record = new_study(replace(self._plan, name=study.study_name), uid)
            mirror = OptunaLog(self._destination, record, self._plan)
        mirror.catch_up(study)
        self._logs[uid] = mirror


def tracked_folder(study: optuna.Study) -> Path | None:
    """The `dir` of the last `track` callback that saw the study, or None if none has."""
    folder = study.user_attrs.get(_FOLDER_ATTRIBUTE)
    return Path(folder) if folder else None


def log_outcome(
    study: optuna.Study, record: Study, plan: StudyPlan, folder: Path
) -> dict[str, str]:
    """Log a tracked study's verdict to MLflow, and return the ids of its runs.

    If MLflow cannot be reached, this warns and returns no ids.
    """
    run_ids: dict[str, str] = {}
    try:
        destination = Destination(folder)
    except InputError as error:  # a bad MLflow setting must not cost the user the answer
        log.warning(f"Cannot log to MLflow. {error}")
        return run_ids

    def mirror() -> None:
        assert record.outcome
        destination.check_exists()
        mirrored = OptunaLog(destination, record, plan)
        mirrored.catch_up(study)
        mirrored.finish(record.outcome)
        run_ids.update(mirrored.writer.run_ids)

    try:
        _write_under_lock(record.uid, mirror)
    except Exception as error:
        warn_untracked(destination, error, "Call arptune.conclude again to log the result.")
    return run_ids


def _write_under_lock(uid: str, write: Callable[[], None]) -> None:
    """Call `write` under the study's file lock, and try again if it conflicts with another writer.

    The lock makes one machine's processes take turns. `RunWriter` resolves the conflicts between
    several machines.
    """
    with FileLock(Path(tempfile.gettempdir(), f"arptune-{uid}.lock"), mode=0o666):
        for attempt in range(1, _MAX_ATTEMPTS + 1):
            try:
                return write()
            except (MlflowException, DeletedInMlflowError) as error:
                is_conflict = (
                    isinstance(error, DeletedInMlflowError) or error.error_code in _CONFLICT_CODES
                )
                if attempt == _MAX_ATTEMPTS or not is_conflict:
                    raise
