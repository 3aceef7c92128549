"""Finished studies and sweeps as contenders, and the setting and instances that they bring."""

import logging
import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError
from arptune.execution.config import Config, combine_winners
from arptune.planning.comparison_file import ComparisonFile, ContenderEntry
from arptune.planning.comparison_instances import source_and_sizes_of
from arptune.planning.comparison_plan import quoted
from arptune.planning.sweep_cells import matching_init_budget_pairs, select_one_setting
from arptune.problem.instance_data import InstanceData, orbits_fingerprint
from arptune.problem.instance_names import (
    load_instance_data,
    load_table,
    name_from_working_folder,
    parse_instance_name,
)
from arptune.solver_interface.solver import Solver
from arptune.stores.code_changes import changed_modules
from arptune.stores.database import Database
from arptune.stores.records import Study, Sweep
from arptune.stores.running_study import (
    check_study_has_stopped,
    check_sweep_has_stopped,
    read_study_or_explain_absence,
)
from arptune.stores.study_reader import read_cells, read_sweep
from arptune.user_code.checksums import code_checksums
from arptune.user_code.solver_lookup import find_solver

log = logging.getLogger(__name__)
_DRAWN_INSTANCES = 30  # a test may have drawn thousands, and a table has a row for each


@dataclass(frozen=True)
class TunedStudies:
    """A study, or the cells of a sweep that share an init and a budget."""

    name: str
    studies: list[Study]
    winner: Config
    challenger: Config | None = None
    group: str | None = None
    """The group of contenders. A sweep that is compared in several settings has one for each."""
    kind: str = "study"
    """Either "study" or "sweep"."""


def resolve_study_contenders(
    file: ComparisonFile,
    folder: Path,
    database: Database,
    objects: Mapping[str, Solver],
    adds_defaults: bool,
) -> tuple[ComparisonFile, list[TunedStudies]]:
    """Replace each `study` of a comparison file in `folder` by its winner, and give the studies.

    A study that is the only contender is compared with its defaults, as is any with
    `adds_defaults`.
    The studies also supply the setting and the instances, as far as the file leaves them open.
    """
    is_alone = len(file.contenders) == 1
    entries: list[ContenderEntry] = []
    all_tuned: list[TunedStudies] = []
    for entry in file.contenders:
        if not entry.study:
            entries.append(entry)
            continue
        setting = {"init": entry.init or file.init, "budget": entry.budget or file.budget}
        for tuned in _read_tuned_studies(database, entry.study, setting, needs_one=not is_alone):
            for study in tuned.studies:
                _warn_if_code_or_target_differs(study, tuned.name, database.folder, objects)
            all_tuned.append(replace(tuned, group=tuned.group or entry.group))
            entries += _contender_entries(entry, all_tuned[-1], is_alone or adds_defaults)
    design = all_tuned[0].studies[0].design
    keys: dict[str, Any] = {"tolerance": design.tolerance, "engine": design.engine}
    keys |= _default_instance_settings(file, all_tuned, database.folder, folder)
    changes = {key: value for key, value in keys.items() if not _is_set(file, key)}
    changes["contenders"] = [_apply_study_setting(entry, file, all_tuned) for entry in entries]
    return file.model_copy(update=changes), all_tuned


def _is_set(file: ComparisonFile, key: str) -> bool:
    """Whether the file itself gives the key a value that is not empty or zero."""
    return key in file.model_fields_set and bool(getattr(file, key))


def _read_tuned_studies(
    database: Database, name: str, setting: dict[str, Any], needs_one: bool
) -> list[TunedStudies]:
    """Read the finished study of that name, or the sweep in each of its settings.

    With `needs_one`, `setting` must select a single setting of a sweep.
    """
    if sweep := read_sweep(database, name):
        return _read_tuned_sweep(database, sweep, setting, needs_one)
    study = read_study_or_explain_absence(database, name)
    check_study_has_stopped(database, study)
    study = _require_finished(study, name)
    challenger = study.losing_challenger.config if study.losing_challenger else None
    return [TunedStudies(name, [study], study.winner.config, challenger)]


