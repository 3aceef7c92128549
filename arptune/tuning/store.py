"""A study in Optuna's storage.

A trial is written once, when it has finished, in one transaction. So a kill leaves none running or
half-written. All else is in attributes: `arptune` on the study and on each trial, and
`arptune.outcome`, `arptune.all_failed` and `arptune.stage.*` on the study.
"""

import logging
import time
import uuid
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from typing import Any

import optuna
from optuna.storages import BaseStorage, RDBStorage
from optuna.trial import TrialState

from arptune._errors import InputError, brief, check_format, unknown
from arptune.runs.task import Result
from arptune.solvers.registry import source_digests
from arptune.tuning.database import Database
from arptune.tuning.plan import Plan
from arptune.tuning.records import (
    FORMAT_VERSION,
    Outcome,
    Study,
    Trial,
    current_versions,
    from_json,
    to_json,
)
from arptune.tuning.restating import restate
from arptune.tuning.standing import optuna_value

KEY = "arptune"
_STATES = {"complete": TrialState.COMPLETE, "pruned": TrialState.PRUNED, "failed": TrialState.FAIL}
log = logging.getLogger(__name__)


@contextmanager
def quiet_optuna() -> Iterator[None]:
    verbosity = optuna.logging.get_verbosity()
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    try:
        yield
    finally:
        optuna.logging.set_verbosity(verbosity)


def trial_attribute(trial: Trial) -> dict[str, Any]:
    return {"format_version": FORMAT_VERSION, **to_json(trial)}


def stored_trial(frozen: optuna.trial.FrozenTrial) -> Trial | None:
    if KEY not in frozen.user_attrs:
        return None
    check_format(f"Trial {frozen.number}", frozen.user_attrs[KEY]["format_version"], FORMAT_VERSION)
    return from_json(Trial, frozen.user_attrs[KEY])


def read_study(database: Database, name: str) -> Study:
    if not database.exists:
        raise InputError(
            f"There is no study here: {database.label} does not exist. "
            "Run `arptune tune` first, or name its folder with --dir."
        )
    with quiet_optuna(), database.connected() as storage, database.faults():
        if name not in (names := optuna.get_all_study_names(storage)):
            raise unknown("study", name, names)
        if study := _load(optuna.load_study(study_name=name, storage=storage)):
            return study
    raise InputError(f"The study {name!r} has not begun. Run `arptune tune` again.")


def _load(stored: optuna.Study) -> Study | None:
    attributes, frozen = stored.user_attrs, stored.get_trials(deepcopy=False)
    if KEY not in attributes:
        if frozen:
            raise InputError(
                f"The Optuna study {stored.study_name!r} was not made by `arptune tune`. "
                "Use another name; its tracked trials can be exported by run id."
            )
        return None
    what = f"The study {stored.study_name!r}"
    check_format(what, attributes[KEY].get("format_version"), FORMAT_VERSION)
    study = from_json(Study, attributes[KEY])
    study.trials = list(filter(None, map(stored_trial, frozen)))
    if outcome := attributes.get(f"{KEY}.outcome"):
        study.outcome = from_json(Outcome, outcome)
        if study.kept_defaults:  # some stores hold an interval of the defaults against themselves
            study.outcome = replace(study.outcome, test=replace(study.outcome.test, interval=None))
    return study


