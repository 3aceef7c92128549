"""Splitting a table's lines into cells, and telling rows from comments and rules."""

import re
from collections.abc import Iterator
from itertools import pairwise

from arptune.base.errors import InputError
from arptune.base.text_lines import split_rows
from arptune.problem.element_table.headings import parse_heading
from arptune.problem.element_table.values import count_numbers_and_dates

DELIMITERS = (",", ";", "\t", "|")
SPACES = " "
"""The separator that stands for any run of white space."""
_COMMENT_MARK = re.compile(r"\s*(#+|%+|!+|//+|/?\*+|--+|;+|\\|[Cc](?=\s))")
_SURE_COMMENT_MARK = re.compile(r"\s*(#+|%+|!+|//+)(\s|$)")
_RULE = re.compile(r"[-=+|:_~*#%,;\s\u2013\u2014\u2500-\u257f]*")
_WORD = re.compile(r"\"[^\"]*\"|'[^']*'(?!\S)|\S+")
_WORD_AND_UNIT = re.compile(r"(?:\"[^\"]*\"|[^\s(\[]+)(?:\s*(?:\([^)]*\)|\[[^\]]*\]))*")
_LONGEST_PHRASE = 6


def strip_comment_mark(line: str) -> str:
    """Return a line without the comment mark that it starts with, such as "#" or "//"."""
    mark = _COMMENT_MARK.match(line)
    return line[mark.end() :].removesuffix("*/") if mark else line


def is_rule(line: str) -> bool:
    """Return whether a line is blank or only a drawn rule, such as `-----+-----`."""
    return _RULE.fullmatch(line) is not None


def is_comment(line: str) -> bool:
    """Return whether a line is a comment.

    A comment mark may also begin a row, since "#12" may well be a name. So a line with three or
    more numbers is a comment only if its mark is a usual one and a space follows it.
    """
    if not _COMMENT_MARK.match(line):
        return False
    return bool(_SURE_COMMENT_MARK.match(line)) or len(re.findall(r"\d+[.,]?\d*", line)) < 3


def split_cells(line: str, separator: str) -> list[str]:
    """Split one line into cells, and drop the empty ones at its end."""
    if separator == SPACES:
        return [word.strip('"') for word in _WORD.findall(line)]
    try:
        _, cells = next(split_rows([(0, line)], separator))
    except InputError:
        return []
    while cells and not cells[-1]:
        cells.pop()
    return cells


def separator_of(row: str, numbers: int) -> str | None:
    """Return the first separator that splits a line into at least so many numbers, if any does."""
    separators = (*DELIMITERS, SPACES)
    return next(
        (each for each in separators if count_numbers_and_dates(split_cells(row, each)) >= numbers),
        None,
    )


def column_starts(rule: str) -> list[int]:
    """Return where the columns of a fixed-width table start, from a rule such as `--- -----`.

    The list is empty if the rule does not show at least seven columns.
    """
    starts = [dashes.start() for dashes in re.finditer("[-=]+", rule)]
    return [0, *starts[1:]] if len(starts) >= 7 and re.fullmatch(r"[-= #%!]*", rule) else []


def cut_at_columns(line: str, starts: list[int]) -> list[str] | None:
    """Cut a line of a fixed-width table into cells at the positions `starts`.

    Return None if there are no positions, or if a cut would split a word, since the line does not
    keep to the columns then.
    """
    if not starts or any(line[start - 1 : start].strip() for start in starts[1:]):
        return None
    return [line[start:end].strip() for start, end in pairwise([*starts, len(line)])]


def header_readings(line: str, separator: str) -> Iterator[list[str]]:
    """Yield the possible ways to split a header into headings, the likeliest first.

    There are several because a header need not use the same separator as its rows.
    """
    text = re.sub(
        r"^\s*[A-Za-z ]{1,30}:", "", strip_comment_mark(line)
    )  # as in "# Columns: id, epoch"
    for candidate in dict.fromkeys((text, line)):  # a "#" may be the heading of a row's number
        if separator != SPACES:
            yield split_cells(candidate, separator)
        for delimiter in DELIMITERS:
            yield [cell for cell in split_cells(candidate, delimiter) if cell]
        words = _WORD_AND_UNIT.findall(candidate)
        yield _group_into_headings(words, join_headings=False)
        yield re.split(r"\s{2,}|\t", candidate.strip())
        yield _group_into_headings(words, join_headings=True)


def _group_into_headings(words: list[str], join_headings: bool) -> list[str]:
    """Group a header's words into headings, joining those such as "mean" and "anomaly".

    Words that are each a heading already, such as "object" and "id", are joined only with
    `join_headings`.
    """
    phrases, start = [], 0
    while start < len(words):
        length = 1
        longest = _LONGEST_PHRASE if re.search(r"\w", words[start]) else 1
        for longer in range(2, longest + 1):
            part = words[start : start + longer]
            if parse_heading(" ".join(part)) and (
                join_headings or not all(map(parse_heading, part))
            ):
                length = len(part)
        phrases.append(" ".join(words[start : start + length]))
        start += length
    return phrases
