"""Tests that bad names of instances and bad routes are refused."""

import pytest

import arptune


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["10-42"], "Unknown instance"),
        ([""], "Unknown instance"),
        (["a\0b"], "Unknown instance"),
        (["synthetic:0_1"], "from 1 to 2,000"),
        (["synthetic:99999999999_1"], "from 1 to 2,000"),
        (["synthetic:5_1", 0.0], "tolerance"),
        (["synthetic:5_1", float("nan")], "tolerance"),
        (["synthetic:5_1", 1e-4, "pykpe"], "Did you mean 'pykep'"),
    ],
)
def test_bad_instances(arguments, message):
    with pytest.raises(arptune.InputError, match=message):
        arptune.load_instance(*arguments)


@pytest.mark.parametrize(
    "route", [[0, 1], [0, 1, 1], [1, 2, 3], [0, 1, -1], [0, 1, 2.0], "012", None, [0, 1, 2, 0]]
)
def test_bad_routes(route):
    with pytest.raises(arptune.InputError, match="permutation"):
        arptune.load_instance("synthetic:3_1").evaluate(route)
