"""Collects the model's estimates in a record that can be stored without the model."""

from collections.abc import Sequence
from dataclasses import replace

from arptune.execution.config import Config
from arptune.stores.records import BestOfSolver, ModelEstimates, Race, Trial
from arptune.tuning.model.effects import (
    derived_argument_effects_by_size,
    effects_around,
    pair_effect,
)
from arptune.tuning.model.surrogate import Surrogate


def build_model_estimates(
    model: Surrogate, trials: list[Trial], race: Race, best_first: Sequence[Config] = ()
) -> ModelEstimates:
    """Estimate the trials' scores, the parameters' effects, and each solver's best config.

    `best_first` has the configs that the model recommends, from which the solvers are ranked.
    """
    unfailed_trials = [trial for trial in trials if trial.state != "failed"]
    estimates = zip(
        unfailed_trials, model.estimates([trial.config for trial in unfailed_trials]), strict=True
    )
    by_number = {trial.number: estimate for trial, estimate in estimates}
    best_by_solver: dict[str, Config] = {}
    for config in best_first:
        best_by_solver.setdefault(config.solver, config)
    ranked = list(best_by_solver.values())
    winner = trials[race.winner].config
    challenger = winner if race.challenger is None else trials[race.challenger].config
    # If the space searches an argument such as d_ini or k, the winner needs a value by that name.
    winner = replace(winner, params=model.plan.params_with_derived_values(winner))
    effects = effects_around(model, challenger)
    return ModelEstimates(
        estimates=[by_number.get(trial.number) for trial in trials],
        effects=effects,
        ranking=[BestOfSolver(config, *model.estimates([config])) for config in ranked],
        noise=model.posterior.noise,
        winner_effects=effects_around(model, winner)
        + derived_argument_effects_by_size(model, winner),
        pair_effect=pair_effect(model, challenger, effects),
    )
