"""Reading the rows of a table whose columns are known."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from arptune.base.errors import InputError, counted
from arptune.base.text_lines import Line, split_rows
from arptune.problem.element_table.cells import SPACES, cut, is_comment, is_rule, split
from arptune.problem.element_table.values import ELEMENTS, Row, Units, is_sound


@dataclass
class ColumnLayout:
    lines_above: int
    separator: str
    width: int
    columns: dict[str, int]
    """The place of each element, and of the name if there is one."""
    starts: list[int] = field(default_factory=list)
    """Where each column starts, in a table of fixed width."""
    units: Units = field(default_factory=dict)
    assumptions: list[str] = field(default_factory=list)
    """What the table left open, as warnings. Reading the rows may add to them."""
    _met_uneven_row: bool = False

    def rows(self, lines: Iterable[Line]) -> Iterator[Row]:
        kept = (line for line in lines if not is_rule(line[1]) and not is_comment(line[1]))
        if self.separator == SPACES:
            yield from (self._spaced_row(*line) for line in kept)
            return
        for number, cells in split_rows(kept, self.separator):
            if any(cells[self.width :]):
                raise InputError(
                    f"line {number} has {counted(len(cells), 'column')} where {self.width} are "
                    "expected. Quote any name that holds the separator, and use semicolons with "
                    "decimal commas."
                )
            if any(cells):
                yield self._row(number, cells)

    def _row(self, number: int, cells: list[str]) -> Row:
        cells = cells + [""] * (self.width - len(cells))
        name = cells[self.columns["name"]] if "name" in self.columns else ""
        return Row(number, name, [cells[self.columns[key]] for key in ELEMENTS])

    def _spaced_row(self, number: int, line: str) -> Row:
        if cells := cut(line, self.starts):
            return self._row(number, cells)
        cells = split(line, SPACES)
        if len(cells) > self.width:
            cells = self._with_whole_name(number, cells)
        if len(cells) != self.width and not self._met_uneven_row:
            self._met_uneven_row = True
            self.assumptions.append(
                f"line {number} has {counted(len(cells), 'cell')} for {self.width} columns, and "
                "they are assumed to match from the left. To be sure, separate the cells by commas."
            )
        return self._row(number, cells)

    def _with_whole_name(self, number: int, cells: list[str]) -> list[str]:
        """A name may have spaces. It takes as many spare words as leave a sound orbit."""
        if (first := self.columns.get("name")) is None:
            return cells
        for spare in range(len(cells) - self.width, 0, -1):
            name = " ".join(cells[first : first + spare + 1])
            joined = [*cells[:first], name, *cells[first + spare + 1 :]]
            if not re.search(r"\d\.\d", name) and is_sound(self._row(number, joined), self.units):
                return joined
        return cells
