"""Works out which element a column's heading names, and in which unit."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from arptune.base.errors import InputError
from arptune.problem.element_table.values import CONVERSIONS, ELEMENTS, Units

_APSIS = "peri(?:helion|hel|h|apsis|apse|aps|ap|center|centre|cent|c)?"
_LONGITUDE = "(?:longitude|long|lon|rightascension|ra)(?:of)?(?:the)?"
# Patterns for a heading in lower case, with only its letters and digits. Where a table has several
# for one column, the earliest counts. "Perihelion" and "anomaly" alone could be other quantities.
_SPELLINGS = {
    "name": (
        *("fullname", "name", "pdes", "designation", "id", "spkid", "desig|desn|principaldesig"),
        "(?:asteroid|ast|object|obj|body|target)(?:name|id|number|no)?",
        "number|num|no|nr",
    ),
    "epoch": (
        *("epoch", "mjd", "jd", "mjd2000", "t0|tepoch|epochtime|(?:modified)?julianda(?:te|y)"),
        "(?:reference|ref|osculation|osculating)epoch|epoch(?:of)?(?:osculation|(?:the)?elements)",
    ),
    "a": ("a", "semimajoraxis", "sma|semimajor|semimaj|semiaxis|semimajax"),
    "e": ("e", "ecc", "eccentricity", "ec|eccen|eccent"),
    "i": ("i", "inc", "incl", "inclination", "in|inclin"),
    "om": (
        *("om", "node", "raan", "lan|loan|bigomega|capitalomega|capom|lascnode"),
        f"(?:{_LONGITUDE})?(?:ascending|asc)?node(?:longitude)?",
    ),
    "w": (
        *("w", "peri", "argp", "aop|argpe|argper|smallomega|littleomega"),
        f"arg(?:ument)?(?:of)?(?:the)?{_APSIS}|{_APSIS}arg(?:ument)?",
    ),
    "ma": ("ma", "m", "meananomaly", "m0|meananom|meanan|manom|manomaly|meananomalyatepoch"),
    # Ω is the node and ω the periapsis, so this one depends on its case.
    "omega": ("omega",),
}
_ANGLE_UNITS = {"degrees": "deg", "degree": "deg", "deg": "deg", "radians": "rad", "rad": "rad"}
_UNITS = {
    "epoch": {"mjd2000": "mjd2000", "mjd": "mjd", "jd": "jd", "days": "", "day": "", "d": ""},
    "a": {"au": "au", "km": "km", "m": "m"},
    "e": {"unitless": "", "dimensionless": "", "none": ""},
    **dict.fromkeys(("i", "om", "w", "ma", "omega"), _ANGLE_UNITS),
    "name": {},
}
_REMARKS = "(?:tdb|tdt|tt|et|utc|j2000|ecliptic)*"
_PATTERNS = [
    (key, re.compile(f"(?:{spelling})(?:(?:in)?(?P<unit>{'|'.join(_UNITS[key])}))?{_REMARKS}"))
    for key, spellings in _SPELLINGS.items()
    for spelling in spellings
]
_SYMBOL = re.compile(r"(?<=\w)\s*[(\[](a|e|i|M|w|om|ma|[Oo]mega|1)[)\]]")
_OTHER_UNITS = {"char", "int", "long", "float", "double", "real", "str", "string", "kg", "mag"}


class ColumnHeading(NamedTuple):
    """The meaning of a heading that was recognised."""

    rank: int
    """The index of the pattern that matched. Of several headings for one key, the lowest wins."""
    key: str
    """What the column holds: one of `ELEMENTS`, "name", or "omega" while that is ambiguous."""
    unit: str
    """The unit that the heading states, or "" if it states none."""


def _spell_out_symbols(text: str) -> str:
    """Normalise a text's Unicode, and replace Ω, ω and the degree sign by words."""
    text = unicodedata.normalize("NFKC", text.replace("º", "°"))
    return text.replace("Ω", "Omega").replace("ω", "omega").replace("°", "deg")


def _letters_and_digits(text: str) -> str:
    """Reduce a text to its letters and digits, in lower case."""
    return re.sub(r"[\W_]", "", _spell_out_symbols(text).lower())


@lru_cache(maxsize=4096)
def parse_heading(cell: str) -> ColumnHeading | None:
    """Return the meaning of a heading, or None if it is not recognised."""
    letters = _letters_and_digits(_SYMBOL.sub("", _spell_out_symbols(cell[:200])))
    for rank, (key, pattern) in enumerate(_PATTERNS):
        if found := pattern.fullmatch(letters):
            unit = "mjd2000" if "mjd2000" in letters else _UNITS[key].get(found["unit"], "")
            return ColumnHeading(rank, key, unit)
    return None


