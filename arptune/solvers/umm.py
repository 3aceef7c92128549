"""UMM, the unbalanced Mallows model of Irurozki and López-Ibáñez (2021).

It draws each route near a consensus, in which the asteroids stand in the order of their weighted
mean positions so far. Distance is Kendall's: the pairs that two routes order differently.

It starts from `m_ini` routes, each the farthest of 1,000 random ones from those before. A route
with objective f has the weight ρ^f, where ρ (at least 1e-20) is such that the best share `ratio`
holds `mass` of the weight. The expected distance of a draw falls linearly from
`start_distance` · n(n − 1)/2 to `final_distance`; as in the authors' code, it may be up to 1 above
that. Repeats are drawn again, and more widely if they persist.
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
    """ρ^f on objectives scaled to [0, 1], with ρ such that the best `ratio` hold `mass`."""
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
    """A φ whose expected Kendall distance is the target or, as the authors allow, up to 1 more."""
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
    """A route with probability ∝ φ^distance: each position skips a geometric number ahead."""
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
        Real("ratio", 0.1, 0.001, 1, search=(0.01, 0.5), log=True, help="share of best routes"),
        Real("mass", 0.9, 0.01, 1, search=(0.5, 0.999), help="share of the weight that they hold"),
        # The paper's text says 1/2; its results come from 1/4.
        Real(
            "start_distance",
            0.25,
            0.005,
            0.5,
            log=True,
            help="first expected Kendall distance, as a share of C(n, 2)",
        ),
        Real(
            "final_distance",
            1.0,
            0.1,
            1000,
            search=(0.5, 10),
            log=True,
            help="last expected Kendall distance",
        ),
    ),
    summary="Unbalanced Mallows model (Irurozki and López-Ibáñez 2021)",
    interleave=True,
)
