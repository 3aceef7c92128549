"""A sweep in a table and in sentences, for the terminal, the report and a notebook alike."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any

from arptune.base.errors import count_text, list_text
from arptune.execution.config import verdict_scope_text
from arptune.planning.sweep_cells import CellSetting
from arptune.reports.pages import Banner, Block
from arptune.reports.study_answer import POINT_TEXT, verdict_banner
from arptune.reports.study_summary import target_text
from arptune.reports.sweep_answers import CellAnswer, SweepAnswers
from arptune.reports.tables import Table, interval_text, number_text
from arptune.reports.terminal import print_blocks
from arptune.reports.tuned_values import edge_warning
from arptune.reports.value_range import range_note, rounded_text
from arptune.user_code.solver_lookup import name_without_main_prefix

_FIRST_COLUMNS = ("size", "init", "budget", "solver")
_LAST_COLUMNS = ("difference", "low", "high", "conclusion", "study", "target")
_CONFIG_JSON_KEYS = ("verdict", "conclusion", "difference", "interval")
_TABLE_NOTE = (
    "Each row is a separate study, called a cell. The start is a run's first route, the budget is "
    "the number of routes that a run may evaluate, and n is the number of asteroids. The "
    "difference is the mean {score} of the tuned values minus that of the defaults, on instances "
    "that the tuning never saw. It is in points, and negative is better."
)
_VERDICT_NOTES = {
    "worse": "Where the verdict is worse, use the defaults.",
    "equivalent": "Where the verdict is equivalent, any gain is at most small.",
    "inconclusive": "Where the verdict is inconclusive, the test could not decide.",
}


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


def sweep_tables(answers: SweepAnswers) -> list[Table]:
    """The table of each cell's tuned values and test, and then any table of their ranges."""
    finished = answers.finished.values()
    names = list(dict.fromkeys(each.name for answer in finished for each in answer.shown_values))
    with_ranges = {each.name for answer in finished for each in answer.shown_values if each.effect}
    tables = [_values_table(answers, names)]
    if with_ranges:
        tables.append(_ranges_table(answers, [name for name in names if name in with_ranges]))
    return tables


def _setting_columns(answers: SweepAnswers, setting: CellSetting) -> dict[str, str]:
    """The texts that open a cell's row, by heading."""
    columns, answer = {"start": setting.init, "budget": str(setting.budget)}, answers.cells[setting]
    if setting.size is not None:
        columns["n"] = str(setting.size)
    if len(answers.sweep.solvers) > 1:
        columns["solver"] = answer.solver_label if answer else "–"
    return columns


def _values_table(answers: SweepAnswers, names: list[str]) -> Table:
    rows = []
    for setting, answer in answers.cells.items():
        columns = _setting_columns(answers, setting)
        header = [*columns, *names, "difference", "95% interval", "verdict"]
        rows.append([*columns.values(), *_result_columns(answer, names)])
    bold = {(i, len(header) - 3) for i, row in enumerate(rows) if row[-1] == "better"}
    target, verdicts = answers.sweep.target, {row[-1] for row in rows}
    sentences = [
        _TABLE_NOTE.format(score="score" if target == "final" else f"{target} score"),
        POINT_TEXT,
        "The intervals are not corrected for multiple comparisons.",
        *(note for verdict, note in _VERDICT_NOTES.items() if verdict in verdicts),
        _default_values_sentence(answers),
    ]
    note = " ".join(filter(None, sentences))
    return Table(f"Tuned values: sweep “{answers.sweep.name}”", header, rows, note, bold)


def _result_columns(answer: CellAnswer | None, names: list[str]) -> list[str]:
    """The texts in a cell's row after its setting: the values of `names`, and the test's result."""
    if not answer:
        return ["–"] * (len(names) + 2) + ["not finished"]
    values = {each.name: rounded_text(each.value) for each in answer.shown_values}
    test = answer.judgement
    return [
        *(values.get(name, "–") for name in names),
        "–" if test.kept_defaults else number_text(test.difference, "+.2f"),
        "defaults stay" if test.kept_defaults else interval_text(test.interval),
        test.conclusion,
    ]


