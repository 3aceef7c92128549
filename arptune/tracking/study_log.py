"""Mirroring a study in MLflow. Optuna's storage is the record, and MLflow gets what it lacks."""

import math
import time
from contextlib import suppress

from arptune.base.optional_work import warn_on_failure
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import DrawableRoute, Study, StudyOutcome, Trial
from arptune.tracking import run_contents
from arptune.tracking.argument_keys import LEADING_PARAMS_TAG
from arptune.tracking.destination import Destination
from arptune.tracking.experiments import CELL_TAG, SWEEP_TAG, rename_predecessor_experiment
from arptune.tracking.run_writer import BEST_SCORE, PARENT, RunContent, RunWriter
from arptune.tuning.trial_ranking import difference_from_defaults


class StudyLog:
    """Logs a study as a parent run with a child run for each trial, and skips what is there."""

    def __init__(
        self, destination: Destination, study: Study, plan: StudyPlan, shared: bool = False
    ) -> None:
        if study.predecessor:
            rename_predecessor_experiment(destination.client(), study.experiment, study.predecessor)
        cell = study.cell
        tags = {SWEEP_TAG: cell.sweep_uid, CELL_TAG: cell.label} if cell else None
        self.writer = RunWriter(destination, study.experiment, study.uid, shared, tags)
        self._study, self._plan = study, plan
        self._runs_spent = 0
        self._logged_trials, self._best_score = 0, math.inf
        self._route_plots: dict[str, bytes | None] = {}
        self._opened = False
        self._curve_is_lost = BEST_SCORE not in self.writer.metrics[PARENT]

    def log_next_trial(self) -> bool:
        """Log the next trial unless MLflow has it. Return False if no trial was left."""
        if self._logged_trials == len(self._study.trials):
            return False
        trial = self._study.trials[self._logged_trials]
        self._runs_spent += trial.runs_used
        self._best_score = min(
            self._best_score, trial.score if trial.is_comparable_across_study else math.inf
        )
        if str(trial.number) not in self.writer.closed:
            self.open()
            with self.writer.batch():
                self._log_best_score(trial)
                self._log_trial(trial, *self._trial_name_and_content(trial))
        elif self._curve_is_lost and self._best_score < math.inf:
            self.open()
            self._log_best_score(trial)
        self._logged_trials += 1
        return True

    def open(self) -> None:
        """Create or reopen the study's own run, unless this log has already done so."""
        if not self._opened:
            name = run_contents.study_run_name(self._study)
            self.writer.open(PARENT, "study", name, self._study.started)
            self.writer.rename(PARENT, name)  # a study that is extended loses its verdict
            self.writer.log(PARENT, self._study_content(), self._study.started)
            self._opened = True

    def _study_content(self) -> RunContent:
        return run_contents.study_content(self._study)

    def _trial_name_and_content(self, trial: Trial) -> tuple[str, RunContent]:
        """The name and the content of a trial's run."""
        content = run_contents.trial_content(self._study, trial, self._plan.instance)
        outcome = self._study.outcome
        if max_runs := (outcome.limits if outcome else self._plan.limits).max_runs:
            content.metrics["study_budget_used"] = min(self._runs_spent / max_runs, 1.0)
        return run_contents.trial_run_name(self._study, trial), content

    def _log_trial(self, trial: Trial, name: str, content: RunContent) -> None:
        key = str(trial.number)
        self.writer.open(key, "trial", name, trial.started)
        self.writer.log(key, content, trial.finished)
        self.writer.close(key, "FAILED" if trial.state == "failed" else "FINISHED", trial.finished)

    def _log_best_score(self, trial: Trial) -> None:
        if self._best_score < math.inf:
            self.writer.log_best_score(trial.number, self._best_score, trial.finished)

    def draw_routes_early(self, routes: list[DrawableRoute]) -> None:
        """Draw the report's route plots early, while the study's last stages run."""
        with suppress(Exception):  # the report tries again, and says why it fails
            self._draw_routes(routes)

    def _draw_routes(self, routes: list[DrawableRoute]) -> dict[str, bytes | None]:
        """Draw the routes, once, and return the plots by file name."""
        from arptune.reports.plots.route_plot import route_png

        if not self._route_plots:
            self._route_plots = {f"route-n{len(f.elements)}.png": route_png(f) for f in routes}
        return self._route_plots

    def _mark_winner(self, outcome: StudyOutcome) -> None:
        """Mark the winner in its run's name, and put the verdict into that of the study's run.

        An extended study may have a new winner, and then the earlier one loses its mark.
        """
        study, earlier = self._study, self.writer.parent_tags.get("arptune.winner", "")
        for number in {int(earlier or outcome.race.winner), outcome.race.winner}:
            name = run_contents.trial_run_name(
                study, study.trials[number], number == outcome.race.winner
            )
            self.writer.rename(str(number), name)
        self.writer.rename(PARENT, run_contents.study_run_name(study))

    def _log_final_trial_metrics(self, outcome: StudyOutcome) -> None:
        """Log the trials' places and estimates, and bring their other figures up to date.

        They carry the outcome's time, so MLflow shows those of the latest outcome.
        """
        for number, content in run_contents.ranking_contents(self._study, outcome).items():
            self.writer.log(str(number), content, outcome.finished)
        self._add_missing_arguments(outcome.finished)
        for key, metrics in self._outdated_metrics(outcome).items():
            self.writer.log(key, RunContent(metrics=metrics), outcome.finished)
        best, curve = math.inf, []
        for number, estimate in outcome.estimates.items():
            best = min(best, estimate.difference)
            curve.append((number, best))
        # The curve of an extended study goes on from where it was.
        known = self.writer.metrics[PARENT]
        logged = known.get("trials", 0) if "best_estimate" in known else 0
        if curve := [point for point in curve if point[0] >= logged]:
            self.writer.log(PARENT, RunContent(curves={"best_estimate": curve}), outcome.finished)

    def _add_missing_arguments(self, when: float) -> None:
        """Give the trials that an earlier release logged their arguments, like the later ones."""
        for trial in filter(lambda each: each.runs_used, self._study.trials):
            key, known = str(trial.number), self.writer.tag_names.get(str(trial.number))
            is_older = known and LEADING_PARAMS_TAG not in known
            if is_older and (content := run_contents.arguments_content(self._study, trial)).tags:
                self.writer.log(key, content, when)
                self.writer.rename(key, run_contents.trial_run_name(self._study, trial))

    def _outdated_metrics(self, outcome: StudyOutcome) -> dict[str, dict[str, float | None]]:
        """The metrics that must be logged again, by the key of the trial's run.

        They are the shares of a budget that has grown, and what an earlier release left out.
        """
        study, outdated, spent = self._study, {}, 0
        for trial in filter(lambda each: each.runs_used, study.trials):
            spent += trial.runs_used
            share = min(spent / (outcome.limits.max_runs or outcome.runs_used), 1.0)
            due: dict[str, float | None] = {"study_budget_used": share}
            known = self.writer.metrics[str(trial.number)]
            if "evaluations_to_best" not in known:
                due |= run_contents.objective_and_evaluation_metrics(trial.runs)
                due["difference"] = difference_from_defaults(study, trial)
            if due := {name: value for name, value in due.items() if value != known.get(name)}:
                outdated[str(trial.number)] = due
        return outdated

    def finish(self, outcome: StudyOutcome) -> None:
        """Log the outcome and the report, and close the study's run, unless all that is done."""
        stamp = repr(max([outcome.finished, *(c.noticed for c in self._study.code_changes)]))
        tags = self.writer.parent_tags
        # The conclusion differs from the logged one if an earlier release's was withdrawn.
        logged = tags.get("arptune.finished"), tags.get("arptune.conclusion")
        is_whole = logged == (stamp, outcome.test.conclusion)
        if self._opened or not is_whole or PARENT not in self.writer.closed:
            self.open()
            with self.writer.batch():
                self._log_final_trial_metrics(outcome)
                self._mark_winner(outcome)
            content = run_contents.outcome_content(self._study, outcome)
            # A metric cannot be deleted, and an earlier outcome's must not stand for this one's.
            for name in self.writer.metrics[PARENT]:
                is_outcomes = name in content.metrics or name.startswith("tuned/")
                if is_outcomes and content.metrics.get(name) is None:
                    content.metrics[name] = math.nan
            has_pictures = self._add_pictures(content, outcome)
            content.tags["arptune.winner_run_id"] = self.writer.run_ids[str(outcome.race.winner)]
            self.writer.log(PARENT, content, outcome.finished)
            self.writer.share_view(self._study.cell.label if self._study.cell else None)
            # Without this tag, the next call tries the pictures and files again.
            if has_pictures and PARENT not in self.writer.lacking_files:
                self.writer.log(
                    PARENT, RunContent(tags={"arptune.finished": stamp}), outcome.finished
                )
            self.writer.close(PARENT, "FINISHED", outcome.finished)

    def _add_pictures(self, content: RunContent, outcome: StudyOutcome) -> bool:
        """Add the routes' plots and the report, and say whether all could be made."""
        with warn_on_failure("The report could not be made"):
            from arptune.reports.study_report import study_report_html

            plots = self._draw_routes(outcome.flights)
            content.files |= {name: plot for name, plot in plots.items() if plot}
            best_route = next(iter(plots.values()), None)
            content.files["report.html"] = study_report_html(self._study, best_route)
            return all(plots.values())
        return False

    def close_unfinished(self, status: str) -> None:
        """Close the run of a study that was interrupted or has failed, with that status."""
        if PARENT in self.writer.run_ids and PARENT not in self.writer.closed:
            self.writer.close(PARENT, status, time.time())
        self._opened = False
