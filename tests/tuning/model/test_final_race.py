"""Tests of the final race, which decides whether the model's answer replaces the defaults."""

from types import SimpleNamespace

import numpy as np
import pytest

from arptune.execution.config import Config
from arptune.stores.records import Estimate, Trial
from arptune.tuning.model.final_race import decide_winner
from arptune.tuning.model.surrogate import Surrogate
from tests.support.made_up import scoring

GRADED = "tests.own_solvers:graded"


def finalist(number, scores):
    runs = [scoring(score, instance) for instance, score in enumerate(scores)]
    config = Config("s", {"x": number}, "random", 1)
    return Trial(number, number, config, "complete", "", runs, len(runs), len(runs), 0, 0, 0)


# With a noise of 2, the mean of eight differences has a standard error of 1.
@pytest.mark.parametrize(
    ("modelled", "raced", "wins"),
    [
        ((-0.3, 1), [-0.3] * 8, False),  # together -0.3 ± 0.71
        ((-0.3, 1), [-0.5] * 8, True),  # -0.4 ± 0.71
        ((-0.6, 1), [0.5] * 8, True),  # the model is sure enough, and together they gain
        ((-0.4, 1), [0.3] * 8, False),
        ((-0.6, 1), [0.7] * 8, False),  # together they lose
        ((2, 2), [-1.1] * 8, True),  # the race weighs four times as much: -0.48 ± 0.89
        ((2, 2), [-1.0] * 8, False),  # -0.4 ± 0.89
        ((0, 1), [-9, 7] * 4, False),  # a noisy race, ± 3.02: -0.10 ± 0.95
        ((-9, 1), [-9] * 2, False),  # too few instances
        ((-9, 1), [-9] * 3, True),
    ],
)
def test_the_final_race_weighs_the_model_and_its_own_runs(modelled, raced, wins):
    model = SimpleNamespace(
        posterior=SimpleNamespace(noise=2), estimates=lambda _: [Estimate(*modelled)]
    )
    race = decide_winner([finalist(0, [5] * len(raced)), finalist(1, np.add(raced, 5))], model)
    assert (race.winner, race.challenger, race.runs_used) == (int(wins), 1, 2 * len(raced))
    assert race.finalists[1].difference == pytest.approx(np.mean(raced))


def test_an_answer_that_fails_the_final_race_leaves_the_defaults(study_of, monkeypatch):
    from arptune.tuning.model import final_race

    def untried(model):
        return [model.plan.config("tests.own_solvers:cliff", {"x": 0.7, "y": 0.3})]

    monkeypatch.setattr(final_race, "best_configs", untried)
    study = study_of(solver="tests.own_solvers:cliff", space={"x": {"low": 0.0, "high": 0.6}})
    assert (study.kept_defaults, study.outcome.race.challenger) == (True, None)
    assert "over the edge" in study.outcome.race.finalists[1].failure


@pytest.mark.slow
def test_the_final_race_can_overrule_the_model(study_of, monkeypatch):
    from arptune.stores.records import Estimate
    from arptune.tuning.model import final_race

    bad = {"x": 0.0, "y": 1.0}
    monkeypatch.setattr(final_race, "best_configs", lambda model: [model.plan.config(GRADED, bad)])
    for error, kept in ((0.01, False), (1.9, True)):
        hope = Estimate(-1, error)
        monkeypatch.setattr(Surrogate, "estimates", lambda _, configs, h=hope: [h] * len(configs))
        assert study_of(solver=GRADED, budget=200, max_runs=400).kept_defaults == kept
