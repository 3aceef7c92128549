"""A comparison as it is to run: its file checked, and its instances and contenders loaded."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from arptune.base.errors import InputError, brief_repr, unknown_name_error
from arptune.base.limits import MAX_TASKS
from arptune.execution.config import (
    Config,
    check_config,
    default_config,
    override_config,
    warn_of_caps,
    warn_of_untuned_sizes,
)
from arptune.execution.identity import IdentityText, config_identity, format_identity
from arptune.execution.init_budget_tolerance import names_of_differing_settings, setting_text
from arptune.execution.instance_seed_pairs import sizes_of
from arptune.planning.comparison_file import ComparisonFile, ContenderEntry
from arptune.planning.comparison_instances import comparison_instances
from arptune.planning.config_file import read_config
from arptune.planning.file_parsing import prefix_errors
from arptune.planning.run_log.cells import read_number
from arptune.planning.run_log.importing import ImportedRuns, StartAndBudget, import_series
from arptune.planning.run_log.series import Series, read_series
from arptune.problem.instance_data import InstanceData
from arptune.solver_interface.solver import Solver
from arptune.user_code.in_memory import is_in_memory
from arptune.user_code.solver_lookup import find_solver, name_without_main_prefix
from arptune.user_code.solver_name import locate_name, name_seen_from

_GREY_BOX = " (grey-box)"


def quoted(label: str) -> str:
    """A label in quotation marks, which set it off from the sentence around it."""
    return f"“{label}”"


@dataclass(frozen=True)
class Contender:
    """A config that runs in a comparison, or imported runs with the setting that they had."""

    label: str
    group: str
    """The name of its group. Each group has its own tables, with its first contender as reference.
    """
    config: Config
    repeats: int
    """The number of its runs on each instance. Imported runs may have fewer on some."""
    remark: str = ""
    """A sentence that says so if its config was made for another setting than it runs in.

    Its words are part of `identity`, so they must not change. People read `shown_remark`.
    """
    origin: str = field(default="", kw_only=True, repr=False)
    """Words on where its values come from, if a study or a sweep supplied them."""
    solver: Solver | None = field(default=None, kw_only=True, repr=False)
    imported: ImportedRuns | None = field(default=None, kw_only=True, repr=False)
    """Its runs from files. A contender has either a solver or imported runs."""

    @property
    def identity(self) -> IdentityText:
        """The text by which MLflow and reports/ recognise it. This is a stored format."""
        fields = {"label": self.label, "group": self.group, "config": config_identity(self.config)}
        return format_identity(
            "Contender", fields | {"repeats": self.repeats, "remark": self.remark}
        )

    @property
    def shown_remark(self) -> str:
        """The `remark` as people read it, with the label in quotation marks."""
        if not self.remark:
            return ""
        return f"The config of {quoted(self.label)}{self.remark.removeprefix(self.label)}"

    @property
    def grey_box(self) -> bool:
        return self.solver.grey_box if self.solver else _GREY_BOX in self.label

    @property
    def title(self) -> str:
        return f"{self.group}: {self.label}" if self.group else self.label


@dataclass(frozen=True)
class ComparisonPlan:
    """A comparison as it is to run: its file, with the instances and contenders loaded."""

    name: str
    file: ComparisonFile
    instances: list[InstanceData]
    contenders: list[Contender]

    @property
    def solvers(self) -> dict[str, Solver]:
        return {each.config.solver: each.solver for each in self.contenders if each.solver}


def make_comparison_plan(
    file: ComparisonFile,
    name: str,
    folder: Path,
    skip: Sequence[str],
    objects: Mapping[str, Solver] | None = None,
    trained: Sequence[str] = (),
) -> ComparisonPlan:
    """Load and check all that a comparison file in `folder` names. Its studies are configs by now.

    `objects` has the solvers that were passed themselves, by their names in `file`. `trained`
    names instances that must not be drawn.
    """
    if not file.contenders:
        raise InputError(
            "The comparison has no contenders. List the solvers or configs to compare under "
            "`contenders`."
        )
    skip_filter, entries = _SkipFilter(skip), dict(enumerate(file.contenders, start=1))
    logged: dict[int, list[Series]] = {}
    for number, entry in entries.items():
        if entry.runs is not None:
            with prefix_errors(f"Contender {number}"):
                logged[number] = _read_entry_series(entry, folder, skip_filter)
    all_series = [series for own in logged.values() for series in own]
    file = _with_imported_tolerance(all_series, file)
    instances = comparison_instances(file, folder, all_series, trained)
    by_entry: dict[int, list[Contender]] = {}
    for number, entry in entries.items():
        if number not in logged:
            with prefix_errors(f"Contender {number}"):
                contender = _make_contender(entry, file, folder, objects, sizes_of(instances))
            if skip_filter.keeps(contender.label, entry.label, contender.config.solver):
                by_entry[number] = [contender]
    running = [contender for own in by_entry.values() for contender in own]
    for number, own in logged.items():
        with prefix_errors(f"Contender {number}"):
            by_entry[number] = [
                _import_contender(series, entries[number], file, instances, running)
                for series in own
            ]
    skip_filter.check()
    contenders = [contender for number in sorted(by_entry) for contender in by_entry[number]]
    _check_contenders(contenders, len(instances))
    return ComparisonPlan(
        file.name or name, file, instances, _disambiguate_solver_names(contenders, folder)
    )


class _SkipFilter:
    """The names given to --skip, and all the names by which the contenders could be skipped."""

    def __init__(self, skip: Sequence[str]) -> None:
        self._skip = set(skip)
        self._known: set[str] = set()

    def keeps(self, *names: str | None) -> bool:
        """Whether a contender with these names takes part."""
        self._known.update(filter(None, names))
        return self._skip.isdisjoint(names)

    def check(self) -> None:
        """Refuse a name given to --skip that belongs to no contender."""
        for name in self._skip - self._known:
            raise unknown_name_error("contender", name, sorted(self._known))


def _check_contenders(contenders: list[Contender], instances: int) -> None:
    """Refuse a comparison with no contender, two of one title, or too many runs."""
    titles = [contender.title for contender in contenders]
    if not titles:
        raise InputError("--skip leaves out every contender. Keep at least one.")
    if twins := [title for title in titles if titles.count(title) > 1]:
        raise InputError(
            f"Two contenders are called {twins[0]!r}. Give one of them another `label` in a "
            "comparison file."
        )
    if (tasks := instances * sum(each.repeats for each in contenders)) > MAX_TASKS:
        raise InputError(
            f"This comparison would make {tasks:,} runs, but the limit is {MAX_TASKS:,}. Lower "
            "`repeats` (--repeats), or use fewer instances."
        )


def _read_entry_series(
    entry: ContenderEntry, folder: Path, skip_filter: _SkipFilter
) -> list[Series]:
    """The series in an entry's files. Those of a skipped label are not read, and may be absent."""
    if not skip_filter.keeps(entry.label):
        return []
    found = read_series(entry.run_file_patterns, entry.where, entry.label, entry.group, folder)
    return [series for series in found if skip_filter.keeps(series.name, series.label)]


