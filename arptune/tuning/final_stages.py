"""The stages after the final race: the test, the ablation, and pykep's check of the routes."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from arptune.execution.task import Run, runs_and_first_failure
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
from arptune.tuning.held_out_length import PILOT_INSTANCES
from arptune.tuning.range_edges import range_edges_reached
from arptune.tuning.stage_runner import StageRunner
from arptune.tuning.verdict import run_test

_MOST_DRAWABLE_ROUTES = 5


@dataclass
class FinalStages:
    """Runs the stages that follow the final race, and builds the study's outcome."""

    plan: StudyPlan
    study: Study
    stage_runner: StageRunner
    on_test_end: Callable[[list[DrawableRoute]], None] = lambda routes: None
    """Receives the winner's best test routes, some seconds before the outcome is complete."""
    last_trial_ended: float = field(default_factory=time.monotonic)
    """When the last trial ended, by `time.monotonic`."""

    def run(self, race: Race, estimates: ModelEstimates | None) -> StudyOutcome:
        """Run the test, any ablation and pykep's check, and return the study's outcome."""
        plan, study, race_runs = self.plan, self.study, len(self.stage_runner.results)
        runs_used = sum(trial.runs_used for trial in study.trials) + race_runs
        winner = study.trials[race.winner].config
        test, best_routes = self._run_held_out_test(race, runs_used)
        ablation = []
        needs_ablation = (
            plan.file.ablation and race.winner == race.challenger and bool(test.default_runs)
        )
        if needs_ablation:
            tasks = study.tasks_per_trial
            if not plan.races:  # `tasks` follows max_runs, but another limit may have come first
                tasks = min(tasks, race.runs_used)
            ablation = run_ablation(plan, winner, tasks, self.stage_runner)
        disagreement = self._check_with_pykep(test.tuned_runs, best_routes)
        runs, _ = runs_and_first_failure(self.stage_runner.results)
        runs += [run for trial in study.trials for run in trial.runs]
        return StudyOutcome(
            limits=plan.limits,
            race=race,
            test=test,
            ablation=ablation,
            flights=best_routes,
            delta_v_disagreement_kms=disagreement,
            runs_used=runs_used,
            extra_runs=len(self.stage_runner.results) - race_runs,
            evaluations=sum(run.evaluations for run in runs),
            seconds=study.trials[-1].search_seconds + time.monotonic() - self.last_trial_ended,
            finished=time.time(),
            findings=estimates,
            edges=range_edges_reached(plan, winner),
            ablation_timed_out=needs_ablation and self.stage_runner.timed_out,
        )

    def retest(self, outcome: StudyOutcome) -> StudyOutcome:
        """Test the same answer again, and return a copy of the outcome with the new verdict."""
        test, best_routes = self._run_held_out_test(outcome.race, outcome.runs_used)
        disagreement = self._check_with_pykep(test.tuned_runs, best_routes)
        runs, _ = runs_and_first_failure(self.stage_runner.results)
        return replace(
            outcome,
            test=test,
            flights=best_routes,
            delta_v_disagreement_kms=disagreement,
            extra_runs=outcome.extra_runs + len(self.stage_runner.results),
            evaluations=outcome.evaluations + sum(run.evaluations for run in runs),
            seconds=outcome.seconds + time.monotonic() - self.last_trial_ended,
            finished=time.time(),
        )

    def _run_held_out_test(
        self, race: Race, runs_used: int
    ) -> tuple[HeldOutResult, list[DrawableRoute]]:
        """Run the test, and return its result and the winner's best routes in it."""
        study = self.study
        challenger = None if race.challenger is None else study.trials[race.challenger].config
        won, number = race.winner == race.challenger, len(study.earlier_tests) + 1
        test = run_test(self.plan, challenger, won, number, runs_used, self.stage_runner)
        best_routes = self._best_route_per_size(test.tuned_runs)
        self.on_test_end(best_routes)
        return test, best_routes

    def _best_route_per_size(self, runs: list[Run]) -> list[DrawableRoute]:
        """The best route at each size, for a few sizes at most."""
        best: dict[int, DrawableRoute] = {}
        for run in sorted(runs, key=lambda run: run.final_score):
            if run.size not in best and len(best) < _MOST_DRAWABLE_ROUTES:
                instance = self.plan.instance(run.instance)
                evaluation = instance.evaluate(run.route)
                best[run.size] = DrawableRoute(
                    run.instance, run.seed, evaluation, instance.elements.tolist()
                )
        return list(best.values())

    def _check_with_pykep(self, runs: list[Run], best_routes: list[DrawableRoute]) -> float | None:
        """Recompute the routes with pykep, and return its largest disagreement in km/s.

        Of a drawn test, only the first runs and the best routes are checked.
        """
        if isinstance(self.plan.test, DrawnTest):
            runs = runs[:PILOT_INSTANCES]
        routes = {(run.instance, tuple(run.route)) for run in runs}
        routes |= {(best.instance, tuple(best.evaluation.route)) for best in best_routes}
        return certify([(self.plan.instance(name), route) for name, route in routes])
