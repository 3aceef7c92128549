"""Tracking a user's own Optuna study."""

import hashlib
import os
import tempfile
import threading
import time
from collections.abc import Callable
from pathlib import Path

import optuna
from filelock import FileLock

from arptune.base.errors import InputError
from arptune.base.files import as_path
from arptune.jobs.objective import Objective
from arptune.stores.records import Study
from arptune.stores.versions import current_versions
from arptune.tracking.client import MlflowException
from arptune.tracking.destination import Destination
from arptune.tracking.optuna_log import OptunaLog
from arptune.tracking.sqlite_runs import WasDeleted
from arptune.tracking.tracker import RETRY_SECONDS, warn_untracked

_UID = "arptune.uid"
_ATTEMPTS = 8
# The store answered, but another process had just written or removed the same run.
_CONFLICTS = {"INVALID_PARAMETER_VALUE", "BAD_REQUEST", "RESOURCE_DOES_NOT_EXIST"}


def track(
    objective: Objective, dir: str | os.PathLike[str] = "."
) -> Callable[[optuna.Study, optuna.trial.FrozenTrial], None]:
    """An Optuna callback that logs the objective's trials to MLflow, as `arptune tune` does.

    `study.optimize(objective, n_trials=20, callbacks=[arptune.track(objective)])`
    """
    if not isinstance(objective, Objective):
        raise InputError("Pass the arptune.Objective to track: arptune.track(objective).")
    destination = Destination(as_path("dir", dir))
    destination.check_not_optunas()
    return _Callback(objective, destination)


class _Callback:
    def __init__(self, objective: Objective, destination: Destination) -> None:
        self._instances = {instance.name: instance for instance, _ in objective.cases}
        self._destination, self._tasks = destination, len(objective.cases)
        self._grey_box, self._signature = objective.grey_box, objective.signature
        self._logs: dict[str, OptunaLog] = {}
        self._lock = threading.Lock()
        self._retry_at = 0.0

    def __call__(self, study: optuna.Study, _: optuna.trial.FrozenTrial) -> None:
        with self._lock:
            if time.monotonic() < self._retry_at:
                return
            try:
                self._mirror(study)
            except Exception as error:
                if not self._retry_at:
                    remedy = "The missing runs are filled in after a later trial."
                    warn_untracked(self._destination, error, remedy)
                self._retry_at = time.monotonic() + RETRY_SECONDS

    def _mirror(self, study: optuna.Study) -> None:
        uid = _uid_of(study)
        # One machine's processes take turns. Those of several are sorted out by the ledger.
        with FileLock(Path(tempfile.gettempdir(), f"arptune-{uid}.lock"), mode=0o666):
            for attempt in range(1, _ATTEMPTS + 1):
                try:
                    mirror = self._logs.pop(uid, None) or self._new_log(study, uid)
                    mirror.catch_up(study)
                    self._logs[uid] = mirror
                    return
                except (MlflowException, WasDeleted) as error:
                    is_conflict = isinstance(error, WasDeleted) or error.error_code in _CONFLICTS
                    if attempt == _ATTEMPTS or not is_conflict:
                        raise

    def _new_log(self, study: optuna.Study, uid: str) -> OptunaLog:
        record = Study(
            name=study.study_name,
            uid=uid,
            design={},
            tasks_per_trial=self._tasks,
            test_was_chosen=False,
            study_file="",
            versions=current_versions(each.source for each in self._instances.values()),
            started=time.time(),
            grey_box=self._grey_box,
        )
        return OptunaLog(self._destination, record, self._instances, self._signature)


def _uid_of(study: optuna.Study) -> str:
    """Processes that start together must arrive at one id, so it is derived and not drawn."""
    if not (uid := study.user_attrs.get(_UID)):
        first = study.get_trials(deepcopy=False)[0].datetime_start
        identity = repr((study.study_name, first and first.timestamp()))
        uid = hashlib.sha256(identity.encode()).hexdigest()[:32]
        study.set_user_attr(_UID, uid)
    return f"{int(uid, 16):032x}"
