"""A set of instances as files name it, and the order in which tasks go through one."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from pydantic import Field

from arptune._errors import InputError
from arptune._limits import MAX_INSTANCES
from arptune.problem.instance import Instance
from arptune.problem.names import named_instance
from arptune.runs.task import derived_seed
from arptune.tuning.documents import Section

Case = tuple[Instance, int]  # a task but for its config: an instance and a seed


class InstanceSet(Section):
    instances: list[str] = Field(default=[])
    sizes: list[int] = Field(default=[])
    seeds: list[int] = Field(default=[])
    source: str = "gtoc11"

    def names(self) -> list[str]:
        if bool(self.sizes) != bool(self.seeds):
            raise InputError("sizes and seeds go together. Give both, or list `instances`.")
        if (count := len(self.instances) + len(self.sizes) * len(self.seeds)) > MAX_INSTANCES:
            raise InputError(f"That is {count:,} instances; the limit is {MAX_INSTANCES:,}.")
        if "source" in self.model_fields_set and not self.sizes:
            raise InputError("source applies to sizes and seeds. Name it in each of `instances`.")
        drawn = [f"{self.source}:{n}_{seed}" for n in self.sizes for seed in self.seeds]
        return self.instances + drawn


def load_all(names: Iterable[str], tolerance: float, engine: str, folder: Path) -> list[Instance]:
    return distinct([named_instance(name, tolerance, engine, folder) for name in names])


def distinct(instances: list[Instance]) -> list[Instance]:
    if not instances:
        raise InputError("No instance is named. List `instances`, or give `sizes` and `seeds`.")
    first: dict[str, Instance] = {}
    for instance in instances:
        if instance._fingerprint in first:
            twin = first[instance._fingerprint].name
            raise InputError(f"{instance.name} is the same instance as {twin}. Name it once.")
        first[instance._fingerprint] = instance
    return instances


def sizes_of(instances: Iterable[Instance]) -> list[int]:
    return sorted({instance.n for instance in instances})


def rotation(instances: Sequence[Instance], numbers: range, seed: int, stage: str) -> list[Case]:
    """Part of an endless sequence that takes the sizes in turn, and each size's instances in turn.

    Each size starts elsewhere in its list, since instances of one seed share their first asteroids.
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


def repeated(instances: Sequence[Instance], repeats: int, seed: int, stage: str) -> list[Case]:
    """Every instance the same number of times. Its seeds do not depend on the others."""
    return [
        (instance, derived_seed(seed, stage, instance.name, repeat))
        for repeat in range(repeats)
        for instance in instances
    ]
