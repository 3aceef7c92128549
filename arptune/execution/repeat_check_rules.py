"""What both checks that repeat runs share: how long a run may take, and when two agree."""

import math

from arptune.execution.task import Result, Run, any_threaded

QUIET_CHECK_SECONDS, MOST_CHECK_SECONDS = 60, 600
"""The user is told when a run longer than the first is repeated. None beyond the second is."""


def is_same_result(one: Result, other: Result) -> bool:
    """Whether two results of one task agree. The order of threads' evaluations does not count."""
    if not (isinstance(one, Run) and isinstance(other, Run)):
        return one == other
    if (one.route, one.evaluations) != (other.route, other.evaluations):
        return False
    if one.release != other.release:
        return True
    if any_threaded([one, other]):
        return math.isclose(one.objective, other.objective, rel_tol=1e-9)
    return len(one.improvements) == len(other.improvements) and all(
        when == then and math.isclose(value, earlier, rel_tol=1e-9)
        for (when, value), (then, earlier) in zip(one.improvements, other.improvements, strict=True)
    )
