"""A guess at what the rest of a route will cost, by which a beam ranks its prefixes.

Every leg is solved once for each date of a grid. If a route may visit an asteroid twice, the cost
of its remaining legs follows from that table by dynamic programming. Each asteroid then gets a
prize, so that such routes visit it about once. A prefix is credited with the prizes that it has
collected, so it gains nothing by leaving the awkward asteroids to the end.
"""

import numpy as np

from arptune.problem.engine import EARTH
from arptune.problem.instance_data import InstanceData

# These were chosen on instances outside the benchmark.
_STEP_DAYS, _MOST_DAYS_A_LEG = 15.0, 330
_SOFTNESS = 8.0  # a route that costs this much more than another is e times less likely
_PRIZE_ROUNDS, _PRIZE_STEP = 15, 0.3 * _SOFTNESS
_TRUST = 0.7  # in the cost of the remaining legs
_NO_LEG = 1e4


class Outlook:
    """Its arrays are indexed by the step of the date, the origin and the target."""

    def __init__(self, instance: InstanceData) -> None:
        n, self._start = instance.n, instance.start_mjd
        self.steps = int(n * _MOST_DAYS_A_LEG / _STEP_DAYS)
        step, origin, target = np.indices((self.steps, n, n))
        is_leg = origin != target
        mjds = self._start + step[is_leg] * _STEP_DAYS
        legs = instance.mechanics.solve_legs(origin[is_leg], target[is_leg], mjds)
        self._costs = np.full(step.shape, _NO_LEG, np.float32)
        self._costs[is_leg] = legs[:, 0]
        step[is_leg] = self.step_of(mjds + legs[:, 1] + legs[:, 2])
        self._arrivals = step * n + target  # as places in a flat array of steps × asteroids

        asteroids = np.arange(n)
        first = instance.mechanics.solve_legs(np.full(n, EARTH), asteroids, np.full(n, self._start))
        self._first_costs = first[:, 0]
        self._first_steps = self.step_of(self._start + first[:, 1] + first[:, 2])
        self.prizes = np.zeros(n, np.float32)
        for _ in range(_PRIZE_ROUNDS):
            self._rest, chances = self._plan()
            self.prizes -= _PRIZE_STEP * np.log(self._visits(chances) + 1e-3)
        self._rest, _ = self._plan()

    def step_of(self, mjds: np.ndarray) -> np.ndarray:
        return np.minimum(np.rint((mjds - self._start) / _STEP_DAYS).astype(int), self.steps - 1)

    def rest(self, legs_left: int) -> np.ndarray:
        """By step and asteroid: the cost of that many more legs, less their prizes."""
        return _TRUST * self._rest[legs_left]

    def rest_by_way_of(self, legs_left: int) -> np.ndarray:
        """The same for each next leg, which is one of those left."""
        return self._costs - self.prizes + self.rest(legs_left - 1).ravel()[self._arrivals]

    def _plan(self) -> tuple[list[np.ndarray], list[np.ndarray]]:
        """By the number of legs left: their cost, and how likely each next leg is."""
        rest, chances = [np.zeros(self._costs.shape[:2], np.float32)], []
        for _ in range(len(self.prizes) - 1):
            least, chance = _soft_least(
                self._costs - self.prizes + rest[-1].ravel()[self._arrivals]
            )
            rest.append(least)
            chances.append(chance)
        return rest, chances

    def _visits(self, chances: list[np.ndarray]) -> np.ndarray:
        """How often a route that follows these chances comes to each asteroid."""
        here = np.zeros(self._costs.shape[:2])
        first = self._first_steps, np.arange(len(self.prizes))
        _, here[first] = _soft_least(self._first_costs - self.prizes + self._rest[-1][first])
        visits = here.sum(axis=0)
        for chance in reversed(chances):
            flow = (here[..., None] * chance).ravel()
            here = np.bincount(self._arrivals.ravel(), flow, here.size).reshape(here.shape)
            visits += here.sum(axis=0)
        return visits


def _soft_least(costs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Over the last axis: a smooth minimum, and each entry's share in it."""
    least = costs.min(axis=-1, keepdims=True)
    weights = np.exp((least - costs) / _SOFTNESS)
    total = weights.sum(axis=-1, keepdims=True)
    return (least - _SOFTNESS * np.log(total))[..., 0], weights / total
