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
    """The result of `compare`. A notebook displays it as the conclusion and the tables.

    Contenders are compared only within their group. All contenders form one group, unless you
    divide them by giving them the key `group` in the comparison's settings.

    Attributes:
        name: The name of the comparison, which is also the name of its MLflow experiment.
        summary: The conclusion on which contender is better. It has one line for each group of
            contenders.
        output: The folder that holds the comparison's report, tables and figures.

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

        The columns `group`, `contender`, `init`, `budget` and `tolerance` describe the contender.
        `tolerance` is the setting for how accurately the cost of a route is computed. `instances`
        counts the instances. `score` is the contender's mean score, and
        `anytime_score` is its mean score for the target "anytime". `mean_rank` is its average place
        on an instance, where 1 is the best.

        The other columns compare the contender with the first contender of its group. `difference`
        is in points, and negative is better. `low` and `high` are the ends of its 95% interval.
        `wins`, `ties` and `losses` count instances. `differs_in` names the settings, such as the
        budget, in which the two contenders differ.

        `against_first` is "better" or "worse" if the contender differs significantly from the first
        contender, and "no-difference" if it does not. `p_value` is the p-value of that comparison.
        In a group of two contenders, it comes from a test of the mean difference. In a larger
        group, it comes from Wilcoxon's signed-rank test with Holm's correction. A larger group also
        has `friedman_p`, the p-value of Friedman's test of whether its contenders differ at all.
        """
        from arptune.api.dataframes import overall_frame

        return overall_frame(self._groups, "overall")

    @cached_property
    def overall_by_size(self) -> "DataFrame":
        """A DataFrame like `overall`, with a row for each contender at each `size`."""
        from arptune.api.dataframes import overall_frame

        return overall_frame(self._groups, "overall_by_size")

    @cached_property
    def table(self) -> "DataFrame":
        """A DataFrame with a row for each instance and contender, as in tables.csv.

        Its columns are `group`, `instance`, `contender`, `runs`, `median`, `best`, `mrpd`,
        `p_value`, `against_first`, `init`, `budget`, `tolerance`, `differs_in`, `best_known` and
        `gap`. `median` and `best` are objectives. `mrpd` is the percentage by which the median
        exceeds the group's best run on the instance. `gap` is the percentage by which the median
        exceeds `best_known`, the objective of the best known route. `p_value` and `against_first`
        are the result of a Mann–Whitney test against the first contender's runs on that instance.
        """
        from arptune.api.dataframes import comparison_table_frame

        return comparison_table_frame(self._groups)

    @cached_property
    def runs(self) -> "DataFrame":
        """A DataFrame with a row for each run, as in runs.csv. Each `route` is a list."""
        from arptune.api.dataframes import comparison_runs_frame

        return comparison_runs_frame(self._groups)

    @cached_property
    def imported(self) -> "DataFrame":
        """A DataFrame with a row for each contender whose runs were imported from files.

        Its columns are `group`, `contender`, `files`, `runs`, `checked`, `agreeing` and `notes`.
        `checked` is the number of imported routes that arptune evaluated itself. `agreeing` is the
        number of checked routes for which arptune found the objective that the files give. `notes`
        says how the files were read.
        """
        from arptune.api.dataframes import imported_frame

        return imported_frame(self._groups)

    def plot(self, group: str | None = None) -> "ShownFigure":
        """A matplotlib figure of the convergence on each of the first 30 instances.

        If there are more than 30 instances and one run on each, the figure shows the mean
        convergence for each size instead. If all runs are imported and have only their final
        results, the figure shows box plots.

        Args:
            group: The name of the group of contenders to plot. The default is the first group.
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
