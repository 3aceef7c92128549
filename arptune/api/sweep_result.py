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
    """A sweep's answers, as `tune` and `load_study` return them. A notebook displays it.

    A sweep has a study, called a cell, for each size, init and budget.

    Attributes:
        name: The sweep's.
        target: "final" or "anytime".
        summary: The verdict on each of its configs.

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
        """A DataFrame with a row for each cell.

        Its columns are `size`, `init`, `budget`, `solver`, each value with its range's `NAME_from`
        and `NAME_to`, `difference` with its interval's `low` and `high`, `conclusion`, `study` and
        `target`. A parameter that has one of these names is called `params_NAME`.
        """
        import pandas as pd

        figures = dict.fromkeys(("difference", "low", "high"), float)
        return pd.DataFrame(cell_rows(self._answers)).astype(figures)

    @cached_property
    def studies(self) -> list[StudyResult]:
        """A `StudyResult` for each cell that has begun, in the table's order."""
        names = (setting.study_name(self.name) for setting in self._answers.cells)
        begun = attribute_by_study(self._database, KEY)
        return [read_study_result(self._database, name) for name in names if name in begun]

    def config_for(self, init: str | None = None, budget: int | None = None) -> Config:
        """One `Config` for all sizes, for `solve` and `compare`.

        Args:
            init: Which start, if the sweep has several.
            budget: Which budget, if it has several.
        """
        return finished_group(self._database, self._answers, init, budget).config()

    def export(self, path: AnyPath, *, init: str | None = None, budget: int | None = None) -> None:
        """Write the config that `config_for` gives.

        Args:
            path: A file that ends in .toml, .json or .yaml for a config. One that ends in .csv
                gets the solver's arguments, with a row for each size. If the file exists, it
                must be an export of the same kind.
            init: Which start, if the sweep has several.
            budget: Which budget, if it has several.
        """
        file = as_path("The config's file", path)
        write_config(
            file, finished_group(self._database, self._answers, init, budget).config_file_content()
        )

    def report(self, path: AnyPath | None = None) -> "Report":
        """Write the page, and beside it the table, the figures, the cells' pages and the LaTeX.

        For a sweep that has not finished, it writes only a page with what is known so far.

        Args:
            path: By default reports/NAME.html in the project folder. If it exists, it must be
                an earlier report.

        Returns:
            An object with `path` and `html`. It serves as a path, and a notebook displays it.
        """
        from arptune.api.report import write_sweep_report

        file = None if path is None else as_path("The report's file", path)
        if cells := [cell.study_name(self.name) for cell in self._answers.unfinished_cells]:
            check_not_finished_since_loading(self._database, "sweep", self.name, cells)
            return write_interim_sweep_report(self._answers, self._database, file)
        return write_sweep_report(self._answers, self._database, file)[0]

    def plot(self) -> "ShownFigure":
        """A matplotlib figure of each tuned value against the size, with its range."""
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
