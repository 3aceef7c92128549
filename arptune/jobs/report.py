"""Writing a study's report, and attaching it to the study's run in MLflow."""

from dataclasses import dataclass, field
from html import escape
from pathlib import Path

from arptune.base.files import file_stem, write_atomically
from arptune.reports.study_report import study_report
from arptune.stores.records import Study
from arptune.tracking.destination import Destination
from arptune.tracking.study_run import attach_report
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


def write_report(study: Study, folder: Path, output: Path | None) -> Report:
    destination, page = Destination(folder), study_report(study)
    output = output or folder / "reports" / f"{file_stem(study.name)}.html"
    write_atomically(output, page)
    try:
        attach_report(destination, study, page)
    except Exception as error:
        warn_untracked(destination, error, "Run `arptune tune` again to fill it in.")
    return Report(output, page)
