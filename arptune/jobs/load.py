"""Opening what `tune` has stored."""

from arptune.base.files import as_path
from arptune.jobs.study import AnyPath, StudyResult, stored_result
from arptune.jobs.sweep import SweepResult
from arptune.reports.sweep_answers import read_answers
from arptune.stores.database import named_database


def load_study(
    name: str, dir: AnyPath = ".", *, storage: AnyPath | None = None
) -> StudyResult | SweepResult:
    """A stored study or sweep, finished or not. Nothing runs.

    `storage` is for a study that sets that key: its URI, or the study's file.
    """
    database = named_database(as_path("dir", dir), str(storage) if storage else None)
    if answers := read_answers(database, name):
        return SweepResult(answers, database)
    return stored_result(database, name)
