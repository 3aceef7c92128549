"""Tests of a comparison's result over all instances."""

import itertools
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from arptune.comparing.anytime import anytime_score, attainment_curve
from arptune.comparing.overall import compute_overall_scores
from arptune.reports.overall_sentence import short_verdicts_text
from arptune.reports.overall_tables import (
    comparison_summary_text,
    overall_results,
    overall_table,
    pair_and_size_tables,
)
from tests.support.made_up import BLANK, comparison_of, noisy


def overall(scores):
    return compute_overall_scores(scores, scores, list(range(scores.shape[1])))


@pytest.mark.slow
def test_ranks_and_tests_equal_those_of_other_packages():
    """On tables so large that their approximations hold. test_significance.py has small ones."""
    import pingouin
    import scikit_posthocs

    decisions = []
    for seed in range(50):
        rng = np.random.default_rng(seed)
        shape = rng.choice([24, 30, 40, 60]), rng.integers(3, 6)
        scores = (2 * rng.normal(size=shape) + 2 * rng.normal(size=shape[1])).round()
        scores[0, 1] = scores[0, 0]  # so that every table has a tie
        frame, ours = pd.DataFrame(scores), overall(scores)
        assert ours.mean_ranks == pytest.approx(frame.rank(axis=1).mean().to_numpy())
        friedman_p = pingouin.friedman(frame)["p_unc"].item()
        assert ours.friedman_p == pytest.approx(friedman_p)
        theirs = scikit_posthocs.posthoc_wilcoxon(list(scores.T), p_adjust="holm").to_numpy()
        assert np.nan_to_num(ours.p_values, nan=1) == pytest.approx(theirs)
        assert ((ours.signs != 0) == ((theirs < 0.05) & (friedman_p < 0.05))).all()
        means = scores.mean(axis=0)
        assert (ours.signs * (means[:, None] - means) >= 0).all()
        decisions += list(ours.signs[np.triu_indices(shape[1], 1)])

        joined = {pair for each in ours.cliques() for pair in itertools.permutations(each, 2)}
        alike = {
            pair for pair in itertools.permutations(range(shape[1]), 2) if not ours.signs[pair]
        }
        assert joined == alike
    assert min(map(decisions.count, (-1, 0, 1))) > 30


@pytest.mark.slow
def test_equal_contenders_are_seldom_told_apart():
    claims = []
    for seed in range(1000):
        rng = np.random.default_rng(seed)
        instances, contenders = rng.integers(15, 60), rng.integers(2, 6)
        difficulty = rng.normal(scale=10, size=(instances, 1))
        scores = difficulty + rng.standard_t(4, size=(instances, contenders))
        claims.append(overall(scores.round(1)).signs.any())
    print(f"{np.mean(claims):.1%} of 1,000 tables claim a difference")
    assert 0.01 < np.mean(claims) <= 0.06


def test_the_figures_of_a_table_that_is_worked_out_by_hand():
    scores = {"first": [0, 0, 0, 0], "other": [-3, 0, -5, 4]}
    _, groups = comparison_of(scores, sizes=(3, 4))
    results = overall_results(groups)
    first, other = results["overall"]
    assert (first["difference"], first["wins"], first["mean_rank"]) == (None, None, 1.625)
    assert (other["score"], other["difference"], other["mean_rank"]) == (-1, -1, 1.375)
    assert (other["low"], other["high"], other["p_value"]) == (None, None, 0.75)
    assert (other["wins"], other["ties"], other["losses"]) == (2, 1, 1)
    assert (first["anytime_score"], other["anytime_score"]) == pytest.approx((5, 4))
    by_size = [(r["size"], r["difference"], r["wins"]) for r in results["overall_by_size"][1::2]]
    assert by_size == [(3, -4, 2), (4, 2, 0)]
    cells = ["other", "-1.00", "-1.00", "–", "1.38", "2/1/1", "+4.00"]
    assert overall_table(groups[0]).rows[1] == cells


def test_two_contenders_get_the_interval_of_their_difference():
    _, (group,) = comparison_of({"first": [0] * 6, "other": [-1, -3] * 3})
    assert overall_table(group).rows[1][2:4] == ["-2.00 ▲", "-3.42 to -0.58"]
    assert "share asteroids" not in overall_table(group).note


