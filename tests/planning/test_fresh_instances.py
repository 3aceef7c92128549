"""Tests of studies that draw fresh training instances, and of their size exponent."""

from collections import Counter, defaultdict
from pathlib import Path

import optuna
import pytest

import arptune
from arptune.problem.instance_names import parse_instance_name
from tests.support import FRESH, TINY, read_plan, run_untracked, substance, write_study, write_table
from tests.support.listeners import StopAfter

PLANTED = "tests.own_solvers:planted"


def first_names(stage="search", **changes):
    plan = read_plan(write_study(".", FRESH, **changes))
    return [instance.name for instance, _ in plan.training_cases(stage, range(50))]


def test_every_round_and_stage_has_instances_of_its_own(study_of, tasks_run):
    study = study_of(FRESH, solver=PLANTED, budget=40, max_runs=400)
    assert study.outcome.ablation
    rounds = defaultdict(set)
    for trial in study.trials:
        rounds[trial.round].add(tuple(run.instance for run in trial.runs))
        assert len(set(Counter(run.size for run in trial.runs).values())) == 1
    assert {len(shared) for shared in rounds.values()} == {1}
    searched = [name for (names,) in rounds.values() for name in names]
    assert len(set(searched)) == len(searched) > 30

    used = {task.instance.name for task in tasks_run}
    assert len({parse_instance_name(name).seed for name in used}) == len(used) > len(searched) + 40
    tested = set(study.test_instances)
    assert max(parse_instance_name(name).seed for name in used - tested) < min(
        parse_instance_name(n).seed for n in tested
    )
    assert min(parse_instance_name(name).seed for name in used) > 73


def test_racing_draws_one_list_and_its_final_race_another(study_of, tasks_run):
    study = study_of(FRESH, sampler="tpe", max_runs=200)
    listed = [run.instance for run in study.trials[0].runs]
    assert len(set(listed)) == len(listed)
    for trial in study.trials:
        assert [run.instance for run in trial.runs] == listed[: len(trial.runs)]
    assert {task.instance.name for task in tasks_run} - {*listed, *study.test_instances}


def test_the_draws_follow_from_the_seed_and_shun_the_seeds_that_the_file_names():
    names = first_names()
    assert names[:2] == [
        "synthetic:6_1679107033",
        "synthetic:8_1679107034",
    ]  # stored studies resume by these
    assert set(names).isdisjoint(first_names(seed=1) + first_names("ablation"))
    other_sizes = first_names(train={"source": "synthetic", "sizes": [7]})
    assert {parse_instance_name(n).seed for n in names}.isdisjoint(
        parse_instance_name(n).seed for n in other_sizes
    )
    shunning = first_names(
        test={"instances": [f"synthetic:9_{parse_instance_name(names[3]).seed}"]}
    )
    assert [a == b for a, b in zip(names, shunning, strict=True)].count(False) == 1
    assert shunning[3] != names[3]


@pytest.mark.slow
@pytest.mark.parametrize("changes", [{}, {"sampler": "tpe"}], ids=["model", "racing"])
def test_a_study_on_fresh_instances_resumes_to_the_same_result(changes):
    settings = FRESH | {"test": {"max_runs": 200, "precision": 0.01}} | changes
    whole = run_untracked(settings, "whole")
    for stop in (StopAfter(3), StopAfter(stage="verdict")):
        with pytest.raises(KeyboardInterrupt):
            run_untracked(settings, "parts", workers=2, listeners=[stop])
    assert substance(run_untracked(settings, "parts")) == substance(whole)


def test_a_table_gives_fresh_instances_and_must_not_change():
    write_table(40)
    settings = FRESH | {"train": {"source": "rocks.csv", "sizes": [5]}, "max_runs": 40}
    study = run_untracked(settings)
    assert {parse_instance_name(name).source for name in study.test_instances} == {"rocks.csv"}
    write_table(41)
    with pytest.raises(arptune.InputError, match=r"orbits of \['rocks.csv'\] changed"):
        run_untracked(settings, max_runs=80)


@pytest.mark.parametrize(
    ("size", "message"),
    [(13, "Cannot draw 13 asteroids from .* only 12"), (5, "too few to keep drawing")],
)
def test_a_small_table_is_refused(size, message):
    write_table(12)
    with pytest.raises(arptune.InputError, match=message):
        arptune.tune(FRESH | {"train": {"source": "rocks.csv", "sizes": [size]}})
    assert [path.name for path in Path().iterdir()] == ["rocks.csv"]


def test_named_instances_of_a_small_table_still_get_a_test_that_is_fixed():
    write_table(12)
    train = {"source": "rocks.csv", "sizes": [5], "seeds": [1, 2]}
    test = read_plan(write_study(".", TINY, train=train, test=None)).test
    assert (len(test.instances), test.repeats) == (30, 10)


@pytest.mark.parametrize(
    ("changes", "is_searched"),
    [
        ({}, True),
        ({"solver": "fat-ea"}, True),
        ({"train": TINY["train"] | {"sizes": [5, 6]}}, True),
        ({"space": {"beta": 2, "d_ini_ratio": {"high": 0.6}}}, True),
        ({"train": TINY["train"]}, False),
        ({"sampler": "tpe"}, False),
        ({"space": {"d_ini_exponent": 1}}, False),
        ({"space": {"d_ini_ratio": 0.5}}, False),
        ({"space": {"d_ini": {"high": 5}}}, False),
    ],
    ids=str,
)
def test_when_the_exponent_is_searched(changes, is_searched):
    plan = read_plan(write_study(".", FRESH, **changes))
    assert ("d_ini_exponent" in plan.space.dimensions()) == is_searched


def test_a_study_tries_exponents_and_an_objective_does_not(study_of):
    assert len({trial.config.params["d_ini_exponent"] for trial in study_of(FRESH).trials}) > 5
    study = optuna.create_study()
    study.optimize(arptune.Objective("fat-rls", ["synthetic:5_1", "synthetic:6_2"], 5), 1)
    assert set(study.best_params) == {"d_ini_ratio", "beta", "k_ratio"}
