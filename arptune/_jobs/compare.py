"""Running a comparison, and putting its results on disk and in MLflow."""

from pathlib import Path

from arptune._files import write_atomically
from arptune._folder import sole_owner
from arptune.reports.comparison_report import comparison_files
from arptune.reports.comparison_statistics import Standings, standings
from arptune.reports.terminal import progress_display
from arptune.runs.pool import open_pool
from arptune.tracking.comparison_log import log_comparison
from arptune.tracking.destination import Destination
from arptune.tracking.tracker import warn_untracked
from arptune.tuning.comparison import run_comparison
from arptune.tuning.comparison_file import Comparison


def compare(
    comparison: Comparison, folder: Path, output: Path, workers: int | None, scheduler: str | None
) -> list[Standings]:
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
        for name, content in files.items():
            write_atomically(output / name, content)
        try:
            log_comparison(destination, comparison, groups, files)
        except Exception as error:
            warn_untracked(destination, error, "Run the same command later to log the results.")
    return groups
