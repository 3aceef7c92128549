"""The order in which tasks go through a set of instances, and their seeds."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from arptune.execution.task import derived_seed
from arptune.problem.instance_data import InstanceData

Case = tuple[InstanceData, int]
"""An instance and a seed: a task without its config."""


def sizes_of(instances: Iterable[InstanceData]) -> list[int]:
    """The distinct sizes of the instances, in ascending order."""
    return sorted({instance.n for instance in instances})


def alternate_sizes(instances: Iterable[InstanceData]) -> list[InstanceData]:
    """Order the instances so that their sizes alternate.

    Any first part of them then has every size, such as a pruner's block or a test cut short.
    """
    places: defaultdict[int, Iterator[int]] = defaultdict(itertools.count)
    return sorted(instances, key=lambda instance: next(places[instance.n]))


def rotating_cases(
    instances: Sequence[InstanceData], numbers: range, seed: int, stage: str
) -> list[Case]:
    """The cases with these `numbers` in an endless sequence that rotates through the instances.

    The sequence takes the sizes in turn, and each size's instances in turn. Each size starts
    elsewhere in its list, since instances of one seed share their first asteroids.
    """
    by_size = defaultdict(list)
    for instance in instances:
        by_size[instance.n].append(instance)
    groups, cases = [by_size[n] for n in sorted(by_size)], []
    for number in numbers:
        turn, which = divmod(number, len(groups))
        group = groups[which]
        instance = group[(turn + which * len(group) // len(groups)) % len(group)]
        cases.append((instance, derived_seed(seed, stage, number)))
    return cases


def repeated_cases(
    instances: Sequence[InstanceData], repeats: int, seed: int, stage: str
) -> list[Case]:
    """Make `repeats` cases for each instance, whose seeds do not depend on the other instances."""
    return [
        (instance, derived_seed(seed, stage, instance.name, repeat))
        for repeat in range(repeats)
        for instance in instances
    ]
