"""Tests of the arcs that are drawn for a route."""

import numpy as np
import pytest

from arptune.problem import constants
from arptune.problem.instance_names import load_instance_data
from arptune.problem.trajectory import trajectory

BELT = load_instance_data("synthetic:40_1")


def test_drawn_arcs_take_the_legs_time():
    """Kepler's second law, on the drawn points: dt = r² dθ / √(μp)."""
    flown = BELT.evaluate(range(40))
    for leg, arc in zip(flown.legs, trajectory(BELT.elements, flown).arcs, strict=True):
        points = arc * constants.AU_KM
        r = np.linalg.norm(points, axis=1)
        step = np.arccos(points[0] @ points[1] / (r[0] * r[1]))
        p = (2 - 2 * np.cos(step)) / (1 / r[0] + 1 / r[2] - 2 * np.cos(step) / r[1])
        seconds = np.trapezoid(r**2, dx=step) / np.sqrt(constants.MU_SUN_KM3S2 * p)
        assert seconds / constants.DAY_S == pytest.approx(leg.transit_days, rel=0.02)
