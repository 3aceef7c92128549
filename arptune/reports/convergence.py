"""The convergence of the defaults and of the tuned config, as two small mean curves."""

from dataclasses import dataclass

from arptune.execution.task import Run, checkpoints, scores_so_far
from arptune.stores.records import Study


@dataclass(frozen=True)
class MeanCurves:
    """The mean score of the best route so far, over the test runs of two configs.

    The curve of a config without runs is empty.
    """

    evaluations: list[int]
    defaults: list[float]
    tuned: list[float]
    """The tuned config's curve, or the best challenger's where the defaults stay."""
    kept_defaults: bool


def mean_curves(study: Study, most_points: int) -> MeanCurves:
    """The curves of a finished study, at evaluations that are spread evenly over its budget."""
    assert study.outcome
    test, evaluations = study.outcome.test, checkpoints(study.design.budget, most_points)

    def curve(runs: list[Run]) -> list[float]:
        return scores_so_far(runs, evaluations).mean(axis=0).tolist() if runs else []

    has_other = test.challenger or not study.kept_defaults
    tuned = curve(test.judged_runs) if has_other else []
    return MeanCurves(evaluations.tolist(), curve(test.default_runs), tuned, study.kept_defaults)
