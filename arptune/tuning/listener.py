"""What a running study announces."""

from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import DrawableRoute, Study, Trial
from arptune.tuning.status import Status


class Listener:
    """Hears what happens in a study. Tracking and the progress display are listeners."""

    def study_started(self, study: Study) -> None:
        """`study` holds the trials of earlier runs, and grows in place."""

    def work_planned(self, plan: StudyPlan, study: Study) -> None:
        """The study has runs to make, and has made none yet in this command."""

    def status_changed(self, status: Status) -> None:
        """How far the whole study is. This comes a few times a second at most."""

    def trial_finished(self, trial: Trial) -> None:
        pass

    def progressed(self, stage: str, share: float) -> None:
        """A stage (search, final race, verdict, ablation) is this far along."""

    def routes_flown(self, flights: list[DrawableRoute]) -> None:
        """The winner's best test routes, some seconds before the outcome that holds them."""
