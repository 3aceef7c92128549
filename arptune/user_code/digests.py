"""Checksums of a user's solver: of its module, and of the user's modules that it imports.

Imports are read from the source, so that one inside a function counts before it has run.
"""

import ast
import hashlib
import site
import sys
import sysconfig
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, resolve_name
from pathlib import Path

from arptune.solver_parts.solver import Solver
from arptune.user_code.finding import module_of
from arptune.user_code.fingerprint import METHOD, fingerprint_of
from arptune.user_code.in_memory import is_in_memory
from arptune.user_code.solver_file import names_file, path_of

Digests = dict[str, str]


def source_digests(solvers: Iterable[str]) -> Digests:
    """By solver, of its own module alone."""
    specs = {name: _spec(module) for name in solvers if (module := module_of(name))}
    return {name: _digest(file.read_bytes()) for name in specs if (file := _file(specs[name]))}


def code_digests(solvers: Mapping[str, Solver]) -> Digests:
    """By module; and by name, of each solver that is in memory or named by its file."""
    digests = {name: _digest(file.read_bytes()) for name, file in user_modules(solvers).items()}
    for name, solver in solvers.items():
        if is_in_memory(name):
            digests[name] = fingerprint_of(solver).checksum
        elif names_file(name):
            digests[name] = _digest(path_of(name).read_bytes())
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
            spec = _spec(module)
            file = _file(spec)
            if spec and file and (package in own_packages or not is_installed(file)):
                files[module] = file
                if file.suffix == ".py":
                    waiting += _imports(file.read_bytes(), spec.parent or "")
    return files


def _first_modules(name: str, solver: Solver) -> Iterable[str]:
    if is_in_memory(name):
        return fingerprint_of(solver).modules
    if names_file(name):
        return _imports(path_of(name).read_bytes(), "")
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


def _spec(module: str) -> ModuleSpec | None:
    """Where a module is, without running it or its packages."""
    package, _, last = module.rpartition(".")
    with suppress(ImportError, ValueError):
        if not package:
            return find_spec(module)
        if (parent := _spec(package)) and parent.submodule_search_locations:
            # By its last name, since a namespace package would look for its imported parent.
            found = PathFinder.find_spec(last, list(parent.submodule_search_locations))
            if found:
                found.submodule_search_locations = _listed(found.submodule_search_locations)
                found.name = module
            return found
    return None


def _listed(folders: Iterable[str] | None) -> list[str] | None:
    return None if folders is None else list(folders)


def _file(spec: ModuleSpec | None) -> Path | None:
    file = Path(spec.origin) if spec and spec.has_location and spec.origin else None
    return file if file and file.is_file() else None


def is_installed(file: Path) -> bool:
    return any(map(file.resolve().is_relative_to, _library_folders()))


@cache
def _library_folders() -> list[Path]:
    folders = [sysconfig.get_path("stdlib"), *site.getsitepackages(), site.getusersitepackages()]
    folders += [entry for entry in sys.path if entry.endswith(("site-packages", "dist-packages"))]
    return [Path(folder).resolve() for folder in folders]


def _imports(source: bytes, package: str) -> Iterator[str]:
    """Every name in the source that may be a module which it imports."""
    try:
        nodes = ast.walk(ast.parse(source))
    except (SyntaxError, ValueError):  # importing it will say so
        return
    for node in nodes:
        with suppress(ImportError):  # a relative import with no package
            match node:
                case ast.Import(names=names):
                    yield from (each.name for each in names)
                case ast.ImportFrom(module=module, names=names, level=level):
                    base = resolve_name("." * level + (module or ""), package)
                    yield from (f"{base}.{each.name}" for each in names)
                case ast.Call(func=function, args=[ast.Constant(value=str(name)), *_]):
                    if ast.unparse(function).endswith(("import_module", "__import__")):
                        yield resolve_name(name, package)
