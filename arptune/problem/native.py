"""The default engine: a thin layer over the compiled kernel."""

import struct
from collections.abc import Sequence

import numpy as np

from arptune.problem import kernel
from arptune.problem.constants import AU_KM, DAY_S, MU_SUN_KM3S2
from arptune.problem.engine import EARTH, Arc, CostFunction

_MAX_PREFIXES = 2_000_000  # 80 MB, of which only the part in use is ever touched


def _orbits(elements: np.ndarray) -> np.ndarray:
    epoch, a, e = elements[:, 0], elements[:, 1] * AU_KM, elements[:, 2]
    tilt, node, periapsis, mean = np.radians(elements[:, 3:].T)
    nodal = np.array([np.cos(node), np.sin(node), np.zeros_like(node)])
    ahead = np.array([-np.sin(node) * np.cos(tilt), np.cos(node) * np.cos(tilt), np.sin(tilt)])
    major = a * (np.cos(periapsis) * nodal + np.sin(periapsis) * ahead)
    minor = a * np.sqrt(1 - e * e) * (np.cos(periapsis) * ahead - np.sin(periapsis) * nodal)
    motion = np.sqrt(MU_SUN_KM3S2 / (a * a * a)) * DAY_S
    return np.ascontiguousarray(np.vstack([epoch, mean, motion, e, major, minor]).T)


class NativeEngine:
    def __init__(self, elements: np.ndarray, tolerance: float) -> None:
        self.orbits = _orbits(elements)
        self._tolerance = tolerance

    def solve_legs(self, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        return kernel.solve_legs(self.orbits, origins, targets, mjds, self._tolerance)

    def solve_route(self, route: Sequence[int], start_mjd: float) -> np.ndarray:
        return kernel.solve_route(self.orbits, np.array(route), start_mjd, self._tolerance)

    def transfers(self, arcs: Sequence[Arc]) -> list[tuple[float, float]]:
        return [kernel.transfer(self.orbits, *arc)[:2] for arc in arcs]

    def positions(self, mjds: np.ndarray) -> np.ndarray:
        return kernel.positions(self.orbits, mjds)

    def cost_function(self, start_mjd: float, evaluations: int) -> CostFunction:
        orbits, tolerance, n = self.orbits, self._tolerance, len(self.orbits) - 1
        nodes = min(n * evaluations, _MAX_PREFIXES) + 2
        links, sums = np.empty((nodes, 3), np.int64), np.empty((nodes, 2))
        links[0], sums[0] = (EARTH, 0, 0), (start_mjd, 0.0)
        # struct fills the array several times faster than NumPy converts a list.
        bodies, pack = np.empty(n, np.int64), struct.Struct(f"{n}q").pack_into
        view, route_cost = bodies.data, kernel.route_cost

        def cost(route: Sequence[int]) -> float:
            pack(view, 0, *route)
            return route_cost(orbits, bodies, links, sums, tolerance)

        return cost
