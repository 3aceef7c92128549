"""Finding a table's header, and from it which column is which."""

import re
from collections.abc import Iterator

from arptune.base.errors import InputError, brief_repr
from arptune.base.text_lines import Line
from arptune.problem.element_table import cells, headings
from arptune.problem.element_table.cells import (
    SPACES,
    is_comment,
    is_rule,
    split_cells,
    strip_comment_mark,
)
from arptune.problem.element_table.rows import ColumnLayout
from arptune.problem.element_table.values import ELEMENTS, first_row_index

_GTOC11 = ("name", *ELEMENTS)
_NEEDED = (
    "epoch, a (semi-major axis, in AU), e (eccentricity), and four angles in degrees: i "
    "(inclination), om (ascending node), w (argument of periapsis) and ma (mean anomaly)"
)
_NUMBERED = re.compile(r"\s*(?:col(?:umn)?\.?\s*)?\(?(\d+)[\s):.=-]+(\S.*)", re.IGNORECASE)
_LONGEST_HEADER = 5_000


def find_layout(head: list[Line]) -> ColumnLayout:
    """Work out a table's layout from `head`, the first lines of its file.

    A table without a header is assumed to have GTOC11's columns. An `InputError` is raised if it
    does not fit those, or if it has a header that is not understood.
    """
    sound_row = next(
        (i for i, (_, line) in enumerate(head) if _has_enough_numbers_for_orbit(line)), len(head)
    )
    above = [line for line in head[:sound_row] if not is_rule(line[1])]
    above = [
        (number, line[:_LONGEST_HEADER])
        for number, line in above + _header_from_numbered_comments(above)
    ]
    # Try uncommented lines first, from the bottom up, since the others may be outdated headers.
    for number, line in sorted(above, key=lambda line: (is_comment(line[1]), -line[0])):
        if layout := _layout_under_header(number, line, head):
            return layout

    row = head[sound_row][1] if sound_row < len(head) else ""
    separator = cells.separator_of(row, len(ELEMENTS)) or SPACES
    row_cells = split_cells(row, separator)
    first = first_row_index(head, sound_row) if row else len(head)
    titles = [line for line in above if line[0] <= first or is_comment(line[1])]
    _refuse_unknown_header(titles, separator, len(row_cells))
    if len(row_cells) not in (8, 9):
        raise InputError(
            "the table has no header, and its rows are not in the layout of the GTOC11 catalogue "
            "(id, epoch, a, e, i, om, w, ma, mass). Add a header such as "
            "full_name,epoch,a,e,i,om,w,ma."
        )
    columns = {key: place for place, key in enumerate(_GTOC11)}
    assumption = (
        "there is no header, so the columns are assumed to be in the order of the GTOC11 "
        "catalogue: id, epoch, a, e, i, node, periapsis, mean anomaly. Add a header to confirm or "
        "change that order."
    )
    return ColumnLayout(first, separator, len(row_cells), columns, assumptions=[assumption])


def _has_enough_numbers_for_orbit(line: str) -> bool:
    """Return whether a line is no comment, and has at least as many numbers as an orbit needs."""
    return not is_comment(line) and cells.separator_of(line, len(ELEMENTS)) is not None


def _header_from_numbered_comments(lines: list[Line]) -> list[Line]:
    """Join comments that name one column each, as in "# 2: epoch", into a header line.

    The result holds that one line, or is empty if there are too few such comments.
    """
    listed: list[Line] = []
    for number, line in lines:
        found = _NUMBERED.fullmatch(strip_comment_mark(line)) if is_comment(line) else None
        if found and found[1] == str(len(listed) + 1):
            listed.append((number, found[2]))
    if len(listed) < len(ELEMENTS):
        return []
    return [(listed[-1][0], "# " + "|".join(heading for _, heading in listed))]


def _layout_under_header(number: int, line: str, head: list[Line]) -> ColumnLayout | None:
    """Return the table's layout if `line` is a header with every element, and otherwise None."""
    if not any(map(_has_all_elements, cells.header_readings(line, SPACES))):
        return None
    between = list(_lines_before_first_row(head[number:]))
    first = number + len(between)
    sample = [text for _, text in head[first:] if not is_rule(text) and not is_comment(text)]
    row = sample[0] if sample else ""
    separator = _choose_separator(line, row)
    starts = max((cells.column_starts(text) for _, text in between), key=len, default=[])

    titles = (
        cells.cut_at_columns(line, starts)
        if separator == SPACES and cells.cut_at_columns(row, starts)
        else None
    )
    if not titles or not _has_all_elements(titles):
        whole = list(filter(_has_all_elements, cells.header_readings(line, separator)))
        if not whole:
            return None
        width = len(split_cells(row, separator))
        titles, starts = next((each for each in whole if len(each) == width), whole[0]), []
    layout = ColumnLayout(first, separator, len(titles), _column_indices(titles, number), starts)
    if separator == SPACES and not starts and sample:
        _check_aligned(titles, layout, sample, number)

    for key in ELEMENTS:
        heading = headings.parse_heading(titles[layout.columns[key]])
        layout.units |= {key: heading.unit} if heading and heading.unit else {}
    for units_line, text in between:
        _read_units(layout, units_line, text)
    return layout


