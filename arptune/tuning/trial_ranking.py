"""How trials compare: all that a reader of a study needs to know of the search that made them."""

from arptune.base.errors import counted
from arptune.execution import paired_differences
from arptune.stores.records import Study, Trial


def _reference(study: Study, trial: Trial) -> Trial:
    """The defaults on the trial's tasks; without them, the first trial that ran all its tasks."""
    defaults, first = study.defaults, None
    for each in study.trials:
        if (each.round, each.finalist, each.state) == (trial.round, trial.finalist, "complete"):
            if each.config == defaults:
                return each
            first = first or each
    return first or trial


def difference_from_defaults(study: Study, trial: Trial) -> float | None:
    """Its mean score less the defaults', where both ran those tasks."""
    if trial.state == "failed" or not trial.runs:
        return None
    reference = _reference(study, trial)
    return _difference(trial, reference) if reference.config == study.defaults else None


def _difference(trial: Trial, reference: Trial) -> float:
    return float(paired_differences.by_task(trial.runs, reference.runs).mean())


def value_name(study: Study) -> str:
    return "estimate" if study.design.sampler == "model" else "score"


def optuna_value(study: Study, trial: Trial) -> float | None:
    """A raced trial's score, as it would be on all tasks; a model's trial against the defaults."""
    if trial.state == "failed" or not trial.runs:
        return None
    if value_name(study) == "score":
        if trial.state == "complete":
            return trial.score if trial.value is None else trial.value
        reference = _reference(study, trial)
        return reference.score + _difference(trial, reference)
    if study.outcome and (findings := study.outcome.findings):
        estimate = findings.estimates[trial.number]
        return estimate.difference if estimate else None
    return _difference(trial, _reference(study, trial))


def sorting_advice(study: Study, trial: Trial) -> str:
    """As Markdown."""
    tasks = counted(len(trial.runs), "task")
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


def how_it_was_decided(study: Study) -> str:
    """A note on the final race."""
    assert study.outcome
    challenger, p_value = study.outcome.race.challenger, study.outcome.race.p_value
    if p_value is not None:
        return (
            f"Trial {challenger} against the defaults, on the training instances: one-sided "
            f"p = {p_value:.2g}."
        )
    has_raced = len(study.outcome.race.finalists) > 1  # defaults that are ruled out do not race
    if has_raced and value_name(study) == "estimate" and challenger in study.outcome.estimates:
        return (
            f"The model's estimate of trial {challenger} is {study.outcome.estimates[challenger]}. "
            "The choice weighs that and these runs together."
        )
    return ""
