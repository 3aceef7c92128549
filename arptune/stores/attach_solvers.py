"""Telling a stored study's configs where their solvers are. The store holds only the names."""

from dataclasses import replace
from pathlib import Path

from arptune.stores.records import Study
from arptune.user_code.in_memory import attach_solver_to_name, is_in_memory
from arptune.user_code.solver_name import locate_name


def attach_solver_locations(study: Study, folder: Path) -> None:
    """Attach the solvers' locations to a study's configs, so that they work from any folder.

    `folder` is that of the study's file. The study is changed in place.
    """
    names = {name: locate_name(name, folder) for name in study.design.solvers}
    names |= {
        name: attach_solver_to_name(name, s)
        for name, s in study.solvers.items()
        if is_in_memory(name)
    }
    study.design = replace(study.design, solvers=list(names.values()))
    for number, trial in enumerate(study.trials):
        if ":" in trial.config.solver and (name := names.get(trial.config.solver)):
            study.trials[number] = replace(trial, config=replace(trial.config, solver=name))
