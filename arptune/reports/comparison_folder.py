"""Checks and writes a comparison's folder of results, in which the user may keep files too."""

from contextlib import suppress
from pathlib import Path

from arptune.base.errors import InputError
from arptune.base.files import safe_file_stem
from arptune.base.outputs import check_outputs, write_outputs
from arptune.planning.comparison_plan import ComparisonPlan
from arptune.reports import ioh_format
from arptune.reports.manuscript import FilesByName, outdated_figures
from arptune.reports.own_file_recognition import file_kind_of, planned_outputs

_FIGURE_FORMATS = ("png", "pdf", "svg")
_FIGURE_NAMES = ("attainment", "convergence", "box")
_TEXT_FILES = (
    *("report.html", "runs.csv", "overall.csv", "overall_by_size.csv", "pairs.csv", "tables.csv"),
    *("tables.md", "tables.tex", "preview.tex", "method.txt", ioh_format.INSTANCES_FILE),
)


def check_outputs_writable(folder: Path, comparison: ComparisonPlan) -> None:
    """Refuse a folder before the runs start, if a file that is sure to be written cannot be."""
    names = list(_TEXT_FILES)
    for contender in comparison.contenders:
        names.append(f"{ioh_format.contender_folder(contender.title)}/{ioh_format.INDEX_FILE}")
    for group in dict.fromkeys(contender.group for contender in comparison.contenders):
        ending = f"-{safe_file_stem(group)}" if group else ""
        names += [
            f"{figure}{ending}.{form}" for figure in _FIGURE_NAMES for form in _FIGURE_FORMATS
        ]
    imported = (
        file for each in comparison.contenders if each.imported for file in each.imported.files
    )
    if (folder / "runs.csv").resolve() in (Path(file).resolve() for file in imported):
        raise InputError(
            f"This comparison would replace {folder / 'runs.csv'}, which it imports. Give the "
            "comparison another `name` (--name), or copy that file elsewhere and import the copy."
        )
    check_outputs((folder / name, file_kind_of(name)) for name in names)


def write_folder(folder: Path, files: FilesByName) -> None:
    """Write a comparison's files, and remove those of an earlier one that it no longer has."""
    ioh_files = [
        path for path in _earlier_ioh_files(folder) if _relative_name(path, folder) not in files
    ]
    outdated = outdated_figures(folder, files, _FIGURE_FORMATS)
    outdated |= {path: file_kind_of(path.name) for path in ioh_files}
    write_outputs(*planned_outputs(folder, files), outdated=outdated)
    for emptied in sorted({path.parent for path in ioh_files}, reverse=True):
        with suppress(OSError):  # it still holds something
            emptied.rmdir()


def _relative_name(path: Path, folder: Path) -> str:
    return path.relative_to(folder).as_posix()


def _earlier_ioh_files(folder: Path) -> list[Path]:
    """The IOHprofiler files that an earlier comparison wrote into the folder.

    Outdated ones must be removed, because IOHprofiler's readers take every folder that they find. A
    folder with another program's index is the user's, and so is all that a link leads to.
    """
    paths = [folder / ioh_format.IOH_FOLDER / "instances.csv"]  # as 0.1.0 wrote it
    for index in folder.glob(f"{ioh_format.IOH_FOLDER}/*/{ioh_format.INDEX_FILE}"):
        with suppress(OSError):
            if index.is_file() and file_kind_of(index.name).matches(index):
                paths += [index, *index.parent.glob("data_f1_ARP/IOHprofiler_f1_DIM*.dat")]
    home = folder.resolve()
    return [
        path
        for path in paths
        if path.is_file() and path.resolve() == home / _relative_name(path, folder)
    ]
