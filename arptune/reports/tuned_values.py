"""The winner's values, each with its plausible range."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from arptune.base.former_names import serve_former_names
from arptune.reports.config_and_instance_text import instance_sizes
from arptune.reports.failing_values import failing_values
from arptune.reports.value_range import TunedValue
from arptune.solver_interface.arguments import arguments_by_stand_in, derived_arguments
from arptune.solver_interface.parameters import Params, value_text
from arptune.stores.records import Edge, Effect, Study
from arptune.tuning.model.argument_effects import unprefixed_name


def winner_effects(study: Study) -> list[Effect]:
    """The model's effects around the winner, under the solver's own names for its parameters.

    The list is empty where there is no model.
    """
    if not (study.outcome and (findings := study.outcome.findings)):
        return []
    effects = findings.winner_effects
    if effects is None:  # some stores have only the challenger's
        effects = [] if study.kept_defaults else findings.effects
    return [replace(each, parameter=unprefixed_name(each.parameter)) for each in effects]


def tuned_values(study: Study) -> list[TunedValue]:
    """The value and the range of each of the winner's own parameters."""
    effects = [each for each in winner_effects(study) if each.size is None]
    return list(_winner_values_with_ranges(study, effects, dict).values())


def tuned_values_at_size(study: Study, n: int) -> list[TunedValue]:
    """The winner's values at size n, with d_ini and k in place of the ratios that decide them."""
    winner = study.winner.config
    solver = study.solvers.get(winner.solver)
    meant, decided = derived_arguments(solver, winner.params, n), arguments_by_stand_in(solver)
    own = {each.name: each for each in tuned_values(study)}
    if not (solver and meant):
        return [each for name, each in own.items() if name not in decided]

    effects = [each for each in winner_effects(study) if each.size == n]
    # The other parameters take part, since they may be to blame for a failure.
    others = (each for name, each in own.items() if name not in decided and name not in meant)
    effects += [each.effect for each in others if each.effect]
    at_n = _winner_values_with_ranges(
        study, effects, lambda params: params | derived_arguments(solver, params, n)
    )
    # The ratios come first, and give d_ini and k their places among the others.
    declared = [decided.get(each.name, each.name) for each in solver.parameters]
    names = dict.fromkeys([*(name for name in meant if name not in declared), *declared])
    return [at_n[name] if name in meant else own[name] for name in names if name in at_n]


def _winner_values_with_ranges(
    study: Study, effects: list[Effect], values_of: Callable[[Params], Params]
) -> dict[str, TunedValue]:
    """The winner's values by name. `values_of` gives a config's values under the effects' names."""
    assert study.outcome
    winner, defaults, findings = study.winner.config, study.defaults, study.outcome.findings
    ran = [each for each in study.trials if each.runs_used and each.config.solver == winner.solver]
    failing: dict[str, list[Any]] = {}
    if failed := [values_of(each.config.params) for each in ran if each.state == "failed"]:
        worked = [values_of(each.config.params) for each in ran if each.state != "failed"]
        failing = failing_values(effects, worked, failed)
    usual = values_of(defaults.params) if defaults.solver == winner.solver else {}
    by_name, noise = {each.parameter: each for each in effects}, findings.noise if findings else 0
    return {
        name: TunedValue(
            name, value, usual.get(name), by_name.get(name), noise, failing.get(name, ())
        )
        for name, value in values_of(winner.params).items()
    }


def winner_and_derived_values(study: Study) -> list[TunedValue]:
    """The winner's parameters; and before them, in a study of one size, its d_ini and k."""
    own, sizes = {each.name: each for each in tuned_values(study)}, instance_sizes(study, "train")
    first = (
        {each.name: each for each in tuned_values_at_size(study, *sizes)} if len(sizes) == 1 else {}
    )
    return list((first | own).values())


def winner_ranges(study: Study) -> dict[str, tuple[Any, ...]]:
    """The range of each of the winner's values that has one, by name."""
    if not study.outcome:
        return {}
    return {each.name: each.range for each in winner_and_derived_values(study) if each.range}


def edge_warning(edge: Edge) -> str:
    end, beyond = ("lower", "smaller") if edge.end == "low" else ("upper", "larger")
    return (
        f"{edge.parameter} = {value_text(edge.value)} is the {end} end of its searched range, so a "
        f"{beyond} value may be better. To search there, start a new study in which `space` gives "
        f"this parameter a {beyond} `{edge.end}`."
    )


serve_former_names(__name__)  # for the pickles of earlier releases
