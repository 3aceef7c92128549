"""Writes the report of a study or a sweep, and attaches it to its run in MLflow."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from pathlib import Path

from arptune.base.files import safe_file_stem
from arptune.base.outputs import Output, check_outputs, write_outputs
from arptune.planning.sweep_cells import CellSetting
from arptune.reports.manuscript import manuscript_files, outdated_figures
from arptune.reports.own_file_recognition import file_kind_of, planned_outputs
from arptune.reports.pages import Block, html_page, without_link_targets
from arptune.reports.study_report import study_blocks, study_report_html
from arptune.reports.sweep_answers import SweepAnswers, unfinished_sweep_error
from arptune.reports.sweep_report import PAGE_FILE, sweep_blocks, sweep_files
from arptune.stores.database import Database
from arptune.stores.records import Study, Sweep
from arptune.stores.study_reader import read_cells
from arptune.tracking.destination import Destination
from arptune.tracking.existing_study_run import attach_report
from arptune.tracking.sweep_log import log_sweep
from arptune.tracking.tracker import warn_untracked


@dataclass(frozen=True)
class Report:
    """An HTML report that has been written to a file.

    `path` is the file, and `html` is its text. You can pass a report to any function that takes a
    path. A notebook displays the report's page.
    """

    path: Path
    html: str = field(repr=False)
    _notebook_html: str = field(default="", repr=False)
    """The page without its relative links, if it has any. They lead nowhere in a notebook."""

    def __fspath__(self) -> str:
        return str(self.path)

    def _repr_html_(self) -> str:
        style = "width: 100%; height: 40em; border: 1px solid #8a8f98"
        shown = self._notebook_html or self.html
        return f'<iframe srcdoc="{escape(shown)}" style="{style}"></iframe>'


def write_report(
    study: Study, folder: Path, output: Path | None, is_tracked: bool = True
) -> Report:
    """Write a finished study's page, and the files for a paper beside it.

    If `is_tracked`, the page is also attached to the study's run in MLflow.
    """
    output = page_path_for(output, folder, study.name)
    destination, blocks = Destination(folder), study_blocks(study)
    html = html_page(study.name, blocks)
    _write_with_manuscript([Output(output, html, file_kind_of(PAGE_FILE))], blocks, output)
    try:
        if is_tracked:
            attach_report(destination, study, html)
    except Exception as error:
        warn_untracked(destination, error, "Run `arptune tune` again to log what is missing.")
    return Report(output, html)


def write_sweep_report(
    answers: SweepAnswers, database: Database, output: Path | None
) -> tuple[Report, list[Path]]:
    """Write a finished sweep's page. Return it with the files and the cells' folder beside it."""
    output = page_path_for(output, database.folder, answers.sweep.name)
    cell_folder = output.with_name(f"{output.stem}-cells")
    cell_pages = {
        cell: cell_folder / f"{safe_file_stem(cell.label)}.html" for cell in answers.cells
    }
    check_outputs((path, file_kind_of(PAGE_FILE)) for path in cell_pages.values())
    links = {cell: path.relative_to(output.parent) for cell, path in cell_pages.items()}
    destination, blocks = Destination(database.folder), sweep_blocks(answers, links)
    files = sweep_files(answers, blocks)
    paths = {name: output.parent / f"{output.stem}-{name}" for name in files if name != PAGE_FILE}
    outputs = [Output(paths.get(name, output), files[name], file_kind_of(name)) for name in files]
    outputs += _cell_reports(database, answers.sweep, cell_pages)
    _write_with_manuscript(outputs, blocks, output)
    try:
        destination.check_exists()
        log_sweep(destination, answers)
    except Exception as error:
        warn_untracked(destination, error, "Run `arptune tune` again to log what is missing.")
    for_notebook = html_page(answers.sweep.name, without_link_targets(blocks))
    return Report(output, str(files[PAGE_FILE]), for_notebook), [*paths.values(), cell_folder]


def _cell_reports(
    database: Database, sweep: Sweep, paths: dict[CellSetting, Path]
) -> Iterator[Output]:
    """The page of each cell. The cells are read one at a time, since a study is large."""
    for cell, study in read_cells(database, sweep):
        if not study:
            raise unfinished_sweep_error(sweep)
        yield Output(paths[cell], study_report_html(study), file_kind_of(PAGE_FILE))


def manuscript_folder(page_path: Path) -> Path:
    """The folder beside a report's page that gets the figures, tables and text for a paper."""
    return page_path.with_name(f"{page_path.stem}-manuscript")


def page_path_for(chosen: Path | None, folder: Path, name: str) -> Path:
    """The path of a report's page: `chosen`, or by default reports/NAME.html in `folder`.

    A path that cannot take the page is refused here, before anything is drawn.
    """
    path = chosen or folder / "reports" / f"{safe_file_stem(name)}.html"
    check_outputs([(path, file_kind_of(PAGE_FILE))])
    return path


def _write_with_manuscript(outputs: list[Output], blocks: list[Block], page_path: Path) -> None:
    """Write the outputs and the files for a paper, and remove that folder's outdated figures."""
    folder, files = manuscript_folder(page_path), manuscript_files(blocks)
    outdated = outdated_figures(folder, files, ("pdf", "svg"))
    write_outputs(*outputs, *planned_outputs(folder, files), outdated=outdated)
