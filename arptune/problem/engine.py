"""The interface that the native and pykep engines share.

Bodies are numbered as in a route, and Earth is -1. Dates are modified Julian dates (MJD).
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

import numpy as np

EARTH = -1
TimedArc = tuple[int, int, float, float]  # origin, target, departure (MJD), transit (days)


class ObjectiveFunctions(NamedTuple):
    """The functions that compute the objective for one run, of one route or of several.

    They remember the route prefixes that they have flown, so only one thread may use them.
    """

    of_route: Callable[[Sequence[int]], float]
    of_routes: Callable[[Sequence[Sequence[int]]], list[float]]


class Engine(Protocol):
    """Computes positions, transfers and optimised legs for the bodies of one instance."""

    def solve_legs(self, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        """Optimise independent legs, each of which may start at its date in `mjds`.

        The result has a row of (cost, wait, transit, departure Δv, arrival Δv) for each leg.
        """

    def solve_route(self, route: Sequence[int], start_mjd: float) -> np.ndarray:
        """Optimise a route's legs in turn, each starting when the previous one arrives.

        The rows are as in `solve_legs`.
        """

    def transfer_delta_vs(self, arcs: Sequence[TimedArc]) -> list[tuple[float, float]]:
        """Return the departure and arrival Δv of arcs whose times are given, not optimised."""

    def positions(self, mjds: np.ndarray) -> np.ndarray:
        """Return every body's position at each date, in km, as an array of dates × bodies × 3."""

    def distances(self, origins: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        """Return a row of distances to every asteroid, in km, from each origin at its date."""

    def costs(self, start_mjd: float, evaluations: int) -> ObjectiveFunctions:
        """Make the objective functions for one run, with memory for about so many evaluations."""
