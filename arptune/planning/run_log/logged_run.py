"""One run as a file gives it, and the instance that the file names for it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from arptune.base.limits import MAX_SEED, MAX_SIZE, whole_number
from arptune.problem.instance_data import InstanceData
from arptune.problem.instance_names import is_table, load_instance_data, parse_instance_name

NO_ASTEROID = 2**16 - 1
"""The value that fills the route of a row that has none."""
Setting = tuple[tuple[str, str], ...]
"""The columns that say which solver made a run and how, each with its value."""


class LoggedInstance(NamedTuple):
    """An instance that a file names. Its orbits are loaded only if they come from a table."""

    name: str
    n: int
    key: str
    """A key that is equal for all names of one instance. `key_of` gives it for a loaded one."""


def logged_instance(name: str, folder: Path) -> LoggedInstance:
    """Identify the instance that a file names, under its usual name."""
    parts = parse_instance_name(name)
    if not parts or is_table(parts.source):
        instance = load_instance_data(name, folder=folder)
        return LoggedInstance(instance.name, instance.n, key_of(instance))
    n = whole_number("An instance's size", parts.n, 1, MAX_SIZE)
    seed = whole_number("An instance's seed", parts.seed, 0, MAX_SEED)
    usual_name = f"{parts.source.lower()}:{n}_{seed}".removeprefix("gtoc11:")
    return LoggedInstance(usual_name, n, usual_name)


def key_of(instance: InstanceData) -> str:
    """The key that matches a loaded instance with a `LoggedInstance`."""
    return instance.fingerprint if instance.source == "table" else instance.name


@dataclass(frozen=True, eq=False)
class LoggedRun:
    """The rows of one run, in the order of their evaluations."""

    file: str
    setting: Setting
    instance: LoggedInstance
    seed: int | None
    number: str
    """Its cell in the column `run`, where the file has that beside `seed`."""
    lines: np.ndarray
    """Each row's line number in the file."""
    evaluations: np.ndarray | None
    """Each row's evaluation, counted from 1. It is None where one row stands for the whole run."""
    objectives: np.ndarray | None
    routes: np.ndarray | None
    """Each row's route, in an array of rows × n, with the asteroids counted from 0."""
    length: int | None
    """How many evaluations the run made, as far as the file says."""
    counted_from_zero: bool
    """Whether the file numbers this solver's evaluations from 0."""
    seconds: float
    other_columns: dict[str, str]
    """The columns that we do not know and that keep one value throughout each run."""

    def place(self, row: int = 0) -> str:
        """The file and the line of a row, for a message."""
        return f"{self.file}, line {self.lines[row]}"

    def route(self, row: int) -> list[int] | None:
        if self.routes is None or self.routes[row, 0] == NO_ASTEROID:
            return None
        return self.routes[row].tolist()

    def repeats(self, other: "LoggedRun") -> bool:
        """Whether both have the same results, row for row."""
        return all(
            np.array_equal(getattr(self, name), getattr(other, name))
            for name in ("evaluations", "objectives", "routes")
        )


@dataclass
class RunLog:
    """The runs of one file, and what had to be adjusted to read them."""

    file: str
    unused_columns: list[str]
    runs: list[LoggedRun] = field(default_factory=list)
    repeated_rows: int = 0
    asteroids_from_one: bool = False
    commented_rows: int = 0
    """How many whole rows of data start with #, and are left out."""
