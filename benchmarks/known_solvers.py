"""Solvers of which the truth is known, for checking what studies say of them."""

import numpy as np

from arptune import Budget, Real, Solver


def _peaked(budget: Budget, rng: np.random.Generator, **values: float) -> None:
    """Random search that tries fewer routes the farther `strong` and `weak` are from their best."""
    distance = abs(values["strong"] - values["best_strong"])
    distance += 0.15 * abs(values["weak"] - values["best_weak"])
    tries = budget.total ** max(1 - distance, 0)
    budget.evaluate_many(rng.permutation(budget.n) for _ in range(int(tries + rng.random())))


def _idle(budget: Budget, rng: np.random.Generator, x: float, y: float) -> None:
    """The parameters only stir the seed."""
    stirred = np.random.default_rng([int(rng.integers(2**31)), int(x * 1e9), int(y * 1e9)])
    budget.evaluate_many(stirred.permutation(budget.n) for _ in range(budget.total))


peaked = Solver(
    _peaked,
    [Real(name, 0.5, 0, 1) for name in ("strong", "weak", "idle", "best_strong", "best_weak")],
)
idle = Solver(_idle, [Real("x", 0.2, 0, 1), Real("y", 0.5, 0, 1)])
