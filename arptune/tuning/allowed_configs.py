"""Which configs a user's own Optuna study allows as its answer.

The answer lies in the Objective's space, as the study has narrowed it with fixed values and with
ranges of its own. Constraints are different, since only the user's code can evaluate them. Where
there are any, the answer is a config that a trial has shown to be feasible.
"""

from dataclasses import replace
from functools import cached_property
from typing import Any

import optuna
from optuna.distributions import BaseDistribution
from optuna.trial import FrozenTrial, TrialState

from arptune.base.errors import InputError, count_text
from arptune.execution.config import Config
from arptune.planning.parameter_ranges import (
    Dimension,
    Options,
    dimension_for_fixed_value,
    dimension_of,
    intersection,
)
from arptune.planning.search_space import Space
from arptune.planning.study_plan import StudyPlan
from arptune.solver_interface.parameters import value_text
from arptune.solver_interface.values import override_params
from arptune.stores.optuna_internals import values_fixed_by
from arptune.stores.optuna_trials import (
    blank_misleading_trials,
    enqueued_values,
    failed_after_its_runs,
    frozen_trial,
    has_config,
    is_feasible,
    is_retry,
    record_attribute_of,
    was_added_without_running,
)
from arptune.stores.records import Trial
from arptune.stores.study_reader import KEY
from arptune.tuning.optuna_suggestion import validate_solver_values


