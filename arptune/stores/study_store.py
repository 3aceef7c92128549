"""A study in Optuna's storage.

A trial is written once, when it has finished, in one transaction. So a kill leaves none running or
half-written. All else is in attributes: `arptune` on the study and on each trial, and
`arptune.outcome`, `arptune.all_failed`, `arptune.owner`, `arptune.progress` and `arptune.stage.*`
on the study.
"""

import itertools
import logging
import time
import uuid
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import optuna
from optuna.storages import BaseStorage, RDBStorage

from arptune.base.errors import InputError, counted
from arptune.execution.pool import Pool
from arptune.execution.task import Result
from arptune.planning.held_out_plan import FixedTest
from arptune.planning.study_plan import StudyPlan
from arptune.solver_interface.arguments import stand_ins
from arptune.stores.database import Database
from arptune.stores.json_records import from_json, to_json
from arptune.stores.optuna_sql import rename, restate
from arptune.stores.optuna_trials import frozen_trial
from arptune.stores.ownership import Ownership
from arptune.stores.progress import Progress
from arptune.stores.records import (
    Cell,
    EarlierTest,
    HeldOutResult,
    Predecessor,
    Study,
    StudyOutcome,
    Sweep,
    Trial,
)
from arptune.stores.reopening import (
    asks_for_more_trials,
    check_settings,
    code_change,
    continuing,
    home_of,
    is_finished,
)
from arptune.stores.solver_location import locate_solvers
from arptune.stores.study_reader import KEY, study_from
from arptune.stores.versions import current_versions
from arptune.user_code.checksums import source_digests

_PROGRESS_SECONDS = 2
log = logging.getLogger(__name__)


@contextmanager
def quiet_optuna() -> Iterator[None]:
    verbosity = optuna.logging.get_verbosity()
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    try:
        yield
    finally:
        optuna.logging.set_verbosity(verbosity)


def unused_old_name(storage: BaseStorage, name: str) -> str:
    """For a study or a sweep that is set aside."""
    taken = set(optuna.get_all_study_names(storage))
    names = (f"{name[:180]}-old-{number}" for number in itertools.count(1))
    return next(each for each in names if each not in taken)


def _load(stored: optuna.Study) -> Study | None:
    trials = [frozen.user_attrs.get(KEY) for frozen in stored.get_trials(deepcopy=False)]
    return study_from(stored.study_name, stored.user_attrs, trials)


