"""What the model knows, as a record that outlives it."""

from collections.abc import Sequence
from dataclasses import replace

from arptune.execution.config import Config
from arptune.stores.records import BestOfSolver, ModelEstimates, Race, Trial
from arptune.tuning.model.effects import effects_around, effects_at_each_size, pair_effect
from arptune.tuning.model.surrogate import Surrogate


def model_estimates_of(
    model: Surrogate, trials: list[Trial], race: Race, best_first: Sequence[Config] = ()
) -> ModelEstimates:
    ran = [trial for trial in trials if trial.state != "failed"]
    estimates = zip(ran, model.estimates([trial.config for trial in ran]), strict=True)
    by_number = {trial.number: estimate for trial, estimate in estimates}
    best_by_solver: dict[str, Config] = {}
    for config in best_first:
        best_by_solver.setdefault(config.solver, config)
    ranked = list(best_by_solver.values())
    winner = trials[race.winner].config
    challenger = winner if race.challenger is None else trials[race.challenger].config
    # Where the space names d_ini or k, the defaults have their place in it by those names.
    winner = replace(winner, params=model.plan.named_values(winner))
    effects = effects_around(model, challenger)
    return ModelEstimates(
        estimates=[by_number.get(trial.number) for trial in trials],
        effects=effects,
        ranking=[BestOfSolver(config, *model.estimates([config])) for config in ranked],
        noise=model.posterior.noise,
        winner_effects=effects_around(model, winner) + effects_at_each_size(model, winner),
        pair_effect=pair_effect(model, challenger, effects),
    )
