"""Where progress is shown: as a bar in a terminal or a notebook, and as lines in a log file."""

import html
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from rich.console import Console, RenderableType
from rich.progress import (
    BarColumn,
    Progress,
    TaskProgressColumn,
    TextColumn,
    TimeRemainingColumn,
)
from rich.text import Text

from arptune.base.notebook import in_notebook

_LEAST_SECONDS_APART, _MOST_SECONDS_APART = 1, 60
_NOTEBOOK_SECONDS_APART = 0.3


class ProgressOutput:
    """Where the progress of one job goes. This base class shows nothing."""

    def say(self, message: str) -> None:
        """Show a message that stays."""

    def show(self, job: str, share: float, note: str, detail: str = "") -> None:
        """Show the share of the job that is done, with a note beside it and a detail below."""


class _BarWithDetail(Progress):
    """A terminal's bar, with a line of text below it."""

    detail = ""

    def get_renderables(self) -> Iterable[RenderableType]:
        yield from super().get_renderables()
        if self.detail:
            yield Text(self.detail)


class _TerminalOutput(ProgressOutput):
    """Shows progress in a terminal, as one bar that is redrawn in place."""

    def __init__(self, bar: _BarWithDetail) -> None:
        self._bar = bar

    def say(self, message: str) -> None:
        self._bar.console.print(Text(message))

    def show(self, job: str, share: float, note: str, detail: str = "") -> None:
        bar = self._bar
        task = bar.task_ids[0] if bar.task_ids else bar.add_task(job, total=1, note="")
        bar.detail = detail
        bar.update(task, completed=share, note=note)


class _LogFileOutput(ProgressOutput):
    """Shows progress in a log file, as a line at the start, at each tenth, and now and then."""

    def __init__(self) -> None:
        self._began = self._said_at = time.monotonic()
        self._tenths = -1

    def say(self, message: str) -> None:
        print(message, file=sys.stderr, flush=True)

    def show(self, job: str, share: float, note: str, detail: str = "") -> None:
        now, tenths = time.monotonic(), int(10 * share)
        silent_for = now - self._said_at
        due = self._tenths < 0 or tenths == 10 or silent_for > _LEAST_SECONDS_APART
        if (tenths > self._tenths and due) or silent_for > _MOST_SECONDS_APART:
            self._said_at, self._tenths = now, tenths
            self.say(f"[{now - self._began:.0f} s] {_progress_line(job, share, note, detail)}")


class _NotebookOutput(ProgressOutput):
    """Shows progress in a notebook, as one output that is replaced in place, without widgets."""

    def __init__(self) -> None:
        self._message = ""
        self._output: Any = None
        self._drawn_at = 0.0

    def say(self, message: str) -> None:
        self._message = message
        self._draw(_paragraph(message), message)

    def show(self, job: str, share: float, note: str, detail: str = "") -> None:
        if share == 1 or time.monotonic() - self._drawn_at > _NOTEBOOK_SECONDS_APART:
            line = _progress_line(job, share, note, detail)
            message = _paragraph(self._message) if self._message else ""
            bar = f'<div><progress value="{share:.3f}"></progress> {html.escape(line)}</div>'
            self._draw(message + bar, f"{self._message}\n{line}".lstrip())
            self._drawn_at = time.monotonic()

    def _draw(self, markup: str, text: str) -> None:
        from IPython.display import display

        forms = {"text/html": markup, "text/plain": text}
        if self._output:
            self._output.update(forms, raw=True)
        else:
            self._output = display(forms, raw=True, display_id=True)


def _paragraph(message: str) -> str:
    """A message in HTML, with its line breaks kept."""
    return f'<p style="white-space: pre-wrap">{html.escape(message)}</p>'


def _progress_line(job: str, share: float, note: str, detail: str) -> str:
    line = f"{job}: {share:.0%}, {note}" if note else f"{job}: {share:.0%}"
    return f"{line}. {detail}" if detail else line


@contextmanager
def progress_output(shown: bool, with_time_left: bool = False) -> Iterator[ProgressOutput]:
    """Open the display that suits where the program runs, or a silent one unless `shown`.

    With `with_time_left`, a terminal's bar estimates the time left from its recent speed.
    """
    console = Console(stderr=True)
    if not shown:
        yield ProgressOutput()
    elif in_notebook():
        yield _NotebookOutput()
    elif not console.is_interactive:
        yield _LogFileOutput()
    else:
        time_left = TimeRemainingColumn(compact=True, elapsed_when_finished=True)
        columns = (
            TextColumn("{task.description}"),
            BarColumn(16),
            TaskProgressColumn(),
            *([time_left] if with_time_left else []),
            TextColumn("{task.fields[note]}", markup=False),
        )
        with _BarWithDetail(
            *columns, console=console, refresh_per_second=3, redirect_stdout=False
        ) as bar:
            yield _TerminalOutput(bar)
