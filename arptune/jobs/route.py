"""A route as a user holds it: flown, or found by a solver."""

from dataclasses import InitVar, dataclass
from typing import TYPE_CHECKING

from arptune.problem.instance import Problem
from arptune.problem.route import Evaluation, route_text
from arptune.runs.solve import Solution

if TYPE_CHECKING:
    from arptune.reports.plots.canvas import ShownFigure


class _ShownRoute:
    route: list[int]
    _problem: Problem

    def __post_init__(self, problem: Problem) -> None:
        object.__setattr__(self, "_problem", problem)

    def plot(self) -> "ShownFigure":
        """The route, seen from above the plane of Earth's orbit."""
        from arptune.reports.plots.route_plot import route_figure
        from arptune.stores.records import Flight

        problem, flown = self._problem, self._problem.evaluate(self.route)
        return route_figure(Flight(problem.name, 0, flown, problem.elements.tolist()))

    def _repr_html_(self) -> str:
        from arptune.reports.pages import fragment
        from arptune.reports.tables import leg_table

        title = f"{self._problem.name}: {route_text(self.route)}"
        return fragment([leg_table(title, self._problem.evaluate(self.route))])


@dataclass(frozen=True)
class FlownRoute(Evaluation, _ShownRoute):
    """Made by `instance.evaluate`."""

    problem: InitVar[Problem]


@dataclass(frozen=True)
class RunResult(Solution, _ShownRoute):
    """Made by `solve`."""

    problem: InitVar[Problem]
