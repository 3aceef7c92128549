"""The ablation, which measures how much each changed value contributes to the winner's gain.

It goes from the defaults to the winner, one parameter at a time, on fresh training tasks.

Parameters that together make one argument, such as d_ini's ratio and exponent, change in one step.
"""

import itertools
from collections.abc import Iterable
from dataclasses import replace

from arptune.execution import paired_differences
from arptune.execution.config import Config
from arptune.execution.intervals import interval
from arptune.execution.task import mean_score, runs_and_first_failure
from arptune.planning.study_plan import StudyPlan
from arptune.solver_interface.arguments import (
    arguments_by_stand_in,
    shown_arguments_by_size,
    span_text,
)
from arptune.solver_interface.parameters import value_text
from arptune.solver_interface.solver import Solver
from arptune.solver_interface.values import override_params
from arptune.stores.records import AblationStep
from arptune.tuning.stage_runner import StageRunner


def run_ablation(
    plan: StudyPlan, winner: Config, tasks: int, stage_runner: StageRunner
) -> list[AblationStep]:
    """Apply the winner's changes to the defaults one by one, and measure the effect of each.

    The changes go in the order of their effect alone, which is measured on other seeds.

    There are no steps if a run fails, or if the test's timeout leaves no time to measure them.
    """
    solver = plan.space.solvers[winner.solver]
    base = plan.config(winner.solver, plan.space.complete(winner.solver, {}))

    # A parameter that only the winner has active arrives with the change that activates it.
    conditional = {parameter.name for parameter in solver.parameters if parameter.when}
    arriving = {n: v for n, v in winner.params.items() if n in conditional - set(base.params)}

    def with_changes(config: Config, names: list[str]) -> Config:
        changes = {name: winner.params[name] for name in names}
        return replace(config, params=override_params(solver, config.params | arriving, changes))

    differing = [name for name, value in winner.params.items() if base.params.get(name) != value]
    groups = _group_by_argument(solver, (name for name in differing if name not in arriving))
    if len(groups) > 1 and stage_runner.has_time():
        cases = plan.training_cases("ablation order", range(max(tasks // 2, 1)))
        alone = map(
            runs_and_first_failure,
            stage_runner("ablation, order", [with_changes(base, g) for g in groups], cases),
        )
        scores = [float("inf") if failure else mean_score(runs) for runs, failure in alone]
        groups = [names for _, names in sorted(zip(scores, groups, strict=True))]
    if not stage_runner.has_time():
        return []

    path = list(itertools.accumulate(groups, with_changes, initial=base))
    labels = [_change_text(plan, before, after) for before, after in itertools.pairwise(path)]
    if base != plan.defaults:
        path, labels = [plan.defaults, *path], [f"solver = {winner.solver}", *labels]
    cases = plan.training_cases("ablation", range(tasks))
    measured = [
        runs_and_first_failure(results) for results in stage_runner("ablation", path, cases)
    ]
    if any(failure for _, failure in measured):
        return []  # a path with a gap explains nothing
    steps = []
    for label, ((before, _), (after, _)) in zip(labels, itertools.pairwise(measured), strict=True):
        differences = paired_differences.differences_to_test(after, before)
        steps.append(AblationStep(label, float(differences.mean()), interval(differences)))
    return steps


def most_ablation_runs(plan: StudyPlan, tasks: int) -> int:
    """The number of runs in an ablation whose winner has changed everything that it can."""
    most = 0
    for name, solver in plan.space.solvers.items():
        base, names = plan.space.complete(name, {}), list(plan.space.searched[name])
        for start in (each for each in plan.starts if each.solver == name):
            names += [key for key, value in start.params.items() if base.get(key) != value]
        steps = len(_group_by_argument(solver, names))
        ordering = steps * max(tasks // 2, 1) if steps > 1 else 0
        configs = steps + 1 + (name != plan.defaults.solver)
        most = max(most, ordering + configs * tasks)
    return most


def _group_by_argument(solver: Solver, names: Iterable[str]) -> list[list[str]]:
    """Group the parameters, so that each group decides one argument."""
    groups: dict[str, list[str]] = {}
    for name in dict.fromkeys(names):
        groups.setdefault(arguments_by_stand_in(solver).get(name, name), []).append(name)
    return list(groups.values())


def _change_text(plan: StudyPlan, before: Config, after: Config) -> str:
    """A step's label: the arguments that it sets, and in brackets the parameters behind them."""
    solver = plan.space.solvers[after.solver]
    old, new = (
        shown_arguments_by_size(solver, each.params, plan.sizes) for each in (before, after)
    )
    changes = {n: value_text(v) for n, v in after.params.items() if before.params.get(n) != v}
    meant = {arguments_by_stand_in(solver).get(name) for name in changes}
    arguments = {
        name: span_text(by_size.values())
        for name, by_size in new.items()
        if name in meant or by_size != old.get(name)
    }
    behind = {name: text for name, text in changes.items() if arguments.get(name) != text}
    first, second = (
        ", ".join(f"{name} = {text}" for name, text in each.items()) for each in (arguments, behind)
    )
    return f"{first} ({second})" if first and second else first or second
