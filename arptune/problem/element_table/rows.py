"""Reading the rows of a table whose columns are known."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from arptune.base.errors import InputError, count_text
from arptune.base.text_lines import Line, split_rows
from arptune.problem.element_table.cells import (
    SPACES,
    cut_at_columns,
    is_comment,
    is_rule,
    split_cells,
)
from arptune.problem.element_table.values import ELEMENTS, Row, Units, is_valid_orbit


@dataclass
class ColumnLayout:
    """Describes how a table's lines split into cells and what each column holds, and reads rows."""

    lines_above: int
    """The number of lines before the first row."""
    separator: str
    width: int
    """The number of columns."""
    columns: dict[str, int]
    """The column index of each element, and of the name if there is one."""
    starts: list[int] = field(default_factory=list)
    """Where each column starts, in a table of fixed width."""
    units: Units = field(default_factory=dict)
    assumptions: list[str] = field(default_factory=list)
    """Warnings about what had to be assumed. Reading the rows may add to them."""
    _met_uneven_row: bool = False

    def rows(self, lines: Iterable[Line]) -> Iterator[Row]:
        """Yield each asteroid's row, skipping rules, comments and empty rows."""
        kept = (line for line in lines if not is_rule(line[1]) and not is_comment(line[1]))
        if self.separator == SPACES:
            yield from (self._read_spaced_row(*line) for line in kept)
            return
        for number, cells in split_rows(kept, self.separator):
            if any(cells[self.width :]):
                raise InputError(
                    f"line {number} has {count_text(len(cells), 'column')} where {self.width} are "
                    "expected. Put quotes around any name that contains the separator. If the "
                    "numbers have decimal commas, separate the cells with semicolons."
                )
            if any(cells):
                yield self._build_row(number, cells)

    def _build_row(self, number: int, cells: list[str]) -> Row:
        """Pick the name and the elements out of a line's cells."""
        cells = cells + [""] * (self.width - len(cells))
        name = cells[self.columns["name"]] if "name" in self.columns else ""
        return Row(number, name, [cells[self.columns[key]] for key in ELEMENTS])

    def _read_spaced_row(self, number: int, line: str) -> Row:
        """Read a line whose cells are separated by spaces, or stand in fixed columns."""
        if cells := cut_at_columns(line, self.starts):
            return self._build_row(number, cells)
        cells = split_cells(line, SPACES)
        if len(cells) > self.width:
            cells = self._join_name_words(number, cells)
        if len(cells) != self.width and not self._met_uneven_row:
            self._met_uneven_row = True
            self.assumptions.append(
                f"line {number} has {count_text(len(cells), 'cell')}, but the table has "
                f"{self.width} columns. arptune assigns the cells to the columns from the left. "
                "To avoid mistakes, separate the cells with commas."
            )
        return self._build_row(number, cells)

    def _join_name_words(self, number: int, cells: list[str]) -> list[str]:
        """Join the words of a name that has spaces into one cell.

        The name takes as many of the surplus words as it can while the rest is a valid orbit.
        """
        if (first := self.columns.get("name")) is None:
            return cells
        for spare in range(len(cells) - self.width, 0, -1):
            name = " ".join(cells[first : first + spare + 1])
            joined = [*cells[:first], name, *cells[first + spare + 1 :]]
            if not re.search(r"\d\.\d", name) and is_valid_orbit(
                self._build_row(number, joined), self.units
            ):
                return joined
        return cells
