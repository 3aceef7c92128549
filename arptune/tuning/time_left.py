"""An estimate of the time that a running study still needs, for all of its stages together.

The runs so far give the seconds per run. The limits give the runs that the search has left. The
length of a drawn test is not known until its first instances have run, so until then the estimate
is a range around the length that the model's noise suggests.
"""

import bisect
import math
import time
from dataclasses import dataclass
from itertools import accumulate
from statistics import fmean

from arptune.planning.held_out_plan import DrawnTest
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import Study, Trial
from arptune.tuning.ablation import most_ablation_runs
from arptune.tuning.held_out_length import PILOT_INSTANCES
from arptune.tuning.model.schedule import FINAL_SHARE, TRIALS_IN_A_ROUND
from arptune.tuning.stage_costs import most_test_runs, stage_costs_of
from arptune.tuning.stage_runner import StageRunner
from arptune.tuning.status import EstimateRange

_CLOSING_SECONDS = 3.0  # for pykep's check, the report and the last of the logging
_LEAST_SECONDS_FOR_A_RATE, _LEAST_SHARE_FOR_A_RATE = 1.0, 0.25  # either is enough
# The most by which a test's run takes longer than the solver's own time.
_MOST_OVERHEAD_FACTOR = 1.5
# Results arrive in batches, so the test's first few say little about its speed. The speed that was
# expected counts as much as this many of them.
_PRIOR_RUNS = 100
# The largest ratio of a range's ends. It stays below four when they are rounded.
_WIDEST_RATIO = 3.0
_LATER_GROWTH = 1.3  # a test that has chosen its length often adds a little afterwards


@dataclass(frozen=True)
class _SearchPace:
    """How fast a search has gone."""

    runs: int
    """The runs that it has made."""
    rate: float
    """The seconds that pass for each of its runs."""
    plain_rate: float
    """The seconds per run to expect of a stage that fits no model and stores no trials."""
    is_measured: bool
    """Whether the search has run for long enough to tell its speed from its start."""


def _measure_pace(trials: list[Trial], workers: int) -> _SearchPace:
    """Measure the search's pace. The rate comes from its later half, since its start is slow."""
    runs = list(accumulate(trial.runs_used for trial in trials))
    seconds = [trial.search_seconds for trial in trials]
    middle = max(bisect.bisect(seconds, seconds[-1] / 2) - 1, 0)
    taken, made = seconds[-1] - seconds[middle], runs[-1] - runs[middle]
    is_measured = taken > _LEAST_SECONDS_FOR_A_RATE and made > 0
    rate = max(taken / made if is_measured else seconds[-1] / max(runs[-1], 1), 1e-9)
    own = [run.seconds for trial in trials[-TRIALS_IN_A_ROUND:] for run in trial.runs]
    plain_rate = min(rate, _MOST_OVERHEAD_FACTOR * fmean(own) / workers) if own else rate
    return _SearchPace(runs[-1], rate, plain_rate, is_measured)


