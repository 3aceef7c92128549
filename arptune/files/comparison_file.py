"""A comparison's file, and the checked plan that is made from it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, ClassVar

from pydantic import Field, InstanceOf

from arptune.base.errors import InputError, unknown
from arptune.base.limits import MAX_TASKS
from arptune.files.config import config_from
from arptune.files.documents import Section, blamed_on
from arptune.files.instance_set import InstanceSet, load_all
from arptune.files.study_file import Evaluations, Experiment, Init, Name, Repeats
from arptune.problem.instance import Problem
from arptune.runs.cases import sizes_of
from arptune.runs.config import (
    Config,
    check_config,
    warn_of_caps,
    warn_of_untuned_sizes,
    with_values,
)
from arptune.runs.setting import differences, setting_text
from arptune.solver_parts.budget import DEFAULT_BUDGET
from arptune.solver_parts.solver import Solver
from arptune.user_code.finding import display_name, find_solver
from arptune.user_code.in_memory import is_in_memory
from arptune.user_code.solver_name import LocatedName, locate, name_seen_from


class ContenderEntry(Section):
    """One entry of a comparison file's `contenders`."""

    solver: str | InstanceOf[LocatedName] | None = None
    config: str | InstanceOf[Config] | None = None
    params: dict[str, Any] = Field(default={})
    label: Name | None = None
    group: Name | None = None
    init: Init | None = None
    budget: Evaluations | None = None
    repeats: Repeats | None = None


class ComparisonFile(Experiment, InstanceSet):
    """The keys of a comparison file."""

    KIND: ClassVar[str] = "comparison file"

    contenders: list[ContenderEntry] = Field(default=[])
    init: Init | None = None
    budget: Evaluations | None = None
    repeats: Repeats = 30
    holm: bool = False


@dataclass(frozen=True)
class Contender:
    """A config as it takes part in a comparison, with its label and its repeats."""

    label: str
    group: str
    """Each group gets its own tables, and its first contender is their reference."""
    config: Config
    repeats: int
    remark: str = ""
    """A sentence, if its config was made for another setting than it runs in."""
    # Left out of the repr, by which a comparison is recognised in MLflow and in reports/.
    solver: Solver = field(kw_only=True, repr=False)

    @property
    def grey_box(self) -> bool:
        return self.solver.grey_box

    @property
    def title(self) -> str:
        return f"{self.group}: {self.label}" if self.group else self.label


@dataclass(frozen=True)
class Comparison:
    """A comparison as it is to run: its file, with the instances and contenders loaded."""

    name: str
    file: ComparisonFile
    instances: list[Problem]
    contenders: list[Contender]

    @property
    def solvers(self) -> dict[str, Solver]:
        return {contender.config.solver: contender.solver for contender in self.contenders}


def make_comparison(
    file: ComparisonFile,
    name: str,
    folder: Path,
    skip: Sequence[str],
    objects: Mapping[str, Solver] | None = None,
) -> Comparison:
    """`objects` has the solvers that were passed themselves, by the names in `file`."""
    instances = load_all(file.names(), file.tolerance, file.engine, folder)
    contenders, names = [], set()
    if not file.contenders:
        raise InputError("There are no contenders. List some under `contenders`.")
    for number, entry in enumerate(file.contenders, start=1):
        with blamed_on(f"Contender {number}"):
            contender = _contender(entry, file, folder, objects, sizes_of(instances))
        own_names = {contender.label, entry.label or contender.label, contender.config.solver}
        names |= own_names
        if own_names.isdisjoint(skip):
            contenders.append(contender)
    for skipped in set(skip) - names:
        raise unknown("contender", skipped, sorted(names))
    titles = [contender.title for contender in contenders]
    if not titles:
        raise InputError("Every contender is skipped. Keep at least one.")
    if twins := [title for title in titles if titles.count(title) > 1]:
        raise InputError(f"Two contenders are called {twins[0]!r}. Give one a `label`.")
    if (tasks := len(instances) * sum(each.repeats for each in contenders)) > MAX_TASKS:
        raise InputError(f"That is {tasks:,} runs, and the limit is {MAX_TASKS:,}. Lower repeats.")
    return Comparison(file.name or name, file, instances, _named_apart(contenders, folder))


def _named_apart(contenders: list[Contender], folder: Path) -> list[Contender]:
    """Workers know a solver by its name. Files of one name are therefore named by their paths."""
    renamed = []
    for contender in contenders:
        name = contender.config.solver
        if any(c.config.solver == name and c.solver is not contender.solver for c in contenders):
            name = locate(name_seen_from(name, folder), folder)
        renamed.append(replace(contender, config=replace(contender.config, solver=name)))
    solvers = {contender.config.solver: contender.solver for contender in renamed}
    for contender in renamed:
        if solvers[contender.config.solver] is not contender.solver:
            raise InputError(
                f"Two different solvers are called {contender.config.solver}. Rename one's file."
            )
    return renamed


def _contender(
    entry: ContenderEntry,
    file: ComparisonFile,
    folder: Path,
    objects: Mapping[str, Solver] | None,
    sizes: list[int],
) -> Contender:
    base, label = _base_config(entry, folder)
    base = replace(base, solver=locate(base.solver, folder))
    solver = find_solver(base.solver, objects=objects)
    config = replace(
        with_values(base, solver, entry.params),
        init=entry.init or file.init or base.init,
        budget=entry.budget or file.budget or base.budget,
        tolerance=file.tolerance,
    )
    check_config(config, solver, sizes)
    warn_of_untuned_sizes(base, sizes)
    warn_of_caps(config, solver, sizes)
    label = (entry.label or label) + (" (grey-box)" if solver.grey_box else "")
    remark = ""
    if entry.config and (parts := differences([base, config])):
        remark = (
            f"{label} was made for {setting_text(base, parts)}, "
            f"and runs here with {setting_text(config, parts)}."
        )
    repeats = entry.repeats or file.repeats
    return Contender(label, entry.group or "", config, repeats, remark, solver=solver)


def _base_config(entry: ContenderEntry, folder: Path) -> tuple[Config, str]:
    """A contender's config before any key overrides it, and its label unless it has one."""
    if isinstance(entry.config, Config):
        config, label = entry.config, f"tuned {display_name(entry.solver or entry.config.solver)}"
    elif entry.config:
        config, label = config_from(entry.config, folder), Path(entry.config).stem
    elif entry.solver:
        return Config(entry.solver, {}, "random", DEFAULT_BUDGET), display_name(entry.solver)
    else:
        raise InputError("Give it either `solver` or `config`.")
    if entry.solver in (None, config.solver, name_seen_from(config.solver, folder)):
        return config, label
    if not is_in_memory(config.solver):
        raise InputError(f"Give it either `solver` or `config`: the config is of {config.solver}.")
    return replace(config, solver=entry.solver or config.solver), label
