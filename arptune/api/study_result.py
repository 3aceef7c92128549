"""`StudyResult`, which `tune`, `load_study` and `conclude` return, and how it is built."""

import os
from dataclasses import InitVar, dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from arptune.api.interim_reports import leader_in, write_interim_report
from arptune.base.errors import InputError
from arptune.base.files import as_path
from arptune.execution.config import Config
from arptune.reports import study_summary
from arptune.reports.config_export import winner_or_trial_document, write_config
from arptune.reports.tuned_values import winner_ranges
from arptune.reports.unfinished_summary import unfinished_text
from arptune.solver_interface.parameters import Params
from arptune.stores.records import HeldOutResult, Study, StudyOutcome
from arptune.stores.running_study import (
    Snapshot,
    check_not_finished_since_loading,
    check_study_has_stopped,
    read_snapshot,
)
from arptune.tuning.status import Leader

if TYPE_CHECKING:
    from pandas import DataFrame

    from arptune.api.report import Report
    from arptune.reports.plots.canvas import ShownFigure
    from arptune.stores.database import Database

AnyPath = str | os.PathLike[str]


@dataclass(frozen=True)
class TestFigures:
    """The mean scores on the test instances, their difference and its 95% interval.

    The difference is the winner's score minus the defaults' score, so negative is better. If the
    defaults won, there is no interval, and the `challenger` fields describe the challenger.
    """

    __test__ = False  # keeps pytest from collecting it as a test class
    default: float | None
    tuned: float | None
    difference: float | None
    interval: tuple[float, float] | None
    challenger: float | None = None
    challenger_difference: float | None = None
    challenger_interval: tuple[float, float] | None = None
    number: int | None = None
    """1 for the study's first test, 2 for its second, and so on."""


@dataclass(frozen=True)
class RankedSolver:
    """A solver's best config, with the model's estimate of its score minus the defaults' score."""

    solver: str
    params: Params
    estimate: float
    estimate_error: float


