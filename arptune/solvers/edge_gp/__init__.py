"""edge-gp: a Gaussian process that learns, from objectives alone, which neighbours are cheap.

Its prior is that a route costs the sum of its edges (pairs of neighbours), and that an edge's cost
drifts with its position. In units of a leg (the first objective over n), two routes have a
covariance of weight · exp(−Δ/length) for each thing that they share, where Δ is the difference
between its positions in them. There is a weight and a length for an edge in either direction
(Earth to the first asteroid is one), for that edge's direction too, and for an asteroid.

A step makes `candidates` variations of the best `parents` routes, each by up to `moves` swaps,
reversals or block shifts, and each move the best of `tries` by the expected objective. It then
tries `climbs` further moves on the leader. The candidate with the least mean − κ·deviation is
evaluated, with κ falling from `kappa` to `final_kappa`. So its early routes are questions, and its
best ones come late. A run keeps 4·n³ bytes for each evaluation, which limits n and the budget.
"""

import math

import numpy as np

from arptune.base.errors import InputError
from arptune.solver_interface.budget import Budget
from arptune.solver_interface.parameters import Integer, Params, Real
from arptune.solver_interface.solver import Solver
from arptune.solvers.edge_gp.acquisition import AcquisitionSettings, most_promising
from arptune.solvers.edge_gp.model import EdgePrior, EdgeProcess, Term

# The model keeps 4·n³ bytes for each evaluation: 0.9 GB at both limits.
MAX_SIZE, MAX_BUDGET = 60, 1_000
_PIVOT_SIZE = 20


def search(
    budget: Budget,
    rng: np.random.Generator,
    prior: EdgePrior,
    effort: AcquisitionSettings,
    kappa: float,
    final_kappa: float,
    kappa_decay: float,
    parents: int,
) -> None:
    """Evaluate the most promising variation of the best routes at each step, and learn from it."""
    route, first_objective = budget.start(rng)
    evaluations = min(budget.remaining + 1, math.factorial(budget.n))
    leg = first_objective / budget.n  # the model's unit
    process = EdgeProcess(prior, budget.n, evaluations)
    process.observe(np.array(route), 0.0)
    for still_to_come in np.linspace(1, 0, evaluations)[1:]:
        kappa_now = final_kappa + (kappa - final_kappa) * still_to_come**kappa_decay
        candidate = most_promising(
            process.posterior(), process.best_evaluated_routes(parents), kappa_now, effort, rng
        )
        while candidate in process:  # every candidate was known, as with very few asteroids
            candidate = rng.permutation(budget.n)
        objective = budget.evaluate(candidate.tolist())
        process.observe(candidate, (objective - first_objective) / leg)


def at_size(params: Params, n: int) -> Params:
    """Scale the lengths and κ to n asteroids, and group the values as `search` takes them."""
    if n > MAX_SIZE:
        raise InputError(
            f"edge-gp takes at most {MAX_SIZE} asteroids, not {n}, since its memory grows as n³. "
            "Use fat-ea, which has no such limit."
        )
    stretch = (n / _PIVOT_SIZE) ** params["length_exponent"]
    edge, direction, asteroid = (
        Term(params[f"{term}_weight"], params[f"{term}_length"] * stretch)
        for term in ("edge", "direction", "asteroid")
    )
    return {
        "prior": EdgePrior(edge, direction, asteroid, params["noise"]),
        "effort": AcquisitionSettings(
            *(params[name] for name in AcquisitionSettings.__annotations__)
        ),
        "kappa": params["kappa"] * (n / _PIVOT_SIZE) ** params["kappa_exponent"],
        "final_kappa": params["final_kappa"],
        "kappa_decay": params["kappa_decay"],
        "parents": params["parents"],
    }


def _weight(term: str, default: float, of_what: str, tuned: bool = True) -> Real:
    """Declare the parameter for the weight of one term of the prior."""
    help_text = f"prior variance of {of_what}, in legs²"
    span = 0.003, 0.2
    return Real(
        f"{term}_weight", default, 1e-4, 10, search=span, log=True, tuned=tuned, help=help_text
    )


def _length(term: str, default: float) -> Real:
    """Declare the parameter for the length of one term of the prior."""
    help_text = "positions over which that drifts, at n = 20"
    return Real(f"{term}_length", default, 0.1, 1000, search=(1.5, 20), log=True, help=help_text)


SOLVER = Solver(
    search,
    (
        # Scaling all the variances is the same as scaling κ, so one of them is not searched.
        _weight("edge", 0.09, "a pair of neighbours", tuned=False),
        _length("edge", 15.0),
        _weight("direction", 0.04, "a pair's direction"),
        _length("direction", 9.0),
        _weight("asteroid", 0.06, "one asteroid"),
        _length("asteroid", 5.0),
        Real("length_exponent", 0.0, -2, 2, search=(-1, 1), help="lengths go as (n/20) to this"),
        Real(
            "noise", 0.08, 0.001, 10, search=(0.01, 0.5), log=True, help="variance left unexplained"
        ),
        Real(
            "kappa",
            6.0,
            0.01,
            100,
            search=(1.5, 12),
            log=True,
            help="first weight of the deviation",
        ),
        Real("kappa_exponent", 0.0, -3, 3, search=(-1.5, 1), help="κ goes as (n/20) to this"),
        Real("final_kappa", 0.0, 0, 100, search=(0, 3), help="its last weight"),
        Real("kappa_decay", 1.0, 0.1, 10, search=(0.3, 2), log=True, help="1 lets κ fall evenly"),
        Integer("parents", 3, 1, 100, search=(1, 8), log=True, help="best routes that are varied"),
        Integer("candidates", 120, 1, 10_000, search=(30, 150), log=True, help="made in a step"),
        Integer("moves", 6, 1, 30, search=(1, 6), help="the most that make one candidate"),
        Integer(
            "tries", 8, 1, 100, search=(2, 16), log=True, help="of which each move is the best"
        ),
        Integer(
            "climbs", 0, 0, 10_000, search=(0, 300), help="further moves from the best candidate"
        ),
        Integer(
            "longest_block", 4, 1, MAX_SIZE, search=(1, 15), log=True, help="that a move shifts"
        ),
        Real("swap_share", 0.33, 0, 1, search=(0, 0.7), help="share of moves that are swaps"),
        Real("reversal_share", 0.5, 0, 1, help="share of the rest that are reversals, not shifts"),
    ),
    summary="A Gaussian process on neighbours whose costs drift with their position",
    max_budget=MAX_BUDGET,
    at_size=at_size,
)
