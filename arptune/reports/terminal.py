"""Tables and progress in the terminal."""

from collections.abc import Iterator
from contextlib import contextmanager

from rich import box
from rich.console import Console
from rich.progress import (
    BarColumn,
    Progress,
    TaskID,
    TaskProgressColumn,
    TextColumn,
    TimeRemainingColumn,
)
from rich.table import Table as RichTable
from rich.text import Text

from arptune.reports.tables import Table
from arptune.tuning.records import Listener, Study, Trial


def plain_console() -> Console:
    """One that prints text as it is, and never folds a command or a link."""
    return Console(markup=False, highlight=False, emoji=False, soft_wrap=True)


def print_table(console: Console, table: Table) -> None:
    shown = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for j, heading in enumerate(table.header):
        shown.add_column(
            Text(heading), justify="left" if j < table.text_columns else "right", overflow="fold"
        )
    for i, row in enumerate(table.rows):
        shown.add_row(*(Text(cell, "bold" * ((i, j) in table.bold)) for j, cell in enumerate(row)))
    console.print(f"\n{table.title}", style="bold")
    # Output to a file or a pipe has no width to keep to.
    (console if console.is_terminal else Console(file=console.file, width=400)).print(shown)
    if table.note:
        console.print(table.note, style="dim")


class ProgressDisplay(Listener):
    """A bar for each stage, with the time left and the best score so far."""

    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._bars: dict[str, TaskID] = {}
        self._best: Trial | None = None
        self._note = ""

    def study_started(self, study: Study) -> None:
        if not study.outcome:
            for trial in study.trials:
                self.trial_finished(trial)
            self.progressed("search", 0)

    def trial_finished(self, trial: Trial) -> None:
        if (
            trial.round is None
            and trial.state == "complete"
            and (not self._best or trial.score < self._best.score)
        ):
            self._best = trial
        best = f", best {self._best.score:.2f} (trial {self._best.number})" if self._best else ""
        self._note = f"{trial.number + 1} trials{best}"

    def progressed(self, stage: str, share: float) -> None:
        if stage not in self._bars:
            self._bars[stage] = self._progress.add_task(stage, total=1, note="")
        note = self._note if stage == "search" else ""
        self._progress.update(self._bars[stage], completed=share, note=note)


@contextmanager
def progress_display(shown: bool) -> Iterator[ProgressDisplay]:
    columns = (
        TextColumn("{task.description}"),
        BarColumn(16),
        TaskProgressColumn(),
        TimeRemainingColumn(compact=True, elapsed_when_finished=True),
        TextColumn("{task.fields[note]}"),
    )
    console = Console(stderr=True)
    with Progress(
        *columns, console=console, disable=not shown, refresh_per_second=3, redirect_stdout=False
    ) as bars:
        yield ProgressDisplay(bars)
