"""What the model that chose the challenger knows, as a record that outlives it."""

from dataclasses import replace

from arptune.runs.config import Config
from arptune.stores.records import BestOfSolver, Findings, Trial
from arptune.tuning.model.effects import effects_around, effects_at_each_size
from arptune.tuning.model.surrogate import Surrogate


def findings_of(
    model: Surrogate,
    trials: list[Trial],
    best_first: list[Config],
    challenger: Config,
    winner: Config,
) -> Findings:
    estimates = model.estimates([trial.config for trial in trials])
    best_by_solver: dict[str, Config] = {}
    for config in best_first:
        best_by_solver.setdefault(config.solver, config)
    # Where the space names d_ini or k, the defaults have their place in it by those names.
    winner = replace(winner, params=model.plan.named_values(winner))
    ranked = list(best_by_solver.values())
    return Findings(
        estimates=[
            None if trial.state == "failed" else estimate
            for trial, estimate in zip(trials, estimates, strict=True)
        ],
        effects=effects_around(model, challenger),
        ranking=list(map(BestOfSolver, ranked, model.estimates(ranked))),
        noise=model.posterior.noise,
        winner_effects=effects_around(model, winner) + effects_at_each_size(model, winner),
    )
