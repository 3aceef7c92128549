"""Where a trial stands against the defaults: the one scale on which all trials can be shown."""

from arptune.runs import paired
from arptune.stores.records import Study, Trial


def _reference(study: Study, trial: Trial) -> Trial:
    """The defaults on the trial's tasks; where they failed, the first trial that ran them all."""
    rivals = (t for t in study.trials if t.round == trial.round and t.state == "complete")
    return next(rivals, trial)


def measured_difference(study: Study, trial: Trial) -> float:
    """A trial's mean score less the defaults' on the same tasks."""
    return float(paired.by_task(trial.runs, _reference(study, trial).runs).mean())


def difference_from_defaults(study: Study, trial: Trial) -> float | None:
    """As `measured_difference`, but None unless the defaults and the trial both ran those tasks."""
    if trial.state == "failed" or not study.trials:
        return None
    is_against_defaults = _reference(study, trial).config == study.defaults
    return measured_difference(study, trial) if is_against_defaults else None


def optuna_value(study: Study, trial: Trial) -> float | None:
    """A raced trial's score, as it would be on all tasks; a model's trial against the defaults."""
    if trial.state == "failed":
        return None
    if trial.round is None and trial.state == "complete":
        return trial.score
    if trial.round is None:
        return _reference(study, trial).score + measured_difference(study, trial)
    if study.outcome and study.outcome.findings:
        estimate = study.outcome.findings.estimates[trial.number]
        return estimate.difference if estimate else None
    return measured_difference(study, trial)
