"""Tests of the legs and routes that the default engine computes."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from arptune.problem import constants, route_lanes
from arptune.problem.instance_names import load_instance_data
from arptune.problem.kernel import scalar

BELT = load_instance_data("synthetic:40_1")
pairs = st.lists(st.integers(-1, 39), min_size=2, max_size=2, unique=True)
dates = st.floats(95_739, 105_000)


def assert_engines_agree(instance, arc):
    ours = instance.mechanics.transfer_delta_vs([arc])[0]
    theirs = replace(instance, engine="pykep").mechanics.transfer_delta_vs([arc])[0]
    assert sum(ours) < constants.NO_ARC_KMS
    assert sum(ours) == pytest.approx(sum(theirs), rel=1e-9)


@pytest.mark.usefixtures("pykep")
class TestOneTransfer:
    @given(pairs, dates, st.floats(1, 40))
    def test_short_arcs_which_are_hyperbolic(self, pair, mjd, days):
        assert_engines_agree(BELT, (*pair, mjd, days))

    @given(pairs, dates, st.floats(40, 730))
    def test_long_arcs(self, pair, mjd, days):
        assert_engines_agree(BELT, (*pair, mjd, days))

    @given(pairs, dates, st.sampled_from([0, 1e-9, -1e-7, 1e-5, -1e-3, 1e-2, -0.1, 0.5, 3]))
    def test_arcs_on_either_side_of_the_parabola(self, pair, mjd, excess):
        def beyond(days):
            return scalar.arc_between(BELT.mechanics.orbits, *pair, mjd, days)[4][0] - (1 + excess)

        days = brentq(beyond, 0.01, 2000, xtol=1e-12)
        # The root may be the jump where the short way round becomes the long one.
        assert_engines_agree(BELT, (*pair, mjd, days if abs(beyond(days)) < 1e-6 else days + 1))

    @given(st.floats(0.01, 2), st.sampled_from([-1, 1]), st.floats(20, 730), st.floats(0, 20))
    def test_arcs_near_180_degrees(self, degrees, side, days, tilt):
        elements = np.array(
            [
                [95_739, 2.2, 0, 0, 0, 0, 0],
                [95_739 + days, 2.9, 0, tilt, 0, 0, 180 + side * degrees],
            ]
        )
        instance = replace(BELT, asteroids=("a", "b"), elements=elements)
        assert_engines_agree(instance, (0, 1, 95_739.0, days))

    @given(st.floats(0, 0.999), st.floats(0, 360), dates)
    def test_eccentric_orbits(self, e, mean, mjd):
        instance = replace(
            BELT, asteroids=("a",), elements=np.array([[59_396, 3, e, 9, 8, 7, mean]])
        )
        ours, theirs = (
            replace(instance, engine=name).mechanics.positions(np.array([mjd]))
            for name in ("native", "pykep")
        )
        assert np.abs(ours - theirs).max() < 1e-9 * constants.AU_KM


@given(pairs, dates, st.floats(5, 700))
def test_slopes_are_those_of_the_cost(pair, mjd, days):
    def cost(wait, more):
        return sum(scalar.arc_between(BELT.mechanics.orbits, *pair, mjd + wait, days + more)[:2])

    slopes, h = scalar.arc_between(BELT.mechanics.orbits, *pair, mjd, days)[2:4], 1e-3
    numeric = (cost(h, 0) - cost(-h, 0)) / (2 * h), (cost(0, h) - cost(0, -h)) / (2 * h)
    assert slopes == pytest.approx(numeric, rel=1e-4, abs=1e-6)


def test_a_geometry_with_no_arc_costs_much_but_finitely():
    assert sum(BELT.mechanics.transfer_delta_vs([(0, 0, 96_000.0, 0.0)])[0]) == constants.NO_ARC_KMS


def test_an_asteroid_drawn_twice_costs_one_day():
    twice = replace(BELT, asteroids=("a", "a"), elements=BELT.elements[[3, 3]])
    assert twice.evaluate([0, 1]).legs[1].cost == pytest.approx(2 / 30, abs=1e-6)


@pytest.mark.slow
@pytest.mark.parametrize("room", [2_000_000, 30])
def test_reusing_prefixes_changes_no_value(monkeypatch, room):
    monkeypatch.setattr(route_lanes, "_MAX_PREFIXES", room)
    instance, rng = load_instance_data("synthetic:6_1"), np.random.default_rng(0)
    routes = [rng.permutation(6).tolist() for _ in range(300)]
    costs = instance.mechanics.costs(instance.start_mjd, 300)
    found = [*map(costs.of_route, routes[:150]), *costs.of_routes(routes[150:])]
    assert found == [instance.evaluate(route).objective for route in routes]


def test_legs_add_up_and_follow_each_other():
    flown = load_instance_data("synthetic:5_1").evaluate(np.array([4, 2, 0, 1, 3]))
    assert [leg.origin for leg in flown.legs] == ["Earth", "S4", "S2", "S0", "S1"]
    assert flown.objective == pytest.approx(flown.delta_v_kms + flown.days * 2 / 30)
    assert flown.legs[-1].arrival_mjd == pytest.approx(95_739 + flown.days)
    assert flown.legs[0].departure_date.startswith("2121-")


@pytest.mark.parametrize("anomaly", [0, 30, 77, 200.5])
def test_a_transfer_through_exactly_half_a_turn_is_hohmanns(anomaly):
    from arptune.problem.constants import AU_KM, DAY_S, MU_SUN_KM3S2
    from arptune.problem.native_engine import NativeEngine

    inner, outer = AU_KM, 1.5 * AU_KM
    days = np.pi * np.sqrt(((inner + outer) / 2) ** 3 / MU_SUN_KM3S2) / DAY_S
    departure = np.sqrt(MU_SUN_KM3S2 / inner) * (np.sqrt(2 * outer / (inner + outer)) - 1)
    arrival = np.sqrt(MU_SUN_KM3S2 / outer) * (1 - np.sqrt(2 * inner / (inner + outer)))
    circles = [[60000, 1, 0, 0, 0, 0, anomaly], [60000 + days, 1.5, 0, 0, 0, 0, anomaly + 180]]
    (found,) = NativeEngine(np.array(circles), 1e-4).transfer_delta_vs([(0, 1, 60000, days)])
    assert found == pytest.approx((departure, arrival), abs=1e-3)
