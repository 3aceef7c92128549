"""`arptune.conclude`, which picks and tests the winner of a user's own Optuna study."""

import logging
from collections.abc import Mapping
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

import optuna
from optuna.trial import FrozenTrial, TrialState

from arptune.api.dict_settings import DictSettings
from arptune.api.objective import Objective
from arptune.api.study_result import StudyResult, build_result
from arptune.api.track import log_outcome, tracked_folder
from arptune.base.errors import InputError, brief_repr, count_text
from arptune.execution.persistent_pool import PersistentPool
from arptune.execution.task import derived_seed
from arptune.planning.file_parsing import prefix_errors, validate_section
from arptune.planning.plan_building import with_test
from arptune.planning.study_file import HeldOut
from arptune.planning.study_plan import StudyPlan
from arptune.reports.tuned_values import edge_warning
from arptune.stores.attach_solvers import attach_solver_locations
from arptune.stores.json_records import from_json, to_json
from arptune.stores.optuna_internals import values_fixed_by
from arptune.stores.optuna_trials import enqueued_values, is_feasible
from arptune.stores.records import EarlierTest, Study, StudyOutcome, Trial
from arptune.stores.study_reader import KEY
from arptune.stores.study_store import new_study
from arptune.tracking.own_study_uid import ensure_study_uid
from arptune.tuning.allowed_configs import AllowedConfigs
from arptune.tuning.final_stages import FinalStages
from arptune.tuning.own_study_winner import WinnerChooser, plan_and_sampler_of_trials, read_trials
from arptune.tuning.resuming import check_test_is_unseen
from arptune.tuning.stage_runner import StageRunner
from arptune.tuning.verdict_text import without_advice_for_the_defaults

log = logging.getLogger(__name__)
_TESTS_ATTRIBUTE = f"{KEY}.tests"


def conclude(
    study: optuna.Study, objective: Objective, *, test: Mapping[str, Any] | None = None
) -> StudyResult:
    """Choose the winner of your own Optuna study, and test it against the solver's defaults.

    If the study used `ModelSampler`, the sampler's model picks the most promising config. A final
    race between that config and the defaults then decides the winner, and adds two trials to the
    study. If the study never used `ModelSampler`, the winner is the best trial. The test runs on
    instances that the search has not seen.

    The winner is always a config that the study allows. It meets the study's constraints, and has
    any values that a `PartialFixedSampler` fixes. Its other values lie in the `space` of the
    `Objective`. If the study does not allow the defaults, they take no part in the final race. The
    test still compares the winner with the defaults, and the result's `summary` says why the
    defaults could not win.

    If you logged the study with `track`, the verdict and the report are logged to MLflow too.
    `conclude` also stops the worker processes of the `Objective`.

    Args:
        study: An Optuna study that minimises a single value.
        objective: The `Objective` that the study's trials called.
        test: The settings of the test, as a dict with the same keys as the section [test] of a
            study file. An example is {"precision": 0.1, "max_runs": 5000}.

    Returns:
        A `StudyResult`. Unlike `tune`, `conclude` runs no ablation, so the report has none.

    Raises:
        InputError: If no complete trial of this `Objective` has a config that the study allows, or
            the study does not minimise a single value.

    Example:
        >>> import arptune, optuna
        >>> objective = arptune.Objective("fat-rls", sizes=[6], source="synthetic", budget=10)
        >>> study = optuna.create_study(sampler=arptune.ModelSampler(objective))
        >>> study.optimize(objective, n_trials=24)
        >>> result = arptune.conclude(study, objective, test={"max_runs": 40})
        >>> result.conclusion in ("better", "worse", "equivalent", "inconclusive")
        True
    """
    _check_types_and_direction(study, objective)
    frozen = study.get_trials(deepcopy=False)
    trials = read_trials(frozen, objective.plan)
    if not any(trial.state == "complete" for trial in trials):
        raise InputError(
            f"The study {study.study_name!r} has no complete trial of this Objective. If the "
            "study has not run yet, call study.optimize first. If it has, create the Objective "
            "with the same arguments as when the trials ran. A trial also does not count if "
            "Optuna shows different values than the solver received, so suggest any of the "
            "solver's parameters before you call the Objective."
        )
    searched, sampler = plan_and_sampler_of_trials(objective.plan, trials)
    allowed = AllowedConfigs(
        study, _plan_with_test(searched, study.study_name, test), frozen, trials
    )
    plan = allowed.plan
    record = new_study(plan, ensure_study_uid(study))
    record.trials, record.code = trials, plan.code
    record.design = replace(record.design, sampler=sampler)
    if notes := list(filter(None, [*allowed.notes, allowed.defaults_note])):
        record.design = replace(record.design, restrictions=notes)
        log.warning(" ".join(notes))
    check_test_is_unseen(record, plan)
    _warn_of_foreign_trials(study, frozen, allowed, trials)
    objective.close()
    with closing(PersistentPool(plan.space.solvers, objective.workers)) as pool:
        record.outcome = _choose_and_test_winner(study, record, allowed, pool)
    for edge in record.outcome.edges:
        log.warning(edge_warning(edge))
    folder = tracked_folder(study)
    run_ids = log_outcome(study, record, plan, folder) if folder else {}
    # Unlike the stored names, the plan's solver names remember their folders.
    record.design = replace(record.design, solvers=list(plan.space.solvers))
    attach_solver_locations(record, Path())
    return build_result(record, folder if folder and run_ids else Path(), run_ids)


