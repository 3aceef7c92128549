"""A comparison's report: its page, the files beside it, and its summary in a terminal."""

from dataclasses import replace

from arptune.base.errors import count_text
from arptune.base.files import safe_file_stem
from arptune.base.optional_work import warn_on_failure
from arptune.comparing.group_results import GroupResults
from arptune.execution.config import values_text
from arptune.planning.comparison_plan import ComparisonPlan, quoted
from arptune.reports.comparison_method import comparison_method, origin_sentences, own_runs_text
from arptune.reports.comparison_tables import (
    comparison_run_rows,
    instance_result_rows,
    instance_tables,
    new_best_route_sentences,
    with_group_prefix,
)
from arptune.reports.ioh_format import ioh_files
from arptune.reports.manuscript import FilesByName, manuscript_files
from arptune.reports.overall_sentence import overall_sentence
from arptune.reports.overall_tables import overall_results, overall_table, pair_and_size_tables
from arptune.reports.pages import Banner, Block, Heading, Picture, html_page
from arptune.reports.study_answer import POINT_TEXT
from arptune.reports.study_summary import asteroid_source_text
from arptune.reports.tables import Table, csv_text
from arptune.reports.terminal import print_blocks

_MOST_SHOWN_INSTANCES = 60  # instances, in a terminal or a notebook


def _answer_blocks(groups: list[GroupResults]) -> list[Block]:
    """Each group's conclusion, and a paragraph on what ran and on what a point is."""
    contenders = [each for group in groups for each in group.contenders]
    sentences = [POINT_TEXT, *origin_sentences(contenders)]
    if own := [each for each in contenders if not each.imported]:
        sentences.append(own_runs_text(own, is_all=len(own) == len(contenders)))
    banners = [
        Banner(
            f"Group {quoted(group.group)}:" if group.group else "Result:",
            overall_sentence(group),
            "",
        )
        for group in groups
    ]
    return [*banners, " ".join(sentences)]


def _overall_result_blocks(group: GroupResults) -> list[Block]:
    """A group's overall table, and a sentence on each best known route that it beat."""
    return [overall_table(group), *new_best_route_sentences(group)]


def _leading_blocks(groups: list[GroupResults]) -> list[Block]:
    """The answer, followed by each group's overall table."""
    tables = (block for group in groups for block in _overall_result_blocks(group))
    return [*_answer_blocks(groups), *tables]


def _instance_tables_or_note(groups: list[GroupResults], corrected: bool) -> list[Block]:
    """The tables with a row for each instance, or a pointer to the report if they are too long."""
    if (count := len(groups[0].instances)) > _MOST_SHOWN_INSTANCES:
        return [f"The results on each of the {count:,} instances are in the file report.html."]
    return [table for group in groups for table in instance_tables(group, corrected)]


def comparison_summary_blocks(groups: list[GroupResults], corrected: bool) -> list[Block]:
    """The summary that a notebook shows. `corrected` says that Holm's correction was applied."""
    return [*_leading_blocks(groups), *_instance_tables_or_note(groups, corrected)]


def print_comparison(groups: list[GroupResults], corrected: bool) -> None:
    """Print a comparison's answer, then its overall tables, and then the details."""
    details = (table for group in groups for table in pair_and_size_tables(group))
    print_blocks([*_leading_blocks(groups), *details, *_instance_tables_or_note(groups, corrected)])


def comparison_files(comparison: ComparisonPlan, groups: list[GroupResults]) -> FilesByName:
    """The content of every file in a comparison's folder, by the file's name."""
    blocks = _report_blocks(comparison, groups)
    pictures = [block for block in blocks if isinstance(block, Picture) and block.png]
    tables = [block for block in blocks if isinstance(block, Table)]
    return {
        **{f"{picture.name}.png": picture.png for picture in pictures},
        **ioh_files(groups),
        "runs.csv": csv_text(comparison_run_rows(groups)),
        "tables.csv": csv_text(instance_result_rows(groups)),
        **{f"{name}.csv": csv_text(rows) for name, rows in overall_results(groups).items()},
        "tables.md": "\n".join(table.markdown() for table in tables),
        **manuscript_files(blocks),
        "report.html": html_page(comparison.name, blocks),
    }


def _picture_name(kind: str, group: GroupResults) -> str:
    return f"{kind}-{safe_file_stem(group.group)}" if group.group else kind


def _report_blocks(comparison: ComparisonPlan, groups: list[GroupResults]) -> list[Block]:
    sources = " and ".join(
        sorted({asteroid_source_text(each.source) for each in comparison.instances})
    )
    instances = count_text(len(comparison.instances), "instance")
    blocks = [*_answer_blocks(groups), f"The comparison used {instances} ({sources})."]
    pictures = list(map(_draw_group_pictures, groups))
    for group in groups:
        blocks += _overall_result_blocks(group)
        blocks += [each.imported.text for each in group.contenders if each.imported]
    for group, (overall, _) in zip(groups, pictures, strict=True):
        blocks += [
            Heading(with_group_prefix(group, "Over all instances")),
            *overall,
            *pair_and_size_tables(group),
        ]
    blocks += [comparison_method(comparison, groups), _contenders_table(comparison)]
    for group, (_, by_instance) in zip(groups, pictures, strict=True):
        blocks += [Heading(with_group_prefix(group, "Each instance")), *by_instance]
        blocks += instance_tables(group, comparison.file.holm)
    return blocks


def _draw_group_pictures(group: GroupResults) -> tuple[list[Picture], list[Picture]]:
    """Draw a group's pictures: those over all instances, and those with a panel for each.

    If drawing fails, a warning is given and both lists are empty.
    """

    def with_group_name(pictures: list[Picture]) -> list[Picture]:
        return [
            replace(
                each,
                name=_picture_name(each.name, group),
                caption=with_group_prefix(group, each.caption),
            )
            for each in pictures
        ]

    with warn_on_failure("The plots are left out"):
        from arptune.reports.plots.overall_plots import overall_pictures
        from arptune.reports.plots.per_instance_plots import instance_pictures

        return with_group_name(overall_pictures(group)), with_group_name(instance_pictures(group))
    return [], []


def _contenders_table(comparison: ComparisonPlan) -> Table:
    rows = [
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
    header = ["contender", "solver", "init", "parameters", "budget", "tolerance"]
    note = (
        "The column init gives the first route of each run. The budget is the number of routes "
        "that a run may evaluate. The tolerance is that of the optimiser that chooses the times of "
        "each leg."
    )
    return Table("Contenders", header, rows, note, text_columns=4)
