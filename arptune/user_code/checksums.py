"""Checksums of a user's solver: of its module, and of the user's modules that it imports.

Imports are read from the source, so that one inside a function counts before it has run.
"""

import hashlib
from collections.abc import Iterable, Mapping
from pathlib import Path

from arptune.solver_interface.solver import Solver
from arptune.user_code.fingerprint import METHOD, fingerprint_of
from arptune.user_code.imports import imported_names, is_installed, module_spec, spec_file
from arptune.user_code.in_memory import is_in_memory
from arptune.user_code.solver_file import file_of
from arptune.user_code.solver_lookup import module_of
from arptune.user_code.solver_name import names_file

Digests = dict[str, str]


def source_digests(solvers: Iterable[str]) -> Digests:
    """By solver, of its own module alone."""
    specs = {name: module_spec(module) for name in solvers if (module := module_of(name))}
    return {name: _digest(file.read_bytes()) for name in specs if (file := spec_file(specs[name]))}


def code_digests(solvers: Mapping[str, Solver]) -> Digests:
    """By module; and by name, of each solver that is in memory or named by its file."""
    digests = {name: _digest(file.read_bytes()) for name, file in user_modules(solvers).items()}
    for name, solver in solvers.items():
        if is_in_memory(name):
            digests[name] = fingerprint_of(solver).checksum
        elif names_file(name):
            digests[name] = _digest(file_of(name, solver).source)
    return dict(sorted(digests.items()))


def user_modules(solvers: Mapping[str, Solver]) -> dict[str, Path]:
    """Their files. Installed libraries are left out, except for the package of a solver itself."""
    own_packages = {module.partition(".")[0] for module in filter(None, map(module_of, solvers))}
    waiting = [module for each in solvers.items() for module in _first_modules(*each)]
    files, seen = {}, set()
    while waiting:
        for module in _with_parents(waiting.pop()):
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


def _first_modules(name: str, solver: Solver) -> Iterable[str]:
    if is_in_memory(name):
        return fingerprint_of(solver).modules
    if names_file(name):
        return imported_names(file_of(name, solver).source, "")
    return filter(None, [module_of(name)])


def changed(earlier: Digests, now: Digests) -> list[str]:
    """A module that only one side has follows from a change in one that imports it.

    A checksum by an earlier method says nothing, which leaves it to the check by repetition.
    """
    return [
        name
        for name, digest in earlier.items()
        if now.get(name, digest) != digest and (digest.startswith(METHOD) or not is_in_memory(name))
    ]


def _digest(source: bytes) -> str:
    return hashlib.sha256(source).hexdigest()[:16]


def _with_parents(module: str) -> list[str]:
    parts = module.split(".") if module else []
    return [".".join(parts[: depth + 1]) for depth in range(len(parts))]