def _ranges_table(answers: SweepAnswers, names: list[str]) -> Table:
    rows = []
    for setting, answer in answers.finished.items():
        columns = _setting_columns(answers, setting)
        ranges = {each.name: each.range_text() for each in answer.shown_values}
        rows.append([*columns.values(), *(ranges.get(name) or "–" for name in names)])
    note = range_note([text for row in rows for text in row])
    return Table("Plausible ranges", [*columns, *names], rows, note)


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
            by_n = f"{list_text(values)} (for n = {list_text(by_size)})"
        clauses.append(f"{name} = {by_n}")
    return f"The defaults are {'; '.join(clauses)}." if clauses else ""


def sweep_setting_text(answers: SweepAnswers) -> str:
    sweep, finished = answers.sweep, answers.finished.values()
    labels = {each.config.solver: each.solver_label for each in finished}
    solvers = " or ".join(
        labels.get(name, name_without_main_prefix(name)) for name in sweep.solvers
    )
    sources = "".join(f" on {each}" for each in {answer.sources for answer in finished})
    return (
        f"{solvers}{sources}, in {count_text(len(sweep.cells), 'cell')}. "
        f"{target_text(sweep.target)}"
    )


def edge_warnings(answers: SweepAnswers) -> list[str]:
    return _remarks_with_cells(answers, lambda answer: list(map(edge_warning, answer.edges)))


def _cell_notes(sweep: str, answer: CellAnswer) -> list[str]:
    """Notes on changes to the solver's code, on a repeated test, and on an inconclusive one."""
    notes = list(answer.provenance.get("code_changes", []))
    if (number := answer.provenance["test_number"]) > 1:
        notes.append(f"This is test {number}. A cell's own summary lists its earlier tests.")
    if answer.judgement.conclusion == "inconclusive":
        notes.append(
            f"To see how to get a test that decides, run `arptune show {sweep}-CELL`, with the "
            "name of a cell in place of CELL."
        )
    return notes


def _remarks_with_cells(
    answers: SweepAnswers, remarks_on: Callable[[CellAnswer], list[str]]
) -> list[str]:
    """Each remark once, with the cells that it is true of."""
    cells_by_remark = defaultdict(list)
    for setting, answer in answers.finished.items():
        for remark in remarks_on(answer):
            cells_by_remark[remark].append(setting.label)
    return [
        f"{remark} This applies to {list_text(cells)}." for remark, cells in cells_by_remark.items()
    ]


def sweep_progress_text(answers: SweepAnswers) -> str:
    """A sentence on how many cells have finished, or nothing if all have."""
    done, count = len(answers.finished), len(answers.cells)
    return "" if done == count else f"{done} of the sweep's {count} cells have finished."


def verdict_banners(answers: SweepAnswers) -> list[Banner]:
    """A banner with the verdict on each finished group's config."""
    return [
        verdict_banner(
            each.judgement(), f"Verdict for a {each.init} start and a budget of {each.budget}"
        )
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
    """A sweep's answer, which is its verdicts and its tuned values, and then the details."""
    values, *ranges = sweep_tables(answers)
    warnings = [f"Warning: {each}" for each in edge_warnings(answers)]
    notes = _remarks_with_cells(answers, partial(_cell_notes, answers.sweep.name))
    sizes = {cell.size for cell in answers.cells if cell.size}
    return [
        *filter(None, [sweep_progress_text(answers)]),
        *verdict_banners(answers),
        values,
        *([verdict_scope_text(sizes)] if sizes and answers.finished_groups() else []),
        *warnings,
        *ranges,
        f"The sweep “{answers.sweep.name}” tunes {sweep_setting_text(answers)}",
        *notes,
    ]


def print_sweep(answers: SweepAnswers) -> None:
    print_blocks(sweep_summary_blocks(answers))
