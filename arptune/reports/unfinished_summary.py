"""A study that has not finished, in words: how far it is, and which config leads."""

import math

from arptune.base.errors import count_text
from arptune.reports.config_and_instance_text import config_title, instance_sizes
from arptune.reports.pages import Banner, Block
from arptune.reports.study_summary import study_setting_text
from arptune.stores.overview import StudyState
from arptune.stores.records import Study
from arptune.tuning.status import EstimateRange, Leader
from arptune.tuning.verdict_text import difference_words

HOW_TO_RESUME = "To resume it, repeat the command that started it."
_LEADER_PREFIX = "Best so far (not yet tested):"
_STAGE_NAMES = {"verdict": "test"}
_LEAST_TIME_TO_NAME = 10


def stage_text(stage: str) -> str:
    """A stage's name as the manual has it, without the part of it that is running."""
    name = stage.partition(",")[0]
    return _STAGE_NAMES.get(name, name)


def time_left_text(left: EstimateRange) -> str:
    """The time left, as in "about 20 s to 2 min left". Ends that are close become one figure."""
    low, high = left
    if high < _LEAST_TIME_TO_NAME:
        return "a few seconds left"
    ends = [math.sqrt(low * high)] if high < 1.3 * low else [low, high]
    first, last = _duration_text(ends[0]), _duration_text(ends[-1])
    if first == last:
        return f"about {first} left"
    return f"about {first.removesuffix(' ' + last.split()[1])} to {last} left"


def _duration_text(seconds: float) -> str:
    if seconds < 180:
        return f"{seconds:.0f} s" if seconds < 30 else f"{5 * round(seconds / 5)} s"
    return f"{seconds / 60:.0f} min" if seconds < 5400 else f"{seconds / 3600:.1f} h"


def leader_text(study: Study, leader: Leader) -> str:
    """One line on the leader, for a display of progress."""
    return f"{_LEADER_PREFIX} {_leader_title(study, leader)}"


def _leader_title(study: Study, leader: Leader) -> str:
    """The leader's trial and values. Values that depend on n are given at the largest size."""
    config = study.trials[leader.trial].config
    which = "the defaults" if config == study.defaults else f"trial {leader.trial}"
    title = config_title(study, config)
    if sizes := instance_sizes(study, "train"):
        at_largest = config_title(study, config, {max(sizes)})
        title = title if at_largest == title else f"{at_largest} for {max(sizes)} asteroids"
    return f"{which}, {title}"


def study_progress_text(state: StudyState) -> str:
    """How far a study is, as in "34% (search), 64 trials".

    A study from an earlier release has only the share of its stage.
    """
    trials = count_text(state.trials, "trial")
    if state.stage is None:
        return trials
    stage = stage_text(state.stage)
    if state.overall_progress is not None:
        return f"{state.overall_progress:.0%} ({stage}), {trials}"
    return f"{stage}{'' if state.progress is None else f' {state.progress:.0%}'}, {trials}"


def state_text(study: Study, state: StudyState) -> str:
    """Sentences on how far the study is, and on what to do if it has stopped."""
    runs = count_text(sum(trial.runs_used for trial in study.trials), "solver run")
    trials = count_text(state.trials, "trial")
    sentences = [f"{state.state.capitalize()}: the study has made {trials} with {runs}."]
    if state.state == "failed":
        return f"{sentences[0]} Every trial failed. The first error was: {study.trials[0].reason}."
    if state.stage:
        sentences.append(_stage_sentence(state, stage_text(state.stage)))
    if state.state != "running":
        sentences.append(HOW_TO_RESUME)
    elif state.seconds_left:
        sentences.append(f"It has {time_left_text(state.seconds_left)}.")
    return " ".join(sentences)


def _stage_sentence(state: StudyState, stage: str) -> str:
    if state.overall_progress is not None:
        return f"It is {state.overall_progress:.0%} done, and its current stage is the {stage}."
    share = "" if state.progress is None else f", which is {state.progress:.0%} done"
    return f"Its current stage is the {stage}{share}."


def retest_in_progress_text(state: StudyState) -> str:
    """A sentence for a study whose answer is being tested again."""
    left = f", with {time_left_text(state.seconds_left)}" if state.seconds_left else ""
    return f"This verdict comes from the earlier test. A new test is running{left}."


def leader_banner(study: Study, leader: Leader | None) -> Banner:
    """The leader with the model's estimate of it, and the warning that this is no result."""
    if not leader:
        return Banner("No best trial yet.", "No trial has completed so far.", "no-difference")
    estimate = "No other config looks clearly better than the defaults so far."
    if study.trials[leader.trial].config != study.defaults:
        estimate = (
            "A model of the runs so far estimates that this config is "
            f"{difference_words(leader.estimate)} than the defaults, with a standard error of "
            f"{leader.estimate_error:.2f}. A point is 1% of the greedy route's cost. The estimate "
            "is likely to be too optimistic, because this trial was picked for its good estimate "
            "on the training instances."
        )
    which = _leader_title(study, leader)
    text = f"{which}. {estimate} Only the test at the end of the study gives a verdict."
    return Banner(_LEADER_PREFIX, text, "no-difference")


def unfinished_blocks(study: Study, state: StudyState, leader: Leader | None) -> list[Block]:
    """What `show` and the report say of a study that has not finished."""
    opening = f"Study {study.name}: {study_setting_text(study)}"
    if state.state == "failed":
        return [opening, state_text(study, state)]
    return [opening, state_text(study, state), leader_banner(study, leader)]


def unfinished_text(study: Study, state: StudyState, leader: Leader | None) -> str:
    """One paragraph on a study that has not finished, or whose answer is being tested again."""
    if study.outcome:
        return f"{study.outcome.test.sentence} {retest_in_progress_text(state)}"
    blocks = unfinished_blocks(study, state, leader)[1:]
    texts = (f"{each.lead} {each.text}" if isinstance(each, Banner) else each for each in blocks)
    return " ".join([f"The study {study.name!r} has not finished.", *map(str, texts)])
