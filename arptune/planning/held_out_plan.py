"""A study's test as it is to run: on instances fixed in advance, or drawn to a precision."""

import itertools
import logging
import math
from dataclasses import dataclass
from pathlib import Path

from arptune.base.errors import InputError
from arptune.base.limits import MAX_TASKS
from arptune.execution.intervals import LEAST_UNEQUAL
from arptune.planning.fresh_instances import (
    TEST_SEEDS,
    InstanceFamily,
    InstanceSupply,
    families_from_sizes,
    families_of,
    seed_group,
    seeds_of,
)
from arptune.planning.instance_set import load_distinct_instances
from arptune.planning.study_design import HeldOutDesign
from arptune.planning.study_file import StudyFile
from arptune.problem.instance_data import InstanceData
from arptune.problem.instance_names import load_instance_data

log = logging.getLogger(__name__)
_UNSEEN_INSTANCES = 30
_FIRST_UNSEEN_SEED = 1_001
_LEAST_DEFAULT_RUNS = 600
_LEAST_ACCEPTED_INSTANCES = 3  # too few for an interval, but existing study files may ask for them


@dataclass(frozen=True)
class FixedTest:
    """A test on instances that are fixed in advance, each with several solver seeds."""

    instances: list[InstanceData]
    repeats: int
    was_chosen: bool
    """Whether arptune chose the instances, because the file named none."""

    @property
    def sizes(self) -> set[int]:
        return {instance.n for instance in self.instances}

    def example_instance_name(self) -> str:
        """The name of one of its instances."""
        return self.instances[0].name

    def design(self) -> HeldOutDesign:
        names = [each.name for each in self.instances]
        return HeldOutDesign(instances=names, repeats=self.repeats, orbits=self.orbits())

    def matches(self, design: HeldOutDesign) -> bool:
        """Whether `design` names the same instances, with as many seeds on each."""
        return (self.design().instances, self.repeats) == (design.instances, design.repeats)

    def orbits(self) -> dict[str, str]:
        return {instance.name: instance.fingerprint for instance in self.instances}


