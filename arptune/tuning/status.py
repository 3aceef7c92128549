"""The status of an unfinished study: how far it is, and which trial leads."""

from dataclasses import dataclass

from arptune.solver_interface.parameters import Params

EstimateRange = tuple[float, float]
"""The low and the high end of an estimate."""


@dataclass(frozen=True)
class Leader:
    """The trial that looks best so far. It has not been tested on unseen instances.

    `estimate` is the model's guess of its score less the defaults', in points, so a gain is
    negative. The guess is too favourable, because the trial was picked for it.
    """

    trial: int
    solver: str
    params: Params
    estimate: float
    estimate_error: float


@dataclass(frozen=True)
class RunningStudyStatus:
    """A running study at one moment."""

    stage: str
    share: float
    """How much of that stage is done."""
    seconds: float
    """How long the study has run."""
    seconds_left: EstimateRange | None
    leader: Leader | None
    winner: int | None
    """The trial that won the final race, once that has ended."""

    @property
    def overall(self) -> float:
        """How much of the whole study's time has passed, by the estimate."""
        return share_of_time(self.seconds, self.seconds_left)


def share_of_time(seconds: float, left: EstimateRange | None) -> float:
    """The share of a job that is done after so many seconds, if so many are left."""
    return seconds / (seconds + (left[0] * left[1]) ** 0.5) if left else 0.0
