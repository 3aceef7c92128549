"""The curves in space that a route follows, for drawing. Lengths are in AU."""

from dataclasses import dataclass

import numpy as np

from arptune.problem.constants import AU_KM, DEFAULT_TOLERANCE, EARTH_ELEMENTS
from arptune.problem.engine import EARTH
from arptune.problem.kernel import scalar
from arptune.problem.native_engine import NativeEngine
from arptune.problem.route import EvaluatedRoute

_LEAST_VISIBLE_DAYS = 1.0


@dataclass(frozen=True)
class TrajectoryCurves:
    """The points of the curves that a drawing of a route shows."""

    orbits: np.ndarray
    """Each asteroid's ellipse and then Earth's, as an array of bodies × points × 3."""
    arcs: np.ndarray
    """Each leg's transfer arc, as an array of legs × points × 3."""
    waits: dict[int, np.ndarray]
    """The path along the origin's orbit for each leg that waits over a day, by the leg's index."""


def trajectory(elements: np.ndarray, flown: EvaluatedRoute, points: int = 200) -> TrajectoryCurves:
    """Compute the curves of an evaluated route, with `points` points on each."""
    orbits = NativeEngine(np.vstack([elements, EARTH_ELEMENTS]), DEFAULT_TOLERANCE).orbits
    angle, each = np.linspace(0, 2 * np.pi, points)[:, None], orbits[:, None]
    ellipses = (np.cos(angle) - each[..., 3:4]) * each[..., 4:7] + np.sin(angle) * each[..., 7:]
    times = np.array([(leg.departure_mjd, leg.transit_days) for leg in flown.legs])
    arcs = _points_on_arcs(scalar.arc_shapes(orbits, np.array(flown.route), times), points)
    waits = {}
    for i, (origin, leg) in enumerate(zip([EARTH, *flown.route], flown.legs, strict=False)):
        if leg.wait_days > _LEAST_VISIBLE_DAYS:
            dates = leg.departure_mjd - np.linspace(leg.wait_days, 0, points)
            waits[i] = scalar.positions(orbits[[origin]], dates)[:, 0] / AU_KM
    return TrajectoryCurves(ellipses / AU_KM, arcs / AU_KM, waits)


def _points_on_arcs(shapes: np.ndarray, points: int) -> np.ndarray:
    """Compute points along each arc from its ends and Izzo's x and λ, as `arc_shapes` gives them.

    On any conic with the semi-latus rectum p, 1/r − 1/p is a sinusoid of the angle. So the radii at
    the two ends give the radius at every angle between them.
    """
    start, end, x, lam = np.split(shapes[:, None], [3, 6, 7], axis=2)
    r1, r2, chord = np.linalg.norm([start, end, end - start], axis=3, keepdims=True)
    y = np.sqrt(1 - lam**2 * (1 - x**2))
    p = (r1 + r2 + chord) / 4 * (1 - ((r1 - r2) / chord) ** 2) * (y + lam * x) ** 2
    sweep = np.arccos(np.clip((start * end).sum(axis=2, keepdims=True) / (r1 * r2), -1, 1))
    sweep = np.where(lam > 0, sweep, 2 * np.pi - sweep)
    angle = sweep * np.linspace(0, 1, points)[:, None]
    a, b = np.sin(sweep - angle) / np.sin(sweep), np.sin(angle) / np.sin(sweep)
    return (a * start / r1 + b * end / r2) / (1 / p + a * (1 / r1 - 1 / p) + b * (1 / r2 - 1 / p))
