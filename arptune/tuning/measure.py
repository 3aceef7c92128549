"""How a step of the method asks for runs, without knowing whether they are stored already."""

from collections.abc import Sequence
from typing import Protocol

from arptune.runs.cases import Case
from arptune.runs.config import Config
from arptune.runs.task import Result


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
