"""One display of progress for a whole study or sweep: its cost, the time left and the leader."""

import math
import time
from collections.abc import Collection, Mapping

from arptune.base.errors import count_text
from arptune.planning.study_plan import StudyPlan
from arptune.planning.sweep_cells import CellSetting
from arptune.reports.progress_display import ProgressOutput
from arptune.reports.unfinished_summary import leader_text, stage_text, time_left_text
from arptune.stores.records import Study
from arptune.tuning.listener import Listener
from arptune.tuning.status import EstimateRange, RunningStudyStatus, share_of_time

# Until this share of a cell's search is done, the earlier cells predict its time better.
_EARLY_SHARE = 0.25
# The model, the stores and the report add as much time to each run as this many legs take.
_OVERHEAD_LEGS = 5_000


class StudyProgress(Listener):
    """The display of a single study."""

    def __init__(self, output: ProgressOutput) -> None:
        self._output, self._name, self._share = output, "study", 0.0
        self._study: Study | None = None

    def work_planned(self, plan: StudyPlan, study: Study) -> None:
        from arptune.reports.run_count_message import study_run_count_text  # it imports Optuna

        self._study = study
        self._output.say(study_run_count_text(plan, study))

    def status_changed(self, status: RunningStudyStatus) -> None:
        self._show(status.overall, status.seconds_left, status)

    def _show(
        self, share: float, left: EstimateRange | None, status: RunningStudyStatus, cell: str = ""
    ) -> None:
        assert self._study
        self._share = min(max(self._share, share), 0.99)  # a bar that moves back would confuse
        doing = stage_text(status.stage)
        if status.stage == "search":
            doing += f", {count_text(len(self._study.trials), 'trial')} done"
        note = f"{time_left_text(left)} ({cell}{doing})" if left else f"{cell}{doing}"
        # By the ablation the winner has been tested, which the line on the leader would deny.
        is_untested = stage_text(status.stage) != "ablation"
        leader = leader_text(self._study, status.leader) if status.leader and is_untested else ""
        self._output.show(self._name, self._share, note, leader)

    def finished(self) -> None:
        if self._study:
            self._output.show(self._name, 1.0, "")


class SweepProgress(StudyProgress):
    """The display of a sweep. The cells that have run show how long the others will take."""

    def __init__(
        self,
        output: ProgressOutput,
        cells: Collection[CellSetting],
        unfinished: Mapping[CellSetting, StudyPlan],
        retested: Mapping[str, int],
    ) -> None:
        """Announce the cost of the cells that have work left.

        `cells` are all of the sweep's, and `unfinished` has the plan of each that has work left.
        `retested` names the cells that need only a new test, with the runs that each has used.
        """
        super().__init__(output)
        self._name, self._plans, self._began = "sweep", dict(unfinished), time.monotonic()
        self._cells, self._cell_began = cells, self._began
        self._cell: CellSetting | None = None
        if unfinished:
            from arptune.reports.run_count_message import sweep_run_count_text

            output.say(sweep_run_count_text(list(unfinished.values()), retested))

    def cell_started(self, cell: CellSetting) -> None:
        self._cell, self._cell_began = cell, time.monotonic()

    def work_planned(self, plan: StudyPlan, study: Study) -> None:
        self._study = study

    def status_changed(self, status: RunningStudyStatus) -> None:
        if self._cell is None or self._cell not in self._plans:
            return
        number, seconds = list(self._plans).index(self._cell) + 1, time.monotonic() - self._began
        plans = list(self._plans.values())
        is_early = number > 1 and status.stage == "search" and status.share < _EARLY_SHARE
        in_cell = None if is_early else status.seconds_left
        left = self._seconds_left(plans[:number], plans[number:], seconds, in_cell)
        cell = ", ".join([f"cell {number} of {len(plans)}", *_swept_texts(self._cell, self._cells)])
        self._show(share_of_time(seconds, left), left, status, f"{cell}: ")

    def _seconds_left(
        self,
        begun: list[StudyPlan],
        later: list[StudyPlan],
        seconds: float,
        in_cell: EstimateRange | None,
    ) -> EstimateRange | None:
        """The lowest and the highest estimate of the sweep's time left, or None if there is none.

        `in_cell` is the present cell's own estimate. Without one, the earlier cells give it.
        """
        if in_cell:
            low, high = (own + _predict_seconds(later, begun, seconds + own) for own in in_cell)
            return low, high
        *ended, present = begun
        if not ended:
            return None
        spent = self._cell_began - self._began
        whole = _predict_seconds([present], ended, spent)
        left = max(whole - (seconds - spent), whole / 2) + _predict_seconds(later, ended, spent)
        return left, left


def _swept_texts(cell: CellSetting, cells: Collection[CellSetting]) -> list[str]:
    """The settings that distinguish a cell from the sweep's other cells, such as "n = 10"."""
    texts = {"size": "n = {}", "init": "{} start", "budget": "budget {}"}
    return [
        text.format(getattr(cell, name))
        for name, text in texts.items()
        if len({getattr(each, name) for each in cells}) > 1
    ]


def _predict_seconds(cells: list[StudyPlan], known: list[StudyPlan], seconds: float) -> float:
    """Predict the seconds that `cells` will take, given that the `known` cells take `seconds`."""
    weight = sum(map(_cell_weight, known))
    return sum(
        min(seconds * _cell_weight(cell) / weight, _most_seconds_allowed(cell)) for cell in cells
    )


def _cell_weight(plan: StudyPlan) -> float:
    """A cell's duration relative to other cells: the legs of one of its runs, and an overhead.

    It is 1 for a cell that only time limits.
    """
    if not (plan.limits.max_runs or plan.limits.trials):
        return 1
    return plan.file.budget * sum(plan.sizes) / plan.size_count + _OVERHEAD_LEGS


def _most_seconds_allowed(plan: StudyPlan) -> float:
    """The seconds that a cell's two timeouts allow."""
    return (plan.limits.timeout or math.inf) + (plan.file.test.timeout or math.inf)
