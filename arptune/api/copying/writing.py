"""Writes a copy of a built-in solver, and a study file that tunes it."""

from pathlib import Path

from arptune.api.copying.source_text import source_of_copy
from arptune.base.errors import InputError, list_text, unknown_name_error
from arptune.base.outputs import EMPTY, Output, write_outputs
from arptune.planning.study_template import template_for_loaded_solver
from arptune.user_code.import_lookup import is_library
from arptune.user_code.solver_lookup import BUILT_IN, find_solver

COPYABLE = ("fat-rls", "fat-ea", "umm", "random")


def write_copy(study_file: Path, solver: str) -> Path:
    """Write a study file and, beside it, the copy that it tunes. Return the copy's path."""
    _check_is_copyable(solver)
    copy = study_file.with_suffix(".py")
    _check_file_name(copy, solver)
    study = template_for_loaded_solver(study_file.stem, f"{copy.name}:SOLVER", find_solver(solver))
    write_outputs(Output(study_file, study, EMPTY), Output(copy, source_of_copy(solver), EMPTY))
    return copy


def _check_is_copyable(solver: str) -> None:
    """Refuse a solver that cannot be copied."""
    if solver in COPYABLE:
        return
    if solver in BUILT_IN or ":" in solver:
        raise InputError(
            f"{solver} cannot be copied. --copy accepts {list_text(COPYABLE, 'or')}. To tune "
            f"{solver} without changing it, use --solver."
        )
    raise unknown_name_error("solver to copy", solver, COPYABLE)


def _check_file_name(copy: Path, solver: str) -> None:
    """Refuse a file name that Python reserves, or that a library or a built-in solver has."""
    name = copy.stem
    if name.startswith("__"):
        cause = f"Python reserves names such as {copy.name}"
    elif is_library(name):
        cause = f"{copy.name} would hide Python's module {name} from programs in its folder"
    elif name in BUILT_IN:
        cause = f"reports would confuse a study called {name} with a study of the built-in solver"
    else:
        return
    example = copy.with_name(f"my_{solver.replace('-', '_')}.toml")
    raise InputError(
        f"The copy cannot be called {name}, because {cause}. Give the study file another name, "
        f"such as {example}."
    )
