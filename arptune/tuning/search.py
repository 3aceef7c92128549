"""The base class of the model search and the racing search."""

import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from arptune.execution.config import Config
from arptune.execution.pool import Pool
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import Race, Study, Trial
from arptune.tuning.model.surrogate import Surrogate
from arptune.tuning.stage_runner import StageRunner


@dataclass
class Search(ABC):
    """A search for good configs, followed by a final race.

    It goes on from the study's stored trials. It calls `finished` with each new trial, and
    `progressed` with a stage's name and the share of it that is done.
    """

    plan: StudyPlan
    study: Study
    pool: Pool
    finished: Callable[[Trial], None]
    progressed: Callable[[str, float], None]

    def __post_init__(self) -> None:
        trials = self.study.trials
        self._began = time.monotonic() - (trials[-1].search_seconds if trials else 0)

    def seconds(self) -> float:
        """How long the search has run, over all resumptions."""
        return time.monotonic() - self._began

    @abstractmethod
    def run(self) -> None:
        """Run trials until the limits leave room only for the final race."""

    @abstractmethod
    def final_race(
        self, model: Surrogate | None, stage_runner: StageRunner
    ) -> tuple[Race, list[Config]]:
        """Run the final race, and return it with the model's best configs, best first.

        That list is empty unless the model picked the challenger.
        """
