"""Tests of the pykep engine, and of what works when pykep is not installed."""

import sys

import pytest

import arptune
from arptune.problem import pykep_engine
from arptune.problem.instance_names import load_instance_data
from arptune.problem.pykep_check import certify

BELT = load_instance_data("synthetic:40_1")


def test_solvers_run_on_the_pykep_engine(pykep):
    ours, theirs = (arptune.load_instance("synthetic:5_1", engine=e) for e in ("native", "pykep"))
    for solver in ("greedy", "fat-rls", "beam"):
        a, b = (arptune.solve(instance, solver, budget=8) for instance in (ours, theirs))
        assert (a.route, a.objective) == (b.route, pytest.approx(b.objective, rel=1e-4))
        assert b.objective == theirs.evaluate(b.route).objective
    assert "pykep" not in sys.modules


def test_without_pykep_only_its_features_are_missing(monkeypatch, caplog):
    monkeypatch.setattr(pykep_engine, "find_spec", lambda name: None)
    with pytest.raises(arptune.InputError, match="pykep is not installed"):
        load_instance_data("synthetic:3_1", engine="pykep")
    assert certify([(BELT, range(40))]) is None
    assert "could not be checked with pykep" in caplog.text
