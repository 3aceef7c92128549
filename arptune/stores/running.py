"""Saying that a study has no result yet because it is still running.

The usual advice for an unfinished study is to run `arptune tune` again, which would be wrong here.
So a command that finds a study unfinished calls one of these checks before it gives that advice.
"""

from collections.abc import Iterable

from arptune.base.errors import InputError
from arptune.files.cell_setting import CellSetting
from arptune.stores.database import Database
from arptune.stores.reading import KEY, SWEEP_KEY, attribute_by_study, read_study, read_sweep
from arptune.stores.records import Study, Sweep


def read_begun_study(database: Database, name: str) -> Study:
    """Read a study. If it is not stored yet because it is about to begin, the error says so."""
    try:
        return read_study(database, name)
    except InputError:
        _check_not_running(database, "study", name)
        for each in attribute_by_study(database, SWEEP_KEY):
            sweep = read_sweep(database, each) if name.startswith(f"{each}-") else None
            if sweep and name in [cell.study_name(each) for cell in sweep.cells]:
                _check_not_running(database, "sweep", each)
        raise


def check_study_has_stopped(database: Database, study: Study) -> None:
    """Raise an error if a study that was read unfinished is running, or has finished since."""
    if not study.outcome:
        _check_not_running(database, "study", study.name)
        if study.cell:
            _check_not_running(database, "sweep", study.experiment)
        _check_not_finished(database, "study", study.name, [study.name])


def check_sweep_has_stopped(
    database: Database, sweep: Sweep, unfinished: Iterable[CellSetting]
) -> None:
    """The same for a sweep. `unfinished` lists the cells that are needed and had no result."""
    if studies := [cell.study_name(sweep.name) for cell in unfinished]:
        _check_not_running(database, "sweep", sweep.name)
        _check_not_finished(database, "sweep", sweep.name, studies)


def _check_not_running(database: Database, kind: str, name: str) -> None:
    if database.is_running(name):
        raise InputError(
            f"The {kind} {name!r} is still running, so it has no result yet. Wait until it has "
            "finished; `arptune list` shows how far it is."
        ) from None


def _check_not_finished(database: Database, kind: str, name: str, studies: list[str]) -> None:
    outcomes = attribute_by_study(database, f"{KEY}.outcome")
    if all(map(outcomes.get, studies)):
        raise InputError(
            f"The {kind} {name!r} has gone on since it was loaded, and now has that result. "
            "Load it again."
        )
