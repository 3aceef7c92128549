"""Optimises a leg's wait and transit, by Kraft's (1988) SLSQP on two bounded variables.

The optimiser is a state machine that takes one arc at a time, so that each lane can be at a
different point of its search.

The symbols are the usual ones of quasi-Newton methods: g is the cost's gradient, B (`b`) the
estimate of its Hessian, s a step, and y the change of g over that step. Index 0 is the wait, and
index 1 the transit.
"""

import math
from typing import NamedTuple

from arptune.problem.compiler import inlined
from arptune.problem.constants import (
    FIRST_GUESS_DAYS,
    KMS_PER_DAY,
    MAX_ITERATIONS,
    TRANSIT_DAYS,
    WAIT_DAYS,
)
from arptune.problem.kernel.elementary import clip
from arptune.problem.kernel.kepler import Vector, weighted_sum
from arptune.problem.kernel.lambert import NO_GUESS, ArcDeltaVWithGradient, LambertGuess
from arptune.problem.kernel.lanes import Number, true_lanes, where

Pair = tuple[Number, Number]
LegRow = tuple[Number, Number, Number, Number, Number]
"""A leg's cost, wait, transit, departure Δv and arrival Δv."""
_LAST_ATTEMPT = 10


class AcceptedPoint(NamedTuple):
    """The last point that the line search accepted, from which the next step starts."""

    days: Pair
    cost: Number
    gradient: Pair
    hessian: Vector
    """The entries B₁₁, B₁₂ and B₂₂ of the symmetric estimate of the Hessian."""
    iteration: Number


class LineSearch(NamedTuple):
    """The state of the line search, which shortens a step until the cost falls enough."""

    step: Pair
    slope: Number
    """The change of cost that the gradient predicts for the step, gᵀs."""
    attempt: Number
    """How many times the step has been shortened."""


class SlsqpState(NamedTuple):
    """The state of one leg's optimiser between two arcs."""

    best: LegRow
    """The cheapest leg so far. It must stay first, since `vectorised.py` reads it by position."""
    days: Pair
    """The wait and the transit of the next arc."""
    guess: LambertGuess
    base: AcceptedPoint
    line: LineSearch


INITIAL_STATE = SlsqpState(
    best=(math.inf, 0.0, 0.0, 0.0, 0.0),
    days=FIRST_GUESS_DAYS,
    guess=NO_GUESS,
    base=AcceptedPoint(FIRST_GUESS_DAYS, math.inf, (0.0, 0.0), (1.0, 0.0, 1.0), 0.0),
    line=LineSearch((1.0, 1.0), 0.0, 0.0),
)


@inlined
def advance_search(
    search: SlsqpState, arc: ArcDeltaVWithGradient, tolerance: Number
) -> tuple[SlsqpState, Number]:
    """Take one step of the search, given the arc at `search.days`.

    Return the new state, and whether the search has ended.
    """
    (wait, transit), base, line = search.days, search.base, search.line
    cost = arc.departure_delta_v + arc.arrival_delta_v + KMS_PER_DAY * (wait + transit)
    leg = cost, wait, transit, arc.departure_delta_v, arc.arrival_delta_v
    best = where(cost < search.best[0], leg, search.best)

    change, (s0, s1) = cost - base.cost, line.step
    accepted = (change <= line.slope / 10) | (line.attempt == _LAST_ATTEMPT)
    converged = (abs(change) < tolerance) | (s0 * s0 + s1 * s1 < tolerance * tolerance)
    if true_lanes(~accepted):
        shrink = line.slope / (2 * (line.slope - change))
        shrink = where(shrink > 0.1, shrink, 0.1)
        line = LineSearch((s0 * shrink, s1 * shrink), line.slope * shrink, line.attempt + 1)
    if true_lanes(accepted):
        g = arc.by_wait + KMS_PER_DAY, arc.by_transit + KMS_PER_DAY
        hessian = _damped_bfgs(
            base.hessian, s0, s1, g[0] - base.gradient[0], g[1] - base.gradient[1]
        )
        hessian = where(base.iteration == 0, base.hessian, hessian)
        low = WAIT_DAYS[0] - wait, TRANSIT_DAYS[0] - transit
        step = _bounded_step(g, hessian, low, (WAIT_DAYS[1] - wait, TRANSIT_DAYS[1] - transit))
        line = where(accepted, LineSearch(step, g[0] * step[0] + g[1] * step[1], 0.0), line)
        base = where(
            accepted, AcceptedPoint(search.days, cost, g, hessian, base.iteration + 1), base
        )

    is_flat = ~(abs(line.slope) >= tolerance)
    ended = accepted & (converged | is_flat | (base.iteration > MAX_ITERATIONS))
    wait = clip(base.days[0] + line.step[0], WAIT_DAYS[0], WAIT_DAYS[1])
    transit = clip(base.days[1] + line.step[1], TRANSIT_DAYS[0], TRANSIT_DAYS[1])
    return SlsqpState(best, (wait, transit), arc.guess, base, line), ended


