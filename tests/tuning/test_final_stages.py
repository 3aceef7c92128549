"""Tests of a study whose solver fails during the test on unseen instances."""

import random
from pathlib import Path

import pytest

import arptune
from arptune import Real, Solver
from tests.support import TINY


@pytest.mark.slow
def test_failing_half_of_the_test_runs_is_no_verdict_and_loses_nothing():
    def search(budget, rng, x):
        if (
            budget.n == 8
            and not Path("mended").exists()
            and random.Random(rng.random()).random() < 0.5
        ):
            raise RuntimeError("bad luck")
        budget.start(rng)

    test = {"source": "synthetic", "sizes": [8], "max_runs": 40}
    settings = TINY | {
        "solver": Solver(search, [Real("x", 0.5, 0, 1)]),
        "max_runs": 30,
        "test": test,
    }
    with pytest.raises(arptune.ArptuneError, match=r"no verdict.*failed \d+ of its 20.*bad luck"):
        arptune.tune(settings, workers=1, progress=False)
    before = arptune.load_study("tiny")
    Path("mended").touch()
    study = arptune.tune(settings, workers=1, progress=False)
    assert (before.verdict, len(before.trials)) == (None, len(study.trials))
    assert study.test.default is not None