class StudyStore:
    """`fresh` and `keep_trials` are the user's choices on a study that is stored already.

    `sweep` is given where the study is one of its cells.
    """

    def __init__(
        self,
        database: Database,
        storage: BaseStorage,
        fresh: bool = False,
        keep_trials: bool = False,
        sweep: Sweep | None = None,
    ) -> None:
        self._database, self._storage, self._sweep = database, storage, sweep
        self._fresh, self._keep_trials = fresh, keep_trials
        self._noted_phase, self._noted_at = ("", False), 0.0
        self._ownership = Ownership(storage) if isinstance(storage, RDBStorage) else None

    @contextmanager
    def _writing(self) -> Iterator[None]:
        with self._database.faults():
            self._database.keep_lock()
            yield

    def open(self, plan: StudyPlan, pool: Pool) -> tuple[StudyPlan, Study]:
        """The stored study if it means the same as the plan, or else a new one; and its plan.

        A user's solver repeats a few of the stored runs on `pool`.
        """
        with self._writing():
            study, predecessor = self._take_over(plan.name), None
            if study and self._fresh:
                predecessor = self._set_aside(study)
                study = self._take_over(plan.name)
            elif study and self._optuna.user_attrs.get(f"{KEY}.all_failed"):
                # Nothing of value is stored, and the cause may have been mended since.
                self._release()
                optuna.delete_study(study_name=plan.name, storage=self._storage)
                study = self._take_over(plan.name)
            plan = self._plan = continuing(plan, study) if study else plan
            study = study or self._new(predecessor)
            study.solvers = {
                name: solver
                for name, solver in plan.space.solvers.items()
                if name in study.with_stand_ins or not stand_ins(solver)
            }
            locate_solvers(study, plan.folder)
            check_settings(study, plan)
            self._reopen(study, pool)
            self._stages = self._optuna.user_attrs
            self._study_id = self._storage.get_study_id_from_name(plan.name)
            self._numbers = self._our_numbers()
            return plan, study

    def _new(self, predecessor: Predecessor | None) -> Study:
        study, sweep = new_study(self._plan, uuid.uuid4().hex), self._sweep
        study.predecessor = sweep.predecessor if sweep else predecessor
        if sweep:
            study.cell = Cell(sweep.uid, study.name.removeprefix(f"{sweep.name}-"))
        return study

    def _our_numbers(self) -> dict[int, int]:
        """By Optuna's trial id. Its own numbers differ where anything else has added a trial."""
        id_of = self._storage.get_trial_id_from_study_id_trial_number
        return {
            id_of(self._study_id, trial.number): trial.user_attrs[KEY]["number"]
            for trial in self._optuna.get_trials(deepcopy=False)
            if KEY in trial.user_attrs
        }

    def _take_over(self, name: str) -> Study | None:
        self._release()
        self._optuna = optuna.create_study(
            storage=self._storage, study_name=name, load_if_exists=True
        )
        if KEY not in self._optuna.user_attrs:
            _load(self._optuna)  # someone else's study is refused before it is signed
        if self._ownership:
            self._ownership.claim(self._optuna)
        return _load(self._optuna)

    def _release(self) -> None:
        if self._ownership:
            self._ownership.release()

    def _set_aside(self, study: Study) -> Predecessor:
        assert isinstance(self._storage, RDBStorage)
        if study.cell:
            raise InputError(
                f"{study.name!r} is a cell of the sweep {study.experiment!r}. "
                "Give --fresh to the sweep, or this study another `name`."
            )
        name = unused_old_name(self._storage, study.name)
        rename(self._storage, {study.name: name})
        log.info(f"The old study is now called {name!r}, with all its trials.")
        return Predecessor(study.uid, name)

    def _reopen(self, study: Study, pool: Pool) -> None:
        plan, as_stored = self._plan, _attribute(study)
        if change := code_change(study, plan, self._keep_trials, lambda: pool):
            study.code_changes.append(change)
        study.code = plan.code
        study.home = home_of(plan, self._database)
        if is_finished(study, plan):
            if _attribute(study) != as_stored:
                self._optuna.set_user_attr(KEY, _attribute(study))
            return
        study.study_file = plan.text
        if study.outcome:
            _keep_test(study, study.outcome.test)
        if not asks_for_more_trials(study, plan):
            log.info(f"[test] has changed, so the answer of {study.name!r} is tested again.")
            self._optuna.set_user_attr(f"{KEY}.progress", to_json(Progress("verdict", 0, 0)))
            self._optuna.set_user_attr(KEY, _attribute(study))
            return
        if study.trials:
            doing = "Extending" if study.outcome else "Resuming"
            log.info(f"{doing} after {counted(len(study.trials), 'trial')}.")
        study.outcome = None
        self._optuna.set_user_attr(KEY, _attribute(study))  # first, so that no test is forgotten
        self._optuna.set_user_attr(f"{KEY}.outcome", None)
        self._optuna.set_user_attr(f"{KEY}.progress", None)

    def name_values(self, name: str) -> None:
        """What Optuna calls the trials' values."""
        with self._writing(), warnings.catch_warnings():
            warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)
            self._optuna.set_metric_names([name])

    def add(self, study: Study, trial: Trial, value: float | None) -> None:
        frozen = frozen_trial(self._plan, trial, value)
        with self._writing():
            self._numbers[self._storage.create_new_trial(self._study_id, frozen)] = trial.number
        study.trials.append(trial)

    def recall(self, stage: str, key: str) -> list[Result]:
        stored = self._stages.get(f"{KEY}.stage.{stage}", {})
        return from_json(list[Result], stored["results"]) if stored.get("key") == key else []

    def remember(self, stage: str, key: str, results: list[Result]) -> None:
        value = {"key": key, "results": to_json(results, list[Result])}
        with self._writing():
            self._optuna.set_user_attr(f"{KEY}.stage.{stage}", value)

    def note_progress(self, progress: Progress) -> None:
        """For `list` and `show`: when a stage begins, at its first step, and now and then."""
        now, phase = time.monotonic(), (progress.stage, bool(progress.share))
        if phase != self._noted_phase or now - self._noted_at > _PROGRESS_SECONDS:
            self._noted_phase, self._noted_at = phase, now
            with self._writing():
                self._optuna.set_user_attr(f"{KEY}.progress", to_json(progress))

    def give_up(self) -> None:
        with self._writing():
            self._optuna.set_user_attr(f"{KEY}.all_failed", True)

    def conclude(self, study: Study, outcome: StudyOutcome, values: list[float | None]) -> None:
        """`values` are the trials' final ones in Optuna."""
        with self._writing():
            if isinstance(self._storage, RDBStorage):
                restate(self._storage, replace(study, outcome=outcome), values, self._numbers)
            self._optuna.set_user_attr(f"{KEY}.outcome", to_json(outcome))
        study.outcome = outcome
        locate_solvers(study, self._plan.folder)


def _keep_test(study: Study, test: HeldOutResult) -> None:
    """At its own place, so that an interrupted attempt does not count it twice."""
    kept = EarlierTest.of(test)
    study.earlier_tests[test.number - 1 :] = [kept]


def _attribute(study: Study) -> dict[str, Any]:
    return to_json(replace(study, trials=[], outcome=None))


def new_study(plan: StudyPlan, uid: str) -> Study:
    study = Study(
        name=plan.name,
        uid=uid,
        design=plan.design(),
        tasks_per_trial=plan.tasks_per_trial,
        test_was_chosen=isinstance(plan.test, FixedTest) and plan.test.was_chosen,
        study_file=plan.text,
        versions=current_versions(plan.sources) | source_digests(plan.space.solvers),
        started=time.time(),
        grey_box=plan.space.grey_box,
        with_stand_ins=list(plan.space.with_at_size),
        rounds_values=plan.rounds_values,
    )
    study.solvers = plan.space.solvers
    return study
