"""FAT-EA extends FAT-RLS to a (1+1) evolutionary algorithm.

Santucci (2024) suggests such an extension as future work. The design here is arptune's own, and is
not a published algorithm.

FAT-EA has the falling move distance and the tabu queue of FAT-RLS, and differs in four ways:

- A step can make several moves. Their number is geometrically distributed, with the mean
  `moves_per_step`.
- There are four kinds of move: an insertion, a swap, a reversal, and a shift of a block of up to
  four asteroids. The parameters `insertion`, `swap`, `reversal` and `block` give their relative
  probabilities. By default, a move spans exactly the current move distance. With
  `distance = "up-to"`, its length is drawn between 1 and the current move distance.
- No route is evaluated twice. If a step produces a route that was already evaluated, the solver
  tries again. If that keeps happening, the solver makes more moves, and longer moves.
- If `temperature` is above 0, the solver sometimes accepts a worse route, as in simulated
  annealing. The temperature falls to 0 along the same curve as the move distance.
"""

import itertools
import math
import random

import numpy as np

from arptune.solver_interface.budget import Budget
from arptune.solver_interface.parameters import Choice, Real
from arptune.solver_interface.solver import Solver
from arptune.solvers.fat_rls import PARAMETERS, REPLACES, TabuQueue, at_size, skewed_s
from arptune.solvers.moves import block, insertion, reversal, swap

_KINDS = ("insertion", "swap", "reversal", "block")
_LONGEST_BLOCK = 4


def search(
    budget: Budget,
    rng: np.random.Generator,
    d_ini: int,
    beta: float,
    k: int,
    moves_per_step: float,
    distance: str,
    temperature: float,
    **mix: float,
) -> None:
    """Mutate the current route at each step, and keep the offspring if it is accepted.

    `mix` holds the weight of each kind of move.
    """
    route, objective = budget.start(rng)
    tabu, seen = TabuQueue(k), {tuple(route)}
    dice = random.Random(int(rng.integers(2**63)))  # far quicker than NumPy for single draws
    shares = list(itertools.accumulate(mix[kind] + 1e-12 for kind in _KINDS))

    def mutate(candidate: list[int], reach: int) -> None:
        """Make one move in place, of a random kind, over the distance `reach` or up to it."""
        d = reach if distance == "exact" else dice.randint(1, reach)
        i, j = tabu.choose(candidate, d, dice.random())
        tabu.push(candidate[i])
        kind = dice.choices(_KINDS, cum_weights=shares)[0]
        if kind == "insertion":
            insertion(candidate, i, j)
        elif kind == "swap":
            swap(candidate, i, j)
        elif kind == "reversal":
            reversal(candidate, i, j)
        else:
            block(candidate, i, j, dice.randint(2, _LONGEST_BLOCK))

    def offspring(reach: int) -> list[int]:
        """Make a route not seen before. After repeats, try longer moves and more of them."""
        for repeats in range(100):
            candidate, wider = route.copy(), min(reach + repeats // 4, budget.n - 1)
            for _ in range(1 + repeats // 20):
                mutate(candidate, wider)
            while dice.random() > 1 / moves_per_step:  # geometric, with that mean
                mutate(candidate, wider)
            if tuple(candidate) not in seen:
                return candidate
        while tuple(candidate) in seen:
            dice.shuffle(candidate)
        return candidate

    other_routes = math.factorial(min(budget.n, 12)) - 1
    for s in skewed_s(budget, beta)[:other_routes].tolist():
        candidate = offspring(round(1 + s * (d_ini - 1)))
        seen.add(tuple(candidate))
        value = budget.evaluate(candidate)
        # Metropolis' rule, cooling with the distance; the scale is one leg's mean cost.
        if value < objective + temperature * s * objective / budget.n * dice.expovariate(1):
            route, objective = candidate, value


SOLVER = Solver(
    search,
    (
        *PARAMETERS,
        Real(
            "moves_per_step",
            1.2,
            1,
            10,
            search=(1, 2.5),
            log=True,
            help="mean number of moves in a step",
        ),
        *(Real(kind, 0.5, 0, 1, help=f"relative probability of {kind} moves") for kind in _KINDS),
        Choice(
            "distance",
            "exact",
            ("exact", "up-to"),
            help="whether a move spans exactly the move distance, or any length up to it",
        ),
        Real(
            "temperature",
            0.0,
            0,
            10,
            search=(0, 0.3),
            help="initial annealing temperature, in units of the mean cost of a leg",
        ),
    ),
    summary="FAT-RLS extended to a (1+1) evolutionary algorithm with four kinds of move",
    interleave=True,
    at_size=at_size,
    replaces=REPLACES,
)
