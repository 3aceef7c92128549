"""A comparison's results over all its instances, as tables and as rows for its CSV files."""

import itertools
import math
from typing import Any

from arptune.base.errors import count_text
from arptune.comparing.group_results import GroupResults
from arptune.comparing.overall import OverallScores
from arptune.execution.intervals import LEAST_UNEQUAL, LEVEL, interval
from arptune.planning.comparison_plan import Contender
from arptune.planning.fresh_instances import any_share_source_and_seed
from arptune.reports.citations import SHARED_ASTEROIDS_NOTE
from arptune.reports.comparison_tables import (
    MARK_BY_SIGN,
    VERDICT_BY_SIGN,
    setting_columns,
    with_group_prefix,
)
from arptune.reports.overall_sentence import overall_sentence, p_value_text
from arptune.reports.tables import Table, interval_text, number_text

Row = dict[str, Any]
_AGAINST_FIRST_COLUMNS = ("difference", "low", "high", "wins", "ties", "losses")
_HEADER = ["score", "difference", "95% interval", "mean rank", "W/T/L", "anytime"]


def overall_results(groups: list[GroupResults]) -> dict[str, list[Row]]:
    """The rows of the overall results, by the name that each list has as a file and in --json."""
    results: dict[str, list[Row]] = {"overall": [], "overall_by_size": [], "pairs": []}
    for group in groups:
        results["overall"] += overall_rows(group, group.overall)
        results["pairs"] += _pair_rows(group)
        for n, overall in group.by_size.items():
            results["overall_by_size"] += [{"size": n} | r for r in overall_rows(group, overall)]
    return results


def overall_rows(group: GroupResults, overall: OverallScores) -> list[Row]:
    """A row of overall results for each contender, with None for what does not apply."""
    ranks = overall.mean_ranks.tolist()
    return [
        {
            "group": group.group,
            "contender": contender.label,
            "instances": overall.instances,
            "score": float(overall.scores[:, j].mean()),
            **(_against_first_columns(overall, j) if j else dict.fromkeys(_AGAINST_FIRST_COLUMNS)),
            "mean_rank": ranks[j],
            "anytime_score": _finite_or_none(overall.anytime_scores[j]),
            "friedman_p": overall.friedman_p,
            "p_value": _finite_or_none(overall.p_values[j, 0]),
            "against_first": _pair_verdict(overall, j, 0),
            **setting_columns(contender),
            "differs_in": " ".join(group.setting_differences_from_first(contender)),
        }
        for j, contender in enumerate(group.contenders)
    ]


def _against_first_columns(overall: OverallScores, j: int) -> Row:
    """Contender j's mean difference from the first, its interval, and its wins, ties and losses."""
    differences = overall.against_first(j)
    low, high = interval(differences) or (None, None)
    counts = (int(each.sum()) for each in (differences < 0, differences == 0, differences > 0))
    return dict(
        zip(_AGAINST_FIRST_COLUMNS, (float(differences.mean()), low, high, *counts), strict=True)
    )


def _pair_rows(group: GroupResults) -> list[Row]:
    """A row for each pair of contenders that was tested."""
    overall = group.overall
    return [
        {
            "group": group.group,
            "contender": group.contenders[j].label,
            "against": group.contenders[other].label,
            "p_value": float(overall.p_values[j, other]),
            "verdict": verdict,
            "instances_needed": _finite_or_none(
                overall.instances_needed(j, other) or math.nan, int
            ),
        }
        for other, j in itertools.combinations(overall.tested, 2)
        if (verdict := _pair_verdict(overall, j, other))
    ]


def _finite_or_none(value: float, kind: type = float) -> float | None:
    return kind(value) if math.isfinite(value) else None


def _pair_verdict(overall: OverallScores, j: int, other: int) -> str | None:
    """How contender j compares with the other, or None if that pair was not tested."""
    return (
        None if math.isnan(overall.p_values[j, other]) else VERDICT_BY_SIGN[overall.signs[j, other]]
    )


def imported_contender_rows(groups: list[GroupResults]) -> list[Row]:
    """A row for each imported contender, on its files and on how well its objectives agree."""
    return [
        {
            "group": group.group,
            "contender": contender.label,
            "files": imported.files,
            "runs": len(imported.runs),
            "checked": imported.checked,
            "agreeing": imported.agreeing,
            "notes": imported.text,
        }
        for group in groups
        for contender in group.contenders
        if (imported := contender.imported)
    ]


def comparison_summary_text(groups: list[GroupResults]) -> str:
    """A comparison's conclusion, with a line for each group."""
    return "\n".join(with_group_prefix(group, overall_sentence(group)) for group in groups)


