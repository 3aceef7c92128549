"""Fresh instances: an endless supply, in which every instance has a seed of its own.

Stored studies resume by these seeds, so the figures here must never change.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from arptune.base.errors import InputError, count_text
from arptune.execution.instance_seed_pairs import Case
from arptune.execution.task import derived_seed
from arptune.problem.instance_data import InstanceData, orbits_fingerprint
from arptune.problem.instance_names import (
    is_table,
    load_instance_data,
    load_table,
    parse_instance_name,
)

# Training has the seeds from one billion to two, and tests those from two to three.
_SEEDS_IN_A_RANGE = 10**9
TRAINING_SEEDS, TEST_SEEDS = _SEEDS_IN_A_RANGE, 2 * _SEEDS_IN_A_RANGE
COMPARISON_SEEDS = 9 * _SEEDS_IN_A_RANGE  # beyond where a study goes to avoid a named seed
_SEEDS_IN_A_SERIES = 10**7
# With fewer, a test would often meet the very asteroids of a training instance.
_MIN_SUBSETS = 100_000


class InstanceFamily(NamedTuple):
    """The instances of one source and size, whose names differ only in the seed."""

    source: str
    n: int

    def __str__(self) -> str:
        return f"{self.source}:{self.n}"

    @classmethod
    def from_text(cls, text: str) -> "InstanceFamily":
        source, _, n = text.rpartition(":")
        return cls(source, int(n))


def families_from_sizes(source: str, sizes: list[int]) -> list[InstanceFamily]:
    """Check the sizes, and return the source's family for each, the smallest first."""
    if len(set(sizes)) < len(sizes):
        raise InputError("`sizes` lists a size twice. List each size once.")
    if min(sizes) < 1:
        raise InputError(f"A size must be 1 or more, not {min(sizes)}.")
    return [
        InstanceFamily(source if is_table(source) else source.lower(), n) for n in sorted(sizes)
    ]


def seeds_of(names: list[str]) -> frozenset[int]:
    """The seeds in these instance names. A whole table has none."""
    return frozenset(parts.seed for parts in map(parse_instance_name, names) if parts)


def seed_group(name: str) -> tuple[str, int] | str:
    """A key that is equal for instances of one source and seed, which share asteroids."""
    parts = parse_instance_name(name)
    return (parts.source, parts.seed) if parts else name


def any_share_source_and_seed(names: Iterable[str]) -> bool:
    """Whether any two of these instances have one source and seed."""
    distinct = set(names)
    return len(set(map(seed_group, distinct))) < len(distinct)


def families_of(instances: Iterable[InstanceData]) -> list[InstanceFamily] | None:
    """The families of these instances, or None if any is a whole table, which has no family."""
    parts = [parse_instance_name(instance.name) for instance in instances]
    if None in parts:
        return None
    return sorted({InstanceFamily(part.source, part.n) for part in parts if part})


@dataclass(frozen=True)
class InstanceSupply:
    """An endless supply of fresh instances for a study's training or test, or a comparison."""

    kinds: list[InstanceFamily]
    """The instance families, which are drawn from in turn."""
    first_seed: int
    """The start of its range of seeds: `TRAINING_SEEDS`, `TEST_SEEDS` or `COMPARISON_SEEDS`."""
    study_seed: int
    named_seeds: frozenset[int]
    """The seeds of instances that are named elsewhere, which are never drawn."""
    tolerance: float
    engine: str
    folder: Path

    def cases(self, series: int, numbers: range) -> list[Case]:
        """Draw the instances at these positions of a series, each with a seed for the solver.

        Each stage of training has its own series, and so has each test.
        """
        # Studies of other sizes start elsewhere, since instances of one seed share asteroids.
        start = derived_seed(self.study_seed, "draws", [family.n for family in self.kinds])
        cases = []
        for number in numbers:
            place = (start + series * _SEEDS_IN_A_SERIES + number) % _SEEDS_IN_A_RANGE
            seed = self.first_seed + place
            while seed in self.named_seeds:
                seed += 2 * _SEEDS_IN_A_RANGE  # beyond both ranges
            name = f"{self.kinds[number % len(self.kinds)]}_{seed}"
            instance = load_instance_data(name, self.tolerance, self.engine, self.folder)
            cases.append((instance, derived_seed(self.study_seed, "solver", seed)))
        return cases

    def orbits(self) -> dict[str, str]:
        """A fingerprint of each table that is drawn from."""
        sources = {family.source for family in self.kinds if is_table(family.source)}
        tables = {source: load_table(source, self.folder) for source in sorted(sources)}
        return {name: orbits_fingerprint(rows, start) for name, (_, rows, start) in tables.items()}

    def check(self) -> None:
        """Refuse now a size or a source that a later draw would fail on."""
        self.cases(0, range(len(self.kinds)))
        if shortage_message := self.shortage_message():
            raise InputError(f"{shortage_message} Use a larger table, or name the instances.")

    def shortage_message(self) -> str:
        """A sentence that names a table too small to draw from, or "" if there is none."""
        for source, n in self.kinds:
            if is_table(source):
                count = len(load_table(source, self.folder)[0])
                if math.comb(count, n) < _MIN_SUBSETS:
                    return (
                        f"{source} has {count_text(count, 'asteroid')}, which is too few to keep "
                        f"drawing new instances of size {n}. There must be at least "
                        f"{_MIN_SUBSETS:,} different ways to choose {n} of the asteroids."
                    )
        return ""
