"""The search by racing: trials run on shared tasks, block by block, and clear losers stop early.

Blocks are judged in the order in which they were submitted, never in the order in which they
finish. So the trials depend on the study file alone, and a resumed search can replay its way back.
"""

import math
import time
from collections import deque
from dataclasses import dataclass, field
from typing import Any

import optuna

from arptune.base.errors import count_text
from arptune.base.limits import MAX_TRIALS
from arptune.execution import paired_differences
from arptune.execution.config import Config
from arptune.execution.intervals import students_p_above_zero
from arptune.execution.pool import PendingTasks
from arptune.execution.task import Run, runs_and_first_failure
from arptune.stores.records import Race, Trial
from arptune.tuning.failure_limit import FAILURES_TO_GIVE_UP, give_up_if_all_failed
from arptune.tuning.model.surrogate import Surrogate
from arptune.tuning.racing.final_race import estimate_full_score, run_final_race
from arptune.tuning.racing.optuna_proposals import Proposals
from arptune.tuning.racing.optuna_pruners import (
    create_pruning_study,
    report_runs_to_pruner,
    should_prune,
)
from arptune.tuning.search import Search
from arptune.tuning.stage_runner import StageRunner


@dataclass
class _RunningTrial:
    """A trial that has started and has not yet ended."""

    proposal: int
    config: Config
    pruner_trial: optuna.Trial
    """The corresponding trial in the pruner's study."""
    stored: Trial | None
    """The trial's record, if a resumed search is replaying it."""
    started: float = field(default_factory=time.time)
    runs: list[Run] = field(default_factory=list)
    runs_used: int = 0
    pending: PendingTasks = field(default_factory=list)


