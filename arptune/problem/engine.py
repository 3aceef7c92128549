"""What an engine does. Bodies are numbered as in a route, and Earth is -1."""

from collections.abc import Callable, Sequence
from typing import Protocol

import numpy as np

EARTH = -1
CostFunction = Callable[[Sequence[int]], float]


class Engine(Protocol):
    def solve_legs(self, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        """A row of (cost, wait, transit, departure Δv, arrival Δv) for each independent leg."""

    def transfer(self, origin: int, target: int, mjd: float, days: float) -> tuple[float, float]:
        """The departure and arrival Δv of one arc at given times."""

    def positions(self, mjds: np.ndarray) -> np.ndarray:
        """Where every body is at each date, in km: an array of dates × bodies × 3."""

    def cost_function(self, start_mjd: float, evaluations: int) -> CostFunction:
        """The objective, with a memory of route prefixes for about that many calls."""
