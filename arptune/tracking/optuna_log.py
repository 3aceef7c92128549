"""Mirroring a user's own Optuna study in MLflow, with the states and values that Optuna has."""

import re
import time

import optuna
from optuna.study import StudyDirection
from optuna.trial import FrozenTrial

from arptune.planning.study_plan import StudyPlan
from arptune.solver_interface.parameters import params_text
from arptune.stores.optuna_trials import TrialReader, has_config, record_of
from arptune.stores.records import Study, Trial
from arptune.tracking import run_contents
from arptune.tracking.destination import Destination
from arptune.tracking.run_writer import PARENT, RunContent
from arptune.tracking.study_log import StudyLog


class OptunaLog(StudyLog):
    """Logs a user's own Optuna study, which several processes may be logging at once."""

    def __init__(self, destination: Destination, study: Study, plan: StudyPlan) -> None:
        super().__init__(destination, study, plan, shared=True)
        self._reader = TrialReader(plan.signature)
        if PARENT not in self.writer.closed:
            self.open()
            self.writer.close(PARENT, "FINISHED", time.time())  # any trial may be the last
            self._opened = False

    def _study_content(self) -> RunContent:
        """What to log in the study's run: the versions, and with the first verdict the params.

        MLflow's params cannot change, whereas the user's Objective can, so they are logged late.
        """
        if self._study.outcome and "arptune.verdict" not in self.writer.parent_tags:
            return super()._study_content()
        return run_contents.software_content(self._study)

    def catch_up(self, study: optuna.Study) -> None:
        """Log every trial that has ended and is not in MLflow yet, and the best score so far."""
        trials = study.get_trials(deepcopy=False)
        if not self._study.outcome:
            self._study.trials = self._reader.all(trials)
        pick = max if study.directions == [StudyDirection.MAXIMIZE] else min
        best: float | None = None
        for trial in self._reader.ended(trials):
            frozen = trials[trial.number]
            if trial.is_comparable_across_study and len(frozen.values) == 1:
                best = frozen.values[0] if best is None else pick(best, frozen.values[0])
            is_logged = self.writer.is_closed(str(trial.number))
            if best is not None and (self._curve_is_lost or not is_logged):
                self.writer.log_best_score(trial.number, best, trial.finished)
            if not is_logged:
                self._log_trial(trial, *self._users_name_and_content(trial, frozen))
        self._curve_is_lost = False

    def _users_name_and_content(self, trial: Trial, frozen: FrozenTrial) -> tuple[str, RunContent]:
        """The name and content of a trial's run, with the user's own values and parameters."""
        ours = trial if has_config(trial) else record_of(frozen, signature=None)
        name = f"#{trial.number} [{trial.state}] {params_text(frozen.params)}"
        content = RunContent(tags={"arptune.trial": trial.number, "arptune.state": trial.state})
        if has_config(ours):
            name, content = self._trial_name_and_content(ours)
        if ours is not trial:  # the trial is another Objective's, and ran on other tasks
            content.metrics.pop("difference", None)
        if trial.state == "complete":
            _add_optuna_values(
                content, frozen.values, "" if ours.is_comparable_across_study else "partial_"
            )
            if ours.is_comparable_across_study:
                values = ", ".join(f"{value:.2f}" for value in frozen.values)
                name = re.sub(r"\[.*?\]", f"[{values}]", name, count=1)
        # A parameter of the user's function keeps its key, even if an argument has that name.
        taken = (
            content.params.keys() - run_contents.arguments_content(self._study, ours).params.keys()
        )
        for key, value in frozen.params.items():  # those of a list of solvers are solver.name
            if key.rpartition(".")[2] not in taken:
                content.params[re.sub(r"[^\w-]", "_", key)[:250]] = value
        return name, content


def _add_optuna_values(content: RunContent, values: list[float], prefix: str) -> None:
    """Log Optuna's value as `score`, or several values as `value_0`, `value_1` and so on.

    If the mean score of the trial's runs differs from that, it is kept as `mean_score`.
    """
    own = content.metrics.pop(f"{prefix}score", None)
    names = [f"{prefix}score"] if len(values) == 1 else [f"value_{i}" for i in range(len(values))]
    content.metrics = {**dict(zip(names, values, strict=True)), **content.metrics}
    if values != [own]:
        content.metrics["mean_score"] = own
