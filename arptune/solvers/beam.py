"""Beam search over route prefixes. It reads leg costs and positions, so it is grey-box.

Each prefix is extended to its `candidates` nearest unvisited asteroids, by their positions
`look_ahead_days` later. One prefix is kept for each (visited set, last asteroid), ranked by cost
plus `time_weight` times the elapsed time's cost. It is charged one evaluation per n legs solved;
positions are free, as they are for `greedy`. The budget sets its width, which `width_slope` tilts
towards the first or the last depths. It has no randomness.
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
        Integer("candidates", 4, 1, 2000, search=(2, 10), help="nearest asteroids tried next"),
        Real(
            "look_ahead_days",
            150.0,
            0,
            1460,
            search=(0, 400),
            help="how far ahead nearness is measured",
        ),
        Real(
            "width_slope",
            0.0,
            -10,
            10,
            search=(-3, 3),
            help="log of the last depth's width over the first's",
        ),
        Real(
            "time_weight",
            0.0,
            -1,
            10,
            search=(-0.8, 1.5),
            help="extra weight of elapsed time in ranking; 0 is the objective's own",
        ),
    ),
    summary="Beam search over prefixes, charged one evaluation per n legs",
    grey_box=True,
)
