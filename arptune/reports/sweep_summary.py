"""A sweep in a table and in sentences, for the terminal, the report and a notebook alike."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any

from arptune.base.errors import count_text
from arptune.execution.config import verdict_scope_text
from arptune.planning.sweep_cells import CellSetting
from arptune.reports.pages import Banner, Block
from arptune.reports.study_summary import target_text, verdict_banner
from arptune.reports.sweep_answers import CellAnswer, SweepAnswers
from arptune.reports.tables import Table, interval_text, number_text
from arptune.reports.terminal import print_blocks
from arptune.reports.tuned_values import edge_warning
from arptune.reports.value_range import TunedValue, rounded_text
from arptune.user_code.solver_lookup import name_without_main_prefix

_FIRST_COLUMNS = ("size", "init", "budget", "solver")
_LAST_COLUMNS = ("difference", "low", "high", "conclusion", "study", "target")
_CONFIG_JSON_KEYS = ("verdict", "conclusion", "difference", "interval")
_TABLE_NOTE = (
    "In brackets are the values that a smooth model of the runs cannot tell from the chosen one. "
    "'Not determined' means that it could show neither an effect nor its absence. The difference "
    "is the {target} score of the tuned config less that of the defaults on unseen instances, in "
    "percent of the greedy route's cost, so a gain is negative. The intervals are not corrected "
    "for the number of cells."
)


def cell_rows(answers: SweepAnswers) -> list[dict[str, Any]]:
    """A row for each cell, all with the same keys, and None for what is not known."""
    rows = [_cell_row(answers, setting, answer) for setting, answer in answers.cells.items()]
    values = dict.fromkeys(key for row in rows for key in row if key not in _LAST_COLUMNS)
    columns = dict.fromkeys([*_FIRST_COLUMNS, *values, *_LAST_COLUMNS])
    return [{key: row.get(key) for key in columns} for row in rows]


def _cell_row(
    answers: SweepAnswers, setting: CellSetting, answer: CellAnswer | None
) -> dict[str, Any]:
    sweep = answers.sweep
    row = vars(setting) | {"study": setting.study_name(sweep.name), "target": sweep.target}
    if not answer:
        return row
    # What the solver is called with comes first, and then any ratios behind that.
    shown = {each.name: each for each in answer.shown_values}
    for each in (
        shown | {own.name: own for own in answer.values if own.name not in shown}
    ).values():
        is_taken = each.name in (*_FIRST_COLUMNS, *_LAST_COLUMNS)
        column = f"params_{each.name}" if is_taken else each.name
        row[column] = each.value
        if each.effect and each.range and not each.effect.listed:
            row[f"{column}_from"], row[f"{column}_to"] = each.range
    test = answer.judgement
    low, high = test.interval or (None, None)
    figures = {"difference": test.difference, "low": low, "high": high}
    return row | {"solver": answer.config.solver, **figures, "conclusion": test.conclusion}


def sweep_table(answers: SweepAnswers) -> Table:
    """The table with a row for each cell: its tuned values, their ranges, and its test's result."""
    finished = answers.finished.values()
    names = list(dict.fromkeys(each.name for answer in finished for each in answer.shown_values))
    rows = []
    for setting, answer in answers.cells.items():
        row = {"init": setting.init, "budget": str(setting.budget)}
        if setting.size is not None:
            row["n"] = str(setting.size)
        if len(answers.sweep.solvers) > 1:
            row["solver"] = answer.solver_label if answer else "–"
        header = [*row, *names, "difference", "95% interval", "conclusion"]
        rows.append([*row.values(), *_result_columns(answer, names)])
    bold = {(i, len(header) - 3) for i, row in enumerate(rows) if row[-1] == "better"}
    note = " ".join(
        filter(
            None,
            [_TABLE_NOTE.format(target=answers.sweep.target), _default_values_sentence(answers)],
        )
    )
    return Table(f"Tuned values: {answers.sweep.name}", header, rows, note, bold)


def _result_columns(answer: CellAnswer | None, names: list[str]) -> list[str]:
    """The texts in a cell's row after its setting: the values of `names`, and the test's result."""
    if not answer:
        return ["–"] * (len(names) + 2) + ["not finished"]
    values, test = (
        {each.name: _value_with_range_text(each) for each in answer.shown_values},
        answer.judgement,
    )
    return [
        *(values.get(name, "–") for name in names),
        "–" if test.kept_defaults else number_text(test.difference, "+.2f"),
        "defaults stay" if test.kept_defaults else interval_text(test.interval),
        test.conclusion,
    ]


