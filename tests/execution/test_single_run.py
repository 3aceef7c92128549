"""Tests of what a solver's author is told when a run fails or stops at a breakpoint."""

import random

import pytest

from tests.support.tasks import results_of


def test_a_failure_is_placed_in_the_users_own_file_and_not_in_a_library():
    def search(budget, rng):
        random.choice([])

    (failure,) = results_of(search)
    assert f"at test_single_run.py, line {search.__code__.co_firstlineno + 1}" in failure.reason


@pytest.mark.parametrize("call", ["breakpoint()", "import pdb; pdb.set_trace()"])
def test_a_breakpoint_says_how_to_debug(call):
    (failure,) = results_of(lambda budget, rng: (exec(call), budget.start(rng)))
    assert "Debug one run with arptune.solve" in failure.reason
