"""Tests of whole studies under both searches, on solvers whose best values are known."""

from pathlib import Path

import pytest

from arptune.reports import study_summary
from arptune.reports.config_export import winner_or_trial_document
from arptune.reports.plots.model_effects import is_visible_effect
from arptune.reports.tables import Table
from tests.support import RACING, TINY, has_raced

FLAT, PLANTED = "tests.own_solvers:flat", "tests.own_solvers:planted"
both_searches = pytest.mark.parametrize("search", [TINY, RACING], ids=["model", "racing"])


@pytest.mark.slow
def test_parameters_that_do_nothing_are_seldom_found_better(study_of):
    test = TINY["test"] | {"seeds": list(range(21, 31)), "repeats": 1}
    studies = [study_of(solver=FLAT, seed=seed, test=test, ablation=False) for seed in range(200)]
    better = sum(study.outcome.test.verdict == "better" for study in studies)
    replaced = sum(not study.kept_defaults for study in studies)
    clear = sum(any(map(is_visible_effect, study.outcome.findings.effects)) for study in studies)
    print(f"Of 200: better in {better}, defaults replaced in {replaced}, an effect in {clear}")
    assert better <= 10
    assert clear <= 20
    assert replaced > 50  # so that the verdict had the chance to be wrong


@pytest.mark.slow
@both_searches
@pytest.mark.parametrize("seed", range(2))
def test_a_planted_optimum_is_found_and_explained(study_of, search, seed):
    study = study_of(search, solver=PLANTED, seed=seed, max_runs=1500, budget=40, test=None)
    assert study.winner.config.params["x"] == pytest.approx(0.7, abs=0.05)
    assert study.outcome.test.verdict == "better"
    x, *others = study.outcome.ablation
    assert (x.change[0], x.interval[1] < 0) == ("x", True)
    assert all(step.difference == 0 for step in others)
    assert len(set(study.test_instances)) == len(study.outcome.test.tuned_runs) == 750


