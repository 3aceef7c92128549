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

MAX_RELATIVE_ERROR = 1e-3
"""Two objectives agree if they differ by at most this share."""
MIN_AGREEING_SHARE = 0.8
"""The share of the best routes that must agree.

Rounding alone sends about 1% of routes to another local minimum, so not all have to.
"""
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

    evaluated_routes: list[EvaluatedRoute | None]
    """For each run, its best route as our engine evaluates it. None if the file has no route."""
    checked: int
    """How many runs have both a best route and an objective from their file."""
    agreeing: int
    inverse_files: list[str]
    """The files that give each asteroid's position, and not the asteroid at each position."""
    doubtful_instances: list[str]
    """The instances on which several runs were checked, and most of them disagree."""


def check_routes(bests: list[BestRow]) -> Agreement:
    """Evaluate each run's best route again, and refuse the runs if too few objectives agree."""
    by_file = defaultdict(list)
    for best in bests:
        _check_plausible(best)
        by_file[best.run.file].append(best)
    evaluated_routes: dict[LoggedRun, EvaluatedRoute | None] = {}
    inverse_files = []
    for file, own in by_file.items():
        reading = _evaluate_routes(own, inverse=False)
        if any(error > MAX_RELATIVE_ERROR for error in _relative_errors(own, reading)):
            inverted = _evaluate_routes(own, inverse=True)
            if _mismatch_count_and_total_error(own, inverted) < _mismatch_count_and_total_error(
                own, reading
            ):
                reading = inverted
                inverse_files.append(file)
        evaluated_routes |= {best.run: each for best, each in zip(own, reading, strict=True)}
    in_order = [evaluated_routes[best.run] for best in bests]
    errors = _relative_errors(bests, in_order)
    checked = sum(not math.isnan(error) for error in errors)
    agreeing = sum(error <= MAX_RELATIVE_ERROR for error in errors)
    if agreeing < MIN_AGREEING_SHARE * checked:
        best = next(
            best for best, error in zip(bests, errors, strict=True) if error > MAX_RELATIVE_ERROR
        )
        raise _disagreement_error(best, checked, agreeing)
    return Agreement(in_order, checked, agreeing, inverse_files, _doubtful_instances(bests, errors))


def _doubtful_instances(bests: list[BestRow], errors: list[float]) -> list[str]:
    disagrees = defaultdict(list)
    for best, error in zip(bests, errors, strict=True):
        if not math.isnan(error):
            disagrees[best.instance.name].append(error > MAX_RELATIVE_ERROR)
    return [name for name, own in disagrees.items() if sum(own) > max(len(own) / 2, 1)]


def _check_plausible(best: BestRow) -> None:
    """Catch a thousands mark that was read as a decimal one, or a column of something else."""
    greedy, (low, high) = best.instance.greedy.objective, _PLAUSIBLE_RATIOS
    if not low * greedy <= best.objective <= high * greedy:
        raise InputError(
            f"{best.run.place(best.row)}: the objective {best.objective:g} cannot be right, since "
            f"the greedy route of {best.instance.name} costs {greedy:.1f}. Check that the column "
            "holds the cost of the route, written without a thousands separator."
        )


def _evaluate_routes(bests: list[BestRow], inverse: bool) -> list[EvaluatedRoute | None]:
    """Evaluate each best route with our engine, reading it as an inverse permutation if asked."""
    evaluations = []
    for best in bests:
        route = best.run.route(best.row)
        if route and inverse and best.run.objectives is not None:
            route = np.argsort(route).tolist()
        evaluations.append(best.instance.evaluate(route) if route else None)
    return evaluations


def _relative_errors(
    bests: list[BestRow], evaluated_routes: list[EvaluatedRoute | None]
) -> list[float]:
    """Each objective's relative distance from ours, or NaN where there is nothing to check."""
    return [
        abs(ours.objective / best.objective - 1)
        if ours and best.run.objectives is not None
        else math.nan
        for best, ours in zip(bests, evaluated_routes, strict=True)
    ]


def _mismatch_count_and_total_error(
    bests: list[BestRow], evaluated_routes: list[EvaluatedRoute | None]
) -> tuple[int, float]:
    """How badly one reading of the routes fits: the number that disagree, then by how much."""
    errors = _relative_errors(bests, evaluated_routes)
    return sum(error > MAX_RELATIVE_ERROR for error in errors), float(np.nansum(errors))


def _disagreement_error(best: BestRow, checked: int, agreeing: int) -> InputError:
    (ours,) = _evaluate_routes([best], inverse=False)
    assert ours
    return InputError(
        f"{best.run.place(best.row)}: the file gives this route the objective "
        f"{best.objective:.6g}, but arptune computes {ours.objective:.6g}. Only {agreeing} of the "
        f"{checked} runs' best routes agree to within {MAX_RELATIVE_ERROR:.1%}, and at least "
        f"{MIN_AGREEING_SHARE:.0%} must agree. Reading the routes as inverse permutations does "
        "not help. Check that the objective in each row belongs to the route in that row, and "
        "that the runs were made with the same instances and `tolerance` as this comparison."
    )
