"""A set of instances as files name it."""

from collections.abc import Iterable
from pathlib import Path

from pydantic import Field

from arptune.base.errors import InputError
from arptune.base.limits import MAX_INSTANCES
from arptune.planning.file_parsing import Section
from arptune.problem.instance_data import InstanceData
from arptune.problem.instance_names import load_instance_data


class InstanceSet(Section):
    """The keys by which a file names instances: a list of names, or sizes and seeds of a source."""

    instances: list[str] = Field(default=[])
    sizes: list[int] = Field(default=[])
    seeds: list[int] = Field(default=[])
    source: str = "gtoc11"

    @property
    def is_fresh(self) -> bool:
        """Whether it gives sizes alone, for a study to draw instances of."""
        return bool(self.sizes) and not (self.instances or "seeds" in self.model_fields_set)

    def names(self) -> list[str]:
        """Check that the keys fit together, and return the names of all the instances."""
        if bool(self.sizes) != bool(self.seeds):
            raise InputError(
                "`sizes` and `seeds` go together: each pair of a size and a seed names one "
                "instance. Give both, or list the names under `instances`."
            )
        if (count := len(self.instances) + len(self.sizes) * len(self.seeds)) > MAX_INSTANCES:
            raise InputError(
                f"The set has {count:,} instances, and the limit is {MAX_INSTANCES:,}. "
                "List fewer instances, sizes or seeds."
            )
        if "source" in self.model_fields_set and not self.sizes:
            raise InputError(
                "`source` applies only to `sizes` and `seeds`. Remove it, and put the source in "
                'each name under `instances`, as in "synthetic:20_1".'
            )
        drawn = [f"{self.source}:{n}_{seed}" for n in self.sizes for seed in self.seeds]
        return self.instances + drawn


def load_distinct_instances(
    names: Iterable[str], tolerance: float, engine: str, folder: Path
) -> list[InstanceData]:
    """Load the named instances. There must be at least one, and none twice."""
    return require_distinct_instances(
        [load_instance_data(name, tolerance, engine, folder) for name in names]
    )


def require_distinct_instances(instances: list[InstanceData]) -> list[InstanceData]:
    """Return the instances unchanged, after refusing an empty list or an instance given twice."""
    if not instances:
        raise InputError("No instance is named. List `instances`, or give `sizes` and `seeds`.")
    first: dict[str, InstanceData] = {}
    for instance in instances:
        if instance.fingerprint in first:
            twin = first[instance.fingerprint].name
            raise InputError(
                f"{instance.name} is the same instance as {twin}. Remove one of the two."
            )
        first[instance.fingerprint] = instance
    return instances
