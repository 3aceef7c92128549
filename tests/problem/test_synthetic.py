"""Tests of the synthetic asteroid belt and its instances."""

from functools import partial

import numpy as np
import pytest

import arptune


def test_synthetic_instances_are_pinned_and_labelled():
    instance = arptune.load_instance("synthetic:10_42")
    assert (instance.name, instance.source, instance.n) == ("synthetic:10_42", "synthetic", 10)
    assert instance.problem.fingerprint == "3b41911a34e77a27"


def test_the_synthetic_belt_has_the_catalogues_shape(catalogue):
    real, made = (
        arptune.load_instance(f"{s}2000_1").problem.elements[:, 1:4] for s in ("", "synthetic:")
    )
    quartiles = partial(np.percentile, q=[25, 50, 75], axis=0)
    assert quartiles(made) == pytest.approx(quartiles(real), rel=0.1)
