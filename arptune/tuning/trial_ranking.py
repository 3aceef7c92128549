"""How a study's trials are ranked, so that its readers need not know which search made them."""

from arptune.base.errors import count_text
from arptune.execution import paired_differences
from arptune.stores.records import Study, Trial
from arptune.tuning.verdict_text import difference_words


def _reference_trial(study: Study, trial: Trial) -> Trial:
    """The trial to compare this one with: the defaults on the same tasks.

    Without them, it is the first complete trial on those tasks, or else the trial itself.
    """
    defaults, first = study.defaults, None
    for each in study.trials:
        if (each.round, each.finalist, each.state) == (trial.round, trial.finalist, "complete"):
            if each.config == defaults:
                return each
            first = first or each
    return first or trial


def difference_from_defaults(study: Study, trial: Trial) -> float | None:
    """A trial's mean score less the defaults', or None unless both ran those tasks."""
    if trial.state == "failed" or not trial.runs:
        return None
    reference = _reference_trial(study, trial)
    return _mean_difference(trial, reference) if reference.config == study.defaults else None


def _mean_difference(trial: Trial, reference: Trial) -> float:
    return float(paired_differences.by_task(trial.runs, reference.runs).mean())


def optuna_value_name(study: Study) -> str:
    """The name of the value that Optuna shows for the study's trials."""
    return "estimate" if study.design.sampler == "model" else "score"


def optuna_value(study: Study, trial: Trial) -> float | None:
    """The value that Optuna shows for a trial, or None if it has none.

    In a racing search it is the score, which is extrapolated to all tasks for a pruned trial. In a
    model search it is the difference from the defaults: the measured one at first, and the model's
    estimate once the study has finished.
    """
    if trial.state == "failed" or not trial.runs:
        return None
    if optuna_value_name(study) == "score":
        if trial.state == "complete":
            return trial.score if trial.value is None else trial.value
        reference = _reference_trial(study, trial)
        return reference.score + _mean_difference(trial, reference)
    if study.outcome and (model_estimates := study.outcome.findings):
        estimate = model_estimates.estimates[trial.number]
        return estimate.difference if estimate else None
    return _mean_difference(trial, _reference_trial(study, trial))


def sorting_advice(trial: Trial) -> str:
    """Advice in Markdown on which logged value to sort the trials by."""
    if trial.round is None:
        return (
            "**Sort trials by `score`**, where lower is better. The score says by what percentage "
            "a trial's routes cost more than the greedy route. Only complete trials have a score."
        )
    return (
        "**Sort trials by `estimate`**, where negative is better. It is a trial's estimated "
        "difference from the defaults, in points, and it is logged when the study ends."
    )


def metrics_explanation(study: Study, trial: Trial) -> str:
    """A paragraph in Markdown on what a trial's main metrics mean."""
    text = (
        f"This trial has {count_text(len(trial.runs), 'solver run')}. `objective` is the mean cost "
        "of their best routes, in km/s. `difference` compares their scores with those of the "
        "defaults on the same instances and seeds. It is in points, and negative is better. A "
        "point is 1% of the greedy route's cost."
    )
    if trial.round is not None:
        text += (
            f" The trial belongs to round {trial.round}. Each round has its own instances or "
            "seeds, so do not compare `objective` between rounds. `estimate` can be compared, "
            "because it comes from a model of all the study's runs."
        )
    return f"{text} The study's target is `{study.target}`."


def final_race_note(study: Study) -> str:
    """A note on the evidence that decided the final race. It is empty if there is none to give."""
    assert study.outcome
    challenger, p_value = study.outcome.race.challenger, study.outcome.race.p_value
    if p_value is not None:
        return (
            f"A one-sided test of whether trial {challenger} is better than the defaults gave "
            f"p = {p_value:.2g}."
        )
    has_raced = len(study.outcome.race.finalists) > 1  # defaults that are ruled out do not race
    if (
        has_raced
        and optuna_value_name(study) == "estimate"
        and challenger in study.outcome.estimates
    ):
        estimate = study.outcome.estimates[challenger]
        return (
            f"A model of the search's runs estimates that trial {challenger} is "
            f"{difference_words(estimate.difference)} than the defaults, with a standard error of "
            f"{estimate.error:.2f}. The choice of the winner combines that estimate with the "
            "results of the race."
        )
    return ""
