"""Finding the header of a file of runs, and the meaning of its columns."""

import re
from contextlib import suppress
from dataclasses import dataclass

from arptune.base.errors import InputError, brief_repr, count_text
from arptune.base.text_lines import Line, split_rows
from arptune.planning.run_log.cells import is_part_of_a_route

# Each field with its headings: that of our runs.csv first, then that of the benchmark's authors.
_RESULTS = {
    "instance": ("instance",),
    "seed": ("seed",),
    "run": ("run",),
    "route": ("route", "x"),
    "objective": ("objective", "Fitness"),
    "evaluation": ("evaluation", "Function evaluations"),
    "evaluations": ("evaluations",),
    "seconds": ("seconds", "run_time"),
}
NAME_COLUMNS = ("group", "contender", "solver")
PARAMETERS = ("m_ini", "budgetGA", "eval_ranks", "ratio_samples_learn", "weight_mass_learn")
"""The solvers' parameters in the logs of the benchmark's authors."""
SETTINGS = (*NAME_COLUMNS, "init", "budget", "tolerance", *PARAMETERS)
"""Runs that differ in any of these columns belong to different contenders."""
_HEADINGS = _RESULTS | {name: (name,) for name in SETTINGS} | {"solver": ("solver", "algorithm")}
_DIGIT = re.compile(r"\d")
_ROW_NUMBERS = ("", "x", "index", "row", "unnamed0")  # as R and pandas head them
_SPREADSHEET_ERROR = re.compile(r"#(N/?[AV]|[A-Z/0]+[!?])")
_DELIMITERS = (",", ";", "\t", "|", " ")


@dataclass(frozen=True)
class Layout:
    """Where a file's header is, how its cells are separated, and which column holds which field."""

    header_line: int
    delimiter: str
    headings: list[str]
    columns: dict[str, int]

    def column_named(self, name: str) -> int | None:
        """The column that has this heading in the file, or that holds the field of this name."""
        headings = list(map(_heading_key, self.headings))
        return (
            headings.index(_heading_key(name))
            if _heading_key(name) in headings
            else self.columns.get(name)
        )

    @property
    def unknown_columns(self) -> list[int]:
        """The columns that we do not use, without those that only number the rows."""
        others = sorted(set(range(len(self.headings))) - set(self.columns.values()))
        return [each for each in others if _heading_key(self.headings[each]) not in _ROW_NUMBERS]

    def is_comment(self, cells: list[str]) -> bool:
        """Whether a row starts with a # that is no spreadsheet's error and no part of a name."""
        if not (cells and cells[0].startswith("#")) or _SPREADSHEET_ERROR.fullmatch(cells[0]):
            return False
        is_name = 0 in map(self.columns.get, NAME_COLUMNS) and not cells[0].startswith("# ")
        return not (is_name and len(cells) == len(self.headings))

    def is_data(self, cells: list[str]) -> bool:
        """Whether a row may hold a result. An empty row, a row of units or a header does not."""
        place = self.columns["instance"]
        is_header = cells[place : place + 1] == self.headings[place : place + 1]
        if not is_header and any(map(_DIGIT.search, cells)):
            return True
        keys, own_keys = (
            list(filter(None, map(_heading_key, row))) for row in (cells, self.headings)
        )
        if _is_header(cells) and keys != own_keys:
            raise InputError(
                "this is a second header, and its columns differ from those of the header in line "
                f"{self.header_line}. Save the two parts as separate files."
            )
        return False

    def check_quotes(self, cells: list[str]) -> None:
        """Refuse a row of several lines if a stray quote has swallowed the next rows."""
        for place, cell in enumerate(cells):
            is_whole_row = cell.count(self.delimiter) >= len(self.headings) - 1
            if is_whole_row and place != self.columns.get("route"):
                raise InputError("a quote is not closed on this line. Close it, or remove it.")

    def fit_to_header(self, cells: list[str]) -> list[str]:
        """Return the row with one cell for each heading.

        Only empty or unused cells may be extra or missing. A route that the delimiter split is
        joined again.
        """
        width, filled = len(self.headings), len(cells)
        if max(self.columns.values()) < filled <= width:
            return cells + [""] * (width - filled)
        while filled and not cells[filled - 1]:
            filled -= 1
        is_padded = filled <= width < len(cells) and not self._has_split_objective(cells)
        if is_padded and not self._route_parts(cells, len(cells) - width):
            return cells[:width]
        for surplus in (len(cells) - width, filled - width):
            if parts := self._route_parts(cells, surplus):
                start = self.columns["route"]
                return [*cells[:start], " ".join(parts), *cells[start + len(parts) :]][:width]
        remedy = "Complete the line or remove it."
        if len(cells) > width:
            remedy = f"Put quotes around any cell that holds {self.delimiter!r}."
        raise InputError(
            f"this line has {count_text(len(cells), 'cell')}, but the header has {width}. {remedy}"
        )

    def _has_split_objective(self, cells: list[str]) -> bool:
        """Whether the objective looks like 446,8 that was cut in two at its decimal comma."""
        parts = cells[self.columns.get("objective", len(cells)) :][:2]
        return self.delimiter == "," and len(parts) == 2 and all(map(str.isdecimal, parts))

    def _route_parts(self, cells: list[str], surplus: int) -> list[str]:
        """The cells of a route that has the delimiter between its numbers, if there is one."""
        if surplus < 1 or "route" not in self.columns:
            return []
        parts = cells[self.columns["route"] :][: surplus + 1]
        return parts if all(map(is_part_of_a_route, parts)) else []


