"""How a step of the method asks for runs, without knowing whether they are stored already."""

import hashlib
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from arptune.files.plan import Plan
from arptune.runs.cases import Case
from arptune.runs.config import Config
from arptune.runs.kept_pool import KeptPool
from arptune.runs.pool import Pool
from arptune.runs.task import Result, split
from arptune.stores.records import Study, Trial
from arptune.stores.study_store import StudyStore


@dataclass
class Measure:
    """With a `store`, a stage that it has from before an interruption does not run again."""

    plan: Plan
    study: Study
    pool: Pool | KeptPool
    store: StudyStore | None = None
    progressed: Callable[[str, float], None] = lambda stage, share: None
    results: list[Result] = field(default_factory=list)
    """All that it has given, which the study's outcome counts."""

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
        asked: tuple[object, ...] = configs, [(instance.name, seed) for instance, seed in cases]
        if self.study.code_changes:  # what the earlier code measured does not count
            asked += (self.study.code, len(self.study.code_changes))
        key = hashlib.sha256(repr(asked).encode()).hexdigest()
        part = f"{stage}, from case {before}" if before else stage
        results = self.store.recall(part, key) if self.store else []
        if not results:
            for result in self.pool.stream(self.plan.tasks(configs, cases)):
                results.append(result)
                cases_done = before + len(results) / len(configs)
                self.progressed(stage, cases_done / (most or len(cases)))
            if self.store and not split(results)[1]:  # a failure may be mended by next time
                self.store.remember(part, key, results)
        self.results += results
        return [results[i : i + len(cases)] for i in range(0, len(results), len(cases))]


def trial_from_results(number: int, config: Config, results: list[Result], started: float) -> Trial:
    """One that has just run all its tasks."""
    (runs, failure), tasks = split(results), len(results)
    state: Literal["failed", "complete"] = "failed" if failure else "complete"
    return Trial(
        number, number, config, state, failure, runs, tasks, tasks, started, time.time(), 0
    )
