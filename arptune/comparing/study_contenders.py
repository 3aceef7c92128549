"""Finished studies and sweeps as contenders, and the setting and instances that they bring."""

import logging
import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError
from arptune.files.cell_setting import one_setting, settings_of
from arptune.problem.instance import Problem, orbits_fingerprint
from arptune.problem.names import named_instance, named_table, parts_of, seen_from_outside
from arptune.runs.config import Config, combined
from arptune.stores.database import Database
from arptune.stores.reading import read_cells, read_sweep
from arptune.stores.records import Study, Sweep
from arptune.stores.reopening import changed_modules
from arptune.stores.running import (
    check_study_has_stopped,
    check_sweep_has_stopped,
    read_begun_study,
)
from arptune.user_code.digests import code_digests
from arptune.user_code.finding import find_solver

log = logging.getLogger(__name__)
_DRAWN_INSTANCES = 30  # a test may have drawn thousands, and a table has a row for each


@dataclass(frozen=True)
class Tuned:
    """A study, or the cells of a sweep that share an init and a budget."""

    name: str
    studies: list[Study]
    winner: Config
    challenger: Config | None = None
    group: str | None = None
    """Where one sweep is compared in several settings, each has tables of its own."""


def read_tuned(
    database: Database, names: list[str], setting: dict[str, Any], has_company: bool
) -> list[Tuned]:
    """`setting` may hold an init and a budget. `has_company`: there are other contenders."""
    tuned = []
    for name in dict.fromkeys(names):
        if sweep := read_sweep(database, name):
            tuned += _of_sweep(database, sweep, setting, has_company or len(set(names)) > 1)
        else:
            study = read_begun_study(database, name)
            check_study_has_stopped(database, study)
            study = _checked(study, name, database.folder)
            challenger = study.open_challenger.config if study.open_challenger else None
            tuned.append(Tuned(name, [study], study.winner.config, challenger))
    return tuned


def _of_sweep(
    database: Database, sweep: Sweep, setting: dict[str, Any], needs_one: bool
) -> list[Tuned]:
    # Where the sweep has no choice, a flag overrides the setting, as it does a study's.
    init, budget = (
        setting.get(part) if len({getattr(cell, part) for cell in sweep.cells}) > 1 else None
        for part in ("init", "budget")
    )
    settings = settings_of(sweep.cells, init, budget)
    if needs_one:
        settings = [one_setting(sweep.cells, init, budget)]
    tuned = []
    for chosen in settings:
        own = [cell for cell in sweep.cells if (cell.init, cell.budget) == chosen]
        cells = dict(read_cells(database, replace(sweep, cells=own)))
        missing = [cell for cell, study in cells.items() if not (study and study.outcome)]
        check_sweep_has_stopped(database, sweep, missing)
        studies = {
            cell.size: _checked(study, sweep.name, database.folder) for cell, study in cells.items()
        }
        winner = combined({size: study.winner.config for size, study in studies.items()})
        group = f"{chosen[0]} start, budget {chosen[1]}" if len(settings) > 1 else None
        tuned.append(Tuned(sweep.name, list(studies.values()), winner, group=group))
    return tuned


def _checked(study: Study | None, name: str, folder: Path) -> Study:
    if not (study and study.outcome):
        raise InputError(
            f"The study {name!r} has not finished, so it has no winner yet. "
            "Run `arptune tune` again to finish it."
        )
    solvers = {each: find_solver(each, folder / study.home) for each in study.design["solver"]}
    if modules := changed_modules(study, code_digests(solvers)):
        log.warning(
            f"The code of {', '.join(modules)} has changed since the study {name!r} ran, "
            "so its config was tuned for other code than runs here."
        )
    if study.target != "final":
        log.warning(
            f"The study {name!r} was tuned for the target {study.target}, and these tables show "
            "final objectives. The convergence plots show the whole budget."
        )
    return study


def contenders_of(tuned: list[Tuned]) -> list[dict[str, Any]]:
    """As in a comparison file: the defaults and the winner of one, or the winners of several."""
    is_alone, entries = len({each.name for each in tuned}) == 1, []
    for each in tuned:
        configs = {"winner": each.winner}
        if is_alone:
            configs = {"defaults": each.studies[0].defaults}
            if each.challenger:
                configs["challenger"] = each.challenger
            elif not all(study.kept_defaults for study in each.studies):
                configs["winner"] = each.winner
        entries += [
            {"label": f"{each.name[:180]} {role}", "config": config, "group": each.group}
            for role, config in configs.items()
        ]
    return entries


def setting_of(tuned: list[Tuned]) -> dict[str, Any]:
    """That of the first. In groups, the configs bring their own init and budget."""
    keys = ("tolerance", "engine") if tuned[0].group else ("init", "budget", "tolerance", "engine")
    return {key: tuned[0].studies[0].design[key] for key in keys}


def unseen_instances(tuned: list[Tuned], folder: Path) -> list[str]:
    """Their test instances that none of them trained on, named from the working folder."""
    trained, names = _trained(tuned), dict[str, str]()
    for each in tuned[:1] if tuned[0].group else tuned:
        for study in each.studies:
            drawn = study.test_instances[: math.ceil(_DRAWN_INSTANCES / len(each.studies))]
            for name in study.test_design["test"] or drawn:
                outside = seen_from_outside(name, folder / study.home)
                found = named_instance(outside, study.design["tolerance"], "native", Path())
                _check_orbits(study, name, found, folder)
                if found.fingerprint not in trained and name not in trained:
                    names.setdefault(found.fingerprint, outside)
    if not names:
        raise InputError("Each study trained on the other's test instances. Give --instance.")
    return list(names.values())


def _check_orbits(study: Study, name: str, found: Problem, folder: Path) -> None:
    """A study knows the orbits of a named instance, or those of the table that it drew from."""
    known, parts = study.test_design["orbits"], parts_of(name)
    has_changed = known.get(name, found.fingerprint) != found.fingerprint
    if parts and parts.source in known and name not in known:
        _, elements, start = named_table(parts.source, folder / study.home)
        has_changed = orbits_fingerprint(elements, start) != known[parts.source]
    if has_changed:
        raise InputError(
            f"The orbits of {found.name} are not those that the study {study.name!r} was "
            "tested on. Restore them, or name the instances with --instance."
        )


def warn_of_training(tuned: list[Tuned], instances: list[Problem]) -> None:
    trained = _trained(tuned)
    for instance in instances:
        if study := trained.get(instance.fingerprint) or trained.get(instance.name):
            log.warning(
                f"The study {study!r} trained on {instance.name}, which favours its config."
            )
            return


def _trained(tuned: list[Tuned]) -> dict[str, str]:
    """The name of a study that trained on it, by an instance's fingerprint or, if drawn, name."""
    trained: dict[str, str] = {}
    for study in (study for each in tuned for study in each.studies):
        named = [study.design["orbits"][name] for name in study.design["train"]]
        drawn = (run.instance for trial in study.trials for run in trial.runs)
        trained |= dict.fromkeys(named or drawn, study.name)
    return trained
