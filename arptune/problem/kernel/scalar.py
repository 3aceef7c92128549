"""The kernel's entry points on plain floats, for work in which each leg waits for the last.

`orbits` is a table with the numbers of an `Orbit` in each row, and Earth in the last.
"""

import math

import numpy as np

from arptune.problem.compiler import compiled
from arptune.problem.engine import EARTH
from arptune.problem.kernel.elementary import sin_cos
from arptune.problem.kernel.kepler import dot, orbit_of, state_at, weighted_sum
from arptune.problem.kernel.lambert import NO_GUESS, ArcDeltaVWithGradient, solve_lambert
from arptune.problem.kernel.prefixes import add_leg, longest_prefix
from arptune.problem.kernel.slsqp import INITIAL_STATE, LegRow, advance_search


@compiled
def solve_leg(orbits: np.ndarray, origin: int, target: int, mjd: float, tolerance: float) -> LegRow:
    """Optimise the wait and the transit of a leg that may start at `mjd`."""
    search, start_wait = INITIAL_STATE, math.nan
    start = (0.0, 0.0, 0.0), (0.0, 0.0, 0.0)
    while True:
        wait, transit = search.days
        if wait != start_wait:  # the wait often stays at its bound, and the start with it
            start, start_wait = state_at(orbit_of(orbits, origin), mjd + wait), wait
        end = state_at(orbit_of(orbits, target), mjd + wait + transit)
        search, ended = advance_search(
            search, solve_lambert(start, end, transit, search.guess), tolerance
        )
        if ended:
            return search.best


@compiled
def solve_route(orbits: np.ndarray, route: np.ndarray, mjd: float, tolerance: float) -> np.ndarray:
    """Optimise a route's legs in turn, and return a row for each, as `solve_leg` gives it."""
    legs = np.empty((len(route), 5))
    origin = int(EARTH)  # for a constant, numba would compile solve_leg once more
    for i in range(len(route)):
        leg = solve_leg(orbits, origin, route[i], mjd, tolerance)
        legs[i, 0], legs[i, 1], legs[i, 2], legs[i, 3], legs[i, 4] = leg
        origin, mjd = route[i], mjd + leg[1] + leg[2]
    return legs


@compiled
def route_cost(
    orbits: np.ndarray, route: np.ndarray, links: np.ndarray, sums: np.ndarray, tolerance: float
) -> float:
    """Return a route's objective, solving only the legs after its longest known prefix.

    `links` and `sums` are the run's tree of prefixes (see `prefixes.py`), which gains the new legs.
    """
    known, node = longest_prefix(route, links)
    for body in route[known:]:
        leg = solve_leg(orbits, links[node, 0], body, sums[node, 0], tolerance)
        node = add_leg(links, sums, node, body, leg[:3])
    return sums[node, 1]


@compiled
def arc_between(
    orbits: np.ndarray, origin: int, target: int, mjd: float, days: float
) -> ArcDeltaVWithGradient:
    """Solve the arc between two bodies that leaves at `mjd` and takes `days`."""
    start, end = (
        state_at(orbit_of(orbits, origin), mjd),
        state_at(orbit_of(orbits, target), mjd + days),
    )
    return solve_lambert(start, end, days, NO_GUESS)


@compiled
def arc_shapes(orbits: np.ndarray, route: np.ndarray, times: np.ndarray) -> np.ndarray:
    """Return a row for each leg of a route: its arc's start and end positions, x and λ.

    `times` has a row of departure date and transit for each leg.
    """
    shapes, origin = np.empty((len(route), 8)), int(EARTH)
    for i in range(len(route)):
        mjd, days = times[i, 0], times[i, 1]
        start = state_at(orbit_of(orbits, origin), mjd)
        end = state_at(orbit_of(orbits, route[i]), mjd + days)
        guess = solve_lambert(start, end, days, NO_GUESS).guess
        for column, value in enumerate((*start[0], *end[0], guess.x, guess.lam)):
            shapes[i, column] = value
        origin = route[i]
    return shapes


@compiled
def positions(orbits: np.ndarray, mjds: np.ndarray) -> np.ndarray:
    """Return every body's position at each date, as an array of dates × bodies × 3."""
    places = np.empty((len(mjds), len(orbits), 3))
    for i in range(len(mjds)):
        for body in range(len(orbits)):
            at = state_at(orbit_of(orbits, body), mjds[i])[0]
            places[i, body, 0], places[i, body, 1], places[i, body, 2] = at
    return places


@compiled
def distances(
    orbits: np.ndarray, instances: np.ndarray, origins: np.ndarray, mjds: np.ndarray
) -> np.ndarray:
    """Return a row of distances to every asteroid from each origin, at that origin's date.

    Here `orbits` has a table for each instance, and `instances` says which one each origin is in.
    """
    rows = np.empty((len(mjds), orbits.shape[1] - 1))
    for i in range(len(mjds)):
        own = orbits[instances[i]]
        here = state_at(orbit_of(own, origins[i]), mjds[i])[0]
        for asteroid in range(rows.shape[1]):
            offset = weighted_sum(1.0, state_at(orbit_of(own, asteroid), mjds[i])[0], -1.0, here)
            rows[i, asteroid] = math.sqrt(dot(offset, offset))
    return rows


@compiled
def sines_and_cosines(angles: np.ndarray) -> np.ndarray:
    """Return a row of the angles' sines, and a row of their cosines."""
    result = np.empty((2, len(angles)))
    for i in range(len(angles)):
        result[0, i], result[1, i] = sin_cos(angles[i])
    return result
