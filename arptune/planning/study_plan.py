"""A study as it is to run: its file, with everything loaded and checked."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from arptune.base.limits import MAX_RUNS
from arptune.execution.config import Config
from arptune.execution.instance_seed_pairs import Case, rotating_cases, sizes_of
from arptune.execution.task import Task
from arptune.planning.fresh_instances import InstanceSupply
from arptune.planning.held_out_plan import DrawnTest, FixedTest
from arptune.planning.search_limits import Limits
from arptune.planning.search_space import Space
from arptune.planning.study_design import HeldOutDesign, StudyDesign
from arptune.planning.study_file import StudyFile
from arptune.problem.instance_data import InstanceData
from arptune.problem.instance_names import load_instance_data
from arptune.solver_interface.arguments import derived_arguments
from arptune.solver_interface.parameters import Params
from arptune.solver_interface.values import search_arguments
from arptune.user_code.checksums import Checksums

# Each stage draws from its own series of instances, whose number is its position here.
_TRAINING_STAGES = ("search", "race", "ablation order", "ablation")


@dataclass(frozen=True)
class StudyPlan:
    """A study as it is to run: its file, with the solvers, the instances and the test loaded."""

    name: str
    file: StudyFile
    text: str
    """The text of the study file, without passwords."""
    limits: Limits
    declared_space: Space
    """The space as the solvers and [space] give it, before any size exponents are added."""
    searches_exponents: bool
    """Whether a search by the model over several sizes adds the size exponents to the space."""
    train: list[InstanceData]
    """The named training instances. It is empty if they are drawn."""
    training_draws: InstanceSupply | None
    """The supply of fresh training instances. It is None if they are named."""
    test: FixedTest | DrawnTest
    starts: list[Config]
    """The defaults, then each further solver's defaults, then what the user enqueued."""
    sampler: str
    presets: dict[int, str]
    """The name of each start that is a preset, by its place among the starts."""
    folder: Path
    """The folder of the study file."""
    code: Checksums
    """The checksums of the solvers' code."""
    signature: str = ""
    """A text that tells one `Objective`'s trials from another's."""
    rounds_values: bool = True
    """Whether the search rounds what it chooses. It does not in an earlier release's study."""

    @property
    def races(self) -> bool:
        """Whether the search races its trials, as it does with every sampler but the model."""
        return self.sampler != "model"

    @cached_property
    def space(self) -> Space:
        """The space that is searched, with the size exponents where they apply."""
        if self.searches_exponents and not self.races and self.size_count > 1:
            return self.declared_space.with_size_exponents()
        return self.declared_space

    @property
    def defaults(self) -> Config:
        return self.starts[0]

    def config(self, solver: str, params: Params) -> Config:
        return Config(solver, params, self.file.init, self.file.budget, self.file.tolerance)

    def training_cases(self, stage: str, numbers: range) -> list[Case]:
        """The instances and seeds at these positions of a stage's endless sequence.

        The sequence takes the sizes in turn.
        """
        if self.training_draws:
            return self.training_draws.cases(_TRAINING_STAGES.index(stage), numbers)
        return rotating_cases(self.train, numbers, self.file.seed, stage)

    def tasks(self, configs: Sequence[Config], cases: Sequence[Case]) -> list[Task]:
        return [Task(config, *case, self.file.target) for config in configs for case in cases]

    def instance(self, name: str) -> InstanceData:
        """The instance that one of the study's runs names, whether it was listed or drawn."""
        file = self.file
        named = self._named_instances.get(name)
        return named or load_instance_data(name, file.tolerance, file.engine, self.folder)

    @cached_property
    def _named_instances(self) -> dict[str, InstanceData]:
        test = self.test.instances if isinstance(self.test, FixedTest) else []
        return {instance.name: instance for instance in self.train + test}

    def arguments_key(self, config: Config) -> str:
        """A key that is equal for configs with one solver and the same arguments.

        The arguments must be the same at every training size.
        """
        solver = self.space.solvers[config.solver]
        arguments = [sorted(search_arguments(solver, config.params, n).items()) for n in self.sizes]
        return repr((config.solver, arguments))

    def params_with_derived_values(self, config: Config) -> Params:
        """A config's values, plus those that follow from them and are equal at every size.

        For example, d_ini is added if d_ini_ratio gives it one value at all the training sizes.
        """
        solver = self.space.solvers[config.solver]
        first, *others = (derived_arguments(solver, config.params, n) for n in self.sizes)
        shared = {n: v for n, v in first.items() if all(each.get(n) == v for each in others)}
        unnamed = solver.replaces.keys() - config.params.keys()
        return config.params | {n: v for n, v in shared.items() if n in unnamed}

    @cached_property
    def outside_starts(self) -> list[Config]:
        """The starts that no sampler could propose, since they lie outside the space."""
        return [start for start in self.starts if not self.space.holds(start.solver, start.params)]

    @cached_property
    def sizes(self) -> list[int]:
        """The sizes of the training instances."""
        if self.training_draws:
            return [family.n for family in self.training_draws.kinds]
        return sizes_of(self.train)

    @property
    def size_count(self) -> int:
        return len(self.sizes)

    @property
    def block_size(self) -> int:
        """The runs between pruning decisions, rounded up to cover every size equally."""
        return math.ceil(self.file.racing.block_size / self.size_count) * self.size_count

    @property
    def final_race_runs(self) -> int | None:
        """What max_runs sets aside for the final race: at least two configs on every size."""
        if self.limits.max_runs is None:
            return None
        return max(int(self.limits.max_runs * self.file.racing.final_share), 2 * self.size_count)

    @property
    def search_runs(self) -> int:
        """The runs that the search may make: max_runs, less those of the final race."""
        return (
            self.limits.max_runs - (self.final_race_runs or 0) if self.limits.max_runs else MAX_RUNS
        )

    @property
    def tasks_per_trial(self) -> int:
        """The number of runs of a raced trial that is not pruned.

        Unless the file sets it, it grows as the root of max_runs, and so does the number of trials.
        """
        if given := self.file.racing.tasks_per_trial:
            return math.ceil(given / self.size_count) * self.size_count
        wanted = min(0.8 * math.sqrt(self.limits.max_runs or 1400), self.search_runs / 4)
        unit = self.block_size if wanted > self.block_size else self.size_count
        return max(round(wanted / unit), 1) * unit

    @property
    def sources(self) -> set[str]:
        """The sources of all the training and test instances."""
        test_supply = self.test.draws if isinstance(self.test, DrawnTest) else None
        families = [
            family for each in (self.training_draws, test_supply) if each for family in each.kinds
        ]
        return {family.source for family in families} | {
            i.source for i in self._named_instances.values()
        }

    def test_design(self) -> HeldOutDesign:
        return replace(self.test.design(), timeout=self.file.test.timeout or None)

    def design(self) -> StudyDesign:
        """The settings that a stored study must share for its trials to count, and the test."""
        file, test = self.file, self.test_design()
        supply, orbits = self.training_draws, {each.name: each.fingerprint for each in self.train}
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
            train_draws=list(map(str, supply.kinds)) if supply else [],
            test=replace(test, orbits={name: test.orbits[name] for name in test.instances}),
            orbits=(supply.orbits() if supply else orbits) | test.orbits,
        )
