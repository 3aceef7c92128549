"""Simulated annealing as a user might first write it: nine parameters, with guessed defaults."""

import numpy as np

from arptune import Budget, Choice, Integer, Real, Solver
from arptune.solvers import moves

_KICK_SWAPS = 3


def search(
    budget: Budget,
    rng: np.random.Generator,
    temperature: float,
    cooling: float,
    move: str,
    moves_per_step: int,
    first_reach: float,
    last_reach: float,
    sample: int,
    patience: int,
    restart: str,
) -> None:
    route, objective = budget.start(rng)
    for _ in range(sample - 1):
        candidate = rng.permutation(budget.n).tolist()
        if (value := budget.evaluate(candidate)) < objective:
            route, objective = candidate, value

    best_route, best, stale_steps = route, objective, 0
    while budget.remaining:
        progress = budget.used / budget.total
        reach = first_reach + (last_reach - first_reach) * progress
        heat = temperature * cooling**progress * best / budget.n
        candidate = _moved(route, rng, move, moves_per_step, reach)
        value = budget.evaluate(candidate)
        if value < objective + heat * rng.exponential():
            route, objective = candidate, value
        stale_steps += 1
        if value < best:
            best_route, best, stale_steps = candidate, value, 0
        if stale_steps >= patience:
            route, objective, stale_steps = best_route, best, 0
            if restart != "best":
                swaps = _KICK_SWAPS if restart == "kick" else budget.n
                route = _moved(route, rng, "swap", swaps, reach=1.0)
                objective = budget.evaluate(route)


def _moved(
    route: list[int], rng: np.random.Generator, move: str, count: int, reach: float
) -> list[int]:
    """A copy after `count` moves, each over at most the share `reach` of the route."""
    moved, n = route.copy(), len(route)
    farthest = max(round(reach * (n - 1)), 1)
    for for_distance, for_place, for_direction in rng.random((count, 3)).tolist():
        distance = 1 + int(for_distance * farthest)
        left = int(for_place * (n - distance))
        i, j = (left, left + distance) if for_direction < 0.5 else (left + distance, left)
        getattr(moves, move)(moved, i, j)
    return moved


SOLVER = Solver(
    search,
    (
        Real("temperature", 0.5, 0.01, 5, log=True, help="at first, in mean leg costs"),
        Real("cooling", 0.1, 0.001, 1, log=True, help="the last temperature over the first"),
        Choice("move", "swap", ("swap", "insertion", "reversal")),
        Integer("moves_per_step", 1, 1, 4),
        Real("first_reach", 1.0, 0.05, 1, help="longest move at first, as a share of n"),
        Real("last_reach", 0.5, 0.05, 1, help="longest move at the end"),
        Integer("sample", 5, 1, 40, log=True, help="random routes, of which the best is the start"),
        Integer("patience", 25, 5, 100, log=True, help="steps with no new best before a restart"),
        Choice("restart", "kick", ("best", "kick", "random")),
    ),
    summary="Simulated annealing with restarts",
    interleave=True,
)