@inlined
def _damped_bfgs(b: Vector, s0: Number, s1: Number, y0: Number, y1: Number) -> Vector:
    """Return B after the BFGS update, with Powell's damping to keep it positive definite."""
    bs0, bs1 = b[0] * s0 + b[1] * s1, b[1] * s0 + b[2] * s1
    sy, sbs = s0 * y0 + s1 * y1, s0 * bs0 + s1 * bs1
    needs_damping = sy < 0.2 * sbs
    if true_lanes(needs_damping):
        theta = 0.8 * sbs / (sbs - sy)
        damped = theta * y0 + (1 - theta) * bs0, theta * y1 + (1 - theta) * bs1, 0.2 * sbs
        y0, y1, sy = where(needs_damping, damped, (y0, y1, sy))
    gained, lost = (y0 * y0, y0 * y1, y1 * y1), (bs0 * bs0, bs0 * bs1, bs1 * bs1)
    return weighted_sum(1.0, b, 1.0, weighted_sum(1 / sy, gained, -1 / sbs, lost))


@inlined
def _bounded_step(g: Pair, b: Vector, low: Pair, high: Pair) -> Pair:
    """Return the step s from `low` to `high` that minimises gᵀs + ½ sᵀBs.

    That is the free minimum if it lies inside the box, and otherwise the best point on its edges.
    """
    inverse = 1 / (b[0] * b[2] - b[1] * b[1])
    free = (b[1] * g[1] - b[2] * g[0]) * inverse, (b[1] * g[0] - b[0] * g[1]) * inverse
    inside = (low[0] <= free[0]) & (free[0] <= high[0]) & (low[1] <= free[1]) & (free[1] <= high[1])
    if not true_lanes(~inside):
        return free
    best = where(inside, (-math.inf, free[0], free[1]), (math.inf, 0.0, 0.0))
    per_b0, per_b2 = 1 / b[0], 1 / b[2]
    for bound in (high, low):
        s0, s1 = bound[0], clip(-(g[1] + b[1] * bound[0]) * per_b2, low[1], high[1])
        best = _better_step(best, g, b, s0, s1)
    for bound in (high, low):
        s0, s1 = clip(-(g[0] + b[1] * bound[1]) * per_b0, low[0], high[0]), bound[1]
        best = _better_step(best, g, b, s0, s1)
    return best[1], best[2]


@inlined
def _better_step(best: Vector, g: Pair, b: Vector, s0: Number, s1: Number) -> Vector:
    """Return (gᵀs + ½ sᵀBs, s0, s1) if that value is below the one in `best`, or else `best`."""
    value = s0 * (g[0] + 0.5 * b[0] * s0 + b[1] * s1) + s1 * (g[1] + 0.5 * b[2] * s1)
    return where(value < best[0], (value, s0, s1), best)
