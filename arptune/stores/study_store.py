"""A study in Optuna's storage.

A trial is written once, when it has finished, in one transaction. So a kill leaves none running or
half-written. All else is in attributes: `arptune` on the study and on each trial, and
`arptune.outcome`, `arptune.all_failed`, `arptune.owner`, `arptune.progress` and `arptune.stage.*`
on the study.
"""

import itertools
import logging
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import optuna
from optuna.storages import BaseStorage, RDBStorage

from arptune.execution.task import Result
from arptune.planning.held_out_plan import FixedTest
from arptune.planning.study_plan import StudyPlan
from arptune.stores.attach_solvers import attach_solver_locations
from arptune.stores.database import Database
from arptune.stores.json_records import from_json, to_json
from arptune.stores.optuna_sql import rename_studies, write_final_values
from arptune.stores.optuna_trials import frozen_trial
from arptune.stores.owner_commit_guard import OwnerCommitGuard
from arptune.stores.progress import Progress
from arptune.stores.records import Predecessor, Study, StudyOutcome, Trial
from arptune.stores.software_versions import current_versions
from arptune.stores.study_reader import KEY, study_from
from arptune.user_code.checksums import source_checksums

_PROGRESS_SECONDS = 2
log = logging.getLogger(__name__)


@contextmanager
def quiet_optuna() -> Iterator[None]:
    """Hide Optuna's log messages, other than errors, inside the block."""
    verbosity = optuna.logging.get_verbosity()
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    try:
        yield
    finally:
        optuna.logging.set_verbosity(verbosity)


def unused_old_name(storage: BaseStorage, name: str) -> str:
    """A free name such as `NAME-old-1`, for a study or a sweep that is set aside."""
    taken = set(optuna.get_all_study_names(storage))
    names = (f"{name[:180]}-old-{number}" for number in itertools.count(1))
    return next(each for each in names if each not in taken)


def _read_record(stored: optuna.Study) -> Study | None:
    trials = [frozen.user_attrs.get(KEY) for frozen in stored.get_trials(deepcopy=False)]
    return study_from(stored.study_name, stored.user_attrs, trials)


