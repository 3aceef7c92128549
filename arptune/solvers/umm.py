"""UMM is the unbalanced Mallows model of Irurozki and López-Ibáñez (2021).

It is an estimation-of-distribution algorithm, which samples each new route near a consensus route.
The consensus is a weighted average of the routes so far, in which good routes count most. The
distance between two routes is the Kendall distance: the number of pairs of asteroids that the two
routes visit in opposite orders. The largest possible distance is n(n − 1)/2.

The solver first evaluates an initial sample of routes, whose number is the parameter `m_ini`. The
first route is random or greedy, depending on the run's start. For each further route of the sample,
the solver draws 1,000 random routes, and takes the route that is farthest from the routes already
evaluated. Every later step has three parts:

1. The solver gives each evaluated route the weight ρ^f, where f is the route's objective scaled to
   [0, 1]. By default, it chooses ρ so that the best 10% of the routes get 90% of the total weight.
   The parameters `ratio` and `mass` set those two fractions. ρ is at least 1e-20.
2. It builds the consensus route, by sorting the asteroids by their weighted mean positions.
3. It samples a route from a Mallows distribution around the consensus, and evaluates that route. In
   that distribution, a route's probability falls exponentially with its distance from the
   consensus. If the sampled route was already evaluated, the solver samples again. If that keeps
   happening, the solver widens the distribution.

The expected distance between a sampled route and the consensus falls linearly during the run, from
`start_distance` · n(n − 1)/2 to `final_distance`.
"""

import math

import numpy as np

from arptune.problem.compiler import compiled
from arptune.solver_interface.budget import Budget
from arptune.solver_interface.parameters import Real
from arptune.solver_interface.solver import Solver
from arptune.solvers.sample import M_INI, EvaluatedRouteArchive

_LEAST_LOG_RHO = math.log(1e-20)


def search(
    budget: Budget,
    rng: np.random.Generator,
    m_ini: int,
    ratio: float,
    mass: float,
    start_distance: float,
    final_distance: float,
) -> None:
    """Draw each route from a Mallows model around the weighted consensus of the routes so far."""
    n, sample = budget.n, EvaluatedRouteArchive(budget, rng, m_ini)
    targets = np.linspace(start_distance * math.comb(n, 2), final_distance, budget.remaining)
    for expected_distance in targets[: sample.capacity - sample.size].tolist():
        objectives = sample.objectives[: sample.size]
        weight = weights(objectives, np.sort(objectives), ratio, mass)
        mode = borda(sample.routes, weight).argsort(kind="stable")
        phi, repeats = dispersion(n, expected_distance), 0
        while (route := mallows(mode, phi, rng.random(n))) in sample:
            repeats += 1
            if repeats % 10 == 0:
                phi = min(phi + 0.05, 1.0)
        sample.evaluate(route)


@compiled
def weights(objectives: np.ndarray, ascending: np.ndarray, ratio: float, mass: float) -> np.ndarray:
    """Give each route the weight ρ^f, where f is its objective scaled to [0, 1].

    Bisection finds the ρ at which the best `ratio` of the routes get `mass` of the total weight.
    """
    m, least = len(objectives), ascending[0]
    scale = 1 / (ascending[-1] - least) if ascending[-1] > least else 0.0
    low, high, best = _LEAST_LOG_RHO, 0.0, int(ratio * m) + 1
    for _ in range(20):
        log_rho, held, total = 0.5 * (low + high), 0.0, 0.0
        for i in range(m):
            total += math.exp(log_rho * scale * (ascending[i] - least))
            held = total if i < best else held
        if abs(held / total - mass) < 1e-3:
            break
        low, high = (log_rho, high) if held / total > mass else (low, log_rho)
    result = np.empty(m)
    for i in range(m):
        result[i] = math.exp(log_rho * scale * (objectives[i] - least))
    return result


@compiled
def borda(routes: np.ndarray, weight: np.ndarray) -> np.ndarray:
    """Each asteroid's weighted sum of positions. Sorting by it gives the mode as a route."""
    sums = np.zeros(routes.shape[1])
    for i in range(len(weight)):
        for position in range(len(sums)):
            sums[routes[i, position]] += weight[i] * position
    return sums


@compiled
def dispersion(n: int, expected_distance: float) -> float:
    """Find a φ that gives this expected Kendall distance, or up to 1 more as the authors allow."""
    low, high = 0.0, 1.0
    for _ in range(20):
        phi, power, mean = 0.5 * (low + high), 1.0, 0.0
        for j in range(1, n + 1):
            power *= phi
            mean += phi / (1 - phi) - j * power / (1 - power)
        if expected_distance <= mean <= expected_distance + 1:
            break
        low, high = (phi, high) if mean < expected_distance else (low, phi)
    return phi


@compiled
def mallows(mode: np.ndarray, phi: float, draws: np.ndarray) -> np.ndarray:
    """Sample a route with a probability proportional to φ^(its Kendall distance from `mode`)."""
    route, log_phi = mode.copy(), math.log(min(phi, 1 - 1e-9))
    for i in range(len(route) - 1):
        left = len(route) - i
        skip = min(int(math.log1p(draws[i] * math.expm1(left * log_phi)) / log_phi), left - 1)
        for j in range(i + skip, i, -1):
            route[j], route[j - 1] = route[j - 1], route[j]
    return route


SOLVER = Solver(
    search,
    (
        M_INI,
        Real(
            "ratio",
            0.1,
            0.001,
            1,
            search=(0.01, 0.5),
            log=True,
            help="fraction of the evaluated routes that count as the best",
        ),
        Real(
            "mass",
            0.9,
            0.01,
            1,
            search=(0.5, 0.999),
            help="fraction of the total weight that the best routes get",
        ),
        # The text of the paper gives a start distance of 1/2, but its results come from 1/4.
        Real(
            "start_distance",
            0.25,
            0.005,
            0.5,
            log=True,
            help="initial expected distance from the consensus, as a fraction of the maximum",
        ),
        Real(
            "final_distance",
            1.0,
            0.1,
            1000,
            search=(0.5, 10),
            log=True,
            help="final expected distance from the consensus, in pairs of asteroids",
        ),
    ),
    summary="Unbalanced Mallows model (Irurozki and López-Ibáñez 2021)",
    interleave=True,
)
