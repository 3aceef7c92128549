"""A trial's routes in MLflow, and the description that opens its page."""

from collections.abc import Callable

from arptune.base.errors import InputError
from arptune.base.optional_work import warn_on_failure
from arptune.execution.task import Run, best_run
from arptune.problem.instance_data import InstanceData
from arptune.problem.route import route_text
from arptune.reports.tables import legs_csv
from arptune.stores.records import Study, Trial
from arptune.tracking.run_writer import RUN_ID, RunContent
from arptune.tuning.trial_ranking import metrics_explanation, sorting_advice


def add_routes_and_description(
    content: RunContent, study: Study, trial: Trial, find_instance: Callable[[str], InstanceData]
) -> None:
    """Add a trial's best routes as files, and the description that opens its page in MLflow."""
    paragraphs = [sorting_advice(trial)]
    if trial.runs:
        best, n = best_run(trial.runs), max(run.size for run in trial.runs)
        largest = best_run([run for run in trial.runs if run.size == n])
        _add_route(content, "best", best, find_instance)
        name = "best" if largest is best else "largest"
        if largest is not best:
            _add_route(content, name, largest, find_instance)
        # MLflow folds a description after about four lines, so the route stands in words first.
        paragraphs.insert(0, f"**Best route at n = {n}:** {route_text(largest.route)}")
        if f"{name}_route.svg" in content.files:
            address = f"get-artifact?path={name}_route.svg&run_uuid={RUN_ID}"
            paragraphs[0] += " (drawn below)"
            paragraphs.append(f"![The route]({address})")
        paragraphs += [
            f"The route lists the asteroids of the instance `{largest.instance}` in the order in "
            f"which they are visited. It costs {largest.objective:.2f} km/s.",
            metrics_explanation(study, trial),
        ]
    content.description = "\n\n".join(paragraphs)


def _add_route(
    content: RunContent, name: str, run: Run, find_instance: Callable[[str], InstanceData]
) -> None:
    """Add the legs and a drawing of a run's route, as files whose names start with `name`."""
    try:
        instance = find_instance(run.instance)
    except InputError:  # the instance is another Objective's, from a table that is not here
        return
    with warn_on_failure("A route could not be drawn"):
        flown = instance.evaluate(run.route)
        content.files[f"{name}_legs.csv"] = legs_csv(flown)
        from arptune.reports.route_svg import route_svg  # it imports numba

        content.files[f"{name}_route.svg"] = route_svg(instance.name, instance.elements, flown)
