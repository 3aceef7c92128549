"""From a solver's name to the solver: built in, installed as an entry point, or module:object."""

import sys
from functools import cache
from importlib import import_module
from importlib.metadata import EntryPoints, entry_points
from pathlib import Path
from pkgutil import resolve_name

from arptune.base.errors import InputError, first_line, unknown
from arptune.solvers.solver import Solver

BUILT_IN = {
    "fat-rls": "fat_rls",
    "umm": "umm",
    "cego": "cego",
    "random": "random_search",
    "greedy": "greedy",
    "fat-ea": "fat_ea",
    "beam": "beam",
}


@cache
def _installed() -> EntryPoints:
    return entry_points(group="arptune.solvers")


def solver_names() -> list[str]:
    return [*BUILT_IN, *sorted(_installed().names - set(BUILT_IN))]


def find_solver(name: str | Solver, folder: Path = Path()) -> Solver:
    """A module is looked for on Python's path, then in `folder`, then in the working folder."""
    if isinstance(name, Solver):
        return name
    if isinstance(name, str) and name in BUILT_IN:
        return import_module(f"arptune.solvers.{BUILT_IN[name]}").SOLVER
    if ":" in str(name):
        places = dict.fromkeys((str(folder.resolve()), str(Path.cwd())))
        sys.path.extend(place for place in places if place not in sys.path)
    elif name not in solver_names():
        error = unknown("solver", name, solver_names())
        raise InputError(f"{error} Name one of your own as module:object.")
    try:
        found = resolve_name(name) if ":" in name else _installed()[name].load()
    except (Exception, SystemExit) as error:
        raise InputError(
            f"Cannot load the solver {name!r} ({first_line(error)}). Its module must import "
            "cleanly, and be installed, beside the file that names it, or in the working folder."
        ) from None
    if not isinstance(found, Solver):
        raise InputError(
            f"{name} is a {type(found).__name__}, not a solver. "
            "Wrap the search function as arptune.Solver(search, parameters)."
        )
    return found


def labelled(name: str) -> str:
    """A solver's name for display, with the warning that grey-box solvers carry everywhere."""
    return f"{name} (grey-box)" if is_grey_box(name) else name


def is_grey_box(name: str) -> bool:
    return name in BUILT_IN and find_solver(name).grey_box


def module_of(name: str) -> str | None:
    """The module of a user's own solver."""
    if name in BUILT_IN:
        return None
    if ":" in name:
        return name.partition(":")[0]
    return _installed()[name].module if name in _installed().names else None


def portable(name: str) -> str:
    """A name that finds the solver where its entry point is not installed."""
    return name if name in BUILT_IN or ":" in name else _installed()[name].value


def name_of(solver: str | Solver) -> str:
    """A name to log a solver under: module:object, where its module has it at the top."""
    if isinstance(solver, str):
        return solver
    module = getattr(solver.search, "__module__", "")
    names = [name for name, each in vars(sys.modules.get(module, sys)).items() if each is solver]
    return f"{module}:{names[0] if names else getattr(solver.search, '__name__', 'solver')}"
