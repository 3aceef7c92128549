"""The compiled kernel: Kepler's equation, Lambert's problem, a leg's SLSQP and a route's cost.

Lengths are in km and speeds in km/s.

A row of `orbits` holds the epoch (MJD), mean anomaly, mean motion (rad/day), eccentricity, and the
semi-major and semi-minor axes as vectors. Earth is the last row, so it is body -1.
"""

import math

import numpy as np

from arptune.problem.compiler import compiled
from arptune.problem.constants import (
    DAY_S,
    FIRST_GUESS_DAYS,
    KMS_PER_DAY,
    MAX_ITERATIONS,
    MU_SUN_KM3S2,
    NO_ARC_KMS,
    TRANSIT_DAYS,
    WAIT_DAYS,
)

Vector = tuple[float, float, float]
State = tuple[Vector, Vector]
Pair = tuple[float, float]
Guess = tuple[float, float, float, float, float]  # an arc's x, λ and T, and x's slopes by T and λ

_NO_GUESS = (0.0, 0.0, 0.0, 0.0, 0.0)
# Battin's series, 2F1(3, 1; 5/2; s), highest power first.
_SERIES = tuple(
    math.prod(((3 + j) / (2.5 + j) for j in range(k)), start=1.0) for k in range(9, -1, -1)
)


@compiled
def _dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@compiled
def _mix(p: float, a: Vector, q: float, b: Vector) -> Vector:
    return p * a[0] + q * b[0], p * a[1] + q * b[1], p * a[2] + q * b[2]


@compiled
def _direction(a: Vector) -> tuple[float, Vector]:
    length = math.sqrt(_dot(a, a))
    scale = 1.0 / max(length, 1e-300)
    return length, (a[0] * scale, a[1] * scale, a[2] * scale)


@compiled
def state(orbits: np.ndarray, body: int, mjd: float) -> State:
    """Position and velocity, by Halley's method on Kepler's equation."""
    motion, e = orbits[body, 2], orbits[body, 3]
    mean = orbits[body, 1] + motion * (mjd - orbits[body, 0])
    sin, cos = math.sin(mean), math.cos(mean)
    lead = 0.0  # the eccentric anomaly less the mean one
    step = e * sin / math.sqrt(1 - 2 * e * cos + e * e)
    for _ in range(60):
        lead += step
        if abs(step) < 0.25:  # turn (sin, cos) by a Taylor series, exact to rounding
            z = step * step
            s = 1 / 362880 - z * (1 / 39916800)
            s = step + step * z * (-1 / 6 + z * (1 / 120 + z * (-1 / 5040 + z * s)))
            c = 1 / 40320 + z * (-1 / 3628800 + z * (1 / 479001600))
            c = 1 + z * (-1 / 2 + z * (1 / 24 + z * (-1 / 720 + z * c)))
            sin, cos = sin * c + cos * s, cos * c - sin * s
        else:
            sin, cos = math.sin(mean + lead), math.cos(mean + lead)
        slope = 1 - e * cos
        if abs(step) < 1e-5 * slope:
            break
        miss = lead - e * sin
        step = -miss * slope / max(slope * slope - 0.5 * miss * e * sin, 0.5 * slope * slope)
    major = orbits[body, 4], orbits[body, 5], orbits[body, 6]
    minor = orbits[body, 7], orbits[body, 8], orbits[body, 9]
    rate = motion / (DAY_S * slope)
    return _mix(cos - e, major, sin, minor), _mix(-sin * rate, major, cos * rate, minor)


@compiled
def _flight_time(x: float, y: float, lam: float, gap: float) -> float:
    """Izzo's (2015) non-dimensional time T(x), with gap = 1 − λ²."""
    eta = gap / (y + lam * x) if lam * x > 0 else y - lam * x
    s = 0.5 * (1 - lam - x * eta)
    if abs(s) < 0.02:  # near the parabola the closed form cancels
        series = 0.0
        for coefficient in _SERIES:
            series = series * s + coefficient
        return eta * (2 / 3 * eta * eta * series + 2 * lam)
    q = 1 - x * x
    root = math.sqrt(abs(q))
    psi = math.acos(max(1 - 2 * s, -1.0)) if q > 0 else math.log(eta * root + 1 - 2 * s)
    return (psi / root - x + lam * y) / q


