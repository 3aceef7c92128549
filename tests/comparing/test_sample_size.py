"""Tests of the advice on how many instances a comparison needs."""

import math
import re

import numpy as np
import pytest

from arptune.comparing.overall import compute_overall_scores
from arptune.reports.overall_sentence import instance_draw_size_needed, overall_sentence
from arptune.reports.overall_tables import overall_results
from tests.support import arptune_cli, arptune_json
from tests.support.draws import sizes_in
from tests.support.made_up import comparison_of, noisy


@pytest.mark.slow
def test_the_advice_on_more_instances_can_be_followed():
    common = "compare", "--solver", "random", "--solver", "fat-rls", "--budget", 5
    named = [word for seed in range(8) for word in ("--instance", f"synthetic:6_{seed}")]
    said = arptune_cli(*common, *named, "--repeats", 2).stdout
    needed = re.search(r"it would take about (\d+) instances", said)[1]
    flags = re.search(rf"give (--draw {needed} .*) in place of --instance", said)[1]
    answer = arptune_json(*common, *flags.replace(needed, "3", 1).split())
    assert [row["runs"] for row in answer["results"]] == [2] * 6
    assert set(sizes_in(answer)) == {6}


def test_the_instances_needed_follow_the_textbook_formula():
    """A mean of 0.1 standard deviations takes (1.96 + 0.84)² / 0.1² = 785 instances."""
    noise = np.random.default_rng(0).normal(size=50)
    differences = (noise - noise.mean()) / noise.std(ddof=1) - 0.1
    _, groups = comparison_of({"a": np.zeros(50), "b": differences}, sizes=(3, 4))
    assert "it would take about 790 instances to have an 80% chance" in overall_sentence(groups[0])
    assert overall_results(groups)["pairs"][0]["instances_needed"] == 790
    assert instance_draw_size_needed(groups) == 395
    _, groups = comparison_of({"a": np.zeros(8), "b": [1, -1, 2, -2, 3, -3, 4, -4]})
    assert "more than 10,000 instances" in overall_sentence(groups[0])
    assert (
        overall_results(groups)["pairs"][0]["instances_needed"]
        is instance_draw_size_needed(groups)
        is None
    )
    assert "would take" not in overall_sentence(comparison_of(noisy("ab", 30, step=3))[1][0])


def test_the_instances_needed_among_many_do_show_the_difference_four_times_in_five():
    rng, scores = np.random.default_rng(1), noisy("abc", 60, step=0.35)
    scores["c"] = scores["c"] + 3
    group = comparison_of(scores)[1][0]
    assert "the observed difference between “a” and “b”" in overall_sentence(group)
    needed, pilot = group.overall.instances_needed(0, 1), group.overall.scores
    assert 120 <= needed < math.inf
    assert group.overall.instances_needed(0, 2) is None
    larger = (rng.choice(pilot, needed) for _ in range(200))
    # Holm's method tests this last pair at a milder level than the estimate allows for.
    assert (
        np.mean([compute_overall_scores(each, each, [0, 1, 2]).signs[0, 1] < 0 for each in larger])
        > 0.75
    )
