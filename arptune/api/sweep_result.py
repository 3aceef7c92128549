"""`SweepResult`, which `tune` and `load_study` return for a study file with a [sweep]."""

from collections import Counter
from functools import cached_property
from typing import TYPE_CHECKING

from arptune.api.interim_reports import write_interim_sweep_report
from arptune.api.study_result import AnyPath, StudyResult, read_study_result
from arptune.base.files import as_path
from arptune.execution.config import Config
from arptune.planning.sweep_cells import select_one_setting
from arptune.reports.config_export import write_config
from arptune.reports.pages import html_fragment
from arptune.reports.sweep_answers import CellGroup, SweepAnswers, unfinished_sweep_error
from arptune.reports.sweep_summary import cell_rows, sweep_summary_blocks, sweep_summary_text
from arptune.stores.database import Database
from arptune.stores.running_study import check_not_finished_since_loading, check_sweep_has_stopped
from arptune.stores.study_reader import KEY, attribute_by_study

if TYPE_CHECKING:
    from pandas import DataFrame

    from arptune.api.report import Report
    from arptune.reports.plots.canvas import ShownFigure


class SweepResult:
    """The result of a sweep, which `tune` and `load_study` return.

    A sweep runs one study for each combination of size, start (`init`) and budget. Each of these
    studies is called a cell. A notebook displays the result as the verdicts and tables of the
    values.

    Attributes:
        name: The name of the sweep.
        target: What is scored. "final" scores the best route at the end of a run. "anytime" scores
            the best route so far after every evaluation, and takes the mean.
        summary: The verdicts in words. There is one verdict for each combination of start and
            budget, and each verdict covers all instance sizes.

    Example:
        >>> import arptune
        >>> settings = {"name": "sizes", "solver": "fat-rls", "budget": 10, "max_runs": 20}
        >>> settings |= {"train": {"source": "synthetic"}, "test": {"max_runs": 10}}
        >>> sweep = arptune.tune(settings | {"sweep": {"size": [5, 7]}}, workers=1, progress=False)
        >>> list(sweep.table["size"])
        [5, 7]
    """

    def __init__(self, answers: SweepAnswers, database: Database) -> None:
        self.name, self.target = answers.sweep.name, answers.sweep.target
        self.summary = sweep_summary_text(answers)
        self._answers, self._database = answers, database.with_absolute_folder()

    @cached_property
    def table(self) -> "DataFrame":
        """A DataFrame with one row for each cell.

        `size`, `init` and `budget` identify the cell, and `study` is the name of its study.
        `solver` and `target` are as in `StudyResult`. The tuned value of a parameter NAME is in the
        column `NAME`, and the columns `NAME_from` and `NAME_to` give the ends of its plausible
        range. If the table already has a column of that name, such as `size`, the value is in
        `params_NAME` instead.

        `difference` is the winner's mean test score minus that of the defaults, so negative
        is better. `low` and `high` are the ends of its 95% interval, and `conclusion` is the
        verdict.
        """
        import pandas as pd

        figures = dict.fromkeys(("difference", "low", "high"), float)
        return pd.DataFrame(cell_rows(self._answers)).astype(figures)

    @cached_property
    def studies(self) -> list[StudyResult]:
        """A list with a `StudyResult` for each cell that has started, in the order of `table`."""
        names = (setting.study_name(self.name) for setting in self._answers.cells)
        begun = attribute_by_study(self._database, KEY)
        return [read_study_result(self._database, name) for name in names if name in begun]

    def config_for(self, init: str | None = None, budget: int | None = None) -> Config:
        """Return one `Config` that holds the winner's values for every size of the sweep.

        You can pass it to `solve` or `compare`. On each instance, the config uses the parameter
        values that were tuned for the nearest size. Arguments that depend on n, such as FAT-RLS's
        `d_ini` and `k`, are then computed from those values and the instance's own size.

        Args:
            init: The start whose values you want. It is needed only if the sweep has several
                starts.
            budget: The budget whose values you want. It is needed only if the sweep has several
                budgets.
        """
        return finished_group(self._database, self._answers, init, budget).config()

    def export(self, path: AnyPath, *, init: str | None = None, budget: int | None = None) -> None:
        """Write the config that `config_for` returns to a file.

        Args:
            path: The file to write. A name that ends in .toml, .json or .yaml gives a config file,
                which `solve` and `compare` accept. A name that ends in .csv gives a table of the
                values that the solver's search function receives, with one row for each instance
                size. A config file can overwrite only a config file, and a table can overwrite only
                a table that arptune exported.
            init: The start whose values you want. It is needed only if the sweep has several
                starts.
            budget: The budget whose values you want. It is needed only if the sweep has several
                budgets.
        """
        file = as_path("The config's file", path)
        write_config(
            file, finished_group(self._database, self._answers, init, budget).config_file_content()
        )

    def report(self, path: AnyPath | None = None) -> "Report":
        """Write the sweep's report as an HTML page.

        The table of values, the figures, the LaTeX files and each cell's own report are written
        beside the page. If the sweep has not finished, only the page is written, with the results
        so far.

        Args:
            path: The HTML file to write. It defaults to reports/NAME.html in the project folder. An
                existing file is replaced only if it is an earlier report.

        Returns:
            An object with the attributes `path` and `html`. You can use the object as a path, and a
            notebook displays it as the report.
        """
        from arptune.api.report import write_sweep_report

        file = None if path is None else as_path("The report's file", path)
        if cells := [cell.study_name(self.name) for cell in self._answers.unfinished_cells]:
            check_not_finished_since_loading(self._database, "sweep", self.name, cells)
            return write_interim_sweep_report(self._answers, self._database, file)
        return write_sweep_report(self._answers, self._database, file)[0]

    def plot(self) -> "ShownFigure":
        """Return a matplotlib figure of each tuned value and its plausible range, by size."""
        from arptune.reports.plots.sweep_plot import values_figure

        if not (groups := self._answers.finished_groups()):
            sweep = self._answers.sweep
            check_sweep_has_stopped(self._database, sweep, self._answers.unfinished_cells)
            raise unfinished_sweep_error(sweep)
        return values_figure(groups)

    def __repr__(self) -> str:
        conclusions = Counter(row["conclusion"] for row in cell_rows(self._answers))
        counts = ", ".join(
            f"{count} {word or 'not finished'}" for word, count in conclusions.items()
        )
        return f"<sweep {self.name!r}, target {self.target}: {counts}>"

    def _repr_html_(self) -> str:
        return html_fragment(sweep_summary_blocks(self._answers))


def finished_group(
    database: Database, answers: SweepAnswers, init: str | None, budget: int | None
) -> CellGroup:
    """A sweep's cells of one init and budget, which must all have finished.

    Cells of another init or budget may still be running.
    """
    chosen = select_one_setting(answers.sweep.cells, init, budget)
    needed = [cell for cell in answers.unfinished_cells if (cell.init, cell.budget) == chosen]
    check_sweep_has_stopped(database, answers.sweep, needed)
    return answers.group(init, budget)
