"""Whether the winner sits at an end of a searched range, so that a wider one might do better."""

from dataclasses import replace

from arptune.base.errors import InputError
from arptune.execution.config import Config
from arptune.planning.parameter_ranges import Range
from arptune.planning.study_plan import StudyPlan
from arptune.solver_interface.parameters import Choice
from arptune.solver_interface.values import parameter_named
from arptune.stores.records import Edge


def range_edges_reached(plan: StudyPlan, winner: Config) -> list[Edge]:
    """The ends of searched ranges at which the winner's values lie.

    An end does not count if the parameter's own limit would make the same runs, since a wider range
    could then gain nothing.
    """
    edges = []
    for name, span in plan.space.searched[winner.solver].items():
        parameter = parameter_named(plan.space.solvers[winner.solver], name)
        value = winner.params.get(name)
        if value is None or isinstance(parameter, Choice) or not isinstance(span, Range):
            continue
        # Steps may stop short of `high`, and values are rounded.
        near = 0.999 * span.step if span.step else 1e-9 * (span.high - span.low)
        for edge, is_reached, limit in (
            (Edge(name, value, "low"), span.low <= value < span.low + near, parameter.low),
            (Edge(name, value, "high"), span.high - near < value <= span.high, parameter.high),
        ):
            if is_reached and _differs_at_limit(plan, winner, name, limit):
                edges.append(edge)
    return edges


def _differs_at_limit(plan: StudyPlan, winner: Config, name: str, limit: float) -> bool:
    """Whether the winner would get other arguments with this parameter at its limit."""
    if limit == winner.params[name]:
        return False
    at_limit = replace(winner, params=winner.params | {name: limit})
    try:
        return plan.arguments_key(at_limit) != plan.arguments_key(winner)
    except InputError:  # a user's at_size need not work so far out
        return True
