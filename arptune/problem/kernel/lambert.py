"""Solves Lambert's problem: the arc that leads from one body to another in a given time.

The method and its symbols are Izzo's (2015):

- r1 and r2 are the distances of the arc's ends from the Sun, and c is the chord between them.
- s = (r1 + r2 + c)/2 is the semi-perimeter of that triangle.
- λ (`lam`) describes the geometry: λ² = 1 − c/s, and λ is negative beyond half a turn.
- T (`time`) is the time of flight without dimension: √(2μ/s³) times the real one.
- x is the unknown. The arc is an ellipse for x < 1, a parabola at 1, and a hyperbola above.
- y = √(1 − λ²(1 − x²)) and η (`eta`) = y − λx follow from x, as does the angle ψ (`psi`).

The other names follow these rules: `gap` is 1 − λ², q is 1 − x², and `per_z` is 1/z. `x_by_z` is
the derivative of x by z, and `by_z` is that of the total Δv.
"""

import math
from typing import NamedTuple

from arptune.problem.compiler import inlined
from arptune.problem.constants import DAY_S, MU_SUN_KM3S2, NO_ARC_KMS
from arptune.problem.kernel.elementary import angle, log, polynomial
from arptune.problem.kernel.kepler import State, Vector, dot, weighted_sum
from arptune.problem.kernel.lanes import Number, true_lanes, where

# Battin's series, 2F1(3, 1; 5/2; s), highest power first.
_SERIES = tuple(
    math.prod(((3 + j) / (2.5 + j) for j in range(k)), start=1.0) for k in reversed(range(10))
)
# In radians: an arc within the first angle of half a turn is made to end earlier by the second.
_HALF_A_TURN, _EARLIER = 1e-9, 1e-6


class LambertGuess(NamedTuple):
    """The x, λ and T of a solved arc, with x's derivatives, to predict x for a similar arc."""

    x: Number
    lam: Number
    time: Number
    x_by_time: Number
    x_by_lam: Number


class ArcDeltaVWithGradient(NamedTuple):
    """A solved transfer: its two Δv, the derivatives of their sum, and a guess for the next arc."""

    departure_delta_v: Number
    arrival_delta_v: Number
    by_wait: Number
    """The derivative of the total Δv by the wait, in km/s per day."""
    by_transit: Number
    """The derivative of the total Δv by the transit, in km/s per day."""
    guess: LambertGuess


NO_GUESS = LambertGuess(0.0, 0.0, 0.0, 0.0, 0.0)
_NO_ARC = ArcDeltaVWithGradient(NO_ARC_KMS / 2, NO_ARC_KMS / 2, 0.0, 0.0, NO_GUESS)


@inlined
def _direction(a: Vector) -> tuple[Number, Number, Vector]:
    """Return a vector's length, the reciprocal of its length, and its unit vector."""
    length = math.sqrt(dot(a, a))
    inverse = 1 / where(length > 1e-300, length, 1e-300)
    return length, inverse, (a[0] * inverse, a[1] * inverse, a[2] * inverse)


@inlined
def _flight_time(x: Number, y: Number, lam: Number, gap: Number, per_q: Number) -> Number:
    """Return the time of flight T(x). Here `s` is the argument of Battin's series."""
    eta = where(lam * x > 0, gap / (y + lam * x), y - lam * x)
    s = 0.5 * (1 - lam - x * eta)
    root = math.sqrt(abs(1 - x * x))
    is_ellipse, psi = per_q > 0, s
    if true_lanes(is_ellipse):
        psi = angle(eta * root, 1 - 2 * s)
    if true_lanes(~is_ellipse):
        psi = where(is_ellipse, psi, log(eta * root + 1 - 2 * s))
    time = (psi * (root * abs(per_q)) - x + lam * y) * per_q
    cancels = abs(s) < 0.02  # near the parabola, where the formula above loses its digits
    if true_lanes(cancels):
        time = where(cancels, eta * (2 / 3 * eta * eta * polynomial(s, _SERIES) + 2 * lam), time)
    return time


