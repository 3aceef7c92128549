"""Tests of the search by a model: its rounds, and what it makes of awkward spaces."""

import numpy as np
import pytest

from arptune.reports.plots.model_effects import effect_blocks, is_visible_effect
from tests.support.searches import rounds_of

GRADED = "tests.own_solvers:graded"


def test_each_round_has_fresh_common_tasks_and_the_defaults(study_of):
    study = study_of(max_runs=600)
    *rounds, final = rounds_of(study)
    tasks = [{tuple((r.instance, r.seed) for r in t.runs) for t in own} for own in rounds_of(study)]
    assert {len(own) for own in tasks} == {1}
    everything = [case for (own,) in tasks for case in own]
    assert len(everything) == len(set(everything))
    assert {len(own) for own in rounds[:-1]} == {12}
    assert all(own[0].config == study.trials[0].config for own in [*rounds, final])
    assert [trial for trial in study.trials if trial.is_comparable_across_study] == final
    assert study.outcome.race.runs_used == sum(len(t.runs) for t in final) <= 0.06 * 600


@pytest.mark.slow
def test_the_effects_and_the_choice_come_from_one_model(study_of):
    study = study_of(solver="tests.own_solvers:planted", max_runs=1200, budget=40)
    x, y = study.outcome.findings.effects
    assert (x.parameter, is_visible_effect(x), is_visible_effect(y)) == ("x", True, False)
    _, _, importance, curves, _ = effect_blocks(study, study.outcome.findings)
    assert importance.png[:4] == curves.png[:4] == b"\x89PNG"
    assert (x.chosen, x.default) == (study.winner.config.params["x"], 0.2)
    curve = dict(zip(x.values, x.differences, strict=True))
    assert min(curve, key=lambda value: curve[value].difference) == pytest.approx(
        x.chosen, abs=0.03
    )
    estimate = study.outcome.findings.estimates[study.winner.number]
    assert curve[0.2].difference == pytest.approx(-estimate.difference, rel=0.1)


def test_a_list_of_solvers_is_ranked(study_of):
    study = study_of(solver=["tests.own_solvers:flat", "random", "beam"], max_runs=500)
    ranking = study.outcome.findings.ranking
    assert [each.config.solver for each in ranking] == ["beam", "random", "tests.own_solvers:flat"]
    assert ranking[0].config == study.winner.config
    assert ranking[0].estimate.difference < ranking[1].estimate.difference < -5


def test_whole_stepped_listed_and_fixed_parameters_keep_to_their_values(study_of):
    space = {
        "m_ini": {"low": 2, "high": 9, "step": 3},
        "ratio": [0.05, 0.2],
        "mass": 0.8,
        "start_distance": {"low": 0.1, "high": 0.4, "step": 0.1},
        "final_distance": {"low": 2.0, "high": 2.0},
    }
    study = study_of(solver="umm", space=space, max_runs=300)
    configs = [t.config.params for t in study.trials if t.config != study.trials[0].config]
    assert {name: {params[name] for params in configs} for name in space} == {
        "m_ini": {2, 5, 8},
        "ratio": {0.05, 0.2},
        "mass": {0.8},
        "start_distance": {0.1, 0.2, 0.3, 0.4},
        "final_distance": {2.0},
    }


@pytest.mark.parametrize("space", [{"x": 0.1, "y": 0.9}, {"x": [0.1], "y": [0.9]}], ids=str)
def test_an_enqueued_config_outside_the_space_can_win(study_of, space):
    best = {"x": 0.7, "y": 0.3}
    study = study_of(solver=GRADED, space=space, enqueue=[best, {"x": 0.0}], max_runs=400)
    assert study.winner.config.params == best


def test_failures_steer_the_search_away_and_never_win(study_of):
    study = study_of(solver="tests.own_solvers:cliff", max_runs=900, budget=100)
    failed = [trial.state == "failed" for trial in study.trials]
    assert np.mean(failed[:24]) > 0.3 > 0.2 > np.mean(failed[-60:])
    assert 0.35 < study.winner.config.params["x"] <= 0.6
    assert [e is None for e in study.outcome.findings.estimates] == failed
