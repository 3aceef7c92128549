"""The coordinator: it takes a study through its three steps, and makes every write."""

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
from arptune.tuning.model.estimates import model_estimates_of
from arptune.tuning.model.surrogate import model_of, one_thread
from arptune.tuning.model_search import ModelSearch
from arptune.tuning.racing.search import RacingSearch
from arptune.tuning.resuming import Action
from arptune.tuning.search import Search
from arptune.tuning.stage_runner import StageRunner
from arptune.tuning.status_tracker import StatusTracker
from arptune.tuning.study_opening import OpeningOptions, open_study
from arptune.tuning.trial_ranking import optuna_value, value_name


class Coordinator:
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
        measure = StageRunner(self._plan, study, self._pool, self._store, self._progressed)
        self._conclusion = FinalStages(self._plan, study, measure, self._tested)
        for listener in self._listeners:
            listener.study_started(study)
        if action is Action.NOTHING:
            return study
        self._watch = StatusTracker(self._plan, study, measure, self._pool.workers)
        for listener in self._listeners:
            listener.work_planned(self._plan, study)
        if action is Action.RETEST:
            assert study.outcome
            self._conclude(self._conclusion.tested_again(study.outcome))
            return study
        self._store.name_values(value_name(study))
        self._progressed("search", 0.0)
        try:
            choice = self._choose()
        except AllTrialsFailed:
            self._store.give_up()
            raise
        self._conclude(self._conclusion.outcome(*choice))
        return study

    def _finished(self, trial: Trial) -> None:
        self._store.add(self._study, trial, optuna_value(self._study, trial))
        self._conclusion.since = time.monotonic()
        for listener in self._listeners:
            listener.trial_finished(trial)

    def _progressed(self, stage: str, share: float) -> None:
        for listener in self._listeners:
            listener.progressed(stage, share)
        if status := self._watch.status(stage, share):
            left, winner = status.seconds_left, status.winner
            self._store.note_progress(Progress(stage, share, status.overall, left, winner))
            for listener in self._listeners:
                listener.status_changed(status)

    def _choose(self) -> tuple[Race, ModelEstimates | None]:
        """The search and the final race."""
        plan, study = self._plan, self._study
        kind = RacingSearch if plan.races else ModelSearch
        search: Search = kind(plan, study, self._pool, self._finished, self._progressed)
        search.run()
        self._progressed("search", 1.0)
        with one_thread():
            model = model_of(plan, study.trials)
            race, best_first = search.final_race(model, self._conclusion.measure)
            self._watch.race_ended(model, race.winner)
            return race, model_estimates_of(
                model, study.trials, race, best_first
            ) if model else None

    def _tested(self, flights: list[DrawableRoute]) -> None:
        self._progressed("verdict", 1.0)
        for listener in self._listeners:
            listener.routes_flown(flights)

    def _conclude(self, outcome: StudyOutcome) -> None:
        concluded = replace(self._study, outcome=outcome)
        values = [optuna_value(concluded, trial) for trial in concluded.trials]
        self._store.conclude(self._study, outcome, values)
