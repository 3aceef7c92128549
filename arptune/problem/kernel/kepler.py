"""Computes a body's position and velocity at a date, by solving Kepler's equation."""

import math
from typing import NamedTuple

import numpy as np

from arptune.problem.compiler import inlined
from arptune.problem.constants import DAY_S
from arptune.problem.kernel.elementary import sin_cos
from arptune.problem.kernel.lanes import Number, true_lanes, where

Vector = tuple[Number, Number, Number]
State = tuple[Vector, Vector]
"""A position and a velocity, relative to the Sun."""
_SMALL_TURN = 0.02


class Orbit(NamedTuple):
    """An elliptic orbit around the Sun, in the form that the kernel computes with."""

    epoch_mjd: Number
    mean_anomaly: Number
    """The mean anomaly at the epoch, in radians."""
    radians_per_day: Number
    eccentricity: Number
    major: Vector
    """The semi-major axis, as a vector towards the periapsis."""
    minor: Vector
    """The semi-minor axis, as a vector along the velocity at the periapsis."""


@inlined
def orbit_of(orbits: np.ndarray, body: int) -> Orbit:
    """Read a body's `Orbit` from its row of `orbits`. Earth's is the last, so it is body -1."""
    major = orbits[body, 4], orbits[body, 5], orbits[body, 6]
    minor = orbits[body, 7], orbits[body, 8], orbits[body, 9]
    return Orbit(orbits[body, 0], orbits[body, 1], orbits[body, 2], orbits[body, 3], major, minor)


@inlined
def dot(a: Vector, b: Vector) -> Number:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@inlined
def weighted_sum(p: Number, a: Vector, q: Number, b: Vector) -> Vector:
    """Return p·a + q·b, for numbers p and q and vectors a and b."""
    return p * a[0] + q * b[0], p * a[1] + q * b[1], p * a[2] + q * b[2]


@inlined
def state_at(orbit: Orbit, mjd: Number) -> State:
    """Return a body's position and velocity at a date.

    It solves Kepler's equation, M = E − e·sin E, by Halley's method and a last step of Newton's.
    `mean` is the mean anomaly M, and `lead` is E − M, where E is the eccentric anomaly. `miss` is
    the equation's residual and `slope` its derivative. `going` marks the lanes that have not yet
    converged.
    """
    e = orbit.eccentricity
    mean = orbit.mean_anomaly + orbit.radians_per_day * (mjd - orbit.epoch_mjd)
    sin, cos = sin_cos(mean)
    lead = e * sin / math.sqrt(1 - 2 * e * cos + e * e)  # the first guess
    sin, cos = sin_cos(mean + lead)
    slope, going = 1 - e * cos, lead == lead  # true in every lane that is not NaN
    for _ in range(60):
        miss = lead - e * sin
        divisor, least = slope * slope - 0.5 * miss * e * sin, 0.5 * slope * slope
        step = -miss * slope / where(divisor > least, divisor, least)
        lead = where(going, lead + step, lead)
        z = step * step  # turn (sin, cos) by a Taylor series, which is exact to rounding
        step_sin = step + step * z * (-1 / 6 + z * (1 / 120 - z * (1 / 5040)))
        step_cos = 1 + z * (-1 / 2 + z * (1 / 24 - z * (1 / 720)))
        turned = sin * step_cos + cos * step_sin, cos * step_cos - sin * step_sin
        is_large = abs(step) > _SMALL_TURN
        if true_lanes(is_large):
            turned = where(is_large, sin_cos(mean + lead), turned)
        sin, cos = where(going, turned, (sin, cos))
        slope = 1 - e * cos
        going = going & (abs(step) >= 5e-3 * slope)
        if not true_lanes(going):
            break
    step = (e * sin - lead) / slope  # so small that its square is lost in rounding
    sin, cos = sin + cos * step, cos - sin * step
    rate = orbit.radians_per_day / (DAY_S * (1 - e * cos))
    position = weighted_sum(cos - e, orbit.major, sin, orbit.minor)
    return position, weighted_sum(-sin * rate, orbit.major, cos * rate, orbit.minor)
