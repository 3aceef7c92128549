"""A study as it is to run: its file, with everything loaded and checked."""

import math
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from arptune.base.limits import MAX_RUNS
from arptune.files.limits import Limits
from arptune.files.space import Space
from arptune.files.study_file import StudyFile
from arptune.problem.instance import Instance
from arptune.runs.cases import sizes_of
from arptune.runs.task import Config
from arptune.solvers.parameters import Params
from arptune.solvers.sources import Digests
from arptune.solvers.values import search_arguments


@dataclass(frozen=True)
class Plan:
    name: str
    file: StudyFile
    text: str
    limits: Limits
    space: Space
    train: list[Instance]
    test: list[Instance]
    starts: list[Config]
    """The defaults, then each further solver's defaults, then what the user enqueued."""
    sampler: str
    presets: dict[int, str]
    """The name of each start that is a preset, by its place among the starts."""
    folder: Path
    """That of the study file."""
    code: Digests

    @property
    def races(self) -> bool:
        return self.sampler != "model"

    @property
    def defaults(self) -> Config:
        return self.starts[0]

    def config(self, solver: str, params: Params) -> Config:
        return Config(solver, params, self.file.init, self.file.budget, self.file.tolerance)

    def behaviour(self, config: Config) -> str:
        """Equal for configs that call one solver with the same arguments at every training size."""
        solver = self.space.solvers[config.solver]
        arguments = [sorted(search_arguments(solver, config.params, n).items()) for n in self.sizes]
        return repr((config.solver, arguments))

    def named_values(self, config: Config) -> Params:
        """Its values, and d_ini or its like where a ratio means one value at every size."""
        solver, values = self.space.solvers[config.solver], dict(config.params)
        for name in set(solver.replaces) - set(values):
            meanings = {search_arguments(solver, config.params, n).get(name) for n in self.sizes}
            if len(meanings) == 1 and None not in meanings:
                values[name] = meanings.pop()
        return values

    @cached_property
    def outside_starts(self) -> list[Config]:
        """The starts that no sampler could propose, since they lie outside the space."""
        return [start for start in self.starts if not self.space.holds(start.solver, start.params)]

    @cached_property
    def sizes(self) -> list[int]:
        return sizes_of(self.train)

    @property
    def size_count(self) -> int:
        return len(self.sizes)

    @property
    def block_size(self) -> int:
        """Rounded up, so that every block covers every size equally."""
        return math.ceil(self.file.racing.block_size / self.size_count) * self.size_count

    @property
    def race_runs(self) -> int | None:
        """What max_runs sets aside for the final race: at least two configs on every size."""
        if self.limits.max_runs is None:
            return None
        return max(int(self.limits.max_runs * self.file.racing.final_share), 2 * self.size_count)

    @property
    def search_runs(self) -> int:
        return self.limits.max_runs - (self.race_runs or 0) if self.limits.max_runs else MAX_RUNS

    @property
    def tasks_per_trial(self) -> int:
        """Unless set, the trials' number and their depth each grow as the root of max_runs."""
        if given := self.file.racing.tasks_per_trial:
            return math.ceil(given / self.size_count) * self.size_count
        wanted = min(0.8 * math.sqrt(self.limits.max_runs or 1400), self.search_runs / 4)
        unit = self.block_size if wanted > self.block_size else self.size_count
        return max(round(wanted / unit), 1) * unit

    def meaning(self) -> dict[str, Any]:
        """What a stored study must share with this one for its trials to count here."""
        keys = {"init", "budget", "seed", "tolerance", "engine"}
        racing = {f"racing.{key}": value for key, value in self.file.racing.model_dump().items()}
        return {
            "solver": list(self.space.solvers),
            **self.file.model_dump(include=keys),
            **{f"space.{key}": text for key, text in self.space.describe().items()},
            "sampler": self.sampler,
            **({"pruner": self.file.pruner, **racing} if self.races else {}),
            "defaults": self.defaults.params,
            "enqueue": [[start.solver, start.params] for start in self.starts[1:]],
            "train": [instance.name for instance in self.train],
            "test": [instance.name for instance in self.test],
            "test.repeats": self.file.test.repeats,
            "orbits": {instance.name: instance.fingerprint for instance in self.train + self.test},
        }