def _read_tuned_sweep(
    database: Database, sweep: Sweep, setting: dict[str, Any], needs_one: bool
) -> list[TunedStudies]:
    """Read a sweep's finished cells, and combine their winners for each selected setting."""
    # Where the sweep has no choice, a flag overrides the setting, as it does a study's.
    init, budget = (
        setting.get(part) if len({getattr(cell, part) for cell in sweep.cells}) > 1 else None
        for part in ("init", "budget")
    )
    settings = matching_init_budget_pairs(sweep.cells, init, budget)
    if needs_one:
        settings = [select_one_setting(sweep.cells, init, budget)]
    tuned = []
    for chosen in settings:
        own = [cell for cell in sweep.cells if (cell.init, cell.budget) == chosen]
        cells = dict(read_cells(database, replace(sweep, cells=own)))
        missing = [cell for cell, study in cells.items() if not (study and study.outcome)]
        check_sweep_has_stopped(database, sweep, missing)
        studies = {cell.size: _require_finished(study, sweep.name) for cell, study in cells.items()}
        winner = combine_winners({size: study.winner.config for size, study in studies.items()})
        group = f"{chosen[0]} start, budget {chosen[1]}" if len(settings) > 1 else None
        tuned.append(
            TunedStudies(sweep.name, list(studies.values()), winner, group=group, kind="sweep")
        )
    return tuned


def _require_finished(study: Study | None, name: str) -> Study:
    """Return the study, or raise an `InputError` if it has not finished."""
    if not (study and study.outcome):
        raise InputError(
            f"The study {name!r} has not finished, so it has no winner yet. "
            "Run `arptune tune` again to finish it."
        )
    return study


def _warn_if_code_or_target_differs(
    study: Study, name: str, folder: Path, objects: Mapping[str, Solver]
) -> None:
    """Warn if the study tuned other code, or for another target, than the comparison has."""
    with suppress(InputError):  # a solver that cannot be found is refused with its contender
        names = study.design.solvers
        solvers = {each: find_solver(each, folder / study.home, objects) for each in names}
        if modules := changed_modules(study, code_checksums(solvers)):
            log.warning(
                f"The code of {', '.join(modules)} has changed since the study {name!r} ran, "
                "so the study's config was tuned for other code than this comparison runs."
            )
    if study.target != "final":
        log.warning(
            f"The study {name!r} was tuned for the target {study.target}, but a comparison tests "
            "only the results at the end of the runs. To see the results over the whole budget, "
            "look at the column anytime and at the convergence plots."
        )


def _contender_entries(
    entry: ContenderEntry, tuned: TunedStudies, with_defaults: bool
) -> list[ContenderEntry]:
    """The contenders that replace a `study` entry of the comparison file.

    That is the winner, or `with_defaults` the defaults and the config that the study set against
    them.
    """
    configs = {"winner": tuned.winner}
    if with_defaults:
        configs = {"defaults": tuned.studies[0].defaults}
        if tuned.challenger:
            configs["challenger"] = tuned.challenger
        elif not all(study.kept_defaults for study in tuned.studies):
            configs["winner"] = tuned.winner
    entries = []
    for role, config in configs.items():
        label = f"{(entry.label or tuned.name)[:180]} {role}"
        label = label if with_defaults else entry.label or label
        changes = {"study": None, "config": config, "label": label, "group": tuned.group}
        origin = _origin_text(tuned, role) + (", some of them overridden" if entry.params else "")
        entries.append(entry.model_copy(update=changes))
        entries[-1].record_origin(origin)
    return entries


def _origin_text(tuned: TunedStudies, role: str) -> str:
    """Words on where a contender's values come from. They follow "the solver … with"."""
    source = f"the {tuned.kind} {quoted(tuned.name)}"
    if role == "defaults":
        return "its default values"
    if role == "challenger":
        return f"the best values other than the defaults that {source} found by tuning"
    if all(study.kept_defaults for study in tuned.studies):
        return f"its default values, which {source} kept after tuning"
    return f"the tuned values that {source} chose" + " for each size" * (len(tuned.studies) > 1)


