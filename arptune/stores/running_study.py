"""Reading a study that may be running, and saying that it has no result yet for that reason.

The usual advice for an unfinished study is to run `arptune tune` again, which would be wrong here.
So a command that finds a study unfinished calls one of these checks before it gives that advice.
"""

import time
from collections.abc import Iterable
from dataclasses import dataclass

from arptune.base.errors import InputError
from arptune.planning.sweep_cells import CellSetting
from arptune.stores.database import Database
from arptune.stores.overview import StudyState, study_state
from arptune.stores.records import Study, Sweep
from arptune.stores.study_reader import (
    KEY,
    SWEEP_KEY,
    Attributes,
    attribute_by_study,
    progress_in,
    read_sweep,
    read_with_attributes,
)

_SECONDS_TO_BEGIN = 20


@dataclass(frozen=True)
class Snapshot:
    """A study and its state, as one reading found them. They agree even if it is running."""

    study: Study
    state: StudyState
    winner: int | None
    """The trial that won the final race, if the study is past that."""


def wait_until_begun(database: Database, name: str) -> None:
    """Wait for a study or a sweep that holds its lock to be stored, which takes a moment."""
    deadline = time.monotonic() + _SECONDS_TO_BEGIN
    while time.monotonic() < deadline and database.is_running(name):
        if any(name in attribute_by_study(database, key) for key in (KEY, SWEEP_KEY)):
            return
        time.sleep(0.1)


def read_snapshot(database: Database, name: str) -> Snapshot:
    """Read a study together with its state."""
    # Asked first, so that a study which ends meanwhile is not taken for one that was stopped.
    was_running = database.exists and database.is_running(name)
    study, attributes = _read_or_explain_absence(database, name)
    state = study_state(name, attributes, len(study.trials), lambda: was_running)
    return Snapshot(study, state, progress_in(attributes).winner)


def read_study_or_explain_absence(database: Database, name: str) -> Study:
    """Read a study. If it is not stored yet because it is about to begin, the error says so."""
    return _read_or_explain_absence(database, name)[0]


def _read_or_explain_absence(database: Database, name: str) -> tuple[Study, Attributes]:
    """Read a study. If it is not stored yet because it is about to begin, the error says so."""
    try:
        return read_with_attributes(database, name)
    except InputError:
        _check_not_running(database, "study", name)
        for each in attribute_by_study(database, SWEEP_KEY):
            sweep = read_sweep(database, each) if name.startswith(f"{each}-") else None
            if sweep and name in [cell.study_name(each) for cell in sweep.cells]:
                _check_not_running(database, "sweep", each)
        raise


def check_study_has_stopped(database: Database, study: Study) -> None:
    """Raise an error if a study that was read unfinished is running, or has finished since."""
    if study.outcome and study.lacks_verdict_or_is_retesting and database.is_running(study.name):
        raise InputError(
            f"The study {study.name!r} is still running, because its result is being tested "
            "again. Wait for the new verdict. `arptune show` gives the progress."
        )
    if not study.outcome:
        _check_not_running(database, "study", study.name)
        if study.cell:
            _check_not_running(database, "sweep", study.experiment)
        check_not_finished_since_loading(database, "study", study.name, [study.name])


def check_sweep_has_stopped(
    database: Database, sweep: Sweep, unfinished: Iterable[CellSetting]
) -> None:
    """Raise an error if a sweep that was read unfinished is running, or has finished since.

    `unfinished` lists the cells that are needed and had no result.
    """
    if studies := [cell.study_name(sweep.name) for cell in unfinished]:
        _check_not_running(database, "sweep", sweep.name)
        check_not_finished_since_loading(database, "sweep", sweep.name, studies)


def _check_not_running(database: Database, kind: str, name: str) -> None:
    if database.is_running(name):
        raise InputError(
            f"The {kind} {name!r} is still running, so it has no result yet. Wait until it has "
            "finished. `arptune show` gives the progress."
        ) from None


def check_not_finished_since_loading(
    database: Database, kind: str, name: str, studies: list[str]
) -> None:
    """Raise an error if these studies, which were read unfinished, have all finished."""
    outcomes = attribute_by_study(database, f"{KEY}.outcome")
    if all(map(outcomes.get, studies)):
        raise InputError(
            f"The {kind} {name!r} was unfinished when you loaded it, and has made progress since. "
            "Load it again with `arptune.load_study` to get its result."
        )
