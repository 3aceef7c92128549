"""Tests that a study's method.txt describes what really ran."""

from dataclasses import replace

import pytest

from arptune.execution.task import Failure
from arptune.reports.tuning_method import procedure_of, study_result_text, tuning_method
from arptune.tuning.verdict import judge_results
from tests.support import FRESH, TINY

CHOICES = {
    "space": {"x": {"choices": [0.2, 0.5, 0.7]}, "y": 0.3},
    "solver": "tests.own_solvers:graded",
}


def method_of(*studies):
    method = tuning_method(list(map(procedure_of, studies)), list(map(study_result_text, studies)))
    return " ".join(method.paragraphs)


@pytest.mark.parametrize(
    ("changes", "true", "false"),
    [
        (CHOICES | {"sampler": "grid"}, ["points of a grid", "A paired t-test"], ["Optuna"]),
        (
            {"sampler": "tpe", "pruner": "none"},
            ["The TPE sampler of Optuna", "Akiba et al. (2019)", "final race"],
            ["stop the runs of a poor config"],
        ),
        ({"sampler": "random", "pruner": "median"}, ["The median pruner of Optuna"], ["t-test"]),
        (
            {"max_runs": 120},
            ["Thompson sampling", "final race"],
            ["Optuna", "that we had specified"],
        ),
        ({"max_runs": 40}, ["none was proposed by a model"], ["Thompson"]),
        (
            {"enqueue": [{"beta": 3.0}]},
            ["the defaults and 1 config that we had specified"],
            ["failed"],
        ),
        ({"trials": 1}, ["no room for a search", "found no other config"], ["race", "pairs"]),
        (
            {"test": {"source": "synthetic", "sizes": [5, 6], "seeds": [21], "repeats": 2}},
            ["with n = 5 and 6", "share asteroids", "4 pairs of runs", "too few for an interval"],
            ["95%"],
        ),
        (
            {"test": {"max_runs": 80}, "solver": "tests.own_solvers:flat"},
            [
                "chosen from the spread",
                "Johnson (1978)",
                "40 pairs of runs",
                "on 40 unseen instances",
            ],
            ["Stein", "share asteroids"],
        ),
        (
            FRESH | {"solver": "tests.own_solvers:bad_default"},
            ["search tried failed", "40 pairs of runs on 40 instances", "defaults failed 40 of 40"],
            ["95%"],
        ),
    ],
)
def test_the_method_says_what_ran_and_nothing_else(study_of, changes, true, false):
    text = method_of(study_of(TINY | {"ablation": False} | changes))
    assert [words for words in true if words not in text] == [], text
    assert [words for words in false if words in text] == [], text


def test_the_search_space_is_given_in_words(study_of):
    text = method_of(study_of(TINY | {"ablation": False} | CHOICES))
    assert "x was one of 0.2, 0.5, 0.7; y was fixed at 0.3" in text
    space = {"x": {"low": 0.1, "high": 1, "log": True}, "y": {"low": 0, "high": 1, "step": 0.5}}
    text = method_of(study_of(TINY | {"ablation": False} | CHOICES | {"space": space}))
    assert "x was varied from 0.1 to 1.0 on a log scale" in text
    assert "y was varied from 0.0 to 1.0 in steps of 0.5" in text


def test_the_challengers_test_is_given_where_the_defaults_stay(study_of):
    study = study_of(FRESH, solver="tests.own_solvers:at_its_best", budget=40, max_runs=400)
    text = method_of(study)
    assert "kept the defaults: tests.own_solvers:at_its_best with x = 0.7" in text
    assert "The test made 40 pairs of runs. The challenger" in text


def test_a_winner_that_fails_its_test_is_called_worse(study_of):
    study = study_of(FRESH, solver="tests.own_solvers:planted", budget=40, max_runs=300)
    default = study.outcome.test.default_runs
    failed = judge_results([default, [Failure("boom")] * len(default)], won=True)
    study.outcome = replace(study.outcome, test=failed)
    assert "failed 40 of 40 test runs. The defaults failed no run, so" in method_of(study)


def test_every_release_and_every_exception_among_the_cells_is_named(study_of):
    one, other = (study_of(TINY, ablation=False, max_runs=runs) for runs in (40, 120))
    first = other.trials[0]
    other.trials[0] = replace(first, runs=[replace(run, release="0.1.0") for run in first.runs])
    text = method_of(one, other)
    assert f"made with arptune 0.1.0 and {first.runs[0].release}." in text
    assert "In 1 of the 2 studies, the configs were spread evenly over the search space" in text
