"""Comparisons on freshly drawn instances, and studies as contenders."""

import math
import re
from pathlib import Path

import numpy as np
import pytest

import arptune
from arptune.comparing.overall import overall_of
from arptune.reports.overall_sentence import draw_needed, overall_sentence
from arptune.reports.overall_tables import overall_results
from arptune.reports.plots.comparison_plots import comparison_figure
from tests.support import FRESH, TINY, arptune_cli, arptune_json, copy_of, write_study
from tests.support.made_up import comparison_of, noisy
from tests.support.run_logs import log_rows, planned, saved

QUIET = {"workers": 1, "progress": False}
DRAWN = {"source": "synthetic", "sizes": [7, 5], "draw": 4}
RANDOM = {"solver": "random"}


def names(**keys):
    return [instance.name for instance in planned(RANDOM, **DRAWN | keys).instances]


def sizes_in(answer):
    return [int(re.search(r"(\d+)_", row["instance"])[1]) for row in answer["results"]]


def test_a_draw_has_so_many_instances_of_each_size_and_one_run_on_each():
    comparison = planned(RANDOM, {"solver": "fat-rls", "repeats": 2}, **DRAWN)
    assert [instance.n for instance in comparison.instances] == [5, 7] * 4
    assert [contender.repeats for contender in comparison.contenders] == [1, 2]
    assert planned(RANDOM, **DRAWN, repeats=3).contenders[0].repeats == 3
    assert planned(RANDOM, instances=["synthetic:5_1"]).contenders[0].repeats == 30
    assert len({name.partition("_")[2] for name in names()}) == 8
    assert names(draw=9)[:8] == names()
    assert set(names(seed=1)).isdisjoint(names())


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"seeds": [1]}, "`draw` makes fresh instances, and `seeds` names them"),
        ({"instances": ["10_42"]}, "`instances` names them"),
        ({"sizes": []}, "`draw` needs the sizes"),
        ({"draw": 0}, "draw must be greater than or equal to 1"),
        ({"draw": 6000}, "12,000 instances; the limit is 10,000"),
        ({"draw": None}, "or give `draw`"),
    ],
)
def test_a_draw_that_cannot_be_made(keys, message):
    with pytest.raises(arptune.InputError, match=message):
        names(**keys)


def test_flags_draw_and_override_a_files_instances():
    common = "--solver", "random", "--budget", 5
    flags = "--source", "synthetic", "--size", 7, "--size", 5, "--draw", 4
    answer = arptune_json("compare", *common, *flags)
    assert [row["instance"] for row in answer["results"]] == names()
    file = write_study(".", {"instances": ["synthetic:7_1", "synthetic:5_1"]}, "named.toml")
    assert arptune_json("compare", file, *common, "--draw", 4)["results"] == answer["results"]
    both = arptune_cli("compare", *common, "--instance", "synthetic:5_1", "--draw", 2, status=2)
    assert "Give one or the other" in both.stderr


def test_the_advice_on_more_instances_can_be_followed():
    common = "compare", "--solver", "random", "--solver", "fat-rls", "--budget", 5
    named = [word for seed in range(8) for word in ("--instance", f"synthetic:6_{seed}")]
    said = arptune_cli(*common, *named, "--repeats", 2).stdout
    needed = re.search(r"it would take about (\d+) instances", said)[1]
    flags = re.search(rf"give (--draw {needed} .*) in place of --instance", said)[1]
    answer = arptune_json(*common, *flags.replace(needed, "3", 1).split())
    assert [row["runs"] for row in answer["results"]] == [2] * 6
    assert set(sizes_in(answer)) == {6}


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
    with pytest.raises(arptune.InputError, match="Give a study by its name, 'small'"):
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


def test_many_instances_with_one_run_each_are_plotted_by_size():
    scores = {"a": np.arange(40.0), "b": np.arange(40.0) - [2, 5] * 20}
    (group,) = comparison_of(scores, sizes=(3, 4))[1]
    curves, boxes = (comparison_figure(group, kind).axes for kind in ("convergence", "box"))
    ends = [[line.get_ydata()[-1] for line in axes.lines] for axes in curves]
    assert np.allclose(ends, [[19, 17], [20, 15]])
    assert [axes.lines[-1].get_ydata()[0] for axes in boxes] == [-2, -5]


def test_the_instances_needed_follow_the_textbook_formula():
    """A mean of 0.1 standard deviations takes (1.96 + 0.84)² / 0.1² = 785 instances."""
    noise = np.random.default_rng(0).normal(size=50)
    differences = (noise - noise.mean()) / noise.std(ddof=1) - 0.1
    _, groups = comparison_of({"a": np.zeros(50), "b": differences}, sizes=(3, 4))
    assert "it would take about 790 instances to have an 80% chance" in overall_sentence(groups[0])
    assert overall_results(groups)["pairs"][0]["instances_needed"] == 790
    assert draw_needed(groups) == 395
    _, groups = comparison_of({"a": np.zeros(8), "b": [1, -1, 2, -2, 3, -3, 4, -4]})
    assert "more than 10,000 instances" in overall_sentence(groups[0])
    assert overall_results(groups)["pairs"][0]["instances_needed"] is draw_needed(groups) is None
    assert "would take" not in overall_sentence(comparison_of(noisy("ab", 30, step=3))[1][0])


def test_the_instances_needed_among_many_do_show_the_difference_four_times_in_five():
    rng, scores = np.random.default_rng(1), noisy("abc", 60, step=0.35)
    scores["c"] = scores["c"] + 3
    group = comparison_of(scores)[1][0]
    assert "like the one between a and b" in overall_sentence(group)
    needed, pilot = group.overall.instances_needed(0, 1), group.overall.scores
    assert 120 <= needed < math.inf
    assert group.overall.instances_needed(0, 2) is None
    larger = (rng.choice(pilot, needed) for _ in range(200))
    # Holm's method tests this last pair at a milder level than the estimate allows for.
    assert np.mean([overall_of(each, each, [0, 1, 2]).signs[0, 1] < 0 for each in larger]) > 0.75