def test_five_wins_are_not_significant_however_many_ties_join_them():
    """Five wins and no loss have p = 2 / 32, and Holm's method multiplies that by three pairs."""
    _, groups = comparison_of({"a": [0] * 14, "b": [-1, -2, -3, -4, -5] + [0] * 9, "c": [0] * 14})
    row = overall_results(groups)["overall"][1]
    assert (row["wins"], row["ties"], row["p_value"]) == (5, 9, pytest.approx(3 * 2 / 32))
    assert "no two differ on more than 5 of the 14 instances" in comparison_summary_text(groups)


@pytest.mark.parametrize(
    ("scores", "verdict"),
    [
        ({"a": [1, 2, 3]}, "nothing to compare"),
        ({"a": [1, 2], "b": [0, 0]}, "too few instances to tell"),
        ({"a": [1] + [0] * 9, "b": [0] * 10}, "too few instances without a tie to tell"),
        (noisy("ab", 20, 0), "no significant difference"),
        (noisy("ab", 20, 3), "a is better than b"),
        (noisy("abc", 20, -3), "c is better than a and b"),
    ],
)
def test_the_short_verdict_names_no_winner_that_the_test_did_not_find(scores, verdict):
    assert short_verdicts_text(comparison_of(scores)[1]) == verdict


@pytest.mark.parametrize(
    ("scores", "words"),
    [
        ({"a": [1, 2, 3]}, "“a” is the only contender"),
        ({"a": [1], "b": [2]}, "too few instances to tell which contender is better overall"),
        ({"a": [1], "b": [2], "c": [3]}, "needs at least 7 instances, and this comparison has 1"),
        (dict.fromkeys("abc", range(20)), "All contenders have the same mean score on every"),
        (noisy("ab", 20, -3), "points better than “a”, on 20 instances of 3 asteroids (95%"),
        (noisy("ab", 20, 3), "points worse than “a”, on 20 instances of 3 asteroids (95%"),
        (noisy("ab", 20, 0), "The comparison found no clear difference. “b” is "),
        (noisy("abc", 6, 9), "too few instances"),
        (noisy("abc", 7, -9), "“c” has the best mean rank. It is significantly better than each"),
        (noisy("abc", 20, 0), "no two contenders differ significantly (Friedman's test, p = "),
        (
            noisy("ab", 20, 0) | {"c": np.full(20, 9)},
            "significantly better than “c”, but its lead over “b” could be chance",
        ),
    ],
)
def test_the_sentence(scores, words):
    assert words in comparison_summary_text(comparison_of(scores)[1])


def test_a_contender_in_another_setting_is_described_and_not_tested():
    _, (group,) = comparison_of(noisy("abcd", 20, -5), d={"init": "greedy"})
    *_, alike, unlike = overall_results([group])["overall"]
    assert (alike["against_first"], unlike["against_first"], unlike["p_value"]) == (
        "better",
        None,
        None,
    )
    assert (unlike["wins"], unlike["mean_rank"], unlike["differs_in"]) == (20, 1, "init")
    assert ["▲" in row[2] for row in overall_table(group).rows] == [False, True, True, False]
    assert len(pair_and_size_tables(group)[0].rows) == 3
    summary = comparison_summary_text([group])
    assert "“c (random start)” has the best mean rank." in summary
    assert "covers only the contenders with the start and budget of “a (random start)”" in summary
    _, groups = comparison_of(noisy("ab", 20, -5), b={"budget": 99})
    assert comparison_summary_text(groups).startswith("Nothing is tested")


def test_the_sentence_on_two_contenders_gives_no_sign():
    _, groups = comparison_of({"a": [0] * 6, "b": [-1, -3] * 3}, sizes=(3, 4))
    assert comparison_summary_text(groups) == (
        "“b” is 2.00 points better than “a”, on 6 instances of 3 and 4 asteroids (95% interval: "
        "0.58 to 3.42 points better). The interval does not include zero, so the gain is unlikely "
        "to be chance."
    )


def test_the_whole_budget():
    early = replace(BLANK, improvements=[(1, 150.5), (3, 100.0)])  # scores of 50.5 and 0
    late = replace(BLANK, improvements=[(4, 90.0)])
    evaluations, shares = attainment_curve([early, late], 4)
    assert list(evaluations) == [1, 2, 3, 4]
    assert shares * 2 * 151 == pytest.approx([50, 50, 101, 101 + 111])
    assert list(attainment_curve([late], 4)[0]) == [4]
    assert anytime_score([early], 4) == pytest.approx(25.25)
    assert np.isnan(anytime_score([early, late], 4))
