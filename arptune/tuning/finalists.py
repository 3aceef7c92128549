"""The finalist's record and the error that the final races of both searches share."""

from arptune.base.errors import ArptuneError
from arptune.execution import paired_differences
from arptune.execution.task import Run, mean_score
from arptune.stores.records import Finalist


def build_finalist(number: int, runs: list[Run], default_runs: list[Run], failure: str) -> Finalist:
    """Build a finalist's record, with its mean score and its difference from the defaults."""
    score = mean_score(runs) if runs else None
    difference = (
        float(paired_differences.by_task(runs, default_runs).mean())
        if runs and default_runs
        else None
    )
    return Finalist(number, len(runs), score, difference, failure)


def every_finalist_failed_error(reason: str) -> ArptuneError:
    """The error for a final race in which every config failed."""
    return ArptuneError(
        f"Every config failed in the final race. The first failure: {reason}. "
        "Fix that, raise max_runs, trials or timeout, and then run the same command again."
    )
