"""Running a study file."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from arptune.base.errors import InputError
from arptune.files.plan import Plan
from arptune.files.planning import read_plan
from arptune.reports.terminal import progress_display
from arptune.runs.pool import open_pool, worker_count
from arptune.solvers.parameters import Params
from arptune.stores.records import Study
from arptune.tracking.destination import Destination
from arptune.tracking.tracker import Tracker


@dataclass(frozen=True)
class TestFigures:
    """Mean scores on the test instances, tuned less default, and its 95% interval.

    Where the defaults stay there is no interval, and the best challenger's figures are given.
    """

    __test__ = False  # for pytest's sake
    default: float | None
    tuned: float | None
    difference: float | None
    interval: tuple[float, float] | None
    challenger: float | None = None
    challenger_difference: float | None = None
    challenger_interval: tuple[float, float] | None = None


@dataclass(frozen=True)
class RankedSolver:
    """A solver's best config, with the model's estimate of it against the defaults."""

    solver: str
    params: Params
    estimate: float
    estimate_error: float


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
    challenger_solver: str | None
    challenger_params: Params | None
    """Where the defaults stay, the best config that did not replace them."""
    ranking: list[RankedSolver]
    """Best first; empty where the search raced."""
    code_changes: list[str]
    """A sentence on each change of the solver's code after which the trials were kept."""


def tune(
    study_file: str | os.PathLike[str],
    *,
    dir: str | os.PathLike[str] = ".",
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = True,
    fresh: bool = False,
    keep_trials: bool = False,
) -> StudyResult:
    """Run, resume or extend a study, with its stores in `dir`, and track it in MLflow.

    `fresh` sets a stored study of that name aside and starts again. `keep_trials` goes on with a
    stored study although its solver's code has changed.
    """
    plan = read_plan(Path(study_file))
    return run_study(plan, Path(dir), workers, scheduler, progress, fresh, keep_trials)[0]


def run_study(
    plan: Plan,
    folder: Path,
    workers: int | None,
    scheduler: str | None,
    progress: bool,
    fresh: bool,
    keep_trials: bool,
) -> tuple[StudyResult, Study]:
    worker_count(workers, scheduler)
    if fresh and keep_trials:
        raise InputError("Give either --fresh or --keep-trials.")
    destination = Destination(folder)
    with open_pool(list(plan.space.solvers), workers, scheduler, plan.file.time_limit) as pool:
        # Imported while the workers start.
        from arptune.stores.database import Database
        from arptune.stores.study_store import StudyStore, quiet_optuna
        from arptune.tuning.coordinator import Coordinator

        database = Database(folder, plan.file.storage)
        database.check_apart_from(destination.uri)
        destination.check_not_optunas()
        with (
            quiet_optuna(),
            database.connected(owner_of=plan.name) as storage,
            Tracker(destination, {instance.name: instance for instance in plan.train}) as tracker,
            progress_display(progress) as display,
        ):
            store = StudyStore(database, storage, fresh, keep_trials)
            study = Coordinator(plan, store, pool, [tracker, display]).run()
    return _result(study, tracker.run_ids), study


def _result(study: Study, run_ids: dict[str, str]) -> StudyResult:
    assert study.outcome
    outcome, winner, challenger = study.outcome, study.winner.config, study.open_challenger
    test = outcome.test
    figures = TestFigures(test.default, test.tuned, test.difference, test.interval)
    if test.challenger:
        figures = replace(
            figures,
            challenger=test.challenger.score,
            challenger_difference=test.challenger.difference,
            challenger_interval=test.challenger.interval,
        )
    ranking = [
        RankedSolver(
            each.config.solver, each.config.params, each.estimate.difference, each.estimate.error
        )
        for each in (outcome.findings.ranking if outcome.findings else [])
    ]
    return StudyResult(
        name=study.name,
        solver=winner.solver,
        init=winner.init,
        budget=winner.budget,
        params=winner.params,
        verdict=test.verdict,
        summary=test.sentence,
        runs_used=outcome.runs_used,
        test=figures,
        run_id=run_ids.get("parent"),
        challenger_run_id=run_ids.get(str(outcome.race.challenger)),
        challenger_solver=challenger.config.solver if challenger else None,
        challenger_params=challenger.config.params if challenger else None,
        ranking=ranking,
        code_changes=study.code_notes,
    )
