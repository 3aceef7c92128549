"""Opening a study: reading it, deciding what to do with it, and storing what follows."""

import logging
import uuid
from dataclasses import dataclass

from arptune.base.errors import InputError, count_text
from arptune.execution.pool import Pool
from arptune.planning.study_plan import StudyPlan
from arptune.solver_interface.arguments import arguments_by_stand_in
from arptune.stores.attach_solvers import attach_solver_locations
from arptune.stores.progress import Progress
from arptune.stores.records import Cell, EarlierTest, HeldOutResult, Predecessor, Study, Sweep
from arptune.stores.study_store import StudyStore, new_study, study_header
from arptune.tuning.resuming import (
    Action,
    decide_action,
    log_finished,
    relative_study_file_folder,
    resume_plan,
)

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class OpeningOptions:
    """How to open a study. `fresh` and `keep_trials` are the user's choices on a stored one."""

    fresh: bool = False
    keep_trials: bool = False
    sweep: Sweep | None = None
    """The sweep of which the study is a cell, if it is one."""


def open_study(
    store: StudyStore, plan: StudyPlan, pool: Pool, options: OpeningOptions | None = None
) -> tuple[StudyPlan, Study, Action]:
    """Open the stored study or a new one. Return the plan to follow, the study and its next action.

    A user's solver repeats a few of the stored runs on `pool`. A finished study of a built-in
    solver does not get here, since `find_finished_study` answers for it.
    """
    options = options or OpeningOptions()
    with store.writing():
        study, predecessor = _claim_study(store, plan.name, options.fresh)
        if study:
            plan = resume_plan(plan, study)
        else:
            study = _build_study(plan, predecessor, options.sweep)
        study.solvers = {
            name: solver
            for name, solver in plan.space.solvers.items()
            if name in study.with_stand_ins or not arguments_by_stand_in(solver)
        }
        attach_solver_locations(study, plan.folder)
        decision = decide_action(study, plan, options.keep_trials, lambda: pool)

        earlier_header = study_header(study)
        if decision.code_change:
            study.code_changes.append(decision.code_change)
        study.code = plan.code
        study.home = relative_study_file_folder(plan, store.database)
        if decision.action is Action.NOTHING:
            log_finished(study, plan)
            if study_header(study) != earlier_header:
                store.write_header(study)
        else:
            _mark_unfinished(store, study, plan, decision.action)
        store.prepare_for_trials(plan)
    return plan, study, decision.action


def _claim_study(
    store: StudyStore, name: str, fresh: bool
) -> tuple[Study | None, Predecessor | None]:
    """Claim the name. Return the study to go on with, and the one that `fresh` set aside."""
    study, predecessor = store.take_over(name), None
    if study and fresh:
        if study.cell:
            raise InputError(
                f"{study.name!r} is a cell of the sweep {study.experiment!r}. "
                "--fresh cannot restart a single cell. Run the whole sweep with --fresh, or set "
                "another `name` in this study's file."
            )
        predecessor = store.set_aside(study)
        study = store.take_over(name)
    elif study and store.is_marked_as_all_failed():
        # Nothing of value is stored, and the cause may have been mended since.
        store.delete(study)
        study = store.take_over(name)
    return study, predecessor


def _build_study(plan: StudyPlan, predecessor: Predecessor | None, sweep: Sweep | None) -> Study:
    """Give a new study's record its id, its predecessor and its place in a sweep."""
    study = new_study(plan, uuid.uuid4().hex)
    study.predecessor = sweep.predecessor if sweep else predecessor
    if sweep:
        study.cell = Cell(sweep.uid, study.name.removeprefix(f"{sweep.name}-"))
    return study


def _mark_unfinished(store: StudyStore, study: Study, plan: StudyPlan, action: Action) -> None:
    """Store that the study has work to do, and tell the user which. A retest keeps the outcome."""
    study.study_file = plan.text
    if study.outcome:
        _add_to_earlier_tests(study, study.outcome.test)
    if action is Action.RETEST:
        log.info(f"The settings in [test] have changed, so {study.name!r} will be tested again.")
        store.write_progress(Progress("verdict", 0, 0))
        store.write_header(study)
        return
    if study.trials:
        doing = "Extending" if action is Action.EXTEND else "Resuming"
        log.info(f"{doing} the study, which already has {count_text(len(study.trials), 'trial')}.")
    study.outcome = None
    store.write_header(study)  # before the outcome is cleared, so that no test is lost
    store.clear_outcome_and_progress()


def _add_to_earlier_tests(study: Study, test: HeldOutResult) -> None:
    """Add a test to the study's earlier ones.

    It goes at the place of its number, so that an interrupted attempt does not count it twice.
    """
    study.earlier_tests[test.number - 1 :] = [EarlierTest.of(test)]
