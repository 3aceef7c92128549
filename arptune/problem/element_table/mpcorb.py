"""Reads the Minor Planet Center's one-line format of orbits, as in MPCORB.DAT."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cache

from arptune.base.errors import InputError
from arptune.base.text_lines import Line
from arptune.problem.element_table.values import Row, Units, first_row_index
from arptune.problem.route import mjd_of

_ROW = re.compile(
    r"(?P<packed_name>.{7}) .{11} (?P<epoch>[I-O]\d\d[1-9A-C][1-9A-V]) (?P<ma>.{9})  (?P<w>.{9})  "
    r"(?P<om>.{9})  (?P<i>.{9})  (?P<e>.{9}) .{11} (?P<a>.{11})(?: |$)"
)
_READABLE_NAME = slice(166, 194)


@dataclass
class MpcorbLayout:
    """The layout of a table in MPCORB's fixed columns. It is used like a `ColumnLayout`."""

    lines_above: int
    units: Units = field(default_factory=lambda: {"ma": "deg"})
    assumptions: list[str] = field(default_factory=list)

    def rows(self, lines: Iterable[Line]) -> Iterator[Row]:
        """Yield each asteroid's row, and refuse a line that is not in MPCORB's columns."""
        for number, line in lines:
            if found := _ROW.match(line):
                others = map(str.strip, found.group("a", "e", "i", "om", "w", "ma"))
                name = line[_READABLE_NAME].strip() or found["packed_name"]
                yield Row(number, name, [_unpack_epoch(found["epoch"]), *others])
            elif line.strip() and not line.startswith("#"):
                raise InputError(
                    f"line {number} is not in the MPCORB format, although other rows are. Correct "
                    "or remove the line. If it is the last line, the download may be incomplete."
                )


def find_layout(head: list[Line]) -> MpcorbLayout | None:
    """Return the layout if one of the file's first lines is an MPCORB row, and otherwise None."""
    for index, (_, line) in enumerate(head):
        if _ROW.match(line):
            return MpcorbLayout(first_row_index(head, index))
    return None


@cache
def _unpack_epoch(epoch: str) -> str:
    """Convert a packed epoch to the text of its MJD.

    K24AH is 2024-10-17: century, year, month and day, with letters for 10 and up.
    """
    century, month, day = (int(epoch[place], 36) for place in (0, 3, 4))
    try:
        return str(mjd_of(date(100 * century + int(epoch[1:3]), month, day)))
    except ValueError:  # no such day, which is refused like any faulty cell
        return epoch
