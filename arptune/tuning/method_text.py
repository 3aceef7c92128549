"""How a finished study proposed and chose its configs, in sentences for a paper's method."""

from arptune.base.errors import count_text
from arptune.stores.records import Study
from arptune.tuning.model.proposals import TRIALS_BEFORE_A_MODEL

_OPTUNA = "Optuna (Akiba et al. 2019)"
_SAMPLERS = {
    "tpe": "TPE",
    "random": "random",
    "qmc": "quasi-Monte Carlo",
    "cmaes": "CMA-ES",
    "gp": "Gaussian process",
}
_PRUNERS = {
    "wilcoxon": "Wilcoxon",
    "median": "median",
    "halving": "successive halving",
    "hyperband": "Hyperband",
}


def search_sentences(study: Study) -> list[str]:
    """Sentences that describe the search. They follow from the trials, so they say what ran."""
    sampler = study.design.sampler
    if sampler == "model":
        sentences = _model_search_sentences(study)
    elif sampler == "optuna":
        sentences = [
            f"The configs were the trials of a study in {_OPTUNA}, and the best trial was chosen."
        ]
    else:
        sentences = _racing_search_sentences(study)
    if any(trial.runs and trial.value is not None for trial in study.trials):
        sentences.append("The search minimised the user's own function, and not the score itself.")
    if any(trial.state == "failed" and trial.runs_used for trial in study.trials):
        sentences.append("Some trials failed.")
    return sentences + study.design.restrictions


def _model_search_sentences(study: Study) -> list[str]:
    searched = [trial for trial in study.trials if trial.runs_used and not trial.finalist]
    if not searched:
        return [
            "The limits left no room for a search, so the defaults were kept unless they failed."
        ]
    where = "" if study.study_file else f", as the trials of a study in {_OPTUNA}"
    sentences = [f"The configs ran in rounds that shared their instances and seeds{where}."]
    last_round = max(trial.round or 0 for trial in searched)
    if sum((trial.round or 0) < last_round for trial in searched) >= TRIALS_BEFORE_A_MODEL:
        sentences.append(
            "The first configs were spread over the space, and the later ones were proposed by "
            "Thompson sampling from a Bayesian regression model of the runs so far."
        )
    else:
        sentences.append("They were spread over the space, and none was proposed by a model.")
    if any(trial.round is None and trial.runs for trial in searched):
        sentences.append("Some trials came from another sampler, and ran outside the rounds.")
    if study.outcome and len(study.outcome.race.finalists) > 1:
        sentences.append(
            "The best config by a Bayesian regression model of all runs then met the defaults in a "
            "final race."
        )
    return sentences + _enqueued_sentences(study)


def _racing_search_sentences(study: Study) -> list[str]:
    assert study.outcome
    assert study.design.pruner
    sampler, pruner = study.design.sampler, study.design.pruner
    if sampler == "grid":
        proposed = "The configs were points of a grid, which arptune took in a random order."
    else:
        proposed = f"The {_SAMPLERS[sampler]} sampler of {_OPTUNA} proposed the configs."
    sentences = [proposed, *_enqueued_sentences(study), "All ran on the same instances and seeds."]
    if pruner != "none":
        rule = "A paired t-test against the best trial"
        if pruner != "paired":
            rule = f"The {_PRUNERS[pruner]} pruner of {_OPTUNA}"
        sentences.append(f"{rule} could stop a trial early.")
    if study.outcome.race.runs_used:
        sentences.append("The best configs then met the defaults in a final race.")
    return sentences


def _enqueued_sentences(study: Study) -> list[str]:
    """A sentence on the enqueued configs other than the defaults, if any of them ran."""
    ran = [(trial.config.solver, trial.config.params) for trial in study.trials]
    count = sum(start in ran for start in study.design.enqueue)
    if not count:
        return []
    return [f"The search began with the defaults and {count_text(count, 'given config')}."]