@compiled
def _time_slope(x: float, y: float, lam: float, time: float) -> float:
    if abs(1 - x) < 1e-6:
        return 0.4 * (lam**5 - 1)
    return (3 * time * x - 2 + 2 * lam**3 * x / y) / (1 - x * x)


@compiled
def _first_x(lam: float, gap: float, time: float) -> float:
    parabolic = 2 / 3 * (1 - lam**3)
    if time < parabolic:
        return 2.5 * parabolic * (parabolic - time) / (time * (1 - lam**5)) + 1
    least_energy = math.acos(lam) + lam * math.sqrt(gap)
    if time > least_energy:
        return (least_energy / time) ** (2 / 3) - 1
    return 2 ** (math.log(time / least_energy) / math.log(parabolic / least_energy)) - 1


@compiled
def _solve_x(x: float, lam: float, gap: float, target: float) -> float:
    """Householder's iteration on T(x) = target, kept inside a bracket, since T is monotonic."""
    low, high = -1.0, math.inf
    for _ in range(80):
        y = math.sqrt(gap + lam * lam * x * x)
        time = _flight_time(x, y, lam, gap)
        miss = time - target
        low, high = (x, high) if miss > 0 else (low, x)
        d1 = _time_slope(x, y, lam, time)
        if abs(1 - x) < 1e-3:  # the higher derivatives cancel here: Newton's step
            step, small = miss / d1, 1e-9
        else:
            q, ratio = 1 / (1 - x * x), lam / y
            d2 = (3 * time + 5 * x * d1 + 2 * gap * ratio**3) * q
            d3 = (7 * x * d2 + 8 * d1 - 6 * gap * x * ratio**5) * q
            step = miss * (d1 * d1 - 0.5 * miss * d2)
            step /= d1 * (d1 * d1 - miss * d2) + d3 * miss * miss * (1 / 6)
            small = 2e-4 * min(y, 1 + x)
        x -= step
        if abs(step) < small and abs(miss) < 0.01 * target:
            return x
        if not low < x < high:
            x = 0.5 * (low + high) if high < math.inf else 2 * low + 2
    return math.nan


@compiled
def _transfer(origin: State, target: State, days: float, guess: Guess) -> tuple:
    """Both Δv of the prograde Lambert arc, their sum's slopes by wait and transit, and a `Guess`.

    `guess` is that of a neighbouring arc, to start from. The slopes are the exact limit of the
    benchmark's forward differences: they cost no more arcs and carry no rounding noise.
    """
    (at1, v1), (at2, v2) = origin, target
    r1, u1 = _direction(at1)
    r2, u2 = _direction(at2)
    c, uc = _direction(_mix(1.0, at2, -1.0, at1))
    s = 0.5 * (r1 + r2 + c)
    gap, middle = c / s, _mix(1.0, u1, 1.0, u2)
    lam = min(0.5 * math.sqrt(r1 * r2 * _dot(middle, middle)) / s, 1.0)
    if u1[0] * u2[1] < u1[1] * u2[0]:
        lam = -lam
    speed = math.sqrt(MU_SUN_KM3S2 / (2 * s))
    time = 2 * speed / s * days * DAY_S
    x0, lam0, time0, x_by_time, x_by_lam = guess
    x = x0 + x_by_time * (time - time0) * time0 / time + x_by_lam * (lam - lam0)
    if not (abs(time - time0) < 0.5 * time and abs(lam - lam0) < 0.2 and x > -0.9):
        x = _first_x(lam, gap, time)
    x = _solve_x(x, lam, gap, time)
    y = math.sqrt(gap + lam * lam * x * x)

    # The arc's end velocities, along the chord and along each radius.
    along, out = speed * (y / lam + x), speed * (y / lam - x)
    dv1, burn1 = _direction(_mix(1.0, _mix(along, uc, out, u1), -1.0, v1))
    dv2, burn2 = _direction(_mix(1.0, _mix(along, uc, -out, u2), -1.0, v2))
    if not dv1 + dv2 < NO_ARC_KMS:
        return NO_ARC_KMS / 2, NO_ARC_KMS / 2, 0.0, 0.0, _NO_GUESS

    # The chain rule, backwards from dv1 + dv2: by_z is the sum's derivative by z.
    burns = _mix(1.0, burn1, 1.0, burn2)
    by_along, radial1, radial2 = _dot(burns, uc), _dot(burn1, u1), _dot(burn2, u2)
    by_out = radial1 - radial2
    by_y = speed * (by_along + by_out) / lam
    by_x = speed * (by_along - by_out) + by_y * lam * lam * x / y
    x_by_time = 1 / _time_slope(x, y, lam, time)
    by_time = by_x * x_by_time
    by_lam = (2 * by_time * lam * lam - by_y * lam * (1 - x * x)) / y - by_y * y / lam
    by_gap = -0.5 * by_lam / lam
    by_s = -(by_gap * gap + 1.5 * by_time * time + 0.5 * (by_along * along + by_out * out)) / s
    by_chord = _mix(along / c, burns, by_gap / s + 0.5 * by_s - along * by_along / c, uc)
    moves1 = (0.5 * by_s * _dot(u1, v1) - _dot(by_chord, v1)) + (
        out * (_dot(burn1, v1) - radial1 * _dot(u1, v1)) + MU_SUN_KM3S2 * radial1 / r1
    ) / r1
    moves2 = (0.5 * by_s * _dot(u2, v2) + _dot(by_chord, v2)) + (
        -out * (_dot(burn2, v2) - radial2 * _dot(u2, v2)) + MU_SUN_KM3S2 * radial2 / r2
    ) / r2
    by_wait, by_transit = DAY_S * (moves1 + moves2), DAY_S * moves2 + by_time * time / days
    return dv1, dv2, by_wait, by_transit, (x, lam, time, x_by_time, 2 * lam * lam / y * x_by_time)


