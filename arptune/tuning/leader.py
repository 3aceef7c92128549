"""The best config so far of a study that has not finished."""

from arptune.stores.records import Study
from arptune.tuning.model.optimum import CAUTION
from arptune.tuning.model.refit import rebuild_plan_from_trials
from arptune.tuning.model.surrogate import Surrogate, fit_search_model
from arptune.tuning.status import Leader


def find_leader_of_stored_study(study: Study, winner: int | None) -> Leader | None:
    """Find the leader of a stored study, for a process that has its trials but not its file."""
    model = fit_search_model(rebuild_plan_from_trials(study), study.trials)
    return find_leader(model, study, winner) if model else None


def find_leader(model: Surrogate, study: Study, winner: int | None = None) -> Leader | None:
    """Find the complete trial that the model rates best, or rate the final race's `winner`.

    As in the choice of the answer, an unsure estimate counts for less than a sure one.
    """
    failed = [trial.config for trial in study.trials if trial.state == "failed"]
    trials = [t for t in study.trials if t.state == "complete" and t.config not in failed]
    if winner is not None:
        trials = [study.trials[winner]]
    if not trials:
        return None
    rated = zip(trials, model.estimates([trial.config for trial in trials]), strict=True)
    trial, estimate = min(rated, key=lambda pair: pair[1].difference + CAUTION * pair[1].error)
    config = trial.config
    return Leader(
        trial.number, config.solver, dict(config.params), estimate.difference, estimate.error
    )
