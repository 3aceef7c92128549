"""Paired differences between two configs' runs on the same tasks."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from arptune.execution.task import Run

_LEAST_INSTANCES = 8


def by_task(runs: Sequence[Run], reference: Sequence[Run]) -> np.ndarray:
    """The differences of score on the tasks that both have, positive where `runs` is worse.

    Both sequences must list their tasks in the same order.
    """
    return np.array([a.score - b.score for a, b in zip(runs, reference, strict=False)])


def by_instance(runs: Sequence[Run], reference: Sequence[Run]) -> np.ndarray:
    """The mean difference on each instance.

    An instance counts once, because more runs on it say little about other instances.
    """
    groups = defaultdict(list)
    for run, difference in zip(runs, by_task(runs, reference), strict=False):
        groups[run.instance].append(difference)
    return np.array([np.mean(group) for group in groups.values()])


def by_distinct_task(runs: Sequence[Run], reference: Sequence[Run]) -> np.ndarray:
    """As `by_task`, but an instance whose seeds all gave the same pair of runs counts once.

    A solver without randomness repeats itself, and a repetition is no further evidence.
    """
    groups = defaultdict(list)
    for pair in zip(runs, reference, strict=False):
        groups[pair[0].instance].append(pair)
    differences = []
    for pairs in groups.values():
        repeats_itself = all(all(map(_is_same, pair, pairs[0])) for pair in pairs[1:])
        differences += [a.score - b.score for a, b in (pairs[:1] if repeats_itself else pairs)]
    return np.array(differences)


def _is_same(run: Run, other: Run) -> bool:
    return run.route == other.route and run.improvements == other.improvements


def differences_to_test(runs: Sequence[Run], reference: Sequence[Run]) -> np.ndarray:
    """The differences to test: by instance, or by task where too few instances give no power."""
    differences = by_instance(runs, reference)
    enough = len(differences) >= _LEAST_INSTANCES
    return differences if enough else by_distinct_task(runs, reference)
