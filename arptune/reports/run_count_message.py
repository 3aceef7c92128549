"""The message before a study's first run, which says what each stage does and may cost."""

import math
from collections.abc import Mapping

from arptune.base.errors import count_text
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import Study
from arptune.tuning.stage_costs import StageCosts, retest_cost, stage_costs_of

_PURPOSE_BY_STAGE = {
    "search": "tries many configs (sets of parameter values), one in each trial",
    "final race": "chooses between the search's best config and the defaults",
    "test": "measures the gain on instances that the tuning never saw",
    "ablation": "measures how much each changed parameter adds to the gain",
}
_CELL_TEXT = (
    "A cell is a separate study with its own number of asteroids (n), start (a run's first route) "
    "or budget (the number of routes that a run may evaluate)."
)


def study_run_count_text(plan: StudyPlan, study: Study | None = None) -> str:
    """The message on how many runs a study may make. `study` is what is stored of it so far."""
    if study and study.outcome:
        cost = retest_cost(plan, study.outcome.runs_used)
        return _message("This command", cost, _caveat_sentences(plan, cost, ""))
    sentences, cost = [], stage_costs_of(plan)
    if study and (done := sum(trial.runs_used for trial in study.trials)):
        sentences.append(f"The stored trials have made {done:,} of these runs already.")
    return _message("This study", cost, [*sentences, *_caveat_sentences(plan, cost, "")])


def sweep_run_count_text(plans: list[StudyPlan], retested: Mapping[str, int]) -> str:
    """The message on how many runs the cells of a sweep may make together.

    `retested` names the cells that need only a new test, with the runs that each has used.
    """
    costs = (
        retest_cost(plan, retested[plan.name]) if plan.name in retested else stage_costs_of(plan)
        for plan in plans
    )
    cost = StageCosts(*map(sum, zip(*(vars(each).values() for each in costs), strict=True)))
    message = _message(
        "In all, the sweep", cost, _caveat_sentences(plans[0], cost, " in each cell")
    )
    return f"This sweep has {count_text(len(plans), 'cell')} to run. {_CELL_TEXT}\n{message}"


def _message(subject: str, cost: StageCosts, caveats: list[str]) -> str:
    """The limit on all runs, a line for each stage, and the caveats. `subject` opens the text."""
    stages = {name.replace("_", " "): runs for name, runs in vars(cost).items() if runs > 0}
    if math.isfinite(total := sum(stages.values())):
        lines = [f"{subject} makes at most {total:,.0f} solver runs:"]
        counts = {name: f"{runs:,.0f}" for name, runs in stages.items()}
    else:
        lines = [f"{subject} is limited by time. It makes these solver runs:"]
        counts = {
            name: f"at most {runs:,.0f}" if math.isfinite(runs) else "no fixed number"
            for name, runs in stages.items()
        }
    width = max(map(len, counts.values()), default=0)
    lines += (
        f"  {count:>{width}} in the {name}, which {_PURPOSE_BY_STAGE[name]}"
        for name, count in counts.items()
    )
    return "\n".join(filter(None, [*lines, " ".join(caveats)]))


def _caveat_sentences(plan: StudyPlan, cost: StageCosts, where: str) -> list[str]:
    """Sentences on the timeouts, and on the runs that the figures leave out."""
    sentences, later = [], "test and the ablation" if cost.ablation else "test"
    if math.isinf(cost.test):
        sentences.append(
            "The test may make as many runs as the search and the final race together, or 600 if "
            "that is more."
        )
    search_timeout = plan.limits.timeout if cost.final_race else None
    if search_timeout:
        sentences.append(f"The search and the final race stop after {search_timeout:g} s{where}.")
    if seconds := plan.file.test.timeout:
        verb = "stop" if cost.ablation else "stops"
        sentences.append(f"The {later} {verb} after {seconds:g} s{where}.")
    elif search_timeout:
        sentences.append(
            f"That timeout does not limit the {later}. To set a limit, add `timeout` to [test] "
            "in the study file."
        )
    if plan.code:
        sentences.append("A few extra runs may be made to check that your solver is repeatable.")
    return sentences