@both_searches
def test_the_test_instances_are_unseen_and_every_run_is_counted(study_of, tasks_run, search):
    train = {"source": "synthetic", "sizes": [5, 6, 7], "seeds": [1, 2, 3]}
    study = study_of(search, train=train, max_runs=300, ablation=False)
    names, used = [task.instance.name for task in tasks_run], study.outcome.runs_used
    assert set(names[:used]) == set(study.design.train)
    assert set(names[used:]) == set(study.design.test.instances)
    assert len(names) - used == study.outcome.extra_runs
    for trial in study.trials:
        assert [run.size for run in trial.runs] == [5, 6, 7] * (len(trial.runs) // 3)
    defaults = {"d_ini_ratio": 0.5, "beta": 1.2, "k_ratio": 1, "d_ini_exponent": 1}
    assert study.trials[0].config.params == defaults


@pytest.mark.slow
@both_searches
@pytest.mark.parametrize("max_runs", [4, 11, 50, 333])
def test_max_runs_is_honoured(study_of, search, max_runs):
    outcome = study_of(search, max_runs=max_runs).outcome
    assert 0.8 * max_runs <= outcome.runs_used <= max_runs
    assert outcome.race.runs_used > 0


@pytest.mark.slow
@both_searches
@pytest.mark.parametrize("trials", [1, 2, 4, 7, 40])
def test_trials_is_honoured(study_of, search, trials):
    assert len(study_of(search, max_runs=None, trials=trials).trials) == trials


@pytest.mark.slow
@pytest.mark.parametrize("racing", [None, {"tasks_per_trial": 8}], ids=["model", "racing"])
def test_a_timeout_ends_the_search_and_leaves_a_race(study_of, racing):
    study = study_of(solver="tests.own_solvers:slow", max_runs=10**6, timeout=3.0, racing=racing)
    assert study.trials[-1].search_seconds >= 3 * 0.5
    assert 0 < study.outcome.race.runs_used < study.outcome.runs_used < 400
    assert study.outcome.extra_runs < 200


@both_searches
def test_the_solver_can_be_searched_and_starts_enqueued(study_of, search):
    Path("mine.json").write_text('{"solver": "fat-rls", "params": {"beta": 50}}')
    study = study_of(
        search,
        solver=["random", "fat-rls", "beam"],
        space={"beam": {"time_weight": 0}},
        enqueue=[{"solver": "beam", "candidates": 3}, "mine.json"],
        max_runs=400,
    )
    first = [trial.config for trial in sorted(study.trials, key=lambda trial: trial.proposal)[:5]]
    assert [config.solver for config in first] == ["random", "fat-rls", "beam", "beam", "fat-rls"]
    assert (first[3].params["candidates"], first[4].params["beta"]) == (3, 50)
    assert all(("beta" in t.config.params) == (t.config.solver == "fat-rls") for t in study.trials)
    assert study.winner.config.solver == "beam"
    assert study.outcome.ablation[0].change == "solver = beam"
    assert winner_or_trial_document(study)["provenance"]["grey_box"]


@both_searches
def test_when_the_defaults_stay_the_challenger_is_shown_and_tested(study_of, search):
    space = {"x": {"low": 0.0, "high": 0.1}, "y": 0.5}
    study = study_of(search, solver="tests.own_solvers:graded", space=space, budget=200, test=None)
    test, challenger = study.outcome.test, study.losing_challenger
    assert (study.kept_defaults, test.verdict, test.interval) == (True, "no-difference", None)
    assert challenger.config.params["x"] <= 0.1
    assert 0 < test.challenger.interval[0] < test.challenger.difference
    assert test.challenger.difference == pytest.approx(test.challenger.score - test.default)
    assert "rules out any gain" in test.sentence

    blocks = study_summary.summary_blocks(study, study.outcome)
    values, scores, config = (block for block in blocks if isinstance(block, Table))
    assert values.rows == [["tests.own_solvers:graded", "0.2", "0.5"]]
    assert config.header == ["", "default", "challenger"]
    assert ["x", "0.2", f"{challenger.config.params['x']:.4g}"] in config.rows
    assert scores.rows[-1][3] == f"{test.challenger.difference:+.2f}"
    own, other = (
        winner_or_trial_document(study, n)["provenance"] for n in (None, challenger.number)
    )
    assert (own["verdict"], "interval" in own) == ("no-difference", False)
    assert (other["verdict"], other["study_verdict"]) == ("untested", "no-difference")
    assert own["challenger_interval"] == other["challenger_interval"] == [*test.challenger.interval]


@both_searches
def test_repeats_of_a_solver_without_randomness_are_no_evidence(study_of, search):
    study = study_of(search, solver="beam", train={"instances": ["synthetic:12_1"]}, max_runs=200)
    assert min(trial.score for trial in study.trials) < study.trials[0].score  # there is a lure
    assert study.kept_defaults
    assert study.outcome.race.p_value in (None, 0.5, 1)
    assert not [trial for trial in study.trials if "p = " in trial.reason]


@pytest.mark.parametrize("sampler", ["model", "tpe", "random", "qmc", "cmaes", "grid"])
def test_configs_that_behave_alike_never_run_the_same_task(study_of, tasks_run, sampler):
    """At n = 7 these ratios mean a d_ini of 2, 3 or 4, and the defaults' 3 is among them."""
    space = {"d_ini_ratio": {"low": 0.3, "high": 0.7}, "beta": 1.2, "k_ratio": 1.0}
    study = study_of(sampler=sampler, space=space, max_runs=400, ablation=False)
    runs = [
        (int(task.config.params["d_ini_ratio"] * 7), task.instance.name, task.seed)
        for task in tasks_run
    ]
    assert len(runs) == len(set(runs))
    assert {d_ini for d_ini, _, _ in runs} == {2, 3, 4}
    assert len(study.trials) == 3 if has_raced(study) else len(study.trials) < 40


def test_beta_makes_no_new_config_where_it_has_nothing_to_shape(study_of):
    space = {"d_ini": 1, "k": [2, 5], "beta": {}}
    study = study_of(sampler="tpe", space=space, max_runs=400)
    assert sorted(trial.config.params.get("k", 7) for trial in study.trials) == [2, 5, 7]
