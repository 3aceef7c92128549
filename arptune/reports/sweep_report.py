"""A sweep's report: its page, and its table and figures as files of their own."""

import os
import shlex
from collections.abc import Mapping
from pathlib import PurePath
from urllib.parse import quote

from arptune.base.optional_work import warn_on_failure
from arptune.planning.config_file import config_text
from arptune.planning.sweep_cells import CellSetting
from arptune.reports.latex import latex_tables
from arptune.reports.manuscript import FilesByName
from arptune.reports.pages import Block, Heading, Link, Links, Listing, Picture, html_page
from arptune.reports.sweep_answers import (
    CellGroup,
    SweepAnswers,
    cell_title,
    unfinished_sweep_error,
)
from arptune.reports.sweep_summary import cell_rows, sweep_summary_blocks, sweep_tables
from arptune.reports.tables import csv_text
from arptune.reports.tuning_method import POOLING_TEXT, pooled_result_text, tuning_method

PAGE_FILE = "report.html"


def sweep_blocks(
    answers: SweepAnswers, cell_pages: Mapping[CellSetting, PurePath] | None = None
) -> list[Block]:
    """The blocks of a sweep's page.

    `cell_pages` has the path of each cell's page, from the folder of this one. Without it, as in
    MLflow, the page has no links and names the command that writes each cell's page.
    """
    if answers.unfinished_cells:
        raise unfinished_sweep_error(answers.sweep)
    groups, procedures = (
        answers.finished_groups(),
        [each.procedure for each in answers.finished.values()],
    )
    results = [_results_text(group) for group in groups]
    if any(len(group.cells) > 1 for group in groups):
        results.insert(0, POOLING_TEXT)
    return [
        *sweep_summary_blocks(answers),
        *_figure_blocks(groups),
        Heading("The report of each cell"),
        "A cell's own report shows its search, what its parameters do, and its best route.",
        _cell_links(answers, cell_pages or {}),
        tuning_method(procedures, results),
        Heading("Provenance"),
        *(
            Listing(
                f"Exported config: {group.title}", config_text(group.config_file_content(), "TOML")
            )
            for group in groups
            if group.has_one_solver
        ),
        Listing("Study file", answers.sweep.study_file),
    ]


def _results_text(group: CellGroup) -> str:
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


def sweep_files(answers: SweepAnswers, blocks: list[Block]) -> FilesByName:
    """The content of each file of a sweep's report by its name, with the page first."""
    tables = sweep_tables(answers)
    pictures = [each for each in blocks if isinstance(each, Picture)]
    return {
        PAGE_FILE: html_page(answers.sweep.name, blocks),
        "table.csv": csv_text(cell_rows(answers)),
        "table.md": "\n".join(table.markdown() for table in tables),
        "table.tex": latex_tables(tables),
        **{f"{picture.name}.png": picture.png for picture in pictures if picture.png},
    }


def _cell_links(answers: SweepAnswers, pages: Mapping[CellSetting, PurePath]) -> Links:
    links = []
    for cell in answers.cells:
        target = quote(os.fsencode(pages[cell].as_posix())) if cell in pages else ""
        command = f"arptune report {shlex.quote(cell.study_name(answers.sweep.name))}"
        links.append(Link(cell_title(cell), target, command))
    return Links(links)


def _figure_blocks(groups: list[CellGroup]) -> list[Block]:
    with warn_on_failure("A plot could not be drawn, and is left out"):
        from arptune.reports.plots.sweep_plot import convergence_picture, values_picture

        return [
            Heading("The values against the size"),
            values_picture(groups),
            Heading("Convergence"),
            convergence_picture(groups),
        ]
    return []
