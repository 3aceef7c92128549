"""The table of a config's arguments at each size, which an export starts with or consists of."""

from collections.abc import Mapping
from typing import Any

from arptune.base.errors import InputError
from arptune.execution.config import Config, make_config_by_size
from arptune.solver_interface.arguments import as_plain_values
from arptune.solver_interface.budget import DEFAULT_BUDGET

PAPER_SIZES = {10, 15, 20, 25, 30}
Row = dict[str, Any]


def argument_rows_by_size(document: Mapping[str, Any]) -> list[Row]:
    """Return a row for each size of an exported config, with `n`, the arguments and `tuned`.

    `tuned` says whether the study trained on that size, and is None if the export does not know. A
    size that the solver refuses has no row. That is an error if the size was tuned.
    """
    config, tuned = _config_in(document), _tuned_sizes(document)
    sizes = sorted({*map(int, document.get("at_size", PAPER_SIZES)), *tuned})
    by_size, refusals = {}, {}
    for n in sizes:
        try:
            by_size[n] = config.arguments_at(n)
        except InputError as error:
            refusals[n] = error
    for n, refusal in refusals.items():
        if n in tuned or not by_size:
            raise refusal
    names = dict.fromkeys(name for arguments in by_size.values() for name in arguments)
    rows = []
    for n, arguments in by_size.items():
        values = as_plain_values(arguments, n)
        columns = {_column_heading(name): values.get(name) for name in names}
        rows.append({"n": n, **columns, "tuned": n in tuned if tuned else None})
    return rows


def aligned_lines(rows: list[Row]) -> list[str]:
    """The rows under their headings, as lines of text whose columns line up."""
    cells = [list(rows[0]), *(["" if v is None else str(v) for v in row.values()] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ["  ".join(map(str.rjust, line, widths)).rstrip() for line in cells]


def _column_heading(argument: str) -> str:
    """An argument's heading, which must differ from the table's own two."""
    return f"params_{argument}" if argument in ("n", "tuned") else argument


def _config_in(document: Mapping[str, Any]) -> Config:
    """The config that an export describes.

    Its init and budget are left at the defaults, since the arguments do not depend on them.
    """
    config = Config(document["solver"], document.get("params", {}), "random", DEFAULT_BUDGET)
    by_size = {int(n): params for n, params in document.get("by_size", {}).items()}
    return make_config_by_size(config, by_size) if by_size else config


def _tuned_sizes(document: Mapping[str, Any]) -> set[int]:
    return set(map(int, document.get("by_size") or document["provenance"].get("tuned_sizes", [])))
