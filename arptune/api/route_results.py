"""The routes that users get: `FlownRoute` from `evaluate`, and `RunResult` from `solve`."""

from dataclasses import InitVar, dataclass
from typing import TYPE_CHECKING

from arptune.execution.single_run import Solution
from arptune.problem.best_routes import best_known_for, gap_text
from arptune.problem.instance_data import InstanceData
from arptune.problem.route import EvaluatedRoute, route_text

if TYPE_CHECKING:
    from arptune.reports.plots.canvas import ShownFigure


class _RouteDisplayMixin:
    """Gives a route its gap to the best known route, its plot and its notebook display."""

    route: list[int]
    objective: float
    _problem: InstanceData

    def __post_init__(self, problem: InstanceData) -> None:
        object.__setattr__(self, "_problem", problem)

    @property
    def gap(self) -> float | None:
        """The percentage by which the objective exceeds the best known objective of the instance.

        It is None if the instance is not one of the 25 instances of the published benchmark.
        """
        best = best_known_for(self._problem)
        return best.gap(self.objective) if best else None

    def plot(self) -> "ShownFigure":
        """Draw the route in a matplotlib figure, as seen from above the plane of Earth's orbit."""
        from arptune.reports.plots.route_plot import route_figure
        from arptune.stores.records import DrawableRoute

        instance, flown = self._problem, self._problem.evaluate(self.route)
        return route_figure(DrawableRoute(instance.name, 0, flown, instance.elements.tolist()))

    def _repr_html_(self) -> str:
        from arptune.reports.pages import Block, html_fragment
        from arptune.reports.tables import leg_table

        title = f"{self._problem.name}: {route_text(self.route)}"
        blocks: list[Block] = [leg_table(title, self._problem.evaluate(self.route))]
        if best := best_known_for(self._problem):
            blocks.append(gap_text(self._problem, best, self.route, self.objective))
        return html_fragment(blocks)


@dataclass(frozen=True)
class FlownRoute(EvaluatedRoute, _RouteDisplayMixin):
    """A route with its objective and its legs, as `Instance.evaluate` returns it."""

    problem: InitVar[InstanceData]


@dataclass(frozen=True)
class RunResult(Solution, _RouteDisplayMixin):
    """The result of one run of a solver, as `solve` returns it.

    A notebook displays the result as a table of the best route's legs.

    Attributes:
        objective: The cost of the best route that the run evaluated, in km/s.
        route: The best route, as the asteroids' numbers in the order of the visits.
        evaluations: The number of evaluations that the run made.
        improvements: A pair (number of the evaluation, objective) for each new best route.
        instance: The instance's name.
        seed: The solver's random seed.
        seconds: The time that the run took.

    Example:
        >>> import arptune
        >>> run = arptune.solve("synthetic:5_1", "random", budget=20)
        >>> sorted(run.route), run.improvements[-1][1] == run.objective
        ([0, 1, 2, 3, 4], True)
    """

    problem: InitVar[InstanceData]
