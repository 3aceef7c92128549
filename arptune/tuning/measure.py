"""How a step of the method asks for runs, without knowing whether they are stored already."""

import time
from collections.abc import Sequence
from typing import Literal, Protocol

from arptune.runs.cases import Case
from arptune.runs.config import Config
from arptune.runs.task import Result, split
from arptune.stores.records import Trial


class Measure(Protocol):
    def __call__(
        self,
        stage: str,
        configs: Sequence[Config],
        cases: Sequence[Case],
        before: int = 0,
        most: int = 0,
    ) -> list[list[Result]]:
        """Each config's results on the same cases.

        For a stage that runs in parts, `before` counts the cases of its earlier parts, and `most`
        those that it may come to.
        """


def trial_from_results(number: int, config: Config, results: list[Result], started: float) -> Trial:
    """One that has just run all its tasks."""
    (runs, failure), tasks = split(results), len(results)
    state: Literal["failed", "complete"] = "failed" if failure else "complete"
    return Trial(
        number, number, config, state, failure, runs, tasks, tasks, started, time.time(), 0
    )