class AllowedConfigs:
    """The configs that a user's own study allows as its answer.

    They are worked out from the study's trials, in Optuna's form (`frozen`) and in ours.

    Attributes:
        plan: The Objective's plan, with the narrowed space.
        candidates: The complete trials of the search that may be the answer.
    """

    def __init__(
        self, study: optuna.Study, plan: StudyPlan, frozen: list[FrozenTrial], trials: list[Trial]
    ) -> None:
        self._frozen, self._searched = frozen, [each for each in trials if not each.finalist]
        self._fixed = _fixed_values(study, frozen, plan)
        self._ranges, self._ranges_vary = _ranges_from_user_function(frozen, plan)
        self.plan = _with_space(plan, self._narrow_space(plan.space))
        self._infeasible = {each.number for each in frozen if not is_feasible(each)}
        self._is_constrained = any(each.constraints for each in frozen)
        excluded = self._infeasible | _trials_before_constraints(frozen, self._searched)
        self.candidates = [
            trial
            for trial in self._searched
            if trial.state == "complete"
            and trial.number not in excluded
            and self._is_in_space(self.plan.space, trial.config)
        ]
        if not self.candidates:
            raise InputError(
                " ".join(
                    [
                        f"The study {study.study_name!r} allows none of its complete trials to be "
                        "the winner. The winner must lie in the Objective's space.",
                        *self.notes,
                        "Run trials that meet these conditions, and call conclude again.",
                    ]
                )
            )

    def _narrow_space(self, space: Space) -> Space:
        """Narrow the space to the study's fixed values and own ranges, or refuse a conflict."""
        settled = {
            space.key(solver, name): value
            for solver, own in space.fixed.items()
            for name, value in own.items()
        }
        for key, value in self._fixed.items():
            if settled.get(key, value) != value:
                raise InputError(
                    f"PartialFixedSampler fixes {key} at {value_text(value)}, and the Objective's "
                    f"space fixes it at {value_text(settled[key])}. Remove one of the two."
                )
        spans, searched = space.dimensions(), {}
        for key, own in self._ranges.items():
            if key not in self._fixed | settled:
                if not (span := intersection(own, spans.get(key, own))):
                    raise InputError(
                        f"Your function suggests {key} as {own}, which has no value in common with "
                        f"the Objective's space ({spans[key]}). Give `space` the same range."
                    )
                searched[key] = span
        return space.changed(searched, self._fixed)

    def _is_in_space(self, space: Space, config: Config) -> bool:
        """Whether the config lies in the space, and has a solver that the study allows."""
        solver = config.solver
        offered = self._ranges.get("solver") if len(space.solvers) > 1 else None
        if space.solver_in(self._fixed, solver) != solver or (offered and solver not in offered):
            return False
        return space.holds(solver, config.params) or self._has_equivalent_in_space(space, config)

    def _has_equivalent_in_space(self, space: Space, config: Config) -> bool:
        """Whether the config is the defaults, and a config of the space makes the same runs.

        The space may search d_ini, for example, where the defaults have the ratio that gives it.
        """
        if config != self.plan.defaults or space.fixed[config.solver].keys() - config.params:
            return False
        meant, declared = self.plan.params_with_derived_values(config), space.solvers[config.solver]
        named = {name: meant[name] for name in space.searched[config.solver] if name in meant}
        return space.holds(config.solver, override_params(declared, config.params, named))

    @cached_property
    def _allows_only_tried_configs(self) -> bool:
        """Whether the answer must have run in a trial, since the user's code rejects configs.

        A function may reject a config before it calls the Objective, by pruning it, returning a
        penalty or raising an error. A single error may be a Ctrl-C.
        """
        ours = self.plan.space.parameters().keys()
        never_run = [
            each.state
            for each in self._frozen
            if each.state.is_finished() and ours & each.params.keys()
            if KEY not in each.user_attrs and not was_added_without_running(each)
        ]
        has_rejected = never_run not in ([], [TrialState.FAIL])
        return self._is_constrained or self._ranges_vary or has_rejected

    def may_be_answer(self, config: Config) -> bool:
        """Whether a config may be the answer, whether or not a trial has run it."""
        if not self._is_in_space(self.plan.space, config):
            return False
        if any(trial.config == config for trial in self.candidates):
            return True
        # One failure may be a Ctrl-C. A trial of a round is pruned only by the user's function.
        own = [trial for trial in self._searched if trial.config == config]
        is_rejected = sum(map(failed_after_its_runs, own)) > 1 or any(
            trial.state == "pruned" and trial.round is not None for trial in own
        )
        return not (self._allows_only_tried_configs or is_rejected)

    @property
    def notes(self) -> list[str]:
        """A sentence on each restriction that the study adds to the Objective's space.

        These sentences are hashed into the name of a stored final race, so they must not change.
        """
        notes = [
            f"The study fixes {key} at {value_text(value)}." for key, value in self._fixed.items()
        ]
        notes += [f"The study's own range for {key} is {own}." for key, own in self._ranges.items()]
        if self._is_constrained:
            notes.append(
                "The study has constraints, so only a config that has run in a feasible trial can "
                f"be the answer. {count_text(len(self._infeasible), 'trial')} violated them."
            )
        return notes

    @property
    def defaults_note(self) -> str:
        """Why the defaults cannot be the answer. It is empty if they can."""
        defaults = self.plan.defaults
        if self.may_be_answer(defaults):
            return ""
        own = {trial.number for trial in self._searched if trial.config == defaults}
        if not self._is_in_space(self.plan.space, defaults):
            reason = "they lie outside the values that the study allows"
        elif own & self._infeasible:
            reason = "they violate the study's constraints"
        else:
            reason = (
                "the study rejects some configs, and no complete trial has run the defaults (to "
                "have the defaults considered, run them with `enqueue_trial`)"
            )
        return (
            f"The defaults cannot be the winner, since {reason}. The winner is the best config "
            "that the study allows, and the test uses the defaults only as a reference."
        )

    @cached_property
    def modelled_plan(self) -> StudyPlan:
        """The plan for the model, whose ranges stop at the last feasible value that has run.

        The range that excludes the most infeasible trials is cut first, and so on, so that a
        constraint on one parameter leaves the others' ranges whole.
        """
        space = self.plan.space

        def values_in(trials: list[Trial]) -> list[dict[str, Any]]:
            points = (space.point(each.config.solver, each.config.params) for each in trials)
            return [{key: value for key, (value, _) in point.items()} for point in points]

        feasible_points = values_in(self.candidates)
        infeasible_points = values_in(
            [t for t in self._searched if t.runs and t.number in self._infeasible]
        )
        spans = {key: span for key, span in space.dimensions().items() if key != "solver"}
        # The user's function may skip the runs of a config that violates a constraint.
        skipped = (t.number for t in self._searched if not t.runs and t.number in self._infeasible)
        shown = (self._frozen[number].params for number in skipped)
        infeasible_points += [
            {k: v for k, v in own.items() if k in spans and v in spans[k]} for own in shown
        ]
        cuts: dict[str, Dimension] = {}
        while infeasible_points and spans:
            offers = {
                key: _trim_infeasible_values(key, span, feasible_points, infeasible_points)
                for key, span in spans.items()
            }
            left = {
                key: [each for each in infeasible_points if key not in each or each[key] in span]
                for key, span in offers.items()
            }
            key = min(left, key=lambda key: len(left[key]))
            cuts[key], infeasible_points = offers[key], left[key]
            del spans[key]
        return _with_space(self.plan, space.changed(cuts))

    def trials_masked_for_model(self, trials: list[Trial]) -> list[Trial]:
        """The trials as the model is to see them, each at its number.

        A trial outside the model's space loses its runs, and an infeasible one counts as failed.
        The defaults always stay, since every estimate refers to them.
        """
        plan, seen = self.modelled_plan, []
        for trial in blank_misleading_trials(trials, plan.defaults):
            if trial.config == plan.defaults or not has_config(trial):
                seen.append(trial)
            elif not self._is_in_space(plan.space, trial.config):
                seen.append(replace(trial, state="failed", runs=[], runs_used=0))
            else:
                is_infeasible = trial.number in self._infeasible
                seen.append(replace(trial, state="failed") if is_infeasible else trial)
        return seen

    def finalist_to_frozen_trial(self, trial: Trial, final_race: str) -> FrozenTrial:
        """Convert a finalist to an Optuna trial with this study's fixed values and constraints."""
        declared = self.plan.space.parameters()
        spans = {
            key: dimension_for_fixed_value(declared[key], value)
            for key, value in self._fixed.items()
        }
        plan = _with_space(self.plan, self.plan.space.changed(spans))
        frozen = frozen_trial(plan, trial, None if trial.reason else trial.score, race=final_race)
        for key, value in list(frozen.params.items()):
            # Optuna refuses another list of values or another scale than the study has had.
            usual = next((t for t in reversed(self._frozen) if key in t.distributions), frozen)
            if distribution := _distribution_containing(usual.distributions[key], value):
                frozen.distributions[key] = distribution
            else:
                del frozen.params[key], frozen.distributions[key]
        twin = next((each for each in self.candidates if each.config == trial.config), None)
        for key, value in (self._frozen[twin.number].constraints if twin else {}).items():
            frozen.set_constraint(key, value)
        return frozen


