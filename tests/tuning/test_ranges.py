"""How sure a tuned value is: its range, whether it matters, and the edges of the search."""

import re

import pytest

import arptune
from arptune.reports.config_table import config_table
from arptune.reports.tuned_values import TunedValue, ranges_of, tuned_values, values_at
from arptune.stores.records import Effect, Estimate
from arptune.tuning.edges import edges_of
from tests.support import FRESH, TINY, arptune_cli, read_plan, write_study

GRADED = FRESH | {"solver": "tests.own_solvers:graded", "budget": 40, "max_runs": 1200}


@pytest.mark.parametrize(
    ("costs", "listed", "ends", "words"),
    [
        ([3, 0.5, 0, -0.4, 1.5], False, (2, 4), "anything from 2 to 4"),
        ([0.5, 0.5, 0, 0.5, 0.5], False, (1, 5), "does not matter"),
        ([3, 3, 0, 3, 3], False, (3, 3), "no other value"),
        ([0.5, 3, 0, 3, 3], True, (1, 3), "any of 1, 3"),
    ],
)
def test_a_range_holds_what_is_not_clearly_worse(costs, listed, ends, words):
    differences = [Estimate(cost, 0.4 * bool(cost)) for cost in costs]
    tuned = TunedValue("x", 3, 1, Effect("x", [1, 2, 3, 4, 5], listed, False, 3, 1, differences))
    assert (tuned.range, tuned.sureness()) == (ends, words)


def test_ranges_hold_a_known_optimum_and_are_narrow(study_of):
    found = [ranges_of(study_of(GRADED, seed=seed, ablation=False)) for seed in range(4)]
    pairs = [(own[name], best) for own in found for name, best in (("x", 0.7), ("y", 0.3))]
    assert sum(low <= best <= high for (low, high), best in pairs) >= 7
    assert max(high - low for (low, high), _ in pairs) < 0.5


def test_the_ranges_are_around_the_defaults_where_they_stay(study_of):
    study = study_of(FRESH, solver="tests.own_solvers:at_its_best", budget=40, max_runs=400)
    assert study.kept_defaults
    x, _ = tuned_values(study)
    assert (x.effect.chosen, x.matters) == (0.7, True)
    assert config_table(study).header == ["", "default", "range", "challenger"]


def test_the_summary_speaks_of_d_ini_and_k_at_each_size(study_of):
    study = study_of(FRESH, max_runs=300)
    rows = {row[0]: row[1:] for row in config_table(study).rows}
    assert list(rows)[1:6] == [
        "d_ini at n = 6",
        "d_ini at n = 8",
        "beta",
        "k at n = 6",
        "k at n = 8",
    ]
    assert [rows[f"d_ini at n = {n}"][0] for n in (6, 8)] == ["3", "4"]
    for n in (6, 8):
        d_ini, _, k = values_at(study, n)
        assert (d_ini.effect.values, k.effect.values) == (list(range(1, n)), list(range(1, n + 1)))
        assert d_ini.range[0] <= d_ini.value == d_ini.effect.chosen <= d_ini.range[1]
        assert d_ini.sureness() in rows[f"d_ini at n = {n}"]


def test_defaults_that_stay_have_ranges_by_the_names_in_the_space(study_of):
    space = {"d_ini": {"high": 6}, "k": {"high": 7}}
    studies = (study_of(TINY, space=space, seed=seed) for seed in range(20))
    study = next(each for each in studies if each.kept_defaults)
    assert set(ranges_of(study)) == {"d_ini", "beta", "k"}
    assert [each.effect.chosen for each in values_at(study, 7)] == [3, 1.2, 7]


def test_a_parameter_that_cannot_change_a_run_does_not_matter(study_of):
    study = study_of(TINY, space={"d_ini": 1}, max_runs=200)  # so that beta shapes nothing
    beta = next(each for each in tuned_values(study) if each.name == "beta")
    assert (beta.sureness(), set(beta.effect.differences)) == ("does not matter", {Estimate(0, 0)})


@pytest.mark.parametrize(
    ("space", "values", "edges"),
    [
        ({}, {"beta": 10.0}, [("beta", "high")]),
        ({}, {"beta": 1.0, "k_ratio": 1.0, "d_ini_ratio": 1.0}, []),  # the parameters' own limits
        ({}, {"d_ini_ratio": 0.05}, []),  # d_ini is 1 already
        ({"d_ini": {"low": 2, "high": 6}}, {"d_ini": 6}, []),  # n − 1
        ({"d_ini": {"low": 2, "high": 5}}, {"d_ini": 5}, [("d_ini", "high")]),
        ({"d_ini": {"low": 2, "high": 5}}, {"d_ini": 2}, [("d_ini", "low")]),
        ({"d_ini": {"low": 2, "high": 5}}, {"d_ini": 3}, []),
        ({"beta": {"low": 1, "high": 4, "step": 2}}, {"beta": 3.0}, [("beta", "high")]),
        ({"beta": {"low": 2, "high": 4}}, {}, []),  # the default lies outside
    ],
    ids=str,
)
def test_edges(space, values, edges):
    plan = read_plan(write_study(".", TINY, space=space))
    winner = plan.config("fat-rls", plan.space.complete("fat-rls", values))
    assert [(edge.parameter, edge.end) for edge in edges_of(plan, winner)] == edges


def test_an_answer_at_an_edge_is_warned_of_and_python_has_the_ranges(caplog):
    settings = GRADED | {"space": {"x": {"high": 0.45}}, "max_runs": 600}
    said = arptune_cli("tune", write_study(".", settings)).stdout
    assert "Warning: x = 0.45 is the upper end of its searched range" in said
    assert re.search(r"(?m)^y +0.5 +\S+ +anything from \S+ to \S+ *$", said)
    study = arptune.tune("study.toml", progress=False)
    assert "x = 0.45 is the upper end" in caplog.text
    assert study.ranges["x"][1] == 0.45
    effects = study.effects
    assert list(effects.columns) == ["parameter", "value", "effect", "error"]
    of_x = effects[effects.parameter == "x"].set_index("value")
    assert of_x.effect[0.45] == 0 < 3 * of_x.error[0] < of_x.effect[0]
