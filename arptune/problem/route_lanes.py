"""Flying routes of several runs at once, or several routes of one, in the kernel's lanes."""

import struct
from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any

import numpy as np

from arptune.problem.engine import EARTH
from arptune.problem.kernel import scalar, vectorised

MOST_SLOTS = 32
"""The number of routes that can be under way at once."""
MOST_WITHOUT_LANES = 3
"""Up to this many legs or routes are solved one by one, without the lanes.

One step of all lanes takes as long as this many steps on plain floats.
"""
_MAX_PREFIXES = 2_000_000  # 80 MB for a run, of which only the part in use is ever touched


@cache
def _int64_packer(count: int) -> Callable[..., None]:
    """Return a function that writes `count` 64-bit integers into a buffer.

    struct fills an array several times faster than NumPy converts a list.
    """
    return struct.Struct(f"{count}q").pack_into


class RouteLanes:
    """Evaluates the routes of one or more runs side by side, in the kernel's vector lanes.

    Each run has its own orbits and its own tree of route prefixes. A caller submits a route of some
    run to a slot, and then calls `advance` until that slot is done. `flying` counts the routes that
    are submitted and not done.

    A route's objective does not depend on which other routes fly with it. Only one thread may use
    this object at a time.
    """

    def __init__(self, runs: int, most_asteroids: int, most_legs: int, tolerance: float) -> None:
        nodes, self._tolerance = min(most_legs, _MAX_PREFIXES) + 2, tolerance
        self._orbits = np.empty((runs, most_asteroids + 1, 10))
        self._links, self._sums = np.empty((runs, nodes, 3), np.int64), np.empty((runs, nodes, 2))
        self._slots = np.zeros((MOST_SLOTS, vectorised.ROUTE + most_asteroids), np.int64)
        self._lanes, self._slot_in = (
            vectorised.new_lanes(),
            np.full(vectorised.WIDTH, vectorised.NO_SLOT),
        )
        self._objectives = np.empty(MOST_SLOTS)
        self.flying = 0

    def begin_run(self, run: int, orbits: np.ndarray, start_mjd: float) -> None:
        """Load the orbits and start date of run number `run`, and empty its tree of prefixes."""
        self._orbits[run, : len(orbits) - 1], self._orbits[run, EARTH] = orbits[:-1], orbits[EARTH]
        self._links[run, 0], self._sums[run, 0] = (EARTH, 0, 0), (start_mjd, 0.0)

    def cost_function(self, run: int, n: int) -> Callable[[Sequence[int]], float]:
        """Make a function that evaluates one route of a run directly, without a slot or a lane."""
        orbits, links, sums = self._orbits[run], self._links[run], self._sums[run]
        bodies, pack, tolerance = np.empty(n, np.int64), _int64_packer(n), self._tolerance
        view = bodies.data

        def cost(route: Sequence[int]) -> float:
            pack(view, 0, *route)
            return scalar.route_cost(orbits, bodies, links, sums, tolerance)

        return cost

    def make_submitter(
        self, slot: int, run: int, n: int, then: Callable[[], Any] = lambda: None
    ) -> Callable[[Sequence[int]], Any]:
        """Make a function that puts a route of `run` into `slot`, and then returns `then()`."""
        place = slot * self._slots.strides[0] + self._slots.itemsize * vectorised.STATUS
        pack = partial(_int64_packer(3 + n), self._slots.data, place, vectorised.WAITING, run, n)

        def submit(route: Sequence[int]) -> Any:
            pack(*route)
            self.flying += 1
            return then()

        return submit

    def advance(self) -> list[tuple[int, float]]:
        """Fly the submitted routes until some are done, and return their slots and objectives."""
        if self.flying <= MOST_WITHOUT_LANES:
            return self._finish_one_by_one()
        done_bits = vectorised.advance_routes(
            self._lanes,
            self._slot_in,
            self._slots,
            self._orbits,
            self._links,
            self._sums,
            self._tolerance,
            self._objectives,
        )
        done = []
        while done_bits:  # one or two of them, as a rule
            slot = done_bits.bit_length() - 1
            done_bits -= 1 << slot
            done.append((slot, self._objectives.item(slot)))
        self.flying -= len(done)
        return done

    def _finish_one_by_one(self) -> list[tuple[int, float]]:
        """Finish all submitted routes one by one, and return their slots and objectives."""
        done = []
        for slot in self._slots[:, vectorised.STATUS].nonzero()[0].tolist():
            row = self._slots[slot]
            run, route = row[vectorised.RUN], row[vectorised.ROUTE :][: row[vectorised.SIZE]]
            links, sums = self._links[run], self._sums[run]
            nodes_before = links[0, 2]
            done.append(
                (slot, scalar.route_cost(self._orbits[run], route, links, sums, self._tolerance))
            )
            row[vectorised.LEGS_SOLVED] += max(links[0, 2] - nodes_before, 0)
            row[vectorised.STATUS] = vectorised.FREE
        self._slot_in[:], self.flying = vectorised.NO_SLOT, 0
        return done

    def legs_solved(self) -> list[int]:
        """Return how many legs each slot has solved since this object was made."""
        return self._slots[:, vectorised.LEGS_SOLVED].tolist()

    def costs(self, run: int, routes: Sequence[Sequence[int]]) -> list[float]:
        """Evaluate several routes of one run. No other route may be flying meanwhile."""
        links, n = self._links[run], len(routes[0])
        at_once = max(min(MOST_SLOTS, (len(links) - 2) // n), 1)
        objectives: list[float] = []
        for first in range(0, len(routes), at_once):
            some = routes[first : first + at_once]
            # If the tree of prefixes could fill up, empty it before any route relies on it.
            if links[0, 2] + n * len(some) >= len(links):
                links[0, 1:] = 0
            for slot, route in enumerate(some):
                self.make_submitter(slot, run, n)(route)
            done: dict[int, float] = {}
            while self.flying:
                done.update(self.advance())
            objectives += [done[slot] for slot in range(len(some))]
        return objectives
