"""The session that a worker process receives at its start, and the notices that it sends back."""

import sys
import uuid
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from arptune.base.version import __version__
from arptune.execution.task import Task
from arptune.solver_interface.solver import Solver
from arptune.user_code.checksums import Checksums, code_checksums
from arptune.user_code.solver_transfer import Address, pack_solvers

PYTHON = f"{sys.version_info.major}.{sys.version_info.minor}"


class LogNotice(NamedTuple):
    """What a worker logged, on its way to the coordinator's log."""

    level: int
    message: str


class TaskStartedNotice(NamedTuple):
    """A worker's notice that it has begun the task with this index in its batch."""

    number: int


def _numpy_errors() -> dict[str, Any]:
    """The caller's `np.errstate`, except where it names a function, which stays behind."""
    return {kind: mode for kind, mode in np.geterr().items() if mode not in ("call", "log")}


@dataclass(frozen=True)
class WorkerSession:
    """All that the workers of one pool need to know before their first task."""

    time_limit: float | None
    path: list[str]
    """The coordinator's import path. It is empty for workers that do not share this disk."""
    code: Checksums
    """Checksums of the user's code as the coordinator found it. A worker must run no other."""
    addresses: dict[str, Address]
    """How a worker loads each solver, by the solver's name."""
    files: dict[str, bytes]
    """Users' modules by relative path, for workers that do not share this disk."""
    interleaving: frozenset[str]
    """The names of the solvers that declare `interleave`."""
    id: str = field(default_factory=lambda: uuid.uuid4().hex)
    version: str = __version__
    python: str = PYTHON
    numpy_errors: dict[str, Any] = field(default_factory=_numpy_errors)

    def may_interleave(self, task: Task) -> bool:
        """Whether a worker may interleave this task's run with others."""
        return task.config.solver in self.interleaving and task.can_be_interleaved


def new_session(
    time_limit: float | None, solvers: Mapping[str, Solver], shares_disk: bool = True
) -> WorkerSession:
    """Make the session for a pool that runs these solvers."""
    path = [str(Path(entry).resolve()) for entry in sys.path] if shares_disk else []
    addresses, files = pack_solvers(solvers, shares_disk)
    interleaving = frozenset(name for name, solver in solvers.items() if solver.interleave)
    return WorkerSession(time_limit, path, code_checksums(solvers), addresses, files, interleaving)
