"""An instance as a user holds it."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field

from arptune.jobs.route import FlownRoute
from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.problem.instance import Problem
from arptune.problem.names import named_instance


@dataclass(frozen=True, eq=False)
class Instance:
    """Made by `load_instance`."""

    name: str
    source: str
    """`gtoc11`, `synthetic` or `table`."""
    asteroids: tuple[str, ...] = field(repr=False)
    start_mjd: float
    tolerance: float
    engine: str
    problem: Problem = field(repr=False)
    """The form that the package works with, which is no part of the interface."""

    @property
    def n(self) -> int:
        return len(self.asteroids)

    def evaluate(self, route: Iterable[int]) -> FlownRoute:
        """Fly a route: the asteroids' numbers, 0 to n − 1, in the order of the visits."""
        flown = self.problem.evaluate(route)
        return FlownRoute(flown.route, flown.objective, flown.legs, self.problem)


def load_instance(
    name: str | os.PathLike[str], tolerance: float = DEFAULT_TOLERANCE, engine: str = "native"
) -> Instance:
    """The instance `10_42`, `synthetic:10_42`, `rocks.csv@2030-01-01` or `rocks.csv@…:10_42`.

    `tolerance` is that of each leg's SLSQP, and `engine` is `native` or `pykep`.
    """
    problem = named_instance(name, tolerance, engine)
    return Instance(
        name=problem.name,
        source=problem.source,
        asteroids=problem.asteroids,
        start_mjd=problem.start_mjd,
        tolerance=problem.tolerance,
        engine=problem.engine,
        problem=problem,
    )


def problem_of(
    given: Instance | str, tolerance: float = DEFAULT_TOLERANCE, engine: str = "native"
) -> Problem:
    """A name is loaded with these settings, and an instance keeps its own."""
    if isinstance(given, Instance):
        return given.problem
    return named_instance(given, tolerance, engine)
