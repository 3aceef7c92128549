"""The message before a study's first run, which says what each of its stages may cost."""

import math
from collections.abc import Mapping

from arptune.base.errors import count_text, list_text
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import Study
from arptune.tuning.stage_costs import StageCosts, retest_cost, stage_costs_of


def study_run_count_text(plan: StudyPlan, study: Study | None = None) -> str:
    """The message on how many runs a study may make. `study` is what is stored of it so far."""
    if study and study.outcome:
        cost = retest_cost(plan, study.outcome.runs_used)
        return " ".join(
            [*_run_limit_sentences("This command", cost), *_caveat_sentences(plan, cost, "")]
        )
    sentences = _run_limit_sentences("This study", cost := stage_costs_of(plan))
    if study and (done := sum(trial.runs_used for trial in study.trials)):
        sentences.append(f"Its stored trials have made {done:,} of its runs already.")
    return " ".join([*sentences, *_caveat_sentences(plan, cost, "")])


def sweep_run_count_text(plans: list[StudyPlan], retested: Mapping[str, int]) -> str:
    """The message on how many runs the cells of a sweep may make together.

    `retested` names the cells that need only a new test, with the runs that each has used.
    """
    costs = (
        retest_cost(plan, retested[plan.name]) if plan.name in retested else stage_costs_of(plan)
        for plan in plans
    )
    cost = StageCosts(*map(sum, zip(*(vars(each).values() for each in costs), strict=True)))
    subject = f"This sweep has {count_text(len(plans), 'cell')} to run. It"
    return " ".join(
        [*_run_limit_sentences(subject, cost), *_caveat_sentences(plans[0], cost, " in each cell")]
    )


def _run_limit_sentences(subject: str, cost: StageCosts) -> list[str]:
    """Sentences on the most runs that each stage makes. `subject` opens the first."""
    stages = {
        f"the {name.replace('_', ' ')}": runs for name, runs in vars(cost).items() if runs > 0
    }
    limited = [f"{runs:,.0f} in {name}" for name, runs in stages.items() if math.isfinite(runs)]
    if len(limited) == len(stages):
        total = sum(stages.values())
        return [f"{subject} makes at most {total:,.0f} solver runs: {list_text(limited)}."]
    sentences = [f"{subject} has no limit on the solver runs of its search and final race."]
    if math.isinf(cost.test):
        sentences.append("The test may make as many runs as those two, or 600 if that is more.")
    else:
        sentences.append(f"The test makes at most {cost.test:,.0f} runs.")
    if cost.ablation:
        sentences.append(f"The ablation makes at most {cost.ablation:,.0f} runs.")
    return sentences


def _caveat_sentences(plan: StudyPlan, cost: StageCosts, where: str) -> list[str]:
    """Sentences on the timeouts, and on the runs that the figures leave out."""
    sentences, later = [], "test and the ablation" if cost.ablation else "test"
    search_timeout = plan.limits.timeout if cost.final_race else None
    if search_timeout:
        sentences.append(f"The search and the final race stop after {search_timeout:g} s{where}.")
    if seconds := plan.file.test.timeout:
        verb = "stop" if cost.ablation else "stops"
        sentences.append(f"The {later} {verb} after {seconds:g} s{where}.")
    elif search_timeout:
        sentences.append(
            f"That timeout does not limit the {later}. To set a limit, add `timeout` to [test]."
        )
    if plan.code:
        sentences.append("Some runs may be repeated on top of that, as a check of your solver.")
    return sentences
