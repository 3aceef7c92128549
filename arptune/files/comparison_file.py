"""A comparison's file, and the checked plan that is made from it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar

from pydantic import Field

from arptune.base.errors import InputError, unknown
from arptune.base.limits import MAX_TASKS
from arptune.files.config import config_from
from arptune.files.documents import Section, blamed_on
from arptune.files.instance_set import InstanceSet, load_all
from arptune.files.study_file import Evaluations, Experiment, Init, Name, Repeats
from arptune.problem.instance import Instance
from arptune.runs.cases import sizes_of
from arptune.runs.setting import differences, setting_text
from arptune.runs.task import Config, check_config
from arptune.solvers.budget import DEFAULT_BUDGET
from arptune.solvers.registry import find_solver, is_grey_box
from arptune.solvers.values import overridden


class ContenderEntry(Section):
    solver: str | None = None
    config: str | None = None
    params: dict[str, Any] = Field(default={})
    label: Name | None = None
    group: Name | None = None
    init: Init | None = None
    budget: Evaluations | None = None
    repeats: Repeats | None = None


class ComparisonFile(Experiment, InstanceSet):
    KIND: ClassVar[str] = "comparison file"

    contenders: list[ContenderEntry] = Field(default=[])
    init: Init | None = None
    budget: Evaluations | None = None
    repeats: Repeats = 30
    holm: bool = False


@dataclass(frozen=True)
class Contender:
    label: str
    group: str
    """Each group gets its own tables, and its first contender is their reference."""
    config: Config
    repeats: int
    remark: str = ""
    """A sentence, if its config was made for another setting than it runs in."""

    @property
    def title(self) -> str:
        return f"{self.group}: {self.label}" if self.group else self.label


@dataclass(frozen=True)
class Comparison:
    name: str
    file: ComparisonFile
    instances: list[Instance]
    contenders: list[Contender]


def make_comparison(
    file: ComparisonFile,
    name: str,
    folder: Path,
    skip: Sequence[str],
    of_studies: Mapping[str, Config] | None = None,
) -> Comparison:
    """`of_studies` are further configs by label, which come before the file's contenders."""
    instances = load_all(file.names(), file.tolerance, file.engine, folder)
    contenders, names = [], set()
    entries: list[tuple[ContenderEntry, Config | None]] = [
        *((ContenderEntry(label=label), config) for label, config in (of_studies or {}).items()),
        *((entry, None) for entry in file.contenders),
    ]
    if not entries:
        raise InputError("There are no contenders. List some under `contenders`.")
    for number, (entry, config) in enumerate(entries, start=1):
        with blamed_on(f"Contender {number}"):
            contender = _contender(entry, config, file, folder, sizes_of(instances))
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
    return Comparison(file.name or name, file, instances, contenders)


def _contender(
    entry: ContenderEntry,
    of_study: Config | None,
    file: ComparisonFile,
    folder: Path,
    sizes: list[int],
) -> Contender:
    if of_study:
        base, label = of_study, ""
    elif entry.config and not entry.solver:
        base, label = config_from(entry.config, folder), Path(entry.config).stem
    elif entry.solver and not entry.config:
        base, label = Config(entry.solver, {}, "random", DEFAULT_BUDGET), entry.solver
    else:
        raise InputError("Give it either `solver` or `config`.")
    solver = find_solver(base.solver, folder)
    config = replace(
        base,
        params=overridden(solver, base.params, entry.params),
        init=entry.init or file.init or base.init,
        budget=entry.budget or file.budget or base.budget,
        tolerance=file.tolerance,
    )
    check_config(config, solver, sizes)
    label = (entry.label or label) + (" (grey-box)" if is_grey_box(config.solver) else "")
    remark = ""
    if not entry.solver and (parts := differences([base, config])):
        remark = (
            f"{label} was made for {setting_text(base, parts)}, "
            f"and runs here with {setting_text(config, parts)}."
        )
    return Contender(label, entry.group or "", config, entry.repeats or file.repeats, remark)
