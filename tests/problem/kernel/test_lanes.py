"""Tests that a leg has the same value alone, in any lane, beside others and on any processor."""

import json
import math
import os
import subprocess
import sys

import numba
import numpy as np
import pytest

from arptune.problem.instance_data import find_greedy_routes
from arptune.problem.instance_names import load_instance_data
from arptune.problem.kernel import elementary, scalar, vectorised
from arptune.problem.native_engine import NativeEngine

FLIGHTS = """
import json, numpy as np
from numba.core.registry import cpu_target
from arptune.problem.instance_names import load_instance_data
belt, bodies = load_instance_data("synthetic:300_1"), np.arange(300)
legs = belt.mechanics.solve_legs(bodies - 1, bodies, 96_000.0 + 31 * bodies)
values = [legs.tolist(), belt.evaluate(bodies).objective]
print(json.dumps([cpu_target.target_context.codegen().magic_tuple()[1], values]))
"""


def test_elementary_functions_are_good_to_the_last_places():
    rng = np.random.default_rng(0)
    x = np.concatenate([rng.uniform(-2e4, 2e4, 2000), np.arange(-9, 9) * math.pi / 4])
    assert np.abs(scalar.sines_and_cosines(x) - [np.sin(x), np.cos(x)]).max() < 4e-16
    both = numba.njit(lambda s, c, x: (elementary.angle(s, c), elementary.log(x)))
    for angle, x in zip(np.linspace(0, math.pi, 2001), 10 ** rng.uniform(-3, 9, 2001), strict=True):
        found = both(math.sin(angle), math.cos(angle), x)
        assert found == pytest.approx((angle, math.log(x)), rel=1e-15, abs=0)


@pytest.mark.parametrize("tolerance", [1e-4, 1e-12])
def test_a_leg_is_the_same_alone_and_in_any_company(tolerance):
    rng = np.random.default_rng(0)
    elements = load_instance_data("synthetic:60_1").elements
    elements[:10, 2] = np.linspace(0.5, 0.999, 10)  # for the rare branches
    orbits = NativeEngine(elements, tolerance).orbits
    origins, targets = rng.integers(60, size=(2, 3000))
    mjds = rng.uniform(95_000, 110_000, 3000)
    legs = zip(origins, targets, mjds, strict=True)
    expected = np.array([scalar.solve_leg(orbits, *leg, tolerance) for leg in legs])
    for some in (np.arange(3000), rng.permutation(3000), np.arange(1), np.arange(13)):
        jobs = origins[some], targets[some], mjds[some]
        found = vectorised.solve_legs(vectorised.new_lanes(), orbits, *jobs, tolerance)
        assert (found == expected[some]).all()


@pytest.mark.slow
def test_a_processor_with_no_wide_vectors_gives_the_same_bits():
    def flights(**env):
        return json.loads(
            subprocess.check_output([sys.executable, "-c", FLIGHTS], env=os.environ | env)
        )

    (this, ours), (other, theirs) = flights(), flights(NUMBA_CPU_NAME="generic")
    assert (other, theirs) == ("generic", ours)
    assert this != other


def test_greedy_routes_are_the_same_alone_and_together():
    names = [f"synthetic:{n}_{seed}" for n in (1, 9) for seed in range(10)]
    instances = list(map(load_instance_data, names))
    find_greedy_routes(instances)
    assert [vars(each)["greedy"] for each in instances] == [
        load_instance_data(n).greedy for n in names
    ]
    assert (
        instances[-1].greedy.objective
        == instances[-1].evaluate(instances[-1].greedy.route).objective
    )
