"""A trial's routes in MLflow, and the description that opens its page."""

from collections.abc import Callable

from arptune.base.errors import counted
from arptune.base.side_jobs import side_job
from arptune.problem.instance import Problem
from arptune.problem.route import route_text
from arptune.reports.tables import legs_csv
from arptune.runs.task import Run, best_run
from arptune.stores.records import Study, Trial
from arptune.tracking.ledger import RUN_ID, Entry


def add_first_page(
    entry: Entry, study: Study, trial: Trial, instance_named: Callable[[str], Problem | None]
) -> None:
    paragraphs = [_reading_advice(study, trial)]
    if trial.runs:
        best, n = best_run(trial.runs), max(run.size for run in trial.runs)
        largest = best_run([run for run in trial.runs if run.size == n])
        _add_route(entry, "best", best, instance_named)
        name = "best" if largest is best else "largest"
        if largest is not best:
            _add_route(entry, name, largest, instance_named)
        # MLflow folds a description after about four lines, so the route stands in words first.
        paragraphs.insert(0, f"**Best route at n = {n}:** {route_text(largest.route)}")
        if f"{name}_route.svg" in entry.files:
            address = f"get-artifact?path={name}_route.svg&run_uuid={RUN_ID}"
            paragraphs[0] += " (drawn below)"
            paragraphs.append(f"![The route]({address})")
    entry.description = "\n\n".join(paragraphs)


def _reading_advice(study: Study, trial: Trial) -> str:
    tasks = counted(len(trial.runs), "task")
    if trial.round is None:
        return (
            f"**Sort trials by `score`** (target: {study.target}); lower is better. Only complete "
            f"trials have it. `objective` is the mean over this trial's {tasks}."
        )
    return (
        f"**Sort trials by `estimate`**: the model's points against the defaults (target: "
        f"{study.target}), logged when the study ends. Lower is better. `objective` and "
        f"`difference` were measured on only {tasks}, those of round {trial.round}."
    )


def _add_route(
    entry: Entry, name: str, run: Run, instance_named: Callable[[str], Problem | None]
) -> None:
    if not (instance := instance_named(run.instance)):
        return
    flown = instance.evaluate(run.route)
    entry.files[f"{name}_legs.csv"] = legs_csv(flown)
    with side_job("A route could not be drawn"):
        from arptune.reports.route_svg import route_svg  # it imports numba

        entry.files[f"{name}_route.svg"] = route_svg(instance.name, instance.elements, flown)
