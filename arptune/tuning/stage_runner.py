"""Running a stage's tasks, or recalling their results if they are stored already."""

import hashlib
import math
import time
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from typing import Literal

from arptune.execution.config import Config
from arptune.execution.identity import config_identity
from arptune.execution.instance_seed_pairs import Case
from arptune.execution.persistent_pool import PersistentPool
from arptune.execution.pool import Pool
from arptune.execution.task import Result, runs_and_first_failure
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import Study, Trial
from arptune.stores.study_store import StudyStore


@dataclass
class StageRunner:
    """Runs configs on the tasks of one stage.

    If the `store` has that stage's results from before an interruption, it returns those.
    """

    plan: StudyPlan
    study: Study
    pool: Pool | PersistentPool
    store: StudyStore | None = None
    progressed: Callable[[str, float], None] = lambda stage, share: None
    results: list[Result] = field(default_factory=list)
    """All the results that it has returned, run or recalled. The study's outcome counts them."""
    runs_made: int = 0
    """How many of those results had to be run."""
    cases_done: int = 0
    """How many cases of the present stage have their results."""
    cases_planned: int = 0
    """How many cases the present stage has asked for so far."""
    timed_out: bool = False
    """Whether some runs were left out because the time was up."""
    _timeout: float | None = None
    _deadline: float = math.inf

    def limit_time(self, seconds: float | None) -> None:
        """Set a deadline, `seconds` from this call, that ends this stage and all later ones."""
        self._timeout, self._deadline = seconds, time.monotonic() + (seconds or math.inf)

    def has_time(self) -> bool:
        """Whether further runs may start. Ask only if there are any, since it sets `timed_out`."""
        self.timed_out |= time.monotonic() >= self._deadline
        return not self.timed_out

    def __call__(
        self,
        stage: str,
        configs: Sequence[Config],
        cases: Sequence[Case],
        before: int = 0,
        most: int = 0,
        unit: int = 0,
    ) -> list[list[Result]]:
        """Run the configs on the same cases, and return each config's results.

        If the time runs out, the results cover only the first cases.

        For a stage that runs in parts, `before` counts the cases of its earlier parts, and `most`
        those that it may come to. Time ends a stage only after a multiple of `unit` cases, by
        default the number of training sizes, so that every size gets as many.
        """
        names_and_seeds = [(instance.name, seed) for instance, seed in cases]
        asked: tuple[object, ...] = list(map(config_identity, configs)), names_and_seeds
        if self.study.code_changes:  # what the earlier code measured does not count
            asked += (self.study.code, len(self.study.code_changes))
        if self._timeout:  # another timeout would end it elsewhere
            asked += (self._timeout,)
        key = hashlib.sha256(repr(asked).encode()).hexdigest()
        part = f"{stage}, from case {before}" if before else stage
        self.cases_done, self.cases_planned = before, before + len(cases)
        results = self.store.read_stage_results(part, key) if self.store else []
        if not results:
            results = self._run(stage, configs, cases, most, unit or self.plan.size_count)
            if (
                self.store and not runs_and_first_failure(results)[1]
            ):  # a failure may be mended by next time
                self.store.write_stage_results(part, key, results)
        self.results += results
        count = len(results) // len(configs)
        self.cases_done = before + count
        self.timed_out |= count < len(cases)
        return [results[i : i + count] for i in range(0, len(results), count)]

    def _run(
        self, stage: str, configs: Sequence[Config], cases: Sequence[Case], most: int, unit: int
    ) -> list[Result]:
        """Run case by case, so that all configs get equally far. Order the results by config."""
        tasks = [task for case in cases for task in self.plan.tasks(configs, [case])]
        results, before = [], self.cases_done
        self.progressed(stage, before / (most or len(cases)))
        with closing(self.pool.results_in_order(tasks)) as stream:
            for result in stream:
                results.append(result)
                self.runs_made += 1
                self.cases_done = before + len(results) // len(configs)
                self.progressed(stage, self.cases_done / (most or len(cases)))
                may_end = len(results) % (unit * len(configs)) == 0 and len(results) < len(tasks)
                if may_end and not self.has_time():
                    break
        return [each for first in range(len(configs)) for each in results[first :: len(configs)]]


def trial_from_results(number: int, config: Config, results: list[Result], started: float) -> Trial:
    """Build the record of a trial that has just run all its tasks."""
    (runs, failure), tasks = runs_and_first_failure(results), len(results)
    state: Literal["failed", "complete"] = "failed" if failure else "complete"
    return Trial(
        number, number, config, state, failure, runs, tasks, tasks, started, time.time(), 0
    )
