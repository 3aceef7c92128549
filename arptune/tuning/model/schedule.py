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
    """A group of trials that all run the same tasks. `tasks` and `trials` are counts."""

    number: int
    first_task: int
    tasks: int
    trials: int

    @property
    def task_numbers(self) -> range:
        return range(self.first_task, self.first_task + self.tasks)


class Schedule:
    """Records a search's rounds, and works out the sizes of the next round and the final race."""

    def __init__(self, plan: StudyPlan) -> None:
        self._plan = plan
        self._max_runs = plan.limits.max_runs or MAX_RUNS
        self._max_trials = plan.limits.trials or MAX_TRIALS
        self.rounds: list[Round] = []
        self.runs = self.trials = 0
        """The totals of all rounds so far, including those that are still running."""

    def add(self, tasks: int, trials: int) -> Round:
        """Record and return a new round, whose tasks follow those of the last one."""
        first_task = self.rounds[-1].task_numbers.stop if self.rounds else 0
        self.rounds.append(Round(len(self.rounds), first_task, tasks, trials))
        self.runs += tasks * trials
        self.trials += trials
        return self.rounds[-1]

    def unlimited_round(self, number: int, trials: int) -> Round:
        """Round `number` of a study without limits, in which every round has `trials` trials.

        Any rounds up to that one that are missing are added to the schedule.
        """
        while len(self.rounds) <= number:
            self.add(self.next_round_size()[0], trials)
        return self.rounds[number]

    def _round_down_to_sizes(self, tasks: float) -> int:
        """Round a number of tasks down so that every size gets equally many, and at least one."""
        sizes = self._plan.size_count
        return max(int(tasks // sizes), 1) * sizes

    @property
    def _least_tasks_per_trial(self) -> int:
        """The fewest tasks that a trial runs."""
        sizes = self._plan.size_count
        wanted = math.ceil(_LEAST_TASKS / sizes) * sizes
        return self._round_down_to_sizes(min(wanted, self._max_runs / (2 * _FINALISTS)))

    @property
    def _search_runs(self) -> int:
        """The runs that `max_runs` leaves for the search, after the final race's share."""
        final_tasks = self._round_down_to_sizes(self._max_runs * FINAL_SHARE / _FINALISTS)
        return self._max_runs - _FINALISTS * max(final_tasks, self._least_tasks_per_trial)

    def next_round_size(self) -> tuple[int, int]:
        """The next round's tasks per trial, and the number of trials that the limits allow."""
        wanted = math.sqrt(self.runs) / _TASKS_DIVISOR + self._plan.size_count / 2
        tasks = max(self._round_down_to_sizes(wanted), self._least_tasks_per_trial)
        trials = min(
            max(TRIALS_IN_A_ROUND, self._plan.file.parallel_trials),
            (self._search_runs - self.runs) // tasks,
            self._max_trials - _FINALISTS - self.trials,
        )
        return tasks, trials

    def overlaps_previous_round(self, number: int) -> bool:
        """Whether round `number` starts before the previous one ends, so that no worker waits.

        Early results are worth waiting for. Overlap begins sooner if `parallel_trials` is larger
        than a usual round, since that suggests a cluster with many workers.
        """
        wide = self._plan.file.parallel_trials > TRIALS_IN_A_ROUND
        return number >= (_FIRST_WIDE_OVERLAP if wide else _FIRST_OVERLAP)

    def spread(self, runs: int, trials: int) -> int:
        """The tasks per trial when `trials` trials share `runs` runs.

        A small space may have fewer configs than a round has room for, and each then runs more.
        """
        return self._round_down_to_sizes(runs / trials)

    def tasks_per_finalist(self) -> int:
        """The tasks per finalist: the race's share of the runs, as far as `max_runs` allows."""
        wanted = self.runs * FINAL_SHARE / (1 - FINAL_SHARE) / _FINALISTS
        tasks = max(
            self._round_down_to_sizes(wanted + self._plan.size_count), self._least_tasks_per_trial
        )
        return min(tasks, self._round_down_to_sizes((self._max_runs - self.runs) / _FINALISTS))

    @property
    def finalists(self) -> int:
        """The number of finalists that the limit on trials allows."""
        return min(_FINALISTS, self._max_trials)

    def share_of_time(self, seconds: float) -> float:
        """The share of the search's time that is gone after `seconds`, or 0 without a timeout."""
        timeout = self._plan.limits.timeout
        return seconds / (timeout * (1 - FINAL_SHARE)) if timeout else 0.0

    def share_spent(self, runs: int, trials: int, seconds: float) -> float:
        """The search's progress from 0 to 1, measured by whichever limit is nearest."""
        shares = runs / self._search_runs, trials / self._max_trials, self.share_of_time(seconds)
        return min(max(shares), 1.0)
