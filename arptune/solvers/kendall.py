"""Kendall distances: how many pairs of asteroids two routes visit in opposite order.

A route's signature holds, for each asteroid, the set of those visited before it, as bits. Two
signatures differ in two bits for each such pair.
"""

import numpy as np

from arptune.problem.compiler import compiled


def signature_words(n: int) -> int:
    """The number of 64-bit words in the signature of a route of n asteroids."""
    return n * ((n + 63) // 64)


@compiled
def write_precedence_signature(route: np.ndarray, signature: np.ndarray) -> None:
    """Write the route's signature into `signature`."""
    n = len(route)
    for word in range(len(signature) // n):
        before = np.uint64(0)
        for body in route:
            signature[word * n + body] = before
            if body >> 6 == word:
                before |= np.uint64(1) << np.uint64(body & 63)


@compiled
def bit_count(x: np.uint64) -> np.int64:
    """The number of bits that are set."""
    # LLVM recognises this as its population count.
    x = x - ((x >> np.uint64(1)) & np.uint64(0x5555555555555555))
    x = (x & np.uint64(0x3333333333333333)) + ((x >> np.uint64(2)) & np.uint64(0x3333333333333333))
    x = (x + (x >> np.uint64(4))) & np.uint64(0x0F0F0F0F0F0F0F0F)
    return np.int64((x * np.uint64(0x0101010101010101)) >> np.uint64(56))


@compiled
def distance(signature: np.ndarray, others: np.ndarray, row: int) -> np.int64:
    """The Kendall distance between a signature and the one in that row of `others`."""
    bits = np.int64(0)
    for word in range(len(signature)):
        bits += bit_count(signature[word] ^ others[row, word])
    return bits >> 1


@compiled
def shuffle(route: np.ndarray, rng: np.random.Generator) -> None:
    """Put the route into a uniformly random order, in place."""
    for i in range(1, len(route)):
        j = int(rng.random() * (i + 1))
        route[i], route[j] = route[j], route[i]


@compiled
def farthest(signatures: np.ndarray, n: int, draws: int, rng: np.random.Generator) -> np.ndarray:
    """Of some random routes, the one whose nearest signature is farthest."""
    route, signature = np.arange(n), np.empty(signatures.shape[1], np.uint64)
    best, best_gap = route.copy(), np.int64(-1)
    for _ in range(draws):
        shuffle(route, rng)
        write_precedence_signature(route, signature)
        gap = np.int64(n * n)
        for row in range(len(signatures)):
            gap = min(gap, distance(signature, signatures, row))
            if gap <= best_gap:
                break
        if gap > best_gap:
            best, best_gap = route.copy(), gap
    return best
