"""A comparison's tables, plots and files."""

from typing import Any

import numpy as np

from arptune.base.errors import counted
from arptune.base.files import file_stem
from arptune.base.side_jobs import side_job
from arptune.comparing.standings import LEVEL, Standings, too_few_repeats
from arptune.files.comparison_file import Comparison, Contender
from arptune.reports.ioh_format import ioh_files
from arptune.reports.pages import Block, Heading, Picture, page
from arptune.reports.summary import source_text
from arptune.reports.tables import Table, csv_text, run_rows
from arptune.runs.config import values_text
from arptune.runs.setting import SETTING

MOST_PANELS = 30
_VERDICTS = {1: "worse", -1: "better", 0: "no-difference"}
_MARKS = {1: " ▼", -1: " ▲", 0: ""}


def tables(group: Standings, corrected: bool) -> tuple[Table, Table]:
    """Median relative percentage deviations, and best values."""
    header = ["instance", *group.headings]
    prefix = f"{group.group}: " if group.group else ""
    alike = np.array([not group.unlike_first(contender) for contender in group.contenders])
    mrpd = [
        [name, *(f"{value:.2f}{_MARKS[sign]}" for value, sign in zip(row, signs, strict=True))]
        for name, row, signs in zip(group.instances, group.mrpd, group.signs * alike, strict=True)
    ]
    mrpd.append(["mean", *(f"{value:.2f}" for value in group.mrpd.mean(axis=0))])
    best = [
        [name, *(f"{value:.1f}" for value in row)]
        for name, row in zip(group.instances, group.best, strict=True)
    ]
    marks = (
        f"▼ worse and ▲ better than {header[1]} (Mann–Whitney, level {LEVEL}"
        f"{', Holm-corrected' if corrected else ''})."
    )
    if labels := too_few_repeats(group, corrected):
        marks += (
            f" {', '.join(labels)} cannot get a mark: with so few repeats, even winning every "
            "run would not be significant. Raise repeats."
        )
    repeats = ", ".join(f"{each.label} {each.repeats}" for each in group.contenders)
    notes = [contender.remark for contender in group.contenders if contender.remark]
    if group.differences:
        marks += " Those in another setting than its own get no mark."
        notes.append(f"Not like for like: they differ in {' and '.join(group.differences)}.")
    mrpd_note, best_note = " ".join([marks, *notes]), " ".join([f"Runs: {repeats}.", *notes])
    return (
        Table(f"{prefix}MRPD", header, mrpd, mrpd_note, _least(group.mrpd)),
        Table(f"{prefix}best objective", header, best, best_note, _least(group.best)),
    )


def verdict_text(groups: list[Standings]) -> str:
    leaders = (f"{each.leader} ({each.group})" if each.group else each.leader for each in groups)
    return f"lowest mean MRPD: {', '.join(leaders)}"


def _least(values: np.ndarray) -> set[tuple[int, int]]:
    return {
        (i, j + 1) for i, j in np.argwhere(values == values.min(axis=1, keepdims=True)).tolist()
    }


def _setting(contender: Contender) -> dict[str, Any]:
    return {part: getattr(contender.config, part) for part in SETTING}


def figure_rows(groups: list[Standings]) -> list[dict[str, Any]]:
    return [
        _figure_row(group, i, j)
        for group in groups
        for i in range(len(group.instances))
        for j in range(len(group.contenders))
    ]


def _figure_row(group: Standings, i: int, j: int) -> dict[str, Any]:
    """Of instance i and contender j."""
    contender, is_first = group.contenders[j], j == 0
    return {
        "group": group.group,
        "instance": group.instances[i],
        "contender": contender.label,
        "runs": contender.repeats,
        "median": float(group.median[i, j]),
        "best": float(group.best[i, j]),
        "mrpd": float(group.mrpd[i, j]),
        "p_value": None if is_first else float(group.p_values[i, j]),
        "against_first": None if is_first else _VERDICTS[group.signs[i, j]],
        **_setting(contender),
        "differs_in": " ".join(group.unlike_first(contender)),
    }


def comparison_run_rows(groups: list[Standings]) -> list[dict[str, Any]]:
    rows = []
    for group in groups:
        for on_instance in group.runs:
            for contender, own in zip(group.contenders, on_instance, strict=True):
                for row in run_rows(own, group=group.group, contender=contender.label):
                    rows.append(row | _setting(contender))
    return rows


def _plot(group: Standings, boxes: bool) -> bytes:
    with side_job("The plots are left out"):
        from arptune.reports.plots.comparison_plots import comparison_plot

        return comparison_plot(group, MOST_PANELS, boxes)
    return b""


def comparison_files(comparison: Comparison, groups: list[Standings]) -> dict[str, str | bytes]:
    sources = " and ".join(sorted({source_text(each.source) for each in comparison.instances}))
    settings = [
        [
            each.title,
            each.config.solver,
            each.config.init,
            values_text(each.config),
            str(each.config.budget),
            f"{each.config.tolerance:g}",
        ]
        for each in comparison.contenders
    ]
    blocks: list[Block] = [
        f"{counted(len(comparison.instances), 'instance')}, on {sources}. MRPD is the "
        "percentage by which a contender's median exceeds the best run of any contender in its "
        "table.",
        Table(
            "Contenders",
            ["", "solver", "init", "parameters", "budget", "tolerance"],
            settings,
            text_columns=4,
        ),
    ]
    files: dict[str, str | bytes] = {}
    all_tables: list[Table] = []
    caption_end = "."
    if len(comparison.instances) > MOST_PANELS:
        caption_end = f" (the first {MOST_PANELS} instances)."
    for group in groups:
        own_tables = tables(group, comparison.file.holm)
        all_tables += own_tables
        blocks += [Heading(group.group or "Results"), *own_tables]
        for kind, caption in (("convergence", "Convergence"), ("box", "Final objectives")):
            picture = Picture(_plot(group, boxes=kind == "box"), caption + caption_end)
            blocks.append(picture)
            if picture.png:
                stem = f"{kind}-{file_stem(group.group)}" if group.group else kind
                files[f"{stem}.png"] = picture.png
    return files | {
        **ioh_files(groups),
        "runs.csv": csv_text(comparison_run_rows(groups)),
        "tables.csv": csv_text(figure_rows(groups)),
        "tables.md": "\n".join(table.markdown() for table in all_tables),
        "tables.tex": "% Needs \\usepackage{amssymb}.\n" + "\n".join(t.latex() for t in all_tables),
        "report.html": page(comparison.name, blocks),
    }
