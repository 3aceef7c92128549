"""Tests of the answer that `arptune tune --json` prints."""

import pytest

import arptune


def test_tunes_answer(finished):
    answer = finished[1]
    test = answer["test"]
    assert (
        test["interval"][0] < test["difference"] == pytest.approx(test["tuned"] - test["default"])
    )
    assert arptune.solve("synthetic:5_1", "umm", 20, params=answer["params"]).evaluations == 20
