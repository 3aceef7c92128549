"""Writing the report of a study or a sweep, and attaching it to its run in MLflow."""

from dataclasses import dataclass, field
from html import escape
from pathlib import Path

from arptune.base.files import file_stem, write_atomically
from arptune.reports.manuscript import manuscript_files, replace_files
from arptune.reports.pages import Block, page
from arptune.reports.study_report import study_blocks
from arptune.reports.sweep_answers import SweepAnswers
from arptune.reports.sweep_report import PAGE, sweep_blocks, sweep_files
from arptune.stores.records import Study
from arptune.tracking.destination import Destination
from arptune.tracking.study_run import attach_report
from arptune.tracking.sweep_log import log_sweep
from arptune.tracking.tracker import warn_untracked


@dataclass(frozen=True)
class Report:
    """It goes wherever a path does, and a notebook displays the page."""

    path: Path
    html: str = field(repr=False)

    def __fspath__(self) -> str:
        return str(self.path)

    def _repr_html_(self) -> str:
        style = "width: 100%; height: 40em; border: 1px solid #8a8f98"
        return f'<iframe srcdoc="{escape(self.html)}" style="{style}"></iframe>'


def write_report(
    study: Study, folder: Path, output: Path | None, is_tracked: bool = True
) -> Report:
    destination, blocks = Destination(folder), study_blocks(study)
    html = page(study.name, blocks)
    output = output or folder / "reports" / f"{file_stem(study.name)}.html"
    write_atomically(output, html)
    _write_for_a_manuscript(blocks, output)
    try:
        if is_tracked:
            attach_report(destination, study, html)
    except Exception as error:
        warn_untracked(destination, error, "Run `arptune tune` again to fill it in.")
    return Report(output, html)


def write_sweep_report(
    answers: SweepAnswers, folder: Path, output: Path | None
) -> tuple[Report, list[Path]]:
    """The page, and the files that stand beside it under its name."""
    destination, blocks = Destination(folder), sweep_blocks(answers)
    files = sweep_files(answers, blocks)
    output = output or folder / "reports" / f"{file_stem(answers.sweep.name)}.html"
    paths = {name: output.parent / f"{output.stem}-{name}" for name in files if name != PAGE}
    for name, content in files.items():
        write_atomically(paths.get(name, output), content)
    _write_for_a_manuscript(blocks, output)
    try:
        destination.require()
        log_sweep(destination, answers)
    except Exception as error:
        warn_untracked(destination, error, "Run `arptune tune` again to fill it in.")
    return Report(output, str(files[PAGE])), list(paths.values())


def manuscript_folder(page_path: Path) -> Path:
    return page_path.with_name(f"{page_path.stem}-manuscript")


def _write_for_a_manuscript(blocks: list[Block], page_path: Path) -> None:
    replace_files(manuscript_folder(page_path), manuscript_files(blocks))
