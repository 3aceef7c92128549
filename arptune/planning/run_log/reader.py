"""Reading one file of runs. It keeps the rows in compact arrays, since a log may have millions."""

import math
from array import array
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from functools import cache, partial
from itertools import chain, islice
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from arptune.base.errors import InputError, brief_repr, list_text, unknown_name_error
from arptune.base.limits import MAX_BUDGET, MAX_LOG_BYTES, MAX_LOG_LINES
from arptune.base.text_lines import check_size, numbered_lines, split_rows
from arptune.planning.run_log.cells import (
    is_missing,
    normalise_setting_value,
    read_number,
    read_objective,
    read_route,
    read_whole_number,
    sanitise_name,
)
from arptune.planning.run_log.layout import NAME_COLUMNS, SETTINGS, Layout, find_layout
from arptune.planning.run_log.logged_run import (
    NO_ASTEROID,
    LoggedInstance,
    LoggedRun,
    RunLog,
    Setting,
    logged_instance,
)
from arptune.problem.instance_names import check_tolerance, parse_instance_name

_FILE_DESCRIPTION = "file of runs"
_LINES_SEARCHED = 200  # for the header
Rows = Iterator[tuple[int, list[str]]]
_RunKey = tuple[Setting, LoggedInstance, int | None, str]


def read_log(path: Path, where: Mapping[str, Any], folder: Path) -> RunLog:
    """Read the rows that have the values of `where`. Tables of orbits lie in `folder`."""
    try:
        check_size(path, _FILE_DESCRIPTION, MAX_LOG_BYTES, MAX_LOG_LINES)
        with _open_rows(path) as (layout, rows):
            reader = _LogReader(path, layout, where, folder)
            first_line = layout.header_line + 1
            for last_line, cells in rows:
                try:
                    if last_line > first_line:
                        layout.check_quotes(cells)
                    reader.add(last_line, cells)
                except InputError as error:
                    raise InputError(f"line {first_line}: {error}") from None
                first_line = last_line + 1
        return reader.finish()
    except InputError as error:
        joint = ", " if str(error).startswith("line") else ": "
        raise InputError(f"{path}{joint}{error}") from None


@contextmanager
def _open_rows(path: Path) -> Iterator[tuple[Layout, Rows]]:
    """Open a file, and yield its layout and the numbered rows below its header."""
    with closing(numbered_lines(path, _FILE_DESCRIPTION, MAX_LOG_BYTES)) as lines:
        head = list(islice(lines, _LINES_SEARCHED))
        layout = find_layout(head)
        yield layout, split_rows(chain(head[layout.header_line :], lines), layout.delimiter)


class _RunRows:
    """The rows of one run, in the order of the file."""

    __slots__ = ("evaluations", "first", "last", "lines", "n", "objectives", "others", "routes")

    def __init__(self, n: int, cells: list[str]) -> None:
        self.n, self.first, self.last = n, cells, cells
        self.lines, self.evaluations = array("l"), array("l")
        self.objectives, self.routes = array("d"), array("H")
        self.others = array("q")
        """A hash of each row's unknown columns. A row only repeats another if these agree too."""


