"""The coordinator, which takes a study through its stages and stores their results."""

import time
from collections.abc import Sequence
from dataclasses import replace

from arptune.execution.pool import Pool
from arptune.planning.study_plan import StudyPlan
from arptune.stores.progress import Progress
from arptune.stores.records import DrawableRoute, ModelEstimates, Race, Study, StudyOutcome, Trial
from arptune.stores.study_store import StudyStore
from arptune.tuning.failure_limit import AllTrialsFailed
from arptune.tuning.final_stages import FinalStages
from arptune.tuning.listener import Listener
from arptune.tuning.model.estimates import build_model_estimates
from arptune.tuning.model.surrogate import fit_search_model, limit_blas_to_one_thread
from arptune.tuning.model_search import ModelSearch
from arptune.tuning.racing.search import RacingSearch
from arptune.tuning.resuming import Action
from arptune.tuning.search import Search
from arptune.tuning.stage_runner import StageRunner
from arptune.tuning.status_tracker import StatusTracker
from arptune.tuning.study_opening import OpeningOptions, open_study
from arptune.tuning.trial_ranking import optuna_value, optuna_value_name


class Coordinator:
    """Runs one study from its search to its ablation, stores it, and informs the listeners."""

    def __init__(
        self,
        plan: StudyPlan,
        store: StudyStore,
        pool: Pool,
        listeners: Sequence[Listener] = (),
        options: OpeningOptions | None = None,
    ) -> None:
        self._plan, self._store, self._pool, self._listeners = plan, store, pool, listeners
        self._options = options

    def run(self) -> Study:
        """Run the study, resume it, extend it, test it again, or find that it is done."""
        self._plan, self._study, action = open_study(
            self._store, self._plan, self._pool, self._options
        )
        study = self._study
        stage_runner = StageRunner(
            self._plan, study, self._pool, self._store, self._report_progress
        )
        self._final_stages = FinalStages(self._plan, study, stage_runner, self._report_test_end)
        for listener in self._listeners:
            listener.study_started(study)
        if action is Action.NOTHING:
            return study
        self._status_tracker = StatusTracker(self._plan, study, stage_runner, self._pool.workers)
        for listener in self._listeners:
            listener.work_planned(self._plan, study)
        if action is Action.RETEST:
            assert study.outcome
            self._store_outcome(self._final_stages.retest(study.outcome))
            return study
        self._store.set_value_name(optuna_value_name(study))
        self._report_progress("search", 0.0)
        try:
            choice = self._run_search_and_final_race()
        except AllTrialsFailed:
            self._store.mark_study_given_up()
            raise
        self._store_outcome(self._final_stages.run(*choice))
        return study

    def _record_trial(self, trial: Trial) -> None:
        """Store a finished trial, and announce it to the listeners."""
        self._store.add(self._study, trial, optuna_value(self._study, trial))
        self._final_stages.last_trial_ended = time.monotonic()
        for listener in self._listeners:
            listener.trial_finished(trial)

    def _report_progress(self, stage: str, share: float) -> None:
        """Announce how far a stage is. If a new status is due, store and announce that too."""
        for listener in self._listeners:
            listener.progressed(stage, share)
        if status := self._status_tracker.status(stage, share):
            left, winner = status.seconds_left, status.winner
            self._store.write_progress_if_due(Progress(stage, share, status.overall, left, winner))
            for listener in self._listeners:
                listener.status_changed(status)

    def _run_search_and_final_race(self) -> tuple[Race, ModelEstimates | None]:
        """Run the search and the final race. Return the race and the model's estimates, if any."""
        plan, study = self._plan, self._study
        search_class = RacingSearch if plan.races else ModelSearch
        search: Search = search_class(
            plan, study, self._pool, self._record_trial, self._report_progress
        )
        search.run()
        self._report_progress("search", 1.0)
        with limit_blas_to_one_thread():
            model = fit_search_model(plan, study.trials)
            race, best_first = search.final_race(model, self._final_stages.stage_runner)
            self._status_tracker.record_winner(model, race.winner)
            if not model:
                return race, None
            return race, build_model_estimates(model, study.trials, race, best_first)

    def _report_test_end(self, routes: list[DrawableRoute]) -> None:
        """Announce that the test has ended, and pass on the winner's best routes."""
        self._report_progress("verdict", 1.0)
        for listener in self._listeners:
            listener.best_routes_found(routes)

    def _store_outcome(self, outcome: StudyOutcome) -> None:
        """Store the outcome, together with the final value that Optuna shows for each trial."""
        concluded = replace(self._study, outcome=outcome)
        values = [optuna_value(concluded, trial) for trial in concluded.trials]
        self._store.conclude(self._study, outcome, values)
