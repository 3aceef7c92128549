"""Solvers that are named by their file, as path/to/file.py:object."""

import copyreg
import hashlib
import sys
import threading
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from arptune.solver_interface.solver import Solver
from arptune.user_code.import_lookup import check_namesakes, imported_names
from arptune.user_code.solver_name import solver_path

_PREFIX = "arptune_file_"


class SolverFile(NamedTuple):
    """The file that a solver was loaded from, with its content at that time."""

    path: Path
    source: bytes
    variable: str


_files: dict[int, SolverFile] = {}
"""The file of each loaded solver, by the solver's id. Its module keeps the solver alive."""
_loading = threading.RLock()


def file_of(name: str, solver: Solver) -> SolverFile:
    """The file that a solver was loaded from, as it was at that time.

    If this process did not load the solver from a file, the one that `name` gives is read.
    """
    return _files.get(id(solver)) or _read_solver_file(solver_path(name), name.rpartition(":")[2])


def load_from_file(name: str, folder: Path = Path()) -> object:
    """Load the object that `file.py:object` names. Pickles call this function by name.

    The file is looked for in `folder`, and then in the working folder.
    """
    file = _read_solver_file(solver_path(name, folder), name.rpartition(":")[2])
    check_namesakes(imported_names(file.source, ""), file.path.parent)
    with _loading:  # another thread would find the module half made
        found = getattr(_import_file(file), file.variable)
    _files[id(found)] = file
    return found


def _read_solver_file(path: Path, variable: str) -> SolverFile:
    return SolverFile(path, path.read_bytes(), variable)


def _import_file(file: SolverFile) -> ModuleType:
    """Run the file as a module, unless that has been done already, and return the module.

    The module is named after the file's path and content, so that two files may share a name and an
    edit takes effect.
    """
    path, source, _ = file
    name = _PREFIX + hashlib.sha256(bytes(path) + source).hexdigest()[:16]
    if name not in sys.modules:
        if str(path.parent) not in sys.path:  # for the modules beside it
            sys.path.append(str(path.parent))
        module = sys.modules[name] = ModuleType(name)
        module.__file__ = str(path)
        try:
            exec(compile(source, str(path), "exec"), vars(module))
        except BaseException:
            del sys.modules[name]
            raise
    return sys.modules[name]


def _reduce_solver(solver: Solver) -> Any:
    """Tell pickle how to store a solver.

    A solver that was loaded from a file is stored as the file's name, since no other process could
    import its module.
    """
    module = getattr(solver.search, "__module__", None) or ""
    if module.startswith(_PREFIX) and (file := _files.get(id(solver))):
        return load_from_file, (f"{file.path}:{file.variable}",)
    return solver.__reduce_ex__(4)


copyreg.pickle(Solver, _reduce_solver)
