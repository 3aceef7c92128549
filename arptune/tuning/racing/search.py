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

from arptune.base.errors import counted
from arptune.base.limits import MAX_TRIALS
from arptune.execution import paired_differences
from arptune.execution.config import Config
from arptune.execution.intervals import students_p_above_zero
from arptune.execution.pool import Pending
from arptune.execution.task import Run, split
from arptune.stores.records import Race, Trial
from arptune.tuning.failure_limit import FAILURES_TO_GIVE_UP, give_up_if_all_failed
from arptune.tuning.model.surrogate import Surrogate
from arptune.tuning.racing.final_race import estimate, run_race
from arptune.tuning.racing.proposals import Proposals
from arptune.tuning.racing.pruning import pruning_study, report, should_prune
from arptune.tuning.search import Search
from arptune.tuning.stage_runner import StageRunner


@dataclass
class _Entrant:
    proposal: int
    config: Config
    handle: optuna.Trial
    """Its trial in the pruner's study."""
    stored: Trial | None
    started: float = field(default_factory=time.time)
    runs: list[Run] = field(default_factory=list)
    runs_used: int = 0
    pending: Pending = field(default_factory=list)


class RacingSearch(Search):
    def __post_init__(self) -> None:
        super().__post_init__()
        plan, study = self.plan, self.study
        self._full, self._block = study.tasks_per_trial, plan.block_size
        self._cases = plan.training_cases("search", range(self._full))
        self._proposals = Proposals(plan)
        self._pruning = pruning_study(plan, blocks=math.ceil(self._full / self._block))
        self._stored = {trial.proposal: trial for trial in study.trials}
        self._flying: deque[_Entrant] = deque()
        self._leader: Trial | None = None
        self._leader_score = float("inf")
        self._asked = self._told = self._runs_used = 0

    def run(self) -> None:
        while True:
            # The defaults run alone, so that every other trial has something to race.
            while len(self._flying) < (self.plan.file.parallel_trials if self._told else 1):
                # A stored trial starts when it did before; under lower limits, when it can.
                if not (self._may_start() or (self._asked in self._stored and not self._flying)):
                    break
                self._start()
            if not self._flying:
                break
            self._judge(self._flying.popleft())
            give_up_if_all_failed(self.study.trials, FAILURES_TO_GIVE_UP)
            self.progressed("search", min(self._share_spent(), 1.0))
        give_up_if_all_failed(self.study.trials)

    def final_race(
        self, model: Surrogate | None, measure: StageRunner
    ) -> tuple[Race, list[Config]]:
        return run_race(self.plan, self.study, measure), []

    def _share_of_time(self) -> float:
        timeout = self.plan.limits.timeout
        if not timeout:
            return 0
        return self.seconds() / (timeout * (1 - self.plan.file.racing.final_share))

    def _most_trials(self) -> float:
        return min(self.plan.limits.trials or MAX_TRIALS, self._proposals.count)

    def _share_spent(self) -> float:
        runs = self._runs_used / self.plan.search_runs
        return max(runs, len(self.study.trials) / self._most_trials(), self._share_of_time())

    def _may_start(self) -> bool:
        """Only if the runs would last though no trial in flight were pruned."""
        owed = sum(self._full - each.runs_used for each in self._flying)
        return (
            self._asked < self._most_trials()
            and self._runs_used + owed + self._full <= self.plan.search_runs
            and (self._share_of_time() < 1 or not self._asked)
        )

    def _start(self) -> None:
        stored = self._stored.get(self._asked)
        if config := self._proposals.ask(self._asked, stored.config if stored else None):
            self._submit(_Entrant(self._asked, config, self._pruning.ask(), stored))
            self._asked += 1

    def _submit(self, entrant: _Entrant) -> None:
        if not entrant.stored:
            cases = self._cases[entrant.runs_used : entrant.runs_used + self._step(entrant)]
            entrant.pending = self.pool.submit(self.plan.tasks([entrant.config], cases))
        self._flying.append(entrant)

    def _step(self, entrant: _Entrant) -> int:
        """The runs of its next submission: all at once where nothing could prune it."""
        whole = entrant.proposal == 0 or self.plan.file.pruner == "none"
        return min(self._full if whole else self._block, self._full - entrant.runs_used)

    def _judge(self, entrant: _Entrant) -> None:
        """Take an entrant's latest runs, and either end its trial or submit more."""
        before, step = entrant.runs_used, self._step(entrant)
        entrant.runs_used += step
        self._runs_used += step
        if entrant.stored:
            self._replay(entrant, entrant.stored, before)
            return
        runs, failure = split(self.pool.collect(entrant.pending))
        if failure:
            entrant.runs += runs
            self._finish(entrant, "failed", failure)
        elif reason := self._take(entrant, runs):
            self._finish(entrant, "pruned", reason)
        elif entrant.runs_used == self._full:
            self._finish(entrant, "complete", "")
        else:
            self._submit(entrant)

    def _replay(self, entrant: _Entrant, stored: Trial, before: int) -> None:
        """The pruner hears what it heard the first time, and the trial ends where it did then."""
        ends = entrant.runs_used >= stored.runs_used
        if not (ends and stored.state == "failed"):
            self._take(entrant, stored.runs[before : entrant.runs_used])
        if ends:
            self._tell(entrant, stored)
        else:
            self._submit(entrant)

    def _take(self, entrant: _Entrant, runs: list[Run]) -> str:
        """Add runs to a trial, and return the reason to prune it, if there is one."""
        pruner = self.plan.file.pruner
        for start in range(0, len(runs), self._block):
            block = runs[start : start + self._block]
            entrant.runs += block
            if pruner not in ("paired", "none"):
                block_number = math.ceil(len(entrant.runs) / self._block)
                report(entrant.handle, entrant.runs, len(block), block_number)
        count, leader = len(entrant.runs), self._leader
        if count == self._full or not leader:
            return ""
        if pruner == "paired":
            differences = paired_differences.by_distinct_task(entrant.runs, leader.runs)
            if students_p_above_zero(differences) < self.plan.file.racing.threshold:
                gap = paired_differences.by_task(entrant.runs, leader.runs).mean()
                behind = f"{gap:.2f} points behind trial {leader.number}"
                return f"{behind} after {counted(count, 'task')}"
        elif should_prune(entrant.handle):
            return f"stopped by the {pruner} pruner after {counted(count, 'task')}"
        return "the search's time ran out" if self._share_of_time() >= 1 else ""

    def _finish(self, entrant: _Entrant, state: Any, reason: str) -> None:
        trial = Trial(
            number=len(self.study.trials),
            proposal=entrant.proposal,
            config=entrant.config,
            state=state,
            reason=reason,
            runs=entrant.runs,
            runs_used=entrant.runs_used,
            full_runs=self._full,
            started=entrant.started,
            finished=time.time(),
            search_seconds=self.seconds(),
        )
        self.finished(trial)
        self._tell(entrant, trial)

    def _tell(self, entrant: _Entrant, trial: Trial) -> None:
        self._told += 1
        if trial.state == "complete" and trial.score < self._leader_score:
            self._leader, self._leader_score = trial, trial.score
        score = None if trial.state == "failed" else estimate(trial, self._leader)
        self._proposals.tell(entrant.config, score)
        state = optuna.trial.TrialState.FAIL if score is None else None
        self._pruning.tell(entrant.handle, score, state)
