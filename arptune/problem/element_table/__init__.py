"""Reads users' own tables of orbital elements.

`mpcorb.py` recognises the Minor Planet Center's format. For any other table, `layout.py` finds the
header with the help of `cells.py` and `headings.py`, and `rows.py` reads the rows. In both cases,
`values.py` then converts and checks the numbers.
"""

import logging
import math
import re
from contextlib import closing
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path

import numpy as np

from arptune.base.errors import InputError
from arptune.base.limits import MAX_TABLE_BYTES, MAX_TABLE_ROWS
from arptune.base.text_lines import numbered_lines
from arptune.problem.element_table import mpcorb
from arptune.problem.element_table.layout import find_layout
from arptune.problem.element_table.values import Row, parse_elements

log = logging.getLogger(__name__)
_LINES_SEARCHED = 1_000  # for the header and the first row
_ROWS_AT_ONCE = 10_000

NamesAndElements = tuple[tuple[str, ...], np.ndarray]


def read_table(path: Path) -> NamesAndElements:
    """Read a table, and return its asteroids' names and their orbital elements.

    Each row has the epoch (MJD), a (AU), e, and in degrees i, node, periapsis and mean anomaly. The
    result is cached until the file changes.
    """
    status = path.stat()
    return _read_cached(path, (status.st_ino, status.st_mtime_ns, status.st_size))


@lru_cache(maxsize=4)
def _read_cached(path: Path, _version: object) -> NamesAndElements:
    """Parse a table, and warn about what had to be assumed. `_version` is only a cache key."""
    names: list[str] = []
    blocks = []
    try:
        with closing(numbered_lines(path, "table of elements", MAX_TABLE_BYTES)) as lines:
            head = list(islice(lines, _LINES_SEARCHED))
            layout = mpcorb.find_layout(head) or find_layout(head)
            rows = layout.rows(chain(head[layout.lines_above :], lines))
            while block := list(islice(rows, _ROWS_AT_ONCE)):
                blocks.append(parse_elements(block, layout.units))
                names += [
                    _clean_name(row) or f"row {i}" for i, row in enumerate(block, len(names) + 1)
                ]
                if len(names) > MAX_TABLE_ROWS:
                    raise InputError(
                        f"the table has more than {MAX_TABLE_ROWS:,} rows. Save fewer rows in a "
                        "new file, and use that file."
                    )
        if not names:
            raise InputError(
                "the table has a header but no asteroids. Add one row for each asteroid."
            )
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    elements = np.concatenate(blocks)
    for assumption in layout.assumptions:
        log.warning(f"{path}: {assumption}")
    if not layout.units.get("ma") and _looks_like_radians(elements):
        log.warning(
            f"{path}: no angle exceeds 2π, so the angles may be in radians, but arptune reads "
            'them as degrees. State the unit in the heading of each angle, as in "M (rad)" or "M '
            '(deg)".'
        )
    return tuple(names), elements


def _looks_like_radians(elements: np.ndarray) -> bool:
    """Return whether the angles are all within 2π, and not all zero, which suggests radians."""
    return 0 < np.abs(elements[:, 3:]).max() <= math.tau


def _clean_name(row: Row) -> str:
    """Return a row's name without quotes, control characters or a ".0" after an id."""
    name = row.name
    if not name.isprintable():
        name = re.sub(r"\x1b\[[\d;]*m|[\x00-\x1f\x7f-\x9f]", " ", name)
    name = " ".join(name.split())
    if len(name) > 1 and name[0] == name[-1] == "'":
        name = name[1:-1].strip()
    return re.sub(r"^(\d+)[.,]0+$", r"\1", name) if name.endswith("0") else name
