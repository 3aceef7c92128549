"""Tests that pykep's check of a route notices a wrong leg."""

from dataclasses import replace

import pytest

from arptune.problem.instance_names import load_instance_data
from arptune.problem.pykep_check import delta_v_disagreement_kms

BELT = load_instance_data("synthetic:40_1")


def test_certification_notices_a_wrong_leg(pykep):
    flown = BELT.evaluate(range(40))
    assert delta_v_disagreement_kms(BELT, flown) < 1e-8
    flown.legs[7] = replace(
        flown.legs[7], arrival_delta_v_kms=flown.legs[7].arrival_delta_v_kms + 0.5
    )
    assert delta_v_disagreement_kms(BELT, flown) == pytest.approx(0.5)
