"""Deciding whether to start, resume, extend, retest or refuse a study: see `decide_action`.

This module writes nothing and does not import Optuna, so a finished study is answered quickly.
"""

import itertools
import logging
import os
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any

from arptune.base.errors import InputError, brief_repr, count_text
from arptune.execution.config import Config
from arptune.execution.pool import Pool
from arptune.execution.stored_run_check import first_changed_run
from arptune.execution.task import Run, Task
from arptune.planning.config_file import is_preset
from arptune.planning.file_parsing import parse_stored_text
from arptune.planning.fresh_instances import families_of
from arptune.planning.held_out_plan import make_fixed_test, overlap_error
from arptune.planning.plan_building import with_stored_sampler
from arptune.planning.study_design import is_of_the_test
from arptune.planning.study_plan import StudyPlan
from arptune.stores.code_changes import changed_modules
from arptune.stores.database import Database
from arptune.stores.records import CodeChange, Study
from arptune.stores.study_reader import KEY, read_study, study_attributes, trial_counts
from arptune.user_code.solver_lookup import BUILT_IN, name_without_main_prefix

log = logging.getLogger(__name__)
FRESH_ADVICE = (
    "To start again, add --fresh (in Python, fresh=True). The old study is then kept under another "
    "name."
)


class Action(Enum):
    """The work that a plan asks of a study."""

    START = auto()
    """It has no trials yet."""
    RESUME = auto()
    """It was interrupted before its verdict."""
    EXTEND = auto()
    """It has finished, and the plan raises its limits."""
    RETEST = auto()
    """It has finished, and the plan has another test for its answer."""
    NOTHING = auto()
    """It has finished as planned."""


@dataclass(frozen=True)
class Decision:
    """What to do with a study, and the change of its solver's code to record, if there is one."""

    action: Action
    code_change: CodeChange | None


def decide_action(
    study: Study, plan: StudyPlan, keep_trials: bool, get_pool: Callable[[], Pool]
) -> Decision:
    """Decide what to do with a study, or refuse it with an `InputError`.

    For a stored study, `plan` comes from `resume_plan`. `get_pool` is called only if a user's
    solver must repeat some of the stored runs.
    """
    check_settings(study, plan)
    code_change = _check_code(study, plan, keep_trials, get_pool)
    if not study.outcome:
        action = Action.RESUME if study.trials else Action.START
    elif plan.limits.any_raised_since(study.outcome.limits):
        action = Action.EXTEND
    elif plan.test_design() != study.test_design:
        action = Action.RETEST
    else:
        action = Action.NOTHING
    return Decision(action, code_change)


def resume_plan(plan: StudyPlan, study: Study) -> StudyPlan:
    """Adapt the plan to a stored study, which keeps the choices that its file leaves open.

    Another release might make them differently. They are the sampler where the file names none, the
    values of enqueued presets, whether the size exponents are searched, whether values are rounded,
    and the test where the file has no [test].
    """
    stored, stored_file, starts = (
        study.design,
        parse_stored_text(study.study_file),
        list(plan.starts),
    )
    if _presets_in(stored_file.get("enqueue", []), plan) == _presets_in(plan.file.enqueue, plan):
        for place, (solver, params) in enumerate(stored.enqueue, start=1):
            if place in plan.presets:
                starts[place] = plan.config(solver, params)
    plan = with_stored_sampler(replace(plan, starts=starts), stored.sampler)
    plan = replace(plan, rounds_values=study.rounds_values)
    unsearched = plan.declared_space.describe().items() - plan.space.describe().items()
    if any(
        stored.space.get(key) == text and not _is_named_in_file_space(key, stored_file)
        for key, text in unsearched
    ):
        plan = replace(plan, searches_exponents=False)
    if study.predates_targets and plan.file.test.is_unspecified:
        thirty = make_fixed_test(plan.file, plan.train, families_of(plan.train), plan.folder)
        if thirty.matches(study.test_design):
            plan = replace(plan, test=thirty)
    return plan


def _presets_in(enqueue: list[Any], plan: StudyPlan) -> dict[int, str]:
    """The names of the presets in a file's `enqueue`, by their places in it."""
    return {
        place: entry
        for place, entry in enumerate(enqueue)
        if isinstance(entry, str) and is_preset(entry, plan.folder)
    }


def _is_named_in_file_space(key: str, file: dict[str, Any]) -> bool:
    """Whether a file's [space] names a parameter, which `key` gives as `name` or `solver.name`."""
    space, (solver, _, name) = file.get("space", {}), key.rpartition(".")
    tables = [space.get(solver)] if solver else [space, *space.values()]
    return any(isinstance(table, dict) and name in table for table in tables)


def check_settings(study: Study, plan: StudyPlan) -> None:
    """Refuse a plan with other settings. Only the test may differ: it takes no part in choosing."""
    stored = study.design.to_stored() | {"target": study.target}
    if changes := _design_change_lines(stored, plan.design().to_stored()):
        raise InputError(
            f"The study {plan.name!r} is stored with other settings, so its trials would not be "
            "comparable with new ones. These settings differ:\n  " + "\n  ".join(changes) + "\n"
            "To resume the study, undo the change. To run a separate study, set another `name` in "
            f"the study file. {FRESH_ADVICE}"
        )
    check_test_is_unseen(study, plan)


