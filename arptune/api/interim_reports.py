"""Finds the leaders of a running or stopped study or sweep, and writes its interim report."""

from pathlib import Path
from typing import TYPE_CHECKING

from arptune.base.optional_work import warn_on_failure
from arptune.base.outputs import Output, write_outputs
from arptune.reports.own_file_recognition import file_kind_of
from arptune.reports.pages import Block, Heading, html_page
from arptune.reports.sweep_answers import SweepAnswers
from arptune.reports.sweep_summary import sweep_summary_blocks
from arptune.reports.unfinished_summary import unfinished_blocks
from arptune.stores.database import Database
from arptune.stores.running_study import Snapshot, read_snapshot
from arptune.stores.study_reader import KEY, attribute_by_study
from arptune.tuning.status import Leader

if TYPE_CHECKING:
    from arptune.api.report import Report

_INTERIM_NOTE = (
    "This is an interim report. For the full report, run `arptune report` again when the {} has "
    "finished."
)


def leader_in(snapshot: Snapshot) -> Leader | None:
    """An unfinished study's leader, by a model of its stored trials."""
    if snapshot.study.outcome or not snapshot.study.trials:
        return None
    with warn_on_failure("The best trial so far could not be determined"):
        from arptune.tuning.leader import (
            find_leader_of_stored_study,  # imported late, as it needs SciPy
        )

        return find_leader_of_stored_study(snapshot.study, snapshot.winner)
    return None


def sweep_status_blocks(database: Database, answers: SweepAnswers) -> list[Block]:
    """Report blocks with the progress and leader of each cell that has begun and not finished."""
    names = (cell.study_name(answers.sweep.name) for cell in answers.unfinished_cells)
    begun, blocks = attribute_by_study(database, KEY), []
    for snapshot in (read_snapshot(database, name) for name in names if name in begun):
        if not snapshot.study.outcome:
            blocks += unfinished_blocks(snapshot.study, snapshot.state, leader_in(snapshot))
    return blocks


def write_interim_report(
    snapshot: Snapshot, leader: Leader | None, folder: Path, output: Path | None
) -> "Report":
    """Write a study's progress and leader as a page. MLflow gets only the final report."""
    study = snapshot.study
    blocks = [*unfinished_blocks(study, snapshot.state, leader), _INTERIM_NOTE.format("study")]
    return _write_page(study.name, blocks, folder, output)


def write_interim_sweep_report(
    answers: SweepAnswers, database: Database, output: Path | None
) -> "Report":
    """Write the answers of a sweep's finished cells, and the leaders of the others, as a page."""
    blocks = [*sweep_summary_blocks(answers), _INTERIM_NOTE.format("sweep")]
    if under_way := sweep_status_blocks(database, answers):
        blocks += [Heading("Cells that have started but not finished"), *under_way]
    return _write_page(answers.sweep.name, blocks, database.folder, output)


def _write_page(name: str, blocks: list[Block], folder: Path, output: Path | None) -> "Report":
    """Write the blocks as a report's page, without files for a paper."""
    from arptune.api.report import Report, page_path_for

    path, html = page_path_for(output, folder, name), html_page(name, blocks)
    write_outputs(Output(path, html, file_kind_of("report.html")))
    return Report(path, html)
