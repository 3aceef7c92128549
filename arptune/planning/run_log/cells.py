"""Reading one cell of a file of runs: a number, a route or a name."""

import math
import re
from contextlib import suppress
from functools import cache
from unicodedata import normalize

from arptune.base.errors import InputError, brief_repr

_MISSING = {"", "na", "n/a", "#n/a", "nan", "none", "null", "-", "[]"}
_DECIMAL_POINT = re.compile(r"[-+]?\d{1,3}(,\d{3})+\.\d+")
_DECIMAL_COMMA = re.compile(r"[-+]?(\d{1,3}(\.\d{3})+|\d*),\d*([eE][-+]?\d+)?")
_GROUPED_DIGITS = re.compile(r"\d{1,3}([.,])\d{3}(\1\d{3})*")
_DIGIT_SPACING = re.compile(r"(?<=\d)[\s'’](?=\d{3})")
# What Python, NumPy, R and MATLAB print around a list and its items.
_ROUTE_WRAPPING = re.compile(r"(np\.u?int\d+|array|\bc)\(|dtype=\w+|[][(){}<'\"]")
_ROUTE_SEPARATOR = re.compile(r"[\s,;|>→]+|(?<=\d)\s*-+>?\s*(?=\d)(?<! -)")


def is_missing(cell: str) -> bool:
    return cell.lower() in _MISSING


def read_number(cell: str) -> float | None:
    """A number with a decimal point or a decimal comma, or None if the cell holds none.

    A lone mark is always taken for the decimal one. If "1,234" meant 1234, that gives an objective
    far too low for any route, which `agreement` refuses.
    """
    if "_" in cell:  # Python would read the instance 10_42 as 1042
        return None
    try:
        value = float(cell)
    except ValueError:
        text, value = _DIGIT_SPACING.sub("", normalize("NFKC", cell)), math.nan
        if _DECIMAL_POINT.fullmatch(text):
            text = text.replace(",", "")
        elif _DECIMAL_COMMA.fullmatch(text):
            text = text.replace(".", "").replace(",", ".")
        with suppress(ValueError):
            value = float(text)
    return None if math.isnan(value) else value


def read_objective(cell: str) -> float:
    """The objective in a cell, or NaN if the cell is empty."""
    if (value := read_number(cell)) is not None:
        return value
    if is_missing(cell):
        return math.nan
    raise InputError(
        f"the objective {brief_repr(cell)} is not a number. Write it as 446.8 or as 446,8, "
        "without a unit or a thousands separator."
    )


def read_whole_number(cell: str, what: str) -> int:
    """Read a seed, a budget or an evaluation's number. `what` names it in an error."""
    digits = cell if cell.isdecimal() else _DIGIT_SPACING.sub("", cell.removeprefix("+"))
    if re.fullmatch(r"[1-9]\d{0,2}[.,]000", digits):
        raise InputError(
            f"{what} {brief_repr(cell)} could mean {digits[:-4]} or {digits[:-4]}000. Write it "
            "without decimals or a thousands separator."
        )
    if not digits.isdecimal():
        digits = re.sub(r"^(\d+)[.,]0*$", r"\1", digits)
        if _GROUPED_DIGITS.fullmatch(digits):
            digits = re.sub("[.,]", "", digits)
    if digits.isdecimal() and len(digits) <= 20:
        return int(digits)
    if (value := read_number(cell)) is not None and 0 <= value < 2**53 and value.is_integer():
        return int(value)  # R writes 100000 as 1e+05
    raise InputError(
        f"{what} must be a whole number of at least 0, not {brief_repr(cell)}. Correct it."
    )


def read_route(cell: str, n: int) -> tuple[list[int], int]:
    """A permutation of n asteroids as it is written, and its lowest number, which is 0 or 1."""
    try:
        route = list(map(int, cell.split()))
    except ValueError:
        words = _ROUTE_SEPARATOR.split(_ROUTE_WRAPPING.sub(" ", cell))
        try:
            route = [int(re.sub(r"\.0*$", "", word)) for word in words if word]
        except ValueError:
            raise InputError(
                f"the route {brief_repr(cell)} is not a list of whole numbers. Write it as 2 0 1 "
                "or as [2, 0, 1]."
            ) from None
    in_order = sorted(route)
    for first in (0, 1):
        if in_order == _consecutive_numbers(first, n):
            return route, first
    fault = f"it has {len(route)} numbers"
    if len(route) == n:
        first = int(n in route and 0 not in route)
        fault = f"it lacks {min(set(_consecutive_numbers(first, n)) - set(route))}"
    raise InputError(
        f"the route {brief_repr(cell)} is not a permutation of this instance's {n} asteroids, "
        f"since {fault}. A route must contain each number from 0 to {n - 1} (or from 1 to {n}) "
        "exactly once."
    )


@cache
def _consecutive_numbers(first: int, n: int) -> list[int]:
    return list(range(first, first + n))


def is_part_of_a_route(cell: str) -> bool:
    """Whether a cell may be one number of a route whose commas were not put in quotes."""
    return _ROUTE_WRAPPING.sub("", cell).strip().isdecimal()


def sanitise_name(cell: str) -> str:
    """A name on one line, without the apostrophe that `runs.csv` puts before a formula."""
    uncoloured = re.sub(r"\x1b\[[\d;]*m", "", cell)
    printable = "".join(letter if letter.isprintable() else " " for letter in uncoloured)
    return re.sub(r"^'(?=\s*[=+\-@])", "", printable).strip()


def normalise_setting_value(cell: str) -> str:
    """A setting's value in one spelling, so that 400 and 400.0 are the same setting."""
    number = read_number(cell)
    return normalize("NFKC", sanitise_name(cell)) if number is None else f"{number:.15g}"
