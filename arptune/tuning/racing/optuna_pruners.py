"""Connects Optuna's pruners to a trial's runs, in the form that each pruner expects."""

import copy
import itertools
import math
import warnings
from collections.abc import Sequence

import optuna
from optuna import pruners

from arptune.execution.task import Run, mean_score
from arptune.planning.study_plan import StudyPlan
from arptune.stores.optuna_trials import record_attribute_of, stored_trial

_RECENT_TRIALS = 4


def create_pruning_study(plan: StudyPlan, blocks: int) -> optuna.Study:
    """Create a study in memory that holds only the trials' progress, for the pruner to judge."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)
        pruner = _create_pruner(plan, blocks)
    unused_sampler = optuna.samplers.RandomSampler(0)
    # Hyperband assigns its brackets by the study's name, so the name must be fixed.
    return optuna.create_study(study_name="search", sampler=unused_sampler, pruner=pruner)


def _create_pruner(plan: StudyPlan, blocks: int) -> pruners.BasePruner:
    match plan.file.pruner:
        case "wilcoxon":
            return pruners.WilcoxonPruner(p_threshold=plan.file.racing.threshold)
        case "median":
            return pruners.MedianPruner()
        case "halving":
            return pruners.SuccessiveHalvingPruner(min_resource=1, reduction_factor=2)
        case "hyperband":
            return pruners.HyperbandPruner(min_resource=1, max_resource=blocks)
    return pruners.NopPruner()


def _pruner_of(trial: optuna.trial.BaseTrial) -> pruners.BasePruner | None:
    return trial.study.pruner if isinstance(trial, optuna.Trial) else None


def report_runs_to_pruner(
    trial: optuna.trial.BaseTrial, runs: Sequence[Run], new: int, block: int
) -> None:
    """Tell a trial's pruner about the last `new` runs."""
    if isinstance(_pruner_of(trial), pruners.WilcoxonPruner):
        for task in range(len(runs) - new, len(runs)):
            trial.report(runs[task].score, task)
    else:
        trial.report(mean_score(runs), block)


def likely_runs_before_pruning(
    trial: optuna.trial.BaseTrial, signature: str, done: int
) -> int | None:
    """How many runs a trial that has passed `done` of them will probably make before it is pruned.

    That is the fewest of any recent trial that got further. It is None if none of those was pruned.
    A median pruner that has had its start-up trials stops most others after their first block.
    """
    if not isinstance(trial, optuna.Trial):
        return None
    if not done and type(trial.study.pruner) is pruners.MedianPruner:
        hopeless = copy.copy(stored_trial(trial))
        hopeless.intermediate_values = {1: math.inf}
        if trial.study.pruner.prune(trial.study, hopeless):
            return 1
    earlier = reversed(trial.study.get_trials(deepcopy=False))
    records = filter(None, (record_attribute_of(each, signature) for each in earlier))
    further = (record for record in records if len(record["runs"]) > done)
    recent = itertools.islice(further, _RECENT_TRIALS)
    return min((len(each["runs"]) for each in recent if each["state"] == "pruned"), default=None)


def should_prune(trial: optuna.trial.BaseTrial) -> bool:
    """Whether to prune a trial. Unlike `trial.should_prune()`, it goes by the mean so far.

    The median and percentile pruners judge a trial by the best value that it ever reported. With a
    running mean, one easy first block would make it immune.
    """
    pruner = _pruner_of(trial)
    if not (isinstance(trial, optuna.Trial) and isinstance(pruner, pruners.PercentilePruner)):
        return trial.should_prune()
    own = copy.copy(stored_trial(trial))
    if own.last_step is not None:
        latest = own.intermediate_values[own.last_step]
        own.intermediate_values = dict.fromkeys(own.intermediate_values, latest)
    return pruner.prune(trial.study, own)
