"""edge-gp is Bayesian optimisation that learns which asteroids are cheap to visit in succession.

An edge is a pair of asteroids that are neighbours in a route. The leg from Earth to the first
asteroid is an edge too. The solver's Gaussian process assumes that the cost of a route is the sum
of the costs of its edges, and that the cost of an edge changes gradually with its position in the
route. The solver learns those costs from the objectives of whole routes, so it is black-box.

The covariance of two routes is a sum over the features that they share. Each shared feature adds
weight · exp(−Δ/length), where Δ is the difference between the feature's positions in the two
routes. There are three kinds of feature. Each kind has one parameter for its weight, and one for
its length scale:

- an edge, in either direction (`edge_weight` and `edge_length`);
- a directed edge, which both routes travel in the same direction
  (`direction_weight` and `direction_length`);
- an asteroid (`asteroid_weight` and `asteroid_length`).

The Gaussian process measures costs in units of a typical leg's cost, which is the objective of the
run's first route divided by n. The three weights and the parameter `noise` are variances in those
units.

Each step has three parts:

1. The solver makes new candidate routes, 120 by default (the parameter `candidates`). Each
   candidate starts as a copy of one of the 3 best routes so far (`parents`), and is changed by up
   to 6 moves (`moves`). A move is a swap, a reversal or a shift of a block. To choose a move, the
   solver draws 8 random moves (`tries`), and applies the move with the best predicted objective.
2. It rates each candidate by its lower confidence bound: the predicted objective minus κ times the
   standard deviation of the prediction. If you raise the parameter `climbs` from its default of 0,
   the solver then makes that many extra candidates. Each extra candidate is a copy of the candidate
   with the lowest bound so far, changed by one or two moves.
3. It evaluates the candidate with the lowest bound, and updates the Gaussian process.

During the run, κ falls from the parameter `kappa` to the parameter `final_kappa`. The solver
therefore explores at first, and usually finds its best routes late.

A run needs 4·n³ bytes of memory for each evaluation, so the solver accepts at most 60 asteroids
and a budget of at most 1,000.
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
            f"edge-gp takes at most {MAX_SIZE} asteroids, not {n}, because the memory that it "
            "needs grows as n³. Use fat-ea, which has no such limit."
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
    help_text = f"covariance added by {of_what} at the same position in both routes"
    span = 0.003, 0.2
    return Real(
        f"{term}_weight", default, 1e-4, 10, search=span, log=True, tuned=tuned, help=help_text
    )


def _length(term: str, default: float, of_what: str) -> Real:
    """Declare the parameter for the length of one term of the prior."""
    help_text = f"length scale for {of_what}, in positions, at n = 20"
    return Real(f"{term}_length", default, 0.1, 1000, search=(1.5, 20), log=True, help=help_text)


SOLVER = Solver(
    search,
    (
        # Scaling all the variances is the same as scaling κ, so one of them is not searched.
        _weight("edge", 0.09, "an edge", tuned=False),
        _length("edge", 15.0, "an edge"),
        _weight("direction", 0.04, "a directed edge"),
        _length("direction", 9.0, "a directed edge"),
        _weight("asteroid", 0.06, "an asteroid"),
        _length("asteroid", 5.0, "an asteroid"),
        Real(
            "length_exponent",
            0.0,
            -2,
            2,
            search=(-1, 1),
            help="the length scales are multiplied by (n/20)^length_exponent",
        ),
        Real(
            "noise",
            0.08,
            0.001,
            10,
            search=(0.01, 0.5),
            log=True,
            help="variance of the part of the objective that the features do not explain",
        ),
        Real(
            "kappa",
            6.0,
            0.01,
            100,
            search=(1.5, 12),
            log=True,
            help="initial κ, the weight of exploration, at n = 20",
        ),
        Real(
            "kappa_exponent",
            0.0,
            -3,
            3,
            search=(-1.5, 1),
            help="the initial κ is multiplied by (n/20)^kappa_exponent",
        ),
        Real("final_kappa", 0.0, 0, 100, search=(0, 3), help="κ at the end of the run"),
        Real(
            "kappa_decay",
            1.0,
            0.1,
            10,
            search=(0.3, 2),
            log=True,
            help="how early κ falls (1 is linear, and above 1 it falls faster at first)",
        ),
        Integer(
            "parents",
            3,
            1,
            100,
            search=(1, 8),
            log=True,
            help="number of best routes from which candidates are made",
        ),
        Integer(
            "candidates",
            120,
            1,
            10_000,
            search=(30, 150),
            log=True,
            help="number of candidate routes in each step",
        ),
        Integer(
            "moves",
            6,
            1,
            30,
            search=(1, 6),
            help="largest number of moves used to make one candidate",
        ),
        Integer(
            "tries",
            8,
            1,
            100,
            search=(2, 16),
            log=True,
            help="number of random moves from which each move is chosen",
        ),
        Integer(
            "climbs",
            0,
            0,
            10_000,
            search=(0, 300),
            help="number of attempts to improve the best candidate in each step",
        ),
        Integer(
            "longest_block",
            4,
            1,
            MAX_SIZE,
            search=(1, 15),
            log=True,
            help="largest number of asteroids in a shifted block",
        ),
        Real(
            "swap_share",
            0.33,
            0,
            1,
            search=(0, 0.7),
            help="fraction of the random moves that are swaps",
        ),
        Real(
            "reversal_share",
            0.5,
            0,
            1,
            help="fraction of the non-swap moves that are reversals (the rest are shifts)",
        ),
    ),
    summary="Bayesian optimisation that learns which asteroids are cheap to visit in succession",
    max_budget=MAX_BUDGET,
    at_size=at_size,
)
