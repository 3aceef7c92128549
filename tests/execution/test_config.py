"""Tests that a config that picks its values by size works wherever another config does."""

import re
from pathlib import Path

import pytest

import arptune
from tests.support import (
    FRESH,
    TINY,
    arptune_cli,
    arptune_json,
    mlflow_runs,
    read_plan,
    write_study,
)

SMALL, LARGE = {"d_ini": 5, "beta": 2.0}, {"d_ini": 2, "beta": 2.0}
FILE = {
    "format_version": 2,
    "solver": "fat-rls",
    "budget": 30,
    "by_size": {"6": SMALL, "10": LARGE},
}


@pytest.fixture
def config():
    return arptune.load_config(write_study(".", FILE, "sized.toml"))


def test_the_nearest_size_counts_and_every_config_has_the_method(config):
    assert [config.params_at(n)["d_ini"] for n in (1, 7, 8, 9, 500)] == [5, 5, 5, 2, 2]
    assert config.params == {"beta": 2.0, "k_ratio": 1.0}
    plain = arptune.load_config("umm-informed")
    assert plain.params_at(17) == plain.params
    with pytest.raises(arptune.InputError, match="The size must be"):
        config.params_at(0)


@pytest.mark.slow
def test_solve_and_compare_run_each_sizes_values(config, tmp_path):
    sized = {"synthetic:7_1": SMALL, "synthetic:11_1": LARGE}
    contest = arptune.compare(
        {"instances": list(sized), "repeats": 2, "contenders": [{"config": config}]},
        workers=1,
        progress=False,
    )
    for row in contest.runs.itertuples():
        expected = arptune.solve(row.instance, "fat-rls", 30, row.seed, params=sized[row.instance])
        assert row.route == expected.route
        assert (
            arptune.solve(row.instance, "sized.toml", seed=row.seed).improvements
            == expected.improvements
        )
    (run,) = mlflow_runs(tmp_path, "comparison", "contender")
    assert (run.data.metrics["d_ini_by_size/n7"], run.data.metrics["d_ini_by_size/n11"]) == (5, 2)
    arptune_cli("export", "--run", run.info.run_id, "-o", "again.json")
    assert arptune.load_config("again.json") == config

    solved = arptune_json("solve", "synthetic:11_1", "--config", "sized.toml", "--param", "k=3")
    assert solved["params"] == LARGE | {"k": 3}


@pytest.mark.slow
def test_a_study_enqueues_the_values_of_its_own_sizes(config):
    def enqueued(settings):
        plan = read_plan(write_study(".", settings, enqueue=["sized.toml"]))
        return [start.params["d_ini"] for start in plan.starts[1:]]

    assert enqueued(TINY) == [5]
    assert enqueued(FRESH | {"train": {"source": "synthetic", "sizes": [6, 7, 12]}}) == [5, 2]
    study = arptune.tune(TINY | {"enqueue": [config], "max_runs": 30}, workers=1, progress=False)
    assert study.trials.params_d_ini[1] == 5


def test_yaml_may_have_bare_numbers_for_sizes(config):
    sizes = "by_size:\n  6: {d_ini: 5}\n  10: {d_ini: 2}"
    Path("sized.yaml").write_text("solver: fat-rls\nbudget: 30\nparams: {beta: 2}\n" + sizes)
    assert arptune.load_config("sized.yaml") == config


@pytest.mark.parametrize(
    ("by_size", "message"),
    [
        ({}, "by_size is empty"),
        ({"ten": SMALL}, "Each key of by_size must be a whole number"),
        ({"6": SMALL, "06": LARGE}, "the size 6 twice"),
        ({"6": 5}, "by_size.6 must be a table"),
        ({"6": {"beta": 0}}, "beta must be"),
    ],
    ids=str,
)
def test_bad_ones(by_size, message):
    with pytest.raises(arptune.InputError, match=re.escape(message)):
        arptune.load_config(write_study(".", FILE, "sized.toml", by_size=by_size))