def _with_space(plan: StudyPlan, space: Space) -> StudyPlan:
    return replace(plan, declared_space=space, searches_exponents=False)


def _own_records_by_start_time(
    frozen: list[FrozenTrial], plan: StudyPlan
) -> list[tuple[FrozenTrial, Any]]:
    """The trials that have called the Objective in this very study, with their records."""
    records = ((each, record_attribute_of(each, plan.signature)) for each in frozen)
    own = [
        (each, record)
        for each, record in records
        if record and record["number"] == each.number and not record.get("finalist")
    ]
    return sorted(own, key=lambda pair: pair[1]["started"])


def _fixed_values(
    study: optuna.Study, frozen: list[FrozenTrial], plan: StudyPlan
) -> dict[str, Any]:
    """The values that the study's sampler fixes.

    A reloaded study has lost its sampler, so the values then come from its latest trial.
    """
    if fixed := values_fixed_by(study.sampler):
        return validate_solver_values(plan.space, fixed)
    records = _own_records_by_start_time(frozen, plan)
    return validate_solver_values(plan.space, records[-1][1].get("fixed", {}) if records else {})


def _ranges_from_user_function(
    frozen: list[FrozenTrial], plan: StudyPlan
) -> tuple[dict[str, Dimension], bool]:
    """The ranges that the user's function gives the solver's parameters, and whether any varies.

    A range is in force if the last two trials in which the parameter counts agree on it. One trial
    that was asked with a narrow range therefore does not bind the whole study.
    """
    history: dict[str, list[BaseDistribution | None]] = {}
    for trial, record in _own_records_by_start_time(frozen, plan):
        solver = record["config"]["solver"]
        declared = plan.space.solvers[solver].parameters
        always = {plan.space.key(solver, each.name) for each in declared if not each.when}
        for key in always | (trial.distributions.keys() & plan.space.parameters()):
            is_own = key in record.get("own_ranges", [])
            if is_own or not (is_retry(trial) or key in enqueued_values(trial)):
                history.setdefault(key, []).append(trial.distributions[key] if is_own else None)
    ranges = {
        key: dimension_of(last)
        for key, own in sorted(history.items())
        if (last := own[-1]) and last == own[-2:][0]
    }
    return ranges, any(len(set(filter(None, own))) > 1 for own in history.values())


def _trials_before_constraints(frozen: list[FrozenTrial], trials: list[Trial]) -> set[int]:
    """The numbers of the trials that ran before the study had one of its constraints.

    A constraint that no trial has met does not count. It may be one that the user's function sets
    only to report a violation.
    """
    ran = sorted((trial for trial in trials if trial.runs), key=lambda trial: trial.started)
    constraints = {trial.number: frozen[trial.number].constraints for trial in ran}
    to_come = {key for own in constraints.values() for key, value in own.items() if value <= 0}
    unchecked = set()
    for number, own in constraints.items():
        if to_come := to_come - own.keys():
            unchecked.add(number)
    return unchecked


def _trim_infeasible_values(
    key: str,
    span: Dimension,
    feasible_points: list[dict[str, Any]],
    infeasible_points: list[dict[str, Any]],
) -> Dimension:
    """Trim from a dimension the options or the ends at which only infeasible trials have run."""
    feasible, infeasible = (
        [each[key] for each in own if key in each] for own in (feasible_points, infeasible_points)
    )
    if not (feasible and infeasible):
        return span
    if isinstance(span, Options):
        return Options(tuple(v for v in span.choices if v in feasible or v not in infeasible))
    low = min(feasible) if min(infeasible) < min(feasible) else span.low
    high = max(feasible) if max(infeasible) > max(feasible) else span.high
    return replace(span, low=low, high=high)


def _distribution_containing(distribution: BaseDistribution, value: Any) -> BaseDistribution | None:
    """A distribution that has the value: the given one, another of its kind, or else None."""
    span = dimension_of(distribution)
    if value in span:
        return distribution
    if isinstance(span, Options) or (span.whole and value % 1) or (span.log and value <= 0):
        return None
    return replace(span, low=value, high=value, step=None).distribution()
