"""The search by a model: rounds of short trials, then the model's answer against the defaults.

Each round runs its configs on the same fresh tasks. Trials are stored in the order in which they
were proposed, so the study file alone decides them, and a resumed search picks up its last round.
"""

import itertools
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field

from threadpoolctl import ThreadpoolController

from arptune.files.plan import Plan
from arptune.runs.config import Config
from arptune.runs.pool import Pending, Pool
from arptune.runs.task import split
from arptune.stores.records import Findings, Race, Study, Trial
from arptune.tuning.giving_up import FAILURES_TO_GIVE_UP, give_up_if_all_failed
from arptune.tuning.model.decision import decide
from arptune.tuning.model.findings import findings_of
from arptune.tuning.model.optimum import best_configs
from arptune.tuning.model.proposals import RoundProposals
from arptune.tuning.model.schedule import Round, Schedule

# Found on import, before the tracker's thread runs: looking through the loaded libraries while
# another thread loads one can deadlock. NumPy's and SciPy's are loaded by the imports above.
_THREAD_POOLS = ThreadpoolController()


@dataclass(frozen=True)
class _Launched:
    round: Round
    is_final: bool
    configs: list[Config]
    """Those of the round that are not stored yet."""
    pending: Pending
    started: float = field(default_factory=time.time)


class ModelSearch:
    def __init__(
        self,
        plan: Plan,
        study: Study,
        pool: Pool,
        finished: Callable[[Trial], None],
        progressed: Callable[[str, float], None],
    ) -> None:
        self._plan, self._study, self._pool = plan, study, pool
        self._finished, self._progressed = finished, progressed
        self._proposals = RoundProposals(plan)
        self._began = time.monotonic() - (study.trials[-1].search_seconds if study.trials else 0)
        self._runs_used = sum(trial.runs_used for trial in study.trials)
        for trial in study.trials:
            self._proposals.tell(trial)

    def run(self) -> tuple[Race, Findings | None]:
        # With several threads, the last digits of a product depend on how many there are.
        with _THREAD_POOLS.limit(limits=1, user_api="blas"):
            self._search()
            self._progressed("search", 1.0)
            return self._final_race()

    def _seconds(self) -> float:
        return time.monotonic() - self._began

    def _time_is_up(self) -> bool:
        return bool(self._study.trials) and self._schedule.share_of_time(self._seconds()) >= 1

    def _take_stock(self, for_final: bool) -> None:
        """Enter the stored rounds, but leave the last one open if it belongs to this stage.

        An interruption may have cut it short. And unless raised limits have paid for another round
        since, a stored final race stands.
        """
        rounds = [list(own) for _, own in itertools.groupby(self._study.trials, lambda t: t.round)]
        self._open_trials = rounds.pop() if rounds and rounds[-1][0].finalist == for_final else []
        self._schedule, self._tried = Schedule(self._plan), set[str]()
        for trials in rounds:
            self._enter(trials[0].full_runs, [trial.config for trial in trials])

    def _enter(self, tasks: int, configs: list[Config]) -> Round:
        self._tried.update(map(self._plan.arguments_key, configs))
        return self._schedule.add(tasks, len(configs))

    def _search(self) -> None:
        self._take_stock(for_final=False)
        running: deque[_Launched] = deque()
        while True:
            overlaps = self._schedule.next_overlaps
            if len(running) <= int(overlaps) and (launched := self._launch_round(overlaps)):
                running.append(launched)
            elif running:
                self._collect(running.popleft())
            else:
                return

    def _launch_round(self, overlaps: bool) -> _Launched | None:
        number, (tasks, room) = len(self._schedule.rounds), self._schedule.next_round()
        if room < 2 or self._time_is_up():
            return None
        configs = self._proposals.ask(number, room, number - int(overlaps), self._tried)
        if len(configs) < 2:  # a config alone is compared with nothing
            return None
        return self._launch(self._schedule.spread(tasks * room, len(configs)), configs)

    def _launch(self, tasks: int, configs: list[Config], is_final: bool = False) -> _Launched:
        """Submit a round, less the part of it that is stored."""
        stored, self._open_trials = self._open_trials, []
        tasks = stored[0].full_runs if stored else tasks
        done = {self._plan.arguments_key(trial.config) for trial in stored}
        missing = [config for config in configs if self._plan.arguments_key(config) not in done]
        missing = missing[: max(len(configs) - len(stored), 0)]
        entered = self._enter(tasks, [trial.config for trial in stored] + missing)
        cases = self._plan.training_cases("search", entered.task_numbers)
        pending = self._pool.submit(self._plan.tasks(missing, cases))
        return _Launched(entered, is_final, missing, pending)

    def _collect(self, launched: _Launched) -> None:
        results, tasks = self._pool.arrivals(launched.pending), launched.round.tasks
        for place, config in enumerate(launched.configs):
            if not launched.is_final and self._time_is_up():
                self._pool.cancel(launched.pending)
                break
            runs, failure = split(itertools.islice(results, tasks))
            trial = Trial(
                number=len(self._study.trials),
                proposal=len(self._study.trials),
                config=config,
                state="failed" if failure else "complete",
                reason=failure,
                runs=runs,
                runs_used=tasks,
                full_runs=tasks,
                started=launched.started,
                finished=time.time(),
                search_seconds=self._seconds(),
                round=launched.round.number,
                finalist=launched.is_final,
            )
            self._finished(trial)
            self._proposals.tell(trial)
            self._runs_used += tasks
            give_up_if_all_failed(self._study.trials, FAILURES_TO_GIVE_UP)
            if launched.is_final:
                self._progressed("final race", (place + 1) / len(launched.configs))
            else:
                spent = self._runs_used, len(self._study.trials), self._seconds()
                self._progressed("search", self._schedule.share_spent(*spent))

    def _final_race(self) -> tuple[Race, Findings | None]:
        self._take_stock(for_final=True)
        plan, number = self._plan, len(self._schedule.rounds)
        if number == 0:  # the limits left no room for a search
            configs = self._proposals.ask(0, self._schedule.finalists, 0, self._tried)
            return decide(self._race(configs), model=None), None
        give_up_if_all_failed(self._study.trials)
        model = self._proposals.model(rounds=number)
        best_first, usual = best_configs(model), plan.arguments_key(plan.defaults)
        challengers = (config for config in best_first if plan.arguments_key(config) != usual)
        finalists = self._race([plan.defaults, *itertools.islice(challengers, 1)])
        race, trials = decide(finalists, model), self._study.trials
        challenger, winner = finalists[-1].config, trials[race.winner].config
        return race, findings_of(model, trials, best_first, challenger, winner)

    def _race(self, configs: list[Config]) -> list[Trial]:
        launched = self._launch(self._schedule.final_tasks(), configs, is_final=True)
        self._collect(launched)
        give_up_if_all_failed(self._study.trials)
        return [trial for trial in self._study.trials if trial.round == launched.round.number]
