"""Splitting a table's lines into cells, and telling rows from comments and rules."""

import re
from collections.abc import Iterator
from itertools import pairwise

from arptune.base.errors import InputError
from arptune.base.text_lines import split_rows
from arptune.problem.element_table.headings import understood
from arptune.problem.element_table.values import count_numbers

DELIMITERS = (",", ";", "\t", "|")
SPACES = " "
_MARK = re.compile(r"\s*(#+|%+|!+|//+|/?\*+|--+|;+|\\|[Cc](?=\s))")
_SURE_MARK = re.compile(r"\s*(#+|%+|!+|//+)(\s|$)")
_RULE = re.compile(r"[-=+|:_~*#%,;\s\u2013\u2014\u2500-\u257f]*")
_WORD = re.compile(r"\"[^\"]*\"|'[^']*'(?!\S)|\S+")
_WORD_AND_UNIT = re.compile(r"(?:\"[^\"]*\"|[^\s(\[]+)(?:\s*(?:\([^)]*\)|\[[^\]]*\]))*")
_LONGEST_PHRASE = 6


def uncommented(line: str) -> str:
    mark = _MARK.match(line)
    return line[mark.end() :].removesuffix("*/") if mark else line


def is_rule(line: str) -> bool:
    """Whether it is blank, or only drawn."""
    return _RULE.fullmatch(line) is not None


def is_comment(line: str) -> bool:
    """A mark that no space follows may begin a row, since "#12" may well be a name."""
    if not _MARK.match(line):
        return False
    return bool(_SURE_MARK.match(line)) or len(re.findall(r"\d+[.,]?\d*", line)) < 3


def split(line: str, separator: str) -> list[str]:
    """One line's cells, without the empty ones at its end."""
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
    """The separator that splits a line into at least so many numbers."""
    separators = (*DELIMITERS, SPACES)
    return next((each for each in separators if count_numbers(split(row, each)) >= numbers), None)


def column_starts(rule: str) -> list[int]:
    """Where the columns of a fixed-width table start, if a rule such as `--- -----` shows it."""
    starts = [dashes.start() for dashes in re.finditer("[-=]+", rule)]
    return [0, *starts[1:]] if len(starts) >= 7 and re.fullmatch(r"[-= #%!]*", rule) else []


def cut(line: str, starts: list[int]) -> list[str] | None:
    """None where that would cut a word, since the line does not keep to the columns then."""
    if not starts or any(line[start - 1 : start].strip() for start in starts[1:]):
        return None
    return [line[start:end].strip() for start, end in pairwise([*starts, len(line)])]


def header_readings(line: str, separator: str) -> Iterator[list[str]]:
    """The ways to split a header, likeliest first. It need not be separated as its rows are."""
    text = re.sub(r"^\s*[A-Za-z ]{1,30}:", "", uncommented(line))  # as in "# Columns: id, epoch"
    for candidate in dict.fromkeys((text, line)):  # a "#" may be the heading of a row's number
        if separator != SPACES:
            yield split(candidate, separator)
        for delimiter in DELIMITERS:
            yield [cell for cell in split(candidate, delimiter) if cell]
        words = _WORD_AND_UNIT.findall(candidate)
        yield _phrases(words, join_headings=False)
        yield re.split(r"\s{2,}|\t", candidate.strip())
        yield _phrases(words, join_headings=True)


def _phrases(words: list[str], join_headings: bool) -> list[str]:
    """Join words such as "mean" and "anomaly"; with `join_headings`, also "object" and "id"."""
    phrases, start = [], 0
    while start < len(words):
        length = 1
        longest = _LONGEST_PHRASE if re.search(r"\w", words[start]) else 1
        for longer in range(2, longest + 1):
            part = words[start : start + longer]
            if understood(" ".join(part)) and (join_headings or not all(map(understood, part))):
                length = len(part)
        phrases.append(" ".join(words[start : start + length]))
        start += length
    return phrases