@inlined
def _time_slope(x: Number, lam: Number, time: Number, per_y: Number, per_q: Number) -> Number:
    """Return the derivative dT/dx, given the time of flight T at x."""
    cube = lam * lam * lam
    at_parabola = 0.4 * (cube * lam * lam - 1)
    return where(abs(1 - x) < 1e-6, at_parabola, (3 * time * x - 2 + 2 * cube * x * per_y) * per_q)


@inlined
def _first_x(lam: Number, gap: Number, time: Number) -> Number:
    """Return Izzo's starting value of x. For ellipses, square roots stand in for his powers."""
    cube = lam * lam * lam
    parabolic = 2 / 3 * (1 - cube)
    x = 2.5 * parabolic * (parabolic - time) / (time * (1 - cube * lam * lam)) + 1
    is_ellipse = time >= parabolic
    if true_lanes(is_ellipse):
        least_energy = angle(math.sqrt(gap), lam) + lam * math.sqrt(gap)
        ratio = least_energy / time
        slow = math.sqrt(ratio * math.sqrt(math.sqrt(ratio))) - 1
        quick = (ratio - 1) * parabolic / (least_energy - parabolic)
        x = where(is_ellipse, where(ratio < 1, slow, quick), x)
    return x


@inlined
def _solve_x(x: Number, lam: Number, gap: Number, target: Number) -> Number:
    """Solve T(x) = target by Householder's iteration from x. The result is NaN if that fails.

    T is monotonic, so the steps are kept inside a bracket from `low` to `high`. d1, d2 and d3 are
    T's first three derivatives, and `going` marks the lanes that have not yet converged.
    """
    going = x == x
    low, high = where(going, (-1.0, math.inf), (x, x))
    for _ in range(80):
        y = math.sqrt(gap + lam * lam * x * x)
        per_y, per_q = 1 / y, 1 / (1 - x * x)
        time = _flight_time(x, y, lam, gap, per_q)
        miss = time - target
        low, high = where(miss > 0, (x, high), (low, x))
        ratio = lam * per_y
        cube = gap * ratio * ratio * ratio
        d1 = _time_slope(x, lam, time, per_y, per_q)
        d2 = (3 * time + 5 * x * d1 + 2 * cube) * per_q
        d3 = (7 * x * d2 + 8 * d1 - 6 * x * cube * ratio * ratio) * per_q
        small = 2e-4 * where(y < 1 + x, y, 1 + x)
        # Near the parabola the higher derivatives cancel, and Newton's step is taken.
        d2, d3, small = where(abs(1 - x) < 1e-3, (0.0, 0.0, 1e-9), (d2, d3, small))
        divisor = d1 * (d1 * d1 - miss * d2) + d3 * miss * miss * (1 / 6)
        step = miss * (d1 * d1 - 0.5 * miss * d2) / divisor
        stepped = x - step
        settled = (abs(step) < small) & (abs(miss) < 0.01 * target)
        strays = ((stepped <= low) | (stepped >= high)) & ~settled
        if true_lanes(strays):
            middle = where(high < math.inf, 0.5 * (low + high), 2 * low + 2)
            stepped = where(strays, middle, stepped)
        x = where(going, stepped, x)
        going = going & ~settled & (x == x)
        if not true_lanes(going):
            return x
    return where(going, math.nan, x)


