"""Finished studies as the contenders of a comparison, and the setting and instances they bring."""

import logging
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError
from arptune.problem.instance import Instance
from arptune.problem.names import named_instance, seen_from_outside
from arptune.runs.task import Config
from arptune.solvers.registry import find_solver
from arptune.solvers.sources import code_digests
from arptune.stores.records import Study
from arptune.stores.reopening import changed_modules

log = logging.getLogger(__name__)


def study_configs(studies: list[Study], folder: Path) -> dict[str, Config]:
    """By label: one study's defaults and its winner, or the winners of several."""
    for study in studies:
        _check(study, folder)
    if len(studies) != 1:
        return {_label(study, "winner"): study.winner.config for study in studies}
    (study,) = studies
    configs = {_label(study, "defaults"): study.defaults}
    if challenger := study.open_challenger:
        configs[_label(study, "challenger")] = challenger.config
    elif not study.kept_defaults:
        configs[_label(study, "winner")] = study.winner.config
    return configs


def _label(study: Study, role: str) -> str:
    return f"{study.name[:180]} {role}"


def _check(study: Study, folder: Path) -> None:
    if not study.outcome:
        raise InputError(
            f"The study {study.name!r} has not finished, so it has no winner yet. "
            "Run `arptune tune` again to finish it."
        )
    solvers = {name: find_solver(name, folder / study.home) for name in study.meaning["solver"]}
    if modules := changed_modules(study, code_digests(solvers)):
        log.warning(
            f"The code of {', '.join(modules)} has changed since the study {study.name!r} ran, "
            "so its config was tuned for other code than runs here."
        )


def study_setting(study: Study) -> dict[str, Any]:
    return {key: study.meaning[key] for key in ("init", "budget", "tolerance", "engine")}


def unseen_instances(studies: list[Study], folder: Path) -> list[str]:
    """The studies' test instances that none of them trained on, named from the working folder."""
    trained, names = _trained(studies), dict[str, str]()
    for study in studies:
        for name in study.meaning["test"]:
            orbits = study.meaning["orbits"][name]
            outside = seen_from_outside(name, folder / study.home)
            found = named_instance(outside, study.meaning["tolerance"], "native", Path())
            if found.fingerprint != orbits:
                raise InputError(
                    f"The orbits of {outside} are not those that the study {study.name!r} was "
                    "tested on. Restore them, or name the instances with --instance."
                )
            if orbits not in trained:
                names.setdefault(orbits, outside)
    if not names:
        raise InputError("Each study trained on the other's test instances. Give --instance.")
    return list(names.values())


def warn_of_training(studies: list[Study], instances: list[Instance]) -> None:
    trained = _trained(studies)
    for instance in instances:
        if study := trained.get(instance.fingerprint):
            log.warning(
                f"The study {study!r} trained on {instance.name}, which favours its config."
            )
            return


def _trained(studies: list[Study]) -> dict[str, str]:
    """The name of a study that trained on it, by an instance's fingerprint."""
    return {
        study.meaning["orbits"][name]: study.name
        for study in studies
        for name in study.meaning["train"]
    }
