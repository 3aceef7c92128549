"""Tests of the warning that a winner lies at an end of its searched range."""

import re

import pytest

import arptune
from arptune.tuning.range_edges import range_edges_reached
from tests.support import FRESH, TINY, arptune_cli, read_plan, write_study

GRADED = FRESH | {"solver": "tests.own_solvers:graded", "budget": 40, "max_runs": 1200}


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
    assert [(edge.parameter, edge.end) for edge in range_edges_reached(plan, winner)] == edges


@pytest.mark.slow
def test_an_answer_at_an_edge_is_warned_of_and_python_has_the_ranges(caplog):
    settings = GRADED | {"space": {"x": {"high": 0.45}}, "max_runs": 600}
    said = arptune_cli("tune", write_study(".", settings)).stdout
    assert "Warning: x = 0.45 is the upper end of its searched range" in said
    assert re.search(r"(?m)^y +0.5 +\S+ +\S+ to \S+ *$", said)
    study = arptune.tune("study.toml", progress=False)
    assert "x = 0.45 is the upper end" in caplog.text
    assert study.ranges["x"][1] == 0.45
    effects = study.effects
    assert list(effects.columns) == ["parameter", "value", "effect", "error"]
    of_x = effects[effects.parameter == "x"].set_index("value")
    assert of_x.effect[0.45] == 0 < 3 * of_x.error[0] < of_x.effect[0]