@inlined
def solve_lambert(
    origin: State, target: State, days: Number, guess: LambertGuess
) -> ArcDeltaVWithGradient:
    """Solve the prograde arc of less than one revolution from `origin` to `target` in `days`.

    The iteration starts from `guess` if that is of a similar arc. Where there is no solution, the
    total Δv is `NO_ARC_KMS`. u1, u2 and uc are the unit vectors along the two radii and the chord.

    The derivatives are the exact limit of the benchmark's forward differences: they cost no more
    arcs and carry no rounding noise.
    """
    (at1, v1), (at2, v2) = origin, target
    r1, per_r1, u1 = _direction(at1)
    r2, per_r2, u2 = _direction(at2)
    # Through half a turn the two positions define no plane, and λ = 0 divides below. So the arc
    # then ends a moment earlier on the target's path, which puts it in the target's plane.
    middle = weighted_sum(1.0, u1, 1.0, u2)
    is_half_a_turn = dot(middle, middle) < _HALF_A_TURN**2
    if true_lanes(is_half_a_turn):
        at2 = where(
            is_half_a_turn, weighted_sum(1.0, at2, -_EARLIER * r2 * _direction(v2)[1], v2), at2
        )
        r2, per_r2, u2 = _direction(at2)
        middle = weighted_sum(1.0, u1, 1.0, u2)
    c, per_c, uc = _direction(weighted_sum(1.0, at2, -1.0, at1))
    s = 0.5 * (r1 + r2 + c)
    per_s = 1 / s
    gap, lam = c * per_s, 0.5 * math.sqrt(r1 * r2 * dot(middle, middle)) * per_s
    lam = where(lam > 1, 1.0, lam)
    lam = where(u1[0] * u2[1] < u1[1] * u2[0], -lam, lam)
    speed = math.sqrt(MU_SUN_KM3S2 / 2 * per_s)
    time_per_day = 2 * DAY_S * speed * per_s
    time = time_per_day * days
    more_time, more_lam = time - guess.time, lam - guess.lam
    x = guess.x + guess.x_by_time * more_time * guess.time / time + guess.x_by_lam * more_lam
    is_near = (abs(more_time) < 0.5 * time) & (abs(more_lam) < 0.2) & (x > -0.9)
    if true_lanes(~is_near):
        x = where(is_near, x, _first_x(lam, gap, time))
    x = _solve_x(x, lam, gap, time)
    y = math.sqrt(gap + lam * lam * x * x)
    per_y, per_lam = 1 / y, 1 / lam

    # The arc's end velocities, along the chord and along each radius.
    along, out = speed * (y * per_lam + x), speed * (y * per_lam - x)
    dv1, _, burn1 = _direction(weighted_sum(1.0, weighted_sum(along, uc, out, u1), -1.0, v1))
    dv2, _, burn2 = _direction(weighted_sum(1.0, weighted_sum(along, uc, -out, u2), -1.0, v2))

    # The chain rule, backwards from dv1 + dv2: by_z is the sum's derivative by z.
    burns = weighted_sum(1.0, burn1, 1.0, burn2)
    by_along, radial1, radial2 = dot(burns, uc), dot(burn1, u1), dot(burn2, u2)
    by_out = radial1 - radial2
    by_y = speed * (by_along + by_out) * per_lam
    by_x = speed * (by_along - by_out) + by_y * lam * lam * x * per_y
    x_by_time = 1 / _time_slope(x, lam, time, per_y, 1 / (1 - x * x))
    by_time = by_x * x_by_time
    by_lam = (2 * by_time * lam * lam - by_y * lam * (1 - x * x)) * per_y - by_y * y * per_lam
    by_gap = -0.5 * by_lam * per_lam
    by_s = -(by_gap * gap + 1.5 * by_time * time + 0.5 * (by_along * along + by_out * out)) * per_s
    by_c = by_gap * per_s + 0.5 * by_s - along * by_along * per_c
    by_chord = weighted_sum(along * per_c, burns, by_c, uc)
    rise1, rise2 = dot(u1, v1), dot(u2, v2)
    turn1 = out * (dot(burn1, v1) - radial1 * rise1) + MU_SUN_KM3S2 * radial1 * per_r1
    turn2 = -out * (dot(burn2, v2) - radial2 * rise2) + MU_SUN_KM3S2 * radial2 * per_r2
    moves1 = 0.5 * by_s * rise1 - dot(by_chord, v1) + turn1 * per_r1
    moves2 = 0.5 * by_s * rise2 + dot(by_chord, v2) + turn2 * per_r2
    by_wait, by_transit = DAY_S * (moves1 + moves2), DAY_S * moves2 + by_time * time_per_day

    guess = LambertGuess(x, lam, time, x_by_time, 2 * lam * lam * per_y * x_by_time)
    arc = ArcDeltaVWithGradient(dv1, dv2, by_wait, by_transit, guess)
    exists = dv1 + dv2 < NO_ARC_KMS
    return where(exists, arc, _NO_ARC) if true_lanes(~exists) else arc
