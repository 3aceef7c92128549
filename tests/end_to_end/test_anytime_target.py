"""Tests of studies with `target = "anytime"`, which scores a run over its whole budget."""

import itertools
import json
import tomllib
from pathlib import Path

import pytest

import arptune
from arptune.execution.config import Config
from arptune.execution.task import Task, run_task
from arptune.problem.instance_names import load_instance_data
from tests.support import FRESH, arptune_cli, mlflow_runs, run_untracked, write_study

LATE = FRESH | {"solver": "tests.own_solvers:late_bloomer", "budget": 60, "max_runs": 400}


def test_the_score_is_the_mean_best_so_far_even_after_an_early_stop():
    instance = load_instance_data("synthetic:3_1")
    routes = sorted(itertools.permutations(range(3)), key=lambda r: instance.evaluate(r).objective)
    best, middle, worst = (instance.evaluate(routes[i]).objective for i in (0, 2, 5))
    solver = arptune.Solver(lambda budget, rng: budget.evaluate_many(routes[i] for i in (2, 5, 0)))
    config = Config("scripted", {}, "random", 10)
    run = run_task(Task(config, instance, 0, "anytime"), solver)
    assert best < middle < worst
    assert run.objective == best
    assert run.score == pytest.approx(100 * ((2 * middle + 8 * best) / 10 / run.greedy - 1))
    assert run_task(Task(config, instance, 0), solver).score == run.final_score != run.score


@pytest.mark.parametrize("search", [{}, {"sampler": "grid"}], ids=["model", "racing"])
def test_the_two_targets_choose_differently(study_of, search):
    final, anytime = (study_of(LATE | search, target=target) for target in ("final", "anytime"))
    assert [study.winner.config.params["pace"] for study in (final, anytime)] == ["late", "early"]
    assert [study.outcome.test.verdict for study in (final, anytime)] == ["better", "better"]


@pytest.mark.slow
def test_every_output_names_the_target(tmp_path):
    done = arptune_cli("tune", write_study(".", FRESH, target="anytime"), "--json")
    assert json.loads(done.stdout)["target"] == "anytime"
    assert "(the anytime score)" in done.stderr
    assert "Test results (anytime scores)" in done.stderr
    assert "anytime" in arptune_cli("list").stdout
    assert tomllib.loads(arptune_cli("export", "tiny").stdout)["provenance"]["target"] == "anytime"
    study = arptune.load_study("tiny")
    assert "anytime score" in study.summary
    assert "(the anytime score)" in Path(study.report()).read_text()
    runs = mlflow_runs(tmp_path, "tiny", "trial") + mlflow_runs(tmp_path, "tiny", "study")
    assert {run.data.tags["arptune.target"] for run in runs} == {"anytime"}
    said = arptune_cli("compare", "--study", "tiny", "--repeats", 1).stderr
    assert "tuned for the target anytime" in said
    with pytest.raises(arptune.InputError, match="target: was 'anytime', is now 'final'"):
        run_untracked(FRESH)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [({"solver": ["fat-rls", "beam"]}, "beam is a grey-box solver"), ({"budget": 1}, "only one")],
)
def test_it_is_refused_where_it_has_no_meaning(changes, reason):
    with pytest.raises(arptune.InputError, match=reason):
        arptune.tune(FRESH | {"target": "anytime"} | changes)
