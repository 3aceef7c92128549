"""Keeps the route prefixes that a run has flown in a tree, so that only new legs are solved.

The tree is two arrays with a row for each node. A row of `links` is (body, first child, next
sibling), where 0 means no child or sibling. A row of `sums` is (date of arrival, cost so far). Node
0 is the start at Earth. It has no sibling, so `links[0, 2]` counts the other nodes.
"""

import numpy as np

from arptune.problem.compiler import inlined


@inlined
def longest_prefix(route: np.ndarray, links: np.ndarray) -> tuple[int, int]:
    """Return the length and the node of the longest prefix of `route` that is in the tree.

    If the tree might have no room for the route, it is emptied first.
    """
    if links[0, 2] + len(route) >= len(links):
        links[0, 1], links[0, 2] = 0, 0
    node = 0
    for depth in range(len(route)):
        child = links[node, 1]
        while child and links[child, 0] != route[depth]:
            child = links[child, 2]
        if not child:
            return depth, node
        node = child
    return len(route), node


@inlined
def add_leg(
    links: np.ndarray, sums: np.ndarray, node: int, body: int, leg: tuple[float, float, float]
) -> int:
    """Add a leg from `node` to `body` to the tree, and return the new node.

    `leg` is its cost, wait and transit.
    """
    links[0, 2] += 1
    child = links[0, 2]
    links[child, 0], links[child, 1], links[child, 2] = body, 0, links[node, 1]
    links[node, 1] = child
    sums[child, 0] = sums[node, 0] + leg[1] + leg[2]
    sums[child, 1] = sums[node, 1] + leg[0]
    return child
