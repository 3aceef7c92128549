"""A sweep's report: its page, and its table and figure as files of their own."""

from arptune.base.side_jobs import side_job
from arptune.files.config import config_text
from arptune.reports.latex import latex_tables
from arptune.reports.manuscript import Files
from arptune.reports.pages import Block, Heading, Listing, Picture, page
from arptune.reports.sweep_answers import Group, SweepAnswers, unfinished
from arptune.reports.sweep_summary import cell_rows, summary_blocks, sweep_table
from arptune.reports.tables import csv_text
from arptune.reports.tuning_method import POOLING, pooled_result_text, tuning_method

PAGE = "report.html"


def sweep_blocks(answers: SweepAnswers) -> list[Block]:
    if answers.unfinished_cells:
        raise unfinished(answers.sweep)
    groups, procedures = answers.groups(), [each.procedure for each in answers.finished.values()]
    results = [_results_text(group) for group in groups]
    if any(len(group.cells) > 1 for group in groups):
        results.insert(0, POOLING)
    return [
        *summary_blocks(answers),
        Heading("The values against the size"),
        *_values_picture(answers),
        tuning_method(procedures, results),
        Heading("Provenance"),
        *(
            Listing(f"Exported config: {group.title}", config_text(group.document(), "TOML"))
            for group in groups
            if group.has_one_solver
        ),
        Listing("Study file", answers.sweep.study_file),
    ]


def _results_text(group: Group) -> str:
    """A paragraph with each cell's result, and with the result over all sizes."""
    setting = f"a {group.init} start and budget {group.budget}"
    sentences = [
        f"With {'' if cell.size is None else f'n = {cell.size}, '}{setting}, {answer.result}"
        for cell, answer in group.cells.items()
    ]
    if len(group.cells) > 1:
        overall = pooled_result_text(group.judgement(), group.sweep.target)
        sentences.append(f"Over all sizes, {overall}")
    return " ".join(sentences)


def sweep_files(answers: SweepAnswers, blocks: list[Block]) -> Files:
    """By name, the page first."""
    table, pictures = sweep_table(answers), [each for each in blocks if isinstance(each, Picture)]
    return {
        PAGE: page(answers.sweep.name, blocks),
        "table.csv": csv_text(cell_rows(answers)),
        "table.md": table.markdown(),
        "table.tex": latex_tables([table]),
        **{f"{picture.name}.png": picture.png for picture in pictures if picture.png},
    }


def _values_picture(answers: SweepAnswers) -> list[Picture]:
    with side_job("A plot could not be drawn, and is left out"):
        from arptune.reports.plots.sweep_plot import values_picture

        return [values_picture(answers.groups())]
    return []
