"""The message before a study's first run, which says what each of its stages may cost."""

import math

from arptune.base.errors import counted, listed
from arptune.files.plan import Plan
from arptune.stores.records import Study
from arptune.tuning.cost import Cost, cost_of, most_test_runs


def cost_text(plans: list[Plan], study: Study | None = None, is_sweep: bool = False) -> str:
    """`plans` has one study, or the cells that a sweep has left. `study` is what is stored."""
    first = plans[0]
    if study and study.outcome:
        runs = most_test_runs(first, study.outcome.runs_used)
        limit = f", and stops after {seconds:g} s" if (seconds := first.file.test.timeout) else ""
        return f"The new test makes at most {runs:,.0f} solver runs{limit}."
    cost = Cost(*map(sum, zip(*(vars(cost_of(plan)).values() for plan in plans), strict=True)))
    subject = f"This sweep has {counted(len(plans), 'cell')} to run. It" if is_sweep else ""
    sentences = _run_limits(subject or "This study", cost)
    if study and (done := sum(trial.runs_used for trial in study.trials)):
        sentences.append(f"Its stored trials have made {counted(done, 'run')} already.")
    return " ".join([*sentences, *_time_limits(first, " in each cell" if is_sweep else "")])


def _run_limits(subject: str, cost: Cost) -> list[str]:
    stages = {
        f"the {name.replace('_', ' ')}": runs for name, runs in vars(cost).items() if runs > 0
    }
    limited = [f"{runs:,.0f} in {name}" for name, runs in stages.items() if math.isfinite(runs)]
    if len(limited) == len(stages):
        total = sum(stages.values())
        return [f"{subject} makes at most {total:,.0f} solver runs: {listed(limited)}."]
    sentences = [f"{subject} has no limit on the solver runs of its search and final race."]
    if math.isinf(cost.test):
        sentences.append("The test may make as many runs as those two, or 600 if that is more.")
    else:
        sentences.append(f"The test makes at most {cost.test:,.0f} runs.")
    if cost.ablation:
        sentences.append(f"The ablation makes at most {cost.ablation:,.0f} runs.")
    return sentences


def _time_limits(plan: Plan, where: str) -> list[str]:
    sentences, later = [], "test and the ablation" if plan.file.ablation else "test"
    if seconds := plan.limits.timeout:
        sentences.append(f"The search and the final race stop after {seconds:g} s{where}.")
    if seconds := plan.file.test.timeout:
        verb = "stop" if plan.file.ablation else "stops"
        sentences.append(f"The {later} {verb} after {seconds:g} s{where}.")
    elif plan.limits.timeout:
        sentences.append(
            f"That timeout does not limit the {later}. To set a limit, add `timeout` to [test]."
        )
    return sentences