def _apply_study_setting(
    entry: ContenderEntry, file: ComparisonFile, all_tuned: list[TunedStudies]
) -> ContenderEntry:
    """The entry with the start and the budget of its group's first study, unless others are set."""
    if entry.runs:
        return entry
    first = next((each for each in all_tuned if each.group == entry.group), all_tuned[0])
    return entry.model_copy(
        update={
            "init": entry.init or file.init or first.winner.init,
            "budget": entry.budget or file.budget or first.winner.budget,
        }
    )


def _default_instance_settings(
    file: ComparisonFile, all_tuned: list[TunedStudies], project: Path, folder: Path
) -> dict[str, Any]:
    """The keys that give the studies' test instances, or fresh ones like them."""
    if file.draw and not (file.sizes and _is_set(file, "source")):
        return source_and_sizes_of(
            _rebase_instance_path(name_from_working_folder(name, project / study.home), folder)
            for tuned in all_tuned
            for study in tuned.studies
            for name in study.test_instances
        )
    if file.draw or file.names_instances or any(entry.runs for entry in file.contenders):
        return {}
    names = _unseen_instances(all_tuned, project)
    return {"instances": [_rebase_instance_path(name, folder) for name in names]}


def _rebase_instance_path(name: str, folder: Path) -> str:
    """Turn an instance's name from the working folder into its name for a file in `folder`."""
    return name if folder == Path() else name_from_working_folder(name, Path.cwd())


def _unseen_instances(tuned: list[TunedStudies], folder: Path) -> list[str]:
    """The studies' test instances that none of them trained on, named from the working folder."""
    trained, names = _study_by_training_instance(tuned), dict[str, str]()
    # The settings of one sweep are tested on the same instances.
    for each in tuned[:1] if len({each.name for each in tuned}) == 1 else tuned:
        for study in each.studies:
            drawn = study.test_instances[: math.ceil(_DRAWN_INSTANCES / len(each.studies))]
            for name in study.test_design.instances or drawn:
                outside = name_from_working_folder(name, folder / study.home)
                found = load_instance_data(outside, study.design.tolerance, "native", Path())
                _check_orbits(study, name, found, folder)
                if found.fingerprint not in trained and name not in trained:
                    names.setdefault(found.fingerprint, outside)
    if not names:
        raise InputError(
            "Every test instance of these studies is a training instance of one of them, so no "
            "unseen instance is left. Draw new instances with --draw, or name some with --instance."
        )
    return list(names.values())


def _check_orbits(study: Study, name: str, found: InstanceData, folder: Path) -> None:
    """Raise an `InputError` if an instance's orbits have changed since the study was tested.

    A study knows the orbits of a named instance, or those of the table that it drew from.
    """
    known, parts = study.test_design.orbits, parse_instance_name(name)
    has_changed = known.get(name, found.fingerprint) != found.fingerprint
    if parts and parts.source in known and name not in known:
        _, elements, start = load_table(parts.source, folder / study.home)
        has_changed = orbits_fingerprint(elements, start) != known[parts.source]
    if has_changed:
        raise InputError(
            f"The orbits of {found.name} have changed since the study {study.name!r} was tested. "
            "Restore the file of orbits, or name the instances to use with --instance."
        )


def named_training_instances(tuned: list[TunedStudies]) -> list[str]:
    return [name for each in tuned for study in each.studies for name in study.design.train]


def warn_if_trained_on(tuned: list[TunedStudies], instances: list[InstanceData]) -> None:
    """Warn, once, if one of the studies trained on an instance of the comparison."""
    trained = _study_by_training_instance(tuned)
    for instance in instances:
        if study := trained.get(instance.fingerprint) or trained.get(instance.name):
            log.warning(
                f"The study {study!r} trained on {instance.name}, which this comparison also uses. "
                "That gives the study's config an unfair advantage."
            )
            return


def _study_by_training_instance(tuned: list[TunedStudies]) -> dict[str, str]:
    """Map each training instance to the name of a study that trained on it.

    The key is the instance's fingerprint, or its name if it was drawn.
    """
    trained: dict[str, str] = {}
    for study in (study for each in tuned for study in each.studies):
        named = [study.design.orbits[name] for name in study.design.train]
        drawn = (run.instance for trial in study.trials for run in trial.runs)
        trained |= dict.fromkeys(named or drawn, study.name)
    return trained
