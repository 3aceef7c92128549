"""What a worker process is told once, before its first task, and its notices."""

import sys
import sysconfig
import uuid
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from arptune.base.version import __version__
from arptune.solvers.registry import module_of, portable
from arptune.solvers.sources import Digests, code_digests


class Notice(NamedTuple):
    """What a worker logged, on its way to the coordinator's log."""

    level: int
    message: str


@dataclass(frozen=True)
class Session:
    time_limit: float | None
    path: list[str]
    sources: dict[str, bytes]
    """Users' solver modules by relative path, for workers that do not share this disk."""
    entry_points: dict[str, str]
    """The module:object behind each entry point, for the same workers."""
    code: Digests
    """The user's modules as the coordinator found them. A worker must run no others."""
    id: str = field(default_factory=lambda: uuid.uuid4().hex)
    version: str = __version__


def local_session(time_limit: float | None, solvers: Sequence[str]) -> Session:
    path = [str(Path(entry).resolve()) for entry in sys.path]
    return Session(time_limit, path, {}, {}, code_digests(solvers))


def remote_session(time_limit: float | None, solvers: Sequence[str]) -> Session:
    installed = {Path(sysconfig.get_path(key)) for key in ("purelib", "platlib", "stdlib")}
    homes = {name: home for name in list(sys.modules) if (home := _home(name))}
    sources: dict[str, bytes] = {}
    for module in filter(None, map(module_of, solvers)):
        root, package = homes[module][0] if module in homes else None, module.partition(".")[0]
        for name, (folder, file) in homes.items():
            # An installed solver travels with its package; a loose one, with its neighbours.
            top = name.partition(".")[0]
            if folder == root and top != "arptune" and (root not in installed or top == package):
                sources[file.relative_to(folder).as_posix()] = file.read_bytes()
    entry_points = {name: portable(name) for name in solvers}
    return Session(time_limit, [], sources, entry_points, code_digests(solvers))


def _home(name: str) -> tuple[Path, Path] | None:
    """The entry of Python's path that a loaded module came from, and its source file."""
    origin = getattr(getattr(sys.modules.get(name), "__spec__", None), "origin", None)
    if not isinstance(origin, str) or not origin.endswith(".py"):
        return None
    file = Path(origin)
    depth = name.count(".") + (file.name == "__init__.py")
    return (file.parents[depth], file) if depth < len(file.parents) else None
