"""Tests of beam search against its definition."""

import itertools
import math

import arptune
from arptune.problem.native_engine import NativeEngine

INSTANCE = arptune.load_instance("synthetic:12_1")


def test_a_wide_beam_finds_the_optimum_of_a_small_instance():
    instance = arptune.load_instance("synthetic:6_2")
    best = min(instance.evaluate(route).objective for route in itertools.permutations(range(6)))
    assert arptune.solve(instance, "beam", 2000, params={"candidates": 6}).objective == best


def test_the_narrowest_beam_is_greedy():
    run = arptune.solve(INSTANCE, "beam", 1, params={"look_ahead_days": 0})
    assert run.route == arptune.solve(INSTANCE, "greedy").route


def test_beam_pays_for_every_leg(monkeypatch):
    legs, solve_legs = [], NativeEngine.solve_legs

    def counted(engine, origins, *rest):
        legs.append(len(origins))
        return solve_legs(engine, origins, *rest)

    monkeypatch.setattr(NativeEngine, "solve_legs", counted)
    assert 45 <= arptune.solve(INSTANCE, "beam", 50).evaluations == math.ceil(sum(legs) / 12) <= 50
