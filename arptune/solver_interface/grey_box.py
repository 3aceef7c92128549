"""The budget of a solver that declares `grey_box=True`: it also offers positions and legs."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import NoReturn

import numpy as np
from numpy.typing import ArrayLike

from arptune.base.errors import InputError, brief_repr, count_text
from arptune.problem.engine import EARTH
from arptune.problem.route import validate_route
from arptune.solver_interface.budget import Budget


@dataclass(frozen=True)
class Legs:
    """The legs that `solve_legs` computed, as arrays with one value for each leg."""

    cost: np.ndarray
    arrival_mjd: np.ndarray
    wait_days: np.ndarray
    transit_days: np.ndarray
    delta_v_kms: np.ndarray


class GreyBoxBudget(Budget):
    """The `Budget` that a solver receives if it declares `grey_box=True`.

    Besides evaluating whole routes, it gives the positions of the asteroids and of Earth, which are
    all called bodies. It also gives the costs of single legs. The asteroids are numbered
    0 to n − 1, as in a route, and Earth is -1. All dates are modified Julian dates (MJD), which
    count days.

    Example:
        >>> import arptune
        >>> def cheapest_next(budget, rng):
        ...     route, left, here, mjd = [], list(range(budget.n)), -1, budget.start_mjd
        ...     while left:
        ...         legs = budget.solve_legs([here] * len(left), left, [mjd] * len(left))
        ...         cheapest = legs.cost.argmin()
        ...         here, mjd = left.pop(cheapest), legs.arrival_mjd[cheapest]
        ...         route.append(here)
        ...     budget.finish(route)
        >>> solver = arptune.Solver(cheapest_next, grey_box=True)
        >>> arptune.solve("synthetic:15_1", solver).evaluations
        8
    """

    @property
    def start_mjd(self) -> float:
        """The date on which the mission starts."""
        return self._account.instance.start_mjd

    def positions(self, mjds: ArrayLike) -> np.ndarray:
        """Return the position of every body on each date, in km.

        The result is an array of shape (number of dates, n + 1, 3), in which Earth is the last
        body. This method does not count against the budget.

        Args:
            mjds: A list of dates.
        """
        return self._account.instance.mechanics.positions(_validate_dates(mjds))

    def distances(self, origins: ArrayLike, mjds: ArrayLike) -> np.ndarray:
        """Return the distance from each origin to every asteroid, in km.

        The result has one row for each origin. This method does not count against the budget.

        Args:
            origins: The numbers of the bodies from which to measure.
            mjds: For each origin, the date on which to measure.
        """
        dates = _validate_dates(mjds)
        bodies = self._validate_bodies("origins", origins, len(dates))
        return self._account.instance.mechanics.distances(bodies, dates)

    def solve_legs(self, origins: ArrayLike, targets: ArrayLike, mjds: ArrayLike) -> Legs:
        """Compute the costs and times of single legs.

        On an instance of n asteroids, every n legs count as one evaluation.

        Args:
            origins: For each leg, the body from which it starts.
            targets: For each leg, the asteroid at which it ends.
            mjds: For each leg, the date on which the spacecraft arrived at the origin.

        Returns:
            An object whose attributes `cost`, `arrival_mjd`, `wait_days`, `transit_days` and
            `delta_v_kms` are arrays with one value for each leg.
        """
        dates = _validate_dates(mjds)
        starts = self._validate_bodies("origins", origins, len(dates))
        ends = self._validate_bodies("targets", targets, len(dates))
        self._account.charge(len(dates))
        rows = self._account.instance.mechanics.solve_legs(starts, ends, dates)
        cost, wait, transit, departure_delta_v, arrival_delta_v = rows.T
        delta_v = departure_delta_v + arrival_delta_v
        return Legs(cost, dates + wait + transit, wait, transit, delta_v)

    def finish(self, route: Iterable[int]) -> NoReturn:
        """Submit a route that you built from single legs, and end the run.

        The route does not count as a further evaluation.

        Args:
            route: The order in which to visit the asteroids, as a permutation of 0 to n − 1.
        """
        self._account.record_final_route(validate_route(route, self.n))
        raise self._account.make_stop_error()

    def _validate_bodies(self, what: str, given: ArrayLike, count: int) -> np.ndarray:
        """Check that `given` lists `count` bodies, and return it as an array.

        `what` is the argument's name, for the error message.
        """
        with suppress(ValueError):
            bodies = np.asarray(given)
            is_list = bodies.shape == (count,) and bodies.dtype.kind in "iu"
            if is_list and bodies.min() >= EARTH and bodies.max() < self.n:
                return np.array(bodies, np.int64)
        raise InputError(
            f"{what} must list one body for each of the {count_text(count, 'date')}, as a whole "
            f"number from -1 (Earth) to {self.n - 1}. Got {brief_repr(given)}."
        )


def _validate_dates(given: ArrayLike) -> np.ndarray:
    """Check that `given` lists at least one finite date, and return it as an array."""
    with suppress(TypeError, ValueError):
        dates = np.array(given, float)
        if dates.ndim == 1 and len(dates) and np.isfinite(dates).all():
            return dates
    raise InputError(f"mjds must list at least one date, each a number. Got {brief_repr(given)}.")
