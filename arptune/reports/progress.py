"""Progress: bars in a terminal or a notebook, and lines in a log file."""

import html
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from rich.console import Console
from rich.progress import (
    BarColumn,
    Progress,
    TaskID,
    TaskProgressColumn,
    TextColumn,
    TimeRemainingColumn,
)

from arptune.base.errors import counted
from arptune.base.notebook import in_notebook
from arptune.stores.records import Study, Trial
from arptune.tuning.listener import Listener

_LEAST_SECONDS_APART, _MOST_SECONDS_APART = 1, 60
_NOTEBOOK_SECONDS_APART = 0.3
Show = Callable[[str, float, str], None]
"""Takes a stage, the share of it that is done, and a note."""


class ProgressDisplay(Listener):
    """Shows how far each stage is, and the best score so far."""

    def __init__(self, show: Show) -> None:
        self._show = show
        self._best: Trial | None = None
        self._note = ""

    def study_started(self, study: Study) -> None:
        if not study.outcome:
            for trial in study.trials:
                self.trial_finished(trial)
            self.progressed("search", 0)

    def trial_finished(self, trial: Trial) -> None:
        counts = trial.has_full_score and not trial.finalist
        if counts and (not self._best or trial.score < self._best.score):
            self._best = trial
        best = f", best {self._best.score:.2f} (trial {self._best.number})" if self._best else ""
        self._note = f"{counted(trial.number + 1, 'trial')}{best}"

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
            line = f"[{now - self._began:.0f} s] {_line(stage, share, note)}"
            print(line, file=sys.stderr, flush=True)


class _NotebookBars:
    """One output that is replaced in place, which needs no widgets."""

    def __init__(self) -> None:
        self._stages: dict[str, tuple[float, str]] = {}
        self._output: Any = None
        self._drawn_at = 0.0

    def show(self, stage: str, share: float, note: str) -> None:
        is_new = stage not in self._stages
        self._stages[stage] = share, note
        if is_new or share == 1 or time.monotonic() - self._drawn_at > _NOTEBOOK_SECONDS_APART:
            self._draw()

    def _draw(self) -> None:
        from IPython.display import display

        rows = "".join(
            f'<div><progress value="{share:.3f}"></progress> '
            f"{html.escape(_line(stage, share, note))}</div>"
            for stage, (share, note) in self._stages.items()
        )
        lines = "\n".join(_line(stage, *state) for stage, state in self._stages.items())
        forms = {"text/html": rows, "text/plain": lines}
        if self._output:
            self._output.update(forms, raw=True)
        else:
            self._output = display(forms, raw=True, display_id=True)
        self._drawn_at = time.monotonic()


def _line(stage: str, share: float, note: str) -> str:
    return f"{stage}: {share:.0%}, {note}" if note else f"{stage}: {share:.0%}"


@contextmanager
def progress_display(shown: bool) -> Iterator[ProgressDisplay]:
    with progress_output(shown) as show:
        yield ProgressDisplay(show)


@contextmanager
def progress_output(shown: bool, with_time_left: bool = True) -> Iterator[Show]:
    """`with_time_left` is for a terminal's bars, which estimate it from their recent speed."""
    console = Console(stderr=True)
    if not shown:
        yield lambda stage, share, note: None
    elif in_notebook():
        yield _NotebookBars().show
    elif not console.is_interactive:
        yield _Lines().show
    else:
        time_left = TimeRemainingColumn(compact=True, elapsed_when_finished=True)
        columns = (
            TextColumn("{task.description}"),
            BarColumn(16),
            TaskProgressColumn(),
            *([time_left] if with_time_left else []),
            TextColumn("{task.fields[note]}"),
        )
        bars = Progress(*columns, console=console, refresh_per_second=3, redirect_stdout=False)
        with bars:
            yield _Bars(bars).show
