"""The search by a model: rounds of short trials, then the model's answer against the defaults.

Each round runs its configs on the same fresh tasks. Trials are stored in the order in which they
were proposed, so the study file alone decides them, and a resumed search picks up its last round.
"""

import itertools
import time
from collections import deque
from dataclasses import dataclass, field, replace

from arptune.execution.config import Config
from arptune.execution.pool import PendingTasks
from arptune.stores.records import Race
from arptune.tuning.failure_limit import FAILURES_TO_GIVE_UP, give_up_if_all_failed
from arptune.tuning.model.features import Features
from arptune.tuning.model.final_race import choose_finalists, decide_winner
from arptune.tuning.model.proposals import propose_round
from arptune.tuning.model.schedule import Round, Schedule
from arptune.tuning.model.surrogate import Surrogate
from arptune.tuning.rounding import rounded_config
from arptune.tuning.search import Search
from arptune.tuning.stage_runner import StageRunner, trial_from_results


@dataclass(frozen=True)
class _LaunchedRound:
    """A round that has been submitted to the pool, and whose results are not collected yet."""

    round: Round
    is_final: bool
    configs: list[Config]
    """The round's configs that are not stored yet."""
    pending: PendingTasks
    started: float = field(default_factory=time.time)


class ModelSearch(Search):
    """A search in which a model of all trials so far proposes each round's configs."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._features = Features(self.plan)
        self._proposed: dict[int, list[Config]] = {}
        """The configs that were proposed for each round, by its number."""
        self._runs_used = sum(trial.runs_used for trial in self.study.trials)

    def _propose_configs(self, number: int, count: int) -> list[Config]:
        """Propose a round's configs: fewer than `count` where the space has no more that differ."""
        if number not in self._proposed:
            seed, trials = self.plan.file.seed, self.study.trials
            self._proposed[number] = propose_round(
                self._features, seed, number, count, trials, self._proposed
            )
        return self._proposed[number][:count] or [self.plan.defaults]  # every config has failed

    def _time_is_up(self) -> bool:
        return bool(self.study.trials) and self._schedule.share_of_time(self.seconds()) >= 1

    def _restore_schedule(self, for_final: bool) -> None:
        """Rebuild the schedule from the stored rounds, for the search or for the final race.

        The last round stays open if it belongs to that stage, because an interruption may have cut
        it short. A stored final race therefore stands, unless raised limits have paid for another
        round since.
        """
        rounds = [list(own) for _, own in itertools.groupby(self.study.trials, lambda t: t.round)]
        self._open_trials = rounds.pop() if rounds and rounds[-1][0].finalist == for_final else []
        self._schedule = Schedule(self.plan)
        for trials in rounds:
            self._schedule.add(trials[0].full_runs, len(trials))

    def run(self) -> None:
        self._restore_schedule(for_final=False)
        running: deque[_LaunchedRound] = deque()
        while True:
            overlaps = self._schedule.overlaps_previous_round(len(self._schedule.rounds))
            if len(running) <= int(overlaps) and (launched := self._launch_next_round()):
                running.append(launched)
            elif running:
                self._collect_round(running.popleft())
            else:
                return

    def _launch_next_round(self) -> _LaunchedRound | None:
        """Propose and submit the search's next round, or return None if the search is over."""
        number, (tasks, room) = len(self._schedule.rounds), self._schedule.next_round_size()
        if room < 2 or self._time_is_up():
            return None
        configs = self._propose_configs(number, room)
        if len(configs) < 2:  # a config alone is compared with nothing
            return None
        return self._submit_round(self._schedule.spread(tasks * room, len(configs)), configs)

    def _submit_round(
        self, tasks: int, configs: list[Config], is_final: bool = False
    ) -> _LaunchedRound:
        """Add a round to the schedule, and submit those of its configs that are not stored yet."""
        stored, self._open_trials = self._open_trials, []
        tasks = stored[0].full_runs if stored else tasks
        done = {self.plan.arguments_key(trial.config) for trial in stored}
        missing = [config for config in configs if self.plan.arguments_key(config) not in done]
        missing = missing[: max(len(configs) - len(stored), 0)]
        entered = self._schedule.add(tasks, len(stored) + len(missing))
        cases = self.plan.training_cases("search", entered.task_numbers)
        pending = self.pool.submit(self.plan.tasks(missing, cases))
        return _LaunchedRound(entered, is_final, missing, pending)

    def _collect_round(self, launched: _LaunchedRound) -> None:
        """Wait for a round's results, and hand on a trial for each of its configs."""
        results, tasks = self.pool.arrivals(launched.pending), launched.round.tasks
        for place, config in enumerate(launched.configs):
            if not launched.is_final and self._time_is_up():
                self.pool.cancel(launched.pending)
                break
            number, own = len(self.study.trials), list(itertools.islice(results, tasks))
            trial = replace(
                trial_from_results(number, config, own, launched.started),
                search_seconds=self.seconds(),
                round=launched.round.number,
                finalist=launched.is_final,
            )
            self.finished(trial)
            self._runs_used += tasks
            give_up_if_all_failed(self.study.trials, FAILURES_TO_GIVE_UP)
            if launched.is_final:
                self.progressed("final race", (place + 1) / len(launched.configs))
            else:
                spent = self._runs_used, len(self.study.trials), self.seconds()
                self.progressed("search", self._schedule.share_spent(*spent))

    def final_race(
        self, model: Surrogate | None, stage_runner: StageRunner
    ) -> tuple[Race, list[Config]]:
        """Run the final race as one more round.

        Its runs are stored as trials, so it does not need `stage_runner`.
        """
        self._restore_schedule(for_final=True)
        if model:
            give_up_if_all_failed(self.study.trials)
            configs, best_first = choose_finalists(model)
        else:  # the limits left no room for a search
            proposed, best_first = self._propose_configs(0, self._schedule.finalists), []
            configs = [rounded_config(self.plan, config) for config in proposed]
        self.progressed("final race", 0)
        launched = self._submit_round(self._schedule.tasks_per_finalist(), configs, is_final=True)
        self._collect_round(launched)
        give_up_if_all_failed(self.study.trials)
        finalists = [trial for trial in self.study.trials if trial.round == launched.round.number]
        return decide_winner(finalists, model), best_first
