"""Fits a model for a study that has stored no estimates, over the values that its trials tried."""

from collections import Counter
from pathlib import Path
from typing import NoReturn

from arptune.planning.plan_building import make_search_plan
from arptune.planning.search_space import Space
from arptune.planning.study_file import StudyFile
from arptune.planning.study_plan import StudyPlan
from arptune.problem.instance_names import load_instance_data
from arptune.solver_interface.parameters import Choice, Integer, Parameter, Real
from arptune.solver_interface.solver import Solver
from arptune.stores.records import ModelEstimates, Study
from arptune.tuning.model.estimates import build_model_estimates
from arptune.tuning.model.features import Features
from arptune.tuning.model.surrogate import Surrogate, observations_of

_INSTANCE_OF_ANY_SIZE = "synthetic:2_0"
"""A plan needs a training size. Any will do here, since these solvers have no `at_size`."""


def stored_or_refitted_estimates(study: Study) -> ModelEstimates:
    """The model's estimates for a finished study: the stored ones, or else those of a new fit."""
    assert study.outcome
    if study.outcome.findings:
        return study.outcome.findings
    plan = rebuild_plan_from_trials(study)
    model = Surrogate(Features(plan), observations_of(plan, study.trials))
    return build_model_estimates(model, study.trials, study.outcome.race)


def rebuild_plan_from_trials(study: Study) -> StudyPlan:
    """Rebuild a plan from a study's trials, without the study's file or its solver.

    The plan serves only to fit a model, and cannot run anything.
    """
    parameters_by_solver = {name: _varied_parameters(study, name) for name in study.design.solvers}
    solvers = {name: Solver(_refuse_to_run, own) for name, own in parameters_by_solver.items()}
    space = Space(
        solvers,
        {name: {each.name: {} for each in own} for name, own in parameters_by_solver.items()},
    )
    file, train = StudyFile(solver=list(solvers)), [load_instance_data(_INSTANCE_OF_ANY_SIZE)]
    plan = make_search_plan(file, space, train, None, Path())
    plan.starts[0] = study.defaults
    return plan


def _refuse_to_run(*_: object, **__: object) -> NoReturn:
    """The search function of a solver that is known only by the values in its trials."""
    raise AssertionError("A plan that was rebuilt from trials cannot run its solvers.")


def _varied_parameters(study: Study, solver: str) -> list[Parameter]:
    """The parameters that vary among a solver's trials, the most often active first."""
    points = [trial.config.params for trial in study.trials if trial.config.solver == solver]
    parameters: list[Parameter] = []
    for name, _ in Counter(name for point in points for name in point).most_common():
        active = [point for point in points if name in point]
        values = list(dict.fromkeys(point[name] for point in active))
        when = {
            each.name: list({point[each.name] for point in active})
            for each in parameters
            if isinstance(each, Choice) and len(active) < len(points)
            if all(each.name in point for point in active)
        }
        span = study.design.space.get(name) or study.design.space.get(f"{solver}.{name}", "")
        if len(values) > 1 and (span.startswith("one of") or {str, bool} & set(map(type, values))):
            parameters.append(Choice(name, values[0], values, when=when))
        elif len(values) > 1:
            kind = Integer if isinstance(values[0], int) else Real
            low, high = min(values), max(values)
            log = span.endswith(", log") and low > 0
            parameters.append(kind(name, points[0].get(name), low, high, log=log, when=when))
    return parameters