def _with_imported_tolerance(imported: list[Series], file: ComparisonFile) -> ComparisonFile:
    """The comparison file with the tolerance of the imported runs, unless it sets its own.

    The tolerance is part of the problem, so imported runs that name another one are refused.
    """
    for series in imported:
        if not (written := series.setting.get("tolerance")):
            continue
        tolerance = read_number(written)
        if tolerance and "tolerance" not in file.model_fields_set:
            file = file.model_copy(update={"tolerance": tolerance})
        if not (tolerance and math.isclose(tolerance, file.tolerance)):
            raise InputError(
                f"{series.runs[0].place()}: this run has the tolerance {brief_repr(written)}, and "
                f"the comparison has {file.tolerance:g}, so their objectives cannot be compared. "
                "Set the comparison's `tolerance` to that of the runs, or choose other rows with "
                "`where`."
            )
    return file


def _import_contender(
    series: Series,
    entry: ContenderEntry,
    file: ComparisonFile,
    instances: list[InstanceData],
    running: list[Contender],
) -> Contender:
    """Make a contender of a series of imported runs.

    Where the file sets no start or budget, those of the group's first running contender apply.
    """
    usual = StartAndBudget(file.init, file.budget)
    if first := next((each.config for each in running if each.group == series.group), None):
        usual = StartAndBudget(file.init or first.init, file.budget or first.budget)
    stated = StartAndBudget(entry.init, entry.budget)
    config, imported = import_series(series, instances, stated, usual)
    repeats = max(Counter(run.instance for run in imported.runs).values())
    return Contender(series.label, series.group, config, repeats, imported=imported)