@dataclass(frozen=True)
class StudyResult:
    """The result of a study, which `tune`, `load_study` and `conclude` return.

    A notebook displays it as the verdict and tables of the values. If the study has not finished,
    `conclusion` and `verdict` are None, `params` holds the defaults, and `leader` is the best
    config so far. The object does not update itself, so load a running study again to see its
    progress.

    Attributes:
        name: The name of the study.
        solver: The name of the winner's solver.
        init: How each run starts: "random" for a random route, or "greedy" for the greedy route.
        budget: The number of evaluations that one run may make.
        target: What is scored. "final" scores the best route at the end of a run. "anytime" scores
            the best route so far after every evaluation, and takes the mean.
        params: The winner's parameter values, by name.
        ranges: The plausible range of each parameter, by name. A plausible range holds the values
            around the winner's value that the model does not find clearly worse. It is a pair (low,
            high). If the plausible range has several separate parts, the pair gives the part that
            contains the winner's value. For a parameter with a list of choices, the range is a
            tuple of the plausible choices.
        verdict: A coarser form of `conclusion`. It is "better", "worse" or "no-difference", where
            "no-difference" covers both "equivalent" and "inconclusive".
        conclusion: The verdict of the test against the defaults on unseen instances. It is
            "better", "worse", "equivalent" or "inconclusive".
        summary: The verdict in words, with advice on what to do next.
        test: The numbers that the test measured. `test.default` and `test.tuned` are the mean
            scores of the defaults and of the winner. `test.difference` is `test.tuned` minus
            `test.default`, so negative is better. `test.interval` is the 95% interval of that
            difference. If the defaults won the final race, the test ran the challenger, which is
            the best config other than the defaults. In that case `test.challenger` is the
            challenger's mean score, `test.challenger_difference` is that score minus
            `test.default`, and `test.challenger_interval` is the 95% interval of the difference.
            `test.number` counts the study's tests, because a study that you extend is tested again.
            A number that could not be measured is None.
        runs_used: The number of runs that the search and the final race made.
        challenger_solver: The name of the challenger's solver if the defaults won, and otherwise
            None.
        challenger_params: The challenger's parameter values if the defaults won, and otherwise
            None.
        ranking: A list with the best config of each solver, best first. A study usually tunes one
            solver, but its `solver` setting may list several to choose from. Each entry has the
            attributes `solver`, `params`, `estimate` and `estimate_error`, which mean the same as
            in `trials`. The list is empty if the study has not finished, or if the study used one
            of Optuna's samplers instead of arptune's default sampler.
        run_id: The id of the study's entry in MLflow, which MLflow calls a run. It is None if
            MLflow could not be reached.
        challenger_run_id: The id of the challenger's MLflow run.
        code_changes: One sentence for each time that you continued the study with `keep_trials`
            after the solver's code had changed.
        leader: The best config so far in an unfinished study. This config has not been tested. It
            has the attributes `trial`, `solver`, `params`, `estimate` and `estimate_error`, which
            mean the same as in `trials`. `leader` is None before the first trial is complete, and
            after the study has finished.
        overall_progress: The estimated fraction of the study's total time that has passed. It is 1
            for a finished study. It is None if an earlier release of arptune stored the unfinished
            study without this estimate.

    Example:
        >>> import arptune
        >>> train = {"source": "synthetic", "sizes": [6]}
        >>> settings = {"solver": "fat-rls", "budget": 10, "max_runs": 40, "train": train}
        >>> study = arptune.tune(settings | {"test": {"max_runs": 20}}, workers=1, progress=False)
        >>> study.export("tuned.toml")
        >>> arptune.load_config("tuned.toml") == study.config
        True
    """

    name: str
    solver: str
    init: str
    budget: int
    params: Params
    verdict: str | None
    summary: str
    runs_used: int
    test: TestFigures
    run_id: str | None
    challenger_run_id: str | None
    challenger_solver: str | None
    challenger_params: Params | None
    ranking: list[RankedSolver]
    code_changes: list[str]
    target: str
    conclusion: str | None
    ranges: dict[str, tuple[Any, ...]]
    record: InitVar[Study]
    folder: InitVar[Path]
    leader: Leader | None = None
    overall_progress: float | None = 1.0

    def __post_init__(self, record: Study, folder: Path) -> None:
        self._study: Study
        self._folder: Path
        self._database: Database | None  # set only for an unfinished study, which may be running
        self._snapshot: Snapshot | None  # set only for an unfinished study
        object.__setattr__(self, "_database", None)
        object.__setattr__(self, "_snapshot", None)
        object.__setattr__(self, "_study", record)
        object.__setattr__(self, "_folder", folder.resolve())

    @cached_property
    def trials(self) -> "DataFrame":
        """A DataFrame with one row for each trial. Sort it by `estimate` to see the best first.

        `estimate` is the model's estimate of the trial's score minus the defaults' score, in
        points, so negative is better. `estimate_error` is its standard error. `difference` is the
        trial's score minus the defaults' score, as measured on the trial's own tasks. Here too,
        negative is better.

        `score` and `objective` are the means over the trial's runs. The default search groups its
        trials into rounds, and each round has different tasks, so the means of different rounds are
        not comparable. A trial of a round therefore has its means in `partial_score` and
        `partial_objective` instead. So does a trial that did not complete.

        The other columns are `trial` (the trial's number), `state`, `winner` (True for the winner),
        `solver`, `params_NAME` for each parameter, `runs`, `evaluations`, `seconds`, `round` and
        `reason` (why the trial failed or was stopped early). The configs of the final race have
        rows too, because they are stored as further trials.
        """
        from arptune.api.dataframes import trials_frame

        return trials_frame(self._study)

    @cached_property
    def runs(self) -> "DataFrame":
        """A DataFrame with one row for each run of the search, the final race and the test.

        `stage` is "search", "final race" or "verdict", where "verdict" marks the runs of the test.
        `route` is the run's best route, as a list. `delta_v_kms` is that route's total change of
        velocity, and `days` is its duration. `release` is the version of arptune that made the run.

        The other columns are `trial`, `instance`, `seed` (the solver's seed), `objective`, `score`,
        `evaluations` and `seconds`.
        """
        from arptune.api.dataframes import runs_frame

        return runs_frame(self._study)

    @cached_property
    def effects(self) -> "DataFrame":
        """A DataFrame with the model's estimate of how each parameter affects the score.

        Each row is for one `value` of one `parameter`. `effect` is the expected change of the
        score, in points, if that value replaces the winner's value. Negative is better. `error` is
        the standard error of `effect`.
        """
        from arptune.api.dataframes import effects_frame

        return effects_frame(self._study)

    @property
    def config(self) -> Config:
        """The winner as a `Config`, which you can pass to `solve` or `compare`."""
        self._require_outcome()
        winner = self._study.winner.config
        return replace(winner, params=dict(winner.params))

    def export(self, path: AnyPath, trial: int | None = None) -> None:
        """Write the winner to a config file or a CSV table, whatever the verdict is.

        Args:
            path: The file to write. A name that ends in .toml, .json or .yaml gives a config file,
                which `solve` and `compare` accept. A name that ends in .csv gives a table of the
                values that the solver's search function receives, with one row for each instance
                size. A config file can overwrite only a config file, and a table can overwrite only
                a table that arptune exported.
            trial: The number of a trial to export instead of the winner.
        """
        file = as_path("The config's file", path)
        if trial is None:
            self._check_has_stopped()
        write_config(file, winner_or_trial_document(self._study, trial))

    def report(self, path: AnyPath | None = None) -> "Report":
        """Write the study's report as one HTML page.

        Plots and tables for use in a publication are written into a folder beside the page. If the
        study has not finished, only the page is written, and it shows the progress and the best
        config so far.

        Args:
            path: The HTML file to write. It defaults to reports/NAME.html in the project folder. An
                existing file is replaced only if it is an earlier report.

        Returns:
            An object with the attributes `path` and `html`. You can use the object as a path, and a
            notebook displays it as the report.
        """
        from arptune.api.report import write_report

        file = None if path is None else as_path("The report's file", path)
        if not self._study.outcome and self._snapshot:
            assert self._database
            check_not_finished_since_loading(self._database, "study", self.name, [self.name])
            return write_interim_report(self._snapshot, self.leader, self._folder, file)
        is_tracked = bool(self.run_id or self._study.study_file)
        return write_report(self._study, self._folder, file, is_tracked)

    def plot(self) -> "ShownFigure":
        """Return a matplotlib figure of each trial's estimated difference from the defaults.

        The difference is in points, and negative is better.
        """
        from arptune.reports.plots.study_plots import history_figure
        from arptune.tuning.model.refit import stored_or_refitted_estimates

        self._require_outcome()
        return history_figure(self._study, stored_or_refitted_estimates(self._study))

    def _check_has_stopped(self) -> None:
        """Raise an error if the study awaits a test and a process is still running it."""
        if self._study.lacks_verdict_or_is_retesting and self._database:
            check_study_has_stopped(self._database, self._study)

    def _require_outcome(self) -> StudyOutcome:
        """The study's outcome. An unfinished study raises an error instead."""
        self._check_has_stopped()
        if not self._study.outcome:
            raise InputError(
                f"The study {self.name!r} has not finished, so it has no winner yet. Tune it "
                "again to finish it. Until then, the result's `leader` attribute has the best "
                "config so far."
            )
        return self._study.outcome

    def _repr_html_(self) -> str:
        from arptune.reports.pages import html_fragment

        study = self._study
        if study.outcome:
            return html_fragment(study_summary.summary_blocks(study, study.outcome))
        setting = f"Study {study.name}: {study_summary.study_setting_text(study)}"
        return html_fragment([setting, self.summary])


