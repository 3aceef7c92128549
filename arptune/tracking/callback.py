"""Tracking a user's own Optuna study."""

import os
import threading
import time
import uuid
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import optuna

from arptune._errors import InputError
from arptune.tracking.destination import Destination
from arptune.tracking.study_log import StudyLog
from arptune.tracking.tracker import RETRY_SECONDS, warn_untracked
from arptune.tuning.objective import Objective
from arptune.tuning.records import Study, current_versions
from arptune.tuning.store import stored_trial

_UID = "arptune.uid"


def track(
    objective: Objective, dir: str | os.PathLike[str] = "."
) -> Callable[[optuna.Study, optuna.trial.FrozenTrial], None]:
    """An Optuna callback that logs the objective's trials to MLflow, as `arptune tune` does.

    `study.optimize(objective, n_trials=20, callbacks=[arptune.track(objective)])`
    """
    if not isinstance(objective, Objective):
        raise InputError("Pass the arptune.Objective to track: arptune.track(objective).")
    return _Callback(objective, Destination(Path(dir)))


class _Callback:
    def __init__(self, objective: Objective, destination: Destination) -> None:
        self._instances = {instance.name: instance for instance, _ in objective._cases}
        self._destination, self._tasks = destination, len(objective._cases)
        self._studies: dict[str, Study] = {}
        self._logs: dict[str, StudyLog] = {}
        self._lock = threading.Lock()
        self._retry_at = 0.0

    def __call__(self, study: optuna.Study, _: optuna.trial.FrozenTrial) -> None:
        with self._lock:
            record = self._updated(study)
            if time.monotonic() < self._retry_at:
                return
            try:
                if record.uid not in self._logs:
                    self._logs[record.uid] = StudyLog(self._destination, record, self._instances)
                while self._logs[record.uid].log_next_trial():
                    pass
                self._logs[record.uid].leave("FINISHED")  # any trial may be the last
            except Exception as error:
                self._logs.pop(record.uid, None)
                if not self._retry_at:
                    remedy = "The missing runs are filled in after a later trial."
                    warn_untracked(self._destination, error, remedy)
                self._retry_at = time.monotonic() + RETRY_SECONDS

    def _updated(self, study: optuna.Study) -> Study:
        if _UID not in study.user_attrs:
            study.set_user_attr(_UID, uuid.uuid4().hex)
        if (uid := study.user_attrs[_UID]) not in self._studies:
            self._studies[uid] = Study(
                name=study.study_name,
                uid=uid,
                meaning={},
                tasks_per_trial=self._tasks,
                test_was_chosen=False,
                study_file="",
                versions=current_versions(list(self._instances)),
                started=time.time(),
            )
        record = self._studies[uid]
        known = {trial.number for trial in record.trials}
        for frozen in study.get_trials(deepcopy=False):
            if (
                frozen.number not in known
                and frozen.state.is_finished()
                and (trial := stored_trial(frozen))
            ):
                record.trials.append(replace(trial, number=frozen.number))
        return record