class StudyStore:
    def __init__(self, database: Database, storage: BaseStorage) -> None:
        self._faults, self._storage = database.faults, storage

    def open(self, plan: Plan) -> tuple[Plan, Study]:
        """The stored study if it means the same as the plan, or else a new one; and its plan."""
        with self._faults():
            self._optuna = self._create(plan.name)
            study = _load(self._optuna)
            if self._optuna.user_attrs.get(f"{KEY}.all_failed"):
                # Nothing of value is stored, and the cause may have been mended since.
                optuna.delete_study(study_name=plan.name, storage=self._storage)
                self._optuna, study = self._create(plan.name), None
            plan = self._plan = plan.continuing(study) if study else plan
            study = study or _new(plan)
            if changes := _differences(study.meaning, plan.meaning()):
                raise InputError(
                    f"The study {plan.name!r} is stored with other settings, so its trials would "
                    "not be comparable with new ones:\n  " + "\n  ".join(changes) + "\n"
                    "Undo the change to resume it. To start afresh, give the study another "
                    "`name`, or use another --dir."
                )
            self._reopen(study)
            self._stages = self._optuna.user_attrs
            return plan, study

    def _create(self, name: str) -> optuna.Study:
        return optuna.create_study(storage=self._storage, study_name=name, load_if_exists=True)

    def _reopen(self, study: Study) -> None:
        for name, digest in source_digests(self._plan.space.solvers).items():
            if study.versions.get(name, digest) != digest:
                log.warning(
                    f"The code of {name} has changed since this study began, and its stored "
                    "trials stay as they are. If it behaves differently, use another `name`."
                )
        if study.outcome and not self._plan.limits.exceed(study.outcome.limits):
            log.info("This study has finished. Raise max_runs, trials or timeout to extend it.")
            return
        if study.trials:
            log.info(
                f"{'Extending' if study.outcome else 'Resuming'} after {len(study.trials)} trials."
            )
        study.study_file, study.outcome = self._plan.text, None
        self._optuna.set_user_attr(f"{KEY}.outcome", None)
        self._optuna.set_user_attr(KEY, to_json(replace(study, trials=[])))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)
            self._optuna.set_metric_names(["score" if self._plan.races else "estimate"])

    def add(self, study: Study, trial: Trial) -> None:
        point = self._plan.space.point(trial.config.solver, trial.config.params)
        frozen = optuna.trial.create_trial(
            state=_STATES[trial.state],
            value=optuna_value(study, trial),
            params={key: value for key, (value, _) in point.items()},
            distributions={key: span.distribution() for key, (_, span) in point.items()},
            intermediate_values={len(trial.runs): trial.score} if trial.runs else {},
            user_attrs={KEY: trial_attribute(trial)},
        )
        frozen.datetime_start = datetime.fromtimestamp(trial.started)
        with self._faults():
            self._optuna.add_trial(frozen)
        study.trials.append(trial)

    def recall(self, stage: str, key: str) -> list[Result]:
        stored = self._stages.get(f"{KEY}.stage.{stage}", {})
        return from_json(list[Result], stored["results"]) if stored.get("key") == key else []

    def remember(self, stage: str, key: str, results: list[Result]) -> None:
        value = {"key": key, "results": to_json(results, list[Result])}
        with self._faults():
            self._optuna.set_user_attr(f"{KEY}.stage.{stage}", value)

    def give_up(self) -> None:
        with self._faults():
            self._optuna.set_user_attr(f"{KEY}.all_failed", True)

    def conclude(self, study: Study, outcome: Outcome) -> None:
        with self._faults():
            if isinstance(self._storage, RDBStorage):
                restate(self._storage.engine, replace(study, outcome=outcome))
            self._optuna.set_user_attr(f"{KEY}.outcome", to_json(outcome))
        study.outcome = outcome


def _new(plan: Plan) -> Study:
    return Study(
        name=plan.name,
        uid=uuid.uuid4().hex,
        meaning=plan.meaning(),
        tasks_per_trial=plan.tasks_per_trial,
        test_was_chosen=not plan.file.test.names(),
        study_file=plan.text,
        versions=current_versions([instance.name for instance in plan.train + plan.test])
        | source_digests(plan.space.solvers),
        started=time.time(),
    )


def _differences(stored: dict[str, Any], given: dict[str, Any]) -> list[str]:
    changes = []
    for key in stored | given:
        old: Any = stored.get(key)
        new: Any = given.get(key)
        if key == "orbits":
            if moved := [name for name in old if new.get(name, old[name]) != old[name]]:
                changes.append(f"the orbits of {brief(moved)} changed: another catalogue or table")
        elif key in ("train", "test") and set(old) != set(new):
            lost, gained = sorted(set(old) - set(new)), sorted(set(new) - set(old))
            changes.append(f"{key} instances: lost {brief(lost)}, gained {brief(gained)}")
        elif old != new:
            changes.append(f"{key}: was {brief(old, 160)}, is now {brief(new, 160)}")
    return changes
