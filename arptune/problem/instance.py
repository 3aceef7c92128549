"""An instance: the asteroids to visit, and the engine that flies between them."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any

import numpy as np

from arptune.problem.constants import EARTH_ELEMENTS
from arptune.problem.engine import EARTH, Engine
from arptune.problem.route import Evaluation, Leg, calendar_date, checked_route

ENGINES = ("native", "pykep")


@dataclass(frozen=True, eq=False)
class Instance:
    """Made by `load_instance`. It holds its own orbits, so a worker needs no catalogue."""

    name: str
    source: str
    """`gtoc11`, `synthetic` or `table`."""
    asteroids: tuple[str, ...] = field(repr=False)
    start_mjd: float
    tolerance: float
    engine: str
    _elements: np.ndarray = field(repr=False)

    @property
    def n(self) -> int:
        return len(self.asteroids)

    def evaluate(self, route: Iterable[int]) -> Evaluation:
        """Fly a route: the asteroids' numbers, 0 to n − 1, in the order of the visits."""
        bodies = checked_route(route, self.n)
        legs: list[Leg] = []
        objective = 0.0  # summed in the kernel's order, so that the two agree to the last bit
        for origin, target in zip([EARTH, *bodies], bodies, strict=False):
            legs.append(self._leg(origin, target, legs[-1].arrival_mjd if legs else self.start_mjd))
            objective += legs[-1].cost
        return Evaluation(bodies, objective, legs)

    def _leg(self, origin: int, target: int, mjd: float) -> Leg:
        solved = self._engine.solve_legs(np.array([origin]), np.array([target]), np.array([mjd]))
        cost, wait, days, dv1, dv2 = solved[0].tolist()
        names = "Earth" if origin == EARTH else self.asteroids[origin], self.asteroids[target]
        mjds = mjd + wait, mjd + wait + days
        dates = calendar_date(mjds[0]), calendar_date(mjds[1])
        return Leg(*names, *mjds, *dates, wait, days, dv1, dv2, cost)

    def _distances(self, origins: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        """A row of distances to every asteroid, in km, from each origin at its date."""
        places = self._engine.positions(mjds)
        offsets = places[:, :-1] - places[np.arange(len(origins)), origins][:, None]
        return np.sqrt(np.einsum("ijk,ijk->ij", offsets, offsets))

    @cached_property
    def _greedy(self) -> Evaluation:
        """The greedy nearest-neighbour route: the informed start, and the yardstick of scores."""
        route: list[int] = []
        here, mjd = EARTH, self.start_mjd
        for _ in range(self.n):
            distances = self._distances(np.array([here]), np.array([mjd]))[0]
            distances[route] = np.inf
            route.append(int(distances.argmin()))
            here, mjd = route[-1], self._leg(here, route[-1], mjd).arrival_mjd
        return self.evaluate(route)

    @cached_property
    def _engine(self) -> Engine:
        # Imported here: numba takes a while, and a coordinator may never fly a leg.
        elements = np.vstack([self._elements, EARTH_ELEMENTS])
        if self.engine == "pykep":
            from arptune.problem.pykep_engine import PykepEngine

            return PykepEngine(elements, self.tolerance)
        from arptune.problem.native import NativeEngine

        return NativeEngine(elements, self.tolerance)

    @cached_property
    def _fingerprint(self) -> str:
        """Equal for instances of the same orbits and start, whatever they are called."""
        numbers = np.append(self._elements, self.start_mjd).astype("<f8")
        return hashlib.sha256(numbers.tobytes()).hexdigest()[:16]

    def __getstate__(self) -> dict[str, Any]:
        return {item.name: getattr(self, item.name) for item in fields(self)}