def check_test_is_unseen(study: Study, plan: StudyPlan) -> None:
    """Refuse a test on instances that the study has trained on."""
    trained = {run.instance for trial in study.trials for run in trial.runs}
    if seen := [name for name in plan.test.design().instances if name in trained]:
        raise overlap_error(seen)


def _check_code(
    study: Study, plan: StudyPlan, keep_trials: bool, get_pool: Callable[[], Pool]
) -> CodeChange | None:
    """Refuse a solver that has changed, or with `keep_trials`, return the change to record."""
    if not (study.trials and plan.code):
        return None
    since = f"since the study {plan.name!r} ran its {count_text(len(study.trials), 'trial')}"
    if modules := changed_modules(study, plan.code):
        finding = (
            f"The code of {', '.join(map(name_without_main_prefix, modules))} has changed {since}"
        )
    elif found := _find_changed_run(study, plan, get_pool()):
        modules, run = [found[0]], found[1]
        finding = (
            f"{name_without_main_prefix(found[0])} no longer repeats its run on {run.instance} "
            f"with seed {run.seed}. Something that it uses, such as a data file, an environment "
            f"variable or a library, has changed {since}"
        )
    else:
        return None
    if not keep_trials:
        raise InputError(
            f"{finding}. Those trials may not be comparable with new ones. You have three "
            "choices:\n  To resume the study as it was, undo the change.\n"
            f"  {FRESH_ADVICE}\n"
            "  To continue with the stored trials, add --keep-trials (in Python, "
            "keep_trials=True). The report and the export then mention the change."
        )
    return CodeChange(modules, len(study.trials), time.time())


def _find_changed_run(study: Study, plan: StudyPlan, pool: Pool) -> tuple[str, Run] | None:
    """Repeat stored runs of users' solvers, and return a solver and a run that has changed.

    Only runs made since the last recorded change of code are repeated.
    """
    trials = study.trials[study.code_changes[-1].trials if study.code_changes else 0 :]

    def task_of(config: Config, run: Run) -> Task:
        return plan.tasks([config], [(plan.instance(run.instance), run.seed)])[0]

    for solver in (name for name in plan.space.solvers if name not in BUILT_IN):
        stored = [(t.config, run) for t in trials if t.config.solver == solver for run in t.runs]
        if changed_run := first_changed_run(stored, task_of, pool):
            return solver, changed_run
    return None


def _design_change_lines(stored: dict[str, Any], given: dict[str, Any]) -> list[str]:
    """A line for each setting that differs between two designs, other than the test's."""
    changes = []
    for key in itertools.filterfalse(is_of_the_test, stored | given):
        old: Any = stored.get(key)
        new: Any = given.get(key)
        if key == "orbits":
            if moved := [name for name in old if new.get(name, old[name]) != old[name]]:
                changes.append(
                    f"the orbits of {brief_repr(moved)} changed, because the catalogue or the "
                    "table of asteroids is different"
                )
        elif key == "train" and set(old) != set(new):
            lost, gained = sorted(set(old) - set(new)), sorted(set(new) - set(old))
            changes.append(f"{key} instances: lost {brief_repr(lost)}, gained {brief_repr(gained)}")
        elif old != new:
            changes.append(f"{key}: was {brief_repr(old, 160)}, is now {brief_repr(new, 160)}")
    return changes


def relative_study_file_folder(plan: StudyPlan, database: Database) -> str:
    """The study file's folder, relative to the project folder."""
    return os.path.relpath(plan.folder.resolve(), database.folder.resolve())


def find_finished_study(
    database: Database, plan: StudyPlan, keep_trials: bool, get_pool: Callable[[], Pool]
) -> Study | None:
    """The stored study, if the plan asks nothing more of it, and nothing in it needs writing."""
    if plan.code:  # a user's solver must first repeat a run, on a worker
        return None
    with database.reading() as connection:
        is_stored = plan.name in trial_counts(connection)
        if not (
            is_stored and study_attributes(connection, plan.name)[plan.name].get(f"{KEY}.outcome")
        ):
            return None
    study = read_study(database, plan.name)
    plan = resume_plan(plan, study)
    decision = decide_action(study, plan, keep_trials, get_pool)
    if decision.action is not Action.NOTHING or study.home != relative_study_file_folder(
        plan, database
    ):
        return None
    log_finished(study, plan)
    return study


def log_finished(study: Study, plan: StudyPlan) -> None:
    """Tell the user that the study has nothing left to run, and how to get more from it."""
    if not study.cell:
        log.info(
            "This study has already finished. To extend it, raise max_runs, trials or timeout in "
            "the study file."
        )
    if plan.file.ablation and parse_stored_text(study.study_file).get("ablation") is False:
        log.warning(
            f"The study {study.name!r} finished without an ablation. The ablation will run only if "
            "you extend the study."
        )