def columns_of(cells: list[str]) -> dict[str, list[int]]:
    """Map "name" and each element in a header to the indices of its best heading.

    A key has several indices if that heading is repeated, and is absent if no heading names it.
    """
    headings = [parse_heading(cell) for cell in cells]
    for place, key in _keys_by_letter_case(cells, headings).items():
        heading = headings[place]
        headings[place] = ColumnHeading(len(_PATTERNS), key, heading.unit if heading else "")
    columns = {}
    for key in ("name", *ELEMENTS):
        own = {place: each for place, each in enumerate(headings) if each and each.key == key}
        if own:
            best = min(own.values(), key=_preference_key)
            columns[key] = [place for place in own if own[place] == best]
    return columns


def _preference_key(heading: ColumnHeading) -> tuple[int, bool, bool, str]:
    """Return the sort key among headings for one element. The lowest is preferred.

    The rank decides first, and then a unit that needs no conversion wins.
    """
    return heading.rank, heading.unit in CONVERSIONS, heading.unit == "jd", heading.unit


def _keys_by_letter_case(cells: list[str], headings: list[ColumnHeading | None]) -> dict[int, str]:
    """Return the key, by column index, of headings that only their case tells apart.

    Examples are W and w, or Omega and omega, for the node and the periapsis, and M and m for the
    mean anomaly and the mass.
    """
    symbols = ["".join(re.findall("[A-Za-z]+", _spell_out_symbols(cell))[:1]) for cell in cells]
    known = {place: symbol for place, symbol in enumerate(symbols) if headings[place]}
    places = {symbol: place for place, symbol in known.items()}
    settled = {places["m"]: "mass"} if {"M", "m"} <= set(places) else {}
    for small in ("omega", "om", "w"):
        for large in (small.capitalize(), small.upper()):
            if {small, large} <= set(places):
                return settled | {places[large]: "om", places[small]: "w"}
    keys = [heading.key if heading else "" for heading in headings]
    if keys.count("omega") == 1 and ("om" in keys) != ("w" in keys):
        # A lone omega is the angle that is lacking, unless the two headings suggest otherwise.
        place, lacking = keys.index("omega"), "w" if "om" in keys else "om"
        by_case = "om" if symbols[place][0].isupper() else "w"
        if by_case == lacking or not {"om", "Om", "OM", "W"} & set(places):
            settled[place] = lacking
    return settled


def is_units_row(cells: list[str]) -> bool:
    """Return whether a row holds only units, or the columns' data types."""
    has_word = any(re.search("[a-z]", _letters_and_digits(cell)) for cell in cells)
    return has_word and all(map(_is_unit, cells))


def _is_unit(cell: str) -> bool:
    is_bracketed = re.fullmatch(r"[(\[].*[)\]]", cell) is not None
    return is_bracketed or any(_unit_of(key, cell) is not None for key in ELEMENTS)


def _unit_of(key: str, cell: str) -> str | None:
    """Return the unit that a cell states for the element `key`.

    The result is "" if the cell fits but implies no particular unit, and None if it does not fit.
    """
    if _letters_and_digits(cell) in {"", "1", *_OTHER_UNITS}:
        return ""
    found = re.fullmatch(f"({'|'.join(_UNITS[key])}|){_REMARKS}", _letters_and_digits(cell))
    return _UNITS[key].get(found[1], "") if found else None


def units_by_column(cells: list[str], columns: dict[str, int], line: int) -> Units:
    """Read the units from a row of units that has a cell for each column."""
    units = {}
    for key in ELEMENTS:
        if (unit := _unit_of(key, cells[columns[key]])) is None:
            raise InputError(
                f"line {line}, column {key}: the unit {cells[columns[key]]!r} is not understood. "
                "Use MJD or JD for the epoch, AU or km for the semi-major axis, and deg or rad "
                "for angles."
            )
        units[key] = unit
    return {key: unit for key, unit in units.items() if unit}


def units_by_kind(cells: list[str], line: int) -> Units:
    """Read the units from a row of units that leaves some columns out.

    Positions say nothing there, so each unit goes to the elements that can be measured in it.
    """
    units: Units = {}
    for key in ELEMENTS:
        own = {unit for cell in cells if (unit := _unit_of(key, cell))}
        own = {"au"} if "au" in own else own  # an axis in km would be out of range as AU
        if len(own) > 1 and own & set(CONVERSIONS):
            raise InputError(
                f"line {line} lists units, but does not show which column is in which unit. Put "
                'each unit in the heading of its column, as in "i (deg)".'
            )
        units |= {key: min(own)} if own else {}
    return units
