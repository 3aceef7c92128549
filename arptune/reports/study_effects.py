"""A study's effects in the order of its report: the solver's arguments, and then the ratios."""

from dataclasses import dataclass, replace

from arptune.reports.config_and_instance_text import instance_sizes
from arptune.stores.records import Effect, ModelEstimates, Study, Trial
from arptune.tuning.model.argument_effects import ArgumentEffect, argument_effects, unprefixed_name


def winner_or_challenger(study: Study) -> Trial | None:
    """The trial that figures set against the defaults: the winner, or their best challenger."""
    return study.losing_challenger if study.kept_defaults else study.winner


def tuned_label(study: Study) -> str:
    """The legend's name for the trial that is set against the defaults."""
    return "best challenger" if study.kept_defaults else "tuned"


@dataclass(frozen=True)
class StudyEffects:
    """The effects around the tuned config, or around the defaults if they had no challenger."""

    solver: str
    searched: list[Effect]
    """The effect of each searched parameter. All effects here go by the solver's own names."""
    arguments: list[ArgumentEffect]
    """The effect of each argument, or of each parameter if no plain arguments can be worked out."""

    @property
    def stand_in_effects(self) -> list[Effect]:
        """The searched parameters that the search function does not get, such as `d_ini_ratio`."""
        names = {each.at_largest_size.parameter for each in self.arguments}
        return [each for each in self.searched if each.parameter not in names]


def study_argument_effects(study: Study, findings: ModelEstimates) -> StudyEffects:
    """The model's effects, restated for the solver's arguments as far as its code allows."""
    assert study.outcome
    number = study.outcome.race.challenger
    config = (study.winner if number is None else study.trials[number]).config
    effects = [
        replace(each, parameter=unprefixed_name(each.parameter)) for each in findings.effects
    ]
    defaults = study.defaults.params
    if config.solver != study.defaults.solver:  # the defaults have no place on its axes
        effects, defaults = [replace(each, default=None) for each in effects], {}
    solver, sizes = study.solvers.get(config.solver), instance_sizes(study, "train")
    arguments = argument_effects(effects, solver, config.params, sizes, defaults)
    return StudyEffects(config.solver, effects, arguments)


def has_log_axis(effect: Effect) -> bool:
    """Whether a parameter is drawn on a log scale: it was searched on one, over a wide range."""
    return effect.log and effect.values[-1] >= 10 * effect.values[0]
