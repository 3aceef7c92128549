"""Tests of comparisons in which finished studies are contenders."""

from pathlib import Path

import pytest

import arptune
from tests.support import FRESH, TINY, arptune_json, copy_of, write_study
from tests.support.draws import DRAWN, names, sizes_in
from tests.support.run_logs import log_rows, saved

pytestmark = pytest.mark.slow

QUIET = {"workers": 1, "progress": False}


def test_a_draw_avoids_the_training_instances_of_studies_and_of_exported_configs():
    train = {"instances": names()[:3]}
    study = arptune.tune(TINY | {"max_runs": 30, "train": train, "ablation": False}, **QUIET)
    study.export("tuned.toml")
    for entry in ({"study": "tiny"}, {"config": "tuned.toml"}):
        drawn = set(arptune.compare(DRAWN | {"contenders": [entry]}, **QUIET).table.instance)
        assert len(drawn) == 8
        assert drawn & set(names()) == set(names()[3:])


def test_a_studys_draw_is_like_its_test_and_shares_no_instance_with_it():
    study = arptune.tune(FRESH | {"max_runs": 40, "ablation": False}, **QUIET)
    answer = arptune_json("compare", "--study", "tiny", "--draw", 3)
    assert sorted(set(sizes_in(answer))) == [6, 8]
    assert {row["instance"] for row in answer["results"]}.isdisjoint(study.runs.instance)
    assert {(row["instances"], row["budget"]) for row in answer["overall"]} == {(6, 20)}
    other_size = arptune_json("compare", "--study", "tiny", "--draw", 2, "--size", 9)
    assert {row["instance"].partition("_")[0] for row in other_size["results"]} == {"synthetic:9"}


def test_a_study_alone_is_the_same_in_a_file_in_python_and_as_a_flag(finished, tmp_path):
    folder = copy_of(finished[0], tmp_path / "project")
    settings = {"repeats": 1, "contenders": [{"study": "small"}]}
    flag = arptune_json("compare", "--study", "small", "--repeats", 1, "--dir", folder)
    assert [row["contender"] for row in flag["overall"]] == ["small defaults", "small winner"]
    file = write_study("elsewhere", settings, "c.toml")
    assert arptune_json("compare", file, "--dir", folder)["results"] == flag["results"]
    table = arptune.compare(settings, dir=folder, **QUIET).table
    assert list(table["median"]) == [row["median"] for row in flag["results"]]


def test_beside_others_a_study_is_its_winner_and_lends_them_its_setting(finished, tmp_path):
    folder = copy_of(finished[0], tmp_path / "project")
    study = arptune.load_study("small", folder)
    contenders = [{"solver": "umm"}, {"study": "small", "label": "ours"}, {"config": study.config}]
    settings = {"sizes": [9], "draw": 5, "contenders": contenders}
    overall = arptune.compare(settings, dir=folder, **QUIET).overall
    assert list(overall.contender) == ["umm", "ours", "tuned umm"]
    assert set(zip(overall.init, overall.budget, strict=True)) == {("greedy", 40)}
    assert overall.score[0] != overall.score[1] == overall.score[2]
    with_a_log = [{"study": "small", "budget": 8}, {"runs": saved(log_rows())}]
    overall = arptune.compare({"contenders": with_a_log, "repeats": 2}, dir=folder, **QUIET).overall
    assert overall[["instances", "budget", "differs_in"]].values.tolist() == [
        [2, 8, ""],
        [2, 8, "init"],
    ]
    with pytest.raises(arptune.InputError, match="Give the study by its name, 'small'"):
        arptune.compare({"contenders": [{"study": study}]}, dir=folder)
    with pytest.raises(arptune.InputError, match=r"Unknown study 'smal'. Did you mean"):
        arptune.compare({"contenders": [{"study": "smal"}]}, dir=folder)


def test_a_study_of_a_solver_in_memory_and_in_a_storage_of_its_own():
    def search(budget, rng, tries):
        for _ in range(tries):
            budget.evaluate(rng.permutation(budget.n))

    solver, storage = arptune.Solver(search, [arptune.Integer("tries", 1, 1, 9)]), "sqlite:///a.db"
    arptune.tune(TINY | {"solver": solver, "max_runs": 60, "storage": storage}, **QUIET)
    settings = {"draw": 3, "contenders": [{"study": "tiny", "solver": solver}]}
    runs = arptune.compare(settings, storage=storage, **QUIET).runs
    assert list(runs.evaluations > 1) == [False, True] * 3
    assert not Path("optuna.db").exists()