def read_study_result(database: "Database", name: str) -> StudyResult:
    """Read a stored study's result, with the ids of its runs in MLflow."""
    from arptune.tracking.destination import Destination
    from arptune.tracking.existing_study_run import find_run_ids

    snapshot = read_snapshot(database, name)
    return build_result_from_snapshot(
        snapshot, database, find_run_ids(Destination(database.folder), snapshot.study)
    )


def build_result_from_snapshot(
    snapshot: Snapshot, database: "Database", run_ids: dict[str, str]
) -> StudyResult:
    """Build a stored study's result, with its progress and leader if it has not finished."""
    study = snapshot.study
    result = build_result(study, database.folder, run_ids)
    if snapshot.state.state == "finished":
        return result
    leader = leader_in(snapshot)
    result = replace(
        result,
        summary=unfinished_text(study, snapshot.state, leader),
        leader=leader,
        overall_progress=snapshot.state.overall_progress,
        record=study,
        folder=database.folder,
    )
    object.__setattr__(result, "_database", database.with_absolute_folder())
    object.__setattr__(result, "_snapshot", snapshot)
    return result


def build_result(study: Study, folder: Path, run_ids: dict[str, str]) -> StudyResult:
    """Build a `StudyResult` from a study's record and the ids of its runs in MLflow."""
    outcome, design, challenger = study.outcome, study.design, study.losing_challenger
    return StudyResult(
        name=study.name,
        solver=study.winner.config.solver if outcome else design.solvers[0],
        init=design.init,
        budget=design.budget,
        params=dict(study.winner.config.params if outcome else design.defaults),
        verdict=outcome.test.verdict if outcome else None,
        summary=outcome.test.sentence if outcome else "",
        runs_used=outcome.runs_used if outcome else sum(each.runs_used for each in study.trials),
        test=_summarise_held_out_scores(outcome.test)
        if outcome
        else TestFigures(None, None, None, None),
        run_id=run_ids.get("parent"),
        challenger_run_id=run_ids.get(str(outcome.race.challenger)) if outcome else None,
        challenger_solver=challenger.config.solver if challenger else None,
        challenger_params=challenger.config.params if challenger else None,
        ranking=_solver_ranking(outcome),
        code_changes=study.code_notes,
        target=study.target,
        conclusion=outcome.test.conclusion if outcome else None,
        ranges=winner_ranges(study),
        record=study,
        folder=folder,
    )


def _summarise_held_out_scores(test: HeldOutResult) -> TestFigures:
    figures = TestFigures(
        test.default, test.tuned, test.difference, test.interval, number=test.number
    )
    if not test.challenger:
        return figures
    return replace(
        figures,
        challenger=test.challenger.score,
        challenger_difference=test.challenger.difference,
        challenger_interval=test.challenger.interval,
    )


def _solver_ranking(outcome: StudyOutcome | None) -> list[RankedSolver]:
    """Each solver's best config, best first. It is empty if the outcome has no model estimates."""
    if not (outcome and outcome.findings):
        return []
    return [
        RankedSolver(
            each.config.solver, each.config.params, each.estimate.difference, each.estimate.error
        )
        for each in outcome.findings.ranking
    ]
