"""Tests of how a user's values become a solver's arguments, and of which are refused."""

import math

import pytest

import arptune
from arptune.solver_interface.values import complete_params
from arptune.solvers import fat_rls

INSTANCE = arptune.load_instance("synthetic:12_1")


@pytest.mark.parametrize(
    ("params", "n", "d_ini", "k"),
    [
        ({}, 15, 7, 15),
        ({}, 1, 1, 1),
        ({"d_ini_ratio": 1, "k_ratio": 0}, 10, 9, 1),
        ({"d_ini_ratio": 0.29}, 100, 29, 100),
        ({"d_ini_ratio": 0.2, "d_ini_exponent": -1}, 10, 8, 10),
        ({"d_ini_ratio": 0.2, "d_ini_exponent": -1}, 40, 2, 40),
        ({"d_ini": 3, "k_ratio": 0.5}, 10, 3, 5),
        ({"d_ini": 14, "k": 15}, 10, 9, 10),
    ],
)
def test_what_shares_mean_at_a_size(params, n, d_ini, k):
    assert fat_rls.at_size(complete_params(fat_rls.SOLVER, params), n) == {
        "d_ini": d_ini,
        "beta": 1.2,
        "k": k,
    }


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"solver": "fatrls"}, "Did you mean 'fat-rls'"),
        ({"solver": "math:pi"}, "not a solver"),
        ({"solver": "no_such_module:x"}, "Cannot load"),
        ({"params": {"bta": 2}}, "Did you mean 'beta'"),
        ({"params": {"beta": 0.5}}, "from 1 to 100"),
        ({"params": {"beta": math.nan}}, "from 1 to 100"),
        ({"params": {"beta": True}}, "from 1 to 100"),
        ({"params": {"k": 2.5}}, "whole number"),
        ({"params": {"k": 3, "k_ratio": 0.5}}, "not both"),
        ({"budget": 0}, "budget"),
        ({"solver": "cego", "budget": 5001}, "5,000"),
        ({"seed": -1}, "seed"),
        ({"init": "gredy"}, "Did you mean 'greedy'"),
    ],
)
def test_bad_settings(settings, message):
    with pytest.raises(arptune.InputError, match=message):
        arptune.solve(INSTANCE, **{"solver": "fat-rls"} | settings)
