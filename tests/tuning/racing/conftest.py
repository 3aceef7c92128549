"""The fixture that the tests of racing's samplers and pruners share."""

import pytest

from arptune.execution.task import Run


@pytest.fixture
def negate_scores(monkeypatch):
    score = Run.score.fget
    return lambda: monkeypatch.setattr(Run, "score", property(lambda run: -score(run)))
