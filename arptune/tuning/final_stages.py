"""What follows a study's choice: the test, the ablation, and pykep's check of the routes."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from arptune.execution.task import Run, split
from arptune.planning.held_out_plan import DrawnTest
from arptune.planning.study_plan import StudyPlan
from arptune.problem.pykep_check import certify
from arptune.stores.records import (
    DrawableRoute,
    HeldOutResult,
    ModelEstimates,
    Race,
    Study,
    StudyOutcome,
)
from arptune.tuning.ablation import run_ablation
from arptune.tuning.held_out_length import PILOT
from arptune.tuning.range_edges import edges_of
from arptune.tuning.stage_runner import StageRunner
from arptune.tuning.verdict import run_test

_MOST_FLIGHTS = 5


@dataclass
class FinalStages:
    """`tested` hears the winner's best test routes, some seconds before the outcome is whole."""

    plan: StudyPlan
    study: Study
    measure: StageRunner
    tested: Callable[[list[DrawableRoute]], None] = lambda flights: None
    since: float = field(default_factory=time.monotonic)
    """When the last trial ended."""

    def outcome(self, race: Race, findings: ModelEstimates | None) -> StudyOutcome:
        plan, study, raced = self.plan, self.study, len(self.measure.results)
        runs_used = sum(trial.runs_used for trial in study.trials) + raced
        winner = study.trials[race.winner].config
        test, flights = self._test(race, runs_used)
        ablation = []
        is_due = plan.file.ablation and race.winner == race.challenger and bool(test.default_runs)
        if is_due:
            tasks = study.tasks_per_trial
            if not plan.races:  # that follows max_runs, which another limit may have undercut
                tasks = min(tasks, race.runs_used)
            ablation = run_ablation(plan, winner, tasks, self.measure)
        disagreement = self._certify(test.tuned_runs, flights)
        runs, _ = split(self.measure.results)
        runs += [run for trial in study.trials for run in trial.runs]
        return StudyOutcome(
            limits=plan.limits,
            race=race,
            test=test,
            ablation=ablation,
            flights=flights,
            delta_v_disagreement_kms=disagreement,
            runs_used=runs_used,
            extra_runs=len(self.measure.results) - raced,
            evaluations=sum(run.evaluations for run in runs),
            seconds=study.trials[-1].search_seconds + time.monotonic() - self.since,
            finished=time.time(),
            findings=findings,
            edges=edges_of(plan, winner),
            ablation_timed_out=is_due and self.measure.timed_out,
        )

    def tested_again(self, outcome: StudyOutcome) -> StudyOutcome:
        """The answer stays, and the earlier verdict stands until this one is whole."""
        test, flights = self._test(outcome.race, outcome.runs_used)
        disagreement = self._certify(test.tuned_runs, flights)
        runs, _ = split(self.measure.results)
        return replace(
            outcome,
            test=test,
            flights=flights,
            delta_v_disagreement_kms=disagreement,
            extra_runs=outcome.extra_runs + len(self.measure.results),
            evaluations=outcome.evaluations + sum(run.evaluations for run in runs),
            seconds=outcome.seconds + time.monotonic() - self.since,
            finished=time.time(),
        )

    def _test(self, race: Race, runs_used: int) -> tuple[HeldOutResult, list[DrawableRoute]]:
        study = self.study
        challenger = None if race.challenger is None else study.trials[race.challenger].config
        won, number = race.winner == race.challenger, len(study.earlier_tests) + 1
        test = run_test(self.plan, challenger, won, number, runs_used, self.measure)
        flights = self._best_flights(test.tuned_runs)
        self.tested(flights)
        return test, flights

    def _best_flights(self, runs: list[Run]) -> list[DrawableRoute]:
        """The best route at each size."""
        best: dict[int, DrawableRoute] = {}
        for run in sorted(runs, key=lambda run: run.final_score):
            if run.size not in best and len(best) < _MOST_FLIGHTS:
                instance = self.plan.instance(run.instance)
                flown = instance.evaluate(run.route)
                best[run.size] = DrawableRoute(
                    run.instance, run.seed, flown, instance.elements.tolist()
                )
        return list(best.values())

    def _certify(self, runs: list[Run], flights: list[DrawableRoute]) -> float | None:
        """How far pykep disagrees with any route. Of a drawn test, it flies the first and best."""
        if isinstance(self.plan.test, DrawnTest):
            runs = runs[:PILOT]
        routes = {(run.instance, tuple(run.route)) for run in runs}
        routes |= {(flight.instance, tuple(flight.evaluation.route)) for flight in flights}
        return certify([(self.plan.instance(name), route) for name, route in routes])
