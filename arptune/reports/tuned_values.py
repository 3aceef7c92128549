"""The winner's values, each with the range that the runs cannot tell from it."""

from dataclasses import dataclass, replace
from typing import Any

from arptune.reports.named import sizes_in
from arptune.solver_parts.parameters import shown
from arptune.solver_parts.values import resolved, stand_ins
from arptune.stores.records import Edge, Effect, Study

RANGE_NOTE = (
    "A range holds the values that the runs cannot tell from the chosen one, with the other "
    "parameters as chosen. Where that is every value searched, the parameter does not matter, "
    "as far as these runs can tell."
)


@dataclass(frozen=True)
class TunedValue:
    name: str
    value: Any
    default: Any
    effect: Effect | None
    """None where it was not searched, or the study has no model."""

    @property
    def _as_good(self) -> list[Any]:
        assert self.effect
        costs = zip(self.effect.values, self.effect.differences, strict=True)
        return [value for value, cost in costs if cost.least <= 0 or value == self.effect.chosen]

    @property
    def range(self) -> tuple[Any, ...] | None:
        """Its two ends; or for a list of values, those that are as good."""
        if not self.effect:
            return None
        as_good = self._as_good
        return tuple(as_good) if self.effect.listed else (as_good[0], as_good[-1])

    @property
    def matters(self) -> bool:
        """Whether the runs have ruled out any value."""
        return self.effect is None or len(self._as_good) < len(self.effect.values)

    def range_text(self) -> str:
        """As in "2 to 7"; empty where there is none."""
        if not (self.effect and (values := self.range)):
            return ""
        if self.effect.listed:
            return ", ".join(map(shown, values))
        return " to ".join(dict.fromkeys(map(rounded, values)))

    def sureness(self) -> str:
        """As in "anything from 2 to 7"."""
        if not (self.effect and (values := self.range)):
            return ""
        if not self.matters:
            return "does not matter"
        if len(set(values)) == 1:
            return "no other value"
        return f"{'any of' if self.effect.listed else 'anything from'} {self.range_text()}"


def rounded(value: Any) -> str:
    """To three figures, which is more than a range is known to."""
    return shown(float(f"{value:.3g}") if isinstance(value, float) else value)


def winner_effects(study: Study) -> list[Effect]:
    """By the solver's own names for its parameters. Empty where there is no model."""
    if not (study.outcome and (findings := study.outcome.findings)):
        return []
    effects = findings.winner_effects
    if effects is None:  # some stores have only the challenger's
        effects = [] if study.kept_defaults else findings.effects
    return [replace(each, parameter=each.parameter.rpartition(".")[2]) for each in effects]


def tuned_values(study: Study) -> list[TunedValue]:
    """Of the winner's own parameters."""
    winner, defaults = study.winner.config, study.defaults
    effects = {each.parameter: each for each in winner_effects(study) if each.size is None}
    usual = defaults.params if defaults.solver == winner.solver else {}
    return [
        TunedValue(name, value, usual.get(name), effects.get(name))
        for name, value in winner.params.items()
    ]


def values_at(study: Study, n: int) -> list[TunedValue]:
    """As `tuned_values`, with the d_ini and k of that size in place of what decides them."""
    winner, defaults = study.winner.config, study.defaults
    solver = study.solvers.get(winner.solver)
    meant = resolved(solver, winner.params, n)
    usual = resolved(study.solvers.get(defaults.solver), defaults.params, n)
    effects = {each.parameter: each for each in winner_effects(study) if each.size == n}
    own, decided = {each.name: each for each in tuned_values(study)}, stand_ins(solver)
    # The ratios come first, and give d_ini and k their places among the others.
    declared = [each.name for each in solver.parameters] if solver and meant else own
    return [
        TunedValue(name, meant[name], usual.get(name), effects.get(name))
        if name in meant
        else own[name]
        for name in dict.fromkeys(decided.get(each, each) for each in declared)
        if name in meant or name in own
    ]


def answer_values(study: Study) -> list[TunedValue]:
    """The winner's parameters; and before them, in a study of one size, its d_ini and k."""
    own, sizes = {each.name: each for each in tuned_values(study)}, sizes_in(study, "train")
    first = {each.name: each for each in values_at(study, *sizes)} if len(sizes) == 1 else {}
    return list((first | own).values())


def ranges_of(study: Study) -> dict[str, tuple[Any, ...]]:
    if not study.outcome:
        return {}
    return {each.name: each.range for each in answer_values(study) if each.range}


def edge_warning(edge: Edge) -> str:
    end, beyond = ("lower", "smaller") if edge.end == "low" else ("upper", "larger")
    return (
        f"{edge.parameter} = {shown(edge.value)} is the {end} end of its searched range, so a "
        f"{beyond} value may be better. Widen its `{edge.end}` in [space], under a new `name`."
    )
