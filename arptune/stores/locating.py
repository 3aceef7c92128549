"""Telling a stored study's configs where their solvers are. The store holds only the names."""

from dataclasses import replace
from pathlib import Path

from arptune.stores.records import Study
from arptune.user_code.solver_name import LocatedName, locate


def locate_solvers(study: Study, folder: Path) -> None:
    """`folder` is that of the study's file. Its configs then work from any working folder."""
    names = {name: locate(name, folder) for name in study.design["solver"]}
    study.design["solver"] = list(names.values())
    for number, trial in enumerate(study.trials):
        if isinstance(name := names.get(trial.config.solver), LocatedName):
            study.trials[number] = replace(trial, config=replace(trial.config, solver=name))
