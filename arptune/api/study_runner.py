"""Runs the studies of one command: a single study, or a sweep's cells on one pool of workers."""

import gc
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from arptune.base.errors import ArptuneError, InputError
from arptune.base.garbage_collection import fewer_garbage_collections
from arptune.execution.pool import Pool, open_pool, worker_count
from arptune.planning.study_plan import StudyPlan
from arptune.planning.sweep_plan import SweepPlan
from arptune.reports.progress_display import progress_output
from arptune.reports.study_progress import StudyProgress, SweepProgress
from arptune.reports.sweep_answers import SweepAnswers, cell_answer_of
from arptune.stores.database import Database
from arptune.stores.records import Study, Sweep
from arptune.tracking.destination import Destination
from arptune.tracking.tracker import Tracker, warn_untracked
from arptune.tuning.listener import Listener
from arptune.tuning.resuming import find_finished_study


@dataclass(frozen=True)
class TuneOptions:
    """The options of one call of `tune`, as opposed to the settings in the study file."""

    folder: Path
    workers: int | None
    scheduler: str | None
    progress: bool
    fresh: bool
    keep_trials: bool

    def __post_init__(self) -> None:
        worker_count(self.workers, self.scheduler)
        if self.fresh and self.keep_trials:
            raise InputError(
                "Give either --fresh or --keep-trials, but not both. --fresh starts the study "
                "again, and --keep-trials continues it."
            )


class _StudyRunner:
    """Runs studies one after another, on the same stores and workers.

    The workers start when a study first needs them, and end when `stack` closes.
    """

    def __init__(self, stack: ExitStack, plan: StudyPlan, options: TuneOptions) -> None:
        self._stack, self._plan, self._options = stack, plan, options
        self.destination = Destination(options.folder)
        self._database = Database(options.folder, plan.file.storage)
        self._database.check_apart_from(self.destination.uri)
        self.destination.check_not_optunas()

    @cached_property
    def pool(self) -> Pool:
        plan, options = self._plan, self._options
        pool = open_pool(
            plan.space.solvers, options.workers, options.scheduler, plan.file.time_limit
        )
        return self._stack.enter_context(pool)

    def run(
        self, plan: StudyPlan, display: Listener, sweep: Sweep | None = None
    ) -> tuple[Study, dict[str, str]]:
        """Run or resume a study, unless it has finished. Return it and its MLflow run ids."""
        database, tracker = self._database, Tracker(self.destination, plan)
        fresh = self._options.fresh and not sweep  # a sweep has set all its cells aside at once
        keep_trials = self._options.keep_trials
        if database.exists and not fresh:
            with database.hold_study_lock(plan.name):
                # A finished study needs no workers, and no Optuna.
                if study := find_finished_study(database, plan, keep_trials, lambda: self.pool):
                    with tracker:
                        tracker.study_started(study)
                    return study, tracker.run_ids

        pool = self.pool
        # Imported while the workers start.
        from arptune.stores.study_store import StudyStore, quiet_optuna
        from arptune.tuning.coordinator import Coordinator
        from arptune.tuning.study_opening import OpeningOptions

        with quiet_optuna(), database.connected(owner_of=plan.name) as storage, tracker:
            store = StudyStore(database, storage)
            opening = OpeningOptions(fresh, keep_trials, sweep)
            study = Coordinator(plan, store, pool, [tracker, display], opening).run()
        return study, tracker.run_ids


@fewer_garbage_collections()
def run_study(plan: StudyPlan, options: TuneOptions) -> tuple[Study, dict[str, str]]:
    """Run or resume a single study. Return it and the ids of its runs in MLflow."""
    with ExitStack() as stack, progress_output(options.progress) as output:
        display = StudyProgress(output)
        study, run_ids = _StudyRunner(stack, plan, options).run(plan, display)
        display.finished()
    return study, run_ids


@fewer_garbage_collections()
def run_sweep(plan: SweepPlan, options: TuneOptions) -> tuple[SweepAnswers, Database]:
    """Run a sweep's cells one after another. Return their answers and their database.

    Only each cell's answer is kept in memory, since a whole study is large.
    """
    from arptune.tracking.sweep_log import log_sweep
    from arptune.tuning.sweep_opening import open_sweep

    database, cells = Database(options.folder, plan.any_cell.file.storage), {}
    with ExitStack() as stack:
        runner = _StudyRunner(stack, plan.any_cell, options)
        stack.enter_context(database.hold_study_lock(plan.name))
        sweep, finished, retested = open_sweep(
            database, plan, options.fresh, options.keep_trials, lambda: runner.pool
        )
        with progress_output(options.progress) as output:
            left = {each: cell for each, cell in plan.cells.items() if each not in finished}
            display = SweepProgress(output, plan.cells, left, retested)
            for setting, cell in plan.cells.items():
                display.cell_started(setting)
                try:
                    cells[setting] = cell_answer_of(runner.run(cell, display, sweep)[0])
                except ArptuneError as error:
                    kind = InputError if isinstance(error, InputError) else ArptuneError
                    raise kind(f"In the sweep's cell {setting.label}: {error}") from None
                gc.collect()  # a study's trials and figures are cyclic, and collections are rare
            answers = SweepAnswers(sweep, cells)
            try:
                log_sweep(runner.destination, answers)
            except Exception as error:
                remedy = "To log the sweep, run the same command again when MLflow works."
                warn_untracked(runner.destination, error, remedy)
            display.finished()
    return answers, database
