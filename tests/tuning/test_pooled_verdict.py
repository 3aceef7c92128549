"""Tests of the verdict on a config that picks by size, mostly from made-up results of its sizes."""

from dataclasses import replace

import numpy as np
import pytest

import arptune
from arptune.execution.intervals import interval
from arptune.tuning.pooled_verdict import VerdictSummary, pool_verdicts

NOISE = np.tile([-1.0, 1.0], 50)


def cell(n, differences=(), conclusion="inconclusive", first_seed=None, kept=False):
    """Its instances have seeds of their own, unless `first_seed` is given."""
    by_name = {f"{n}_{(first_seed or 1000 * n) + i}": each for i, each in enumerate(differences)}
    mean = np.mean(differences) if by_name else (0.0 if kept else None)
    verdict = conclusion if conclusion in ("better", "worse") else "no-difference"
    return {n: VerdictSummary(verdict, conclusion, "", mean, None, by_name, kept)}


def test_every_size_counts_equally_and_one_that_kept_its_defaults_as_zero():
    cells = cell(10, 3 * NOISE - 1) | cell(20, np.tile(3 * NOISE, 4) - 0.2) | cell(30, kept=True)
    found = pool_verdicts(cells, "final")
    margin = 1.97 * np.hypot(3 / 10, 3 / 20) / 3
    assert found.difference == pytest.approx(-0.4)
    assert found.interval == pytest.approx((-0.4 - margin, -0.4 + margin), abs=0.025)
    assert found.verdict == "better"
    assert "on 500 unseen instances" in found.sentence
    assert "At n = 30 the defaults stay" in found.sentence


def test_a_size_that_goes_against_the_mean_is_named():
    found = pool_verdicts(cell(10, NOISE - 3, "better") | cell(20, NOISE + 0.5, "worse"), "final")
    assert found.sentence.endswith("20 alone, the tuned config was worse. Use the tuned config.")


@pytest.mark.parametrize(
    ("cells", "advice"),
    [
        (cell(1, NOISE - 0.05) | cell(2, NOISE), "do not report it as a gain."),
        (cell(1, NOISE + 0.05) | cell(2, NOISE), "use the defaults."),
        (cell(1, NOISE - 1.1, "better") | cell(2, NOISE + 1, "worse"), "use the defaults."),
    ],
)
def test_an_inconclusive_sweep_says_which_values_to_use_meanwhile(cells, advice):
    found = pool_verdicts(cells, "final")
    assert (found.conclusion, found.sentence.endswith(advice)) == ("inconclusive", True)


def test_a_repeated_test_is_named():
    again = {20: replace(cell(20, NOISE - 3)[20], test_number=2)}
    assert (
        "At n = 20 this is not the first"
        in pool_verdicts(cell(10, NOISE) | again, "final").sentence
    )


def test_cells_that_share_seeds_are_not_taken_as_independent():
    differences, sizes = NOISE - 0.15, (10, 15, 20, 25)
    apart, shared = (
        pool_verdicts({n: cell(n, differences, first_seed=first)[n] for n in sizes}, "final")
        for first in (None, 1)
    )
    assert shared.interval == pytest.approx(interval(differences))
    assert (apart.verdict, shared.verdict) == ("better", "no-difference")
    assert "as one observation, which leaves 100." in shared.sentence
    few_seeds = pool_verdicts({n: cell(n, [-1, -2, -3], first_seed=1)[n] for n in sizes}, "final")
    assert (few_seeds.interval, few_seeds.conclusion) == (None, "inconclusive")


@pytest.mark.parametrize(
    ("cells", "conclusion"),
    [
        (cell(1, NOISE + 0.18) | cell(2, NOISE + 0.18), "worse"),
        (cell(1, NOISE, "equivalent") | cell(2, NOISE, "equivalent"), "equivalent"),
        (cell(1, NOISE / 9) | cell(2, NOISE / 9, "equivalent"), "inconclusive"),
        (cell(1, NOISE - 1, "better") | cell(2, NOISE + 1, "worse"), "inconclusive"),
        (cell(1, NOISE / 9, "equivalent") | cell(2, kept=True), "inconclusive"),
        (cell(1, NOISE - 3, "better") | cell(2, conclusion="worse"), "worse"),  # runs failed
        (cell(1, NOISE - 3, "better") | cell(2), "inconclusive"),
        (cell(1, [], "equivalent", kept=True) | cell(2, [], "equivalent", kept=True), "equivalent"),
        (cell(1, [], "equivalent", kept=True) | cell(2, kept=True), "inconclusive"),
    ],
)
def test_a_sweep_is_settled_only_by_cells_that_are(cells, conclusion):
    assert pool_verdicts(cells, "final").conclusion == conclusion


@pytest.mark.slow
def test_a_real_sweep_whose_tests_are_far_too_short_is_inconclusive():
    settings = {"solver": "tests.own_solvers:flat", "budget": 10, "max_runs": 60, "seed": 0}
    settings |= {"train": {"source": "synthetic"}, "sweep": {"size": [6, 7, 8, 9, 10, 11]}}
    settings |= {"test": {"max_runs": 20, "precision": 8}, "ablation": False}
    sweep = arptune.tune(settings, workers=1, progress=False)
    assert "inconclusive" in set(sweep.table.conclusion)
    assert "budget of 10: inconclusive." in sweep.summary
