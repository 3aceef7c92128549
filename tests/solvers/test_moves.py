"""Tests of the moves that change a route."""

import pytest

from arptune.solvers import moves


@pytest.mark.parametrize(
    ("move", "arguments", "result"),
    [
        (moves.insertion, (1, 4), "acdebf"),
        (moves.swap, (4, 1), "aecdbf"),
        (moves.reversal, (4, 1), "aedcbf"),
        (moves.block, (2, 4, 2), "adebcf"),
        (moves.block, (4, 1, 3), "aefbcd"),
    ],
)
def test_moves(move, arguments, result):
    move(route := list("abcdef"), *arguments)
    assert "".join(route) == result
