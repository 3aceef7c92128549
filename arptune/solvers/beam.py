"""Beam search builds routes one asteroid at a time, and keeps the best partial routes.

The partial routes that are kept form the beam. At each step, the solver extends every partial route
in the beam to each of the unvisited asteroids that are nearest to the route's last asteroid. The
parameter `candidates` says how many of the nearest asteroids are tried. Because the asteroids move,
the solver finds the nearest ones from their positions on a later date. The parameter
`look_ahead_days` is the number of days from the spacecraft's last arrival to that date.

The solver then ranks the extended routes by their cost so far. The objective includes a charge for
time, and the ranking multiplies that charge by 1 + `time_weight`. If several partial routes have
visited the same asteroids and end at the same asteroid, only the best of them is kept.

The solver reads the asteroids' positions and the costs of single legs, so it is grey-box. Computing
n legs counts as one evaluation, and reading positions is free. The width of the beam is the number
of partial routes that it keeps. The solver divides its budget among the n steps, and each step's
share determines the width at that step. By default, the width is about the same at every step. With
a positive `width_slope` the beam widens towards the end of the route, and with a negative value it
narrows.

The solver uses no randomness.
"""

import math

import numpy as np

from arptune.problem.constants import KMS_PER_DAY
from arptune.problem.engine import EARTH
from arptune.solver_interface.grey_box import GreyBoxBudget
from arptune.solver_interface.parameters import Integer, Real
from arptune.solver_interface.solver import Solver

_DISTANCES_AT_ONCE = 2**18


def search(
    budget: GreyBoxBudget,
    rng: np.random.Generator,
    candidates: int,
    look_ahead_days: float,
    width_slope: float,
    time_weight: float,
) -> None:
    """Build routes one asteroid at a time, keeping the best prefixes, and finish with the best."""
    n, legs_left = budget.n, budget.remaining * budget.n
    if not legs_left:
        return
    branches = np.minimum(candidates, n - np.arange(n))
    shares = branches * np.exp(width_slope * np.linspace(0, 1, n))
    # The beam, best prefix first. Each prefix begins with Earth.
    prefixes, visited = np.full((1, 1), EARTH), np.zeros((1, n), bool)
    costs, mjds = np.zeros(1), np.full(1, budget.start_mjd)
    for depth in range(n):
        # One leg is held back for each depth to come; what a depth cannot use passes on.
        allowance = 1 + int((legs_left - (n - depth)) * shares[depth] / shares[depth:].sum())
        width = math.ceil(allowance / branches[depth])
        order = _order_asteroids_by_distance(
            budget, prefixes[:width, -1], mjds[:width] + look_ahead_days, visited
        )
        targets = order[:, : branches[depth]].ravel()[:allowance]
        parents = np.arange(len(targets)) // branches[depth]
        legs = budget.solve_legs(prefixes[parents, -1], targets, mjds[parents])
        legs_left -= len(targets)

        prefixes, visited = np.column_stack([prefixes[parents], targets]), visited[parents]
        visited[np.arange(len(targets)), targets] = True
        costs, mjds = costs[parents] + legs.cost, legs.arrival_mjd
        if depth < n - 1:
            kept = _rank_distinct_prefixes(
                costs + time_weight * KMS_PER_DAY * mjds, visited, targets
            )
            prefixes, visited, costs, mjds = prefixes[kept], visited[kept], costs[kept], mjds[kept]
    budget.finish(prefixes[costs.argmin(), 1:])


def _order_asteroids_by_distance(
    budget: GreyBoxBudget, here: np.ndarray, mjds: np.ndarray, visited: np.ndarray
) -> np.ndarray:
    """Order the asteroids by distance from the end of each prefix, with the visited ones last."""
    rows = _DISTANCES_AT_ONCE // budget.n
    parts = [slice(start, start + rows) for start in range(0, len(here), rows)]
    distances = np.vstack([budget.distances(here[part], mjds[part]) for part in parts])
    distances[visited[: len(here)]] = np.inf
    return distances.argsort(axis=1, kind="stable")


def _rank_distinct_prefixes(rank: np.ndarray, visited: np.ndarray, last: np.ndarray) -> np.ndarray:
    """The indices of the best prefix of each (visited set, last asteroid), best first."""
    order = rank.argsort(kind="stable")
    keys = np.column_stack([np.packbits(visited, axis=1), last >> 8, last & 255]).astype(np.uint8)
    _, firsts = np.unique(keys[order].view(f"V{keys.shape[1]}").ravel(), return_index=True)
    return order[np.sort(firsts)]


SOLVER = Solver(
    search,
    (
        Integer(
            "candidates",
            4,
            1,
            2000,
            search=(2, 10),
            help="number of nearest asteroids to which a partial route is extended",
        ),
        Real(
            "look_ahead_days",
            150.0,
            0,
            1460,
            search=(0, 400),
            help="days from the last arrival to the date on which distances are measured",
        ),
        Real(
            "width_slope",
            0.0,
            -10,
            10,
            search=(-3, 3),
            help="natural logarithm of the ratio of the beam's last width to its first",
        ),
        Real(
            "time_weight",
            0.0,
            -1,
            10,
            search=(-0.8, 1.5),
            help="extra weight of time in the ranking (0 keeps the objective's charge for time)",
        ),
    ),
    summary="Beam search over partial routes, in which n legs count as one evaluation",
    grey_box=True,
)
