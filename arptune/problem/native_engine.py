"""The default engine: a thin layer over the compiled kernel."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from arptune.problem.constants import AU_KM, DAY_S, MU_SUN_KM3S2
from arptune.problem.engine import ObjectiveFunctions, TimedArc
from arptune.problem.kernel import scalar, vectorised
from arptune.problem.route_lanes import MOST_WITHOUT_LANES, RouteLanes


def _orbit_table(elements: np.ndarray) -> np.ndarray:
    """Convert orbital elements to the kernel's table, with the numbers of an `Orbit` in each row.

    It uses the kernel's sines and cosines, because NumPy's differ between processors.
    """
    epoch, a, e = elements[:, 0], elements[:, 1] * AU_KM, elements[:, 2]
    *angles, mean = np.ascontiguousarray(elements[:, 3:].T * (np.pi / 180))
    (sin_tilt, cos_tilt), (sin_node, cos_node), (sin, cos) = map(scalar.sines_and_cosines, angles)
    nodal = np.array([cos_node, sin_node, np.zeros_like(a)])
    ahead = np.array([-sin_node * cos_tilt, cos_node * cos_tilt, sin_tilt])
    major = a * (cos * nodal + sin * ahead)
    minor = a * np.sqrt(1 - e * e) * (cos * ahead - sin * nodal)
    motion = np.sqrt(MU_SUN_KM3S2 / (a * a * a)) * DAY_S
    return np.ascontiguousarray(np.vstack([epoch, mean, motion, e, major, minor]).T)


def _solve_legs(
    orbits: np.ndarray, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray, tolerance: float
) -> np.ndarray:
    """Optimise independent legs: in the kernel's lanes, or one by one if there are only a few."""
    if len(origins) > MOST_WITHOUT_LANES:
        return vectorised.solve_legs(
            vectorised.new_lanes(), orbits, origins, targets, mjds, tolerance
        )
    legs = zip(origins, targets, mjds, strict=True)
    return np.array([scalar.solve_leg(orbits, *leg, tolerance) for leg in legs])


class NativeEngine:
    """The `Engine` that runs the compiled kernel. The last row of `elements` is Earth's."""

    def __init__(self, elements: np.ndarray, tolerance: float) -> None:
        self.orbits, self.tolerance = _orbit_table(elements), tolerance

    def solve_legs(self, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        return _solve_legs(self.orbits, origins, targets, mjds, self.tolerance)

    def solve_route(self, route: Sequence[int], start_mjd: float) -> np.ndarray:
        return scalar.solve_route(self.orbits, np.array(route), start_mjd, self.tolerance)

    def transfer_delta_vs(self, arcs: Sequence[TimedArc]) -> list[tuple[float, float]]:
        return [scalar.arc_between(self.orbits, *arc)[:2] for arc in arcs]

    def positions(self, mjds: np.ndarray) -> np.ndarray:
        return scalar.positions(self.orbits, mjds)

    def distances(self, origins: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        return scalar.distances(self.orbits[None], np.zeros_like(origins), origins, mjds)

    def costs(self, start_mjd: float, evaluations: int) -> ObjectiveFunctions:
        n = len(self.orbits) - 1
        lanes = RouteLanes(1, n, n * evaluations, self.tolerance)
        lanes.begin_run(0, self.orbits, start_mjd)
        return ObjectiveFunctions(lanes.cost_function(0, n), partial(lanes.costs, 0))


class MultiInstanceEngine:
    """The native engines of several instances of one size and tolerance, used as one batch.

    Each array that a method takes or returns has one entry for each instance.
    """

    def __init__(self, engines: Sequence[NativeEngine]) -> None:
        self._orbits = np.array([engine.orbits for engine in engines])
        self._tolerance, self._numbers = engines[0].tolerance, np.arange(len(engines))

    def distances(self, origins: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        return scalar.distances(self._orbits, self._numbers, origins, mjds)

    def solve_legs(self, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        _, bodies, columns = self._orbits.shape
        first_rows, rows = self._numbers * bodies, self._orbits.reshape(-1, columns)
        origins, targets = first_rows + origins % bodies, first_rows + targets
        return _solve_legs(rows, origins, targets, mjds, self._tolerance)