def _disambiguate_solver_names(contenders: list[Contender], folder: Path) -> list[Contender]:
    """Rename solvers from different files of one name by their paths.

    Workers know a solver by its name, so two different solvers must not share one.
    """
    running, renamed = [each for each in contenders if each.solver], []
    for contender in contenders:
        name, solver = contender.config.solver, contender.solver
        if solver and any(c.config.solver == name and c.solver is not solver for c in running):
            name = locate_name(name_seen_from(name, folder), folder)
        renamed.append(replace(contender, config=replace(contender.config, solver=name)))
    solvers = {each.config.solver: each.solver for each in renamed if each.solver}
    for contender in renamed:
        if contender.solver and solvers[contender.config.solver] is not contender.solver:
            raise InputError(
                f"Two different solvers are called {contender.config.solver}. Rename the file of "
                "one of them."
            )
    return renamed


def _make_contender(
    entry: ContenderEntry,
    file: ComparisonFile,
    folder: Path,
    objects: Mapping[str, Solver] | None,
    sizes: list[int],
) -> Contender:
    """Load and check the contender of an entry that is to run, and is not imported."""
    base, label = _base_config(entry, folder)
    base = replace(base, solver=locate_name(base.solver, folder))
    solver = find_solver(base.solver, objects=objects)
    config = replace(
        override_config(base, solver, entry.params),
        init=entry.init or file.init or base.init,
        budget=entry.budget or file.budget or base.budget,
        tolerance=file.tolerance,
    )
    check_config(config, solver, sizes)
    warn_of_untuned_sizes(base, sizes)
    warn_of_caps(config, solver, sizes)
    label = (entry.label or label) + (_GREY_BOX if solver.grey_box else "")
    remark = ""
    if entry.config and (parts := names_of_differing_settings([base, config])):
        remark = (
            f"{label} was made for {setting_text(base, parts)}, "
            f"and runs here with {setting_text(config, parts)}."
        )
    repeats = entry.repeats or file.default_repeats
    return Contender(
        label, entry.group or "", config, repeats, remark, origin=entry.origin, solver=solver
    )


def _base_config(entry: ContenderEntry, folder: Path) -> tuple[Config, str]:
    """A contender's config before any key overrides it, and its label unless it has one."""
    if isinstance(entry.config, Config):
        config, label = (
            entry.config,
            f"tuned {name_without_main_prefix(entry.solver or entry.config.solver)}",
        )
    elif entry.config:
        config, label = read_config(entry.config, folder), Path(entry.config).stem
    elif entry.solver:
        return default_config(entry.solver), name_without_main_prefix(entry.solver)
    else:
        raise InputError(
            "Nothing says what this contender is. Give it either `solver` or `config`, or else "
            "`study` or `runs`."
        )
    if entry.solver in (None, config.solver, name_seen_from(config.solver, folder)):
        return config, label
    if not is_in_memory(config.solver):
        raise InputError(
            f"`solver` names {entry.solver}, but the config is for the solver {config.solver}. "
            "Give this contender either `solver` or `config`."
        )
    return replace(config, solver=entry.solver or config.solver), label
