"""edge-gp's Gaussian process.

A route is a sum of steps, each a (position, previous body, asteroid), with Earth as body n. So all
that the process knows of a route is a sum over its steps of entries in a table: its mean, and its
covariances with the evaluated routes. The latter are stored whitened, as L⁻¹k where K = LLᵀ, so a
candidate's variance needs no triangular solve. An evaluation adds one row to L⁻¹.
"""

import math
from typing import NamedTuple

import numpy as np

from arptune.problem.compiler import compiled, compiled_sum, inlined

_LEVEL_VARIANCE = 10.0  # of the objective that all routes share, which is unknown


class Term(NamedTuple):
    """One term of the prior covariance.

    Something that two routes share adds weight · exp(−Δ/length), if it lies Δ positions apart in
    them.
    """

    weight: float
    length: float


class EdgePrior(NamedTuple):
    """The prior covariance of two routes: three terms, and the variance that they leave out."""

    edge: Term
    """The term for a shared pair of neighbours, in either direction."""
    direction: Term
    """The further term for a shared pair that is flown in the same direction."""
    asteroid: Term
    noise: float


class EdgePosterior(NamedTuple):
    """What the process has learnt so far, as plain arrays for compiled code."""

    means: np.ndarray  # by step
    whitened: np.ndarray  # by step and evaluation
    whitened_level: np.ndarray  # by evaluation
    prior_variance: float
    keys: np.ndarray  # of the evaluated routes


class EdgeProcess:
    """The Gaussian process over routes of n asteroids, for up to `capacity` evaluations."""

    def __init__(self, prior: EdgePrior, n: int, capacity: int) -> None:
        self._prior, self._count = prior, 0
        self._routes, self._keys = np.empty((capacity, n), np.int64), np.empty(capacity, np.int64)
        self._objectives = np.empty(capacity)
        self._inverse_root = np.zeros((capacity, capacity))  # L⁻¹
        self._means = np.zeros((n, n + 1, n), np.float32)
        self._whitened = np.empty((n, n + 1, n, capacity), np.float32)
        self._whitened_level = np.empty(capacity, np.float32)
        per_step = prior.edge.weight + prior.direction.weight + prior.asteroid.weight
        self._prior_variance = n * per_step + _LEVEL_VARIANCE

    def __contains__(self, route: np.ndarray) -> bool:
        return key_of(route) in self._keys[: self._count]

    def best_evaluated_routes(self, count: int) -> np.ndarray:
        return self._routes[self._objectives[: self._count].argsort(kind="stable")[:count]]

    def posterior(self) -> EdgePosterior:
        """The current posterior. Its means leave out the level, which all routes share."""
        level, keys = self._whitened_level[: self._count], self._keys[: self._count]
        return EdgePosterior(self._means, self._whitened, level, self._prior_variance, keys)

    def observe(self, route: np.ndarray, objective: float) -> None:
        """Update the process with an evaluated route."""
        m, noise = self._count, self._prior.noise
        whitened = np.empty(m, np.float32)
        deviation = math.sqrt(variance_of(self.posterior(), route, whitened) + noise)
        self._routes[m], self._keys[m], self._objectives[m] = route, key_of(route), objective
        self._count += 1

        row = _extend(self._inverse_root, whitened, deviation)
        surprise = (row * self._objectives[: m + 1]).sum()
        table = _step_covariances_with_routes(self._routes, row, self._prior)
        self._means += np.float32(surprise) * table
        self._whitened[..., m] = table
        self._whitened_level[m] = _LEVEL_VARIANCE * row.sum()


@compiled
def key_of(route: np.ndarray) -> int:
    """A hash of the route, by which evaluated routes are recognised."""
    key = 0
    for asteroid in route:
        key = key * 1_000_003 + asteroid
    return key


@inlined
def posterior_mean_of(means: np.ndarray, route: np.ndarray) -> float:
    """The route's posterior mean, which is the sum of the means of its steps."""
    mean, previous = np.float32(0), len(route)
    for position in range(len(route)):
        mean += means[position, previous, route[position]]
        previous = route[position]
    return float(mean)


@compiled_sum
def variance_of(posterior: EdgePosterior, route: np.ndarray, whitened: np.ndarray) -> float:
    """The route's posterior variance. It also writes its whitened covariances into `whitened`."""
    for i in range(len(whitened)):
        whitened[i] = posterior.whitened_level[i]
    previous = len(route)
    for position in range(len(route)):
        step = posterior.whitened[position, previous, route[position]]
        for i in range(len(whitened)):
            whitened[i] += step[i]
        previous = route[position]
    explained = np.float32(0)
    for i in range(len(whitened)):
        explained += whitened[i] * whitened[i]
    return max(posterior.prior_variance - float(explained), 0.0)


@compiled
def _extend(inverse_root: np.ndarray, whitened: np.ndarray, deviation: float) -> np.ndarray:
    """Add a row to L⁻¹ and return it. L's own new row is `whitened` and then `deviation`."""
    m = len(whitened)
    row = inverse_root[m, : m + 1]
    for i in range(m):
        factor, earlier = whitened[i] / deviation, inverse_root[i]
        for j in range(i + 1):
            row[j] -= factor * earlier[j]
    row[m] = 1 / deviation
    return row


@compiled
def _step_covariances_with_routes(
    routes: np.ndarray, weights: np.ndarray, prior: EdgePrior
) -> np.ndarray:
    """The covariance of every step with the weighted sum of the first `len(weights)` routes."""
    n = routes.shape[1]
    steps, visits = np.zeros((n, (n + 1) * n), np.float32), np.zeros((n, n), np.float32)
    for i in range(len(weights)):
        previous = n
        for position in range(n):
            asteroid = routes[i, position]
            steps[position, previous * n + asteroid] += weights[i]
            visits[position, asteroid] += weights[i]
            previous = asteroid
    edges = _smooth_over_positions(steps, prior.edge).reshape(n, n + 1, n)
    table = _smooth_over_positions(steps, prior.direction).reshape(n, n + 1, n)
    asteroids = _smooth_over_positions(visits, prior.asteroid)
    for position in range(n):
        for previous in range(n + 1):
            for asteroid in range(n):
                shared = edges[position, previous, asteroid] + asteroids[position, asteroid]
                if previous < n:  # nothing leads back to Earth
                    shared += edges[position, asteroid, previous]
                table[position, previous, asteroid] += shared
    return table


@compiled
def _smooth_over_positions(values: np.ndarray, term: Term) -> np.ndarray:
    """Each row as the sum of all rows times weight · exp(−Δ/length): one pass down, and one up."""
    rows, columns = values.shape
    weight, decay = np.float32(term.weight), np.float32(math.exp(-1 / term.length))
    result = np.empty((rows, columns), np.float32)
    above, below = np.zeros(columns, np.float32), np.zeros(columns, np.float32)
    for row in range(rows):
        for column in range(columns):
            above[column] = decay * above[column] + values[row, column]
            result[row, column] = above[column]
    for row in range(rows - 1, -1, -1):
        for column in range(columns):
            result[row, column] = weight * (result[row, column] + below[column])
            below[column] = decay * (below[column] + values[row, column])
    return result
