"""Keeping the status of a study while the coordinator runs it."""

import time

from arptune.base.optional_work import warn_on_failure
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import Study
from arptune.tuning.leader import find_leader
from arptune.tuning.model.surrogate import Surrogate, fit_search_model, limit_blas_to_one_thread
from arptune.tuning.stage_runner import StageRunner
from arptune.tuning.status import Leader, RunningStudyStatus
from arptune.tuning.time_left import TimeLeftForecast

_LEAST_SECONDS_APART = 0.2
# The model is fitted for the leader only so often that it takes a fiftieth of the time.
_PAUSE_PER_FIT, _LEAST_PAUSE_SECONDS = 50, 1.0


class StatusTracker:
    """Keeps a study's status. It only reads the study, so no result depends on it."""

    def __init__(
        self, plan: StudyPlan, study: Study, stage_runner: StageRunner, workers: int
    ) -> None:
        self._plan, self._study = plan, study
        self._forecast = TimeLeftForecast(plan, study, stage_runner, workers)
        self._leader: Leader | None = None
        self._winner: int | None = None
        self._phase = "", False
        self._next_status, self._next_fit, self._fitted_trials = 0.0, 0.0, 0

    def status(self, stage: str, share: float) -> RunningStudyStatus | None:
        """The study's status if an update is due, or else None.

        One is due at a stage's start, after the first trial, and a few times a second otherwise.
        """
        phase = stage, bool(self._study.trials)
        if phase == self._phase and time.monotonic() < self._next_status:
            return None
        if stage == "search":
            self._refit_if_due()
        self._phase, self._next_status = phase, time.monotonic() + _LEAST_SECONDS_APART
        left = self._forecast.seconds_left(stage, share)
        return RunningStudyStatus(
            stage, share, self._forecast.seconds, left, self._leader, self._winner
        )

    def record_winner(self, model: Surrogate | None, winner: int) -> None:
        """Note the final race's winner, which becomes the leader if there is a model to rate it."""
        self._winner, self._leader = winner, None
        self._update_from_model(model)

    def _refit_if_due(self) -> None:
        """Fit the model again to update the leader, if there are new trials and a fit is due."""
        began, trials = time.monotonic(), self._study.trials
        if began < self._next_fit or len(trials) == self._fitted_trials:
            return
        with (
            warn_on_failure("The best trial so far could not be determined"),
            limit_blas_to_one_thread(),
        ):
            self._update_from_model(fit_search_model(self._plan, trials))
        pause = max(_PAUSE_PER_FIT * (time.monotonic() - began), _LEAST_PAUSE_SECONDS)
        self._next_fit, self._fitted_trials = began + pause, len(trials)

    def _update_from_model(self, model: Surrogate | None) -> None:
        """Take the leader, and the noise for the forecast, from a newly fitted model."""
        if model:
            self._leader = find_leader(model, self._study, self._winner)
            self._forecast.noise = model.posterior.noise
