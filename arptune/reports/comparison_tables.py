"""A comparison's results on each instance, as tables and as rows for its CSV files."""

from typing import Any

import numpy as np

from arptune.base.errors import list_text
from arptune.comparing.group_results import GroupResults, labels_with_too_few_repeats
from arptune.execution.init_budget_tolerance import SETTING_PARTS
from arptune.execution.intervals import LEVEL
from arptune.planning.comparison_plan import Contender, quoted
from arptune.problem.best_routes import gap_text
from arptune.reports.tables import Table, run_rows

VERDICT_BY_SIGN = {1: "worse", -1: "better", 0: "no-difference"}
MARK_BY_SIGN = {1: " ▼", -1: " ▲", 0: ""}


def with_group_prefix(group: GroupResults, title: str) -> str:
    return f"{group.group}: {title}" if group.group else title


def differing_settings_text(group: GroupResults) -> str:
    """A sentence on the parts of the setting in which a group's contenders differ."""
    parts = ("start" if part == "init" else part for part in group.differences)
    return f"This is not like for like, because the contenders differ in {list_text(parts)}."


def mrpd_and_best_tables(group: GroupResults, corrected: bool) -> tuple[Table, Table]:
    """The table of median relative percentage deviations (MRPD), and that of best objectives.

    `corrected` says that the tests behind the marks had Holm's correction.
    """
    header = ["instance", *group.headings]
    shown_signs = group.signs * group.has_setting_of_first
    mrpd = [
        [
            name,
            *(f"{value:.2f}{MARK_BY_SIGN[sign]}" for value, sign in zip(row, signs, strict=True)),
        ]
        for name, row, signs in zip(group.instances, group.mrpd, shown_signs, strict=True)
    ]
    mrpd.append(["mean", *(f"{value:.2f}" for value in group.mrpd.mean(axis=0))])
    best = [
        [name, *(f"{value:.1f}" for value in row)]
        for name, row in zip(group.instances, group.best, strict=True)
    ]
    remarks = [contender.shown_remark for contender in group.contenders if contender.remark]
    if group.differences:
        remarks.append(differing_settings_text(group))
    return (
        Table(
            with_group_prefix(group, "MRPD on each instance"),
            header,
            mrpd,
            " ".join([_mrpd_note(group, corrected), *remarks]),
            _row_minimum_cells(group.mrpd),
        ),
        Table(
            with_group_prefix(group, "Best objective on each instance"),
            header,
            best,
            " ".join([_best_objective_note(group), *remarks]),
            _row_minimum_cells(group.best),
        ),
    )


def _mrpd_note(group: GroupResults, corrected: bool) -> str:
    note = (
        "The MRPD (median relative percentage deviation) is the percentage by which a contender's "
        "median objective exceeds the best objective that any run in this table reached on that "
        "instance. Lower is better."
    )
    if len(group.contenders) == 1:
        return note
    correction = "with Holm's correction" if corrected else "not corrected for the number of tests"
    note += (
        f" ▲ marks a contender that is significantly better than {quoted(group.headings[0])} on "
        "that instance, and ▼ marks one that is significantly worse "
        f"(Mann–Whitney test at level {LEVEL}, {correction})."
    )
    if labels := labels_with_too_few_repeats(group, corrected):
        note += (
            f" {list_text(map(quoted, labels))} cannot get a mark: with so few runs on each "
            "instance, even winning every run would not be significant."
        )
        has_imports = any(each.imported for each in group.contenders)
        note += " A mark needs more runs on each instance"
        note += "." if has_imports else ", so raise repeats."
    if group.differences:
        note += " A contender gets no mark if its start or budget differs from the first one's."
    return note


def _best_objective_note(group: GroupResults) -> str:
    counts = [group.repeats_text(j) for j in range(len(group.contenders))]
    repeats = counts[0]
    if len(set(counts)) > 1:
        pairs = zip(counts, group.contenders, strict=True)
        repeats = list_text(f"{count} for {quoted(each.label)}" for count, each in pairs)
    return (
        "Each cell is the objective (the cost, in km/s) of the best route that the contender "
        "found on that instance. Lower is better. The number of runs on each instance is "
        f"{repeats}."
    )


