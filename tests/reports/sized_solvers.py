"""Solvers whose `at_size` gives the search function other arguments, with known best values."""

import math

from arptune import Choice, Integer, Real, Solver


def _try_routes(budget, rng, distance):
    """The smaller the distance from the optimum, the more routes it tries."""
    for _ in range(int(budget.total ** max(1 - 1.3 * distance, 0))):
        budget.evaluate(rng.permutation(budget.n))


def _stepping(budget, rng, steps, y, idle):
    """It is best with 7 steps for every 10 asteroids, and y = 0.3."""
    _try_routes(budget, rng, math.hypot(steps / budget.n - 0.7, y - 0.3))


def _share_as_steps(params, n):
    return {"steps": round(params["share"] * n), "y": params["y"], "idle": params["idle"]}


def _mixed(budget, rng, rate, kind):
    """It is best with a rate of 10 and the kind "good"."""
    _try_routes(budget, rng, abs(math.log10(rate) - 1) / 4 + 0.4 * (kind != "good"))


def _summed(budget, rng, total):
    """It is best where the total is n."""
    _try_routes(budget, rng, abs(total / budget.n - 1))


def _single(budget, rng, tries):
    for _ in range(tries):
        budget.evaluate(rng.permutation(budget.n))


stepping = Solver(
    _stepping,
    [Real("idle", 0.5, 0, 1), Real("share", 0.2, 0, 1), Real("y", 0.6, 0, 1)],
    at_size=_share_as_steps,
)
stepping_at_its_best = Solver(
    _stepping,
    [Real("idle", 0.5, 0, 1, tuned=False), Real("share", 0.7, 0, 1), Real("y", 0.3, 0, 1)],
    at_size=_share_as_steps,
)
mixed = Solver(
    _mixed, [Real("rate", 0.3, 0.1, 100, log=True), Choice("kind", "bad", ["bad", "good", "$x_"])]
)
summed = Solver(
    _summed,
    [Real("a", 0.1, 0, 1), Real("b", 0.1, 0, 0.7)],
    at_size=lambda params, n: {"total": (params["a"] + params["b"]) * n},
)
rescaled = Solver(
    _single, [Integer("tries", 1, 1, 5)], at_size=lambda params, n: {"tries": params["tries"] * n}
)
