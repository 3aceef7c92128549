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
    """Load a stored study or sweep, whether or not it has finished. No solver is run.

    You can also load a study while another process is running it. The result's `leader` is then
    the best trial so far, which has not been tested yet.

    Args:
        name: The name of the study or sweep, as `arptune list` shows it.
        dir: The project folder, which holds `optuna.db`.
        storage: Where the study is stored, if its study file names another database with the key
            `storage`. Give the URI of that database, or the path of the study file.

    Returns:
        A `StudyResult` for a study, or a `SweepResult` for a sweep.

    Raises:
        InputError: If no study or sweep has that name, or if a newer release of arptune stored it
            in a format that this release cannot read.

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
