"""The interface through which a running study announces its progress."""

from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import DrawableRoute, Study, Trial
from arptune.tuning.status import RunningStudyStatus


class Listener:
    """Hears what happens in a study. Tracking and the progress display are listeners."""

    def study_started(self, study: Study) -> None:
        """Called when the study is open. It holds any stored trials, and grows in place."""

    def work_planned(self, plan: StudyPlan, study: Study) -> None:
        """Called if the study has runs to make, before this command makes the first one."""

    def status_changed(self, status: RunningStudyStatus) -> None:
        """Called with the status of the whole study, a few times a second at most."""

    def trial_finished(self, trial: Trial) -> None:
        """Called when a trial has ended and is stored."""

    def progressed(self, stage: str, share: float) -> None:
        """Called with the share of a stage (search, final race, verdict, ablation) that is done."""

    def best_routes_found(self, routes: list[DrawableRoute]) -> None:
        """Called with the winner's best test routes, some seconds before the outcome is stored."""
