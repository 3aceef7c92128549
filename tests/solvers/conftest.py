"""The fixture that the tests of the built-in solvers share."""

import pytest

from arptune.solver_interface.budget import Budget


@pytest.fixture
def evaluated(monkeypatch):
    log, evaluate = [], Budget.evaluate

    def logged(budget, route):
        log.append((list(route), evaluate(budget, route)))
        return log[-1][1]

    monkeypatch.setattr(Budget, "evaluate", logged)
    return log
