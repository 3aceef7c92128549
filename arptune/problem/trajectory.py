"""The curves in space that a route follows, for drawing. Lengths are in AU."""

from dataclasses import dataclass

import numpy as np

from arptune.problem.constants import AU_KM, DEFAULT_TOLERANCE, EARTH_ELEMENTS
from arptune.problem.engine import EARTH
from arptune.problem.kernel import alone
from arptune.problem.native import NativeEngine
from arptune.problem.route import Evaluation

_POINTS = 200


@dataclass(frozen=True)
class Trajectory:
    orbits: list[np.ndarray]
    """Each asteroid's ellipse, then Earth's."""
    waits: list[np.ndarray]
    arcs: list[np.ndarray]


def trajectory(elements: np.ndarray, flown: Evaluation) -> Trajectory:
    orbits = NativeEngine(np.vstack([elements, EARTH_ELEMENTS]), DEFAULT_TOLERANCE).orbits
    angle = np.linspace(0, 2 * np.pi, _POINTS)[:, None]
    ellipses = [(np.cos(angle) - row[3]) * row[4:7] + np.sin(angle) * row[7:] for row in orbits]
    waits, arcs = [], []
    for origin, target, leg in zip([EARTH, *flown.route], flown.route, flown.legs, strict=False):
        dates = leg.departure_mjd - np.linspace(leg.wait_days, 0, _POINTS)
        waits.append(alone.positions(orbits[[origin]], dates)[:, 0])
        end = alone.positions(orbits[[target]], np.array([leg.arrival_mjd]))[0, 0]
        arc = alone.arc_between(orbits, origin, target, leg.departure_mjd, leg.transit_days)
        arcs.append(_conic(waits[-1][-1], end, arc.guess.x, arc.guess.lam))
    return Trajectory(*([curve / AU_KM for curve in curves] for curves in (ellipses, waits, arcs)))


def _conic(start: np.ndarray, end: np.ndarray, x: float, lam: float) -> np.ndarray:
    """The arc with Izzo's x and λ. On any conic, 1/r − 1/p is a sinusoid of the angle."""
    r1, r2, chord = np.linalg.norm([start, end, end - start], axis=1)
    y = np.sqrt(1 - lam**2 * (1 - x**2))
    p = (r1 + r2 + chord) / 4 * (1 - ((r1 - r2) / chord) ** 2) * (y + lam * x) ** 2
    sweep = np.arccos(np.clip(start @ end / (r1 * r2), -1, 1))
    sweep = sweep if lam > 0 else 2 * np.pi - sweep
    angle = np.linspace(0, sweep, _POINTS)[:, None]
    a, b = np.sin(sweep - angle) / np.sin(sweep), np.sin(angle) / np.sin(sweep)
    return (a * start / r1 + b * end / r2) / (1 / p + a * (1 / r1 - 1 / p) + b * (1 / r2 - 1 / p))
