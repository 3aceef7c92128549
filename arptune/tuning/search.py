"""What every search is given, and what it hands on."""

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
    """It goes on from the study's stored trials, and gives each new one to `finished`."""

    plan: StudyPlan
    study: Study
    pool: Pool
    finished: Callable[[Trial], None]
    progressed: Callable[[str, float], None]

    def __post_init__(self) -> None:
        trials = self.study.trials
        self._began = time.monotonic() - (trials[-1].search_seconds if trials else 0)

    def seconds(self) -> float:
        """Over all resumptions."""
        return time.monotonic() - self._began

    @abstractmethod
    def run(self) -> None:
        """Run trials until the limits leave room only for the final race."""

    @abstractmethod
    def final_race(
        self, model: Surrogate | None, measure: StageRunner
    ) -> tuple[Race, list[Config]]:
        """The race; and if the model has picked its challenger, all its picks, best first."""
