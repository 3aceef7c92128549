"""How large each round is, and when the limits leave room only for the final race.

A round's size depends on the rounds before it and on the limits, never on the workers.
"""

import math
from dataclasses import dataclass

from arptune.base.limits import MAX_RUNS, MAX_TRIALS
from arptune.planning.study_plan import StudyPlan

TRIALS_IN_A_ROUND = 12
_LEAST_TASKS = 3
# A trial has √(runs so far) / this many tasks, so R runs make about 5·√R trials. More trials would
# teach the model little more, and each is stored and logged.
_TASKS_DIVISOR = 2.5
_FIRST_OVERLAP, _FIRST_WIDE_OVERLAP = 20, 2
FINAL_SHARE = 0.05
_FINALISTS = 2


@dataclass(frozen=True)
class Round:
    """Some trials, which all run the same tasks."""

    number: int
    first_task: int
    tasks: int
    trials: int

    @property
    def task_numbers(self) -> range:
        return range(self.first_task, self.first_task + self.tasks)


class Schedule:
    def __init__(self, plan: StudyPlan) -> None:
        self._plan = plan
        self._max_runs = plan.limits.max_runs or MAX_RUNS
        self._max_trials = plan.limits.trials or MAX_TRIALS
        self.rounds: list[Round] = []
        self.runs = self.trials = 0
        """Of all the rounds so far, those still running included."""

    def add(self, tasks: int, trials: int) -> Round:
        first_task = self.rounds[-1].task_numbers.stop if self.rounds else 0
        self.rounds.append(Round(len(self.rounds), first_task, tasks, trials))
        self.runs += tasks * trials
        self.trials += trials
        return self.rounds[-1]

    def unlimited_round(self, number: int, trials: int) -> Round:
        """That round, of a study without limits whose rounds all have so many trials."""
        while len(self.rounds) <= number:
            self.add(self.next_round()[0], trials)
        return self.rounds[number]

    def _balanced(self, tasks: float) -> int:
        """Rounded down so that every size gets as many, and at least one."""
        sizes = self._plan.size_count
        return max(int(tasks // sizes), 1) * sizes

    @property
    def _least_tasks(self) -> int:
        sizes = self._plan.size_count
        wanted = math.ceil(_LEAST_TASKS / sizes) * sizes
        return self._balanced(min(wanted, self._max_runs / (2 * _FINALISTS)))

    @property
    def _search_runs(self) -> int:
        final_tasks = self._balanced(self._max_runs * FINAL_SHARE / _FINALISTS)
        return self._max_runs - _FINALISTS * max(final_tasks, self._least_tasks)

    def next_round(self) -> tuple[int, int]:
        """The tasks for each of its trials, and how many trials the limits allow."""
        wanted = math.sqrt(self.runs) / _TASKS_DIVISOR + self._plan.size_count / 2
        tasks = max(self._balanced(wanted), self._least_tasks)
        trials = min(
            max(TRIALS_IN_A_ROUND, self._plan.file.parallel_trials),
            (self._search_runs - self.runs) // tasks,
            self._max_trials - _FINALISTS - self.trials,
        )
        return tasks, trials

    def overlaps(self, number: int) -> bool:
        """Whether that round starts without the last one's results, so that no worker waits.

        Early on they are worth waiting for, unless wide rounds say that there is a cluster to feed.
        """
        wide = self._plan.file.parallel_trials > TRIALS_IN_A_ROUND
        return number >= (_FIRST_WIDE_OVERLAP if wide else _FIRST_OVERLAP)

    def spread(self, runs: int, trials: int) -> int:
        """The tasks for each trial, where a small space has fewer configs than a round has room."""
        return self._balanced(runs / trials)

    def final_tasks(self) -> int:
        """For each finalist: the race's share of the runs so far, as far as max_runs allows."""
        wanted = self.runs * FINAL_SHARE / (1 - FINAL_SHARE) / _FINALISTS
        tasks = max(self._balanced(wanted + self._plan.size_count), self._least_tasks)
        return min(tasks, self._balanced((self._max_runs - self.runs) / _FINALISTS))

    @property
    def finalists(self) -> int:
        return min(_FINALISTS, self._max_trials)

    def share_of_time(self, seconds: float) -> float:
        """How much of the search's time is gone."""
        timeout = self._plan.limits.timeout
        return seconds / (timeout * (1 - FINAL_SHARE)) if timeout else 0.0

    def share_spent(self, runs: int, trials: int, seconds: float) -> float:
        shares = runs / self._search_runs, trials / self._max_trials, self.share_of_time(seconds)
        return min(max(shares), 1.0)
