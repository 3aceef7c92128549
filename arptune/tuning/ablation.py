"""The path from the defaults to the winner, one parameter at a time, on fresh training tasks."""

import itertools
from dataclasses import replace

from arptune.files.plan import Plan
from arptune.runs import paired
from arptune.runs.config import Config
from arptune.runs.inference import interval
from arptune.runs.task import mean_score, split
from arptune.solver_parts.parameters import shown
from arptune.solver_parts.values import overridden
from arptune.stores.records import AblationStep
from arptune.tuning.measure import Measure


def run_ablation(plan: Plan, winner: Config, tasks: int, measure: Measure) -> list[AblationStep]:
    """Changes go in the order of their effect alone, which is measured on other seeds."""
    solver = plan.space.solvers[winner.solver]
    base = plan.config(winner.solver, plan.space.complete(winner.solver, {}))

    # A parameter that only the winner has active arrives with the change that activates it.
    conditional = {parameter.name for parameter in solver.parameters if parameter.when}
    arriving = {n: v for n, v in winner.params.items() if n in conditional - set(base.params)}

    def changed(config: Config, name: str) -> Config:
        params = overridden(solver, config.params | arriving, {name: winner.params[name]})
        return replace(config, params=params)

    differing = [name for name, value in winner.params.items() if base.params.get(name) != value]
    names = [name for name in differing if name not in arriving]
    if len(names) > 1:
        cases = plan.training_cases("ablation order", range(max(tasks // 2, 1)))
        alone = map(split, measure("ablation, order", [changed(base, n) for n in names], cases))
        scores = [float("inf") if failure else mean_score(runs) for runs, failure in alone]
        names = [name for _, name in sorted(zip(scores, names, strict=True))]

    path = list(itertools.accumulate(names, changed, initial=base))
    labels = [_change_text(before, after) for before, after in itertools.pairwise(path)]
    if base != plan.defaults:
        path, labels = [plan.defaults, *path], [f"solver = {winner.solver}", *labels]
    cases = plan.training_cases("ablation", range(tasks))
    measured = [split(results) for results in measure("ablation", path, cases)]
    if any(failure for _, failure in measured):
        return []  # a path with a gap explains nothing
    steps = []
    for label, ((before, _), (after, _)) in zip(labels, itertools.pairwise(measured), strict=True):
        differences = paired.evidence(after, before)
        steps.append(AblationStep(label, float(differences.mean()), interval(differences)))
    return steps


def _change_text(before: Config, after: Config) -> str:
    changes = {n: v for n, v in after.params.items() if before.params.get(n) != v}
    return ", ".join(f"{name} = {shown(value)}" for name, value in changes.items())
