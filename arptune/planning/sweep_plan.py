"""A study file with a [sweep], as one ordinary study for each size, init and budget."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import tomli_w

from arptune.base.errors import InputError, brief_repr
from arptune.base.limits import MAX_CELLS, MAX_RUNS
from arptune.base.secrets import redact_uris
from arptune.planning.file_parsing import prefix_errors, validate_section
from arptune.planning.plan_building import limits_of, make_plan, read_study_file
from arptune.planning.study_file import StudyFile, validate_name
from arptune.planning.study_plan import StudyPlan
from arptune.planning.sweep_cells import CellSetting
from arptune.solver_interface.solver import Solver


@dataclass(frozen=True)
class SweepPlan:
    """A sweep as it is to run: the text of its file, and a study plan for each cell."""

    name: str
    text: str
    cells: dict[CellSetting, StudyPlan]

    @property
    def any_cell(self) -> StudyPlan:
        """The plan of one cell, for reading what all share, such as the solvers and the storage."""
        return next(iter(self.cells.values()))


def read_plan_or_sweep(path: Path) -> StudyPlan | SweepPlan:
    file, text = read_study_file(path)
    with prefix_errors(path):
        return make_plan_or_sweep(file, text, path)


def make_plan_or_sweep(
    file: StudyFile, text: str, path: Path, objects: Mapping[str, Solver] | None = None
) -> StudyPlan | SweepPlan:
    """Build the plan of a study, or of a sweep if the file has a [sweep].

    Every cell is checked at once, so that none is refused after others have run.
    """
    if file.sweep is None:
        return make_plan(file, text, path, objects)
    with prefix_errors("[sweep]"):
        settings = _cell_settings(file)
    name, cells = validate_name(file.name or path.stem), {}
    for setting in settings:
        with prefix_errors(f"In the cell {setting.label}"):
            data = _cell_file_content(file, name, setting)
            plan = make_plan(validate_section(StudyFile, data), "", path, objects)
        cells[setting] = replace(plan, text=redact_uris(tomli_w.dumps(data)))
    return SweepPlan(name, text, cells)


def _cell_settings(file: StudyFile) -> list[CellSetting]:
    """Check the file's [sweep], and return the setting of each cell."""
    assert file.sweep
    axes = file.sweep.model_dump(exclude_none=True)
    if not axes:
        raise InputError(
            "The table is empty. Give it a list for size, init or budget, or remove it."
        )
    for key, values in axes.items():
        if not values:
            raise InputError(f"{key} is an empty list. Give it values, or remove the key.")
        if len(set(values)) < len(values):
            raise InputError(f"{key} has a value twice: {brief_repr(values)}. List each once.")
        _check_no_contradiction(file, key, values)
    count = math.prod(map(len, axes.values()))
    if count > MAX_CELLS:
        raise InputError(
            f"The sweep has {count:,} cells (combinations of size, init and budget), and the "
            f"limit is {MAX_CELLS:,}. List fewer values."
        )
    if (runs := count * (limits_of(file).max_runs or 0)) > MAX_RUNS:
        raise InputError(
            f"max_runs applies to each of the {count:,} cells, which makes {runs:,} runs in all. "
            f"The limit is {MAX_RUNS:,}. Lower max_runs, or list fewer values."
        )
    sizes: list[int | None] = [*sorted(axes.get("size", []))] or [None]
    inits, budgets = axes.get("init", [file.init]), sorted(axes.get("budget", [file.budget]))
    combinations = itertools.product(inits, budgets, sizes)
    return [CellSetting(size, init, budget) for init, budget, size in combinations]


def _check_no_contradiction(file: StudyFile, key: str, values: list[Any]) -> None:
    """Refuse a swept key that the rest of the file sets to something else."""
    if key != "size":
        if key in file.model_fields_set and values != [getattr(file, key)]:
            raise InputError(
                f"{key} = {brief_repr(values)} contradicts {key} = "
                f"{brief_repr(getattr(file, key))} at the top of the file. Remove one of the two."
            )
        return
    for table, given in (("[train]", file.train), ("[test]", file.test)):
        if given and (given.instances or (given.sizes and set(given.sizes) != set(values))):
            own = "instances" if given.instances else "sizes"
            raise InputError(
                f"`size` sets the size of each cell's instances, so it contradicts `{own}` in "
                f"{table}. Remove one of the two."
            )


def _cell_file_content(file: StudyFile, sweep: str, setting: CellSetting) -> dict[str, Any]:
    """The keys and values of the ordinary study file that one cell amounts to."""
    data = file.model_dump(exclude_unset=True, exclude_none=True, exclude={"sweep"})
    data |= {"name": setting.study_name(sweep), "init": setting.init, "budget": setting.budget}
    if setting.size is not None:
        data["train"] = data.get("train", {}) | {"sizes": [setting.size]}
        if file.test.sizes or file.test.seeds:
            data["test"] |= {"sizes": [setting.size]}
    return data
