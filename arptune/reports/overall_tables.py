"""A comparison's results over all its instances, as tables and as rows for its CSV files."""

import itertools
import math
from typing import Any

from arptune.base.errors import count_text
from arptune.comparing.group_results import GroupResults
from arptune.comparing.overall import OverallScores
from arptune.execution.intervals import LEAST_UNEQUAL, LEVEL, interval
from arptune.planning.comparison_plan import Contender, quoted
from arptune.planning.fresh_instances import any_share_source_and_seed
from arptune.reports.citations import SHARED_ASTEROIDS_NOTE
from arptune.reports.comparison_tables import (
    MARK_BY_SIGN,
    VERDICT_BY_SIGN,
    differing_settings_text,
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
    overall = group.overall
    sentences = _column_sentences(group)
    if len(overall.tested) > 1:
        sentences.append(_marks_text(group))
        if any_share_source_and_seed(group.instances):
            sentences.append(SHARED_ASTEROIDS_NOTE)
    if group.differences:
        sentences += [
            differing_settings_text(group),
            "A contender is not tested if its start or budget differs from the first one's.",
        ]
    note = " ".join([*sentences, *filter(None, map(_import_note, group.contenders))])
    ranks = overall.mean_ranks
    bold = {(j, 4) for j, rank in enumerate(ranks) if rank == ranks.min() < ranks.max()}
    return Table(
        with_group_prefix(group, "Overall result"),
        ["contender", *_HEADER],
        _overall_table_rows(group, overall),
        note,
        bold,
    )


def _column_sentences(group: GroupResults) -> list[str]:
    """The sentences that explain the columns of the overall table."""
    overall, first = group.overall, quoted(group.headings[0])
    sentences = [
        "The score is the percentage by which a run's best route costs more than the greedy "
        f"route, averaged over {count_text(overall.instances, 'instance')}. Lower is better, and a "
        "negative score beats the greedy route."
    ]
    if len(group.contenders) > 1:
        sentences.append(
            f"The difference is the contender's score minus the score of {first}, so negative is "
            "better. Its unit is the point, which is 1% of the greedy route's cost. The 95% "
            "interval is the confidence interval of that difference."
        )
        if not all(interval(overall.against_first(j)) for j in range(1, len(group.contenders))):
            sentences.append(
                "There is no interval if the two contenders differ on fewer than "
                f"{LEAST_UNEQUAL} instances."
            )
        if len(group.contenders) > 2:
            sentences.append("The intervals are not corrected for the number of contenders.")
        sentences.append(
            "The mean rank is the contender's average place on an instance, where 1 is the best. "
            f"W/T/L counts the instances on which the contender won, tied and lost against {first}."
        )
    sentences.append(
        "The column anytime also rewards finding good routes early: it is the score of the best "
        "route so far, averaged over all evaluations of the budget."
    )
    if not all(map(math.isfinite, overall.anytime_scores)):
        sentences.append(
            "A contender has no anytime score if its best route is not known from the first "
            "evaluation on."
        )
    return sentences


def _marks_text(group: GroupResults) -> str:
    """The sentences that explain the marks of the overall table."""
    test = "A difference is significant if its interval does not include zero."
    if group.overall.has_rank_tests:
        test = (
            "The marks come from Friedman's test, followed by Wilcoxon's tests with Holm's "
            f"correction, at level {LEVEL}."
        )
    return (
        f"▲ marks a contender that is significantly better than {quoted(group.headings[0])}, and ▼ "
        f"marks one that is significantly worse. {test}"
    )


def _import_note(contender: Contender) -> str:
    """A table's note on where a contender's runs come from, or nothing if it is not imported.

    A table needs it when it stands alone in a paper.
    """
    if not (imported := contender.imported):
        return ""
    note = f"The runs of {quoted(contender.label)} were made elsewhere."
    if imported.is_cut:
        budget = count_text(contender.config.budget, "evaluation")
        note += f" The comparison uses only the first {budget} of each run."
    if not imported.checked:
        return f"{note} Their objectives are not checked."
    return (
        f"{note} arptune evaluated {count_text(imported.checked, 'best route')} of those runs "
        f"again, and confirmed the objective of {imported.agreeing:,}."
    )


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
        [*(["", ""] if j else [str(n), f"{overall.instances:,}"]), *cells]
        for n, overall in group.by_size.items()
        for j, cells in enumerate(_overall_table_rows(group, overall))
    ]
    note = (
        "This table splits the overall result by the size n, which is an instance's number of "
        "asteroids. The second column counts the instances of that size. The other columns are "
        "those of the overall result, so a negative difference is better."
    )
    least = group.overall.least_instances
    if len(group.overall.tested) > 1:
        note += " Each size is tested separately, with no correction for the number of sizes."
        if any(overall.is_too_small for overall in group.by_size.values()):
            note += f" A mark (▲ or ▼) needs at least {least} instances that are not tied."
    return Table(
        with_group_prefix(group, "Results by size"),
        ["n", "instances", "contender", *_HEADER],
        rows,
        note,
        text_columns=3,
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
        "Each cell is the p-value for one pair of contenders, from Wilcoxon's signed-rank test "
        "over the instances, with Holm's correction. The contenders are numbered in the order of "
        "their mean ranks. ▲ means that the row's contender is significantly better than the "
        "column's, and ▼ means that it is significantly worse. A mark needs a p-value below "
        f"{LEVEL} both in the cell and in Friedman's test of all the contenders "
        f"(p {p_value_text(overall.friedman_p, '= ')})."
    )
    header = ["contender", *(f"({place})" for place in range(2, len(order) + 1))]
    return Table(with_group_prefix(group, "Tests of each pair"), header, rows, note)
