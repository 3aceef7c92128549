"""`arptune.compare`, which runs a comparison and writes its results to disk and to MLflow."""

import hashlib
import logging
import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from arptune.api.comparison_result import ComparisonResult
from arptune.api.dict_settings import DictSettings
from arptune.base.files import as_path, safe_file_stem
from arptune.base.interruption import with_resume_hint
from arptune.base.outputs import EMPTY, Output, write_outputs
from arptune.comparing.contender_runs import run_comparison
from arptune.comparing.group_results import GroupResults, results_by_group
from arptune.comparing.study_contenders import (
    TunedStudies,
    named_training_instances,
    resolve_study_contenders,
    warn_if_trained_on,
)
from arptune.execution.init_budget_tolerance import names_of_differing_settings, setting_text
from arptune.execution.pool import open_pool, worker_count
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.comparison_plan import ComparisonPlan, make_comparison_plan, quoted
from arptune.planning.file_parsing import read_document, validate_document
from arptune.reports.comparison_folder import check_outputs_writable, write_folder
from arptune.reports.comparison_report import comparison_files
from arptune.reports.overall_sentence import short_verdicts_text
from arptune.reports.progress_display import progress_output
from arptune.solver_interface.solver import Solver
from arptune.stores.comparison_store import ComparisonProgressRecord, comparison_store
from arptune.stores.database import named_database
from arptune.stores.project_folder import hold_lock
from arptune.tracking.comparison_log import log_comparison
from arptune.tracking.destination import Destination
from arptune.tracking.tracker import warn_untracked

log = logging.getLogger(__name__)


@with_resume_hint
def compare(
    comparison_file: str | os.PathLike[str] | Mapping[str, Any],
    *,
    dir: str | os.PathLike[str] = ".",
    storage: str | os.PathLike[str] | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = True,
) -> ComparisonResult:
    """Run solvers and configs on the same instances and seeds, and say which is better.

    The comparison reuses any runs that are already stored in the project folder. It writes its
    tables and plots into reports/NAME/, where NAME is the comparison's name, and logs them to
    MLflow.

    Args:
        comparison_file: The path of a comparison file, or a dict with the same keys. In a dict,
            solvers and configs may be Python objects.
        dir: The project folder, which holds the databases and the reports.
        storage: The database from which to read studies. It matters only if a contender is the
            winner of a study. Give the database's URI, or the path of a study file whose key
            `storage` names the database. By default, studies are read from the project folder.
        workers: The number of processes that run the solvers. By default there is one for each
            core.
        scheduler: The address of a Dask scheduler. If it is given, the runs are made on that
            scheduler's workers.
        progress: Whether to show the progress of the runs.

    Returns:
        A `ComparisonResult`, which has the conclusion and the tables.

    Raises:
        InputError: If the settings are wrong, or if an output would overwrite a file that arptune
            does not recognise as an earlier output.
        ArptuneError: If a run fails. The finished runs are kept.

    Example:
        >>> import arptune
        >>> contenders = [{"solver": "random"}, {"solver": "fat-rls"}]
        >>> settings = {"instances": ["synthetic:6_1"], "budget": 10, "contenders": contenders}
        >>> contest = arptune.compare(settings, workers=1, progress=False)
        >>> list(contest.overall.contender)
        ['random', 'fat-rls']
    """
    folder = as_path("dir", dir)
    worker_count(workers, scheduler)
    if isinstance(comparison_file, Mapping):
        settings = DictSettings(comparison_file)
        file = validate_document(settings.data, ComparisonFile)
        name, home, objects, is_named = "comparison", Path(), settings.objects, bool(file.name)
    else:
        path = as_path("A comparison that is not a dict", comparison_file)
        file = read_document(path, ComparisonFile)[0]
        name, home, objects, is_named = path.stem, path.parent, {}, True
    comparison = plan_comparison(
        file, name, home, folder, str(storage) if storage else None, objects=objects
    )
    groups, output = run_and_report(
        comparison, is_named, folder, None, workers, scheduler, progress
    )
    return ComparisonResult(comparison, groups, output)