def _check_types_and_direction(study: optuna.Study, objective: Objective) -> None:
    if not (isinstance(study, optuna.Study) and isinstance(objective, Objective)):
        raise InputError("Pass an Optuna study and its Objective: conclude(study, objective).")
    if study.directions != [optuna.study.StudyDirection.MINIMIZE]:
        raise InputError(
            "conclude needs a study that minimises one value. Create the study with "
            "direction='minimize'."
        )


def _plan_with_test(plan: StudyPlan, name: str, test: Mapping[str, Any] | None) -> StudyPlan:
    """Give an objective's plan the study's name, and the test that `test` describes."""
    if not isinstance(test, Mapping | None):
        raise InputError(
            f'test must be a dict such as {{"max_runs": 5000}}, not {brief_repr(test)}.'
        )
    with prefix_errors("test"):
        held_out = validate_section(HeldOut, DictSettings(test or {}).data)
    file = plan.file.model_copy(update={"test": held_out})
    return with_test(replace(plan, name=name, file=file))


def _warn_of_foreign_trials(
    study: optuna.Study,
    frozen: list[FrozenTrial],
    allowed: AllowedConfigs,
    trials: list[Trial],
) -> None:
    """Warn of the values, parameters and trials of a study that did not come from the objective.

    This includes trials whose values lie outside the allowed space.
    """
    space = allowed.plan.space
    if any(trial.runs and trial.value is not None for trial in trials):
        log.warning(
            "The study's values are not the Objective's scores. The winner is chosen by the "
            "study's values, but the test measures only the winner's score."
        )
    names = {name for each in frozen for name in (*each.params, *enqueued_values(each))}
    if own := sorted({*names, *values_fixed_by(study.sampler)} - set(space.parameters())):
        log.warning(
            f"The winner has no value for {', '.join(own)}, which the Objective does not have "
            "among its parameters."
        )
    complete = (each for each in frozen if each.state == TrialState.COMPLETE and is_feasible(each))
    if count := sum(not trials[each.number].runs for each in complete):
        log.warning(
            f"conclude ignores {count_text(count, 'complete trial')} without runs of this "
            "Objective at the values that Optuna shows. A trial from `add_trial` is an example. "
            "To have such a config considered, run it with `enqueue_trial`."
        )
    configs = [trial.config for trial in trials if trial.state == "complete"]
    others = [config for config in configs if config != allowed.plan.defaults]
    if count := sum(not space.holds(config.solver, config.params) for config in others):
        log.warning(
            f"conclude ignores {count_text(count, 'complete trial')} with values outside the "
            "Objective's space, or outside the values that the study now allows."
        )


def _choose_and_test_winner(
    study: optuna.Study, record: Study, allowed: AllowedConfigs, pool: PersistentPool
) -> StudyOutcome:
    """Choose the winner, test it against the defaults, and note the test in the Optuna study."""
    plan = allowed.plan
    chooser = WinnerChooser(study, record.trials, allowed, StageRunner(plan, record, pool))
    race, estimates = chooser.choose()
    # The same call again repeats the last test. Another winner or `test` gets new instances.
    test_design = plan.test_design().to_stored()
    asked = f"{derived_seed(plan.signature, len(record.trials), race.winner, test_design)}"
    with_runs = sum(bool(trial.runs) for trial in record.trials)
    question = {"asked": asked, "challenger": race.challenger, "trials_with_runs": with_runs}
    tests = study.user_attrs.get(_TESTS_ATTRIBUTE, [])
    # An earlier release stored only a part of the question.
    is_repeated = tests and all(tests[-1].get(key, now) == now for key, now in question.items())
    earlier = tests[:-1] if is_repeated else tests
    record.earlier_tests = [from_json(EarlierTest, each) for each in earlier]
    outcome = FinalStages(plan, record, StageRunner(plan, record, pool)).run(race, estimates)
    kept = EarlierTest.of(outcome.test)
    study.set_user_attr(_TESTS_ATTRIBUTE, [*earlier, to_json(kept) | question])
    if note := allowed.defaults_note:
        sentence = f"{without_advice_for_the_defaults(outcome.test.sentence)} {note}"
        return replace(outcome, test=replace(outcome.test, sentence=sentence))
    return outcome