@compiled
def transfer(orbits: np.ndarray, origin: int, target: int, mjd: float, days: float) -> tuple:
    """`_transfer` for the arc that leaves `origin` at `mjd`."""
    start, end = state(orbits, origin, mjd), state(orbits, target, mjd + days)
    return _transfer(start, end, days, _NO_GUESS)


@compiled
def _bounded_step(g: Pair, b: Vector, low: Pair, high: Pair) -> Pair:
    """Minimise gᵀs + ½ sᵀBs in a box; `b` is (B₁₁, B₁₂, B₂₂)."""
    inverse = 1 / (b[0] * b[2] - b[1] * b[1])
    s0, s1 = (b[1] * g[1] - b[2] * g[0]) * inverse, (b[1] * g[0] - b[0] * g[1]) * inverse
    if low[0] <= s0 <= high[0] and low[1] <= s1 <= high[1]:
        return s0, s1
    best, step = math.inf, (0.0, 0.0)
    for edge in range(4):
        bound = low if edge % 2 else high
        if edge < 2:
            s0, s1 = bound[0], min(max(-(g[1] + b[1] * bound[0]) / b[2], low[1]), high[1])
        else:
            s0, s1 = min(max(-(g[0] + b[1] * bound[1]) / b[0], low[0]), high[0]), bound[1]
        value = s0 * (g[0] + 0.5 * b[0] * s0 + b[1] * s1) + s1 * (g[1] + 0.5 * b[2] * s1)
        if value < best:
            best, step = value, (s0, s1)
    return step


@compiled
def _damped_bfgs(b: Vector, s0: float, s1: float, y0: float, y1: float) -> Vector:
    bs0, bs1 = b[0] * s0 + b[1] * s1, b[1] * s0 + b[2] * s1
    sy, sbs = s0 * y0 + s1 * y1, s0 * bs0 + s1 * bs1
    if sy < 0.2 * sbs:  # Powell's damping
        theta = 0.8 * sbs / (sbs - sy)
        y0, y1, sy = theta * y0 + (1 - theta) * bs0, theta * y1 + (1 - theta) * bs1, 0.2 * sbs
    gained, lost = (y0 * y0, y0 * y1, y1 * y1), (bs0 * bs0, bs0 * bs1, bs1 * bs1)
    return _mix(1.0, b, 1.0, _mix(1 / sy, gained, -1 / sbs, lost))