def plan_comparison(
    file: ComparisonFile,
    name: str,
    home: Path,
    folder: Path,
    storage: str | None,
    *,
    objects: Mapping[str, Solver] | None = None,
    skip: Sequence[str] = (),
    adds_defaults: bool = False,
) -> ComparisonPlan:
    """Check a comparison file and make its plan, with each study replaced by its winner.

    Paths in the file are relative to `home`, and studies are read from the project `folder`. `name`
    is used if the file gives none. `skip` lists the contenders to leave out. With `adds_defaults`,
    each study's defaults become a contender too.
    """
    studies: list[TunedStudies] = []
    skipped = [entry for entry in file.contenders if entry.study and entry.label in skip]
    if skipped:  # dropped before the studies are read, so that a skipped one need not exist
        kept = [entry for entry in file.contenders if entry not in skipped]
        file = file.model_copy(update={"contenders": kept})
        gone = {entry.label for entry in skipped} - {entry.label for entry in kept}
        skip = [name for name in skip if name not in gone]
    if any(entry.study for entry in file.contenders):
        database = named_database(folder, storage)
        file, studies = resolve_study_contenders(file, home, database, objects or {}, adds_defaults)
    comparison = make_comparison_plan(
        file, name, home, skip, objects, named_training_instances(studies)
    )
    warn_if_trained_on(studies, comparison.instances)
    return comparison


def run_and_report(
    comparison: ComparisonPlan,
    is_named: bool,
    folder: Path,
    output: Path | None,
    workers: int | None,
    scheduler: str | None,
    progress: bool,
) -> tuple[list[GroupResults], Path]:
    """Run a comparison, write its report and log it to MLflow.

    Return the results and the report's folder. A comparison that has neither a name nor an `output`
    gets a folder that no other comparison has written.
    """
    _warn_of_unequal_settings(comparison)
    destination, limit = Destination(folder), comparison.file.time_limit
    with (
        open_pool(comparison.solvers, workers, scheduler, limit) as pool,
        hold_lock(folder, "comparison", comparison.name),
        comparison_store(folder) as store,
    ):
        if is_named:
            output = output or folder / "reports" / safe_file_stem(comparison.name)
        output = output or _claim_report_folder(comparison, folder / "reports")
        check_outputs_writable(output, comparison)
        listed_as = comparison.name if is_named else output.name
        record = ComparisonProgressRecord(
            comparison.name, os.path.relpath(output, folder), progress=0
        )
        store.save_record(listed_as, record)
        with progress_output(progress, with_time_left=True) as display:

            def show_progress(share: float) -> None:
                display.show("runs", share, "")
                store.save_record_if_due(listed_as, replace(record, progress=share))

            groups = results_by_group(
                comparison, run_comparison(comparison, store, pool, show_progress)
            )
        files = comparison_files(comparison, groups)
        write_folder(output, files)
        verdict = short_verdicts_text(groups)
        store.save_record(listed_as, replace(record, progress=1, finished=True, verdict=verdict))
        try:
            log_comparison(destination, comparison, groups, files)
        except Exception as error:
            warn_untracked(destination, error, "Run the same command later to log the results.")
    return groups, output


def _warn_of_unequal_settings(comparison: ComparisonPlan) -> None:
    """Warn if a group's contenders differ in setting, and log the notes on each contender."""
    for group in dict.fromkeys(contender.group for contender in comparison.contenders):
        members = [each for each in comparison.contenders if each.group == group]
        if parts := names_of_differing_settings([each.config for each in members]):
            sides = "; ".join(
                f"{quoted(each.title)}: {setting_text(each.config, parts)}" for each in members
            )
            remedy = f"set {' and '.join(f'--{part}' for part in parts)} for all the contenders"
            if imported := next((each for each in members if each.imported), None):
                flags = " ".join(f"--{part} {getattr(imported.config, part)}" for part in parts)
                remedy = f"give {flags}, to match the imported runs of {quoted(imported.title)}"
            log.warning(
                "This comparison is not like for like, because the contenders' settings differ "
                f"({sides}). To make it fair, {remedy}."
            )
    for contender in comparison.contenders:
        if contender.remark:
            log.warning(contender.shown_remark)
        if contender.imported:
            log.info(contender.imported.origin)
            for note in contender.imported.notes:
                log.warning(f"{contender.title}: {note.fact} {note.advice}".rstrip())


def _claim_report_folder(comparison: ComparisonPlan, reports: Path) -> Path:
    """Mark a folder in `reports` as this comparison's, and return it.

    It is the first of NAME, NAME-2, … that is new, or that this same comparison has marked before.
    """
    instances = [instance.fingerprint for instance in comparison.instances]
    asked = comparison.file.model_dump(include={"seed", "engine", "holm"})
    imports = [each.imported.files for each in comparison.contenders if each.imported]
    contenders = [each.identity for each in comparison.contenders]
    identity = repr((contenders, instances, asked, *imports))
    mark = hashlib.sha256(identity.encode()).hexdigest()
    folder, number = reports / comparison.name, 1
    while folder.exists() and not (folder / f".{mark}").exists():
        number += 1
        folder = reports / f"{comparison.name}-{number}"
    write_outputs(Output(folder / f".{mark}", "", EMPTY))
    return folder
