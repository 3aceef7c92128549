"""A study as it is to run: its file, with everything loaded and checked."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from arptune.base.limits import MAX_RUNS
from arptune.execution.config import Config
from arptune.execution.task import Task
from arptune.execution.task_order import Case, rotation, sizes_of
from arptune.planning.fresh_instances import InstanceSupply
from arptune.planning.held_out_plan import DrawnTest, FixedTest
from arptune.planning.search_limits import Limits
from arptune.planning.search_space import Space
from arptune.planning.study_design import HeldOutDesign, StudyDesign
from arptune.planning.study_file import StudyFile
from arptune.problem.instance_data import InstanceData
from arptune.problem.instance_names import named_instance
from arptune.solver_interface.arguments import resolved
from arptune.solver_interface.parameters import Params
from arptune.solver_interface.values import search_arguments
from arptune.user_code.checksums import Digests

# Each draws from a series of its own, by its place here.
_TRAINING_STAGES = ("search", "race", "ablation order", "ablation")


@dataclass(frozen=True)
class StudyPlan:
    name: str
    file: StudyFile
    text: str
    limits: Limits
    declared_space: Space
    searches_exponents: bool
    """Whether a search by the model over several sizes adds the size exponents to the space."""
    train: list[InstanceData]
    """Empty where they are drawn."""
    training_draws: InstanceSupply | None
    test: FixedTest | DrawnTest
    starts: list[Config]
    """The defaults, then each further solver's defaults, then what the user enqueued."""
    sampler: str
    presets: dict[int, str]
    """The name of each start that is a preset, by its place among the starts."""
    folder: Path
    """That of the study file."""
    code: Digests
    signature: str = ""
    """It tells one `Objective`'s trials from another's."""
    rounds_values: bool = True
    """Whether the search rounds what it chooses. It does not in an earlier release's study."""

    @property
    def races(self) -> bool:
        return self.sampler != "model"

    @cached_property
    def space(self) -> Space:
        if self.searches_exponents and not self.races and self.size_count > 1:
            return self.declared_space.across_sizes()
        return self.declared_space

    @property
    def defaults(self) -> Config:
        return self.starts[0]

    def config(self, solver: str, params: Params) -> Config:
        return Config(solver, params, self.file.init, self.file.budget, self.file.tolerance)

    def training_cases(self, stage: str, numbers: range) -> list[Case]:
        """Part of a stage's endless sequence, which takes the sizes in turn."""
        if self.training_draws:
            return self.training_draws.cases(_TRAINING_STAGES.index(stage), numbers)
        return rotation(self.train, numbers, self.file.seed, stage)

    def tasks(self, configs: Sequence[Config], cases: Sequence[Case]) -> list[Task]:
        return [Task(config, *case, self.file.target) for config in configs for case in cases]

    def instance(self, name: str) -> InstanceData:
        """Any that one of its runs names."""
        file = self.file
        named = self._named_instances.get(name)
        return named or named_instance(name, file.tolerance, file.engine, self.folder)

    @cached_property
    def _named_instances(self) -> dict[str, InstanceData]:
        test = self.test.instances if isinstance(self.test, FixedTest) else []
        return {instance.name: instance for instance in self.train + test}

    def arguments_key(self, config: Config) -> str:
        """Equal for configs that call one solver with the same arguments at every training size."""
        solver = self.space.solvers[config.solver]
        arguments = [sorted(search_arguments(solver, config.params, n).items()) for n in self.sizes]
        return repr((config.solver, arguments))

    def named_values(self, config: Config) -> Params:
        """Its values, and d_ini or its like where a ratio means one value at every size."""
        solver = self.space.solvers[config.solver]
        first, *others = (resolved(solver, config.params, n) for n in self.sizes)
        shared = {n: v for n, v in first.items() if all(each.get(n) == v for each in others)}
        unnamed = solver.replaces.keys() - config.params.keys()
        return config.params | {n: v for n, v in shared.items() if n in unnamed}

    @cached_property
    def outside_starts(self) -> list[Config]:
        """The starts that no sampler could propose, since they lie outside the space."""
        return [start for start in self.starts if not self.space.holds(start.solver, start.params)]

    @cached_property
    def sizes(self) -> list[int]:
        if self.training_draws:
            return [kind.n for kind in self.training_draws.kinds]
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

    @property
    def sources(self) -> set[str]:
        test_draws = self.test.draws if isinstance(self.test, DrawnTest) else None
        kinds = [kind for each in (self.training_draws, test_draws) if each for kind in each.kinds]
        return {kind.source for kind in kinds} | {i.source for i in self._named_instances.values()}

    def test_design(self) -> HeldOutDesign:
        return replace(self.test.design(), timeout=self.file.test.timeout or None)

    def design(self) -> StudyDesign:
        """What a stored study must share with this one for its trials to count; and its test."""
        file, test = self.file, self.test_design()
        draws, orbits = self.training_draws, {each.name: each.fingerprint for each in self.train}
        return StudyDesign(
            solvers=list(self.space.solvers),
            seed=file.seed,
            tolerance=file.tolerance,
            engine=file.engine,
            init=file.init,
            budget=file.budget,
            target=file.target,
            space=self.space.describe(),
            sampler=self.sampler,
            pruner=file.pruner if self.races else None,
            racing=file.racing.model_dump() if self.races else {},
            defaults=self.defaults.params,
            enqueue=[(start.solver, start.params) for start in self.starts[1:]],
            train=[instance.name for instance in self.train],
            train_draws=list(map(str, draws.kinds)) if draws else [],
            test=replace(test, orbits={name: test.orbits[name] for name in test.instances}),
            orbits=(draws.orbits() if draws else orbits) | test.orbits,
        )
