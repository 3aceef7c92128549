"""CEGO's compiled inner loop: a genetic algorithm that maximises expected improvement."""

import math
from typing import NamedTuple

import numpy as np

from arptune.problem.compiler import compiled, compiled_sum
from arptune.solvers.kendall import bit_count, distance, shuffle, write_precedence_signature


class Model(NamedTuple):
    """A fitted Gaussian process, as plain arrays."""

    signatures: np.ndarray  # one column for each evaluated route
    covariance: np.ndarray  # by Kendall distance
    weights: np.ndarray  # K⁻¹y
    whitening: np.ndarray  # L⁻¹, where K = LLᵀ
    least: float  # the lowest scaled objective so far


@compiled
def distance_matrix(signatures: np.ndarray) -> np.ndarray:
    """The Kendall distance between each pair of signatures."""
    matrix = np.zeros((len(signatures), len(signatures)))
    for i in range(len(signatures)):
        for j in range(i):
            matrix[i, j] = matrix[j, i] = distance(signatures[i], signatures, j)
    return matrix


@compiled
def _normal_expected_improvement(gain: float, variance: float) -> float:
    """The expected improvement of a route whose predicted mean is `gain` below the best."""
    spread = math.sqrt(max(variance, 1e-18))
    z = gain / spread
    if z < -30:  # too small for a float, but the order still guides the search
        return z
    return spread * (z * 0.5 * math.erfc(-z / 2**0.5) + math.exp(-z * z / 2) / (2 * math.pi) ** 0.5)


@compiled_sum
def _explained_variance(whitening: np.ndarray, k: np.ndarray, first: int, last: int) -> float:
    """The variance that the evaluated routes `first` to `last` − 1 explain, given covariances k."""
    total = 0.0
    for i in range(first, last):
        row = 0.0
        for j in range(i + 1):
            row += whitening[i, j] * k[j]
        total += row * row
    return total


@compiled
def expected_improvement(model: Model, route: np.ndarray, to_beat: float) -> float:
    """The route's expected improvement under the model.

    It is exact where it exceeds `to_beat`. Otherwise it is some value that does not.
    """
    words, m = model.signatures.shape
    signature, bits, k = np.empty(words, np.uint64), np.zeros(m, np.int64), np.empty(m)
    write_precedence_signature(route, signature)
    for word in range(words):
        for i in range(m):
            bits[i] += bit_count(signature[word] ^ model.signatures[word, i])
    prior, gain, closest = model.covariance[0], model.least, 0.0
    for i in range(m):
        k[i] = model.covariance[bits[i] >> 1]
        gain, closest = gain - k[i] * model.weights[i], max(closest, k[i])
    # The exact variance costs m². Knowing only the nearest route, or only the first few routes,
    # gives an upper bound on it, and most candidates lose on one of those.
    bound = _normal_expected_improvement(gain, prior - closest * closest / prior + 1e-5)
    variance, done = prior, 0
    while bound > to_beat and done < m:
        upto = min(done + 16 + done // 4, m)
        variance -= _explained_variance(model.whitening, k, done, upto)
        bound, done = _normal_expected_improvement(gain, variance), upto
    return bound


@compiled
def cycle_crossover(mother: np.ndarray, father: np.ndarray, child: np.ndarray) -> None:
    """Fill `child` by taking the cycles of positions from each parent in turn."""
    position = np.empty_like(mother)
    for i in range(len(mother)):
        position[mother[i]], child[i] = i, -1
    from_mother = True
    for start in range(len(mother)):
        if child[start] < 0:
            i = start
            while child[i] < 0:
                child[i] = mother[i] if from_mother else father[i]
                i = position[father[i]]
            if mother[start] != father[start]:
                from_mother = not from_mother


@compiled
def _tournament(fitness: np.ndarray, rng: np.random.Generator) -> int:
    """Draw two members of the population, and return the fitter's index nine times in ten."""
    a, b = int(rng.random() * len(fitness)), int(rng.random() * len(fitness))
    return a if (fitness[a] > fitness[b]) == (rng.random() < 0.9) else b


@compiled
def most_promising(
    model: Model, n: int, size: int, evaluations: int, mutation: float, rng: np.random.Generator
) -> np.ndarray:
    """Search for the route with the highest expected improvement.

    It is a steady-state genetic algorithm with a population of `size`. A child that is new replaces
    the worst member, if it is better.
    """
    population, fitness = np.empty((size, n), np.int64), np.full(size, -np.inf)
    child, tried, worst = np.arange(n), {np.int64(0)}, 0
    for evaluation in range(max(evaluations, size)):
        if evaluation < size:
            shuffle(child, rng)
        else:
            mother, father = _tournament(fitness, rng), _tournament(fitness, rng)
            cycle_crossover(population[mother], population[father], child)
            if rng.random() < mutation:
                i, j = int(rng.random() * n), int(rng.random() * n)
                child[i], child[j] = child[j], child[i]
        key = np.int64(1)
        for body in child:
            key = key * 1_000_003 + body
        if key in tried and evaluation >= size:
            continue
        tried.add(key)
        value = expected_improvement(model, child, fitness[worst])
        if value > fitness[worst]:
            for i in range(n):
                population[worst, i] = child[i]
            fitness[worst] = value
            worst = int(fitness.argmin())
    return population[fitness.argmax()].copy()
