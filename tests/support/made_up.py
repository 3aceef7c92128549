"""Runs and comparisons whose scores are given, so that no solver has to run."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from arptune import __version__
from arptune.comparing.group_results import results_by_group
from arptune.execution.task import Run
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.comparison_plan import make_comparison_plan

BLANK = Run(0, [0], 1, [], "", 0, 0, 100, 0, 0)


def comparison_of(scores, sizes=(3,), **changes):
    """`scores` has one for each instance, by label. `changes` has other keys, by label."""
    count = len(next(iter(scores.values())))
    file = ComparisonFile(
        instances=[f"synthetic:{sizes[i % len(sizes)]}_{i}" for i in range(count)],
        budget=10,
        repeats=1,
        contenders=[
            {"solver": "random", "label": each, **changes.get(each, {})} for each in scores
        ],
    )
    comparison = make_comparison_plan(file, "made up", Path(), [])
    runs = [list(map(run_scoring, own, comparison.instances)) for own in scores.values()]
    return comparison, results_by_group(comparison, runs)


def run_scoring(score, instance):
    """It starts ten points worse, and finds its best with the sixth evaluation."""
    best = 100.0 + score
    run = Run(best, list(range(instance.n)), 10, [], instance.name, 0, 0, 100, 0, 0)
    return replace(run, improvements=[(1, best + 10), (6, best)], release=__version__)


def noisy(labels, instances, step):
    """Each contender is `step` worse than the one before."""
    rng = np.random.default_rng(0)
    return {label: j * step + rng.normal(size=instances) for j, label in enumerate(labels)}


def scoring(score, instance):
    return replace(BLANK, objective=100 + score, improvements=[(1, score)], instance=str(instance))


def runs_scoring(scores_by_instance):
    return [scoring(score, i) for i, scores in enumerate(scores_by_instance) for score in scores]
