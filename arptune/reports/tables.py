"""The tables of all reports, and their forms as CSV and Markdown. Users' text is escaped."""

import csv
import io
import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from arptune.execution.task import Run
from arptune.problem.route import EvaluatedRoute, route_text


@dataclass(frozen=True)
class Table:
    """A table of texts, which can be shown in a terminal or as HTML, Markdown or LaTeX.

    `bold` has the row and the column of each bold cell, where row 0 is the first below the header.
    """

    title: str
    header: list[str]
    rows: list[list[str]]
    note: str = ""
    bold: set[tuple[int, int]] = field(default_factory=set)
    text_columns: int = 1
    """The number of leading columns that are aligned left. The rest hold numbers."""

    def cells(self, escape: Callable[[str], str], bold: str) -> list[list[str]]:
        """The header and the rows, with each cell escaped. `bold` is a pattern with a %s."""
        return [
            [
                bold % escape(cell) if (i, j) in self.bold else escape(cell)
                for j, cell in enumerate(row)
            ]
            for i, row in enumerate([self.header, *self.rows], start=-1)
        ]

    def markdown(self) -> str:
        header, *rows = self.cells(escape_markdown, "**%s**")
        rule = ["---" if j < self.text_columns else "---:" for j in range(len(header))]
        lines = "".join(f"| {' | '.join(row)} |\n" for row in [header, rule, *rows])
        return f"### {escape_markdown(self.title)}\n\n{lines}\n{escape_markdown(self.note)}\n"


def escape_markdown(text: str) -> str:
    return re.sub(r"[\\`*\[\]<>|&~$#]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", text)


def csv_text(rows: Iterable[dict[str, Any]]) -> str:
    """The rows as CSV, under a header of the first row's keys.

    Numbers keep every digit. Text that a spreadsheet would run gets an apostrophe before it.
    """
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    for number, row in enumerate(rows):
        if not number:
            writer.writerow(row)
        writer.writerow(
            f"'{cell}" if isinstance(cell, str) and re.match(r"\s*[=+\-@]", cell) else cell
            for cell in row.values()
        )
    return out.getvalue()


def run_rows(runs: Sequence[Run], **labels: str) -> list[dict[str, Any]]:
    """A CSV row for each run, with `labels` as its first columns."""
    return [
        labels
        | {
            "instance": run.instance,
            "seed": run.seed,
            "objective": run.objective,
            "score": run.score,
            "evaluations": run.evaluations,
            "route": route_text(run.route),
            "delta_v_kms": _none_if_nan(run.delta_v_kms),
            "days": _none_if_nan(run.days),
            "seconds": _none_if_nan(run.seconds),
            "release": run.release,
        }
        for run in runs
    ]


def _none_if_nan(value: float) -> float | None:
    """The value, or None for NaN, which an imported run has for what its file does not give."""
    return None if math.isnan(value) else value


def legs_csv(flown: EvaluatedRoute) -> str:
    return csv_text(
        vars(leg) | {"index": i} for i, leg in zip(flown.route, flown.legs, strict=True)
    )


def leg_table(title: str, flown: EvaluatedRoute) -> Table:
    rows = [
        [
            str(index),
            leg.target,
            leg.departure_date,
            leg.arrival_date,
            f"{leg.wait_days:.1f}",
            f"{leg.transit_days:.1f}",
            f"{leg.departure_delta_v_kms:.2f}",
            f"{leg.arrival_delta_v_kms:.2f}",
            f"{leg.cost:.2f}",
        ]
        for index, leg in zip(flown.route, flown.legs, strict=True)
    ]
    header = [
        "index",
        "asteroid",
        "departs",
        "arrives",
        "wait",
        "transit",
        "Δv out",
        "Δv in",
        "cost",
    ]
    totals = (
        f"Objective {flown.objective:.4f}: {flown.delta_v_kms:.2f} km/s and {flown.days:.0f} days."
    )
    key = (
        "Each row is the leg to that asteroid, the first from Earth. The index is its number in a "
        "route. Times are in days and Δv in km/s."
    )
    return Table(title, header, rows, f"{totals} {key}", text_columns=4)


def number_text(value: float | None, form: str = ".2f") -> str:
    """A number in that format, or a dash for None."""
    return "–" if value is None else format(value, form)


def interval_text(interval: tuple[float, float] | None) -> str:
    return f"{interval[0]:+.2f} to {interval[1]:+.2f}" if interval else "–"
