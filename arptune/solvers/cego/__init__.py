"""CEGO is the combinatorial efficient global optimisation of Zaefferer et al. (2014).

It is Bayesian optimisation for permutations. The solver first evaluates an initial sample of routes
that lie far apart, as UMM does. The parameter `m_ini` is the number of those routes. Every later
step has three parts:

1. The solver fits scikit-learn's Gaussian process to the evaluated routes. The kernel is exp(−θ·D),
   where D is the Kendall distance: the number of pairs of asteroids that two routes visit in
   opposite orders. The solver estimates θ and the variance of the process again whenever the number
   of evaluated routes has grown by 10%.
2. A steady-state genetic algorithm, with cycle crossover and swap mutation, searches for the route
   with the highest expected improvement. That search uses only the Gaussian process, so it spends
   none of the budget.
3. The solver evaluates the route that was found. If that route was already evaluated, the solver
   evaluates a route that is far from all evaluated routes instead.

The budget can be at most 5,000, because the memory of the Gaussian process grows with the square of
the number of evaluations, and the time to fit it grows with the cube.
"""

import math
import threading
import warnings

import numpy as np
from scipy.linalg import solve_triangular
from sklearn.exceptions import ConvergenceWarning
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import ConstantKernel, Hyperparameter, Kernel
from threadpoolctl import threadpool_limits

from arptune.solver_interface.budget import Budget
from arptune.solver_interface.parameters import Integer, Real
from arptune.solver_interface.solver import Solver
from arptune.solvers.cego import acquisition
from arptune.solvers.sample import M_INI, EvaluatedRouteArchive

_ONE_RUN_AT_A_TIME = threading.RLock()
"""The limit on threads is the whole process's, so a run that ended would lift it for another."""
_REFIT_GROWTH = 1.1  # the likelihood is maximised again when the sample has grown this much


class KendallKernel(Kernel):
    """exp(−rate · D), an RBF kernel on pair precedences. Its inputs are row numbers of D."""

    hyperparameter_rate = Hyperparameter("rate", "numeric", (1e-2, 1e3))

    def __init__(self, distances: np.ndarray, rate: float) -> None:
        self.distances = distances
        self.rate = rate

    def __call__(
        self, rows: np.ndarray, columns: np.ndarray | None = None, eval_gradient: bool = False
    ) -> np.ndarray | tuple[np.ndarray, np.ndarray]:
        i, j = rows[:, 0], (rows if columns is None else columns)[:, 0]
        exponent = -self.rate * self.distances[np.ix_(i.astype(int), j.astype(int))]
        values = np.exp(exponent)
        return (values, (exponent * values)[:, :, None]) if eval_gradient else values

    def diag(self, rows: np.ndarray) -> np.ndarray:
        return np.ones(len(rows))

    def is_stationary(self) -> bool:
        return False


def search(
    budget: Budget,
    rng: np.random.Generator,
    m_ini: int,
    population: int,
    model_evaluations: int,
    mutation_rate: float,
) -> None:
    """Fit the Gaussian process at each step, and evaluate the route that promises most."""
    sample, pairs = EvaluatedRouteArchive(budget, rng, m_ini), math.comb(budget.n, 2)
    variance, rate, fitted_at = 1.0, 3.0, 0
    # One thread: the matrices are small, and the result must not depend on the core count.
    with _ONE_RUN_AT_A_TIME, threadpool_limits(1), warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)
        while (m := sample.size) < sample.capacity:
            # Best first: candidates lie near those, so the search's bounds tighten soonest.
            order = sample.objectives[:m].argsort(kind="stable")
            signatures, objectives = sample.signatures[order], sample.objectives[order]
            scaled = (objectives - objectives.mean()) / (objectives.std() or 1.0)
            distances = acquisition.distance_matrix(signatures) / pairs
            refit = m >= fitted_at * _REFIT_GROWTH
            process = GaussianProcessRegressor(
                ConstantKernel(variance, (1e-2, 1e3)) * KendallKernel(distances, rate),
                alpha=1e-6,
                optimizer="fmin_l_bfgs_b" if refit else None,
            ).fit(np.arange(m)[:, None], scaled)
            variance, rate = process.kernel_.k1.constant_value, process.kernel_.k2.rate
            fitted_at = m if refit else fitted_at
            model = acquisition.Model(
                np.ascontiguousarray(signatures.T),
                variance * np.exp(-rate * np.arange(pairs + 1) / pairs),
                process.alpha_,
                np.ascontiguousarray(solve_triangular(process.L_, np.eye(m), lower=True)),
                scaled.min(),
            )
            route = acquisition.most_promising(
                model, budget.n, population, model_evaluations, mutation_rate, rng
            )
            sample.evaluate(sample.far_route() if route in sample else route)


SOLVER = Solver(
    search,
    (
        M_INI,
        Integer(
            "population",
            20,
            2,
            1000,
            search=(4, 60),
            log=True,
            help="population size of the genetic algorithm",
        ),
        Integer(
            "model_evaluations",
            10_000,
            10,
            1_000_000,
            search=(100, 10_000),
            log=True,
            help="number of routes that the genetic algorithm tries in each step",
        ),
        Real(
            "mutation_rate",
            1.0,
            0,
            1,
            search=(0.2, 1),
            help="probability that the genetic algorithm mutates a child by a swap",
        ),
    ),
    summary="Bayesian optimisation with the Kendall distance (Zaefferer et al. 2014)",
    max_budget=5_000,  # the model's memory is quadratic in the budget, and its time cubic
)
