"""The coordinator: it takes a study through its three steps, and makes every write."""

import hashlib
import time
from collections.abc import Sequence
from dataclasses import replace

from arptune.files.held_out import DrawnTest
from arptune.files.plan import Plan
from arptune.problem.certify import certify
from arptune.runs.cases import Case
from arptune.runs.config import Config
from arptune.runs.pool import Pool
from arptune.runs.task import Result, Run, split
from arptune.stores.records import Findings, Flight, Outcome, Race, Study, Trial, Verdict
from arptune.stores.reopening import asks_for_another_test
from arptune.stores.study_store import StudyStore
from arptune.tuning.ablation import run_ablation
from arptune.tuning.edges import edges_of
from arptune.tuning.giving_up import AllTrialsFailed
from arptune.tuning.listener import Listener
from arptune.tuning.model.search import ModelSearch
from arptune.tuning.precision import PILOT
from arptune.tuning.racing.final_race import run_race
from arptune.tuning.racing.search import RacingSearch
from arptune.tuning.verdict import run_test

_MOST_FLIGHTS = 5


class Coordinator:
    def __init__(
        self, plan: Plan, store: StudyStore, pool: Pool, listeners: Sequence[Listener] = ()
    ) -> None:
        self._plan, self._store, self._pool, self._listeners = plan, store, pool, listeners
        self._measured: list[Result] = []
        self._last_trial_at = time.monotonic()

    def run(self) -> Study:
        """Run the study, resume it, extend it, test it again, or find that it is done."""
        self._plan, self._study = self._store.open(self._plan, self._pool)
        study = self._study
        for listener in self._listeners:
            listener.study_started(study)
        if not study.outcome:
            try:
                race, findings = self._choose()
            except AllTrialsFailed:
                self._store.give_up()
                raise
            self._store.conclude(study, self._conclude(race, findings))
        elif asks_for_another_test(study, self._plan):
            self._store.conclude(study, self._test_again(study.outcome))
        return study

    def _finished(self, trial: Trial) -> None:
        self._store.add(self._study, trial)
        self._last_trial_at = time.monotonic()
        for listener in self._listeners:
            listener.trial_finished(trial)

    def _searched(self, share: float) -> None:
        self._progressed("search", share)

    def _progressed(self, stage: str, share: float) -> None:
        self._store.note_progress(stage, share)
        for listener in self._listeners:
            listener.progressed(stage, share)

    def _choose(self) -> tuple[Race, Findings | None]:
        """The search and the final race."""
        plan, study = self._plan, self._study
        if not plan.races:
            return ModelSearch(plan, study, self._pool, self._finished, self._progressed).run()
        RacingSearch(plan, study, self._pool, self._finished, self._searched).run()
        self._searched(1.0)
        return run_race(plan, study, self._measure), None

    def _conclude(self, race: Race, findings: Findings | None) -> Outcome:
        plan, study, raced = self._plan, self._study, len(self._measured)
        runs_used = sum(trial.runs_used for trial in study.trials) + raced
        winner = study.trials[race.winner].config
        test, flights = self._test(race, runs_used)
        ablation = []
        if plan.file.ablation and race.winner == race.challenger and test.default_runs:
            tasks = study.tasks_per_trial
            if not plan.races:  # that follows max_runs, which another limit may have undercut
                tasks = min(tasks, race.runs_used)
            ablation = run_ablation(plan, winner, tasks, self._measure)
        disagreement = self._certify(test.tuned_runs, flights)
        runs = [run for trial in study.trials for run in trial.runs] + split(self._measured)[0]
        return Outcome(
            limits=plan.limits,
            race=race,
            test=test,
            ablation=ablation,
            flights=flights,
            delta_v_disagreement_kms=disagreement,
            runs_used=runs_used,
            extra_runs=len(self._measured) - raced,
            evaluations=sum(run.evaluations for run in runs),
            seconds=study.trials[-1].search_seconds + time.monotonic() - self._last_trial_at,
            finished=time.time(),
            findings=findings,
            edges=edges_of(plan, winner),
        )

    def _test_again(self, outcome: Outcome) -> Outcome:
        """The answer stays, and the earlier verdict stands until this one is whole."""
        test, flights = self._test(outcome.race, outcome.runs_used)
        disagreement = self._certify(test.tuned_runs, flights)
        return replace(
            outcome,
            test=test,
            flights=flights,
            delta_v_disagreement_kms=disagreement,
            extra_runs=outcome.extra_runs + len(self._measured),
            evaluations=outcome.evaluations + sum(r.evaluations for r in split(self._measured)[0]),
            seconds=outcome.seconds + time.monotonic() - self._last_trial_at,
            finished=time.time(),
        )

    def _test(self, race: Race, runs_used: int) -> tuple[Verdict, list[Flight]]:
        study = self._study
        challenger = None if race.challenger is None else study.trials[race.challenger].config
        won, number = race.winner == race.challenger, len(study.earlier_tests) + 1
        test = run_test(self._plan, challenger, won, number, runs_used, self._measure)
        self._progressed("verdict", 1.0)
        flights = self._best_flights(test.tuned_runs)
        for listener in self._listeners:
            listener.routes_flown(flights)
        return test, flights

    def _measure(
        self,
        stage: str,
        configs: Sequence[Config],
        cases: Sequence[Case],
        before: int = 0,
        most: int = 0,
    ) -> list[list[Result]]:
        """Run a stage or a part of one, unless the store has it from before an interruption."""
        asked: tuple[object, ...] = configs, [(instance.name, seed) for instance, seed in cases]
        if self._study.code_changes:  # what the earlier code measured does not count
            asked += (self._study.code, len(self._study.code_changes))
        key = hashlib.sha256(repr(asked).encode()).hexdigest()
        part = f"{stage}, from case {before}" if before else stage
        results = self._store.recall(part, key)
        if not results:
            for result in self._pool.stream(self._plan.tasks(configs, cases)):
                results.append(result)
                cases_done = before + len(results) / len(configs)
                self._progressed(stage, cases_done / (most or len(cases)))
            if not split(results)[1]:  # a failure's cause may have been mended by next time
                self._store.remember(part, key, results)
        self._measured += results
        return [results[i : i + len(cases)] for i in range(0, len(results), len(cases))]

    def _best_flights(self, runs: list[Run]) -> list[Flight]:
        """The best route at each size."""
        best: dict[int, Flight] = {}
        for run in sorted(runs, key=lambda run: run.final_score):
            if run.size not in best and len(best) < _MOST_FLIGHTS:
                instance = self._plan.instance(run.instance)
                flown = instance.evaluate(run.route)
                best[run.size] = Flight(run.instance, run.seed, flown, instance.elements.tolist())
        return list(best.values())

    def _certify(self, runs: list[Run], flights: list[Flight]) -> float | None:
        """How far pykep disagrees with any route. Of a drawn test, it flies the first and best."""
        if isinstance(self._plan.test, DrawnTest):
            runs = runs[:PILOT]
        routes = {(run.instance, tuple(run.route)) for run in runs}
        routes |= {(flight.instance, tuple(flight.evaluation.route)) for flight in flights}
        return certify([(self._plan.instance(name), route) for name, route in routes])
