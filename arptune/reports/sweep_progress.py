"""One display of progress for all the cells of a sweep, with the time that is left."""

import math
import time

from arptune.files.cell_setting import CellSetting
from arptune.files.sweep_plan import SweepPlan
from arptune.reports.progress import Show
from arptune.tuning.listener import Listener

# Where a stage begins in a cell's time, and how much of it it takes. The others are short.
_STAGES = {"search": (0.0, 0.55), "verdict": (0.55, 0.4)}
_OVERHEAD_LEGS = 1_000  # what storing and logging a run cost, as if they were legs to solve
_LEAST_SHARE_TO_ESTIMATE = 0.01


class SweepProgress(Listener):
    """A cell weighs as much as the legs of one of its runs. Finished cells weigh nothing."""

    def __init__(self, show: Show, plan: SweepPlan, finished: set[CellSetting]) -> None:
        self._show, self._began = show, time.monotonic()
        self._weights = {
            setting: setting.budget * sum(cell.sizes) / cell.size_count + _OVERHEAD_LEGS
            for setting, cell in plan.cells.items()
            if setting not in finished
        }
        self._note, self._before, self._weight, self._within = "", 0.0, 0.0, 0.0

    def cell_started(self, setting: CellSetting) -> None:
        if setting in self._weights:
            number = list(self._weights).index(setting) + 1
            self._note = f"cell {number} of {len(self._weights)} ({setting.label})"
            self._before += self._weight
            self._weight, self._within = self._weights[setting], 0.0
            self.progressed("search", 0)

    def progressed(self, stage: str, share: float) -> None:
        if not self._weights:
            return
        if stage in _STAGES:
            start, length = _STAGES[stage]
            self._within = start + length * share
        done = (self._before + self._within * self._weight) / sum(self._weights.values())
        note = self._note
        if done > _LEAST_SHARE_TO_ESTIMATE:
            seconds_left = (time.monotonic() - self._began) * (1 - done) / done
            note += f", about {_duration(seconds_left)} left"
        self._show("sweep", done, note)

    def sweep_finished(self) -> None:
        if self._weights:
            self._show("sweep", 1.0, "")


def _duration(seconds: float) -> str:
    if seconds < 90:
        return f"{5 * math.ceil(seconds / 5)} s"
    return f"{seconds / 60:.0f} min" if seconds < 5400 else f"{seconds / 3600:.1f} h"
