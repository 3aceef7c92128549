"""How a step of the method asks for runs, without knowing whether they are stored already."""

from collections.abc import Sequence
from typing import Protocol

from arptune.runs.cases import Case
from arptune.runs.task import Config, Result


class Measure(Protocol):
    def __call__(
        self, stage: str, configs: Sequence[Config], cases: Sequence[Case]
    ) -> list[list[Result]]:
        """Each config's results on the same cases."""
