"""What a worker process is told once, before its first task, and its notices."""

import sys
import uuid
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from arptune.base.version import __version__
from arptune.solver_parts.solver import Solver
from arptune.user_code.digests import Digests, code_digests, is_installed, user_modules
from arptune.user_code.finding import module_of, portable
from arptune.user_code.in_memory import is_in_memory, pickled
from arptune.user_code.solver_file import names_file, path_of

PYTHON = f"{sys.version_info.major}.{sys.version_info.minor}"


class Notice(NamedTuple):
    """What a worker logged, on its way to the coordinator's log."""

    level: int
    message: str


class Started(NamedTuple):
    """A worker has begun this task of its batch."""

    number: int


@dataclass(frozen=True)
class Session:
    time_limit: float | None
    path: list[str]
    code: Digests
    """The user's code as the coordinator found it. A worker must run no other."""
    pickles: dict[str, bytes]
    """The solvers that only the user's program holds."""
    files: dict[str, str]
    """The path of each solver that is named by its file; a relative one is among `sources`."""
    sources: dict[str, bytes] = field(default_factory=dict)
    """Users' modules by relative path, for workers that do not share this disk."""
    entry_points: dict[str, str] = field(default_factory=dict)
    """The module:object behind each entry point, for the same workers."""
    id: str = field(default_factory=lambda: uuid.uuid4().hex)
    version: str = __version__
    python: str = PYTHON


def local_session(time_limit: float | None, solvers: Mapping[str, Solver]) -> Session:
    return Session(
        time_limit=time_limit,
        path=[str(Path(entry).resolve()) for entry in sys.path],
        pickles={
            name: pickled(name, solver) for name, solver in solvers.items() if is_in_memory(name)
        },
        code=code_digests(solvers),
        files={name: str(path_of(name)) for name in solvers if names_file(name)},
    )


def remote_session(time_limit: float | None, solvers: Mapping[str, Solver]) -> Session:
    local = local_session(time_limit, solvers)
    sources = {
        _relative_path(module, file): file.read_bytes()
        for module, file in (_neighbours(solvers) | user_modules(solvers)).items()
        if file.suffix == ".py"
    }
    files = {}
    for number, (name, path) in enumerate(local.files.items()):
        files[name] = f"solver-{number}/{Path(path).name}"
        sources[files[name]] = Path(path).read_bytes()
    entry_points = {name: portable(name) for name in solvers}
    return replace(local, path=[], files=files, sources=sources, entry_points=entry_points)


def _relative_path(module: str, file: Path) -> str:
    ending = "/__init__.py" if file.name == "__init__.py" else ".py"
    return module.replace(".", "/") + ending


def _neighbours(solvers: Iterable[str]) -> dict[str, Path]:
    """Loaded modules that a solver may need: its package if installed, else all those beside it."""
    homes = {name: home for name in list(sys.modules) if (home := _home(name))}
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


def _home(name: str) -> tuple[Path, Path] | None:
    """The entry of Python's path that a loaded module came from, and its source file."""
    origin = getattr(getattr(sys.modules.get(name), "__spec__", None), "origin", None)
    if not isinstance(origin, str) or not origin.endswith(".py"):
        return None
    file = Path(origin)
    depth = name.count(".") + (file.name == "__init__.py")
    return (file.parents[depth], file) if depth < len(file.parents) else None