class StudyStore:
    """Reads and writes one study. `tuning/study_opening.py` decides what becomes of a stored one.

    A study is opened inside one `writing` block, from `take_over` to `prepare_for_trials`. The
    methods that record its work after that each enter `writing` themselves.
    """

    def __init__(self, database: Database, storage: BaseStorage) -> None:
        self.database, self._storage = database, storage
        self._noted_phase, self._noted_at = ("", False), 0.0
        self._ownership = OwnerCommitGuard(storage) if isinstance(storage, RDBStorage) else None

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Renew the study's lock, and turn the database's errors into messages."""
        with self.database.translating_errors():
            self.database.renew_lock()
            yield

    def _numbers_by_trial_id(self) -> dict[int, int]:
        """Our number for each trial, by Optuna's trial id.

        Optuna's own numbers differ if anything else has added a trial.
        """
        id_of = self._storage.get_trial_id_from_study_id_trial_number
        return {
            id_of(self._study_id, trial.number): trial.user_attrs[KEY]["number"]
            for trial in self._optuna.get_trials(deepcopy=False)
            if KEY in trial.user_attrs
        }

    def take_over(self, name: str) -> Study | None:
        """Become the only writer of that study, and read it. Return None if it has not begun."""
        self._release()
        self._optuna = optuna.create_study(
            storage=self._storage, study_name=name, load_if_exists=True
        )
        if KEY not in self._optuna.user_attrs:
            _read_record(self._optuna)  # someone else's study is refused before it is signed
        if self._ownership:
            self._ownership.claim(self._optuna)
        return _read_record(self._optuna)

    def _release(self) -> None:
        if self._ownership:
            self._ownership.stop_checking_commits()

    def is_marked_as_all_failed(self) -> bool:
        """Whether the study was given up because every trial failed."""
        return bool(self._optuna.user_attrs.get(f"{KEY}.all_failed"))

    def delete(self, study: Study) -> None:
        self._release()
        optuna.delete_study(study_name=study.name, storage=self._storage)

    def set_aside(self, study: Study) -> Predecessor:
        """Give the study another name, so that a new one can have its own."""
        assert isinstance(self._storage, RDBStorage)
        name = unused_old_name(self._storage, study.name)
        rename_studies(self._storage, {study.name: name})
        log.info(f"The old study is now called {name!r}. All its trials are kept.")
        return Predecessor(study.uid, name)

    def write_header(self, study: Study) -> None:
        self._optuna.set_user_attr(KEY, study_header(study))

    def write_progress(self, progress: Progress) -> None:
        self._optuna.set_user_attr(f"{KEY}.progress", to_json(progress))

    def clear_outcome_and_progress(self) -> None:
        self._optuna.set_user_attr(f"{KEY}.outcome", None)
        self._optuna.set_user_attr(f"{KEY}.progress", None)

    def prepare_for_trials(self, plan: StudyPlan) -> None:
        """Read what is needed to add trials under this plan, and to recall the stored stages."""
        self._plan = plan
        self._stages = self._optuna.user_attrs
        self._study_id = self._storage.get_study_id_from_name(plan.name)
        self._numbers = self._numbers_by_trial_id()

    def set_value_name(self, name: str) -> None:
        """Set the name by which Optuna shows the trials' values."""
        with self.writing(), warnings.catch_warnings():
            warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)
            self._optuna.set_metric_names([name])

    def add(self, study: Study, trial: Trial, value: float | None) -> None:
        """Store a finished trial, and append it to `study`."""
        frozen = frozen_trial(self._plan, trial, value)
        with self.writing():
            self._numbers[self._storage.create_new_trial(self._study_id, frozen)] = trial.number
        study.trials.append(trial)

    def read_stage_results(self, stage: str, key: str) -> list[Result]:
        """The stored results of a stage, or an empty list unless they were stored under `key`."""
        stored = self._stages.get(f"{KEY}.stage.{stage}", {})
        return from_json(list[Result], stored["results"]) if stored.get("key") == key else []

    def write_stage_results(self, stage: str, key: str, results: list[Result]) -> None:
        """Store a stage's results, so that an interrupted study need not run it again."""
        value = {"key": key, "results": to_json(results, list[Result])}
        with self.writing():
            self._optuna.set_user_attr(f"{KEY}.stage.{stage}", value)

    def write_progress_if_due(self, progress: Progress) -> None:
        """Store the progress when a stage begins, at its first step, and every few seconds.

        `arptune list` and `arptune show` read it.
        """
        now, phase = time.monotonic(), (progress.stage, bool(progress.share))
        if phase != self._noted_phase or now - self._noted_at > _PROGRESS_SECONDS:
            self._noted_phase, self._noted_at = phase, now
            with self.writing():
                self.write_progress(progress)

    def mark_study_given_up(self) -> None:
        """Mark the study as given up because every trial failed."""
        with self.writing():
            self._optuna.set_user_attr(f"{KEY}.all_failed", True)

    def conclude(self, study: Study, outcome: StudyOutcome, values: list[float | None]) -> None:
        """Store the study's outcome, and give the trials their final `values` in Optuna."""
        with self.writing():
            if isinstance(self._storage, RDBStorage):
                write_final_values(
                    self._storage, replace(study, outcome=outcome), values, self._numbers
                )
            self._optuna.set_user_attr(f"{KEY}.outcome", to_json(outcome))
        study.outcome = outcome
        attach_solver_locations(study, self._plan.folder)


def study_header(study: Study) -> dict[str, Any]:
    """The study's `arptune` attribute: all of its record but the trials and the outcome."""
    return to_json(replace(study, trials=[], outcome=None))


def new_study(plan: StudyPlan, uid: str) -> Study:
    """Make the record of a study that has no trials yet."""
    study = Study(
        name=plan.name,
        uid=uid,
        design=plan.design(),
        tasks_per_trial=plan.tasks_per_trial,
        test_was_chosen=isinstance(plan.test, FixedTest) and plan.test.was_chosen,
        study_file=plan.text,
        versions=current_versions(plan.sources) | source_checksums(plan.space.solvers),
        started=time.time(),
        grey_box=plan.space.grey_box,
        with_stand_ins=list(plan.space.solvers_with_at_size),
        rounds_values=plan.rounds_values,
    )
    study.solvers = plan.space.solvers
    return study
