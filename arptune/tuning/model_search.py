"""The search by a model: rounds of short trials, then the model's answer against the defaults.

Each round runs its configs on the same fresh tasks. Trials are stored in the order in which they
were proposed, so the study file alone decides them, and a resumed search picks up its last round.
"""

import itertools
import time
from collections import deque
from dataclasses import dataclass, field, replace

from arptune.execution.config import Config
from arptune.execution.pool import Pending
from arptune.stores.records import Race
from arptune.tuning.failure_limit import FAILURES_TO_GIVE_UP, give_up_if_all_failed
from arptune.tuning.model.features import Features
from arptune.tuning.model.final_race import decide, finalists_by
from arptune.tuning.model.proposals import propose_round
from arptune.tuning.model.schedule import Round, Schedule
from arptune.tuning.model.surrogate import Surrogate
from arptune.tuning.rounding import rounded_config
from arptune.tuning.search import Search
from arptune.tuning.stage_runner import StageRunner, trial_from_results


@dataclass(frozen=True)
class _Launched:
    round: Round
    is_final: bool
    configs: list[Config]
    """Those of the round that are not stored yet."""
    pending: Pending
    started: float = field(default_factory=time.time)


class ModelSearch(Search):
    """A search in which a model of all trials so far proposes each round's configs."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._features = Features(self.plan)
        self._proposed: dict[int, list[Config]] = {}
        """The configs that were proposed for each round, by its number."""
        self._runs_used = sum(trial.runs_used for trial in self.study.trials)

    def _propose(self, number: int, count: int) -> list[Config]:
        """Propose a round's configs: fewer than `count` where the space has no more that differ."""
        if number not in self._proposed:
            seed, trials = self.plan.file.seed, self.study.trials
            self._proposed[number] = propose_round(
                self._features, seed, number, count, trials, self._proposed
            )
        return self._proposed[number][:count] or [self.plan.defaults]  # every config has failed

    def _time_is_up(self) -> bool:
        return bool(self.study.trials) and self._schedule.share_of_time(self.seconds()) >= 1

    def _take_stock(self, for_final: bool) -> None:
        """Enter the stored rounds, but leave the last one open if it belongs to this stage.

        An interruption may have cut it short. And unless raised limits have paid for another round
        since, a stored final race stands.
        """
        rounds = [list(own) for _, own in itertools.groupby(self.study.trials, lambda t: t.round)]
        self._open_trials = rounds.pop() if rounds and rounds[-1][0].finalist == for_final else []
        self._schedule = Schedule(self.plan)
        for trials in rounds:
            self._schedule.add(trials[0].full_runs, len(trials))

    def run(self) -> None:
        self._take_stock(for_final=False)
        running: deque[_Launched] = deque()
        while True:
            overlaps = self._schedule.overlaps(len(self._schedule.rounds))
            if len(running) <= int(overlaps) and (launched := self._launch_round()):
                running.append(launched)
            elif running:
                self._collect(running.popleft())
            else:
                return

    def _launch_round(self) -> _Launched | None:
        number, (tasks, room) = len(self._schedule.rounds), self._schedule.next_round()
        if room < 2 or self._time_is_up():
            return None
        configs = self._propose(number, room)
        if len(configs) < 2:  # a config alone is compared with nothing
            return None
        return self._launch(self._schedule.spread(tasks * room, len(configs)), configs)

    def _launch(self, tasks: int, configs: list[Config], is_final: bool = False) -> _Launched:
        """Submit a round, less the part of it that is stored."""
        stored, self._open_trials = self._open_trials, []
        tasks = stored[0].full_runs if stored else tasks
        done = {self.plan.arguments_key(trial.config) for trial in stored}
        missing = [config for config in configs if self.plan.arguments_key(config) not in done]
        missing = missing[: max(len(configs) - len(stored), 0)]
        entered = self._schedule.add(tasks, len(stored) + len(missing))
        cases = self.plan.training_cases("search", entered.task_numbers)
        pending = self.pool.submit(self.plan.tasks(missing, cases))
        return _Launched(entered, is_final, missing, pending)

    def _collect(self, launched: _Launched) -> None:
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
        self, model: Surrogate | None, measure: StageRunner
    ) -> tuple[Race, list[Config]]:
        """Its runs make trials, and so are stored without `measure`."""
        self._take_stock(for_final=True)
        if model:
            give_up_if_all_failed(self.study.trials)
            configs, best_first = finalists_by(model)
        else:  # the limits left no room for a search
            proposed, best_first = self._propose(0, self._schedule.finalists), []
            configs = [rounded_config(self.plan, config) for config in proposed]
        self.progressed("final race", 0)
        launched = self._launch(self._schedule.final_tasks(), configs, is_final=True)
        self._collect(launched)
        give_up_if_all_failed(self.study.trials)
        finalists = [trial for trial in self.study.trials if trial.round == launched.round.number]
        return decide(finalists, model), best_first
