"""Tests of FAT-EA against its definition."""

import numpy as np
import pytest

import arptune


@pytest.mark.parametrize(("temperature", "climbs"), [(0, False), (5, True)])
def test_fat_ea_accepts_worse_routes_only_when_warm(evaluated, temperature, climbs):
    swaps = {"insertion": 0, "reversal": 0, "block": 0, "moves_per_step": 1}
    arptune.solve("synthetic:30_1", "fat-ea", 25, params=swaps | {"temperature": temperature})
    bests = [min(evaluated[:i], key=lambda each: each[1])[0] for i in range(1, 25)]
    changed = [
        np.not_equal(best, route).sum()
        for best, (route, _) in zip(bests, evaluated[1:], strict=True)
    ]
    assert (set(changed) != {2}) == climbs
