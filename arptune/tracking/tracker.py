"""Tracking a running study from a thread, so that MLflow neither slows it nor stops it."""

import logging
import threading
import time
from types import TracebackType
from typing import TYPE_CHECKING, Self

from arptune.base.errors import ArptuneError, InputError, LostOwnership, error_summary
from arptune.base.secrets import redact
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import DrawableRoute, Study, Trial
from arptune.tracking.destination import Destination
from arptune.tuning.listener import Listener

if TYPE_CHECKING:
    from arptune.tracking.study_log import StudyLog

log = logging.getLogger(__name__)
RETRY_SECONDS = 5.0
_GRACE_SECONDS = 3.0


def warn_untracked(destination: Destination, error: Exception, remedy: str) -> None:
    """Warn that logging to MLflow failed. `remedy` is added unless the error has its own."""
    if isinstance(error, InputError):  # waiting will not mend it, and it says what will
        log.warning(redact(f"Cannot log to MLflow. {error}"))
        return
    cause = str(error) if isinstance(error, ArptuneError) else error_summary(error)
    log.warning(redact(f"Cannot log to MLflow at {destination.label} ({cause}). {remedy}"))


class Tracker(Listener):
    """A listener that mirrors a running study in MLflow from a background thread.

    It is a context manager. On exit it waits for the thread to log the rest, though only briefly
    after an interrupt.
    """

    def __init__(self, destination: Destination, plan: StudyPlan) -> None:
        self._destination, self._plan = destination, plan
        self._study_log: StudyLog | None = None
        self._news, self._ending = threading.Event(), threading.Event()
        self._thread: threading.Thread | None = None
        self._search_ended = self._warned = self._lost_ownership = False
        self._status = ""
        self._routes: list[DrawableRoute] = []
        self.run_ids: dict[str, str] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        interrupted = error is not None and not isinstance(error, Exception)
        self._status = "KILLED" if interrupted else "FAILED" if error else ""
        self._lost_ownership = isinstance(error, LostOwnership)
        self._ending.set()
        self._news.set()
        if self._thread:
            self._thread.join(_GRACE_SECONDS if interrupted else None)

    def study_started(self, study: Study) -> None:
        self._thread = threading.Thread(
            target=self._log_until_study_ends, args=(study,), daemon=True
        )
        self._thread.start()

    def trial_finished(self, trial: Trial) -> None:
        self._news.set()

    def progressed(self, stage: str, share: float) -> None:
        if stage != "search" and not self._search_ended:
            self._search_ended = True
            self._news.set()

    def best_routes_found(self, routes: list[DrawableRoute]) -> None:
        self._routes = routes
        self._news.set()

    def _log_until_study_ends(self, study: Study) -> None:
        """Log the study's news until it ends, and retry after failures. The thread runs this."""
        failures = 0
        while True:
            self._news.clear()
            last = self._ending.is_set()
            if self._lost_ownership:  # the study's runs are its new coordinator's to write
                return
            began = time.monotonic()
            try:
                self._catch_up(study, last)
                failures = 0
            except Exception as error:
                self._study_log, failures = None, failures + 1  # a new log rereads the store
                # One quick failure may be a dropped connection or a deleted experiment.
                if failures == 1 and time.monotonic() - began < RETRY_SECONDS:
                    continue
                self._warn(error)
            if last:
                return
            if failures:
                self._ending.wait(RETRY_SECONDS)
            else:
                self._news.wait()

    def _catch_up(self, study: Study, last: bool) -> None:
        """Log the trials that MLflow lacks. On the `last` call, also close the study's run."""
        from arptune.tracking.study_log import StudyLog

        mirror = self._study_log = self._study_log or StudyLog(self._destination, study, self._plan)
        self.run_ids = mirror.writer.run_ids
        if not study.outcome:
            mirror.open()
        while self._status != "KILLED" and not self._lost_ownership and mirror.log_next_trial():
            pass
        if last and self._status:
            mirror.close_unfinished(self._status)
        elif last and study.outcome:
            mirror.finish(study.outcome)
        elif self._search_ended and not self._status:
            mirror.draw_routes_early(self._routes)

    def _warn(self, error: Exception) -> None:
        if not self._warned:
            self._warned = True
            remedy = (
                "Tuning continues, and no results are lost. The missing trials will be logged when "
                "MLflow works again, or the next time that you run this command."
            )
            warn_untracked(self._destination, error, remedy)
