"""Tests of the range that is reported around each tuned value, and of whether the value matters."""

import re
from dataclasses import replace

import pytest

from arptune.reports.config_table import config_table
from arptune.reports.failing_values import failing_values
from arptune.reports.tuned_values import tuned_values, tuned_values_at_size, winner_ranges
from arptune.reports.value_range import TunedValue
from arptune.stores.records import Effect, Estimate
from tests.support import FRESH, TINY

GRADED = FRESH | {"solver": "tests.own_solvers:graded", "budget": 40, "max_runs": 1200}


def value_costing(costs, listed=False, error=0.4, **more):
    """x = 3 is chosen from 1 to 5."""
    differences = [Estimate(cost, error * bool(cost)) for cost in costs]
    effect = Effect("x", [1, 2, 3, 4, 5], listed, False, 3, 1, differences)
    return TunedValue("x", 3, 1, effect, **more)


@pytest.mark.parametrize(
    ("costs", "listed", "ends", "words"),
    [
        ([3, 0.5, 0, -0.4, 1.5], False, (2, 4), "2 to 4"),
        ([3, 3, 0, 3, 3], False, (3, 3), "3 (every other value was worse)"),
        ([0.5, 3, 0, 0.5, 3], False, (3, 4), "3 to 4, or 1"),
        ([3, 0.5, 0, -1, -2], False, (2, 3), "2 to 3; 4 to 5 is likely better"),
        ([0.5, 3, 0, 3, 3], True, (1, 3), "1, 3"),
        ([0.5, 3, 0, 3, -3], True, (1, 3), "1, 3; 5 is likely better"),
    ],
)
def test_a_range_is_the_unbroken_stretch_that_is_neither_worse_nor_better(
    costs, listed, ends, words
):
    tuned = value_costing(costs, listed)
    assert (tuned.range, tuned.range_text()) == (ends, words)


def test_a_range_of_real_numbers_ends_halfway_to_the_first_that_is_ruled_out():
    tuned = value_costing([3, 3, 0, 0.5, 0.5], failing=[5])
    assert replace(tuned, effect=replace(tuned.effect, continuous=True)).range == (2.5, 4)


def test_a_sure_but_tiny_gain_does_not_split_a_range():
    costs = [3, 3, 0, -0.2, 0.05]
    assert value_costing(costs, error=0.05, noise=3).range == (3, 5)
    assert value_costing(costs, error=0.05, noise=1).range == (3, 3)


def test_no_value_is_ruled_out_unless_some_value_differs_clearly():
    assert value_costing([0.9, 0.9, 0, 0.9, 0.9]).range == (1, 5)
    assert value_costing([0.9, 0.9, 0, 0.9, 1.1]).range == (3, 3)


@pytest.mark.parametrize(
    ("cost", "error", "noise", "words"),
    [
        (0.1, 0.1, 4, "any value (effect at most 0.40 points)"),
        (-0.1, 0.1, 4, "any value (effect at most 0.40 points)"),
        (0.1, 3, 4, "unknown (too few runs)"),
        (1e-9, 1e-8, 1e-6, "unknown (too few runs)"),  # every run tied
        (0, 0, 4, "any value (no effect)"),
    ],
)
def test_an_effect_that_is_not_found_is_bounded_only_by_enough_runs(cost, error, noise, words):
    tuned = value_costing([cost, cost, 0, cost, cost], error=error, noise=noise)
    assert (tuned.range, tuned.range_text()) == ((1, 5), words)


def test_a_range_does_not_bridge_values_that_are_ruled_out(study_of):
    settings = GRADED | {"solver": "tests.own_solvers:good_at_both_ends", "ablation": False}
    texts = []
    for seed in range(3):
        (x,) = tuned_values(study_of(settings, seed=seed, max_runs=900))
        assert not any(low < 0.5 < high for low, high in x.stretches("alike"))
        texts.append(x.range_text())
    assert any(", or " in text for text in texts), texts


@pytest.mark.parametrize("sampler", ["tpe", "model"])
def test_a_range_holds_no_value_at_which_the_solver_always_fails(study_of, sampler):
    study = study_of(TINY, solver="tests.own_solvers:fails_when_large", sampler=sampler)
    x, y = tuned_values(study)
    assert x.range[1] <= 0.7
    assert re.search(r"; no trial succeeded within \S+ to 1$", x.range_text())
    assert not y.failing


