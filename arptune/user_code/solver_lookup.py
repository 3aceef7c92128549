"""Finding a solver by its name: built in, an entry point, or in a module or a file."""

import sys
from collections.abc import Mapping
from functools import cache
from importlib import import_module
from importlib.metadata import EntryPoints, entry_points
from pathlib import Path
from pkgutil import resolve_name

from arptune.base.errors import InputError, brief_repr, error_summary, unknown_name_error
from arptune.solver_interface.solver import Solver
from arptune.user_code.import_lookup import Namesake, check_namesakes, module_spec, spec_file
from arptune.user_code.in_memory import (
    is_in_memory,
    not_in_memory_error,
    solver_in_main,
    strip_main_prefix,
)
from arptune.user_code.solver_file import file_of, load_from_file
from arptune.user_code.solver_name import LocatedName, names_file

BUILT_IN = {
    "fat-rls": "fat_rls",
    "umm": "umm",
    "cego": "cego",
    "random": "random_search",
    "greedy": "greedy",
    "fat-ea": "fat_ea",
    "edge-gp": "edge_gp",
    "beam": "beam",
}
"""The name of each built-in solver, with its module in `arptune.solvers`."""
_WRAP_IT = "Wrap the search function as arptune.Solver(search, parameters)."


@cache
def _solver_entry_points() -> EntryPoints:
    """The entry points by which installed packages offer solvers."""
    return entry_points(group="arptune.solvers")


def solver_names() -> list[str]:
    """The names of the built-in solvers, and then of those that installed packages offer."""
    return [*BUILT_IN, *sorted(_solver_entry_points().names - set(BUILT_IN))]


def find_solver(
    name: str | Solver, folder: Path = Path(), objects: Mapping[str, Solver] | None = None
) -> Solver:
    """Return the solver of that name, or raise an `InputError` that says why there is none.

    A module is looked for on Python's path, then in `folder`, then in the working folder. A
    `LocatedName` brings its own folder. `objects` has the solvers that the user passed as objects,
    by the names that they were given.
    """
    if isinstance(name, Solver):
        return name
    if not isinstance(name, str):
        raise not_a_solver_error(name)
    if name in BUILT_IN:
        return import_module(f"arptune.solvers.{BUILT_IN[name]}").SOLVER
    if objects and name in objects:
        return objects[name]
    if is_in_memory(name):
        if solver := solver_in_main(name):
            return solver
        raise not_in_memory_error(name)
    if ":" not in name and name not in solver_names():
        error = unknown_name_error("solver", name, solver_names())
        raise InputError(
            f"{error} To use a solver of your own, name it as module:object or file.py:object."
        )
    try:
        found = _load_object(name, folder)
    except Namesake:
        raise
    except (Exception, SystemExit) as error:
        raise InputError(
            f"Cannot load the solver {name!r} ({error_summary(error)}). Check that its module can "
            "be imported without errors. The module must be installed, or be in the working "
            "folder, or be in the same folder as the file that names the solver."
        ) from None
    if not isinstance(found, Solver):
        raise InputError(f"{name} is a {type(found).__name__}, not a solver. {_WRAP_IT}")
    return found


def _load_object(name: str, folder: Path) -> object:
    """Load the object that a file's name, an entry point or `module:object` refers to."""
    if names_file(name):
        return load_from_file(name, folder)
    if ":" not in name:
        return _solver_entry_points()[name].load()
    if isinstance(name, LocatedName):
        folder = name.folder
        check_namesakes([name.partition(":")[0]], folder)
    places = dict.fromkeys((str(folder.resolve()), str(Path.cwd())))
    sys.path.extend(place for place in places if place not in sys.path)
    return resolve_name(name)


def not_a_solver_error(given: object) -> InputError:
    """Make the error for a value that is neither a solver nor a solver's name."""
    remedy = _WRAP_IT if callable(given) else "Give a solver's name, or an arptune.Solver."
    return InputError(f"{brief_repr(given)} is not a solver. {remedy}")


def name_without_main_prefix(name: str) -> str:
    """A solver's name for display, without `__main__:` unless it would pass for a built-in's."""
    return name if strip_main_prefix(name) in BUILT_IN else strip_main_prefix(name)


def labelled_name(name: str, grey_box: bool) -> str:
    """A solver's name for display, with the warning that grey-box solvers carry everywhere."""
    return (
        f"{name_without_main_prefix(name)} (grey-box)"
        if grey_box
        else name_without_main_prefix(name)
    )


def module_of(name: str) -> str | None:
    """The module of a user's solver that is imported by its name."""
    if name in BUILT_IN or is_in_memory(name) or names_file(name):
        return None
    if ":" in name:
        return name.partition(":")[0]
    return _solver_entry_points()[name].module if name in _solver_entry_points().names else None


def solver_source_and_variable(name: str, solver: Solver) -> tuple[bytes, str] | None:
    """The source file that holds a user's solver, and the solver's variable in it."""
    if names_file(name):
        return file_of(name, solver).source, name.rpartition(":")[2]
    file = spec_file(module_spec(module)) if (module := module_of(name)) else None
    return (file.read_bytes(), name.rpartition(":")[2]) if file else None


def resolve_entry_point_name(name: str) -> str:
    """A name that finds the solver where its entry point is not installed."""
    if name in BUILT_IN or ":" in name:
        return name
    return f"{_solver_entry_points()[name].module}:{_solver_entry_points()[name].attr}"
