"""Checksums of a user's solver: of its module, and of the user's modules that it imports.

Imports are read from the source, so that one inside a function counts before it has run.
"""

import hashlib
from collections.abc import Iterable, Mapping
from pathlib import Path

from arptune.solver_interface.solver import Solver
from arptune.user_code.fingerprint import METHOD_PREFIX, fingerprint_of
from arptune.user_code.import_lookup import imported_names, is_installed, module_spec, spec_file
from arptune.user_code.in_memory import is_in_memory
from arptune.user_code.solver_file import file_of
from arptune.user_code.solver_lookup import module_of
from arptune.user_code.solver_name import names_file

Checksums = dict[str, str]
"""Checksums by the name of a module or a solver."""


def source_checksums(solvers: Iterable[str]) -> Checksums:
    """The checksum of each solver's own module, by the solver's name.

    Only a user's solver that is imported by its name has one.
    """
    specs = {name: module_spec(module) for name in solvers if (module := module_of(name))}
    return {
        name: _checksum_of(file.read_bytes()) for name in specs if (file := spec_file(specs[name]))
    }


def code_checksums(solvers: Mapping[str, Solver]) -> Checksums:
    """The checksums of all the user's code that these solvers use.

    There is one for each module, and one for each solver that is in memory or named by its file.
    """
    digests = {
        name: _checksum_of(file.read_bytes()) for name, file in user_modules(solvers).items()
    }
    for name, solver in solvers.items():
        if is_in_memory(name):
            digests[name] = fingerprint_of(solver).checksum
        elif names_file(name):
            digests[name] = _checksum_of(file_of(name, solver).source)
    return dict(sorted(digests.items()))


def user_modules(solvers: Mapping[str, Solver]) -> dict[str, Path]:
    """The file of each of the user's modules that these solvers import, directly or not.

    Installed libraries are left out, except for the package of a solver itself.
    """
    own_packages = {module.partition(".")[0] for module in filter(None, map(module_of, solvers))}
    waiting = [module for each in solvers.items() for module in _root_modules(*each)]
    files, seen = {}, set()
    while waiting:
        for module in _with_parent_packages(waiting.pop()):
            package = module.partition(".")[0]
            if module in seen or package == "arptune":
                continue
            seen.add(module)
            spec = module_spec(module)
            file = spec_file(spec)
            if spec and file and (package in own_packages or not is_installed(file)):
                files[module] = file
                if file.suffix == ".py":
                    waiting += imported_names(file.read_bytes(), spec.parent or "")
    return files


def _root_modules(name: str, solver: Solver) -> Iterable[str]:
    """The modules at which the search for a solver's imports begins."""
    if is_in_memory(name):
        return fingerprint_of(solver).modules
    if names_file(name):
        return imported_names(file_of(name, solver).source, "")
    return filter(None, [module_of(name)])


def names_of_changed_code(earlier: Checksums, now: Checksums) -> list[str]:
    """The names of the modules and solvers whose checksums differ between the two.

    A module that only one side has is ignored, since it follows from a change in one that imports
    it. So is a fingerprint by an earlier method, which cannot be compared. Only repeating a stored
    run can then show a change.
    """
    return [
        name
        for name, digest in earlier.items()
        if now.get(name, digest) != digest
        and (digest.startswith(METHOD_PREFIX) or not is_in_memory(name))
    ]


def _checksum_of(source: bytes) -> str:
    return hashlib.sha256(source).hexdigest()[:16]


def _with_parent_packages(module: str) -> list[str]:
    """A module's name after those of its packages: "a.b" gives "a" and "a.b"."""
    parts = module.split(".") if module else []
    return [".".join(parts[: depth + 1]) for depth in range(len(parts))]
