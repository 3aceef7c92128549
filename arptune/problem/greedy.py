"""Builds the greedy route, which always flies on to the nearest unvisited asteroid."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from arptune.problem.engine import EARTH


class Greedy(NamedTuple):
    """An instance's greedy route and its objective."""

    route: list[int]
    objective: float


class _GreedyEngineProtocol(Protocol):
    """The part of `Engine` that `greedy_routes` needs, for one instance or a batch of them."""

    def distances(self, origins: np.ndarray, mjds: np.ndarray) -> np.ndarray: ...

    def solve_legs(
        self, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray
    ) -> np.ndarray: ...


def greedy_routes(
    engines: _GreedyEngineProtocol, n: int, start_mjds: Sequence[float]
) -> list[Greedy]:
    """Build a greedy route of n asteroids from each starting date.

    The routes grow together, one leg at a time, so that their legs can be solved as a batch.
    """
    count = len(start_mjds)
    routes, objectives = np.empty((count, n), np.int64), np.zeros(count)
    here, mjds = np.full(count, EARTH), np.array(start_mjds)
    for depth in range(n):
        distances = engines.distances(here, mjds)
        distances[np.arange(count)[:, None], routes[:, :depth]] = np.inf
        routes[:, depth] = nearest = distances.argmin(axis=1)
        legs = engines.solve_legs(here, nearest, mjds)
        here, mjds, objectives = nearest, mjds + legs[:, 1] + legs[:, 2], objectives + legs[:, 0]
    return list(map(Greedy, routes.tolist(), objectives.tolist()))