class RacingSearch(Search):
    """A search in which an Optuna sampler proposes configs, and a pruner stops clear losers."""

    def __post_init__(self) -> None:
        super().__post_init__()
        plan, study = self.plan, self.study
        self._tasks_per_trial, self._block_size = study.tasks_per_trial, plan.block_size
        self._cases = plan.training_cases("search", range(self._tasks_per_trial))
        self._proposals = Proposals(plan)
        self._pruning_study = create_pruning_study(
            plan, blocks=math.ceil(self._tasks_per_trial / self._block_size)
        )
        self._stored_trials = {trial.proposal: trial for trial in study.trials}
        self._in_flight: deque[_RunningTrial] = deque()
        self._leader: Trial | None = None
        self._leader_score = float("inf")
        self._asked_count = self._told_count = self._runs_used = 0

    def run(self) -> None:
        while True:
            # The defaults run alone, so that every other trial has something to race.
            while len(self._in_flight) < (
                self.plan.file.parallel_trials if self._told_count else 1
            ):
                # A stored trial starts when it did before; under lower limits, when it can.
                if not (
                    self._may_start_trial()
                    or (self._asked_count in self._stored_trials and not self._in_flight)
                ):
                    break
                self._start_trial()
            if not self._in_flight:
                break
            self._advance(self._in_flight.popleft())
            give_up_if_all_failed(self.study.trials, FAILURES_TO_GIVE_UP)
            self.progressed("search", min(self._share_spent(), 1.0))
        give_up_if_all_failed(self.study.trials)

    def final_race(
        self, model: Surrogate | None, stage_runner: StageRunner
    ) -> tuple[Race, list[Config]]:
        return run_final_race(self.plan, self.study, stage_runner), []

    def _share_of_time(self) -> float:
        """The share of the search's time that is gone, or 0 without a timeout."""
        timeout = self.plan.limits.timeout
        if not timeout:
            return 0
        return self.seconds() / (timeout * (1 - self.plan.file.racing.final_share))

    def _most_trials(self) -> float:
        return min(self.plan.limits.trials or MAX_TRIALS, self._proposals.count)

    def _share_spent(self) -> float:
        """The search's progress, measured by whichever limit is nearest."""
        runs = self._runs_used / self.plan.search_runs
        return max(runs, len(self.study.trials) / self._most_trials(), self._share_of_time())

    def _may_start_trial(self) -> bool:
        """Whether the limits allow another trial, even if no running trial is pruned."""
        reserved_runs = sum(self._tasks_per_trial - each.runs_used for each in self._in_flight)
        return (
            self._asked_count < self._most_trials()
            and self._runs_used + reserved_runs + self._tasks_per_trial <= self.plan.search_runs
            and (self._share_of_time() < 1 or not self._asked_count)
        )

    def _start_trial(self) -> None:
        stored = self._stored_trials.get(self._asked_count)
        if config := self._proposals.ask(self._asked_count, stored.config if stored else None):
            self._submit(
                _RunningTrial(self._asked_count, config, self._pruning_study.ask(), stored)
            )
            self._asked_count += 1

    def _submit(self, running: _RunningTrial) -> None:
        """Submit a trial's next runs, unless they are stored, and queue it to be judged."""
        if not running.stored:
            cases = self._cases[
                running.runs_used : running.runs_used + self._next_run_count(running)
            ]
            running.pending = self.pool.submit(self.plan.tasks([running.config], cases))
        self._in_flight.append(running)

    def _next_run_count(self, running: _RunningTrial) -> int:
        """The runs of a trial's next submission: a block, or all if nothing could prune it."""
        whole = running.proposal == 0 or self.plan.file.pruner == "none"
        return min(
            self._tasks_per_trial if whole else self._block_size,
            self._tasks_per_trial - running.runs_used,
        )

    def _advance(self, running: _RunningTrial) -> None:
        """Collect a trial's latest runs, and either end the trial or submit more."""
        before, step = running.runs_used, self._next_run_count(running)
        running.runs_used += step
        self._runs_used += step
        if running.stored:
            self._replay(running, running.stored, before)
            return
        runs, failure = runs_and_first_failure(self.pool.collect(running.pending))
        if failure:
            running.runs += runs
            self._finish_trial(running, "failed", failure)
        elif reason := self._add_runs_and_find_prune_reason(running, runs):
            self._finish_trial(running, "pruned", reason)
        elif running.runs_used == self._tasks_per_trial:
            self._finish_trial(running, "complete", "")
        else:
            self._submit(running)

    def _replay(self, running: _RunningTrial, stored: Trial, before: int) -> None:
        """Replay a stored trial's next runs to the pruner, and end the trial where it ended."""
        ends = running.runs_used >= stored.runs_used
        if not (ends and stored.state == "failed"):
            self._add_runs_and_find_prune_reason(running, stored.runs[before : running.runs_used])
        if ends:
            self._update_leader_and_tell_optuna(running, stored)
        else:
            self._submit(running)

    def _add_runs_and_find_prune_reason(self, running: _RunningTrial, runs: list[Run]) -> str:
        """Add runs to a trial, and return the reason to prune it, if there is one."""
        pruner = self.plan.file.pruner
        for start in range(0, len(runs), self._block_size):
            block = runs[start : start + self._block_size]
            running.runs += block
            if pruner not in ("paired", "none"):
                block_number = math.ceil(len(running.runs) / self._block_size)
                report_runs_to_pruner(running.pruner_trial, running.runs, len(block), block_number)
        count, leader = len(running.runs), self._leader
        if count == self._tasks_per_trial or not leader:
            return ""
        if pruner == "paired":
            differences = paired_differences.by_distinct_task(running.runs, leader.runs)
            if students_p_above_zero(differences) < self.plan.file.racing.threshold:
                gap = paired_differences.by_task(running.runs, leader.runs).mean()
                behind = f"{gap:.2f} points behind trial {leader.number}"
                return f"{behind} after {count_text(count, 'task')}"
        elif should_prune(running.pruner_trial):
            return f"stopped by the {pruner} pruner after {count_text(count, 'task')}"
        return "the search's time ran out" if self._share_of_time() >= 1 else ""

    def _finish_trial(self, running: _RunningTrial, state: Any, reason: str) -> None:
        """Record a trial that has ended, and report its result."""
        trial = Trial(
            number=len(self.study.trials),
            proposal=running.proposal,
            config=running.config,
            state=state,
            reason=reason,
            runs=running.runs,
            runs_used=running.runs_used,
            full_runs=self._tasks_per_trial,
            started=running.started,
            finished=time.time(),
            search_seconds=self.seconds(),
        )
        self.finished(trial)
        self._update_leader_and_tell_optuna(running, trial)

    def _update_leader_and_tell_optuna(self, running: _RunningTrial, trial: Trial) -> None:
        """Update the leader, and tell the sampler and the pruner how a trial ended."""
        self._told_count += 1
        if trial.state == "complete" and trial.score < self._leader_score:
            self._leader, self._leader_score = trial, trial.score
        score = None if trial.state == "failed" else estimate_full_score(trial, self._leader)
        self._proposals.tell(running.config, score)
        state = optuna.trial.TrialState.FAIL if score is None else None
        self._pruning_study.tell(running.pruner_trial, score, state)
