"""Users' own tables of orbital elements: the GTOC11 layout, or CSV with a header."""

import csv
import math
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from pathlib import Path

import numpy as np

from arptune._errors import InputError, brief
from arptune._files import read_text
from arptune._limits import MAX_TABLE_BYTES

Row = tuple[int, list[str]]

# Each column's accepted headings, best first, in the order of the GTOC11 layout.
_HEADINGS = {
    "name": ("full_name", "name", "pdes", "designation", "id", "spkid"),
    "epoch": ("epoch", "epoch_mjd", "epoch_jd", "mjd", "jd"),
    "a": ("a", "a_au", "semi_major_axis"),
    "e": ("e", "ecc", "eccentricity"),
    "i": ("i", "i_deg", "inc", "incl", "inclination"),
    "om": ("om", "om_deg", "node", "raan"),
    "w": ("w", "w_deg", "peri", "argp"),
    "ma": ("ma", "ma_deg", "m", "mean_anomaly"),
}
_ELEMENTS = list(_HEADINGS)[1:]
_ANGLE = (-360.0, 360.0, "an angle from -360 to 360 degrees")
_RANGES = {
    "epoch": (-math.inf, math.inf, "a Julian or modified Julian date from 1887 to 2406"),
    "a": (0.01, 1e4, "the semi-major axis of an ellipse, from 0.01 to 10,000 AU"),
    "e": (0.0, math.nextafter(1, 0), "the eccentricity of an ellipse, at least 0 and below 1"),
    "i": (0.0, 180.0, "an inclination from 0 to 180 degrees"),
    "om": _ANGLE,
    "w": _ANGLE,
    "ma": _ANGLE,
}
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_LINES_ABOVE_HEADER = 50


def as_mjd(day: float) -> float:
    """A Julian or modified Julian date as the latter; NaN if it is plausible as neither."""
    mjd = day - 2_400_000.5 if day > 2_000_000 else day
    return mjd if 10_000 <= mjd <= 200_000 else math.nan


def read_table(path: Path) -> tuple[tuple[str, ...], np.ndarray]:
    """The names, and rows of epoch (MJD), a, e, i, node, periapsis and mean anomaly."""
    status = path.stat()
    return _read(path, (status.st_ino, status.st_mtime_ns, status.st_size))


@lru_cache(maxsize=4)
def _read(path: Path, _version: object) -> tuple[tuple[str, ...], np.ndarray]:
    lines = read_text(path, "table of elements", MAX_TABLE_BYTES).split("\n")
    names, elements = [], []
    try:
        columns, width, rows = _layout(lines)
        for line, cells in rows:
            if any(cells[width:]):
                raise InputError(
                    f"line {line} has {len(cells)} columns where {width} are expected. Quote any "
                    "name that holds the separator, and use semicolons with decimal commas."
                )
            cells = cells + [""] * (width - len(cells))
            elements.append([_value(cells[columns[key]], key, line) for key in _ELEMENTS])
            name = cells[columns["name"]] if "name" in columns else ""
            names.append(_name(name) or f"row {len(elements)}")
        if not elements:
            raise InputError("there is a header but no asteroid. Add one row for each.")
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return tuple(names), np.array(elements)


def _layout(lines: list[str]) -> tuple[dict[str, int], int, Iterator[Row]]:
    """Each column's position, the number of columns, and the rows of data."""
    nearest: tuple[int, int, dict[str, int]] = (0, 0, {})
    for number, line in enumerate(islice(lines, _LINES_ABOVE_HEADER), start=1):
        for separator in ",;\t| ":
            cells = _split(line, separator)
            columns = _columns(cells)
            if set(_ELEMENTS) <= set(columns):
                headings = [_heading(cell) for cell in cells]
                for key, column in columns.items():
                    if headings.count(headings[column]) > 1:
                        raise InputError(f"line {number} has two columns {key!r}. Remove one.")
                return columns, len(cells), _rows(lines, number, separator)
            if len(columns) > nearest[0]:
                nearest = len(columns), number, columns
            if len(cells) in (8, 9) and all(_NUMBER.fullmatch(_plain(c)) for c in cells[1:]):
                if nearest[0] >= 4:
                    break
                # Walk back, so that a faulty first row is refused and not skipped as a title.
                first = number - 1
                while first and len(re.findall(r"\d[.,]\d", lines[first - 1])) >= 3:
                    first -= 1
                rows = _rows(lines, first, separator)
                return {key: i for i, key in enumerate(_HEADINGS)}, len(cells), rows
    if nearest[0] >= 4:
        missing = ", ".join(key for key in _ELEMENTS if key not in nearest[2])
        raise InputError(
            f"line {nearest[1]}, the header, lacks the column {missing}. "
            "It needs epoch, a (AU), e, and i, om, w, ma (degrees)."
        )
    raise InputError(
        "found neither a header such as full_name,epoch,a,e,i,om,w,ma nor rows in the GTOC11 "
        "layout (id, epoch, a, e, i, om, w, ma, mass). Add the header."
    )


def _split(line: str, separator: str) -> list[str]:
    try:
        return next(_rows([line.rstrip(separator)], 0, separator), (0, []))[1]
    except InputError:
        return []


def _rows(lines: list[str], skip: int, separator: str) -> Iterator[Row]:
    # A comment is a # and a space: "#12" may well be a name.
    text = ("" if re.match(r"#(\s|$)", line) else line for line in islice(lines, skip, None))
    text = ((line.strip() if separator == " " else line) + "\n" for line in text)
    reader = csv.reader(text, delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            if any(cells := [cell.strip() for cell in cells]):
                yield skip + reader.line_num, cells
    except csv.Error as error:
        line = skip + reader.line_num
        raise InputError(f"line {line} is not CSV ({error}). Check its quotes.") from None


def _heading(cell: str) -> str:
    return re.sub(r"[^a-z0-9]+", "_", cell.lower()).strip("_")


def _columns(cells: list[str]) -> dict[str, int]:
    headings = [_heading(cell) for cell in cells]
    found = {
        key: [headings.index(heading) for heading in accepted if heading in headings]
        for key, accepted in _HEADINGS.items()
    }
    return {key: places[0] for key, places in found.items() if places}


def _name(cell: str) -> str:
    """Without control characters, or the ".0" that spreadsheets add to an id."""
    words = re.sub(r"\x1b\[[\d;]*m|[\x00-\x1f\x7f-\x9f]", " ", cell).split()
    return re.sub(r"^(\d+)[.,]0+$", r"\1", " ".join(words))


def _plain(cell: str) -> str:
    # A thousands mark read as a decimal comma gives an epoch out of range, which is refused.
    return cell.replace("−", "-").replace(",", ".")


def _value(cell: str, column: str, line: int) -> float:
    low, high, rule = _RANGES[column]
    value = float(_plain(cell)) if _NUMBER.fullmatch(_plain(cell)) else math.nan
    value = as_mjd(value) if column == "epoch" else value
    if not low <= value <= high:
        found = brief(cell) if cell else "nothing"
        raise InputError(
            f"line {line}, column {column}: found {found}, where {rule} is needed. "
            "Correct or remove the row."
        )
    return value
