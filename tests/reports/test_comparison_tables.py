"""Tests of a comparison's tables, on made-up objectives whose figures are worked out by hand."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from arptune.comparing.group_results import results_by_group
from arptune.execution.config import Config
from arptune.planning.comparison_plan import Contender
from arptune.reports.comparison_tables import instance_result_rows, mrpd_and_best_tables
from arptune.user_code.solver_lookup import find_solver
from tests.support.made_up import BLANK

OBJECTIVES = {
    "first": [110, 112, 120, 124, 150],
    "better": [100, 101, 105, 106, 109],
    "worse": [160, 161, 162, 163, 164],
    "mixed": [111, 113, 121, 125, 151],
}


def group_of(objectives=OBJECTIVES, instances=1, holm=False):
    """Instance i has the same objectives, times i + 1."""
    config, solver = Config("random", {}, "random", 9), find_solver("random")
    comparison = SimpleNamespace(
        instances=[SimpleNamespace(name=f"i{i}") for i in range(instances)],
        contenders=[
            Contender(label, "", config, len(own), solver=solver)
            for label, own in objectives.items()
        ],
        file=SimpleNamespace(holm=holm),
    )
    runs = [
        [
            replace(BLANK, objective=value * (i + 1), instance=f"i{i}")
            for value in own
            for i in range(instances)
        ]
        for own in objectives.values()
    ]
    return results_by_group(comparison, runs)[0]


def test_medians_deviations_and_marks():
    group = group_of(instances=2)
    mrpd, best = mrpd_and_best_tables(group, corrected=False)
    assert mrpd.header == ["instance", *OBJECTIVES]
    assert mrpd.rows[1:] == [
        ["i1", "20.00", "5.00 ▲", "62.00 ▼", "21.00"],
        ["mean", "20.00", "5.00", "62.00", "21.00"],
    ]
    assert best.rows[1] == ["i1", "220.0", "200.0", "320.0", "222.0"]
    assert mrpd.bold == best.bold == {(0, 2), (1, 2)}
    assert "better than “first”" in mrpd.note


@pytest.mark.parametrize(("holm", "factor"), [(False, 1), (True, 3)])
def test_p_values(holm, factor):
    rows = instance_result_rows([group_of(holm=holm)])
    assert [row["against_first"] for row in rows] == [None, "better", "worse", "no-difference"]
    assert [row["median"] for row in rows] == [120, 105, 162, 121]
    # Of the 252 ways to split ten ranks, 2 are as lopsided as a clean sweep, and 174 as U = 10.
    expected = [2 / 252 * factor] * 2 + [174 / 252]
    assert [row["p_value"] for row in rows] == [None, *map(pytest.approx, expected)]


def test_a_contender_in_another_setting_gets_no_mark():
    group = group_of()
    better = group.contenders[1]
    group.contenders[1] = replace(better, config=replace(better.config, budget=99))
    assert mrpd_and_best_tables(group, corrected=False)[0].rows[0][2:4] == ["5.00", "62.00 ▼"]


def test_the_side_of_a_mark_with_unequal_repeats():
    first, lower = list(range(100, 130)), [90, 91, 92, 93, 100.5, 104.5]
    objectives = {"first": first, "lower": lower, "higher": [229 - each for each in lower]}
    assert list(group_of(objectives).signs[0]) == [0, -1, 1]


@pytest.mark.parametrize(
    ("instances", "holm", "repeats", "is_hopeless"),
    [(7, True, 5, True), (6, True, 5, False), (7, False, 5, False), (1, False, 3, True)],
)
def test_a_table_says_when_no_difference_can_be_significant(instances, holm, repeats, is_hopeless):
    """A clean sweep has p = 2/252 with five repeats, and 2/20 with three."""
    objectives = {label: OBJECTIVES[label][:repeats] for label in ("first", "mixed")}
    note = mrpd_and_best_tables(group_of(objectives, instances, holm), holm)[0].note
    assert ("“mixed” cannot get a mark" in note) == is_hopeless