@dataclass(frozen=True)
class DrawnTest:
    """A test on fresh instances, one seed each, until the interval is as narrow as `precision`."""

    draws: InstanceSupply
    precision: float
    max_runs: int | None

    @property
    def sizes(self) -> set[int]:
        return {family.n for family in self.draws.kinds}

    def example_instance_name(self) -> str:
        """The name of the first instance of its first series."""
        return self.draws.cases(0, range(1))[0][0].name

    def design(self) -> HeldOutDesign:
        return HeldOutDesign(
            draws=list(map(str, self.draws.kinds)),
            precision=self.precision,
            max_runs=self.max_runs,
            orbits=self.orbits(),
        )

    def orbits(self) -> dict[str, str]:
        return self.draws.orbits()

    def most_instances(self, study_runs: int) -> int:
        """The most instances that the test may draw, given the study's limit on runs.

        Each instance takes two runs, and every family gets the same number of instances.
        """
        runs = self.max_runs or min(max(study_runs, _LEAST_DEFAULT_RUNS), MAX_TASKS)
        family_count = len(self.draws.kinds)
        return max(runs // (2 * family_count), 1) * family_count


def make_held_out_test(
    file: StudyFile, train: list[InstanceData], training_supply: InstanceSupply | None, folder: Path
) -> FixedTest | DrawnTest:
    """Build the test that the file's [test] asks for.

    `train` has the named training instances, and is empty if they are drawn.
    """
    given = file.test
    if given.given_fixed_test_keys and given.given_drawn_test_keys:
        raise InputError(
            f"`{given.given_drawn_test_keys[0]}` applies only to a test that keeps drawing new "
            f"instances, but `{given.given_fixed_test_keys[0]}` asks for a test on a fixed set of "
            "instances. Remove one of the two."
        )
    families = training_supply.kinds if training_supply else families_of(train)
    if given.given_fixed_test_keys:
        return make_fixed_test(file, train, families, folder)
    supply = InstanceSupply(
        kinds=_families_to_draw(file, families),
        first_seed=TEST_SEEDS,
        study_seed=file.seed,
        named_seeds=seeds_of([instance.name for instance in train]),
        tolerance=file.tolerance,
        engine=file.engine,
        folder=folder,
    )
    if given.is_unspecified and supply.shortage_message():
        return make_fixed_test(file, train, families, folder)
    supply.check()
    test = DrawnTest(supply, given.precision, given.max_runs)
    least, for_an_interval = (
        2 * math.ceil(instances / len(supply.kinds)) * len(supply.kinds)
        for instances in (_LEAST_ACCEPTED_INSTANCES, LEAST_UNEQUAL)
    )
    if given.max_runs and given.max_runs < least:
        raise InputError(
            f"max_runs = {given.max_runs} is too small for the test to give a 95% interval. "
            f"Raise it to {for_an_interval} or more."
        )
    return test


def _families_to_draw(
    file: StudyFile, trained: list[InstanceFamily] | None
) -> list[InstanceFamily]:
    """The families that the test draws from. Sizes and source default to those of training."""
    given = file.test
    if given.sizes and "source" in given.model_fields_set:
        return families_from_sizes(given.source, given.sizes)
    families = _require_families(trained)
    if "source" in given.model_fields_set:
        return families_from_sizes(given.source, sorted({family.n for family in families}))
    if given.sizes:
        sources = sorted({family.source for family in families})
        return [family for source in sources for family in families_from_sizes(source, given.sizes)]
    return families


def _require_families(families: list[InstanceFamily] | None) -> list[InstanceFamily]:
    if families is None:
        raise InputError(
            "arptune cannot draw test instances like the training instances, because a training "
            "instance is a whole table of asteroids. Name the test instances under `instances`."
        )
    return families


def make_fixed_test(
    file: StudyFile, train: list[InstanceData], families: list[InstanceFamily] | None, folder: Path
) -> FixedTest:
    """Build a test on the instances that the file names, or else on about thirty unseen ones."""
    named = file.test.names()
    names = named or _unseen_instance_names(
        train, _require_families(families), file.tolerance, folder
    )
    instances = load_distinct_instances(names, file.tolerance, file.engine, folder)
    _check_no_overlap(train, instances)
    if len(instances) * file.test.repeats > MAX_TASKS:
        raise InputError(
            f"The test would have more than {MAX_TASKS:,} tasks (instances times `repeats`), "
            "which is the limit. Lower `repeats`."
        )
    return FixedTest(instances, file.test.repeats, was_chosen=not named)


def _unseen_instance_names(
    train: list[InstanceData], families: list[InstanceFamily], tolerance: float, folder: Path
) -> list[str]:
    """Choose test instances from these families, each with a seed that no other instance has."""
    taken = seeds_of([instance.name for instance in train])
    seeds = (seed for seed in itertools.count(_FIRST_UNSEEN_SEED) if seed not in taken)
    each = math.ceil(_UNSEEN_INSTANCES / len(families))
    names = [f"{family}_{next(seeds)}" for family in families for _ in range(each)]
    # Draws from a small table can coincide.
    drawn = [load_instance_data(name, tolerance, "native", folder) for name in names]
    seen = {instance.fingerprint for instance in train}
    return list({i.fingerprint: i.name for i in drawn if i.fingerprint not in seen}.values())


def _check_no_overlap(train: list[InstanceData], test: list[InstanceData]) -> None:
    """Refuse a test instance that is also trained on, and warn of one that shares a seed."""
    trained = {instance.fingerprint for instance in train}
    if shared := [instance.name for instance in test if instance.fingerprint in trained]:
        raise overlap_error(shared)
    trained_groups = {seed_group(instance.name) for instance in train}
    if same_seed := [
        instance.name for instance in test if seed_group(instance.name) in trained_groups
    ]:
        log.warning(
            f"The test instance {same_seed[0]} has the seed of a training instance, so they share "
            "asteroids. To keep the test independent of the tuning, give it other seeds."
        )


def overlap_error(names: list[str]) -> InputError:
    """The error for instances that are in both the training set and the test set."""
    return InputError(
        f"The train and test instances overlap in {', '.join(names[:5])}. "
        "The test needs instances that the tuning never saw, so remove the shared instances from "
        "one of the two sets."
    )
