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

    The difference is tuned less default. Where the defaults stay there is no interval, and the best
    challenger's figures are given.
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
    """Which of the study's tests it is."""


@dataclass(frozen=True)
class RankedSolver:
    """A solver's best config, with the model's estimate of it against the defaults."""

    solver: str
    params: Params
    estimate: float
    estimate_error: float


@dataclass(frozen=True)
class StudyResult:
    """A study's answer, as `tune`, `load_study` and `conclude` return it. A notebook displays it.

    Until the study has finished, `verdict` is None, `params` are the defaults, and `leader` is the
    best config so far. It shows the study as it was when it was loaded.

    Attributes:
        name: The study's.
        solver: The winner's solver.
        init: "random" or "greedy".
        budget: The evaluations of one run.
        target: "final" or "anytime".
        params: The winner's values.
        ranges: By parameter, the two ends of the values that the runs cannot tell from the
            winner's; or those of its listed values that are as good.
        verdict: "better", "worse" or "no-difference", against the defaults on unseen instances.
        conclusion: The same, with the last split into "equivalent" and "inconclusive".
        summary: The verdict in words, and what to do next.
        test: Its figures, each None where it could not be measured. `default` and `tuned` are mean
            scores, `difference` is tuned less default, so that a gain is negative, and `interval`
            is its 95% interval. `number` says which of the study's tests this is. Where the
            defaults stay, see `challenger`, `challenger_difference` and `challenger_interval`.
        runs_used: By the search and the final race.
        challenger_solver: Where the defaults stay, the solver of the best other config.
        challenger_params: Its values.
        ranking: Each solver's best config, best first, with `solver`, `params`, `estimate` and
            `estimate_error`. It is empty unless the model chose the answer.
        run_id: The study's run in MLflow; None if MLflow could not be reached.
        challenger_run_id: That of the best config other than the defaults.
        code_changes: A sentence on each edit of the solver after which the trials were kept.
        leader: The best config so far of an unfinished study, which has not been tested. It has
            `trial`, `solver`, `params`, and the model's `estimate` against the defaults with its
            `estimate_error`. It is None before any trial is complete, and once there is a verdict.
        overall_progress: The share of the whole study's time that has passed, by an estimate. It
            is 1 for a finished study, and None if an earlier release left the study unfinished.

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
        """A DataFrame with a row for each trial. Sort it by `estimate`.

        Its columns are `trial`, `state`, `winner`, `solver`, `params_NAME`, `score`,
        `partial_score`, `estimate`, `estimate_error`, `objective`, `partial_objective`,
        `difference`, `runs`, `evaluations`, `seconds`, `round` and `reason`.
        """
        from arptune.api.dataframes import trials_frame

        return trials_frame(self._study)

    @cached_property
    def runs(self) -> "DataFrame":
        """A DataFrame with a row for each run of a trial or of the verdict.

        Its columns are `stage`, `trial`, `instance`, `seed`, `objective`, `score`, `evaluations`,
        `route` (a list), `delta_v_kms`, `days`, `seconds` and `release`.
        """
        from arptune.api.dataframes import runs_frame

        return runs_frame(self._study)

    @cached_property
    def effects(self) -> "DataFrame":
        """A DataFrame with a row for each searched `value` of each `parameter`.

        `effect` is the points that the model expects it to cost against the winner's value, and
        `error` the standard error of that.
        """
        from arptune.api.dataframes import effects_frame

        return effects_frame(self._study)

    @property
    def config(self) -> Config:
        """The winner, for `solve` and `compare`."""
        self._require_outcome()
        winner = self._study.winner.config
        return replace(winner, params=dict(winner.params))

    def export(self, path: AnyPath, trial: int | None = None) -> None:
        """Write a config, which `solve` and `compare` take, or a table of its arguments.

        Args:
            path: A file that ends in .toml, .json or .yaml for a config. One that ends in .csv
                gets the solver's arguments, with a row for each size. If the file exists, it
                must be an export of the same kind.
            trial: The number of a trial to export in place of the winner.
        """
        file = as_path("The config's file", path)
        if trial is None:
            self._check_has_stopped()
        write_config(file, winner_or_trial_document(self._study, trial))

    def report(self, path: AnyPath | None = None) -> "Report":
        """Write the report as one HTML page, and the files for a paper into a folder beside it.

        For a study that has not finished, it writes only a page with the progress and the leader.

        Args:
            path: By default reports/NAME.html in the project folder. If it exists, it must be
                an earlier report.

        Returns:
            An object with `path` and `html`. It serves as a path, and a notebook displays it.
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
        """A matplotlib figure of every trial against the defaults."""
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
                f"The study {self.name!r} has not finished, so it has no winner yet. Tune it again "
                "to finish it. Its `leader` is the best config so far."
            )
        return self._study.outcome

    def _repr_html_(self) -> str:
        from arptune.reports.pages import Block, html_fragment

        study = self._study
        blocks: list[Block] = [f"Study {study.name}: {study_summary.study_setting_text(study)}"]
        if not study.outcome:
            return html_fragment([*blocks, self.summary])
        blocks += [
            study_summary.verdict_banner(study.outcome.test),
            *study_summary.edge_warning_lines(study.outcome),
        ]
        return html_fragment(
            [*blocks, *study_summary.result_tables(study, study.outcome), *study.code_notes]
        )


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