def _has_all_elements(titles: list[str]) -> bool:
    return set(ELEMENTS) <= set(headings.columns_of(titles))


def _is_units_line(line: str) -> bool:
    return headings.is_units_row(_units_in(line))


def _units_in(line: str) -> list[str]:
    """Split a line into possible units: its words, and its groups in brackets."""
    return re.findall(r"\([^)]*\)|\[[^\]]*\]|[^\s,;|\"]+", strip_comment_mark(line))


def _lines_before_first_row(lines: list[Line]) -> Iterator[Line]:
    """Yield the rules, comments and lines of units between a header and its first row."""
    for number, line in lines:
        if not (is_rule(line) or is_comment(line) or _is_units_line(line)):
            return
        yield number, line


def _choose_separator(header: str, row: str) -> str:
    """Choose the separator of the rows, given the header and the first row."""
    shared = [each for each in cells.DELIMITERS if _has_all_elements(split_cells(header, each))]
    goes_on = row.count('"') % 2  # a quoted cell may hold a line break
    if shared and (shared[0] in row or goes_on):
        return shared[0]
    return cells.separator_of(row, numbers=4) or SPACES


def _column_indices(titles: list[str], number: int) -> dict[str, int]:
    """Map each key to its column's index, and refuse a repeated heading in line `number`."""
    columns = headings.columns_of(titles)
    for key, places in columns.items():
        if len(places) > 1:
            raise InputError(f"line {number} has two columns for {key!r}. Remove one of them.")
    return {key: places[0] for key, places in columns.items()}


def _check_aligned(titles: list[str], layout: ColumnLayout, sample: list[str], number: int) -> None:
    """Refuse a space-separated header whose headings may not line up with the rows' cells.

    An unknown heading of two words would count as two, and shift every column after it.
    """
    unknown = _list_unknown(titles[: max(layout.columns[key] for key in ELEMENTS)])
    if unknown and all(len(split_cells(row, SPACES)) < len(titles) for row in sample):
        raise InputError(
            f"line {number} has more headings than the rows have cells. The words {unknown} could "
            "be one heading or several. Write each heading as one word, or separate the columns "
            "with commas."
        )


def _read_units(layout: ColumnLayout, number: int, line: str) -> None:
    """Add the units in a line to `layout`, if it is a line of units."""
    if is_rule(line) or not _is_units_line(line):
        return
    units = cells.cut_at_columns(line, layout.starts) or _units_in(line)
    if layout.separator != SPACES and layout.separator in line:
        units = split_cells(line, layout.separator)
        units += [""] * (layout.width - len(units))
    if len(units) == layout.width:
        layout.units |= headings.units_by_column(units, layout.columns, number)
    else:
        layout.units |= headings.units_by_kind(units, number)


def _list_unknown(titles: list[str]) -> str:
    """List the first few headings that are not recognised, for a message."""
    unknown = [title for title in titles if title and not headings.parse_heading(title)]
    return ", ".join(brief_repr(title, 30) for title in unknown[:12])


def _refuse_unknown_header(lines: list[Line], separator: str, width: int) -> None:
    """Raise an `InputError` if one of the lines looks like a header that lacks some element.

    Such a header may give the columns in any order, so it must not be skipped as a title.
    """
    texts = [line for line in lines if not _is_units_line(line[1])]
    for number, line in reversed(texts):
        readings = list(cells.header_readings(line, separator))
        titles = max(
            readings, key=lambda each: (len(headings.columns_of(each)), len(each) == width)
        )
        columns = headings.columns_of(titles)
        like_header = len(columns) >= 5
        if (number, line) == texts[-1] and width:
            as_wide = any(abs(len(each) - width) <= 1 for each in readings)
            with_units = len(re.findall(r"[(\[]", line)) >= 3
            like_header = len(columns) >= 4 or with_units or (as_wide and not line.endswith("."))
        if like_header:
            lacking = ", ".join(key for key in ELEMENTS if key not in columns)
            unknown = f" These headings are not understood: {_list_unknown(titles)}."
            raise InputError(
                f"line {number}, the header, lacks the column "
                f"{lacking}.{unknown if _list_unknown(titles) else ''} The table needs the "
                f"columns {_NEEDED}. Rename the headings to match, or remove the line if it is "
                "not a header."
            )
