"""Converts a table's cells to orbital elements, and checks their ranges."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from arptune.base.errors import InputError, brief_repr
from arptune.base.text_lines import Line
from arptune.problem.constants import AU_KM

_ANGLE = (-360.0, 360.0, "an angle from -360 to 360 degrees")
_RANGES = {
    "epoch": (10_000.0, 200_000.0, "a Julian or modified Julian date from 1887 to 2406"),
    "a": (0.01, 1e4, "the semi-major axis of an ellipse, from 0.01 to 10,000 AU"),
    "e": (0.0, math.nextafter(1, 0), "the eccentricity of an ellipse, at least 0 and below 1"),
    "i": (0.0, 180.0, "an inclination from 0 to 180 degrees"),
    "om": _ANGLE,
    "w": _ANGLE,
    "ma": _ANGLE,
}
ELEMENTS = list(_RANGES)
"""The keys of the elements, in order. om is the node, w the periapsis and ma the mean anomaly."""
_LOW, _HIGH = np.array([limits[:2] for limits in _RANGES.values()]).T
# For each unit, the factor and the offset that convert it to MJD, AU or degrees.
CONVERSIONS = {
    "mjd2000": (1.0, 51_544.0),
    "km": (1 / AU_KM, 0.0),
    "m": (1e-3 / AU_KM, 0.0),
    "rad": (180 / math.pi, 0.0),
}
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<mark>[,.'’ \xa0\u202f])[0-9]{3}(?:(?P=mark)[0-9]{3})?)"
    r"(?:(?!(?P=mark))[.,](?P<fraction>[0-9]+))?"
)
_SPELLINGS = str.maketrans(",dD", ".ee")

Units = dict[str, str]
"""The unit of each element for which the table states one."""


class Row(NamedTuple):
    """One asteroid's row of a table, still as text, with the number of its line."""

    line: int
    name: str
    cells: list[str]
    """The elements' cells, in the order of `ELEMENTS`."""


def as_mjd(day: float) -> float:
    """Convert a Julian or modified Julian date to an MJD, or to NaN if it is implausible."""
    mjd = float(_jd_or_mjd_to_mjd(np.array(day)))
    return mjd if _LOW[0] <= mjd <= _HIGH[0] else math.nan


def _jd_or_mjd_to_mjd(days: np.ndarray) -> np.ndarray:
    """Convert the Julian dates among `days` to modified ones, and keep the others as they are."""
    return np.where(days > 2_000_000, days - 2_400_000.5, days)


def parse_number_or_nan(cell: str) -> float:
    """Parse a cell as a number, or return NaN. It may have a decimal comma or Fortran's 1.0D+00."""
    if "_" in cell or not cell.isascii():  # Python would take 1_0, and any script's digits
        cell = cell.replace("−", "-").replace("_", "?").encode("ascii", "replace").decode()
    try:
        return float(cell)
    except ValueError:
        cell = cell.translate(_SPELLINGS)
        return float(cell) if _NUMBER.fullmatch(cell) else math.nan


def parse_number_with_grouped_digits(cell: str) -> float:
    """Parse a cell as an epoch, whose digits a spreadsheet may have grouped.

    No epoch is below 10,000, so the comma in 60,600 cannot be a decimal comma.
    """
    if grouped := _GROUPED.fullmatch(cell):
        return float(f"{grouped['whole'].replace(grouped['mark'], '')}.{grouped['fraction'] or 0}")
    return parse_number_or_nan(cell)


def count_numbers_and_dates(cells: Iterable[str]) -> int:
    return sum(math.isfinite(parse_number_with_grouped_digits(cell)) for cell in cells)


def first_row_index(head: list[Line], sound_row: int) -> int:
    """Return the index in `head` of the table's first row, given the index of a complete row.

    It walks back over lines that look like rows, so that a faulty first row is refused and not
    skipped as a title.
    """
    first = sound_row
    while first and len(re.findall(r"\d[.,]\d", head[first - 1][1])) >= 3:
        first -= 1
    return first


def is_valid_orbit(row: Row, units: Units) -> bool:
    """Return whether all of a row's elements are numbers within their ranges."""
    return not _out_of_range(_convert_rows([row], units)).any()


def parse_elements(rows: list[Row], units: Units) -> np.ndarray:
    """Convert rows to an array of elements, and raise an `InputError` at the first faulty cell."""
    elements = _convert_rows(rows, units)
    for index, column in np.argwhere(_out_of_range(elements))[:1]:
        cell, key = rows[index].cells[column], ELEMENTS[column]
        raise InputError(
            f"line {rows[index].line}, column {key}: found "
            f"{brief_repr(cell) if cell else 'nothing'}, but expected {_RANGES[key][2]}. Correct "
            "or remove the row."
        )
    return elements


def _convert_rows(rows: list[Row], units: Units) -> np.ndarray:
    """Convert rows to an array in MJD, AU and degrees, with NaN for a cell that is no number."""
    elements = np.array(
        [
            [
                parse_number_with_grouped_digits(row.cells[0]),
                *map(parse_number_or_nan, row.cells[1:]),
            ]
            for row in rows
        ]
    )
    for key, unit in units.items():
        if unit in CONVERSIONS:
            factor, offset = CONVERSIONS[unit]
            column = ELEMENTS.index(key)
            with np.errstate(over="ignore"):
                elements[:, column] = elements[:, column] * factor + offset
    elements[:, 0] = _jd_or_mjd_to_mjd(elements[:, 0])
    return elements


def _out_of_range(elements: np.ndarray) -> np.ndarray:
    """Return a mask of the elements that are NaN or outside their ranges."""
    return ~((elements >= _LOW) & (elements <= _HIGH))