def overall_table(group: GroupResults) -> Table:
    overall, first = group.overall, group.headings[0]
    note = (
        "A score is the percentage above the greedy route's objective, as the mean over "
        f"{count_text(overall.instances, 'instance')}; lower is better. Anytime is the same for "
        "the best route so far, as the mean over the whole budget."
    )
    if len(group.contenders) > 1:
        note += (
            " The difference, and the instances won, tied and lost (W/T/L) by mean score, are "
            f"against {first}. An interval needs {LEAST_UNEQUAL} or more instances that are not "
            "tied, and is not corrected for the number of contenders."
        )
    if len(overall.tested) > 1:
        test = "Friedman's test, then Wilcoxon's with Holm's correction"
        test = f"{test}, level {LEVEL}" if overall.has_rank_tests else "the interval excludes zero"
        note += f" ▲ better and ▼ worse ({test})."
        if any_share_source_and_seed(group.instances):
            note += f" {SHARED_ASTEROIDS_NOTE}"
    if group.differences:
        note += (
            f" Not like for like: they differ in {' and '.join(group.differences)}, and those in "
            "another setting than the first are not tested."
        )
    note = " ".join([note, *filter(None, map(_import_note, group.contenders))])
    ranks = overall.mean_ranks
    bold = {(j, 4) for j, rank in enumerate(ranks) if rank == ranks.min() < ranks.max()}
    return Table(
        with_group_prefix(group, "overall"),
        ["contender", *_HEADER],
        _overall_table_rows(group, overall),
        note,
        bold,
    )


def _import_note(contender: Contender) -> str:
    """A table's note on where a contender's runs come from, or nothing if it is not imported.

    A table needs it when it stands alone in a paper.
    """
    if not (imported := contender.imported):
        return ""
    cut = f" and are cut at {count_text(contender.config.budget, 'evaluation')}" * imported.is_cut
    check = "their objectives are not checked"
    if imported.checked:
        check = (
            f"arptune confirms the objective of {imported.agreeing:,} of the "
            f"{count_text(imported.checked, 'best route')} that it checked"
        )
    return f"The runs of {contender.label} were made elsewhere{cut}; {check}."


def pair_and_size_tables(group: GroupResults) -> list[Table]:
    """The table of each pair's test and the table of each size's result, where they apply."""
    found = [_pairs_table(group)] if group.overall.friedman_p is not None else []
    return [*found, _size_table(group)] if len(group.by_size) > 1 else found


def _overall_table_rows(group: GroupResults, overall: OverallScores) -> list[list[str]]:
    return [
        [
            heading,
            f"{row['score']:+.2f}",
            number_text(row["difference"], "+.2f") + MARK_BY_SIGN[overall.signs[j, 0]],
            interval_text(None if row["low"] is None else (row["low"], row["high"])),
            f"{row['mean_rank']:.2f}",
            f"{row['wins']}/{row['ties']}/{row['losses']}" if j else "–",
            number_text(row["anytime_score"], "+.2f"),
        ]
        for j, (heading, row) in enumerate(
            zip(group.headings, overall_rows(group, overall), strict=True)
        )
    ]


def _size_table(group: GroupResults) -> Table:
    rows = [
        ["" if j else f"{n} ({overall.instances:,})", *cells]
        for n, overall in group.by_size.items()
        for j, cells in enumerate(_overall_table_rows(group, overall))
    ]
    note = "As the overall table, for each size n. In brackets is its number of instances."
    least = group.overall.least_instances
    if len(group.overall.tested) > 1:
        note += " Each size is tested by itself, with no correction for there being several."
        if any(overall.is_too_small for overall in group.by_size.values()):
            note += f" A mark needs {least} or more instances that are not tied."
    return Table(
        with_group_prefix(group, "by size"),
        ["n", "contender", *_HEADER],
        rows,
        note,
        text_columns=2,
    )


def _pairs_table(group: GroupResults) -> Table:
    overall, headings = group.overall, group.headings
    order = list(overall.tested_ranks)

    def cell(j: int, other: int) -> str:
        return p_value_text(overall.p_values[j, other]) + MARK_BY_SIGN[overall.signs[j, other]]

    rows = [
        [
            f"({place}) {headings[j]}",
            *[""] * (place - 1),
            *(cell(j, other) for other in order[place:]),
        ]
        for place, j in enumerate(order, start=1)
    ]
    assert overall.friedman_p is not None
    note = (
        "The p-values of Wilcoxon's signed-rank test over the instances, with Holm's correction. "
        "Contenders are numbered by mean rank. ▲ and ▼: the row's is better or worse than the "
        f"column's, at level {LEVEL}, which needs Friedman's test to agree "
        f"(p {p_value_text(overall.friedman_p, '= ')})."
    )
    header = ["contender", *(f"({place})" for place in range(2, len(order) + 1))]
    return Table(with_group_prefix(group, "each pair"), header, rows, note)
