"""A comparison as a user holds it: what `compare` returns."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from arptune.base.errors import unknown
from arptune.comparing.standings import Standings
from arptune.files.comparison_file import Comparison
from arptune.reports.comparison_report import summary_blocks
from arptune.reports.comparison_tables import verdict_text
from arptune.reports.overall_tables import summary_of
from arptune.reports.pages import fragment

if TYPE_CHECKING:
    from pandas import DataFrame

    from arptune.reports.plots.canvas import ShownFigure


class ComparisonResult:
    """`summary` has a sentence on each group's result, and `output` is the folder of its files."""

    def __init__(self, comparison: Comparison, groups: list[Standings], output: Path) -> None:
        self.name, self.output = comparison.name, output
        self._groups, self._holm = groups, comparison.file.holm
        self.summary = summary_of(groups)

    @cached_property
    def overall(self) -> "DataFrame":
        """A row for each contender, over all instances, as in overall.csv."""
        from arptune.jobs.frames import overall_frame

        return overall_frame(self._groups, "overall")

    @cached_property
    def overall_by_size(self) -> "DataFrame":
        """The same for each `size`."""
        from arptune.jobs.frames import overall_frame

        return overall_frame(self._groups, "overall_by_size")

    @cached_property
    def table(self) -> "DataFrame":
        """A row for each instance and contender, as in tables.csv."""
        from arptune.jobs.frames import table_frame

        return table_frame(self._groups)

    @cached_property
    def runs(self) -> "DataFrame":
        """A row for each run, with its `route`."""
        from arptune.jobs.frames import comparison_runs_frame

        return comparison_runs_frame(self._groups)

    def plot(self, group: str | None = None) -> "ShownFigure":
        """The convergence on each instance, of the first group unless another is named."""
        from arptune.reports.plots.comparison_plots import comparison_figure

        names = [each.group for each in self._groups]
        if group is not None and group not in names:
            raise unknown("group", group, names)
        chosen = self._groups[0 if group is None else names.index(group)]
        return comparison_figure(chosen)

    def __repr__(self) -> str:
        return f"<comparison {self.name!r}, {verdict_text(self._groups)}>"

    def _repr_html_(self) -> str:
        return fragment([f"Comparison {self.name}", *summary_blocks(self._groups, self._holm)])
