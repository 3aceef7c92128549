"""edge-gp's inner loop: the search for a route with a low mean − κ·deviation."""

import math
from typing import NamedTuple

import numpy as np

from arptune.problem.compiler import compiled, inlined
from arptune.solvers.edge_gp.model import EdgePosterior, key_of, posterior_mean_of, variance_of

_DOUBLE_CLIMB_SHARE = 0.3


class AcquisitionSettings(NamedTuple):
    """The settings of the inner search. Each field is the solver's parameter of that name."""

    candidates: int
    moves: int
    tries: int
    climbs: int
    longest_block: int
    swap_share: float
    reversal_share: float


@compiled
def most_promising(
    posterior: EdgePosterior,
    parents: np.ndarray,
    kappa: float,
    effort: AcquisitionSettings,
    rng: np.random.Generator,
) -> np.ndarray:
    """Search for a new route with a low mean − κ·deviation.

    It tries variations of the parents, and then of the best one found. If none of them is new, it
    returns the first parent.
    """
    best, least = parents[0].copy(), math.inf
    candidate, tried, kept = best.copy(), best.copy(), best.copy()
    whitened = np.empty(len(posterior.keys), np.float32)
    for number in range(effort.candidates + effort.climbs):
        if number < effort.candidates:
            _copy(parents[_random_int_below(len(parents), rng)], candidate)
            moves = 1 + _random_int_below(effort.moves, rng)
        else:
            _copy(best, candidate)
            moves = 2 if rng.random() < _DOUBLE_CLIMB_SHARE else 1
        for _ in range(moves):  # each is the best of some tries, by the mean alone
            mean = math.inf
            for _ in range(effort.tries):
                _move(candidate, tried, effort, rng)
                tried_mean = posterior_mean_of(posterior.means, tried)
                if tried_mean < mean:
                    mean = tried_mean
                    _copy(tried, kept)
            _copy(kept, candidate)
        promise = mean - kappa * math.sqrt(variance_of(posterior, candidate, whitened))
        if promise < least and _is_new(candidate, posterior.keys):
            least = promise
            _copy(candidate, best)
    return best


@inlined
def _move(
    route: np.ndarray, moved: np.ndarray, effort: AcquisitionSettings, rng: np.random.Generator
) -> None:
    """Write into `moved` the route after one random move.

    The move takes the part between two positions, and swaps its ends, reverses it, or shifts a
    block from one end to the other.
    """
    _copy(route, moved)
    one = _random_int_below(len(route), rng)
    other = (one + 1 + _random_int_below(len(route) - 1, rng)) % len(route)
    first, last = min(one, other), max(one, other)
    length = last - first + 1
    if rng.random() < effort.swap_share:
        moved[first], moved[last] = route[last], route[first]
    elif rng.random() < effort.reversal_share:
        for i in range(length):
            moved[first + i] = route[last - i]
    else:
        block = 1 + _random_int_below(min(effort.longest_block, length - 1), rng)
        turn = block if one < other else length - block
        for i in range(length - turn):
            moved[first + i] = route[first + turn + i]
        for i in range(turn):
            moved[last + 1 - turn + i] = route[first + i]


@inlined
def _random_int_below(count: int, rng: np.random.Generator) -> int:
    """Draw a whole number from 0 to `count` − 1."""
    return int(rng.random() * count)


@inlined
def _copy(source: np.ndarray, target: np.ndarray) -> None:
    """Copy an array in a loop, since numba's slice assignment is slow to compile and to run."""
    for i in range(len(source)):
        target[i] = source[i]


@inlined
def _is_new(route: np.ndarray, keys: np.ndarray) -> bool:
    key, matches = key_of(route), 0
    for known in keys:
        matches += known == key
    return matches == 0
