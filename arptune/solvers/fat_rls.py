"""FAT-RLS is the fast adaptive tabu-based randomised local search of Santucci (2024).

Each step takes one asteroid out of the current route, and inserts it d positions earlier or
later. The new route replaces the current route if it is cheaper. The move distance d falls from
`d_ini` to 1 during the run, and `beta` sets the shape of that fall. A tabu queue of size `k`
prevents the k − 1 most recently chosen asteroids from being chosen again.

Unless you set `d_ini` and `k` directly, they are computed from the number of asteroids, n, and
the parameters `d_ini_ratio`, `d_ini_exponent` and `k_ratio`.

The code follows Algorithm 1 of the paper (doi:10.5220/0012908900003837).
"""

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
    """The curve s of the paper's Equation 7, at each remaining evaluation."""
    p = np.arange(budget.used, budget.total) / budget.total
    with np.errstate(over="ignore"):
        return 1 - 1 / (1 + ((1 - p) / p) ** beta)


class TabuQueue:
    """The most recently moved asteroids, which may not be moved again yet.

    The queue drops its oldest item as soon as it reaches size k, so it holds k − 1 asteroids.
    """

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
        """Choose a move (from, to) over d positions, for an asteroid that is not tabu.

        `draw` is a uniform random number in [0, 1), which selects one of the allowed moves.
        """
        n, tabu = len(route), self._items
        moves = [move for move in _moves(n, d) if route[move[0]] not in tabu]
        if moves:
            return moves[int(draw * len(moves))]
        # With d > n/2 every movable item can be tabu, and the published loop never ends.
        # In that case, move the asteroid that has been tabu for the longest time.
        for i in map(route.index, tabu):
            if i - d >= 0 or i + d < n:
                return i, i - d if i - d >= 0 else i + d
        return 0, 0  # a single asteroid


@lru_cache(maxsize=128)
def _moves(n: int, d: int) -> list[tuple[int, int]]:
    """All pairs of positions (from, to) that lie d apart in a route of n asteroids."""
    return [(i, j) for i in range(n) for j in (i - d, i + d) if 0 <= j < n]


def at_size(params: Params, n: int) -> Params:
    """Compute d_ini and k for n asteroids from their ratios, and cap them at n − 1 and n."""
    values = dict(params)
    if "d_ini" not in values:
        size = n * (n / _PIVOT_SIZE) ** (values.pop("d_ini_exponent") - 1)
        values["d_ini"] = math.floor(values.pop("d_ini_ratio") * size + 1e-9)
    if "k" not in values:
        values["k"] = round(values.pop("k_ratio") * n)
    return values | {"d_ini": max(min(values["d_ini"], n - 1), 1), "k": max(min(values["k"], n), 1)}


def _own_at_size(params: Params, n: int) -> Params:
    """Like `at_size`, but set β to 1 if d_ini is 1, because β then has no effect."""
    values = at_size(params, n)
    return values | {"beta": 1.0} if values["d_ini"] == 1 else values


PARAMETERS = (
    Real(
        "d_ini_ratio",
        0.5,
        0,
        1,
        search=(0.05, 1),
        help="initial move distance d_ini, as a fraction of n (if d_ini_exponent is 1)",
    ),
    Real(
        "beta",
        1.2,
        1,
        100,
        search=(1, 10),
        log=True,
        help="how abruptly the move distance falls (1 is linear)",
    ),
    Real("k_ratio", 1.0, 0, 1, help="size k of the tabu queue, as a fraction of n"),
    SizeExponent(
        "d_ini_exponent",
        1.0,
        -3,
        3,
        search=(-1.5, 1.5),
        tuned=False,
        scales="d_ini_ratio",
        help="how d_ini grows with n: d_ini = d_ini_ratio · 20 · (n/20)^d_ini_exponent",
    ),
    Integer(
        "d_ini",
        None,
        1,
        MAX_SIZE,
        search=(1, 29),
        tuned=False,
        help="initial move distance, in positions (capped at n − 1)",
    ),
    Integer(
        "k",
        None,
        1,
        MAX_SIZE,
        search=(1, 30),
        tuned=False,
        help="size of the tabu queue, in asteroids (capped at n)",
    ),
)
REPLACES = {"d_ini": ("d_ini_ratio", "d_ini_exponent"), "k": ("k_ratio",)}

SOLVER = Solver(
    search,
    PARAMETERS,
    summary="Local search with a shrinking move distance and a tabu queue (Santucci 2024)",
    interleave=True,
    at_size=_own_at_size,
    replaces=REPLACES,
)
