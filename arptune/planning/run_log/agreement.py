"""Checking the best routes of imported runs against arptune's own engine."""

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from arptune.base.errors import InputError
from arptune.planning.run_log.logged_run import LoggedRun
from arptune.problem.instance_data import InstanceData
from arptune.problem.route import EvaluatedRoute

AGREEMENT = 1e-3
"""Two objectives agree if they differ by at most this share."""
LEAST_SHARE = 0.8
"""Rounding alone sends about 1% of routes to another local minimum, so not all have to agree."""
_PLAUSIBLE_RATIOS = (0.1, 100)  # of a run's best objective to the greedy route's


class BestRow(NamedTuple):
    """The row with a run's best objective."""

    run: LoggedRun
    row: int
    objective: float
    instance: InstanceData


@dataclass(frozen=True)
class Agreement:
    """What arptune's engine makes of the best routes of one contender."""

    flown: list[EvaluatedRoute | None]
    """For each run, its best route as our engine evaluates it. None if the file has no route."""
    checked: int
    """How many runs have both a best route and an objective from their file."""
    agreeing: int
    inverse_files: list[str]
    """The files that give each asteroid's position, and not the asteroid at each position."""
    doubtful_instances: list[str]
    """Those on which several runs were checked, and most of them disagree."""


def check_routes(bests: list[BestRow]) -> Agreement:
    """Evaluate each run's best route again, and refuse the runs if too few objectives agree."""
    by_file = defaultdict(list)
    for best in bests:
        _check_plausible(best)
        by_file[best.run.file].append(best)
    flown: dict[LoggedRun, EvaluatedRoute | None] = {}
    inverse_files = []
    for file, own in by_file.items():
        reading = _evaluated(own, inverse=False)
        if any(error > AGREEMENT for error in _errors(own, reading)):
            inverted = _evaluated(own, inverse=True)
            if _misfit(own, inverted) < _misfit(own, reading):
                reading = inverted
                inverse_files.append(file)
        flown |= {best.run: each for best, each in zip(own, reading, strict=True)}
    in_order = [flown[best.run] for best in bests]
    errors = _errors(bests, in_order)
    checked = sum(not math.isnan(error) for error in errors)
    agreeing = sum(error <= AGREEMENT for error in errors)
    if agreeing < LEAST_SHARE * checked:
        best = next(best for best, error in zip(bests, errors, strict=True) if error > AGREEMENT)
        raise _disagreement(best, checked, agreeing)
    return Agreement(in_order, checked, agreeing, inverse_files, _doubtful(bests, errors))


def _doubtful(bests: list[BestRow], errors: list[float]) -> list[str]:
    disagrees = defaultdict(list)
    for best, error in zip(bests, errors, strict=True):
        if not math.isnan(error):
            disagrees[best.instance.name].append(error > AGREEMENT)
    return [name for name, own in disagrees.items() if sum(own) > max(len(own) / 2, 1)]


def _check_plausible(best: BestRow) -> None:
    """Catch a thousands mark that was read as a decimal one, or a column of something else."""
    greedy, (low, high) = best.instance.greedy.objective, _PLAUSIBLE_RATIOS
    if not low * greedy <= best.objective <= high * greedy:
        raise InputError(
            f"{best.run.place(best.row)}: the objective {best.objective:g} cannot be right, since "
            f"the greedy route of {best.instance.name} costs {greedy:.1f}. Check that the column "
            "holds the cost of the route, written with no thousands mark."
        )


def _evaluated(bests: list[BestRow], inverse: bool) -> list[EvaluatedRoute | None]:
    evaluations = []
    for best in bests:
        route = best.run.route(best.row)
        if route and inverse and best.run.objectives is not None:
            route = np.argsort(route).tolist()
        evaluations.append(best.instance.evaluate(route) if route else None)
    return evaluations


def _errors(bests: list[BestRow], flown: list[EvaluatedRoute | None]) -> list[float]:
    """Each objective's relative distance from ours, or NaN where there is nothing to check."""
    return [
        abs(ours.objective / best.objective - 1)
        if ours and best.run.objectives is not None
        else math.nan
        for best, ours in zip(bests, flown, strict=True)
    ]


def _misfit(bests: list[BestRow], flown: list[EvaluatedRoute | None]) -> tuple[int, float]:
    """How badly one reading of the routes fits: the number that disagree, then by how much."""
    errors = _errors(bests, flown)
    return sum(error > AGREEMENT for error in errors), float(np.nansum(errors))


def _disagreement(best: BestRow, checked: int, agreeing: int) -> InputError:
    (ours,) = _evaluated([best], inverse=False)
    assert ours
    return InputError(
        f"{best.run.place(best.row)}: the file gives this route the objective "
        f"{best.objective:.6g}, and arptune gets {ours.objective:.6g}. Only {agreeing} of the "
        f"{checked} runs' best routes agree within {AGREEMENT:.1%}, and {LEAST_SHARE:.0%} must. "
        "Reading the routes as inverse permutations does not help. Check that each row has its "
        "own route's objective, and that the instances and the `tolerance` are those of the runs."
    )
