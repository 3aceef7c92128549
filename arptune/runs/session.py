"""What a worker process is told once, before its first task."""

import sys
import sysconfig
import uuid
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from arptune._version import __version__
from arptune.solvers.registry import module_of, portable


@dataclass(frozen=True)
class Session:
    time_limit: float | None
    path: list[str]
    sources: dict[str, bytes]
    """Users' solver modules by relative path, for workers that do not share this disk."""
    entry_points: dict[str, str]
    """The module:object behind each entry point, for the same workers."""
    id: str = field(default_factory=lambda: uuid.uuid4().hex)
    version: str = __version__


def local_session(time_limit: float | None) -> Session:
    return Session(time_limit, [str(Path(entry).resolve()) for entry in sys.path], {}, {})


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
    return Session(time_limit, [], sources, {name: portable(name) for name in solvers})


def _home(name: str) -> tuple[Path, Path] | None:
    """The entry of Python's path that a loaded module came from, and its source file."""
    origin = getattr(getattr(sys.modules.get(name), "__spec__", None), "origin", None)
    if not isinstance(origin, str) or not origin.endswith(".py"):
        return None
    file = Path(origin)
    depth = name.count(".") + (file.name == "__init__.py")
    return (file.parents[depth], file) if depth < len(file.parents) else None