class TimeLeftForecast:
    """Estimates the time that a study has left, as it goes through its stages.

    The caller sets `noise` whenever the model has been fitted.
    """

    def __init__(
        self, plan: StudyPlan, study: Study, stage_runner: StageRunner, workers: int
    ) -> None:
        self._plan, self._study, self._stage_runner, self._workers = (
            plan,
            study,
            stage_runner,
            workers,
        )
        self._cost = stage_costs_of(plan)
        self._test_scale = fmean(plan.test.sizes) / fmean(plan.sizes)
        """How much longer a run of the test is than one of the search."""
        earlier = study.trials[-1].search_seconds if study.trials and not study.outcome else 0
        self._began = time.monotonic() - earlier
        self._stage, self._stage_began, self._test_began = "search", 0.0, math.inf
        self._runs_before_stage, self._test_rate = 0, 0.0
        self.noise = study.outcome.findings.noise if study.outcome and study.outcome.findings else 0

    @property
    def seconds(self) -> float:
        """How long the study has run, over all resumptions."""
        return time.monotonic() - self._began

    def seconds_left(self, stage: str, share: float) -> EstimateRange | None:
        """Estimate the seconds left when `stage` is this far along, or None at the very start."""
        if not self._study.trials:
            return None
        pace = _measure_pace(self._study.trials, self._workers)
        self._track_stage(stage.partition(",")[0], pace)
        if stage == "search" and not pace.is_measured and share < _LEAST_SHARE_FOR_A_RATE:
            return None
        choosing_seconds, choosing_runs = self._pretest_time_left_and_total_runs(share, pace)
        low, high = (
            choosing_seconds + seconds + _CLOSING_SECONDS
            for seconds in self._testing_seconds_left(choosing_runs)
        )
        excess = math.sqrt(max(high / low / _WIDEST_RATIO, 1))
        return low * excess, high / excess

    def _track_stage(self, stage: str, pace: _SearchPace) -> None:
        """Note when the stage began, and bring the test's seconds per run up to date."""
        made, expected = self._stage_runner.runs_made, pace.plain_rate * self._test_scale
        if stage != self._stage:
            self._stage, self._stage_began, self._runs_before_stage = stage, self.seconds, made
        if stage == "verdict":
            self._test_began = min(self._test_began, self._stage_began)
            taken, runs = self.seconds - self._stage_began, made - self._runs_before_stage
            self._test_rate = (taken + _PRIOR_RUNS * expected) / (runs + _PRIOR_RUNS)
        elif stage != "ablation" or not self._test_rate:
            self._test_rate = expected

    def _pretest_time_left_and_total_runs(
        self, share: float, pace: _SearchPace
    ) -> tuple[float, float]:
        """The seconds that the search and the final race have left, and all the runs they make."""
        plan, cost, rate = self._plan, self._cost, pace.rate
        done = pace.runs + (self._stage_runner.runs_made if self._stage == "final race" else 0)
        if self._stage not in ("search", "final race"):
            return 0, done
        total = cost.search + cost.final_race
        if plan.races and not plan.limits.max_runs:  # pruning decides what a trial costs
            searching = share if self._stage == "search" else 1
            total = pace.runs / max(searching, 1e-3) / (1 - plan.file.racing.final_share)
        elif self._stage == "final race" and not plan.races:
            total = min(total, done * (1 + FINAL_SHARE * (1 - share)))
        seconds = min((total - done) * rate, (plan.limits.timeout or math.inf) - self.seconds)
        return max(seconds, 0), done + max(seconds, 0) / rate

    def _testing_seconds_left(self, choosing_runs: float) -> EstimateRange:
        """The seconds that the test and the ablation have left."""
        plan, stage_runner = self._plan, self._stage_runner
        tasks = self._study.tasks_per_trial
        if not plan.races:
            tasks = min(tasks, math.ceil(choosing_runs * FINAL_SHARE))
        has_ablation = plan.file.ablation and not self._study.outcome
        ablation = most_ablation_runs(plan, tasks) if has_ablation else 0
        test = self._test_runs_left(choosing_runs)
        if self._stage == "ablation":
            test, ablation = (
                (0, 0),
                max(ablation - stage_runner.runs_made + self._runs_before_stage, 0),
            )
        allowed = (plan.file.test.timeout or math.inf) - max(self.seconds - self._test_began, 0)
        # The winner seldom changes everything, and if the defaults stay there is no ablation.
        low, high = (
            max(min(self._test_rate * (runs + part * ablation / self._test_scale), allowed), 0)
            for runs, part in zip(test, (0.25, 1), strict=True)
        )
        return low, high

    def _test_runs_left(self, choosing_runs: float) -> EstimateRange:
        """The runs that the test has left."""
        test, stage_runner = self._plan.test, self._stage_runner
        most = most_test_runs(self._plan, choosing_runs)
        done, planned = 0, 0
        if self._stage == "verdict":
            done, planned = 2 * stage_runner.cases_done, 2 * stage_runner.cases_planned
        if not isinstance(test, DrawnTest):
            return most - done, most - done
        pilot = 2 * (PILOT_INSTANCES + len(test.draws.kinds))
        if planned > pilot:
            low, high = float(planned), _LATER_GROWTH * planned
        elif self.noise:
            # Two runs on each of the instances that Student's interval needs at that noise.
            likely = 2 * 2 * (1.96 * self.noise / test.precision) ** 2
            low, high = max(likely / 2, pilot), max(likely * 2, pilot)
        else:
            low, high = pilot, most
        return max(min(low, most) - done, 0), max(min(high, most) - done, 0)
