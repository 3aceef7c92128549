"""`ComparisonResult`, which `arptune.compare` returns."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from arptune.base.errors import unknown_name_error
from arptune.comparing.group_results import GroupResults
from arptune.planning.comparison_plan import ComparisonPlan
from arptune.reports.comparison_report import comparison_summary_blocks
from arptune.reports.overall_sentence import short_verdicts_text
from arptune.reports.overall_tables import comparison_summary_text
from arptune.reports.pages import html_fragment

if TYPE_CHECKING:
    from pandas import DataFrame

    from arptune.reports.plots.canvas import ShownFigure


class ComparisonResult:
    """What `compare` returns. A notebook displays it.

    Attributes:
        name: The comparison's, and that of its experiment in MLflow.
        summary: What follows from it, in a line for each group.
        output: The folder of its report, tables and figures.

    Example:
        >>> import arptune
        >>> contenders = [{"solver": "random"}, {"solver": "fat-rls"}]
        >>> settings = {"instances": ["synthetic:6_1"], "budget": 10, "contenders": contenders}
        >>> contest = arptune.compare(settings, workers=1, progress=False)
        >>> contest.summary[:27]
        'There are too few instances'
    """

    def __init__(
        self, comparison: ComparisonPlan, groups: list[GroupResults], output: Path
    ) -> None:
        self.name, self.output = comparison.name, output
        self._groups, self._holm = groups, comparison.file.holm
        self.summary = comparison_summary_text(groups)

    @cached_property
    def overall(self) -> "DataFrame":
        """A DataFrame with a row for each contender, over all instances, as in overall.csv.

        Its columns are `group`, `contender`, `instances`, the mean `score`, `mean_rank`,
        `anytime_score`, `friedman_p`, `init`, `budget` and `tolerance`; and against the first
        contender, `difference` with its interval's `low` and `high`, `wins`, `ties`, `losses`,
        `p_value`, `against_first` and `differs_in`.
        """
        from arptune.api.dataframes import overall_frame

        return overall_frame(self._groups, "overall")

    @cached_property
    def overall_by_size(self) -> "DataFrame":
        """The same as `overall`, for each `size`."""
        from arptune.api.dataframes import overall_frame

        return overall_frame(self._groups, "overall_by_size")

    @cached_property
    def table(self) -> "DataFrame":
        """A DataFrame with a row for each instance and contender, as in tables.csv.

        Its columns are `group`, `instance`, `contender`, `runs`, `median`, `best`, `mrpd`,
        `p_value`, `against_first`, `init`, `budget`, `tolerance`, `differs_in`, `best_known` and
        the median's `gap` to that.
        """
        from arptune.api.dataframes import comparison_table_frame

        return comparison_table_frame(self._groups)

    @cached_property
    def runs(self) -> "DataFrame":
        """A DataFrame with a row for each run, as in runs.csv, with its `route` as a list."""
        from arptune.api.dataframes import comparison_runs_frame

        return comparison_runs_frame(self._groups)

    @cached_property
    def imported(self) -> "DataFrame":
        """A DataFrame with a row for each contender whose runs were made elsewhere.

        Its columns are `group`, `contender`, `files`, `runs`, the number of best routes that were
        `checked`, the number `agreeing` with arptune's engine, and `notes` on how they were read.
        """
        from arptune.api.dataframes import imported_frame

        return imported_frame(self._groups)

    def plot(self, group: str | None = None) -> "ShownFigure":
        """A matplotlib figure of the convergence on each of the first 30 instances.

        With more instances and one run on each, it shows the mean for each size.
        If all runs are imported final results, it shows their box plots instead.

        Args:
            group: The name of a group of contenders; by default the first.
        """
        from arptune.reports.plots.per_instance_plots import comparison_figure

        names = [each.group for each in self._groups]
        if group is not None and group not in names:
            raise unknown_name_error("group", group, names)
        chosen = self._groups[0 if group is None else names.index(group)]
        return comparison_figure(chosen, "convergence" if chosen.has_any_curve else "box")

    def __repr__(self) -> str:
        return f"<comparison {self.name!r}, {short_verdicts_text(self._groups)}>"

    def _repr_html_(self) -> str:
        return html_fragment(
            [f"Comparison {self.name}", *comparison_summary_blocks(self._groups, self._holm)]
        )