def _value_with_range_text(tuned: TunedValue) -> str:
    if not tuned.effect:
        return rounded_text(tuned.value)
    return f"{rounded_text(tuned.value)} ({tuned.range_text()})"


def _default_values_sentence(answers: SweepAnswers) -> str:
    """A sentence that gives the default values, by size where they differ."""
    by_name: dict[str, dict[int | None, Any]] = defaultdict(dict)
    for setting, answer in answers.finished.items():
        for each in answer.shown_values:
            if each.default is not None:
                by_name[each.name][setting.size] = each.default
    clauses = []
    for name, by_size in by_name.items():
        values = list(map(rounded_text, by_size.values()))
        by_n = values[0]
        if len(set(values)) > 1:
            by_n = f"{', '.join(values)} at n = {', '.join(map(str, by_size))}"
        clauses.append(f"{name} {by_n}")
    return f"The defaults: {'; '.join(clauses)}." if clauses else ""


def sweep_setting_text(answers: SweepAnswers) -> str:
    sweep, finished = answers.sweep, answers.finished.values()
    labels = {each.config.solver: each.solver_label for each in finished}
    solvers = " or ".join(
        labels.get(name, name_without_main_prefix(name)) for name in sweep.solvers
    )
    sources = "".join(f", on {each}" for each in {answer.sources for answer in finished})
    return (
        f"{solvers}, {count_text(len(sweep.cells), 'cell')}{sources}. {target_text(sweep.target)}"
    )


def edge_warnings(answers: SweepAnswers) -> list[str]:
    return _remarks_with_cells(answers, lambda answer: list(map(edge_warning, answer.edges)))


def _cell_notes(sweep: str, answer: CellAnswer) -> list[str]:
    """Notes on changes to the solver's code, on a repeated test, and on an inconclusive one."""
    notes = list(answer.provenance.get("code_changes", []))
    if (number := answer.provenance["test_number"]) > 1:
        notes.append(f"This is test {number}; a cell's own summary has the earlier ones.")
    if answer.judgement.conclusion == "inconclusive":
        notes.append(f"The command arptune show {sweep}-CELL says what would settle a cell's test.")
    return notes


def _remarks_with_cells(
    answers: SweepAnswers, remarks_on: Callable[[CellAnswer], list[str]]
) -> list[str]:
    """Each remark once, with the cells that it is true of."""
    cells_by_remark = defaultdict(list)
    for setting, answer in answers.finished.items():
        for remark in remarks_on(answer):
            cells_by_remark[remark].append(setting.label)
    return [f"{remark} Cells: {', '.join(cells)}." for remark, cells in cells_by_remark.items()]


def sweep_progress_text(answers: SweepAnswers) -> str:
    """A sentence on how many cells have finished, or nothing if all have."""
    done, count = len(answers.finished), len(answers.cells)
    return "" if done == count else f"{done} of its {count} cells have finished."


def verdict_banners(answers: SweepAnswers) -> list[Banner]:
    """A banner with the verdict on each finished group's config."""
    return [
        verdict_banner(each.judgement(), f"Verdict, {each.title}")
        for each in answers.finished_groups()
    ]


def sweep_summary_text(answers: SweepAnswers) -> str:
    verdicts = [f"{banner.lead} {banner.text}" for banner in verdict_banners(answers)]
    return "\n".join(filter(None, [sweep_progress_text(answers), *verdicts]))


def sweep_json(answers: SweepAnswers) -> dict[str, Any]:
    configs = [
        {"init": group.init, "budget": group.budget}
        | {key: getattr(group.judgement(), key) for key in _CONFIG_JSON_KEYS}
        for group in answers.finished_groups()
    ]
    return {
        "name": answers.sweep.name,
        "target": answers.sweep.target,
        "summary": sweep_summary_text(answers),
        "table": cell_rows(answers),
        "configs": configs,
    }


def sweep_summary_blocks(answers: SweepAnswers) -> list[Block]:
    heading = (
        f"Sweep {answers.sweep.name}: {sweep_setting_text(answers)} {sweep_progress_text(answers)}"
    )
    warnings = [f"Warning: {each}" for each in edge_warnings(answers)]
    notes = _remarks_with_cells(answers, partial(_cell_notes, answers.sweep.name))
    if answers.finished_groups() and (sizes := {cell.size for cell in answers.cells if cell.size}):
        notes.insert(0, verdict_scope_text(sizes))
    return [heading.rstrip(), sweep_table(answers), *verdict_banners(answers), *warnings, *notes]


def print_sweep(answers: SweepAnswers) -> None:
    print_blocks(sweep_summary_blocks(answers))