def instance_tables(group: GroupResults, corrected: bool) -> list[Table]:
    """The tables of MRPD and best objectives, and of the gaps to any best known routes."""
    known = {i: best for i, best in enumerate(group.best_known) if best}
    if not known:
        return list(mrpd_and_best_tables(group, corrected))
    gaps = np.array([list(map(best.gap, group.median[i])) for i, best in known.items()])
    rows = [
        [best.instance, f"{best.objective:.1f}{'*' * best.proven}", *(f"{gap:.2f}" for gap in own)]
        for best, own in zip(known.values(), gaps, strict=True)
    ]
    rows.append(["mean", "", *(f"{gap:.2f}" for gap in gaps.mean(axis=0))])
    note = (
        "The column best known has the objective of the best route that arptune knows for the "
        "instance. The gap is the percentage by which a contender's median objective exceeds that "
        "value. Lower is better. Unlike the MRPD, the gap does not depend on the other contenders."
    )
    if any(best.proven for best in known.values()):
        note += " A star (*) marks an objective that was proven best by evaluating every route."
    header, bold = (
        ["instance", "best known", *group.headings],
        _row_minimum_cells(gaps, first_column=2),
    )
    gap_table = Table(
        with_group_prefix(group, "Gap to the best known route"), header, rows, note, bold
    )
    return [*mrpd_and_best_tables(group, corrected), gap_table]


def new_best_route_sentences(group: GroupResults) -> list[str]:
    """A sentence on each instance whose best known route some run has beaten.

    Imported runs do not count, since their objectives come from another engine.
    """
    sentences, own = [], [j for j, each in enumerate(group.contenders) if not each.imported]
    for i, best in enumerate(group.best_known if own else []):
        j = own[int(group.best[i, own].argmin())]
        run = min(group.runs[i][j], key=lambda each: each.objective)
        if best and best.gap(run.objective) < 0:
            sentences.append(
                f"{quoted(group.contenders[j].title)} reached the objective {run.objective:.2f} "
                f"with seed {run.seed}. "
                + gap_text(group.problems[i], best, run.route, run.objective)
            )
    return sentences


def _row_minimum_cells(values: np.ndarray, first_column: int = 1) -> set[tuple[int, int]]:
    """The row and column of each row's lowest values, in a table whose numbers start there."""
    places = np.argwhere(values == values.min(axis=1, keepdims=True)).tolist()
    return {(i, first_column + j) for i, j in places}


def setting_columns(contender: Contender) -> dict[str, Any]:
    """The parts of a contender's setting, such as its budget, as columns of a CSV row."""
    return {part: getattr(contender.config, part) for part in SETTING_PARTS}


def instance_result_rows(groups: list[GroupResults]) -> list[dict[str, Any]]:
    """The rows of tables.csv: one for each contender on each instance."""
    return [
        _instance_result_row(group, i, j)
        for group in groups
        for i in range(len(group.instances))
        for j in range(len(group.contenders))
    ]


def _instance_result_row(group: GroupResults, i: int, j: int) -> dict[str, Any]:
    """The results of contender j on instance i."""
    contender, is_first, known = group.contenders[j], j == 0, group.best_known[i]
    return {
        "group": group.group,
        "instance": group.instances[i],
        "contender": contender.label,
        "runs": len(group.runs[i][j]),
        "median": float(group.median[i, j]),
        "best": float(group.best[i, j]),
        "mrpd": float(group.mrpd[i, j]),
        "p_value": None if is_first else float(group.p_values[i, j]),
        "against_first": None if is_first else VERDICT_BY_SIGN[group.signs[i, j]],
        **setting_columns(contender),
        "differs_in": " ".join(group.setting_differences_from_first(contender)),
        "best_known": known.objective if known else None,
        "gap": known.gap(float(group.median[i, j])) if known else None,
    }


def comparison_run_rows(groups: list[GroupResults]) -> list[dict[str, Any]]:
    """The rows of runs.csv: one for each run, with its contender's setting."""
    rows = []
    for group in groups:
        for on_instance in group.runs:
            for contender, own in zip(group.contenders, on_instance, strict=True):
                for row in run_rows(own, group=group.group, contender=contender.label):
                    rows.append(row | setting_columns(contender))
    return rows
