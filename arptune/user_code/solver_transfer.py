"""How a solver reaches a worker: by an address, with any files that the worker's disk lacks."""

import pickle
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path

from arptune.solver_interface.solver import Solver
from arptune.user_code.checksums import Checksums, code_checksums, user_modules
from arptune.user_code.import_lookup import is_installed
from arptune.user_code.in_memory import is_in_memory, pickle_solver
from arptune.user_code.solver_file import file_of
from arptune.user_code.solver_lookup import find_solver, module_of, resolve_entry_point_name
from arptune.user_code.solver_name import names_file

Address = str | bytes
"""What a worker loads a solver from: a name for `find_solver`, or a pickle if it is in memory."""


def pack_solvers(
    solvers: Mapping[str, Solver], shares_disk: bool
) -> tuple[dict[str, Address], dict[str, bytes]]:
    """Prepare solvers for the workers. Return their addresses, and files by relative path.

    There are files to send only if the workers do not share this disk.
    """
    addresses: dict[str, Address] = {}
    files = {} if shares_disk else _module_files_solvers_may_need(solvers) | user_modules(solvers)
    sent = {
        _relative_path(name, file): file for name, file in files.items() if file.suffix == ".py"
    }
    for number, (name, solver) in enumerate(solvers.items()):
        if is_in_memory(name):
            addresses[name] = pickle_solver(name, solver)
        elif names_file(name):
            place = str(file := file_of(name, solver).path)
            if not shares_disk:
                place = f"solver-{number}/{file.name}"
                sent[place] = file
            addresses[name] = f"{place}:{name.rpartition(':')[2]}"
        else:
            addresses[name] = resolve_entry_point_name(name)
    return addresses, {place: file.read_bytes() for place, file in sent.items()}


def unpack_solver(name: str, address: Address, folder: Path) -> tuple[Solver, Checksums]:
    """Load a solver in a worker, and return it with the checksums of the code that was found.

    `folder` holds the files that were sent.
    """
    if isinstance(address, bytes):
        solver = pickle.loads(address)
        found = code_checksums({name: solver})
        del found[name]  # it came from the coordinator, so only its modules can differ
        return solver, found
    solver = find_solver(address, folder)
    found = code_checksums({address: solver})
    return solver, {name if key == address else key: digest for key, digest in found.items()}


def _relative_path(module: str, file: Path) -> str:
    """The path at which a module's file must lie, below a folder on Python's path."""
    ending = "/__init__.py" if file.name == "__init__.py" else ".py"
    return module.replace(".", "/") + ending


def _module_files_solvers_may_need(solvers: Iterable[str]) -> dict[str, Path]:
    """The files of the loaded modules that these solvers may need, by module.

    For an installed solver those are its package's modules, and for any other all those beside it.
    """
    homes = {name: home for name in list(sys.modules) if (home := _import_root_and_file(name))}
    found = {}
    for module in filter(None, map(module_of, solvers)):
        if module not in homes:
            continue
        root, package = homes[module][0], module.partition(".")[0]
        for name, (folder, file) in homes.items():
            top = name.partition(".")[0]
            if folder == root and top != "arptune" and (top == package or not is_installed(file)):
                found[name] = file
    return found


def _import_root_and_file(name: str) -> tuple[Path, Path] | None:
    """The entry of Python's path that a loaded module came from, and its source file."""
    origin = getattr(getattr(sys.modules.get(name), "__spec__", None), "origin", None)
    if not isinstance(origin, str) or not origin.endswith(".py"):
        return None
    file = Path(origin)
    depth = name.count(".") + (file.name == "__init__.py")
    return (file.parents[depth], file) if depth < len(file.parents) else None
