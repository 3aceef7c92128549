"""What an engine does. Bodies are numbered as in a route, and Earth is -1."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

import numpy as np

EARTH = -1
Arc = tuple[int, int, float, float]  # origin, target, departure (MJD), transit (days)


class Costs(NamedTuple):
    """The objective of one run, with its memory of route prefixes. It serves one thread."""

    of_route: Callable[[Sequence[int]], float]
    of_routes: Callable[[Sequence[Sequence[int]]], list[float]]


class Engine(Protocol):
    def solve_legs(self, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        """A row of (cost, wait, transit, departure Δv, arrival Δv) for each independent leg."""

    def solve_route(self, route: Sequence[int], start_mjd: float) -> np.ndarray:
        """The same rows for a route's legs, each starting when the last arrives."""

    def transfers(self, arcs: Sequence[Arc]) -> list[tuple[float, float]]:
        """The departure and arrival Δv of arcs whose times are given."""

    def positions(self, mjds: np.ndarray) -> np.ndarray:
        """Where every body is at each date, in km: an array of dates × bodies × 3."""

    def distances(self, origins: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        """A row of distances to every asteroid, in km, from each origin at its date."""

    def costs(self, start_mjd: float, evaluations: int) -> Costs:
        """For about that many evaluations."""
