"""Tests of how a budget counts a solver's evaluations."""

import pytest

import arptune
from arptune.solver_interface.account import Account, BudgetSpent
from arptune.solver_interface.budget import Budget

INSTANCE = arptune.load_instance("synthetic:12_1")


def test_the_budget_counts_repeats_and_refuses_one_too_many():
    budget = Budget(Account(INSTANCE.problem, 3, informed=True))
    assert budget.evaluate(range(12)) == budget.evaluate(range(12))
    assert (budget.used, budget.remaining) == (3, 0)
    with pytest.raises(BudgetSpent):
        budget.evaluate(range(12))