class _LogReader:
    """Sorts the rows of one file into runs, and checks each cell that is used."""

    def __init__(self, path: Path, layout: Layout, where: Mapping[str, Any], folder: Path) -> None:
        self._path, self._layout, self._columns = path, layout, layout.columns
        self._log = RunLog(str(path), [layout.headings[each] for each in layout.unknown_columns])
        self._conditions = [self._where_condition(name, value) for name, value in where.items()]
        self._instance_named = cache(partial(logged_instance, folder=folder))
        identifying = ("instance", "seed", "run", *SETTINGS)
        self._identifying = [layout.columns[each] for each in identifying if each in layout.columns]
        self._unknown = self._steady = layout.unknown_columns
        """`_steady` keeps the unknown columns that have not yet changed within a run."""
        self._runs: dict[_RunKey, _RunRows] = {}
        self._current: _RunRows | None = None
        self._first_lines: dict[int, int] = {}
        """The first line whose route counts from 0, and the first whose route counts from 1."""
        self._has_rows = False

    def _where_condition(self, name: str, value: Any) -> tuple[int, Callable[[str], bool]]:
        """The column that one entry of `where` names, and a test for that column's cells."""
        if (column := self._layout.column_named(name)) is None:
            raise unknown_name_error("column in `where`", name, filter(None, self._layout.headings))
        wanted = normalise_setting_value(str(value)).casefold()
        return column, cache(lambda cell: normalise_setting_value(cell).casefold() == wanted)

    def add(self, line: int, cells: list[str]) -> None:
        """Add a row to its run, unless it is a comment, holds no data or fails `where`."""
        if self._layout.is_comment(cells):
            self._log.commented_rows += len(cells) == len(self._layout.headings) and bool(
                parse_instance_name(cells[self._columns["instance"]].lstrip("# "))
            )
            return
        if not self._layout.is_data(cells):
            return
        columns, self._has_rows = self._columns, True
        if len(cells) != len(self._layout.headings):
            cells = self._layout.fit_to_header(cells)
        for column, is_wanted in self._conditions:
            if not is_wanted(cells[column]):
                return
        run = self._run_of(cells)
        run.lines.append(line)
        run.evaluations.append(
            self._read_evaluation_number(cells) if "evaluation" in columns else 1
        )
        if "objective" in columns:
            run.objectives.append(read_objective(cells[columns["objective"]]))
        if "route" in columns:
            run.routes.extend(self._read_route(cells[columns["route"]], run.n, line))
        run.others.append(hash(tuple(map(cells.__getitem__, self._unknown))))
        self._steady = [each for each in self._steady if cells[each] == run.first[each]]
        run.last = cells

    def _run_of(self, cells: list[str]) -> _RunRows:
        """The run that a row belongs to. That is mostly the run of the row before."""
        run = self._current
        if not run or any(cells[each] != run.last[each] for each in self._identifying):
            key = self._run_key(cells)
            if key not in self._runs:
                self._runs[key] = _RunRows(key[1].n, cells)
            run = self._current = self._runs[key]
        return run

    def _run_key(self, cells: list[str]) -> _RunKey:
        given = {field: cells[column] for field, column in self._columns.items()}
        if not given["instance"]:
            raise InputError("the instance is missing. Write it in every row.")
        seed = read_whole_number(given["seed"], "the seed") if "seed" in given else None
        setting = tuple(
            (name, _setting_value(name, given[name]))
            for name in SETTINGS
            if given.get(name) and (name in NAME_COLUMNS or not is_missing(given[name]))
        )
        instance = self._instance_named(sanitise_name(given["instance"]))
        return setting, instance, seed, normalise_setting_value(given.get("run", ""))

    def _read_evaluation_number(self, cells: list[str]) -> int:
        cell = cells[self._columns["evaluation"]]
        if (number := read_whole_number(cell, "the evaluation's number")) > MAX_BUDGET:
            raise InputError(
                f"a run may have at most {MAX_BUDGET:,} evaluations. Remove the later rows of "
                "this run."
            )
        return number

    def _read_route(self, cell: str, n: int, line: int) -> list[int]:
        if len(cell) < 5 and is_missing(cell):
            return [NO_ASTEROID] * n
        route, first = read_route(cell, n)
        self._first_lines.setdefault(first, line)
        if len(self._first_lines) > 1:
            raise InputError(
                f"this route numbers the asteroids from {first}, but the route in line "
                f"{self._first_lines[1 - first]} numbers them from {1 - first}. Use the same "
                "numbering throughout the file."
            )
        return route

    def finish(self) -> RunLog:
        """Put each run's rows in order, and check them against each other."""
        if not self._has_rows:
            raise InputError(
                "the file has a header but no rows of data. Lines that start with # count as "
                "comments. Check that it is the right file."
            )
        log = self._log
        log.asteroids_from_one = 1 in self._first_lines
        from_zero = {key[0] for key, run in self._runs.items() if 0 in run.evaluations}
        for key in list(self._runs):  # the raw rows are freed as we go
            log.runs.append(self._build_logged_run(key, self._runs.pop(key), key[0] in from_zero))
        return log

    def _build_logged_run(self, key: _RunKey, run: _RunRows, from_zero: bool) -> LoggedRun:
        """Sort a run's rows by evaluation, drop repeated rows, and refuse conflicting ones."""
        order = np.argsort(run.evaluations, kind="stable")
        lines, evaluations = np.array(run.lines)[order], np.array(run.evaluations)[order]
        objectives = np.array(run.objectives or [math.nan] * len(order))[order]
        routes = np.array(run.routes, np.uint16).reshape(-1, run.n)
        routes = routes[order] if len(routes) else np.full((len(order), 1), NO_ASTEROID, np.uint16)
        lacks_route, lacks_objective = routes[:, 0] == NO_ASTEROID, np.isnan(objectives)
        # A run with no objectives at all has them computed from its routes.
        if (incomplete := lacks_route if lacks_objective.all() else lacks_objective).any():
            raise InputError(
                f"line {lines[incomplete][0]}: the objective is missing. Fill it in, or remove "
                "the line."
            )
        routes[~lacks_route] -= np.uint16(self._log.asteroids_from_one)
        kept = np.append(True, np.diff(evaluations) > 0)
        others = np.array(run.others)[order]
        for row in np.flatnonzero(~kept):
            is_same = np.isclose(objectives[row - 1], objectives[row], 1e-12, equal_nan=True)
            is_same &= others[row - 1] == others[row]
            if not (is_same and np.array_equal(routes[row - 1], routes[row])):
                self._refuse_conflicting_rows(lines[row - 1], lines[row])
        self._log.repeated_rows += int((~kept).sum())
        evaluations = evaluations[kept] + from_zero
        is_numbered = "evaluation" in self._columns
        return LoggedRun(
            self._log.file,
            *key,
            lines=lines[kept],
            evaluations=evaluations if is_numbered else None,
            objectives=None if lacks_objective.all() else objectives[kept],
            routes=None if lacks_route.all() else routes[kept],
            length=int(evaluations[-1]) if is_numbered else self._read_evaluation_count(run),
            counted_from_zero=from_zero,
            seconds=self._read_seconds(run),
            other_columns={self._layout.headings[each]: run.first[each] for each in self._steady},
        )

    def _read_evaluation_count(self, run: _RunRows) -> int | None:
        if "evaluations" not in self._columns:
            return None
        cell = run.last[self._columns["evaluations"]]
        what = f"line {run.lines[-1]}: the number of evaluations"
        return None if is_missing(cell) else read_whole_number(cell, what)

    def _read_seconds(self, run: _RunRows) -> float:
        """Read a run's time. It is only reported, so one that cannot be read becomes NaN."""
        cell = run.last[self._columns["seconds"]] if "seconds" in self._columns else ""
        try:
            return read_objective(cell)
        except InputError:
            return math.nan

    def _refuse_conflicting_rows(self, one: int, other: int) -> NoReturn:
        """Raise the error for two different rows on one evaluation of a run."""
        with _open_rows(self._path) as (layout, rows):
            first, second = (
                layout.fit_to_header(cells) for line, cells in rows if line in (one, other)
            )
        differing = [
            brief_repr(layout.headings[place])
            for place in self._unknown
            if first[place] != second[place]
        ]
        remedies = [
            "If the rows belong to different runs, give each run a different number in a column "
            "`seed`."
        ]
        if "evaluation" not in self._columns:
            remedies.append(
                "If the rows are steps of one run, number them in a column `evaluation`."
            )
        if differing:
            remedies.append(
                f"The rows differ in {list_text(differing[:5])}. If they belong to different "
                "settings of the solver, select one setting with the contender's key `where`."
            )
        same = "the same evaluation of one run" if "evaluation" in self._columns else "one run"
        raise InputError(
            f"lines {one} and {other} are different rows for {same}. {' '.join(remedies)}"
        )


def _setting_value(name: str, cell: str) -> str:
    """Check a cell of a setting's column, and return it in one standard spelling."""
    if name == "budget":
        if not 1 <= (budget := read_whole_number(cell, "the budget")) <= MAX_BUDGET:
            raise InputError(f"the budget must be from 1 to {MAX_BUDGET:,}. Correct it.")
        return str(budget)
    if name == "tolerance":
        check_tolerance(read_number(cell) or cell)
    return sanitise_name(cell) if name in NAME_COLUMNS else normalise_setting_value(cell).lower()
