"""Solvers of which the truth is known, for checking what studies say of them."""

import numpy as np

from arptune import Budget, Real, Solver


def _peaked(budget: Budget, rng: np.random.Generator, **values: float) -> None:
    """Random search that tries fewer routes the farther `strong` and `weak` are from their best."""
    distance = abs(values["strong"] - values["best_strong"])
    distance += 0.15 * abs(values["weak"] - values["best_weak"])
    tries = budget.total ** max(1 - distance, 0)
    budget.evaluate_many(rng.permutation(budget.n) for _ in range(int(tries + rng.random())))


def _two_peaks(budget: Budget, rng: np.random.Generator, **values: float) -> None:
    """Random search that is best where x is `best`, and nearly as good where it is `second`."""
    x = values["x"]
    distance = min(abs(x - values["best"]), 0.03 + abs(x - values["second"]))
    tries = budget.total ** max(1 - 2.5 * distance, 0)
    budget.evaluate_many(rng.permutation(budget.n) for _ in range(int(tries + rng.random())))


def _faint(budget: Budget, rng: np.random.Generator, x: float) -> None:
    """Random search that stops after one route with a chance of x / 20, a small and rare loss."""
    stirred = np.random.default_rng([int(rng.integers(2**31)), int(x * 1e9)])
    tries = 1 if stirred.random() < x / 20 else budget.total
    budget.evaluate_many(stirred.permutation(budget.n) for _ in range(tries))


def _idle(budget: Budget, rng: np.random.Generator, x: float, y: float) -> None:
    """The parameters only stir the seed."""
    stirred = np.random.default_rng([int(rng.integers(2**31)), int(x * 1e9), int(y * 1e9)])
    budget.evaluate_many(stirred.permutation(budget.n) for _ in range(budget.total))


def _flaky(budget: Budget, rng: np.random.Generator, x: float, y: float) -> None:
    """As `_idle`, but one run in 200 fails, whatever the values."""
    if np.random.default_rng([int(rng.integers(2**31)), int(x * 1e9)]).random() < 0.005:
        raise RuntimeError("by chance")
    _idle(budget, rng, x, y)


peaked = Solver(
    _peaked,
    [Real(name, 0.5, 0, 1) for name in ("strong", "weak", "idle", "best_strong", "best_weak")],
)
faint = Solver(_faint, [Real("x", 0.0, 0, 1)])
two_peaks = Solver(_two_peaks, [Real(name, 0.5, 0, 1) for name in ("x", "best", "second")])
idle, flaky = (Solver(f, [Real("x", 0.2, 0, 1), Real("y", 0.5, 0, 1)]) for f in (_idle, _flaky))
