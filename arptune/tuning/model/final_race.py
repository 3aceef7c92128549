"""The final race of the model search, which decides whether the answer replaces the defaults."""

import itertools
import math

from arptune.execution import paired_differences
from arptune.execution.config import Config
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import Estimate, Race, Trial
from arptune.tuning.finalists import build_finalist, every_finalist_failed_error
from arptune.tuning.model.optimum import CAUTION, best_configs
from arptune.tuning.model.surrogate import Surrogate
from arptune.tuning.rounding import rounded_config

_LEAST_DISTINCT_TASKS = 3


def choose_finalists(model: Surrogate) -> tuple[list[Config], list[Config]]:
    """Return the finalists, and all configs that the model recommends, best first.

    The finalists are the defaults and the model's best challenger, if it has one.
    """
    best_first = [rounded_config(model.plan, config) for config in best_configs(model)]
    return [model.plan.defaults, *first_challenger(model.plan, best_first)], best_first


def first_challenger(plan: StudyPlan, configs: list[Config]) -> list[Config]:
    """The first config that makes other runs than the defaults, in a list that may be empty."""
    defaults_key = plan.arguments_key(plan.defaults)
    challengers = (config for config in configs if plan.arguments_key(config) != defaults_key)
    return list(itertools.islice(challengers, 1))


def decide_winner(
    finalists: list[Trial], model: Surrogate | None, is_of_scores: bool = True
) -> Race:
    """Choose the winner among the finalists, of which the first is the defaults.

    This claims no significance, which is the verdict's job. If the model was fitted to a user's own
    values and not to scores (`is_of_scores` is false), it decides without the race's scores.
    """
    defaults, *others = finalists
    challenger = next((trial for trial in others if trial.state != "failed"), None)
    if defaults.state == "failed":
        if challenger is None:
            raise every_finalist_failed_error(defaults.reason)
        winner = challenger
    elif challenger and model and _beats_defaults(challenger, defaults, model, is_of_scores):
        winner = challenger
    else:
        winner = defaults
    runs = {trial.number: [] if trial.state == "failed" else trial.runs for trial in finalists}
    return Race(
        finalists=[
            build_finalist(trial.number, runs[trial.number], runs[defaults.number], trial.reason)
            for trial in finalists
        ],
        winner=winner.number,
        challenger=challenger.number if challenger else None,
        p_value=None,
        runs_used=sum(trial.runs_used for trial in finalists),
    )


def _beats_defaults(
    challenger: Trial, defaults: Trial, model: Surrogate, is_of_scores: bool
) -> bool:
    """Whether the model's estimate and the race's runs together favour the challenger."""
    (modelled,) = model.estimates([challenger.config])
    if not is_of_scores:
        return _is_convincing_gain(modelled)
    differences = paired_differences.by_distinct_task(challenger.runs, defaults.runs)
    # A solver without randomness fits one or two instances perfectly, which says nothing of others.
    if len(differences) < _LEAST_DISTINCT_TASKS:
        return False
    # The race's tasks may be noisier than most, and are too few to show that they are calmer.
    spread = max(model.posterior.noise * math.sqrt(2), float(differences.std(ddof=1)))
    raced = Estimate(challenger.score - defaults.score, spread / math.sqrt(len(differences)))
    combined = _combine_estimates(modelled, raced)
    return combined.difference < 0 and (
        _is_convincing_gain(modelled) or _is_convincing_gain(combined)
    )


def _is_convincing_gain(estimate: Estimate) -> bool:
    """Whether an estimate is a gain by more than `CAUTION` standard errors."""
    return estimate.difference + CAUTION * estimate.error < 0


def _combine_estimates(first: Estimate, second: Estimate) -> Estimate:
    """Average two independent estimates, each weighted by its precision."""
    weight = second.error**2 / (first.error**2 + second.error**2)
    difference = weight * first.difference + (1 - weight) * second.difference
    return Estimate(difference, first.error * math.sqrt(weight))
