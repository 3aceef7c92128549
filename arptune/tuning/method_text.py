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
            f"We ran the search as a study in {_OPTUNA}, with one config in each trial, and chose "
            "the config of the best trial."
        ]
    else:
        sentences = _racing_search_sentences(study)
    if any(trial.runs and trial.value is not None for trial in study.trials):
        sentences.append("The search minimised a custom objective function instead of the score.")
    if any(trial.state == "failed" and trial.runs_used for trial in study.trials):
        sentences.append("Some of the configs that the search tried failed.")
    return sentences + study.design.restrictions


def _model_search_sentences(study: Study) -> list[str]:
    searched = [trial for trial in study.trials if trial.runs_used and not trial.finalist]
    if not searched:
        return [
            "The study's limits left no room for a search, so the defaults were kept unless their "
            "runs failed."
        ]
    where = "" if study.study_file else f", as the trials of a study in {_OPTUNA}"
    sentences = [
        f"The search tried configs in rounds{where}.",
        "All configs of a round ran on the same instances with the same random seeds.",
    ]
    last_round = max(trial.round or 0 for trial in searched)
    if sum((trial.round or 0) < last_round for trial in searched) >= TRIALS_BEFORE_A_MODEL:
        sentences.append(
            "The first configs were spread evenly over the search space, and the later configs "
            "were proposed by Thompson sampling from a Bayesian regression model of the scores."
        )
    else:
        sentences.append(
            "The configs were spread evenly over the search space, and none was proposed by a "
            "model."
        )
    if any(trial.round is None and trial.runs for trial in searched):
        sentences.append("Some trials came from another sampler, and ran outside the rounds.")
    if study.outcome and len(study.outcome.race.finalists) > 1:
        sentences.append(
            "After the search, the most promising config according to a Bayesian regression model "
            "of all runs was compared with the defaults in a final race of new training runs."
        )
    return sentences + _enqueued_sentences(study)


def _racing_search_sentences(study: Study) -> list[str]:
    assert study.outcome
    assert study.design.pruner
    sampler, pruner = study.design.sampler, study.design.pruner
    if sampler == "grid":
        proposed = "The configs were points of a grid, which arptune tried in a random order."
    else:
        proposed = f"The {_SAMPLERS[sampler]} sampler of {_OPTUNA} proposed the configs."
    paired = "All configs ran on the same instances with the same random seeds."
    sentences = [proposed, *_enqueued_sentences(study), paired]
    if pruner != "none":
        rule = "A paired t-test against the best config so far"
        if pruner != "paired":
            rule = f"The {_PRUNERS[pruner]} pruner of {_OPTUNA}"
        sentences.append(f"{rule} could stop the runs of a poor config early.")
    if study.outcome.race.runs_used:
        sentences.append(
            "After the search, the best configs were compared with the defaults in a final race of "
            "new training runs."
        )
    return sentences


def _enqueued_sentences(study: Study) -> list[str]:
    """A sentence on the enqueued configs other than the defaults, if any of them ran."""
    ran = [(trial.config.solver, trial.config.params) for trial in study.trials]
    count = sum(start in ran for start in study.design.enqueue)
    if not count:
        return []
    given = count_text(count, "config")
    return [f"The search began with the defaults and {given} that we had specified."]
