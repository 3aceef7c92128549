"""FAT-RLS: Algorithm 1 of Santucci (2024), doi:10.5220/0012908900003837."""

import math
from functools import lru_cache

import numpy as np

from arptune.base.limits import MAX_SIZE
from arptune.solver_interface.budget import Budget
from arptune.solver_interface.parameters import Integer, Params, Real, SizeExponent
from arptune.solver_interface.solver import Solver
from arptune.solvers.moves import insertion

_PIVOT_SIZE = 20


def search(budget: Budget, rng: np.random.Generator, d_ini: int, beta: float, k: int) -> None:
    """Move one asteroid by d positions at each step, and keep the route if it is better.

    The distance d falls from `d_ini` to 1 over the budget, as steeply as `beta` says. A tabu queue
    of size `k` keeps the asteroids that were moved last from being moved again.
    """
    route, objective = budget.start(rng)
    tabu = TabuQueue(k)
    distances = np.rint(1 + skewed_s(budget, beta) * (d_ini - 1)).astype(int)
    for d, draw in zip(distances.tolist(), rng.random(len(distances)).tolist(), strict=True):
        i, j = tabu.choose(route, d, draw)
        candidate = route.copy()
        insertion(candidate, i, j)
        value = budget.evaluate(candidate)
        tabu.push(route[i])
        if value < objective:
            route, objective = candidate, value


def skewed_s(budget: Budget, beta: float) -> np.ndarray:
    """Equation 7, at each evaluation still to come."""
    p = np.arange(budget.used, budget.total) / budget.total
    with np.errstate(over="ignore"):
        return 1 - 1 / (1 + ((1 - p) / p) ** beta)


class TabuQueue:
    """The asteroids moved last. It drops the oldest on reaching size k, so it holds k − 1."""

    def __init__(self, k: int) -> None:
        self._k = k
        self._items: dict[int, None] = {}  # oldest first

    def push(self, item: int) -> None:
        """Make an asteroid the newest tabu item, and drop the oldest if the queue is full."""
        self._items.pop(item, None)
        self._items[item] = None
        if len(self._items) == self._k:
            del self._items[next(iter(self._items))]

    def choose(self, route: list[int], d: int, draw: float) -> tuple[int, int]:
        """Positions d apart whose first holds no tabu item; uniform if `draw` is, on [0, 1)."""
        n, tabu = len(route), self._items
        moves = [move for move in _moves(n, d) if route[move[0]] not in tabu]
        if moves:
            return moves[int(draw * len(moves))]
        # With d > n/2 every movable item can be tabu, and the published loop never ends.
        # Here the one that has been tabu longest moves.
        for i in map(route.index, tabu):
            if i - d >= 0 or i + d < n:
                return i, i - d if i - d >= 0 else i + d
        return 0, 0  # a single asteroid


@lru_cache(maxsize=128)
def _moves(n: int, d: int) -> list[tuple[int, int]]:
    """All pairs of positions (from, to) that lie d apart in a route of n asteroids."""
    return [(i, j) for i in range(n) for j in (i - d, i + d) if 0 <= j < n]


def at_size(params: Params, n: int) -> Params:
    """Replace the shares of n by the d_ini and k that they mean, and cap both at what n allows."""
    values = dict(params)
    if "d_ini" not in values:
        size = n * (n / _PIVOT_SIZE) ** (values.pop("d_ini_exponent") - 1)
        values["d_ini"] = math.floor(values.pop("d_ini_ratio") * size + 1e-9)
    if "k" not in values:
        values["k"] = round(values.pop("k_ratio") * n)
    return values | {"d_ini": max(min(values["d_ini"], n - 1), 1), "k": max(min(values["k"], n), 1)}


def _own_at_size(params: Params, n: int) -> Params:
    """From d_ini = 1 there is no fall for β to shape, so a study need not try several."""
    values = at_size(params, n)
    return values | {"beta": 1.0} if values["d_ini"] == 1 else values


PARAMETERS = (
    Real("d_ini_ratio", 0.5, 0, 1, search=(0.05, 1), help="first move distance, as a share of n"),
    Real("beta", 1.2, 1, 100, search=(1, 10), log=True, help="steepness of the distance's fall"),
    Real("k_ratio", 1.0, 0, 1, help="size of the tabu queue, as a share of n"),
    SizeExponent(
        "d_ini_exponent",
        1.0,
        -3,
        3,
        search=(-1.5, 1.5),
        tuned=False,
        scales="d_ini_ratio",
        help="d_ini = d_ini_ratio · 20 · (n/20)^exponent",
    ),
    Integer(
        "d_ini",
        None,
        1,
        MAX_SIZE,
        search=(1, 29),
        tuned=False,
        help="first move distance, capped at n − 1",
    ),
    Integer(
        "k",
        None,
        1,
        MAX_SIZE,
        search=(1, 30),
        tuned=False,
        help="size of the tabu queue, capped at n",
    ),
)
REPLACES = {"d_ini": ("d_ini_ratio", "d_ini_exponent"), "k": ("k_ratio",)}

SOLVER = Solver(
    search,
    PARAMETERS,
    summary="Randomised local search with shrinking insertions and a tabu queue (Santucci 2024)",
    interleave=True,
    at_size=_own_at_size,
    replaces=REPLACES,
)
