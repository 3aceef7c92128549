"""Finding the files of a `runs` entry, and sorting their runs by solver and setting."""

import glob
import os
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError, brief_repr, count_text, list_text
from arptune.planning.run_log.logged_run import LoggedInstance, LoggedRun, RunLog, Setting
from arptune.planning.run_log.reader import read_log

IMPORTED = " (imported)"
"""The end of every imported contender's label."""
_LONGEST_NAME = 150


@dataclass(frozen=True)
class Series:
    """The runs of one solver in one setting. It becomes one contender."""

    name: str
    group: str
    setting: dict[str, str]
    runs: list[LoggedRun]
    logs: list[RunLog]
    """The files that its runs come from."""
    repeated_runs: int
    """How many runs were left out because an earlier file has them too."""

    @property
    def label(self) -> str:
        return self.name + IMPORTED

    @property
    def instances(self) -> dict[str, LoggedInstance]:
        """Its instances by their keys, in the order of the files."""
        return {run.instance.key: run.instance for run in self.runs}

    @property
    def source(self) -> str:
        """The names of its files, for a message."""
        return files_text([log.file for log in self.logs])


def files_text(files: list[str]) -> str:
    """The names of a few files, or of the first of many."""
    names = [Path(file).name for file in files]
    return list_text(names) if len(names) <= 3 else f"{names[0]} and {len(names) - 1:,} other files"


def read_series(
    patterns: list[str],
    where: Mapping[str, Any],
    label: str | None,
    group: str | None,
    folder: Path,
) -> list[Series]:
    """Read the files that the patterns match. Patterns are relative to `folder`."""
    paths = {
        path.resolve(): path for pattern in patterns for path in _matching_files(pattern, folder)
    }
    logs = [read_log(path, where, folder) for path in paths.values()]
    by_setting: dict[Setting, list[LoggedRun]] = defaultdict(list)
    for log in logs:
        for run in log.runs:
            by_setting[run.setting].append(run)
    if not by_setting:
        wanted = list_text(f"{name} = {brief_repr(value)}" for name, value in where.items())
        files = files_text([log.file for log in logs])
        raise InputError(f"No row of {files} has {wanted}. Correct `where`.")
    found = [_build_series(dict(setting), runs, logs) for setting, runs in by_setting.items()]
    return _assign_names_and_groups(found, label, group)


def _matching_files(pattern: str, folder: Path) -> list[Path]:
    """The files that a pattern matches. A file's name counts even with brackets or stars in it."""
    expanded = os.path.expanduser(pattern)  # noqa: PTH111 - unlike pathlib, this takes any text
    if os.path.isfile(folder / expanded):  # noqa: PTH113
        return [folder / expanded]
    if pattern and os.path.isdir(folder / expanded):  # noqa: PTH112
        example = f"{pattern.rstrip('/')}/*.csv*"
        raise InputError(f"{pattern} is a folder. Name its files, as in {brief_repr(example)}.")
    names = [] if "\0" in pattern else glob.glob(expanded, root_dir=folder, recursive=True)  # noqa: PTH207
    if paths := [folder / name for name in sorted(names) if (folder / name).is_file()]:
        return paths
    start = "the working folder" if folder == Path() else f"the folder {folder}"
    raise InputError(
        f"No file matches {brief_repr(pattern, 300)}. Correct the path or the pattern. A relative "
        f"path starts in {start}."
    )


def _build_series(setting: dict[str, str], runs: list[LoggedRun], logs: list[RunLog]) -> Series:
    """Put together the runs of one setting. A run that stands in two files counts once."""
    files = {run.file for run in runs}
    numbers = {log.file: number for number, log in enumerate(logs, start=1)}
    known: dict[tuple[str, int | None, str], list[LoggedRun]] = defaultdict(list)
    kept = []
    for run in runs:
        if (run.evaluations is None) != (runs[0].evaluations is None):
            raise InputError(
                f"Only one of {runs[0].file} and {run.file} has a column `evaluation`. "
                "List them as two contenders, or leave one out."
            )
        earlier = known[run.instance.key, run.seed, run.number]
        # Independent runs often end on the same result, so that alone makes no repeat.
        if (run.seed is not None or len(run.lines) > 1) and any(map(run.repeats, earlier)):
            continue
        if earlier and run.seed is not None:
            raise InputError(
                f"{earlier[0].place()} and {run.place()} give different runs on "
                f"{run.instance.name} with seed {run.seed}. If the runs come from different "
                "solvers or settings, list the files as two contenders. Otherwise give each run a "
                "different seed."
            )
        earlier.append(run)
        kept.append(replace(run, seed=numbers[run.file]) if run.seed is None else run)
    file_name = Path(runs[0].file).name.partition(".")[0] or "runs"
    name = setting.get("contender") or setting.get("solver") or file_name
    own_logs = [log for log in logs if log.file in files]
    name = name.removesuffix(IMPORTED)[:_LONGEST_NAME]
    return Series(name, "", setting, kept, own_logs, len(runs) - len(kept))


def _assign_names_and_groups(
    found: list[Series], label: str | None, group: str | None
) -> list[Series]:
    """Give each series its group, and a name that tells it from the others in that group."""
    names = list(dict.fromkeys(each.name for each in found))
    if label and len(names) > 1:
        column = "contender" if "contender" in found[0].setting else "solver"
        raise InputError(
            f"The files hold runs of {count_text(len(names), 'solver')} ({list_text(names[:8])}), "
            "so one label cannot name them. Remove `label` to compare all the solvers, or select "
            f'one solver with where = {{ {column} = "{names[0]}" }}.'
        )
    keeps_groups = not group and len({each.setting.get("group") for each in found}) > 1
    placed = [
        replace(
            each,
            name=label or each.name,
            group=each.setting.get("group", "")[:_LONGEST_NAME] if keeps_groups else group or "",
        )
        for each in found
    ]
    return [replace(each, name=_distinct_name(each, placed)) for each in placed]


def _distinct_name(series: Series, found: list[Series]) -> str:
    """A series' name, followed by its values in the columns in which its namesakes differ."""
    namesakes = [each for each in found if (each.name, each.group) == (series.name, series.group)]
    differences = [
        f"{column}={value[:40]}"
        for column, value in series.setting.items()
        if any(each.setting.get(column) != value for each in namesakes)
    ]
    return " ".join([series.name, *differences])
