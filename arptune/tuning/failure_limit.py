"""Stopping a study in which every trial fails."""

from arptune.base.errors import ArptuneError
from arptune.stores.records import Trial

FAILURES_TO_GIVE_UP = 8


class AllTrialsFailed(ArptuneError):
    """The error that stops a study because every one of its trials has failed."""


def give_up_if_all_failed(trials: list[Trial], least: int = 1) -> None:
    """Raise `AllTrialsFailed` if there are at least `least` trials and all have failed."""
    if len(trials) >= least and all(trial.state == "failed" for trial in trials):
        which = "The only trial" if len(trials) == 1 else f"All {len(trials)} trials"
        raise AllTrialsFailed(
            f"{which} failed, so the study stopped. The first failure: "
            f"{trials[0].reason}. Fix that and run the same command again. The study then starts "
            "from the beginning."
        )
