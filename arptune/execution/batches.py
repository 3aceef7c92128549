"""How many tasks travel to a worker together. It depends on timing, and no result depends on it."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from arptune.execution.task import Task

LARGEST_BATCH = 100
_LEAST_LANE_BATCH, _LANE_BATCH = 8, 96
_LANE_BATCH_LEGS = 2_000_000  # a few seconds


@dataclass(frozen=True)
class Batching:
    least_seconds: float
    seconds: float
    """Long enough to hide a hand-over. A batch is shorter only to give every worker some."""

    def split(
        self,
        tasks: Sequence[Task],
        workers: int,
        run_seconds: Callable[[], float],
        shares_lanes: Callable[[Task], bool],
    ) -> Iterator[Sequence[Task]]:
        """`run_seconds` is asked for each batch, since earlier ones may have come back."""
        start, share = 0, math.ceil(len(tasks) / workers)
        while start < len(tasks):
            wanted = _equal_part(share, most=int(max(self.seconds / run_seconds(), 1)))
            size = int(max(wanted, self.least_seconds / run_seconds()))
            if sharing := list(takewhile(shares_lanes, tasks[start : start + _LANE_BATCH])):
                size = max(size, _lane_batch(sharing, share))
            size = min(size, LARGEST_BATCH)
            yield tasks[start : start + size]
            start += size

    def is_full(self, tasks: int, run_seconds: float) -> bool:
        return tasks >= LARGEST_BATCH or (tasks + 1) * run_seconds > self.seconds


LOCAL = Batching(least_seconds=0, seconds=0.2)
DASK = Batching(least_seconds=0.5, seconds=4)  # each batch costs Dask's scheduler milliseconds


def _lane_batch(sharing: Sequence[Task], share: int) -> int:
    """Enough runs to keep a worker's lanes full."""
    affordable = _LANE_BATCH_LEGS * len(sharing) // sum(task.most_legs for task in sharing)
    size = _equal_part(share, most=min(affordable, _LANE_BATCH))
    return min(max(size, _LEAST_LANE_BATCH), len(sharing))


def _equal_part(share: int, most: int) -> int:
    """So that no worker ends on a long batch while the others wait."""
    return math.ceil(share / math.ceil(share / most))
