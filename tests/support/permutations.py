"""Plain definitions on permutations, which the solvers' fast versions are checked against."""

import numpy as np

from arptune.solvers import kendall


def precedences(route):
    place = np.argsort(route)
    return (place[:, None] < place)[np.triu_indices(len(route), 1)].astype(float)


def inversions(a, b):
    return int(np.abs(precedences(a) - precedences(b)).sum())


def signatures(routes):
    rows = np.empty((len(routes), kendall.signature_words(len(routes[0]))), np.uint64)
    for route, row in zip(routes, rows, strict=True):
        kendall.write_precedence_signature(route, row)
    return rows