def find_layout(head: list[Line]) -> Layout:
    """The layout of the first line that has the headings which a file of runs needs."""
    nearest = None
    for number, line in head:
        for delimiter in _DELIMITERS:
            headings = _split_line(line, delimiter)
            if _is_header(headings):
                may_be_prose = delimiter == " " or line.startswith("#")
                if not (may_be_prose and _has_header_before_data(head[number:])):
                    return Layout(number, delimiter, headings, _column_by_field(headings, number))
            elif len(fields := _fields_in(headings)) > 1:
                nearest = nearest or (number, fields)
    if not any(line.strip() for _, line in head):
        raise InputError("the file is empty. Check that it is the right file.")
    needs = (
        "a column `instance`, and a column `objective` (also called `Fitness`) or `route` (also "
        "called `x`)"
    )
    if nearest:
        lacks = "`objective` or `route`" if "instance" in nearest[1] else "`instance`"
        raise InputError(
            f"line {nearest[0]}: the header has no column {lacks}. A file of runs needs {needs}. "
            "Add the column, or rename it."
        )
    raise InputError(
        f"no header was found in lines 1 to {len(head):,}. Add a line of headings with {needs}."
    )


def _fields_in(headings: list[str]) -> set[str]:
    return {field for field in _HEADINGS if _columns_for_field(field, headings)}


def _is_header(cells: list[str]) -> bool:
    fields = _fields_in(cells)
    return "instance" in fields and bool(fields & {"objective", "route"})


def _has_header_before_data(lines: list[Line]) -> bool:
    """Whether a header follows. A title or a comment above it may name the columns in passing."""
    for _, line in lines:
        if any(_is_header(_split_line(line, delimiter)) for delimiter in _DELIMITERS):
            return True
        if not line.startswith("#") and re.search(r"\d_\d", line):  # an instance, so a row
            break
    return False


def _split_line(line: str, delimiter: str) -> list[str]:
    cells: list[str] = []
    with suppress(InputError):
        cells = next(split_rows([(0, line)], delimiter))[1]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _heading_key(heading: str) -> str:
    """A heading without its letter case, its punctuation and any unit in brackets."""
    return re.sub(r"\(.*\)$|\[.*\]$|[\W_]", "", heading.casefold())


def _columns_for_field(field: str, headings: list[str]) -> list[int]:
    keys = set(map(_heading_key, _HEADINGS[field]))
    return [place for place, heading in enumerate(headings) if _heading_key(heading) in keys]


def _column_by_field(headings: list[str], line: int) -> dict[str, int]:
    """The position of each field's column. Two columns for one field are an error."""
    columns = {}
    for field, usual in _HEADINGS.items():
        places = _columns_for_field(field, headings)
        if len(places) > 1:  # R adds a column X of row numbers, beside the routes in x
            places = [each for each in places if headings[each] != "X" or "x" not in usual]
        if len(places) > 1:
            one, other = (brief_repr(headings[place]) for place in places[:2])
            raise InputError(
                f"line {line}: the columns {one} and {other} could both be the {field}. "
                "Rename or remove one of them."
            )
        if places:
            columns[field] = places[0]
    if "run" in columns and "seed" not in columns:
        columns["seed"] = columns.pop("run")
    return columns
