"""`arptune.load_study`, which opens a study or a sweep that `tune` has stored."""

from arptune.api.study_result import AnyPath, StudyResult, read_study_result
from arptune.api.sweep_result import SweepResult
from arptune.base.files import as_path
from arptune.reports.sweep_answers import read_sweep_answers
from arptune.stores.database import named_database
from arptune.stores.running_study import wait_until_begun


def load_study(
    name: str, dir: AnyPath = ".", *, storage: AnyPath | None = None
) -> StudyResult | SweepResult:
    """Open a stored study or sweep, finished or not. Nothing runs.

    A study that another process is running can be opened too, and its `leader` is the best so far.

    Args:
        name: Its name, as `arptune list` shows it.
        dir: The project folder.
        storage: For a study that sets that key, its URI or the study's file.

    Returns:
        A `StudyResult` or a `SweepResult`.

    Raises:
        InputError: If there is none of that name, or a newer release has stored it.

    Example:
        >>> import arptune
        >>> train = {"source": "synthetic", "sizes": [6]}
        >>> settings = {"solver": "fat-rls", "budget": 10, "max_runs": 40, "train": train}
        >>> study = arptune.tune(settings | {"test": {"max_runs": 20}}, workers=1, progress=False)
        >>> arptune.load_study("fat-rls").params == study.params
        True
    """
    database = named_database(as_path("dir", dir), str(storage) if storage else None)
    wait_until_begun(database, name)
    if answers := read_sweep_answers(database, name):
        return SweepResult(answers, database)
    return read_study_result(database, name)