@compiled
def solve_leg(orbits: np.ndarray, origin: int, target: int, mjd: float, tolerance: float) -> tuple:
    """Kraft's SLSQP on two bounded variables: the best (cost, wait, transit, Δv, Δv) seen."""
    wait, days = FIRST_GUESS_DAYS
    start, start_wait = state(orbits, origin, mjd + wait), wait
    end = state(orbits, target, mjd + wait + days)
    dv1, dv2, g0, g1, arc = _transfer(start, end, days, _NO_GUESS)
    cost = dv1 + dv2 + KMS_PER_DAY * (wait + days)
    best = cost, wait, days, dv1, dv2
    b = 1.0, 0.0, 1.0
    for _ in range(MAX_ITERATIONS):
        wait0, days0, cost0, g = wait, days, cost, (g0 + KMS_PER_DAY, g1 + KMS_PER_DAY)
        low = WAIT_DAYS[0] - wait, TRANSIT_DAYS[0] - days
        s0, s1 = _bounded_step(g, b, low, (WAIT_DAYS[1] - wait, TRANSIT_DAYS[1] - days))
        slope = g[0] * s0 + g[1] * s1
        if not abs(slope) >= tolerance:
            break
        for attempt in range(11):
            wait = min(max(wait0 + s0, WAIT_DAYS[0]), WAIT_DAYS[1])
            days = min(max(days0 + s1, TRANSIT_DAYS[0]), TRANSIT_DAYS[1])
            if wait != start_wait:
                start, start_wait = state(orbits, origin, mjd + wait), wait
            end = state(orbits, target, mjd + wait + days)
            dv1, dv2, g0, g1, arc = _transfer(start, end, days, arc)
            cost = dv1 + dv2 + KMS_PER_DAY * (wait + days)
            if cost < best[0]:
                best = cost, wait, days, dv1, dv2
            if cost - cost0 <= slope / 10 or attempt == 10:
                break
            shrink = max(0.1, slope / (2 * (slope - (cost - cost0))))
            s0, s1, slope = s0 * shrink, s1 * shrink, slope * shrink
        if abs(cost - cost0) < tolerance or s0 * s0 + s1 * s1 < tolerance * tolerance:
            break
        b = _damped_bfgs(b, s0, s1, g0 + KMS_PER_DAY - g[0], g1 + KMS_PER_DAY - g[1])
    return best


@compiled
def solve_legs(
    orbits: np.ndarray, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray, tolerance: float
) -> np.ndarray:
    """A row of `solve_leg` for each of several independent legs."""
    legs = np.empty((len(origins), 5))
    for i in range(len(origins)):
        leg = solve_leg(orbits, origins[i], targets[i], mjds[i], tolerance)
        legs[i, 0], legs[i, 1], legs[i, 2], legs[i, 3], legs[i, 4] = leg
    return legs


@compiled
def solve_route(orbits: np.ndarray, route: np.ndarray, mjd: float, tolerance: float) -> np.ndarray:
    """A row of `solve_leg` for each leg of a route that starts at `mjd`."""
    legs = np.empty((len(route), 5))
    for i in range(len(route)):
        leg = solve_leg(orbits, route[i - 1] if i else -1, route[i], mjd, tolerance)
        legs[i, 0], legs[i, 1], legs[i, 2], legs[i, 3], legs[i, 4] = leg
        mjd = mjd + leg[1] + leg[2]
    return legs


@compiled
def positions(orbits: np.ndarray, mjds: np.ndarray) -> np.ndarray:
    """Where every body is at each date: an array of dates × bodies × 3."""
    places = np.empty((len(mjds), len(orbits), 3))
    for i in range(len(mjds)):
        for body in range(len(orbits)):
            at = state(orbits, body, mjds[i])[0]
            places[i, body, 0], places[i, body, 1], places[i, body, 2] = at
    return places


@compiled
def route_cost(
    orbits: np.ndarray, route: np.ndarray, links: np.ndarray, sums: np.ndarray, tolerance: float
) -> float:
    """A route's objective, solving only the legs past the longest prefix seen before.

    The prefixes form a tree. A node's row in `links` is (body, first child, next sibling), and in
    `sums` (date of arrival, cost so far). Node 0 is the start; its sibling slot counts the nodes.
    """
    if links[0, 2] + len(route) >= len(links):  # full: forget everything
        links[0, 1], links[0, 2] = 0, 0
    node = 0
    for body in route:
        child = links[node, 1]
        while child and links[child, 0] != body:
            child = links[child, 2]
        if not child:
            leg = solve_leg(orbits, links[node, 0], body, sums[node, 0], tolerance)
            links[0, 2] += 1
            child = links[0, 2]
            links[child, 0], links[child, 1], links[child, 2] = body, 0, links[node, 1]
            links[node, 1] = child
            sums[child, 0] = sums[node, 0] + leg[1] + leg[2]
            sums[child, 1] = sums[node, 1] + leg[0]
        node = child
    return sums[node, 1]
