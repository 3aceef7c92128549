"""Running a comparison, and putting its results on disk and in MLflow."""

import hashlib
import logging
from pathlib import Path

from arptune.base.files import write_atomically
from arptune.comparing.contest import run_comparison
from arptune.comparing.standings import Standings, standings
from arptune.files.comparison_file import Comparison
from arptune.reports.comparison_report import comparison_files
from arptune.reports.terminal import progress_display
from arptune.runs.pool import open_pool
from arptune.runs.setting import differences, setting_text
from arptune.stores.folder import sole_owner
from arptune.tracking.comparison_log import log_comparison
from arptune.tracking.destination import Destination
from arptune.tracking.tracker import warn_untracked

log = logging.getLogger(__name__)


def compare(
    comparison: Comparison,
    folder: Path,
    output: Path | None,
    workers: int | None,
    scheduler: str | None,
) -> tuple[list[Standings], Path]:
    """The results, and the folder of their files. Without `output`, they get one of their own."""
    _warn_of_settings(comparison)
    destination = Destination(folder)
    solvers = [contender.config.solver for contender in comparison.contenders]
    with sole_owner(folder, "comparison", comparison.name):
        with (
            open_pool(solvers, workers, scheduler, comparison.file.time_limit) as pool,
            progress_display(shown=True) as display,
        ):
            runs = run_comparison(comparison, folder, pool, display.progressed)
        groups = standings(comparison, runs)
        files = comparison_files(comparison, groups)
        output = output or _own_folder(comparison, folder / "reports")
        for name, content in files.items():
            write_atomically(output / name, content)
        try:
            log_comparison(destination, comparison, groups, files)
        except Exception as error:
            warn_untracked(destination, error, "Run the same command later to log the results.")
    return groups, output


def _warn_of_settings(comparison: Comparison) -> None:
    for group in dict.fromkeys(contender.group for contender in comparison.contenders):
        members = [each for each in comparison.contenders if each.group == group]
        if parts := differences([each.config for each in members]):
            sides = "; ".join(
                f"{each.title}: {setting_text(each.config, parts)}" for each in members
            )
            log.warning(
                f"This is not like for like ({sides}). To compare in one setting, give all "
                f"the same {' and '.join(f'--{part}' for part in parts)}."
            )
    for contender in comparison.contenders:
        if contender.remark:
            log.warning(contender.remark)


def _own_folder(comparison: Comparison, reports: Path) -> Path:
    """The first of NAME, NAME-2, … that is new, or that this same comparison has written."""
    instances = [instance.fingerprint for instance in comparison.instances]
    asked = comparison.file.model_dump(include={"seed", "engine", "holm"})
    mark = hashlib.sha256(repr((comparison.contenders, instances, asked)).encode()).hexdigest()
    folder, number = reports / comparison.name, 1
    while folder.exists() and not (folder / f".{mark}").exists():
        number += 1
        folder = reports / f"{comparison.name}-{number}"
    write_atomically(folder / f".{mark}", "")
    return folder
