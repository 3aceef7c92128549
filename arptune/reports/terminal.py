"""Tables and progress in the terminal."""

import sys
import time
from collections.abc import Callable, Iterator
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
from arptune.stores.records import Study, Trial
from arptune.tuning.listener import Listener

_LEAST_SECONDS_APART, _MOST_SECONDS_APART = 1, 60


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
        styles = ["bold" if (i, j) in table.bold else "" for j in range(len(row))]
        shown.add_row(*map(Text, row, styles))
    console.print(f"\n{table.title}", style="bold")
    # Output to a file or a pipe has no width to keep to.
    wide = console if console.is_terminal else Console(file=console.file, width=400)
    wide.print(shown)
    if table.note:
        console.print(table.note, style="dim")


class ProgressDisplay(Listener):
    """Shows how far each stage is, and the best score so far."""

    def __init__(self, show: Callable[[str, float, str], None]) -> None:
        self._show = show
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
        self._show(stage, share, self._note if stage == "search" else "")


class _Bars:
    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._bars: dict[str, TaskID] = {}

    def show(self, stage: str, share: float, note: str) -> None:
        if stage not in self._bars:
            self._bars[stage] = self._progress.add_task(stage, total=1, note="")
        self._progress.update(self._bars[stage], completed=share, note=note)


class _Lines:
    """For a log file: a line when a stage begins, at each tenth of it, and now and then."""

    def __init__(self) -> None:
        self._began = self._said_at = time.monotonic()
        self._tenths: dict[str, int] = {}

    def show(self, stage: str, share: float, note: str) -> None:
        now, tenths = time.monotonic(), int(10 * share)
        silent_for = now - self._said_at
        advanced = tenths > self._tenths.get(stage, -1)
        due = stage not in self._tenths or tenths == 10 or silent_for > _LEAST_SECONDS_APART
        if (advanced and due) or silent_for > _MOST_SECONDS_APART:
            self._said_at, self._tenths[stage] = now, tenths
            line = f"[{now - self._began:.0f} s] {stage}: {share:.0%}"
            print(f"{line}, {note}" if note else line, file=sys.stderr, flush=True)


@contextmanager
def progress_display(shown: bool) -> Iterator[ProgressDisplay]:
    console = Console(stderr=True)
    if shown and not (console.is_interactive or console.is_jupyter):
        yield ProgressDisplay(_Lines().show)
        return
    columns = (
        TextColumn("{task.description}"),
        BarColumn(16),
        TaskProgressColumn(),
        TimeRemainingColumn(compact=True, elapsed_when_finished=True),
        TextColumn("{task.fields[note]}"),
    )
    with Progress(
        *columns, console=console, disable=not shown, refresh_per_second=3, redirect_stdout=False
    ) as bars:
        yield ProgressDisplay(_Bars(bars).show)
