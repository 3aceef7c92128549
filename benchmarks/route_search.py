"""Searches with no budget: all routes of a small instance, a wide beam, and a descent."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from arptune.problem.engine import EARTH
from arptune.problem.instance_data import InstanceData
from arptune.solvers import moves
from benchmarks.outlook import Outlook

_MOVES: list[Callable[[list[int], int, int], None]] = [
    moves.insertion,
    moves.swap,
    moves.reversal,
    *(partial(moves.block, length=length) for length in (2, 3, 4)),
]


@dataclass(frozen=True)
class Prefixes:
    """Beginnings of routes, all equally long. Each array has an entry for each."""

    instance: InstanceData
    stops: np.ndarray
    """Earth, and then the asteroids."""
    visited: np.ndarray
    """A bit for each asteroid."""
    costs: np.ndarray
    mjds: np.ndarray

    @classmethod
    def at_earth(cls, instance: InstanceData) -> "Prefixes":
        stops, start = np.full((1, 1), EARTH, np.int8), np.full(1, instance.start_mjd)
        return cls(instance, stops, np.zeros(1, int), np.zeros(1), start)

    @property
    def last(self) -> np.ndarray:
        return self.stops[:, -1].astype(int)

    def only(self, places: np.ndarray | list[int]) -> "Prefixes":
        arrays = self.stops, self.visited, self.costs, self.mjds
        return Prefixes(self.instance, *(each[places] for each in arrays))

    def open_legs(self) -> np.ndarray:
        """As places in a flat array of prefixes × asteroids."""
        return np.flatnonzero((self.visited[:, None] & 1 << np.arange(self.instance.n)) == 0)

    def extended(self, open_legs: np.ndarray) -> "Prefixes":
        parents, targets = np.divmod(open_legs, self.instance.n)
        before = self.only(parents)
        legs = self.instance.mechanics.solve_legs(before.last, targets, before.mjds)
        return Prefixes(
            self.instance,
            np.column_stack([before.stops, targets.astype(np.int8)]),
            before.visited | 1 << targets,
            before.costs + legs[:, 0],
            before.mjds + legs[:, 1] + legs[:, 2],
        )


def best_of_all(instance: InstanceData) -> tuple[list[int], int]:
    """The best route, and how many were flown. Nothing is pruned or merged."""
    earth, winners, count = Prefixes.at_earth(instance), [], 0
    for first in earth.open_legs():  # one branch of the tree at a time, to spare the memory
        prefixes = earth.extended(np.array([first]))
        for _ in range(instance.n - 1):
            prefixes = prefixes.extended(prefixes.open_legs())
        best = prefixes.costs.argmin()
        winners.append((prefixes.costs[best], prefixes.stops[best, 1:].tolist()))
        count += len(prefixes.costs)
    return min(winners)[1], count


def wide_beam(instance: InstanceData, width: int) -> np.ndarray:
    """Its routes, best first. At each depth it flies the 2 × `width` most promising legs."""
    outlook, n = Outlook(instance), instance.n
    earth = Prefixes.at_earth(instance)
    beam = earth.extended(earth.open_legs())
    collected = outlook.prizes[beam.last].astype(float)
    for legs_left in range(n - 1, 0, -1):
        legs = beam.open_legs()
        if len(legs) > 2 * width:
            guesses = outlook.rest_by_way_of(legs_left)[outlook.step_of(beam.mjds), beam.last]
            guesses += (beam.costs - collected).astype(np.float32)[:, None]
            legs = legs[guesses.ravel()[legs].argpartition(2 * width)[: 2 * width]]
        beam = beam.extended(legs)
        collected = collected[legs // n] + outlook.prizes[beam.last]

        steps = outlook.step_of(beam.mjds)
        order = (beam.costs - collected + outlook.rest(legs_left - 1)[steps, beam.last]).argsort()
        # Of those with the same asteroids, the same end and nearly the same date, one stays.
        states = (beam.visited * n + beam.last) * outlook.steps + steps // 2
        _, firsts = np.unique(states[order], return_index=True)
        kept = order[np.sort(firsts)[:width]]
        beam, collected = beam.only(kept), collected[kept]
    return beam.stops[beam.costs.argsort(), 1:]


def descend(instance: InstanceData, route: list[int]) -> list[int]:
    """Take the best move until none helps."""
    while True:
        routes = [route, *_neighbours(route)]
        costs = instance.mechanics.costs(instance.start_mjd, len(routes)).of_routes(routes)
        if not (best := int(np.argmin(costs))):
            return route
        route = routes[best]


def _neighbours(route: list[int]) -> list[list[int]]:
    found = set()
    for move, (i, j) in itertools.product(_MOVES, itertools.permutations(range(len(route)), 2)):
        move(neighbour := route.copy(), i, j)
        found.add(tuple(neighbour))
    return list(map(list, sorted(found)))
