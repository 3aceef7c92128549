"""How a study's trials are ranked, so that its readers need not know which search made them."""

from arptune.base.errors import count_text
from arptune.execution import paired_differences
from arptune.stores.records import Study, Trial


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


def sorting_advice(study: Study, trial: Trial) -> str:
    """Advice in Markdown on which logged value to sort the trials by."""
    tasks = count_text(len(trial.runs), "task")
    if trial.round is None:
        return (
            f"**Sort trials by `score`** (target: {study.target}); lower is better. Only complete "
            f"trials have it. `objective` is the mean over this trial's {tasks}."
        )
    return (
        f"**Sort trials by `estimate`**: the model's points against the defaults (target: "
        f"{study.target}), logged when the study ends. Lower is better. `objective` and "
        f"`difference` were measured on only {tasks}, those of round {trial.round}."
    )


def final_race_note(study: Study) -> str:
    """A note on the evidence that decided the final race. It is empty if there is none to give."""
    assert study.outcome
    challenger, p_value = study.outcome.race.challenger, study.outcome.race.p_value
    if p_value is not None:
        return (
            f"Trial {challenger} against the defaults, on the training instances: one-sided "
            f"p = {p_value:.2g}."
        )
    has_raced = len(study.outcome.race.finalists) > 1  # defaults that are ruled out do not race
    if (
        has_raced
        and optuna_value_name(study) == "estimate"
        and challenger in study.outcome.estimates
    ):
        return (
            f"The model's estimate of trial {challenger} is {study.outcome.estimates[challenger]}. "
            "The choice weighs that and these runs together."
        )
    return ""