def test_a_grid_of_few_values_rules_out_the_one_that_its_runs_show_to_be_bad(study_of):
    space = {"x": {"choices": [0.1, 0.69, 0.7]}, "y": 0.5}
    settings = FRESH | {"solver": "tests.own_solvers:planted", "sampler": "grid", "space": space}
    for seed in range(3):
        study = study_of(settings, seed=seed, budget=40, max_runs=200, ablation=False)
        assert winner_ranges(study)["x"] == (0.69, 0.7)


def test_failures_are_blamed_on_the_parameter_that_explains_the_most():
    numbers = Effect("x", [1, 2, 3, 4, 5, 6], False, False, 1, 1, [])
    words = Effect("mode", ["a", "b", "c"], True, False, "a", "a", [])
    worked = [{"x": 1, "mode": "a"}, {"x": 4, "mode": "b"}, {"x": 6, "mode": "b"}]
    in_a_gap = [{"x": 2, "mode": "a"}, {"x": 3, "mode": "b"}]
    of_a_mode = [{"x": 5, "mode": "c"}, {"x": 1, "mode": "c"}]
    by_chance = [{"x": 4, "mode": "a"}]
    found = failing_values([numbers, words], worked, in_a_gap + of_a_mode + by_chance)
    assert found == {"x": [2, 3], "mode": ["c"]}


@pytest.mark.slow
def test_ranges_hold_a_known_optimum_and_are_narrow(study_of):
    found = [winner_ranges(study_of(GRADED, seed=seed, ablation=False)) for seed in range(4)]
    pairs = [(own[name], best) for own in found for name, best in (("x", 0.7), ("y", 0.3))]
    assert sum(low <= best <= high for (low, high), best in pairs) >= 7
    assert max(high - low for (low, high), _ in pairs) < 0.5


def test_the_ranges_are_around_the_defaults_where_they_stay(study_of):
    study = study_of(FRESH, solver="tests.own_solvers:at_its_best", budget=40, max_runs=400)
    assert study.kept_defaults
    x, _ = tuned_values(study)
    assert (x.effect.chosen, x.matters) == (0.7, True)
    assert config_table(study).header == ["", "default", "plausible range", "challenger"]


def test_the_summary_speaks_of_d_ini_and_k_at_each_size(study_of):
    study = study_of(FRESH, max_runs=300)
    rows = {row[0]: row[1:] for row in config_table(study).rows}
    assert list(rows)[:5] == [
        "d_ini at n = 6",
        "d_ini at n = 8",
        "beta",
        "k at n = 6",
        "k at n = 8",
    ]
    assert [rows[f"d_ini at n = {n}"][0] for n in (6, 8)] == ["3", "4"]
    for n in (6, 8):
        d_ini, _, k = tuned_values_at_size(study, n)
        assert (d_ini.effect.values, k.effect.values) == (list(range(1, n)), list(range(1, n + 1)))
        assert d_ini.range[0] <= d_ini.value == d_ini.effect.chosen <= d_ini.range[1]
        assert d_ini.range_text() in rows[f"d_ini at n = {n}"]


def test_defaults_that_stay_have_ranges_by_the_names_in_the_space(study_of):
    space = {"d_ini": {"high": 6}, "k": {"high": 7}}
    studies = (study_of(TINY, space=space, seed=seed) for seed in range(20))
    study = next(each for each in studies if each.kept_defaults)
    assert set(winner_ranges(study)) == {"d_ini", "beta", "k"}
    assert [each.effect.chosen for each in tuned_values_at_size(study, 7)] == [3, 1.2, 7]


def test_a_parameter_that_cannot_change_a_run_has_no_effect(study_of):
    study = study_of(TINY, space={"d_ini": 1}, max_runs=200)  # so that beta shapes nothing
    beta = next(each for each in tuned_values(study) if each.name == "beta")
    assert (beta.range_text(), set(beta.effect.differences)) == (
        "any value (no effect)",
        {Estimate(0, 0)},
    )
