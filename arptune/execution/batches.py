"""Splitting tasks into batches, each of which is sent to a worker in one message.

The size of a batch depends on how long runs take, but no result depends on it.
"""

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
    """The rule for how long a batch should take, on local workers or on a Dask cluster."""

    least_seconds: float
    """The shortest time for which a batch is worth sending."""
    seconds: float
    """The time to aim for, which is long enough to hide the cost of sending a batch.

    A batch is shorter only so that every worker gets some tasks.
    """

    def split(
        self,
        tasks: Sequence[Task],
        workers: int,
        run_seconds: Callable[[], float],
        shares_lanes: Callable[[Task], bool],
    ) -> Iterator[Sequence[Task]]:
        """Split the tasks into consecutive batches.

        `run_seconds` estimates the time of one run. It is called again for each batch, since
        earlier batches may have come back. `shares_lanes` says whether a task can be interleaved
        with others.
        """
        start, share = 0, math.ceil(len(tasks) / workers)
        while start < len(tasks):
            wanted = _even_batch_size(share, most=int(max(self.seconds / run_seconds(), 1)))
            size = int(max(wanted, self.least_seconds / run_seconds()))
            if sharing := list(takewhile(shares_lanes, tasks[start : start + _LANE_BATCH])):
                size = max(size, _interleaved_batch_size(sharing, share))
            size = min(size, LARGEST_BATCH)
            yield tasks[start : start + size]
            start += size

    def is_full(self, tasks: int, run_seconds: float) -> bool:
        """Whether a batch of so many tasks has no room for one more."""
        return tasks >= LARGEST_BATCH or (tasks + 1) * run_seconds > self.seconds


LOCAL = Batching(least_seconds=0, seconds=0.2)
DASK = Batching(least_seconds=0.5, seconds=4)  # each batch costs Dask's scheduler milliseconds


def _interleaved_batch_size(sharing: Sequence[Task], share: int) -> int:
    """The size of a batch of interleaved runs: enough to keep a worker's lanes full."""
    affordable = _LANE_BATCH_LEGS * len(sharing) // sum(task.most_legs for task in sharing)
    size = _even_batch_size(share, most=min(affordable, _LANE_BATCH))
    return min(max(size, _LEAST_LANE_BATCH), len(sharing))


def _even_batch_size(share: int, most: int) -> int:
    """The batch size, up to `most`, that divides one worker's share of the tasks evenly.

    With equal batches, no worker ends on a long one while the others wait.
    """
    return math.ceil(share / math.ceil(share / most))
