"""Running a study file."""

import os
from dataclasses import dataclass
from pathlib import Path

from arptune.reports.terminal import progress_display
from arptune.runs.pool import open_pool, worker_count
from arptune.solvers.parameters import Params
from arptune.tracking.destination import Destination
from arptune.tracking.tracker import Tracker
from arptune.tuning.plan import read_plan
from arptune.tuning.records import Study


@dataclass(frozen=True)
class TestFigures:
    """Mean scores on the test instances, tuned less default, and its 95% interval."""

    __test__ = False  # for pytest's sake
    default: float | None
    tuned: float | None
    difference: float | None
    interval: tuple[float, float] | None


@dataclass(frozen=True)
class StudyResult:
    name: str
    solver: str
    init: str
    budget: int
    params: Params
    verdict: str
    summary: str
    runs_used: int
    test: TestFigures
    run_id: str | None
    """The study's run in MLflow; None if MLflow could not be reached."""
    challenger_run_id: str | None


def tune(
    study_file: str | os.PathLike[str],
    *,
    dir: str | os.PathLike[str] = ".",
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = True,
) -> StudyResult:
    """Run, resume or extend a study, with its stores in `dir`, and track it in MLflow."""
    return run_study(Path(study_file), Path(dir), workers, scheduler, progress)[0]


def run_study(
    path: Path, folder: Path, workers: int | None, scheduler: str | None, progress: bool
) -> tuple[StudyResult, Study]:
    worker_count(workers, scheduler)
    plan, destination = read_plan(path), Destination(folder)
    with open_pool(list(plan.space.solvers), workers, scheduler, plan.file.time_limit) as pool:
        # Imported while the workers start.
        from arptune.tuning.coordinator import Coordinator
        from arptune.tuning.database import Database
        from arptune.tuning.store import StudyStore, quiet_optuna

        database = Database(folder, plan.file.storage)
        with (
            quiet_optuna(),
            database.connected(owner_of=plan.name) as storage,
            Tracker(destination, {instance.name: instance for instance in plan.train}) as tracker,
            progress_display(progress) as display,
        ):
            study = Coordinator(plan, StudyStore(database, storage), pool, [tracker, display]).run()
    assert study.outcome
    race, test = study.outcome.race, study.outcome.test
    winner = study.trials[race.winner].config
    result = StudyResult(
        name=study.name,
        solver=winner.solver,
        init=winner.init,
        budget=winner.budget,
        params=winner.params,
        verdict=test.verdict,
        summary=test.sentence,
        runs_used=study.outcome.runs_used,
        test=TestFigures(test.default, test.tuned, test.difference, test.interval),
        run_id=tracker.run_ids.get("parent"),
        challenger_run_id=tracker.run_ids.get(str(race.challenger)),
    )
    return result, study
